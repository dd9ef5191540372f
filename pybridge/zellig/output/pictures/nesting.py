"""An analysis as nested boxes, one for each of Sager's strings, around and over the words."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace

from zellig.analysis import Analysis
from zellig.analysis.sager.lines import Line
from zellig.output.pictures.drawing import Drawing, Font, escaped, stacked
from zellig.output.pictures.legend import label_signs
from zellig.output.pictures.words import WORD_HEIGHT, Word, class_signs, words_of

LABEL = Font("label", 9.5, is_bold=True)
PADDING, SPACE, ROW_GAP, CORNER, OVERHANG = 5, 7, 12, 6, 6
# A box rises over those inside it by the room for its label, or by an edge if the label is in an earlier row.
LABEL_RISE, EDGE = 17, 4
# A row may end this much short of the width, if it cuts fewer strings there.
SHORTEST_ROW = 0.6


@dataclass(frozen=True)
class Span:
    """A line of the analysis, with the first and the last token of all that it holds."""

    line: Line
    first: int
    last: int


def spans_of(lines: Sequence[Line]) -> list[Span]:
    """Outermost first. A line with no words is left out, and so is a root that only wraps one other."""
    held = {line.id: set(line.tokens) for line in lines}
    for line in reversed(lines):
        if line.parent and held[line.id]:
            held[line.parent] |= {min(held[line.id]), max(held[line.id])}
    only_wraps = sum(line.parent == lines[0].id for line in lines) == 1
    return [Span(line, min(held[line.id]), max(held[line.id])) for line in lines[only_wraps:] if held[line.id]]


@dataclass
class _Box:
    """The part of a span that is in one row. The row itself is a box without a span."""

    span: Span | None
    opens: bool = False
    closes: bool = False
    items: list["_Box | Word"] = field(default_factory=list)
    inner_width: float = 0
    width: float = 0
    above: float = 0
    below: float = 0

    def measure(self) -> None:
        boxes = [item for item in self.items if isinstance(item, _Box)]
        for box in boxes:
            box.measure()
        self.width = self.inner_width = sum(item.width + SPACE for item in self.items) - SPACE
        self.above = max((box.above for box in boxes), default=0)
        self.below = max((box.below for box in boxes), default=0)
        if self.span:
            label_width = LABEL.width(self.span.line.label) if self.opens else 0
            self.width = max(self.width, label_width) + PADDING * (self.opens + self.closes)
            self.above += LABEL_RISE if self.opens else EDGE
            self.below += EDGE if boxes else 1

    def drawn(self, x: float, top: float, marked: Collection[int]) -> Iterator[str]:
        """`top` is that of the words."""
        if self.span:
            line = self.span.line
            yield f'<g class="z-string z-{line.kind}-string{" z-differs" * (line.id in marked)}">'
            yield f"<title>{escaped(f'{line.id}. {line.label} = {line.text}')}</title>"
            yield self._outline(x, top - self.above, top + WORD_HEIGHT + self.below)
            yield LABEL.text(line.label, x + PADDING, top - self.above + 12) if self.opens else ""
            yield "</g>"
        x += (self.width - self.inner_width + PADDING * (self.opens - self.closes)) / 2
        for item in self.items:
            yield from item.drawn(x, top, marked) if isinstance(item, _Box) else [item.drawn(x, top)]
            x += item.width + SPACE

    def _outline(self, left: float, top: float, bottom: float) -> str:
        """Where the string goes on in another row, the side is left open. Elsewhere its corners are round."""
        left, right = left - OVERHANG * (not self.opens), left + self.width + OVERHANG * (not self.closes)
        west, east, height = CORNER * self.opens, CORNER * self.closes, bottom - top
        inner = f"{right - east - left - west:.1f}"
        down = f"q{east} 0 {east} {east}v{height - 2 * east}q0 {east} -{east} {east}"
        up = f"q-{west} 0 -{west} -{west}v-{height - 2 * west}q0 -{west} {west} -{west}"
        start, gap = f"M{left + west:.1f} {top}h{inner}", f"m0 {height}"
        edges = start + (down if self.closes else gap) + f"h-{inner}" + up * self.opens
        return f'<path d="{start}{down}h-{inner}{up}"/><path class="z-edge" d="{edges}"/>'


def nesting_of(
    analysis: Analysis, room: float, marked_lines: Collection[int] = (), marked_tokens: Collection[int] = ()
) -> Drawing:
    """In as many rows as `room` needs."""
    words, spans = words_of(analysis, room * 0.7, marked_tokens), spans_of(analysis.strings)
    drawings: list[Drawing] = []
    for row in _rows(words, spans, room - 2 * OVERHANG):
        # The first row continues no other, and starts at the margin unless a word's glow needs the room.
        left = 0 if not drawings and isinstance(row.items[0], _Box) else OVERHANG
        content = "".join(row.drawn(left, row.above, marked_lines))
        drawings.append(Drawing(left + row.width + OVERHANG, row.above + WORD_HEIGHT + row.below, content))
    signs = label_signs(span.line.label for span in spans) | class_signs(words)
    return replace(stacked(drawings, ROW_GAP), signs=signs)


def _rows(words: list[Word], spans: list[Span], room: float) -> Iterator[_Box]:
    start = 0
    while start < len(words):
        fitting = {start + 1: _row(words[start : start + 1], spans)}
        for end in range(start + 2, len(words) + 1):
            if (row := _row(words[start:end], spans)).width > room:
                break
            fitting[end] = row
        longest = max(fitting)
        ends = [end for end, row in fitting.items() if row.width >= SHORTEST_ROW * room and longest < len(words)]
        # A mark does not begin a row, if that can be helped.
        start = min(
            ends,
            key=lambda end: (not words[end].symbol, sum(span.first <= end < span.last for span in spans), -end),
            default=longest,
        )
        yield fitting[start]


def _row(words: list[Word], spans: list[Span]) -> _Box:
    first, last = words[0].token, words[-1].token
    beginning: dict[int, list[Span]] = {}
    for span in spans:
        if span.first <= last and span.last >= first:
            beginning.setdefault(max(span.first, first), []).append(span)
    enclosing = [_Box(None)]
    for word in words:
        for span in beginning.get(word.token, ()):
            box = _Box(span, span.first >= first, span.last <= last)
            enclosing[-1].items.append(box)
            enclosing.append(box)
        enclosing[-1].items.append(word)
        while (innermost := enclosing[-1].span) and innermost.last <= word.token:
            enclosing.pop()
    enclosing[0].measure()
    return enclosing[0]
