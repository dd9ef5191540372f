"""The prose of an Excel workbook: the text column of each visible sheet."""

import warnings
from collections.abc import Iterator
from contextlib import closing
from itertools import chain, islice
from typing import Any

import openpyxl
from openpyxl.cell.rich_text import CellRichText, TextBlock

from zellig.documents.archives import opened_zip
from zellig.documents.columns import SAMPLE_ROWS, NoTextColumn, planned
from zellig.documents.content import Content
from zellig.documents.fields import Field
from zellig.errors import InputError
from zellig.text.original import Original
from zellig.text.prose import Document, Passage


def read(content: Content) -> Iterator[Document]:
    opened_zip(content)
    with warnings.catch_warnings(action="ignore"):  # of styles and other parts that are not read
        book = openpyxl.load_workbook(content.binary(), read_only=True, data_only=True, rich_text=True)
    original = Original(content.file)
    with closing(book):
        yield Document(original, _book_passages(book, original, content))


def _book_passages(book: Any, original: Original, content: Content) -> Iterator[Passage]:
    """A sheet without a text column is a fault only if no sheet has one."""
    passed: list[InputError] = []
    has_text = False
    for sheet in book.worksheets:
        try:
            for passage in _sheet_passages(sheet, original, content) if sheet.sheet_state == "visible" else ():
                has_text = True
                yield passage
        except NoTextColumn as error:
            passed.append(error)
        except InputError as error:
            content.options.on_error(error)
    for each in passed:
        content.options.on_notice(str(each)) if has_text else content.options.on_error(each)


def _sheet_passages(sheet: Any, original: Original, content: Content) -> Iterator[Passage]:
    rows = _rows(sheet)
    if not (sample := list(islice(rows, SAMPLE_ROWS))):
        return
    plan = planned([row for _, row in sample], content, f"sheet {sheet.title!r}")
    for number, row in chain(sample[plan.skipped :], rows):
        for index in plan.text_cells(row):
            start = original.add(row[index] + "\n", number, sheet=sheet.title, column=index + 1)
            yield from Field.at(start, row[index]).passages(content, plan.label(row), row=(sheet.title, number))
            original.forget_before(start)


def _rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()  # some writers state them wrongly
    rows = enumerate(sheet.iter_rows(), 1)
    while True:
        with warnings.catch_warnings(action="ignore"):
            batch = [(number, list(map(_text, row))) for number, row in islice(rows, SAMPLE_ROWS)]
        if not batch:
            return
        yield from ((number, row) for number, row in batch if any(map(str.strip, row)))


def _text(cell: Any) -> str:
    """Without what is struck out."""
    value = cell.value
    if value is None or cell.data_type == "e":
        return ""
    is_struck = bool(cell.font and cell.font.strike)
    if isinstance(value, CellRichText):
        kept = (part for part in value if not (part.font.strike if isinstance(part, TextBlock) else is_struck))
        return "".join(map(str, kept)).replace("_x000D_", "")
    return "" if is_struck else str(value).replace("_x000D_", "")
