"""The prose of CSV and TSV. Python's csv module gives no offsets, so a pattern finds the fields."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from zellig.documents.columns import SAMPLE_ROWS, Plan, id_rank, is_prose, is_text_heading, planned
from zellig.documents.content import Content
from zellig.documents.fields import Field
from zellig.text.original import Original
from zellig.text.prose import Document, Passage

_DELIMITERS = "\t;|,"
# No text holds a NUL, so this stands for the delimiter of a table with one column.
_NONE = "\0"
_DECLARED = re.compile(r'"?sep=(.)"?(?:\r\n?|\n)')
_DOUBLED_QUOTE = re.compile('""')
_TRIED_ROWS = 200


class _Row(NamedTuple):
    """`is_broken` says that a quotation mark opens a cell and never closes it."""

    number: int
    start: int
    end: int
    cells: list[Field]
    is_broken: bool

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells]

    @property
    def is_filled(self) -> bool:
        return any(cell.text.strip() for cell in self.cells)


def read(content: Content) -> Iterator[Document]:
    original = Original(content.file)
    yield Document(original, _passages(content.text(), original, content))


def _passages(text: str, original: Original, content: Content) -> Iterator[Passage]:
    declared = _DECLARED.match(text)
    delimiter = declared[1] if declared else _delimiter(text, content.options.input_format == "tsv")

    def recorded() -> Iterator[_Row]:
        for row in _rows(text, delimiter):
            original.add(text[row.start : row.end], row.number)
            if row.is_filled and not (declared and row.number == 1):
                yield row

    rows = recorded()
    if not (sample := list(islice(rows, SAMPLE_ROWS))):
        return
    plan = planned([row.texts for row in sample], content)
    for row in chain(sample[plan.skipped :], rows):
        if fault := _fault(row, plan, delimiter):
            content.options.on_error(content.error(fault, f"row {row.number}"))
            continue
        for index in plan.text_cells(row.texts):
            cell = row.cells[index]
            if index == len(plan.header) - 1 and _has_surplus(row, plan):
                cell = Field.at(cell.starts[0], text[cell.starts[0] : row.end].rstrip(f"\r\n{delimiter}"))
            yield from cell.passages(content, plan.label(row.texts), row=row.number)
        original.forget_before(row.start)


def _rows(text: str, delimiter: str) -> Iterator[_Row]:
    mark = re.escape(delimiter)
    # In a table that tabs divide, a quotation mark may be part of the text, and then it must not swallow the next row.
    quoted = r'(?:[^"\t]++|"")*+|(?:[^"\r\n]++|"")*+' if delimiter == "\t" else '(?:[^"]++|"")*+'
    field = re.compile(rf'(?: *"({quoted})" *|([^{mark}\r\n]*+))({mark}|\r\n?|\n|\Z)')
    position, number = 0, 0
    while position < len(text):
        start, cells, is_broken = position, [], False
        while found := field.match(text, position):
            if found[1] is not None:
                cells.append(Field.unescaped(found.start(1), found[1], _DOUBLED_QUOTE, lambda _: '"'))
            else:
                cells.append(Field.at(position, found[2]))
                is_broken = is_broken or (delimiter in ",;" and found[2][:1] == '"' and found[2].count('"') == 1)
            position = found.end()
            if found[3] != delimiter:
                break
        number += 1
        yield _Row(number, start, position, cells, is_broken)


def _delimiter(text: str, prefers_tabs: bool) -> str:
    """The one that gives a known header, or else the most rows of one width."""

    def merit(delimiter: str) -> tuple[bool, float]:
        rows = [row.texts for row in islice(_rows(text, delimiter), _TRIED_ROWS) if row.is_filled]
        divided = [row for row in rows if len(row) > 1]
        if not divided:
            return False, 0
        if any(_is_header(row) for row in divided[:30]):
            return True, len(divided) / len(rows)
        # Prose has a space after its commas, and a table seldom has.
        in_prose = sum(
            any(_goes_on(before, cell) for before, cell in zip(row, row[1:], strict=False)) for row in divided
        )
        return False, (max(Counter(map(len, divided)).values()) - in_prose * (delimiter in ",;")) / len(rows)

    merits = {delimiter: merit(delimiter) for delimiter in _DELIMITERS}
    best = max(merits, key=merits.__getitem__)
    if prefers_tabs and merits["\t"] > (False, 0) and not merits[best][0]:
        return "\t"
    return best if merits[best] >= (False, 0.5) else _NONE


def _is_header(row: list[str]) -> bool:
    is_plain = not any(is_prose(cell) or re.search(r"[\t;,|]", cell) for cell in row)
    return is_plain and any(is_text_heading(cell) or id_rank(cell) for cell in row)


def _goes_on(before: str, cell: str) -> bool:
    return cell.startswith(" ") and (" " in before.strip() or cell[1:2].islower())


def _has_surplus(row: _Row, plan: Plan) -> bool:
    """Whether a delimiter in the text, which should have been quoted, has made more cells than there are headings."""
    texts = row.texts
    is_cut = any(texts[index + 1].startswith(" ") for index in plan.texts if index + 1 < len(texts))
    return bool(plan.header) and is_cut and any(text.strip() for text in texts[len(plan.header) :])


def _fault(row: _Row, plan: Plan, delimiter: str) -> str | None:
    if row.is_broken:
        return "a quotation mark opens a cell and none closes it"
    if _has_surplus(row, plan) and list(plan.texts) != [len(plan.header) - 1]:
        cells = f"{len(row.cells)} cells under {len(plan.header)} headings"
        return f"{cells}; put a text that holds {delimiter!r} in quotation marks"
    return None
