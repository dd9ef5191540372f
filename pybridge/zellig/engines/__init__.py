"""What an engine is given, and what it gives back. An engine knows nothing of English or of the scores."""

import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Protocol

if TYPE_CHECKING:
    from zellig.engines.forest import Forest
    from zellig.grammar import Grammar
    from zellig.lattice import Lattice, Word
    from zellig.links import Arc

# One violation outweighs every other cost of a sentence.
VIOLATION_COST = 1_000_000

# A reading's number, or [step, relation, violations, *derivations].
# A violation is ["violation", name, message, values].
Derivation = int | list[Any]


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
    """`results` are what the grammar's transformations derive: each term as [name, *arguments]."""

    cost: int
    derivation: Derivation
    results: list[list[Any]]


@dataclass(frozen=True)
class Outcome:
    """`status` is complete, relaxed or fragments, with the best solution; or none or over_budget, without.

    Analyses that pass a user's constraints are counted one by one, and `is_capped` where that was given up.
    """

    status: str
    count: int = 0
    best: Solution | None = None
    is_capped: bool = False


class Engine(Protocol):
    grammar: "Grammar"

    def solve(self, problem: Problem) -> Outcome: ...

    def solutions(self, problem: Problem) -> Iterator[Solution]:
        """Every solution of a problem that has one, lazily, best first."""

    def folded(self, problem: Problem, limit: int) -> list[tuple[Solution, int]]:
        """The best solutions that differ by more than a predictable ambiguity, each with the number folded into it."""

    def forest(self, problem: Problem) -> "Forest | None":
        """All the solutions, packed; None where that is over the budget."""


def has_prolog() -> bool:
    return shutil.which("swipl") is not None


def engine_named(name: str | None, grammar: "Grammar") -> Engine:
    """Given None, the Prolog engine where SWI-Prolog is installed, and else clingo."""
    if name == "prolog" or name is None and has_prolog():
        from zellig.engines.prolog import PrologEngine

        return PrologEngine(grammar)
    from zellig.engines.clingo.engine import ClingoEngine

    return ClingoEngine(grammar)
