"""An analysis as a tree of constituents: a node for each string, named by its category."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from zellig.analysis import Analysis
from zellig.analysis.tree import Element, String
from zellig.output.pictures.legend import signs_of, table, word_sign
from zellig.output.pictures.words import Word

GAP = "( )"


@dataclass(frozen=True)
class Constituent:
    """A string has `children`, and its name in the grammar as its `note`. A word has its class there.

    An omitted element has neither children nor words. A mark that no string holds, such as a comma, `is_loose`.
    """

    label: str
    note: str = ""
    children: tuple["Constituent", ...] = ()
    words: tuple[Word, ...] = ()
    is_loose: bool = False

    @property
    def is_gap(self) -> bool:
        return not self.children and not self.words

    def nodes(self) -> Iterator["Constituent"]:
        """Itself and all under it, outermost and leftmost first."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += reversed(node.children)

    def signs(self) -> frozenset[str]:
        nodes = list(self.nodes())
        labels = [GAP if node.is_gap else node.label.partition(" ")[0] for node in nodes if not node.words]
        return signs_of("tree", labels) | {word_sign(n.label, n.note) for n in nodes if n.words and n.label}


def constituents_of(analysis: Analysis, words: Sequence[Word]) -> Constituent:
    """Its leaves hold each of the `words` once, in order."""
    builder = _Builder(words, analysis.context.manifest.word_classes)
    root = builder.string(analysis.tree)
    return replace(root, children=(*root.children, *builder.marks_before(len(words) + 1)))


class _Builder:
    def __init__(self, words: Sequence[Word], symbols: dict[str, str]) -> None:
        self._words = [replace(word, symbol="") for word in words]
        self._has_symbol = [bool(word.symbol) for word in words]
        self._symbols = symbols
        self._placed = 0

    def string(self, string: String) -> Constituent:
        children = tuple(child for element in string.elements for child in self._element(element, string))
        return Constituent(_label(string.category), string.name, children)

    def marks_before(self, token: int) -> list[Constituent]:
        marks, self._placed = self._words[self._placed : token - 1], max(self._placed, token - 1)
        return [Constituent("", words=(mark,), is_loose=True) for mark in marks]

    def _element(self, element: Element, parent: String) -> Sequence[Constituent]:
        filler = element.filler
        if filler is None:
            return [Constituent(element.role.replace("_", " "))]
        if isinstance(filler, String):
            marks, node = self.marks_before(_first_token(filler)), self.string(filler)
            kinds = table("unbranching")
            is_wrapper = filler.category in kinds["wrappers"] and len(node.children) == 1
            is_row = filler.category in kinds["rows"] and filler.category == parent.category
            return [*marks, *(node.children if is_wrapper or is_row else [node])]
        marks, own = self.marks_before(filler.token), slice(filler.token - 1, filler.last)
        self._placed, word_class = filler.last, filler.entry.word_class
        symbol = self._symbols.get(word_class, "") * any(self._has_symbol[own])
        return [*marks, Constituent(symbol, word_class, words=tuple(self._words[own]))]


def _first_token(string: String) -> int:
    first = next(element.filler for element in string.elements if element.filler)
    return _first_token(first) if isinstance(first, String) else first.token


def _label(category: str) -> str:
    """What the compiler derives from a category is named after it: NP conjunct."""
    names = table("categories")
    base, _, kind = category.rpartition("_")
    label: str = names.get(category) or (f"{names[base]} {kind}" if base in names else category.replace("_", " "))
    return label
