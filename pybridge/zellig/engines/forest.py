"""A packed forest from either engine: its exact count, its best costs, and the parts of it that pass a test."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from zellig.engines.problem import Derivation
from zellig.grammar.numbers import VIOLATION_COST
from zellig.ranking.lattice import Lattice

NO_NODE = -1
TieOrder = tuple[Any, ...]


class Edge(NamedTuple):
    """One way to make `node`. `label` is the relation of the dependent, or the reading of a word, which has no host."""

    node: int
    step: int
    host: int
    dependent: int
    label: Any
    cost: int
    violations: tuple[list[Any], ...] = ()

    @property
    def children(self) -> tuple[int, ...]:
        return (
            () if self.host == NO_NODE else (self.host,) if self.dependent == NO_NODE else (self.host, self.dependent)
        )

    def tie_order(self, parts: Sequence[TieOrder]) -> TieOrder:
        """As in prolog/zellig/engine/forest.pl, so that both engines call the same analysis the best."""
        return (len(parts), self.step, self.label, *parts)


class Place(NamedTuple):
    """A node's span, in positions, and its core reading."""

    start: int
    end: int
    core: int


class Forest:
    """`edges` come after all those of their children, and end with those of `root`.

    Edges that are in no whole derivation are dropped, so a forest without a derivation is empty, and false.
    """

    def __init__(self, edges: Iterable[Edge], root: int, lattice: Lattice) -> None:
        self.root = root
        self.lattice = lattice
        counts, best = {NO_NODE: 1}, {NO_NODE: 0}
        self._best = best
        whole = []
        for edge in edges:
            node, _, host, dependent, _, cost, _ = edge
            if host in counts and dependent in counts:
                whole.append(edge)
                counts[node] = counts.get(node, 0) + counts[host] * counts[dependent]
                cost += best[host] + best[dependent]
                if node not in best or cost < best[node]:
                    best[node] = cost
        reached = {root}
        self.edges: list[Edge] = []
        for edge in reversed(whole):
            if edge.node in reached:
                self.edges.append(edge)
                reached.add(edge.host)
                reached.add(edge.dependent)
        self.edges.reverse()
        self.count = counts.get(root, 0)

    def __bool__(self) -> bool:
        return self.count > 0

    @property
    def cost(self) -> int:
        """That of the best derivation."""
        return self._best[self.root]

    def _best_with(self, edge: Edge) -> int:
        return edge.cost + self._best[edge.host] + self._best[edge.dependent]

    def regret(self, edge: Edge) -> int:
        """What the edge costs beyond its node's best. A derivation costs the best's cost plus its edges' regrets."""
        return self._best_with(edge) - self._best[edge.node]

    @cached_property
    def margins(self) -> list[int]:
        """For each edge, how much more than the best derivation the best one through it costs."""
        outside, best, margins = {self.root: 0}, self._best, []
        for node, _, host, dependent, _, cost, _ in reversed(self.edges):
            margin = outside[node] + cost + best[host] + best[dependent] - best[node]
            margins.append(margin)
            for child in (host, dependent):
                if child not in outside or margin < outside[child]:
                    outside[child] = margin
        return margins[::-1]

    @cached_property
    def widest_margin(self) -> int:
        """How much more than the best derivation the worst one costs."""
        worst = {NO_NODE: 0}
        for edge in self.edges:
            regret = self.regret(edge) + worst[edge.host] + worst[edge.dependent]
            worst[edge.node] = max(regret, worst.get(edge.node, 0))
        return worst[self.root]

    @cached_property
    def places(self) -> dict[int, Place]:
        places: dict[int, Place] = {}
        for edge in self.edges:
            if edge.host == NO_NODE:
                word = self.lattice.words[edge.label]
                places[edge.node] = Place(word.start, word.end, word.id)
            elif edge.node not in places:
                host = places[edge.host]
                other = places.get(edge.dependent, host)
                places[edge.node] = Place(min(host.start, other.start), max(host.end, other.end), host.core)
        return places

    @cached_property
    def best_ways(self) -> dict[int, Edge]:
        """The last edge of each node's best derivation."""
        best: dict[int, tuple[TieOrder, Edge]] = {}
        for edge in self.edges:
            if self.regret(edge) == 0:
                order = edge.tie_order([best[child][0] for child in self.in_order(edge)])
                if edge.node not in best or order < best[edge.node][0]:
                    best[edge.node] = order, edge
        return {node: edge for node, (_, edge) in best.items()}

    def where(self, keeps: Callable[[Edge], bool]) -> "Forest":
        return Forest(filter(keeps, self.edges), self.root, self.lattice)

    def within(self, margin: int) -> "Forest":
        """The edges of the derivations that cost at most `margin` more than the best."""
        kept = (edge for edge, own in zip(self.edges, self.margins, strict=True) if own <= margin)
        return Forest(kept, self.root, self.lattice)

    def with_fewest_violations(self) -> "Forest":
        return self.where(
            lambda edge: self._best_with(edge) // VIOLATION_COST == self._best[edge.node] // VIOLATION_COST
        )

    def in_order(self, edge: Edge) -> list[int]:
        """The edge's children, from left to right."""
        return sorted(edge.children, key=self.places.__getitem__)

    def derivation(self, chosen: Iterable[Edge]) -> Derivation:
        """The derivation that has these edges, which are in the forest's order."""
        made: dict[int, Derivation] = {}
        for edge in chosen:
            if edge.host == NO_NODE:
                made[edge.node] = edge.label
            elif edge.node == self.root:
                made[edge.node] = made[edge.host]
            else:
                made[edge.node] = [edge.step, edge.label, [*edge.violations], *(made[c] for c in self.in_order(edge))]
        return made[self.root]

    def best_derivation(self) -> Derivation:
        chosen, reached = [], {self.root}
        for edge in reversed(self.edges):
            if edge.node in reached and edge is self.best_ways[edge.node]:
                chosen.append(edge)
                reached.update(edge.children)
        return self.derivation(reversed(chosen))

    def tie_order(self, chosen: Iterable[Edge]) -> TieOrder:
        """What orders a derivation among those of equal cost."""
        made: dict[int, TieOrder] = {}
        for edge in chosen:
            made[edge.node] = edge.tie_order([made[child] for child in self.in_order(edge)])
        return made[self.root]

    def of_derivations(self, derivations: Iterable[Sequence[Edge]]) -> "Forest":
        """A forest of just these derivations. Only the root has a choice, and equal parts are shared."""
        numbers: dict[tuple[Any, ...], int] = {}
        edges, roots = [], []
        for chosen in derivations:
            renamed = {NO_NODE: NO_NODE}
            for edge in chosen:
                copy = edge._replace(host=renamed[edge.host], dependent=renamed[edge.dependent])
                key = (copy.node, copy.step, copy.host, copy.dependent, copy.label)
                if edge.node == self.root:
                    roots.append(copy._replace(node=0))
                elif key not in numbers:
                    numbers[key] = len(numbers) + 1
                    edges.append(copy._replace(node=numbers[key]))
                renamed[edge.node] = numbers.get(key, 0)
        return Forest(edges + roots, 0, self.lattice)

    def readings(self) -> Iterator[int]:
        return (edge.label for edge in self.edges if edge.host == NO_NODE)
