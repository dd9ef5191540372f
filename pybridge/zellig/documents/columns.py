"""Find the header of a table that is a whole file, its text column and its identifiers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from zellig.documents.content import Content
from zellig.errors import InputError
from zellig.text import english
from zellig.text.labels import is_identifier

# So many rows that are not empty decide, and the header is among the first of them.
SAMPLE_ROWS = 1000
_HEADER_WITHIN = 30
_HEADING_WORD = re.compile(r"[A-Z]{2,}(?![a-z])|[A-Z]?[^\W\d_A-Z]+|[A-Z]|[#№]")
_STOP = re.compile(r"""[.?!。]["'”’)]*\Z""")

Row = Sequence[str]


class NoTextColumn(InputError):
    """The table holds no prose, or lacks the column that the user named."""


@dataclass(frozen=True)
class Plan:
    """The rows after the first `skipped` are read. `header` is empty if the table has none."""

    skipped: int
    header: Row
    texts: Sequence[int]
    identifier: int | None

    def label(self, row: Row) -> str | None:
        if self.identifier is None or self.identifier >= len(row):
            return None
        return " ".join(row[self.identifier].split()) or None

    def text_cells(self, row: Row) -> list[int]:
        """None in a row that repeats the header."""
        cells = [index for index in self.texts if index < len(row) and any(map(str.isalpha, row[index]))]
        return [index for index in cells if list(self.header[index : index + 1]) != [row[index].strip()]]


@lru_cache(1024)
def heading_key(heading: str) -> str:
    return " ".join(heading.casefold().split())


def is_prose(text: str) -> bool:
    words = [word for word in text.split(None, 40) if any(map(str.isalpha, word))]
    has_stop = bool(_STOP.search(text.strip()[-8:]))
    return (len(words) > 1 and has_stop) or (len(words) > 3 and any(map(str.islower, words))) or "。" in text


def is_text_heading(heading: str) -> bool:
    words = _heading_words(heading)
    return bool(words) and words[-1] in english.words("text_headings") and english.words("asides").isdisjoint(words)


def id_rank(heading: str) -> int:
    """Higher for a likelier heading of the rows' own identifiers, and 0 for any other."""
    words = _heading_words(heading)
    if not words or not english.words("asides").isdisjoint(words):
        return 0
    if words[-1] in english.words("id_headings"):
        return 3 if len(words) == 1 else 2
    is_counter = words[-1] in english.words("counter_headings")
    return int(is_counter and (len(words) == 1 or words[0] in english.words("identifiers")))


def planned(rows: Sequence[Row], content: Content, place: str = "", has_header: bool = False) -> Plan:
    """`rows` are the first of those that are not empty."""
    skipped, header = (1, rows[0]) if has_header else _header(rows, content.options.columns)
    header, body = [heading.strip() for heading in header], rows[skipped:]
    width = max(map(len, rows))
    values = [[row[index].strip() for row in body if index < len(row) and row[index].strip()] for index in range(width)]
    headings = [*header, *[""] * (width - len(header))]
    names = [
        f"{index + 1} {heading!r}" if heading else f"{index + 1} ({column[0][:30]!r}, ...)" if column else ""
        for index, (heading, column) in enumerate(zip(headings, values, strict=True))
    ]
    advice = f"name one with --column. The columns are: {', '.join(filter(None, names))}"
    if content.options.columns:
        texts = [_named(name, headings) for name in content.options.columns]
        if -1 in texts:
            cause = f"there is no column {content.options.columns[texts.index(-1)]!r}; {advice}"
            raise NoTextColumn(str(content.error(cause, place)))
    else:
        prose = [index for index, column in enumerate(values) if column and 2 * _count_prose(column) >= len(column)]
        texts = _likeliest(prose, headings, values)
        if not texts and body:
            raise NoTextColumn(str(content.error(f"no column holds sentences; {advice}", place)))
        if len(texts) > 1:
            raise content.error(f"it is unclear which column holds the text; {advice}", place)
        if others := [names[index] for index in prose if index not in texts]:
            content.notify(f"reading column {names[texts[0]]}; --column can name {' or '.join(others)} too", place)
    return Plan(skipped, header, sorted(set(texts)), _identifiers(headings, values, texts))


def _heading_words(heading: str) -> list[str]:
    """Of "Req_ID (unique)" or "ReqIF.ForeignID"."""
    words = [word.lower() for word in _HEADING_WORD.findall(heading.partition("(")[0])] if len(heading) < 60 else []
    return words if len(words) < 5 and not _STOP.search(heading.strip() if len(words) > 2 else "") else []


def _count_prose(column: Sequence[str]) -> int:
    return sum(map(is_prose, column))


def _header(rows: Sequence[Row], wanted: Sequence[str]) -> tuple[int, Row]:
    """How many rows come before the body, and the header. A title, or a few lines of settings, may stand above it."""
    filled = [[cell.strip() for cell in row if cell.strip()] for row in rows]
    usual = sorted(map(len, filled))[len(filled) * 3 // 4]
    keys, plain = set(map(heading_key, wanted)), None
    for index, cells in enumerate(filled[:_HEADER_WITHIN]):
        if len(cells) < min(usual, 2) or 2 * len(cells) < usual:
            continue
        if any(heading_key(cell) in keys for cell in cells):
            return index + 1, rows[index]
        has_values = any(is_identifier(cell) or cell.isdecimal() for cell in cells[:2])
        if not has_values and any(is_text_heading(cell) or id_rank(cell) for cell in cells):
            if len(cells) >= usual or not any(map(is_prose, cells)):
                return index + 1, rows[index]
        elif len(cells) >= usual and any(map(is_prose, cells)):
            break
        elif len(cells) >= usual and not has_values and plain is None:
            plain = index
    return (0, []) if plain is None else (plain + 1, rows[plain])


def _named(name: str, headings: Row) -> int:
    """By its heading, its number or its letter; or -1."""
    keys = list(map(heading_key, headings))
    if heading_key(name) in keys:
        return keys.index(heading_key(name))
    index = int(name) - 1 if name.isdecimal() else ord(name) - ord("A") if re.fullmatch("[A-Z]", name) else -1
    return index if index < len(keys) else -1


def _likeliest(prose: list[int], headings: Row, values: Sequence[Sequence[str]]) -> list[int]:
    """The columns that are equally likely to be the text."""
    named = [index for index, column in enumerate(values) if is_text_heading(headings[index]) and _has_words(column)]
    if both := [index for index in prose if index in named]:
        return both
    if remaining := [index for index in prose if english.words("asides").isdisjoint(_heading_words(headings[index]))]:
        return remaining + named
    worded = [index for index, column in enumerate(values) if _has_words(column)]
    return named or prose or (worded if len(worded) == 1 and _count_prose(values[worded[0]]) else [])


def _has_words(column: Sequence[str]) -> bool:
    return any(" " in value and any(map(str.isalpha, value)) and not is_identifier(value) for value in column)


def _identifiers(headings: Row, values: Sequence[Sequence[str]], texts: Sequence[int]) -> int | None:
    """Codes are better than a count of the rows, and a heading better than none."""

    def merit(index: int) -> tuple[int, int]:
        column, rank = values[index], id_rank(headings[index])
        is_unique = 2 * len(set(column)) > len(column)
        has_codes = is_unique and 5 * sum(map(is_identifier, column)) >= 4 * len(column)
        if rank:
            return (2 + has_codes, rank) if 2 * _count_prose(column) < len(column) else (0, 0)
        is_count = not headings[index] and is_unique and all(map(str.isdecimal, column))
        is_first = index < min(texts, default=0) and english.words("asides").isdisjoint(_heading_words(headings[index]))
        return (int(is_first and (has_codes or is_count)), has_codes)

    best = max((index for index, column in enumerate(values) if column and index not in texts), key=merit, default=None)
    return best if best is not None and merit(best)[0] else None
