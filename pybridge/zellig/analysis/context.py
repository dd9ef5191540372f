"""What is needed to read an engine's solutions for one sentence."""

import copyreg
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from zellig.dictionary import Dictionary
from zellig.grammar import Grammar, Manifest
from zellig.ranking.arcs import Relations
from zellig.ranking.lattice import Lattice
from zellig.ranking.scorer import Scores
from zellig.text.tokens import Token


@dataclass(frozen=True)
class Context:
    tokens: Sequence[Token]
    lattice: Lattice
    grammar: Grammar
    relations: Relations
    tag_numbers: dict[str, int]
    dictionary: Dictionary

    @property
    def manifest(self) -> Manifest:
        return self.grammar.manifest

    def __getstate__(self) -> tuple[dict[str, Any], int]:
        return vars(self), sys.getrecursionlimit()

    def __setstate__(self, state: tuple[dict[str, Any], int]) -> None:
        """A tree is read recursively, so its reader needs the limit that its analyzer set."""
        fields, recursion_limit = state
        vars(self).update(fields)
        sys.setrecursionlimit(max(sys.getrecursionlimit(), recursion_limit))


def _without_the_network(scores: Scores) -> tuple[Any, ...]:
    """A sentence's scores go on using only the weights that label an arc."""
    weights = {name: array for name, array in scores._weights.items() if name.startswith("relation")}
    return object.__new__, (Scores,), vars(scores) | {"_weights": weights}


copyreg.pickle(Scores, _without_the_network)
