"""Sentences from CoNLL-U, of which only ID and FORM are read."""

import re
from collections.abc import Callable, Iterable, Iterator

from zellig.errors import InputError
from zellig.text.lines import Line
from zellig.text.spelling import plain_spelling
from zellig.text.tokens import Token, TokenizedSentence

_COLUMNS = 10
_RANGE_OR_EMPTY_NODE = re.compile(r"[0-9]+[-.][0-9]+")


def conllu_sentences(
    lines: Iterable[Line], name: str, report: Callable[[InputError], None]
) -> Iterator[TokenizedSentence]:
    """Yield the sound sentences, and `report` the first fault of each of the others."""
    forms: list[tuple[str, int]] = []
    skipping = False
    for line in lines:
        row = line.text.lstrip("\ufeff")  # files joined with cat keep their byte-order marks
        if not row.strip():
            if forms:
                yield _sentence(forms)
            forms, skipping = [], False
        elif not skipping and not row.startswith("#"):
            columns = row.split("\t")
            if fault := _fault(columns, len(forms) + 1):
                report(InputError(f"{name}, line {line.number}: malformed CoNLL-U: {fault}"))
                forms, skipping = [], True
            elif columns[0].isdigit():
                forms.append((columns[1], line.start + line.text.index("\t") + 1))
    if forms:
        yield _sentence(forms)


def _fault(columns: list[str], expected: int) -> str | None:
    identifier = columns[0]
    if len(columns) == 1:
        return f"no tabs in {identifier[:40]!r}; separate the columns with tabs, or use --input-format text"
    if len(columns) < _COLUMNS or any(extra.strip() for extra in columns[_COLUMNS:]):
        return f"{len(columns)} columns where {_COLUMNS} are expected; write _ in those that are empty"
    if _RANGE_OR_EMPTY_NODE.fullmatch(identifier):
        return None
    if identifier != str(expected):
        advice = "; put a blank line between sentences" if identifier == "1" else ""
        return f"ID {identifier[:40]!r} where {expected} is expected{advice}"
    return None if columns[1].strip() else "the FORM column is empty"


def _sentence(forms: list[tuple[str, int]]) -> TokenizedSentence:
    spellings = ["", *(form for form, _ in forms), ""]
    tokens = tuple(
        Token(form, start, start + len(form), plain_spelling(form, joins=before[-1:].isdigit() and after[:1].isdigit()))
        for before, (form, start), after in zip(spellings, forms, spellings[2:], strict=False)
    )
    return TokenizedSentence(" ".join(spellings[1:-1]), tokens)
