"""The analyses that pass a user's constraints. Either engine builds the forest, and clingo chooses from it."""

import itertools
from collections.abc import Iterator, Sequence
from pathlib import Path

from zellig.engines.clingo import worker
from zellig.engines.clingo.engine import MANY, ClingoEngine, status_of
from zellig.engines.clingo.instance import term
from zellig.engines.clingo.program import CONSTANTS, encodings
from zellig.engines.engine import Engine
from zellig.engines.forest import Forest
from zellig.engines.problem import Outcome, Problem, Solution
from zellig.grammar.manifest import ROLES

# A constraint may tie any words together, so what passes is no longer packed, and has to be counted one by one.
MAX_COUNTED = 100_000
# Folding and the search for ambiguities look at so many of the best.
MAX_LISTED = 2_000


def read_constraints(engine: ClingoEngine, paths: Sequence[Path]) -> tuple[str, str]:
    """The rules in the files, and their #show statements. A mistake is a `GrammarError`."""
    own = encodings("input", "chart", "constraints", "costs", "choice", "ranking", "relaxation", "vocabulary", "output")
    steps = engine.program.steps.values()
    names = {
        "word class": [*map(term, engine.grammar.manifest.word_classes)],
        "string": {step.name.partition("(")[0] for step in steps},
        "element": {step.role for step in steps},
        "adjunct list": {step.adjunct_list for step in steps},
        "role": ROLES,
    }
    known = CONSTANTS + own + engine.program.transformations.text(())
    rules, shows = worker.run("read_constraints", Path.cwd(), list(paths), known, names)
    return rules, shows


class ConstrainedEngine(ClingoEngine):
    def __init__(self, engine: Engine, paths: Sequence[Path]) -> None:
        super().__init__(engine.grammar)
        self._engine = engine
        self._rules, _ = read_constraints(self, paths)

    def solve(self, problem: Problem) -> Outcome:
        forest = self._engine.forest(problem)
        if not forest or not (count := self._count(forest)):
            return Outcome("over_budget" if forest is None else "none")
        best = self.best(forest)
        return Outcome(status_of(problem, best), min(count, MAX_COUNTED), best, count > MAX_COUNTED)

    def solutions(self, problem: Problem) -> Iterator[Solution]:
        if forest := self._engine.forest(problem):
            yield from self.ranked(forest)

    def forest(self, problem: Problem) -> Forest | None:
        forest = self._engine.forest(problem)
        if not forest or (count := self._count(forest)) == forest.count:
            return forest
        best = itertools.islice(self._choices(forest, MANY), min(count, MAX_LISTED))
        return forest.of_derivations(edges for edges, _ in best)

    def _choice_program(self, forest: Forest) -> str:
        return super()._choice_program(forest) + self._output_program(forest) + self._rules

    def _count(self, forest: Forest) -> int:
        return int(worker.run("count", self._choice_program(forest) + "#project chosen/1.", MAX_COUNTED + 1))
