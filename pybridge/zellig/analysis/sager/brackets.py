"""An analysis in the brackets of Sager 1960, II.1."""

import itertools
from collections.abc import Iterator, Sequence

from zellig.analysis.sager.groups import Gap, Group, Item, grouped
from zellig.analysis.sager.names import symbols_of
from zellig.analysis.sager.tables import Tables
from zellig.analysis.tree import Element, String
from zellig.ranking.lattice import Word
from zellig.text.tokens import Token


def brackets_of(tree: String, tokens: Sequence[Token], tables: Tables) -> str:
    writer = _Writer(tokens, tables)
    return " ".join(writer.center(item) for item in grouped(tree, tables).items)


class _Writer:
    def __init__(self, tokens: Sequence[Token], tables: Tables) -> None:
        self._forms = [" ".join(token.form.split()) for token in tokens]
        self._tables = tables

    def center(self, item: Item) -> str:
        if isinstance(item, Group) and item.kind == "clause":
            return self._bracketed("⟨", item.elements, item.items, "⟩")
        return self._text([item])

    def _text(self, items: Sequence[Item]) -> str:
        parts: list[str] = []
        for is_compound, neighbours in itertools.groupby(items, self._is_compound):
            run = list(neighbours)
            parts += [self._compound(run)] if is_compound else map(self._part, run)
        return " ".join(filter(None, parts))

    def _is_compound(self, item: Item) -> bool:
        return isinstance(item, Group) and item.rule in self._tables.compounds

    def _compound(self, nouns: list[Item]) -> str:
        """The nouns before the last of a compound share one pair of brackets, however they nest (II.1)."""
        first = nouns[0]
        assert isinstance(first, Group)
        return self._bracketed(f"{first.place}(", first.elements, list(self._opened(nouns)), ")")

    def _opened(self, items: Sequence[Item]) -> Iterator[Item]:
        for item in items:
            yield from self._opened(item.items) if isinstance(item, Group) and self._is_compound(item) else [item]

    def _part(self, item: Item) -> str:
        if isinstance(item, Word):
            return " ".join(self._forms[item.start : item.end])
        if isinstance(item, Gap):
            return ""
        if item.kind == "adjunct":
            return self._adjunct(item)
        if item.kind == "object":
            return self._bracketed("{", item.elements, item.items, "}")
        if item.kind == "replacement":
            replacing = item.elements[0].filler
            assert isinstance(replacing, String)
            return self._bracketed(f"{item.place}[", replacing.elements, item.items, "]")
        return self._text(item.items)

    def _adjunct(self, adjunct: Group) -> str:
        """Conjoined adjuncts have a pair of brackets each (III.5)."""
        opening, items = f"{adjunct.place}(", list(adjunct.items)
        filler = adjunct.elements[-1].filler
        if not isinstance(filler, String) or not any(element.relation == "conj" for element in filler.elements):
            return self._bracketed(opening, adjunct.elements, items, ")")
        later: list[str] = []
        # From the right, since what the first conjunct holds is of no known length.
        while isinstance(last := items[-1], Group) and last.kind == "conjunct" and last.category == filler.category:
            items.pop()
            later.append(self._bracketed(opening, last.elements, last.items, ")"))
            if last.conjunction:
                later.append(self._part(items.pop()))
        return " ".join([self._bracketed(opening, adjunct.elements, items, ")"), *reversed(later)])

    def _bracketed(self, opening: str, elements: Sequence[Element], items: Sequence[Item], closing: str) -> str:
        text = self._text(items)
        return text and f"{opening}{symbols_of(elements, self._tables)}; {text}{closing}"
