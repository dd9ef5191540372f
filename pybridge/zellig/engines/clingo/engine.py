"""The clingo engine: the grounder builds the packed forest, and the solver chooses analyses from it."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

from zellig.engines.clingo import worker
from zellig.engines.clingo.folding import folded
from zellig.engines.clingo.instance import forest_facts, problem_facts, spelling_facts, term
from zellig.engines.clingo.program import CONSTANTS, encodings, load_program, program_folder
from zellig.engines.forest import Edge, Forest
from zellig.engines.problem import Marks, Outcome, Problem, Solution, Terms
from zellig.grammar import Grammar
from zellig.grammar.numbers import VIOLATION_COST

# How many answer sets are asked for at once: when only the best is wanted, and when all are.
FEW, MANY = 32, 512
# The chart here also holds what the restrictions will reject, and so about this many edges for each one of Prolog's.
BUDGET_FACTOR = 3
# The facts that price links grow with the square of the length, and would fill the memory before any step is counted.
MAX_LABELS = 500_000
# An analysis as the solver gives it: its edges, in the forest's order, and its solution.
Choice = tuple[list[Edge], Solution]


class ClingoEngine:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._folder = program_folder(grammar)
        self.program = load_program(self._folder)
        # A problem is often asked about again, or relaxed, and its chart is then the same.
        self._last_chart: tuple[tuple[str, int], list[Any] | None] | None = None

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in ("_folder", "program", "_last_chart")}

    def __setstate__(self, state: dict[str, Any]) -> None:
        ClingoEngine.__init__(self, state["grammar"])
        vars(self).update(state)

    def solve(self, problem: Problem) -> Outcome:
        forest = self.forest(problem)
        if not forest:
            return Outcome("over_budget" if forest is None else "none")
        best = self.best(forest)
        return Outcome(status_of(problem, best), forest.count, best)

    def solutions(self, problem: Problem) -> Iterator[Solution]:
        if forest := self.forest(problem):
            yield from self.ranked(forest)

    def folded(self, problem: Problem, limit: int) -> list[tuple[Solution, int]]:
        forest = self.forest(problem)
        assert forest
        listing = folded(forest, self.program, limit)
        alone = (Forest(edges, forest.root, forest.lattice) for edges, _ in listing)
        return [(self.best(own), others) for own, (_, others) in zip(alone, listing, strict=True)]

    def forest(self, problem: Problem) -> Forest | None:
        labels = itertools.chain.from_iterable(arc.relations for arc in problem.arcs)
        if any(itertools.islice(labels, MAX_LABELS, None)):
            return None
        question = (problem_facts(problem), problem.budget * BUDGET_FACTOR)
        last = self._last_chart
        if last is None or last[0] != question:
            last = self._last_chart = question, worker.run("chart", self._folder, self.steps(problem), *question)
        if last[1] is None:
            return None
        edges = itertools.starmap(Edge, last[1])
        if problem.mode == "relaxed":
            return Forest(edges, 0, problem.lattice).with_fewest_violations()
        return Forest((edge for edge in edges if not edge.violations), 0, problem.lattice)

    def facts(self, problem: Problem, marks: Marks) -> tuple[Terms, Forest | None]:
        forest = self.forest(problem)
        assert forest
        return self._derived("facts", forest, marks), forest if forest.count > 1 else None

    def derived(self, stage: str, problem: Problem, marks: Marks, rank: int = 0) -> Terms:
        forest = self.forest(problem)
        assert forest
        return self._derived(stage, forest, marks, rank)

    def concluded(self, stage: str, given: Sequence[str]) -> Terms:
        text = self.program.stage(stage) + "".join(f"given({each}).\n" for each in given)
        return list(worker.run("results", stage, text))

    def _derived(self, stage: str, forest: Forest, marks: Marks, rank: int = 0) -> Terms:
        best = forest.of_derivations([next(itertools.islice(self._choices(forest, FEW), rank, None))[0]])
        written = "".join(f"property({token},{mark}).\n" for token, mark in marks)
        text = ClingoEngine._choice_program(self, best) + self.program.stage(stage) + written
        return list(worker.run("results", stage, text))

    def steps(self, problem: Problem) -> list[int]:
        """Those that might apply to the problem's words."""
        features = {term(name) for word in problem.words for name in word.properties}
        features.update(term(mark) for _, mark in problem.lattice.boundaries)
        goal = self.program.fallback if problem.mode == "fragments" else self.program.start
        return self.program.possible_steps({term(word.entry.word_class) for word in problem.words}, features, goal)

    def best(self, forest: Forest) -> Solution:
        return next(self._choices(forest, FEW))[1]

    def ranked(self, forest: Forest) -> Iterator[Solution]:
        return (solution for _, solution in self._choices(forest, MANY))

    def consequences(self, forest: Forest, limit: int) -> tuple[Any, Any, list[tuple[Any, list[Solution]]]]:
        """What the kernels say in all analyses, and in any; and for each kernel, an analysis for each of its forms."""
        text = self._choice_program(forest) + self._output_program(forest) + encodings("consequences")
        cautious, brave, forms = worker.run("consequences", text, limit)
        return cautious, brave, [(kernel, [_choice(forest, *found)[1] for found in own]) for kernel, own in forms]

    def _output_program(self, forest: Forest) -> str:
        words = [forest.lattice.words[reading] for reading in forest.readings()]
        return encodings("output") + spelling_facts(forest.lattice, words)

    def _choice_program(self, forest: Forest) -> str:
        """A program whose answer sets are the forest's analyses, each with the results of the transformations."""
        steps = {edge.step for edge in forest.edges}
        generated = self.program.shapes.text(steps) + self.program.transformations.text(steps)
        return CONSTANTS + encodings("choice", "vocabulary") + generated + forest_facts(forest)

    def _choices(self, forest: Forest, batch: int) -> Iterator[Choice]:
        """Best first, one band of costs after another. A band narrows until its answer sets fit in a batch."""
        low, width = 0, forest.widest_margin if forest.count < batch and batch > FEW else 0
        while low <= forest.widest_margin:
            band = self._band(forest, low, low + width, batch)
            if len(band) == batch and width:
                width //= 4
                continue
            yield from band
            given, limit = band, batch
            while len(given) == limit:  # more than a batch tie
                seen, limit = {repr(solution.derivation) for _, solution in given}, limit * 4
                given = self._band(forest, low, low, limit)
                yield from (choice for choice in given if repr(choice[1].derivation) not in seen)
            low += width + 1
            width = 2 * width + 8 if len(band) < batch // 8 else width

    def _band(self, forest: Forest, low: int, high: int, limit: int) -> list[Choice]:
        """At most `limit` of the analyses that cost from `low` to `high` more than the best, in order."""
        near = forest.within(high)
        text = self._choice_program(near) + encodings("ranking") + f"band({low},{high}).\n"
        choices = [_choice(near, *found) for found in worker.run("answer_sets", text, limit)]
        return sorted(choices, key=lambda choice: (choice[1].cost, near.tie_order(choice[0])))


def _choice(forest: Forest, indexes: list[int], results: list[list[Any]]) -> Choice:
    edges = [forest.edges[index] for index in indexes]
    return edges, Solution(sum(edge.cost for edge in edges), forest.derivation(edges), results)


def status_of(problem: Problem, best: Solution) -> str:
    return "fragments" if problem.mode == "fragments" else "relaxed" if best.cost >= VIOLATION_COST else "complete"
