"""The Prolog engine: the chart and the packed forest, behind prolog/zellig/engine/bridge.pl."""

import itertools
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from zellig.engines import swipl
from zellig.engines.forest import Edge, Forest
from zellig.engines.problem import Marks, Outcome, Problem, Solution, Terms
from zellig.grammar import Grammar

_enumerations = itertools.count(1)
# A generator may be collected in the middle of another query, so its engine is closed before the next one.
_abandoned: list[int] = []


def problem_term(module: str, problem: Problem) -> str:
    """The problem as prolog/zellig/engine/bridge.pl reads it."""
    words = ",".join(
        f"r({w.id},{w.start},{w.end},{w.entry.word_class},{w.cost},[{','.join(w.properties)}])" for w in problem.words
    )
    boundaries = ",".join(f"{position}-{mark}" for position, mark in problem.lattice.boundaries)
    relations = ",".join(problem.arcs[0].relations.names) if problem.arcs else ""
    arcs = ",".join(
        [f'a({a.head},{a.dependent},{a.cost},"{a.relations.packed}",{a.relations.mask})' for a in problem.arcs]
    )
    unlisted = ",".join(
        "none" if cost is None else str(cost) for cost in (problem.unlisted_arc, problem.unlisted_relation)
    )
    phrases = "all" if problem.phrases is None else f"p({','.join(map(str, problem.phrases))})"
    links = f"links([{relations}],[{arcs}],{phrases},{unlisted})"
    sentence = f"sentence({problem.lattice.length},[{words}],[{boundaries}],{links})"
    return f"problem({module},{sentence},{problem.mode},{problem.budget})"


def _forest(edges: list[list[Any]], problem: Problem) -> Forest:
    return Forest((Edge._make((*edge[:-1], tuple(edge[-1]))) for edge in edges), 0, problem.lattice)


class PrologEngine:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.module = self._loaded()

    def __reduce__(self) -> tuple[Any, ...]:
        """A process that only reads a result never starts Prolog."""
        return object.__new__, (PrologEngine,), {"grammar": self.grammar}

    @cached_property
    def module(self) -> str:
        return self._loaded()

    def _loaded(self) -> str:
        swipl.call("use_module(library(zellig/engine/bridge), [])")
        module, program = self.grammar.module, swipl.quoted(self.grammar.compiled / "grammar.qlf")
        swipl.call(f"(current_module({module}) -> true ; load_files({program}, []))")
        return module

    def solve(self, problem: Problem) -> Outcome:
        status, *found = self._ask(f"best({problem_term(self.module, problem)})")
        return Outcome(status, found[0], Solution(*found[1])) if found else Outcome(status)

    def solutions(self, problem: Problem) -> Iterator[Solution]:
        key = next(_enumerations)
        self._ask(f"open({key},{problem_term(self.module, problem)})")
        try:
            while found := self._ask(f"next({key})"):
                yield Solution(*found)
        finally:
            _abandoned.append(key)

    def folded(self, problem: Problem, limit: int) -> list[tuple[Solution, int]]:
        listing = self._ask(f"folded({problem_term(self.module, problem)},{limit})")
        return [(Solution(*solution), others) for solution, others in listing]

    def forest(self, problem: Problem) -> Forest | None:
        status, edges = self._ask(f"forest({problem_term(self.module, problem)})")
        if status == "over_budget":
            return None
        return _forest(edges, problem)

    def facts(self, problem: Problem, marks: Marks) -> tuple[Terms, Forest | None]:
        pairs = ",".join(f"{token}-{mark}" for token, mark in marks)
        results, edges = self._ask(f"facts({problem_term(self.module, problem)},[{pairs}])")
        return results, _forest(edges, problem) if edges else None

    def derived(self, stage: str, problem: Problem, marks: Marks, rank: int = 0) -> Terms:
        pairs = ",".join(f"{token}-{mark}" for token, mark in marks)
        return list(self._ask(f"derived({stage},{problem_term(self.module, problem)},[{pairs}],{rank})"))

    def concluded(self, stage: str, given: Sequence[str]) -> Terms:
        return list(self._ask(f"concluded({stage},{self.module},[{','.join(given)}])"))

    def _ask(self, request: str) -> Any:
        while True:
            try:
                key = _abandoned.pop()
            except IndexError:
                return swipl.call_for_json(f"zellig_bridge:answer({request},Json)", may_be_stopped=True)
            swipl.call(f"zellig_bridge:answer(close({key}),_)")
