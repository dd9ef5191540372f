"""An analysis as a tree of Sager's strings, built from an engine's derivation."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from zellig.engines.problem import Derivation
from zellig.grammar import Manifest
from zellig.ranking.lattice import Lattice, Word


@dataclass(slots=True)
class Element:
    """`filler` is None where the element is omitted or zeroed; `relation` is None for the core."""

    role: str
    filler: "String | Word | None"
    relation: str | None


@dataclass(slots=True)
class String:
    """One occurrence of a string, over the tokens after the position `start` up to `end`.

    Where `adjunct_list` is set, the element `host` is what the other elements adjoin.
    """

    name: str
    category: str
    adjunct_list: str | None
    elements: list[Element]
    core: Word
    start: int
    end: int
    broken: list[list[Any]]

    def element(self, role: str) -> Element | None:
        return next((element for element in self.elements if element.role == role), None)

    @property
    def core_filler(self) -> "String | Word":
        """The element that holds the core: the host, in an adjunct's string."""
        return next(element.filler for element in self.elements if element.filler and element.relation is None)

    def strings(self) -> Iterator["String"]:
        """This string and all within it, outermost first."""
        pending = [self]
        while pending:
            string = pending.pop()
            yield string
            pending += [e.filler for e in reversed(string.elements) if isinstance(e.filler, String)]

    def words(self) -> list[Word]:
        found = [e.filler for string in self.strings() for e in string.elements if isinstance(e.filler, Word)]
        return sorted(found, key=lambda word: word.id)


def core_of(filler: String | Word) -> Word:
    return filler if isinstance(filler, Word) else filler.core


def build_tree(derivation: Derivation, manifest: Manifest, lattice: Lattice) -> String:
    """Without recursion, since a long sentence nests deeper than Python allows."""
    order, pending = [], [derivation]
    while pending:
        node = pending.pop()
        order.append(node)
        if not isinstance(node, int):
            pending += node[3:]
    # Each entry is a row of fillers with their relations, and the violations of a string not yet finished.
    stack: list[tuple[list[tuple[String | Word, str | None]], list[list[Any]]]] = []
    for node in reversed(order):
        if isinstance(node, int):
            stack.append(([(lattice.words[node], None)], []))
            continue
        step, relation, broken = node[:3]
        row, earlier = stack.pop()
        if len(node) == 5:
            left, left_broken = stack.pop()
            if manifest.side(step) == "left":
                row = [(left[0][0], relation), *row]
            else:
                row, earlier = [*left, (row[0][0], relation)], left_broken
        broken = earlier + broken
        if shape := manifest.shape(step):
            fillers = iter(row)
            elements = []
            for marked in shape.roles:
                mark, _, role = marked.rstrip(")").rpartition("(")
                elements.append(Element(role, None, None) if mark == "omitted" else Element(role, *next(fillers)))
            core = next(core_of(filler) for filler, link in row if link is None)
            start, end = row[0][0].start, row[-1][0].end
            row, broken = (
                [(String(shape.name, shape.category, shape.adjunct_list, elements, core, start, end, broken), None)],
                [],
            )
        stack.append((row, broken))
    root = stack[0][0][0][0]
    assert isinstance(root, String)
    return root
