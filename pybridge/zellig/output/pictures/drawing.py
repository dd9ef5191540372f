"""The pieces of SVG that the pictures are made of. Lengths are in pixels."""

import html
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

# In thousandths of an em, as in Helvetica, Arial and Liberation Sans, which share them.
_WIDTH_CLASSES = {
    191: "'",
    222: "ijl‘’",
    260: "|",
    278: " !,./:;I[\\]ft·",
    333: "()-`r{}“”",
    355: '"',
    389: "*",
    500: "Jcksvxyz",
    556: "#$0123456789?L_abdeghnopqu–",
    584: "+<=>~",
    611: "FTZ",
    667: "&ABEKPSVXY",
    722: "CDHNRUw",
    778: "GOQ",
    833: "Mm",
    889: "%",
    944: "W",
    1000: "@—…→",
}
_WIDTHS = {character: width for width, characters in _WIDTH_CLASSES.items() for character in characters}
_UNKNOWN_WIDTH, _WIDE_WIDTH, _BOLD_EXTRA = 620, 1100, 40
# What XML forbids, and the controls that would turn the text around them backwards.
_UNPRINTABLE = re.compile("[\0-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """On one line, and without control characters."""
    return _UNPRINTABLE.sub("\ufffd", re.sub(r"\s+", " ", text))


def escaped(text: str) -> str:
    """The text on one line, safe in an element or an attribute of HTML or XML."""
    return html.escape(printable(text))


def listed(numbers: Iterable[int]) -> str:
    return " ".join(map(str, numbers))


@lru_cache(maxsize=4096)
def _width(character: str) -> int:
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    if unicodedata.east_asian_width(character) in "WF":
        return _WIDE_WIDTH
    return _WIDTHS.get(unicodedata.normalize("NFD", character)[0], _UNKNOWN_WIDTH)


class Font(NamedTuple):
    """`name` is the class that gives the text its colour."""

    name: str
    size: float
    is_bold: bool = False

    def width(self, text: str) -> float:
        return (sum(map(_width, text)) + _BOLD_EXTRA * self.is_bold * len(text)) * self.size / 1000

    def text(self, text: str, x: float, baseline: float) -> str:
        """`textLength` holds the text to its measured width, so nothing overlaps in a viewer with other fonts."""
        if not text:
            return ""
        weight = ' font-weight="bold"' * self.is_bold
        return (
            f'<text class="z-{self.name}" x="{x:.1f}" y="{baseline:.1f}" font-size="{self.size}"{weight}'
            f' textLength="{self.width(text):.1f}" lengthAdjust="spacingAndGlyphs">{escaped(text)}</text>'
        )

    def centered(self, text: str, middle: float, baseline: float) -> str:
        return self.text(text, middle - self.width(text) / 2, baseline)

    def pieces(self, word: str, room: float) -> Iterator[str]:
        """The word, broken where it is wider than `room`."""
        start, used = 0, 0.0
        for index, character in enumerate(word):
            width = self.width(character)
            if used + width > room and index > start:
                yield word[start:index]
                start, used = index, 0.0
            used += width
        yield word[start:]

    def lines(self, text: str, room: float) -> list[str]:
        lines: list[str] = []
        for piece in (piece for word in text.split() for piece in self.pieces(word, room)):
            if lines and self.width(f"{lines[-1]} {piece}") <= room:
                lines[-1] += f" {piece}"
            else:
                lines.append(piece)
        return lines


NOTE = Font("note", 12)


def rectangle(name: str, x: float, y: float, width: float, height: float, radius: float) -> str:
    return f'<rect class="z-{name}" x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" rx="{radius}"/>'


@dataclass(frozen=True)
class Drawing:
    """`signs` are those that a legend should explain."""

    width: float
    height: float
    content: str
    signs: frozenset[str] = frozenset()

    def at(self, x: float, y: float) -> str:
        return f'<g transform="translate({x:.0f} {y:.0f})">{self.content}</g>'

    def indented(self, x: float) -> "Drawing":
        return Drawing(x + self.width, self.height, self.at(x, 0), self.signs)

    @property
    def size(self) -> tuple[int, int]:
        """That of its SVG. The margin of a pixel is for the outer half of a stroke."""
        return round(self.width + 2), round(self.height + 2)

    def svg(self, label: str) -> str:
        """On one line."""
        width, height = self.size
        signs = f' data-signs="{escaped("|".join(sorted(self.signs)))}"' * bool(self.signs)
        return (
            f'<svg width="{width}" height="{height}" viewBox="-1 -1 {width} {height}" class="z-picture" role="group"'
            f' aria-label="{escaped(label)}"{signs}>{self.content}</svg>'
        )


def paragraph(text: str, room: float, font: Font = NOTE) -> Drawing:
    lines, leading = font.lines(text, room), font.size * 1.4
    content = "".join(font.text(line, 0, font.size + index * leading) for index, line in enumerate(lines))
    return Drawing(max(map(font.width, lines), default=0), len(lines) * leading, content)


def stacked(drawings: Iterable[Drawing], gap: float) -> Drawing:
    parts, width, y, signs = [], 0.0, 0.0, frozenset[str]()
    for drawing in drawings:
        if drawing.content:
            parts.append(drawing.at(0, y))
            width, y, signs = max(width, drawing.width), y + drawing.height + gap, signs | drawing.signs
    return Drawing(width, max(y - gap, 0), "".join(parts), signs)
