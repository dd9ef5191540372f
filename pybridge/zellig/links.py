"""The costs of links between words, from the learned scores, in the grammar's own relations."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from zellig.grammar import Manifest
from zellig.lattice import COST_SCALE, Lattice
from zellig.scorer import Scorer

# What a link or a relation costs when the scores give it next to no chance.
MAX_ARC_COST = 100
MAX_RELATION_COST = 60


@dataclass(frozen=True, slots=True)
class Arc:
    """The dependent's phrase must reach from the position `first` to the position `last`."""

    head: int
    dependent: int
    cost: int
    first: int
    last: int
    relations: tuple[tuple[str, int], ...]


class Relations:
    """The grammar's relations: each is one label of the scorer, or stands for several."""

    def __init__(self, manifest: Manifest, scorer: Scorer) -> None:
        self._labels = scorer.relations
        numbers = {label.replace(":", "_"): number for number, label in enumerate(self._labels)}
        self._members = {name: [number] for name, number in numbers.items() if name in manifest.vocabulary}
        self._members["root"] = [numbers["root"]]
        trailing = manifest.settings["trailing_relation"]
        for name, labels in manifest.settings["relation"] + trailing:
            self._members[name] = [numbers[label] for label in labels if label in numbers]
        self._names = list(self._members)
        self._membership = np.zeros((len(self._labels), len(self._names)), np.float32)
        for column, members in enumerate(self._members.values()):
            self._membership[members, column] = 1
        self._trailing = [self._names.index(name) for name, _ in trailing]
        self._any = [number for label, number in numbers.items() if label != "root"]
        self._punctuation = numbers["punct"]

    def label(self, relation: str, scores: list[float]) -> str:
        """The likeliest label of Universal Dependencies that the relation stands for."""
        members = self._any if relation == "any" else self._members.get(relation)
        return self._labels[max(members, key=scores.__getitem__)] if members else relation.replace("_", ":")

    def arcs(self, lattice: Lattice, arc_limit: int, relation_limit: int, with_reach: bool) -> list[Arc]:
        """The arcs that cost less than `arc_limit`, each with its relations that cost less than `relation_limit`."""
        heads = lattice.scores.heads
        if lattice.absorbed:
            heads = heads.copy()
            heads[:, list(lattice.absorbed)] = -np.inf
        with np.errstate(invalid="ignore"):
            regret = np.rint(COST_SCALE * (heads.max(axis=1, keepdims=True) - heads))
        regret[[token - 1 for token in lattice.absorbed]] = np.inf
        rows, columns = np.nonzero(regret < arc_limit)
        labels = np.exp(lattice.scores.relations(columns, rows + 1))
        costs = self._relation_costs(labels, columns > rows)

        listed: list[list[tuple[str, int]]] = [[] for _ in rows]
        arc_numbers, relation_numbers = np.nonzero(costs < relation_limit)
        kept = costs[arc_numbers, relation_numbers].astype(int).tolist()
        for arc, relation, cost in zip(arc_numbers.tolist(), relation_numbers.tolist(), kept, strict=True):
            listed[arc].append((self._names[relation], cost))

        pairs = list(zip(columns.tolist(), (rows + 1).tolist(), strict=True))
        is_word = (labels.argmax(axis=1) != self._punctuation).tolist()
        first, last = _reach(lattice.length, pairs, is_word if with_reach else [False] * len(pairs))
        arc_costs = regret[rows, columns].astype(int).tolist()
        return [
            Arc(head, dependent, cost, first[dependent], last[dependent], tuple(relations))
            for (head, dependent), cost, relations in zip(pairs, arc_costs, listed, strict=True)
        ]

    def _relation_costs(self, labels: NDArray[np.float32], head_follows: NDArray[np.bool_]) -> NDArray[np.float32]:
        shares = (labels @ self._membership + 1e-12) / labels.max(axis=1, keepdims=True)
        costs: NDArray[np.float32] = np.maximum(0, np.rint(-COST_SCALE * np.log(shares)))
        for column in self._trailing:
            costs[head_follows, column] = np.inf
        return costs


def _reach(length: int, pairs: list[tuple[int, int]], binding: list[bool]) -> tuple[list[int], list[int]]:
    """A word with one possible head lies within that head's phrase, so no shorter phrase need be linked."""
    only_head: dict[int, int] = {}
    for (head, dependent), binds in zip(pairs, binding, strict=True):
        only_head[dependent] = head if binds and dependent not in only_head else 0
    first, last = [token - 1 for token in range(length + 1)], list(range(length + 1))
    for token in only_head:
        head = only_head[token]
        while head and not first[head] < token <= last[head]:
            first[head], last[head] = min(first[head], token - 1), max(last[head], token)
            head = only_head.get(head, 0)
    return first, last
