"""What an engine is given, and what it gives back."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from zellig.ranking.arcs import Arc
    from zellig.ranking.lattice import Lattice, Word

# A reading's number, or [step, relation, violations, *derivations].
# A violation is ["violation", name, message, values].
Derivation = int | list[Any]
# What rules derive: each term as [name, *arguments].
Terms = list[list[Any]]
# Properties that tokens have only by how they are written, such as (4, "after_comma").
Marks = Sequence[tuple[int, str]]


@dataclass(frozen=True)
class Problem:
    """One search of one sentence. `unlisted_arc` and `unlisted_relation` price what `arcs` omits; None prunes it."""

    lattice: "Lattice"
    words: Sequence["Word"]
    arcs: Sequence["Arc"]
    phrases: Sequence[int] | None  # a dependent may have a span if phrases[start] has the bit `end`
    unlisted_arc: int | None
    unlisted_relation: int | None
    mode: str  # strict; relaxed, where restrictions may be broken; or fragments, the grammar's fallback
    budget: int


@dataclass(frozen=True)
class Solution:
    """`results` are what the grammar's transformations derive."""

    cost: int
    derivation: Derivation
    results: Terms


@dataclass(frozen=True)
class Outcome:
    """`status` is complete, relaxed or fragments, with the best solution; or none or over_budget, without.

    Analyses that pass a user's constraints are counted one by one, and `is_capped` where that was given up.
    """

    status: str
    count: int = 0
    best: Solution | None = None
    is_capped: bool = False


@dataclass(frozen=True)
class Found:
    """The search that a sentence ended with. It is `exhaustive` if nothing was pruned."""

    problem: Problem
    outcome: Outcome
    exhaustive: bool
