"""The lines of a PDF page, from the places of its characters. A wide gap, as between cells, ends a line too."""

import ctypes
import math
import statistics
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from zellig.documents.typefaces import is_monospaced

# PDFium's marks for a hyphen at the end of a line.
_HYPHENS = (0x02, 0xFFFE)
_FONT_NAME_BYTES = 256
# These are shares of the font's size.
_SAME_LINE, _RAISED, _SMALLER = 0.6, 0.2, 0.85
_CELL_GAP, _WIDE_GAP, _SURE_GAP = 0.4, 0.9, 3


class _Style(NamedTuple):
    size: float
    degrees: int
    is_code: bool
    is_artifact: bool


class _Glyph(NamedTuple):
    """`space` is what comes before it: nothing, a space that is "written", or one "inferred" from a gap."""

    text: str
    left: float
    right: float
    base: float
    style: _Style
    space: str


@dataclass
class PageLine:
    """`base` is the height of its baseline on the page. Each piece is a text, and whether that is in a code font."""

    pieces: list[tuple[str, bool]]
    left: float
    right: float
    base: float
    size: float

    @property
    def text(self) -> str:
        return "".join(text for text, _ in self.pieces)


def lines_of_page(text_page: Any) -> list[PageLine]:
    """In the order in which they were written, which is the order of reading in nearly every file."""
    rows: list[list[_Glyph]] = []
    anchor = None
    for glyph in _upright(list(_glyphs(text_page))):
        size = max(glyph.style.size, anchor.style.size if anchor else 0)
        if not anchor or abs(glyph.base - anchor.base) > _SAME_LINE * size or glyph.left < rows[-1][-1].left - 2 * size:
            rows.append([])
            anchor = glyph
        elif glyph.style.size >= anchor.style.size:
            anchor = glyph
        rows[-1].append(glyph)
    return [line for part in _parts(rows) if (line := _line(part)).text.strip()]


def _glyphs(text_page: Any) -> Iterator[_Glyph]:
    styles: dict[int, _Style] = {}
    box, x, y, space = pdfium.FS_RECTF(), ctypes.c_double(), ctypes.c_double(), ""
    for index in range(pdfium.FPDFText_CountChars(text_page)):
        code = pdfium.FPDFText_GetUnicode(text_page, index)
        text = "-" if code in _HYPHENS else chr(code) if 0 < code < 0x110000 else "\ufffd"
        if text.isspace():
            space = "inferred" if space != "written" and pdfium.FPDFText_IsGenerated(text_page, index) else "written"
            continue
        if not (holder := pdfium.FPDFText_GetTextObject(text_page, index)):
            continue
        key = ctypes.addressof(holder.contents)
        style = styles.get(key) or styles.setdefault(key, _style(text_page, index, holder))
        pdfium.FPDFText_GetLooseCharBox(text_page, index, box)
        pdfium.FPDFText_GetCharOrigin(text_page, index, x, y)
        place = {
            90: (box.bottom, box.top, -x.value),
            180: (-box.right, -box.left, -y.value),
            270: (-box.top, -box.bottom, x.value),
        }.get(style.degrees, (box.left, box.right, y.value))
        yield _Glyph(text, *place, style, space)
        space = ""


def _style(text_page: Any, index: int, holder: Any) -> _Style:
    matrix, font = pdfium.FS_MATRIX(), ctypes.create_string_buffer(_FONT_NAME_BYTES)
    pdfium.FPDFText_GetMatrix(text_page, index, matrix)
    pdfium.FPDFText_GetFontInfo(text_page, index, font, _FONT_NAME_BYTES, ctypes.c_int())
    across = math.hypot(matrix.a, matrix.b) or 1
    size = abs(pdfium.FPDFText_GetFontSize(text_page, index) * (matrix.a * matrix.d - matrix.b * matrix.c)) / across
    degrees = round(math.degrees(math.atan2(matrix.b, matrix.a)) / 10) * 10 % 360
    is_code = is_monospaced(font.value.decode("latin-1").rpartition("+")[2])
    return _Style(round(size, 1) or 1, degrees, is_code, "Artifact" in _marks(holder))


def _marks(holder: Any) -> Iterator[str]:
    name = (ctypes.c_ushort * 32)()
    for index in range(pdfium.FPDFPageObj_CountMarks(holder)):
        mark = pdfium.FPDFPageObj_GetMark(holder, index)
        if pdfium.FPDFPageObjMark_GetName(mark, name, ctypes.sizeof(name), ctypes.c_ulong()):
            yield bytes(name).decode("utf-16-le", "replace").partition("\0")[0]


def _upright(glyphs: list[_Glyph]) -> list[_Glyph]:
    """Without watermarks, stamps in the margin, and what a tagged file marks as no part of its text."""
    if 2 * sum(glyph.style.is_artifact for glyph in glyphs) < len(glyphs):
        glyphs = [glyph for glyph in glyphs if not glyph.style.is_artifact]
    directions = Counter(glyph.style.degrees for glyph in glyphs if glyph.style.degrees % 90 == 0)
    return [glyph for degrees, _ in directions.most_common(1) for glyph in glyphs if glyph.style.degrees == degrees]


def _wide_gaps(row: list[_Glyph]) -> list[int]:
    """The glyphs that come after one. A justified line has wide gaps too, but they are all alike."""
    gaps = {index: b.left - a.right for index, (a, b) in enumerate(pairwise(row), 1) if b.space}
    usual = statistics.median_low(gaps.values()) if len(gaps) > 1 else 0
    writes_spaces = any(glyph.space == "written" for glyph in row[1:])

    def is_wide(glyph: _Glyph, gap: float) -> bool:
        if writes_spaces and glyph.space == "inferred" and gap > max(_CELL_GAP * glyph.style.size, 1.5 * usual):
            return True
        return gap > min(_SURE_GAP * glyph.style.size, max(_WIDE_GAP * glyph.style.size, 2 * usual))

    return [index for index, gap in gaps.items() if is_wide(row[index], gap)]


def _parts(rows: list[list[_Glyph]]) -> Iterator[list[_Glyph]]:
    """A cell begins where others do, which tells it from a sentence after a wide space."""
    gaps = list(map(_wide_gaps, rows))
    starts = Counter(round(row[index].left) for row, wide in zip(rows, gaps, strict=True) for index in (0, *wide))
    for row, wide in zip(rows, gaps, strict=True):
        start = 0
        for index in wide:
            glyph, is_first_word = row[index], not any(each.space for each in row[1:index])
            is_aligned = sum(starts[round(glyph.left) + off] for off in (-1, 0, 1)) > 1
            if is_aligned or is_first_word or glyph.left - row[index - 1].right > _SURE_GAP * glyph.style.size:
                yield row[start:index]
                start = index
        yield row[start:]


def _line(glyphs: list[_Glyph]) -> PageLine:
    size = statistics.mode(glyph.style.size for glyph in [each for each in glyphs if not each.style.is_code] or glyphs)
    base = statistics.median_low(glyph.base for glyph in glyphs if glyph.style.size == size)
    characters: list[tuple[str, bool]] = []
    for is_raised, group in groupby(
        glyphs, lambda g: g.style.size < _SMALLER * size and g.base > base + _RAISED * size
    ):
        run = list(group)
        if is_raised and _is_note_mark("".join(g.text for g in run), "".join(text for text, _ in characters[-3:])):
            continue
        for glyph in run:
            if glyph.space and characters:
                characters.append((" ", characters[-1][1] and glyph.style.is_code))
            characters.append((glyph.text, glyph.style.is_code))
    pieces = [(_joined(group), is_code) for is_code, group in groupby(characters, lambda each: each[1])]
    return PageLine(pieces, glyphs[0].left, glyphs[-1].right, base, size)


def _joined(characters: Iterator[tuple[str, bool]]) -> str:
    """PDFium gives a character past U+FFFF in two halves."""
    return "".join(text for text, _ in characters).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _is_note_mark(raised: str, before: str) -> bool:
    """An exponent follows a number or a short unit, as in m2."""
    is_exponent = before[-1:].isdigit() or (before[-1:].isalpha() and not (len(before) == 3 and before.isalpha()))
    return not is_exponent and all(character.isdigit() or character in ",–-*∗†‡[]" for character in raised)
