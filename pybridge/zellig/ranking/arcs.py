"""The costs of links between words, from the learned scores, in the grammar's own relations."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from zellig.grammar import Manifest
from zellig.ranking.lattice import COST_SCALE, Lattice
from zellig.ranking.scorer import Scorer

# What a link or a relation costs when the scores give it next to no chance.
MAX_ARC_COST = 100
MAX_RELATION_COST = 60
# A cost is one printable character, from # on and skipping the backslash, so a row is a Prolog string as it stands.
_UNLISTED = " "
_CODES = bytes(code for code in range(ord("#"), ord("~") + 1) if code != ord("\\"))


@dataclass(slots=True)
class RelationCosts:
    """The relations that an arc may have, with their costs. They are packed, since a sentence has thousands.

    `packed` has a character for each of `names`, and `mask` the chart's bit for each one that is listed.
    """

    names: Sequence[str]
    packed: str
    mask: int

    def __iter__(self) -> Iterator[tuple[str, int]]:
        pairs = zip(self.names, self.packed, strict=True)
        return ((name, _CODES.index(ord(code))) for name, code in pairs if code != _UNLISTED)


@dataclass(slots=True)
class Arc:
    head: int
    dependent: int
    cost: int
    relations: RelationCosts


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
        self._bits = np.array([manifest.relation_bits.get(name, 0) for name in self._names], np.int64)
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

        relations = self._packed(costs, costs < relation_limit)
        arc_costs = lattice.arc_costs[rows, columns].tolist()
        return list(map(Arc, columns.tolist(), (rows + 1).tolist(), arc_costs, relations))

    def priced(self, costs: Mapping[str, int]) -> RelationCosts:
        """Just these relations, at these costs."""
        row = np.array([[costs.get(name, np.inf) for name in self._names]], np.float32)
        return self._packed(row, np.isfinite(row))[0]

    def _packed(self, costs: NDArray[np.float32], is_listed: NDArray[np.bool_]) -> list[RelationCosts]:
        codes = np.frombuffer(_CODES, np.uint8)[np.minimum(costs, len(_CODES) - 1).astype(np.intp)]
        text = np.where(is_listed, codes, np.uint8(ord(_UNLISTED))).tobytes().decode()
        masks = np.bitwise_or.reduce(is_listed * self._bits, axis=1).tolist()
        names, width = self._names, len(self._names)
        return [RelationCosts(names, text[row * width : (row + 1) * width], mask) for row, mask in enumerate(masks)]

    def _relation_costs(self, labels: NDArray[np.float32], head_follows: NDArray[np.bool_]) -> NDArray[np.float32]:
        shares = (labels @ self._membership + 1e-12) / labels.max(axis=1, keepdims=True)
        costs: NDArray[np.float32] = np.maximum(0, np.rint(-COST_SCALE * np.log(shares)))
        for column in self._trailing:
            costs[head_follows, column] = np.inf
        return costs
