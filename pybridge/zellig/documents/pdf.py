"""The prose of a PDF file, read a page at a time."""

import io
import re
import threading
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import groupby
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from zellig.documents.content import Content
from zellig.documents.pdf_lines import PageLine, lines_of_page
from zellig.documents.pdf_paragraphs import Block, blocks_of_page, edges_of, is_marker, rows_of
from zellig.documents.tables import table_passages
from zellig.documents.typefaces import reads_as_prose
from zellig.text.labels import is_identifier
from zellig.text.layout import starts_item
from zellig.text.original import Original
from zellig.text.pages import NOTE_MARK, Paragraph, is_contents_entry, mended, with_furniture
from zellig.text.periods import opens_sentence
from zellig.text.prose import Document, Passage, ProseLine, Run
from zellig.text.spelling import NAME_MARK

# PDFium may be used by only one thread at a time.
_lock = threading.RLock()
_UNREADABLE = re.compile("[\x00-\x1f\ue000-\uf8ff\ufffd]")
# A scanner's stamp or a page number is no text.
_FEWEST_CHARACTERS = 60
_PAGES_NAMED = 10
# By how much the size of a note or a heading differs from that of the body.
_UNLIKE = 0.06
_FAULTS = {
    "scanned": "scanned, with a picture but no text; run OCR on it first, for example with ocrmypdf",
    "garbled": "set in fonts that do not say which letters they show; run OCR on it, for example with ocrmypdf",
    "damaged": "damaged",
}


class _Page(NamedTuple):
    number: int
    height: float
    lines: list[PageLine]
    rows: list[list[PageLine]]


class _Line(NamedTuple):
    """`row` is shared by the cells of one row of a table."""

    prose: ProseLine
    row: tuple[int, int]

    @property
    def text(self) -> str:
        return "".join(NAME_MARK if run.name else run.text for run in self.prose.runs)


def read(content: Content) -> Iterator[Document]:
    stream = content.binary()
    stream.seek(max(0, stream.seek(0, io.SEEK_END) - 4096))
    is_whole = b"%%EOF" in stream.read()
    stream.seek(0)
    with _lock:
        try:
            file = pypdfium2.PdfDocument(stream)
        except pypdfium2.PdfiumError as error:
            if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
                raise content.error("this PDF file is encrypted; save a copy without a password") from error
            raise content.error("this PDF file is damaged or cut short, or is no PDF file") from error
    try:
        original = Original(content.file)
        yield Document(original, _Reader(original).passages(_pages(file, content)))
    finally:
        with _lock:
            file.close()
    if not is_whole:
        content.late_faults.append(content.error("this PDF file is damaged or cut short, so text may be missing"))


def _pages(file: Any, content: Content) -> Iterator[_Page]:
    faults: dict[str, list[int]] = {}
    with _lock:
        count = len(file)
    for number in range(1, count + 1):
        with _lock:
            try:
                with closing(file[number - 1]) as page, closing(page.get_textpage()) as text_page:
                    lines, height = lines_of_page(text_page.raw), page.get_height()
                    fault = _fault(page, "".join(line.text for line in lines))
            except pypdfium2.PdfiumError:
                lines, height, fault = [], 0, "damaged"
        if fault:
            faults.setdefault(fault, []).append(number)
        lines = [] if fault == "garbled" else lines
        yield _Page(number, height, lines, rows_of(lines))
    for fault, numbers in faults.items():
        listed = ", ".join(map(str, numbers[:_PAGES_NAMED])) + ", ..." * (len(numbers) > _PAGES_NAMED)
        if len(numbers) == count:
            content.late_faults.append(content.error(f"this PDF file is {_FAULTS[fault]}"))
        elif fault == "scanned" and 2 * len(numbers) < count:  # perhaps only a cover or a figure
            content.notify(f"a picture but no text on page {listed}; if that is scanned text, run OCR on it")
        else:
            content.late_faults.append(content.error(f"this part is {_FAULTS[fault]}", f"page {listed}"))


def _fault(page: Any, text: str) -> str | None:
    if len(text) >= _FEWEST_CHARACTERS:
        return "garbled" if 3 * len(_UNREADABLE.findall(text)) > len(text) else None
    bounds = [picture.get_bounds() for picture in page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE])]
    area = sum((right - left) * (top - bottom) for left, bottom, right, top in bounds)
    return "scanned" if bounds and (not text or 2 * area > page.get_width() * page.get_height()) else None


class _Reader:
    def __init__(self, original: Original) -> None:
        self._original = original
        # How many characters so far have each size, and are in a code font or not.
        self._sizes: Counter[float] = Counter()
        self._faces: Counter[bool] = Counter()

    def passages(self, pages: Iterator[_Page]) -> Iterator[Passage]:
        bodies = with_furniture(map(self._counted, pages), lambda page: edges_of(page.rows, page.height))
        paragraphs = mended(paragraph for body in bodies for paragraph in self._paragraphs(*body))
        for _, row in groupby(paragraphs, lambda lines: lines[0].row):
            yield from table_passages([[[Passage(_unwrapped(lines))] for lines in row]])

    def _counted(self, page: _Page) -> _Page:
        for line in page.lines:
            self._sizes[line.size] += len(line.text)
            for text, is_code in line.pieces:
                self._faces[is_code] += len(text)
        return page

    def _paragraphs(self, page: _Page, top: int, foot: int) -> Iterator[Paragraph[_Line]]:
        rows = [row for row in page.rows[top : len(page.rows) - foot] if not _is_contents_row(row)]
        kept = {id(line) for row in rows for line in row}
        self._original.forget_before(self._original.length)
        starts = self._recorded(page)
        opens_column = False
        for block in blocks_of_page([line for line in page.lines if id(line) in kept]):
            opens_column = opens_column or block.opens_column
            has_code = self._has_code(block)
            if has_code is None or (len(block.lines) == 1 and is_marker(block.lines[0].text)):
                continue
            row = (page.number, block.row)
            lines = [_Line(_prose(line, starts[id(line)], has_code), row) for line in block.lines]
            scale = block.lines[0].size / self._sizes.most_common(1)[0][0]
            if scale < 1 - _UNLIKE:
                lines[0] = _without_note_mark(lines[0])
            yield Paragraph(lines, opens_column, abs(scale - 1) > _UNLIKE, block.reaches_margin, block.is_cell)
            opens_column = False

    def _recorded(self, page: _Page) -> dict[int, int]:
        """Add the page to the original, whose lines count from the top of each page, and give each line's offset."""
        starts = {}
        for number, row in enumerate(page.rows, 1):
            self._original.add("", number, page.number)
            for line in row:
                starts[id(line)] = self._original.extend(line.text + ("\n" if line is row[-1] else " "))
        return starts

    def _has_code(self, block: Block) -> bool | None:
        """Whether a code font marks names in the block; or None if it is a block of code."""
        if any(not is_code and any(map(str.isalpha, text)) for line in block.lines for text, is_code in line.pieces):
            return True
        text = " ".join(line.text for line in block.lines)
        is_typewritten = self._faces[True] > 4 * self._faces[False]
        return False if is_typewritten or reads_as_prose(text) or not any(map(str.isalpha, text)) else None


def _is_contents_row(row: Sequence[PageLine]) -> bool:
    return is_contents_entry(" ".join(line.text for line in row))


def _unwrapped(lines: Sequence[_Line]) -> list[ProseLine]:
    """The page has shown that these lines are full. An end is kept only where the words may tell more."""
    joined: list[list[Run]] = []
    for line in lines:
        text = line.text
        may_begin = starts_item(text) or is_identifier(text.split()[0]) or (text[0].isupper() and opens_sentence(text))
        if not joined or may_begin or joined[-1][-1].text.endswith(("-", "\u2010", "\u00ad")):
            joined.append([])
        joined[-1] += [Run(" ", 0, 0), *line.prose.runs] if joined[-1] else line.prose.runs
    return [ProseLine(runs) for runs in joined]


def _without_note_mark(line: _Line) -> _Line:
    first, *rest = line.prose.runs
    mark = NOTE_MARK.match(first.text)
    if not mark or first.name or mark[0][-1].isspace() or not first.text[mark.end() + 1 :][:1].islower():
        return line
    return line._replace(prose=ProseLine([Run.at(first.start + mark.end(), first.text[mark.end() :]), *rest]))


def _prose(line: PageLine, start: int, has_code: bool) -> ProseLine:
    runs = []
    for text, is_code in line.pieces:
        runs.append(Run.at(start, text).as_name() if is_code and has_code else Run.at(start, text))
        start += len(text)
    return ProseLine(runs)
