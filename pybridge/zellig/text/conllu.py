"""Sentences from CoNLL-U, whose forms are analyzed, and whose comments, ranges and MISC are kept for the output."""

import re
from collections.abc import Callable, Iterable, Iterator

from zellig.errors import InputError
from zellig.text.lines import Line
from zellig.text.source import Source
from zellig.text.spelling import plain_spelling
from zellig.text.tokens import ConlluExtras, Token, TokenizedSentence

_COLUMNS = 10
_RANGE = re.compile(r"[0-9]{1,9}-[0-9]+")
_RANGE_OR_EMPTY_NODE = re.compile(r"[0-9]+[-.][0-9]+")
SENT_ID = re.compile(r"#\s*sent_id\s*=\s*(.*\S)")


def conllu_sentences(
    lines: Iterable[Line], name: str, file: str | None, report: Callable[[InputError], None]
) -> Iterator[TokenizedSentence]:
    """Yield the sound sentences, and `report` the first fault of each of the others."""
    block: list[Line] = []
    words = 0
    skipping = False
    for line in lines:
        row = line.text.lstrip("\ufeff")  # files joined with cat keep their byte-order marks
        if not row.strip():
            if words:
                yield _sentence(block, file)
            if words or skipping:  # comments that stand apart belong to the next sentence
                block, words, skipping = [], 0, False
        elif not skipping:
            columns = row.split("\t")
            block.append(line)
            if not row.startswith("#") and (fault := _fault(columns, words + 1)):
                report(InputError(f"{name}, line {line.number}: malformed CoNLL-U: {fault}"))
                words, skipping = 0, True
            elif columns[0].isdigit():
                words += 1
    if words:
        yield _sentence(block, file)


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


def _sentence(block: list[Line], file: str | None) -> TokenizedSentence:
    rows = [(line, line.text.lstrip("\ufeff").split("\t")) for line in block]
    comments = tuple("\t".join(row) for _, row in rows if row[0].startswith("#"))
    ranges = tuple(
        (int(row[0].partition("-")[0]), "\t".join(row[:_COLUMNS])) for _, row in rows if _RANGE.fullmatch(row[0])
    )
    words = [(line, row) for line, row in rows if row[0].isdigit()]
    forms = [(row[1], line.start + line.text.index("\t") + 1) for line, row in words]
    spellings = ["", *(form for form, _ in forms), ""]
    tokens = tuple(
        Token(form, start, start + len(form), plain_spelling(form, joins=before[-1:].isdigit() and after[:1].isdigit()))
        for before, (form, start), after in zip(spellings, forms, spellings[2:], strict=False)
    )
    first = words[0][0]
    label = next((found[1] for comment in comments if (found := SENT_ID.match(comment))), None)
    source = Source(file, first.number, tokens[0].start - first.start + 1, label=label)
    extras = ConlluExtras(comments, ranges, tuple(row[_COLUMNS - 1].strip() or "_" for _, row in words))
    is_first = any(comment[1:].split()[:1] == ["newdoc"] for comment in comments)
    return TokenizedSentence(" ".join(spellings[1:-1]), tokens, source=source, conllu=extras, starts_anew=is_first)
