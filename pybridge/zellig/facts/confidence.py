"""The share of a sentence's probability that has a fact."""

import math
from collections import defaultdict
from collections.abc import Set

from zellig.analysis import Analysis
from zellig.engines.forest import NO_NODE, Forest
from zellig.engines.problem import Derivation
from zellig.facts.plans import Plan
from zellig.ranking.lattice import COST_SCALE

# In a short sentence, a link that no analysis has is wrong. In one this long, the grammar may be at fault.
LONG_SENTENCE = 25


class Support:
    def __init__(self, best: Analysis, forest: Forest | None) -> None:
        """With no `forest`, the best analysis is the only one."""
        self._forest, self._scores, self._heads = forest, best.context.lattice.scores, _heads_in(best)
        self._weights = [math.exp(-forest.regret(edge) / COST_SCALE) for edge in forest.edges] if forest else []
        # The links that the best analysis lacks: for each dependent, the index of an edge and the head that it gives.
        self._rivals = _rivals(forest, self._heads) if forest else {}
        self._distrust = min(1.0, (best.context.lattice.length / LONG_SENTENCE) ** 2)
        self._sums: dict[frozenset[int], float] = {}

    def share(self, plan: Plan, tokens: Set[int], subject: Set[int]) -> float:
        """An analysis has the fact if it gives the same heads to the tokens that the fact rests on, and keeps its
        other tokens together: a phrase may be attached elsewhere within the fact, but not outside it."""
        barred: set[int] = set()
        within = tokens | plan.also_on
        for dependent, links in self._rivals.items():
            if dependent in plan.rests_on:
                # Which word heads the subject is all one, where it is the clause's own.
                harmless = subject if dependent in subject and self._heads.get(dependent) in tokens else plan.also_on
            elif dependent in tokens and self._heads.get(dependent) in tokens:
                harmless = within
            else:
                continue
            barred.update(index for index, head in links if head not in harmless)
        share = self._inside(frozenset(barred)) / self._inside(frozenset()) if barred else 1.0
        return share * math.prod(self._searched(token) for token in plan.rests_on - subject)

    def _searched(self, token: int) -> float:
        """The chance that the token's true head is one of the forest's. The scorer may favour one that is not."""
        heads = {self._heads.get(token, 0), *(head for _, head in self._rivals.get(token, ()))}
        outside = max(0.0, 1 - sum(math.exp(self._scores.heads[token - 1, head]) for head in heads))
        return 1 - outside * self._distrust

    def _inside(self, barred: frozenset[int]) -> float:
        assert self._forest
        if barred not in self._sums:
            sums, weights = {NO_NODE: 1.0}, self._weights
            for index, (node, _, host, dependent, _, _, _) in enumerate(self._forest.edges):
                own = 0.0 if index in barred else weights[index] * sums[host] * sums[dependent]
                sums[node] = sums.get(node, 0.0) + own
            self._sums[barred] = sums[self._forest.root]
        return self._sums[barred]


def _rivals(forest: Forest, heads: dict[int, int]) -> dict[int, list[tuple[int, int]]]:
    rivals: dict[int, list[tuple[int, int]]] = defaultdict(list)
    cores: dict[int, int] = {}
    for index, (node, _, host, dependent, label, _, _) in enumerate(forest.edges):
        core = cores[node] = forest.lattice.words[label].token if host == NO_NODE else cores[host]
        token, head = (core, 0) if node == forest.root else (cores.get(dependent), core)
        if token and heads.get(token, 0) != head:
            rivals[token].append((index, head))
    return rivals


def _heads_in(analysis: Analysis) -> dict[int, int]:
    words, manifest = analysis.context.lattice.words, analysis.context.manifest
    heads: dict[int, int] = {}

    def core(part: Derivation) -> int:
        if isinstance(part, int):
            return words[part].token
        if len(part) == 4:
            return core(part[3])
        left, right = core(part[3]), core(part[4])
        head, dependent = (right, left) if manifest.side(part[0]) == "left" else (left, right)
        heads[dependent] = head
        return head

    core(analysis.solution.derivation)
    return heads
