"""What the edges of a packed forest settle.

Every analysis settles two decisions for each token: what word it is, and what it is attached to. Each edge settles some
of these. So an answer is a set of edges, and to choose it is to drop the edges that settle the decision otherwise.
"""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from zellig.engines.forest import NO_NODE, Edge, Forest
from zellig.grammar.numbers import READINGS_PER_TOKEN
from zellig.grammar.wording import Wording
from zellig.ranking.lattice import COST_SCALE


class Decision(NamedTuple):
    kind: str  # attachment or word
    token: int


class WordValue(NamedTuple):
    """For each token of a word complex, `first` and `last` are those of the whole."""

    first: int
    last: int
    word_class: str
    lemma: str
    forms: tuple[str, ...]


class Attachment(NamedTuple):
    """`head` is 0 for the root. `scope` is the first token of what the phrase is attached to, where that matters."""

    head: int
    function: str | None
    scope: int


Value = WordValue | Attachment
# Each value of one decision, likeliest first, with the margin of its best analysis and the edge that settles it there.
Rivals = dict[Value, tuple[int, Edge]]
_NOTHING: dict[Decision, Value] = {}


class Decisions:
    def __init__(self, forest: Forest, wording: Wording) -> None:
        self.forest = forest
        self._wording = wording
        words = [forest.lattice.words[reading] for reading in forest.readings()]
        self.shared_freely = {word.token for word in words if word.entry.word_class in wording.shared_freely}
        self.shared_freely.update(forest.lattice.absorbed)
        self._settled = {
            _identity(edge): dict(self._settles(edge)) if _decides(edge, forest) else _NOTHING for edge in forest.edges
        }

    @cached_property
    def contested(self) -> dict[Decision, Rivals]:
        likeliest: dict[Decision, Rivals] = defaultdict(dict)
        for margin, edge in self._ranked:
            for decision, value in self._settled[_identity(edge)].items():
                likeliest[decision].setdefault(value, (margin, edge))
        return {decision: rivals for decision, rivals in likeliest.items() if len(rivals) > 1}

    @cached_property
    def probabilities(self) -> dict[tuple[Decision, Value], float]:
        """The share of the forest's probability that gives a decision each value. An analysis settles each once."""
        forest = self.forest
        weights = [math.exp(-forest.regret(edge) / COST_SCALE) for edge in forest.edges]
        inside: dict[int, float] = defaultdict(float, {NO_NODE: 1.0})
        for edge, weight in zip(forest.edges, weights, strict=True):
            inside[edge.node] += weight * inside[edge.host] * inside[edge.dependent]
        shares: dict[int, float] = defaultdict(float, {forest.root: 1.0})
        found: dict[tuple[Decision, Value], float] = defaultdict(float)
        for edge, weight in zip(reversed(forest.edges), reversed(weights), strict=True):
            share = shares[edge.node] * weight * inside[edge.host] * inside[edge.dependent] / inside[edge.node]
            shares[edge.host] += share
            shares[edge.dependent] += share
            for settled in self._settled[_identity(edge)].items():
                found[settled] += share
        return found

    def where(self, decision: Decision, value: Value) -> Forest:
        """Empty if no analysis gives the decision this value."""
        return self.forest.where(lambda edge: self._settled[_identity(edge)].get(decision, value) == value)

    def given(self, decision: Decision, value: Value) -> tuple[int, set[Decision]]:
        """How many analyses give a contested decision this value, and the decisions on which they still differ."""
        bits = self._bits
        others = sum(bits[decision].values()) - bits[decision][value]
        # For each node, its number of derivations and the bits of all the values in them.
        counts, values = {NO_NODE: 1}, {NO_NODE: 0}
        for node, host, dependent, own in self._outline:
            if not own & others and host in counts and dependent in counts:
                counts[node] = counts.get(node, 0) + counts[host] * counts[dependent]
                values[node] = values.get(node, 0) | own | values[host] | values[dependent]
        left = values[self.forest.root]
        return counts[self.forest.root], {d for d, own in bits.items() if (left & sum(own.values())).bit_count() > 1}

    @cached_property
    def _bits(self) -> dict[Decision, dict[Value, int]]:
        numbers = itertools.count()
        return {decision: {value: 1 << next(numbers) for value in own} for decision, own in self.contested.items()}

    @cached_property
    def _outline(self) -> list[tuple[int, int, int, int]]:
        """Each edge's node, its children and the bits of its values, without the parts that hold no choice."""
        ways = Counter(edge.node for edge in self.forest.edges)
        outline, plain = [], {NO_NODE}
        for edge in self.forest.edges:
            own = sum(self._bits[d][value] for d, value in self._settled[_identity(edge)].items() if d in self._bits)
            host, dependent = (NO_NODE if child in plain else child for child in (edge.host, edge.dependent))
            if own or ways[edge.node] > 1 or host != NO_NODE or dependent != NO_NODE:
                outline.append((edge.node, host, dependent, own))
            else:
                plain.add(edge.node)
        return outline

    def without_relabellings(self) -> Forest:
        """Whether 'March' is a name or a noun is nothing to a writer, so long as the words go together alike.

        A class or a function stays only if it is in the best analysis for some answer that does matter.
        """
        around: dict[int, Edge] = {}
        for _, edge in self._ranked:
            for child in edge.children:
                around.setdefault(child, edge)
        gists: set[Hashable] = set()
        kept: set[tuple[Decision, Value]] = set()
        for edge in [self.forest.best_ways[self.forest.root], *(edge for _, edge in self._ranked)]:
            own = self._settled[_identity(edge)].items()
            if not kept.issuperset(own) and not gists.issuperset(map(self._gist, own)):
                through = self._best_through(edge, around)
                new = {pair for other in through for pair in self._settled[_identity(other)].items()} - kept
                kept |= new
                gists.update(map(self._gist, new))
        return self.forest.where(lambda edge: kept.issuperset(self._settled[_identity(edge)].items()))

    def conjuncts(self, node: int) -> list[range]:
        """The tokens of the node's core word and, in its best derivation, of each word that is conjoined to that."""
        found, pending = [], [node]
        while pending:
            edge = self.forest.best_ways[pending.pop()]
            if edge.host == NO_NODE:
                word = self.forest.lattice.words[edge.label]
                found.append(range(word.token, word.last + 1))
            else:
                pending += [edge.dependent, edge.host] if edge.label in self._wording.scope_relations else [edge.host]
        return found

    def may_depend(self, token: int, node: int) -> bool:
        """Whether a phrase with this token is ever attached to the node's core, from outside the node."""
        places, inner = self.forest.places, self.forest.places[node]
        pairs = ((places[e.host], places[e.dependent]) for e in self.forest.edges if e.dependent != NO_NODE)
        return any(
            host.core == inner.core and host.end >= inner.end and dependent.start < token <= dependent.end
            for host, dependent in pairs
        )

    def token(self, node: int) -> int:
        return self.forest.places[node].core // READINGS_PER_TOKEN

    @cached_property
    def _ranked(self) -> list[tuple[int, Edge]]:
        """The edges with their margins, in an order that is the same on both engines."""
        places = self.forest.places

        def order(pair: tuple[int, Edge]) -> tuple[Any, ...]:
            margin, edge = pair
            return margin, edge.step, places[edge.node], [places[child] for child in edge.children]

        return sorted(zip(self.forest.margins, self.forest.edges, strict=True), key=order)

    def _best_through(self, edge: Edge, around: dict[int, Edge]) -> Iterator[Edge]:
        """The edges of the best derivation that has this one. `around` gives the likeliest edge above each node."""
        beside = [*edge.children]
        yield edge
        while edge.node != self.forest.root:
            node, edge = edge.node, around[edge.node]
            beside += [child for child in edge.children if child != node]
            yield edge
        while beside:
            yield (edge := self.forest.best_ways[beside.pop()])
            beside += edge.children

    def _gist(self, settled: tuple[Decision, Value]) -> Hashable:
        """What of a value changes the meaning: the head, or which word it is of the likeliest class."""
        decision, value = settled
        if isinstance(value, Attachment):
            return decision, value.head, value.scope, value.function in self._wording.always_asked and value.function
        likeliest = next(iter(self.contested.get(decision, [value])))
        return decision, value[:3] == likeliest[:3] and value != likeliest and value

    def _settles(self, edge: Edge) -> Iterator[tuple[Decision, Value]]:
        if edge.host == NO_NODE:
            word = self.forest.lattice.words[edge.label]
            glosses = self._wording.glosses
            forms = tuple(glosses[name] for name in word.entry.properties if "(" in name and name in glosses)
            value = WordValue(word.token, word.last, word.entry.word_class, word.entry.lemma, forms)
            for token in range(word.token, word.last + 1):
                yield Decision("word", token), value
                if token > word.token:
                    yield Decision("attachment", token), value
        elif edge.node == self.forest.root:
            yield Decision("attachment", self.token(edge.host)), Attachment(0, None, 0)
        elif edge.dependent != NO_NODE:
            head = scope = self.token(edge.host)
            if edge.label in self._wording.scope_relations:
                before = range(self.forest.places[edge.host].start + 1, head)
                scope = next((token for token in before if token not in self.shared_freely), head)
            function = self._wording.function(edge.step, edge.label)
            yield Decision("attachment", self.token(edge.dependent)), Attachment(head, function, scope)


def _decides(edge: Edge, forest: Forest) -> bool:
    """Most edges only give a phrase another name."""
    return edge.host == NO_NODE or edge.dependent != NO_NODE or edge.node == forest.root


def _identity(edge: Edge) -> tuple[Any, ...]:
    return edge[:5]
