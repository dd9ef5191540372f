"""The best analysis of a forest that Python holds, without a solver: a page asks for one for every answer it offers."""

from zellig.engines import Derivation, Problem, Solution, swipl
from zellig.engines.forest import Edge, Forest, TieOrder
from zellig.engines.prolog import PrologEngine, problem_term


def best_by_prolog(engine: PrologEngine, forest: Forest) -> Solution:
    """The costs settle the derivation, so Prolog has only to run the transformations on it."""
    derivation = forest.derivation(_best_edges(forest))
    words = [forest.lattice.words[reading] for reading in forest.readings()]
    problem = problem_term(engine.grammar.module, Problem(forest.lattice, words, [], None, None, None, "strict", 0))
    *_, results = swipl.call_for_json(f"zellig_bridge:answer(solution({problem},{_term(derivation)}),Json)")
    return Solution(forest.cost, derivation, results)


def _best_edges(forest: Forest) -> list[Edge]:
    """In the forest's order."""
    best: dict[int, tuple[TieOrder, Edge]] = {}
    for edge in forest.edges:
        if forest.regret(edge) == 0:
            order = edge.tie_order([best[child][0] for child in forest.in_order(edge)])
            if edge.node not in best or order < best[edge.node][0]:
                best[edge.node] = order, edge
    chosen, reached = [], {forest.root}
    for edge in reversed(forest.edges):
        if edge.node in reached and edge is best[edge.node][1]:
            chosen.append(edge)
            reached.update(edge.children)
    return chosen[::-1]


def _term(derivation: Derivation) -> str:
    """Without the violations, of which the transformations know nothing."""
    if isinstance(derivation, int):
        return f"word({derivation})"
    step, relation, _, *children = derivation
    return f"step({step},{swipl.quoted(relation)},[],[{','.join(map(_term, children))}])"
