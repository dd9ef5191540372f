"""The constituent tree, drawn over the words.

Each subtree has a column of its own, and a branch joins only neighbouring levels. So no line crosses text.
"""

from collections.abc import Collection, Iterator

from zellig.analysis import Analysis
from zellig.output.pictures.constituents import GAP, Constituent, constituents_of
from zellig.output.pictures.drawing import Drawing, Font, escaped
from zellig.output.pictures.words import WORD, words_of

PHRASE, CLASS, OMITTED = Font("label", 12, is_bold=True), Font("note", 12), Font("note", 16)
LEVEL, LABEL_HEIGHT, SPACE, MARGIN, WORD_ROW = 36, 17, 10, 2, 25


class _Subtree:
    """`middle` is where the label stands, from the left of a column that is `width` wide."""

    def __init__(self, node: Constituent) -> None:
        self.node, self.font = node, PHRASE if node.children else CLASS
        self.children = [*map(_Subtree, node.children)]
        widths = [part.width for part in self.children] or [word.width for word in node.words] or [WORD.width(GAP)]
        self.offsets = [sum(widths[:index]) + SPACE * index for index in range(len(widths))]
        inner = self.offsets[-1] + widths[-1]
        held = [x + part.middle for x, part in zip(self.offsets, self.children, strict=False) if not part.node.is_loose]
        middle, half = (held[0] + held[-1]) / 2 if held else inner / 2, self.font.width(node.label) / 2
        self.inset = max(half - middle, 0)
        self.middle: float = middle + self.inset
        self.width: float = self.inset + max(inner, middle + half)
        self.levels: int = 1 + max((child.levels for child in self.children), default=0)

    def drawn(self, left: float, top: float, floor: float) -> Iterator[str]:
        """`floor` is the top of the words."""
        node, x = self.node, left + self.middle
        if node.label:
            title = f"<title>{escaped(node.note)}</title>" * bool(node.note)
            yield f'<g class="z-node">{title}{self.font.centered(node.label, x, top + 13)}</g>'
        if not node.children and not node.is_loose:
            yield f'<path class="z-branch z-drop" d="M{x:.1f} {top + LABEL_HEIGHT * bool(node.label)}V{floor + 1}"/>'
        if node.is_gap:
            yield OMITTED.centered(GAP, x, floor + 18)
        lefts = [left + self.inset + offset for offset in self.offsets]
        yield from (word.drawn(start, floor) for word, start in zip(node.words, lefts, strict=False))
        for child, start in zip(self.children, lefts, strict=False):
            if not child.node.is_loose:
                route = f"M{x:.1f} {top + LABEL_HEIGHT}L{start + child.middle:.1f} {top + LEVEL}"
                yield f'<path class="z-branch" d="{route}"/>'
            yield from child.drawn(start, top + LEVEL, floor)


def tree_of(analysis: Analysis, marked_tokens: Collection[int] = ()) -> Drawing:
    """As wide as the sentence is long: a tree cannot be broken into rows."""
    root = constituents_of(analysis, words_of(analysis, marked=marked_tokens))
    tree = _Subtree(root)
    floor = tree.levels * LEVEL - 8
    return Drawing(tree.width + 2 * MARGIN, floor + WORD_ROW, "".join(tree.drawn(MARGIN, 0, floor)), root.signs())
