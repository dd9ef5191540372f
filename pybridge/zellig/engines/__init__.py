"""What an engine is given, and what it gives back. An engine knows nothing of English or of the scores."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from zellig.lattice import Lattice, Word
from zellig.links import Arc

# A reading's number, or [step, relation, violations, *derivations]; a violation is ["violation", name, message, values].
Derivation = int | list[Any]


@dataclass(frozen=True)
class Problem:
    """One search of one sentence. `unlisted_arc` and `unlisted_relation` price what `arcs` omits; None prunes it."""

    lattice: Lattice
    words: Sequence[Word]
    arcs: Sequence[Arc]
    phrases: Sequence[int] | None  # bit `end` of phrases[start]: a linked dependent may have that span. None: any may
    unlisted_arc: int | None
    unlisted_relation: int | None
    mode: str  # strict; relaxed, where restrictions may be broken; or fragments, the grammar's fallback
    budget: int


@dataclass(frozen=True)
class Solution:
    """`results` are what the grammar's transformations derive: each term as [name, *arguments]."""

    cost: int
    derivation: Derivation
    results: list[list[Any]]


@dataclass(frozen=True)
class Outcome:
    """`status` is complete, relaxed or fragments, with the best solution; or none or over_budget, without."""

    status: str
    count: int = 0
    best: Solution | None = None


class Engine(Protocol):
    def solve(self, problem: Problem) -> Outcome: ...

    def solutions(self, problem: Problem) -> Iterator[Solution]:
        """Every solution of a problem that has one, lazily, best first."""

    def folded(self, problem: Problem, limit: int) -> list[tuple[Solution, int]]:
        """The best solutions that differ by more than a predictable ambiguity, each with the number folded into it."""
