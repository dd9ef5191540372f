"""What each engine can do."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from zellig.engines.forest import Forest
from zellig.engines.problem import Marks, Outcome, Problem, Solution, Terms
from zellig.grammar import Grammar


class Engine(Protocol):
    grammar: Grammar

    def solve(self, problem: Problem) -> Outcome: ...

    def solutions(self, problem: Problem) -> Iterator[Solution]:
        """Every solution of a problem that has one, lazily, best first."""

    def folded(self, problem: Problem, limit: int) -> list[tuple[Solution, int]]:
        """The best solutions that differ by more than a predictable ambiguity, each with the number folded into it."""

    def facts(self, problem: Problem, marks: Marks) -> tuple[Terms, Forest | None]:
        """What the rules for facts derive from the best solution, and the forest, unless that holds no rival."""

    def derived(self, stage: str, problem: Problem, marks: Marks, rank: int = 0) -> Terms:
        """What the rules in the grammar's folder `stage` derive from one of the `solutions`: by default, the best."""

    def concluded(self, stage: str, given: Sequence[str]) -> Terms:
        """The same for a stage that reads no analysis, but ground terms of plain names and numbers."""

    def forest(self, problem: Problem) -> Forest | None:
        """All the solutions, packed; None where that is over the budget."""
