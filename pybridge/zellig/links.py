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
    head: int
    dependent: int
    cost: int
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

    def label(self, relation: str, scores: list[float]) -> str:
        """The likeliest label of Universal Dependencies that the relation stands for."""
        members = self._any if relation == "any" else self._members.get(relation)
        return self._labels[max(members, key=scores.__getitem__)] if members else relation.replace("_", ":")

    def arcs(self, lattice: Lattice, arc_limit: int, relation_limit: int) -> list[Arc]:
        """The arcs that cost less than `arc_limit`, each with its relations that cost less than `relation_limit`."""
        rows, columns = np.nonzero(lattice.arc_costs < arc_limit)
        labels = np.exp(lattice.scores.relations(columns, rows + 1))
        costs = self._relation_costs(labels, columns > rows)

        listed: list[list[tuple[str, int]]] = [[] for _ in rows]
        arc_numbers, relation_numbers = np.nonzero(costs < relation_limit)
        kept = costs[arc_numbers, relation_numbers].astype(int).tolist()
        for arc, relation, cost in zip(arc_numbers.tolist(), relation_numbers.tolist(), kept, strict=True):
            listed[arc].append((self._names[relation], cost))

        arc_costs = lattice.arc_costs[rows, columns].tolist()
        return list(map(Arc, columns.tolist(), (rows + 1).tolist(), arc_costs, map(tuple, listed)))

    def _relation_costs(self, labels: NDArray[np.float32], head_follows: NDArray[np.bool_]) -> NDArray[np.float32]:
        shares = (labels @ self._membership + 1e-12) / labels.max(axis=1, keepdims=True)
        costs: NDArray[np.float32] = np.maximum(0, np.rint(-COST_SCALE * np.log(shares)))
        for column in self._trailing:
            costs[head_follows, column] = np.inf
        return costs
