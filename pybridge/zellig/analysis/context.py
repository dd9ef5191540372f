"""What is needed to read an engine's solutions for one sentence."""

from collections.abc import Sequence
from dataclasses import dataclass

from zellig.dictionary import Dictionary
from zellig.grammar import Manifest
from zellig.ranking.arcs import Relations
from zellig.ranking.lattice import Lattice
from zellig.text.tokens import Token


@dataclass(frozen=True)
class Context:
    tokens: Sequence[Token]
    lattice: Lattice
    manifest: Manifest
    relations: Relations
    tag_numbers: dict[str, int]
    dictionary: Dictionary
