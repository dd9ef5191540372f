"""The best analysis of a forest that Python holds, without a solver: a page asks for one for every answer it offers."""

from zellig.engines import swipl
from zellig.engines.forest import Forest
from zellig.engines.problem import Derivation, Problem, Solution
from zellig.engines.prolog import PrologEngine, problem_term


def best_by_prolog(engine: PrologEngine, forest: Forest) -> Solution:
    """The costs settle the derivation, so Prolog has only to run the transformations on it."""
    derivation = forest.best_derivation()
    words = [forest.lattice.words[reading] for reading in forest.readings()]
    problem = problem_term(engine.module, Problem(forest.lattice, words, [], None, None, None, "strict", 0))
    *_, results = swipl.call_for_json(f"zellig_bridge:answer(solution({problem},{_term(derivation)}),Json)")
    return Solution(forest.cost, derivation, results)


def _term(derivation: Derivation) -> str:
    """Without the violations, of which the transformations know nothing."""
    if isinstance(derivation, int):
        return f"word({derivation})"
    step, relation, _, *children = derivation
    return f"step({step},{swipl.quoted(relation)},[],[{','.join(map(_term, children))}])"
