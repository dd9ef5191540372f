"""Folding the permanent predictable ambiguities on a `Forest`. prolog/zellig/engine/folding.pl explains the method."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from zellig.engines.clingo.program import Program
from zellig.engines.forest import NO_NODE, Edge, Forest, TieOrder


class _Choice(NamedTuple):
    """A derivation of one node. `signature` has a bit for the key of each of its edges."""

    cost: int
    order: TieOrder
    signature: int
    edge: int
    parts: tuple["_Choice", ...]

    def indexes(self) -> Iterator[int]:
        pending = [self]
        while pending:
            choice = pending.pop()
            yield choice.edge
            pending += choice.parts


def folded(forest: Forest, program: Program, limit: int) -> list[tuple[list[Edge], int]]:
    """The edges of the `limit` best derivations that do not fold together, each with the number folded into it."""
    numbers: dict[Hashable, int] = {}
    keys = [numbers.setdefault(_key(edge, forest, program), len(numbers)) for edge in forest.edges]
    candidates: dict[int, list[_Choice]] = defaultdict(list)
    best: dict[int, list[_Choice]] = {}

    def best_of(node: int) -> list[_Choice]:
        if node not in best:
            distinct: dict[int, _Choice] = {}
            for choice in sorted(candidates.pop(node), key=lambda choice: (choice.cost, choice.order)):
                distinct.setdefault(choice.signature, choice)
            best[node] = list(distinct.values())[:limit]
        return best[node]

    for index, edge in enumerate(forest.edges):
        for parts in _combinations([best_of(child) for child in forest.in_order(edge)], limit):
            signature = 1 << keys[index]
            for part in parts:
                signature |= part.signature
            cost, order = edge.cost + sum(part.cost for part in parts), edge.tie_order([part.order for part in parts])
            candidates[edge.node].append(_Choice(cost, order, signature, index, parts))

    listing = []
    for choice in best_of(forest.root):
        alike = (edge for edge, key in zip(forest.edges, keys, strict=True) if choice.signature >> key & 1)
        others = Forest(alike, forest.root, forest.lattice).count - 1
        listing.append(([forest.edges[index] for index in sorted(choice.indexes())], others))
    return listing


def _key(edge: Edge, forest: Forest, program: Program) -> Hashable:
    """All that tells the edge from others, except which host takes a predictable adjunct."""
    if edge.host == NO_NODE or edge.node == forest.root:
        return (edge.label,)
    dependent = forest.places[edge.dependent].core if edge.dependent != NO_NODE else None
    step = program.steps[edge.step]
    if step.adjunct_list in program.predictable:
        return ("floats", dependent)
    place = forest.places[edge.node]
    return (step.name, step.role, place.start, place.core, dependent)


def _combinations(lists: list[list[_Choice]], limit: int) -> list[tuple[_Choice, ...]]:
    """The i-th left choice with the j-th right one has i * j - 1 better pairs."""
    if len(lists) < 2:
        return [(choice,) for choice in lists[0]] if lists else [()]
    return [(left, right) for rank, left in enumerate(lists[0], 1) for right in lists[1][: limit // rank]]
