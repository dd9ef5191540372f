"""The kernels that are in every analysis of a forest, and those in some. asp/consequences.lp does the reasoning."""

from dataclasses import dataclass
from typing import Any

from zellig.analysis import Analysis
from zellig.analysis.kernels import Kernel
from zellig.analysis.kernels.decomposition import Decomposition
from zellig.analysis.kernels.results import Node, Results, node_of
from zellig.analysis.kernels.spelling import Speller
from zellig.engines.clingo.engine import ClingoEngine
from zellig.engines.forest import Forest
from zellig.engines.problem import Solution

# A verb that may or may not take each of n adjuncts has 2 ** n forms. No more than this many are listed.
MAX_FORMS = 128
# Each form takes the solver longer in a large forest, where the list will be cut in any case.
MANY_ANALYSES, FEWER_FORMS = 100_000, 32


@dataclass(frozen=True)
class Consequences:
    """The forms of one kernel share an id. `is_capped` says that one has more forms than `possible` lists."""

    certain: list[Kernel]
    possible: list[Kernel]
    is_capped: bool = False


class _Renumbered(Decomposition):
    """One analysis's kernels, under numbers that mean the same in all the analyses."""

    def __init__(self, best: Analysis, solution: Solution, numbers: dict[Node, int]) -> None:
        context = best.context
        super().__init__(Results(solution.results), Speller(solution.derivation, context.lattice, context.tokens))
        self._numbers = {node: numbers[node] for node in self._numbers if node in numbers}

    def kernel(self, node: Node) -> Kernel:
        return self._kernel(node, self._numbers[node])


def consequences_of(engine: ClingoEngine, forest: Forest, best: Analysis) -> Consequences:
    if forest.count == 1:
        return Consequences(best.kernels, best.kernels)
    limit = MAX_FORMS if forest.count <= MANY_ANALYSES else FEWER_FORMS
    cautious, brave, forms = engine.consequences(forest, limit + 1)
    witnesses = [(node_of(kernel), solution) for kernel, solutions in forms for solution in solutions[:limit]]
    results = {id(result): result for _, solution in witnesses for result in solution.results}
    numbers = Results([*best.solution.results, *results.values()]).numbers

    possible = {kernel.key: kernel for kernel in _Renumbered(best, best.solution, numbers).kernels()}
    for node, solution in witnesses:
        kernel = _Renumbered(best, solution, numbers).kernel(node)
        possible.setdefault(kernel.key, kernel)

    disputed = _disputed(cautious, brave)
    shared = Solution(best.cost, best.solution.derivation, [r for r in best.solution.results if _stays(r, disputed)])
    sure = {node_of(r[1]) for r in shared.results if r[0] == "kernel" and repr([r[1], "core"]) not in disputed}
    certain = _Renumbered(best, shared, {node: numbers[node] for node in sure}).kernels()
    return Consequences(
        sorted(certain, key=lambda kernel: kernel.id),
        sorted(possible.values(), key=lambda kernel: (kernel.id, len(kernel.tokens), kernel.tokens, str(kernel))),
        any(len(solutions) > limit for _, solutions in forms),
    )


def _disputed(cautious: list[list[Any]], brave: list[list[Any]]) -> set[str]:
    """Each [kernel, part] on which the analyses differ, or on the words of a phrase that it names."""
    settled = set(map(repr, cautious))
    phrases = {repr(fact[1]) for fact in brave if fact[0] == "holds" and repr(fact) not in settled}

    def is_disputed(says: list[Any]) -> bool:
        detail = says[3]
        return repr(says) not in settled or detail[:1] == ["phrase"] and repr(detail[2]) in phrases

    return {repr(fact[1:3]) for fact in brave if fact[0] == "says" and is_disputed(fact)}


def _stays(result: list[Any], disputed: set[str]) -> bool:
    """A certain kernel is stated without the adjuncts that only some analyses give it."""
    is_adjunct = result[0] == "argument" and result[2] == "adjunct"
    return not is_adjunct or repr([result[1], ["adjunct", result[3]]]) not in disputed
