"""The tables of a grammar's presentation.pl, indexed."""

from collections import defaultdict
from functools import lru_cache
from typing import Any

from zellig.analysis.tree import String
from zellig.grammar import Manifest
from zellig.ranking.lattice import Word


class Table:
    """Rows of a key, a condition and a value. The condition `any` always holds."""

    def __init__(self, rows: list[list[Any]]) -> None:
        self._rows: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for key, condition, value in rows:
            self._rows[key].append((condition, value))

    def knows(self, keys: tuple[str, ...]) -> bool:
        return not self._rows.keys().isdisjoint(keys)

    def find(self, keys: tuple[str, ...], facts: tuple[str, ...]) -> str | None:
        for key in keys:
            for condition, value in self._rows.get(key, ()):
                if condition == "any" or condition in facts:
                    return value
        return None


class Tables:
    def __init__(self, manifest: Manifest) -> None:
        rows = manifest.settings
        self.word_symbols = manifest.word_classes
        self.sides = manifest.adjunct_lists
        self.places = Table(rows["place"])
        self.adjoined = Table(rows["adjoined"])
        self.zeroed = Table(rows["zeroed"])
        self.labels = Table(rows["label"])
        self.symbols = Table(rows["symbol"])
        self.universal_tags = Table(rows["universal_tag"])
        self.lemmas = Table(rows["lemma"])
        self.own_lines = Table([[key, role, key] for role, key in rows["own_line"]])
        self.positions = _first_rows(rows["position"])
        self.shared_lines = _first_rows(rows["shared_line"])
        self.object_after = _first_rows(rows["object_after"])
        self.replacements = _first_rows(rows["replacement"])
        self.features = _first_rows(rows["features"])
        self.elements_since_1967 = {name for (name,) in rows["element_since_1967"]}
        self.compounds = {name for (name,) in rows["compound"]}
        self.closes_omission = {name for (name,) in rows["closes_omission"]}
        self.verb_classes = {name for (name,) in rows["verb_class"]}
        self.auxiliary_classes = {name for (name,) in rows["auxiliary_class"]}


def _first_rows(rows: list[list[Any]]) -> dict[str, str]:
    return dict(reversed(rows))


@lru_cache(maxsize=8)
def tables_of(manifest: Manifest) -> Tables:
    return Tables(manifest)


def keys_of(filler: String | Word) -> tuple[str, ...]:
    """The names by which a table may know the filler, the narrowest first."""
    if isinstance(filler, Word):
        return (filler.entry.word_class,)
    if filler.adjunct_list:
        return (filler.category,)
    return (filler.name, filler.name.partition("(")[0], filler.category)
