"""Gives a user's own strings and words a fair hearing. The scorer has never seen them, so it would prune them.

Where one may apply, the sentence is searched with nothing pruned, and the scorer's objections to it are discounted.
If the best analysis that uses it then beats what the ordinary search found, the scores are steered towards that
analysis. docs/extending.md says this to the user.
"""

import copy
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from zellig.dictionary import Dictionary
from zellig.engines.engine import Engine
from zellig.engines.forest import NO_NODE, Edge, Forest
from zellig.engines.problem import Outcome, Problem
from zellig.grammar import Grammar, Manifest, StringShape
from zellig.grammar.numbers import READINGS_PER_TOKEN, VIOLATION_COST
from zellig.parsing.search import EVERYTHING, MIDDLE, NARROW, SHORT_SENTENCE, search
from zellig.ranking.arcs import Arc, Relations
from zellig.ranking.lattice import COST_SCALE, Lattice

# What is left of the scorer's cost still orders the places where an addition can attach.
DISCOUNT = 8
# An addition wins a near tie, since its author can make it dearer by cost/3, but not cheaper.
HEAD_START = 15
# That the very words of a word complex or a string are there is strong evidence for it.
SPELT_OUT_BONUS = 100
# What a broken restriction, or a cover by fragments, is worth against a complete analysis.
FAULT_COST = 80
FRAGMENTS_COST = 200
# How much dearer the scorer's own choice becomes where it is overruled.
OVERRULED_COST = 5
BUDGET = 300_000

# How a derivation stands to the additions: it has none, has one somewhere, or has one at its core.
PLAIN, INSIDE, AT_CORE = range(3)


@dataclass(frozen=True)
class _AddedString:
    """It can apply only where a sentence offers a member of each of its `needs`."""

    steps: range
    shape: StringShape
    needs: list[list[str]]

    @property
    def is_spelt_out(self) -> bool:
        return any(need[0].startswith("word(") for need in self.needs)


class _Choice(NamedTuple):
    cost: float
    edge: Edge | None
    parts: tuple["_Choice", ...]


class Steering:
    """Towards what `grammar` and `dictionary` have beyond English. `tags` are the scorer's."""

    def __init__(self, grammar: Grammar, dictionary: Dictionary, tags: Sequence[str]) -> None:
        self._english = Grammar(grammar.directories[:1])
        is_same = grammar.fingerprint == self._english.fingerprint
        self._strings = [] if is_same else list(_added_strings(grammar.manifest, self._english.manifest))
        self._dictionary, self._tags = dictionary, tags

    def steered(self, engine: Engine, lattice: Lattice, relations: Relations) -> tuple[Lattice, Relations]:
        """The scores with which to search: the same, unless an addition explains the sentence better."""
        strings = self._possible_strings(lattice) if self._strings else []
        readings = self._doubted_readings(lattice)
        if not strings and not readings:
            return lattice, relations
        rival = search(engine, lattice, relations).outcome
        if rival.status == "complete":
            # A single word has had its chance, but a word complex may have been read word by word.
            readings = {reading for reading in readings if lattice.words[reading].last > lattice.words[reading].token}
        modes = ["strict"] if strings or readings else []
        # A sentence may have both an added string and a slip.
        if strings and (rival.status == "fragments" or rival.best and rival.best.cost >= 2 * VIOLATION_COST):
            modes.append("relaxed")
        for mode in modes:
            problem = replace(EVERYTHING, budget=BUDGET, mode=mode).problem(lattice, relations)
            forest = _widest_forest(engine, problem, readings)
            best = _Hearing(forest, problem, strings, readings).best() if forest else None
            if forest and best and best.cost - HEAD_START <= _worth(rival):
                return _steered(forest, best, relations)
        return lattice, relations

    def _possible_strings(self, lattice: Lattice) -> list[_AddedString]:
        offered = {name for word in lattice.words.values() for name in (word.entry.word_class, *word.properties)}
        offered |= self._english_categories
        while True:
            strings = [string for string in self._strings if not any(map(offered.isdisjoint, string.needs))]
            if (made := {string.shape.category for string in strings}) <= offered:
                return strings
            offered |= made

    @cached_property
    def _english_categories(self) -> set[str]:
        return {shape.category for shape, _ in _strings_of(self._english.manifest)}

    @cached_property
    def _english_words(self) -> Dictionary:
        return Dictionary(self._english.directories)

    def _doubted_readings(self, lattice: Lattice) -> set[int]:
        """The user's word complexes, and readings in a class that the tagger does not expect."""
        likeliest = [self._tags[number] for number in lattice.scores.tags.argmax(axis=1)]
        words = lattice.words.values()
        expected = {(w.token, w.last, w.entry.word_class) for w in words if likeliest[w.token - 1] in w.entry.tags}
        doubted: set[int] = set()
        for word in words:
            if word.last > word.token or (word.token, word.last, word.entry.word_class) not in expected:
                spelling = " ".join(lattice.forms[word.token - 1 : word.last]).lower()
                added = set(self._dictionary.lookup(spelling)).difference(self._english_words.lookup(spelling))
                doubted.update(word.id for entry in added if entry.word_class == word.entry.word_class)
        return doubted


def _strings_of(manifest: Manifest) -> Iterator[tuple[StringShape, range]]:
    first = 1
    for step in range(1, len(manifest.needs) + 1):
        if shape := manifest.shape(step):
            yield shape, range(first, step + 1)
            first = step + 1


def _added_strings(manifest: Manifest, english: Manifest) -> Iterator[_AddedString]:
    """By comparison, since a new row in one of English's tables makes strings too. English's come first."""
    known = Counter(shape for shape, _ in _strings_of(english))
    for shape, steps in _strings_of(manifest):
        known[shape] -= 1
        if known[shape] < 0:
            yield _AddedString(steps, shape, [need for step in steps for need in manifest.needs[step - 1]])


def _widest_forest(engine: Engine, problem: Problem, readings: set[int]) -> Forest | None:
    """With every link, and as many of the unlikely readings as the budget allows."""
    is_small = problem.lattice.length <= SHORT_SENTENCE and problem.mode == "strict"
    for beam in (EVERYTHING if is_small else MIDDLE, NARROW):
        words = [word for word in problem.words if word.tag_cost < beam.tag_limit or word.id in readings]
        if (forest := engine.forest(replace(problem, words=words))) is not None:
            return forest
    return None


def _weighed(cost: int) -> int:
    faults, rest = divmod(cost, VIOLATION_COST)
    return rest + FAULT_COST * faults


def _worth(rival: Outcome) -> int:
    if rival.best is None or rival.status == "fragments":
        return FRAGMENTS_COST + (rival.best.cost if rival.best else 0)
    return _weighed(rival.best.cost)


def _link_of(edge: Edge, forest: Forest) -> tuple[int, int] | None:
    """The tokens of the head and of the dependent."""
    if edge.node == forest.root:
        return 0, forest.places[edge.host].core // READINGS_PER_TOKEN
    if edge.dependent == NO_NODE or edge.label == "punct":
        return None
    head, dependent = (forest.places[node].core // READINGS_PER_TOKEN for node in edge.children)
    return head, dependent


class _Hearing:
    """Discounts each added reading, each word and link of an added string, and each link at the core of either."""

    def __init__(self, forest: Forest, problem: Problem, strings: list[_AddedString], readings: set[int]) -> None:
        self._forest, self._problem, self._readings = forest, problem, readings
        self._standing = {step: INSIDE if s.shape.adjunct_list else AT_CORE for s in strings for step in s.steps}
        self._spelt_out = {string.steps[-1] for string in strings if string.is_spelt_out}
        self._arcs = {(arc.head, arc.dependent): arc for arc in problem.arcs}

    def best(self) -> _Choice | None:
        """The best derivation that has an addition."""
        choices: dict[int, dict[int, _Choice]] = {NO_NODE: {PLAIN: _Choice(0, None, ())}}
        for edge in self._forest.edges:
            own = choices.setdefault(edge.node, {})
            is_added_word = edge.host == NO_NODE and edge.label in self._readings
            added = AT_CORE if is_added_word else self._standing.get(edge.step, PLAIN)
            is_complex = is_added_word and (word := self._forest.lattice.words[edge.label]).last > word.token
            bonus = SPELT_OUT_BONUS if is_complex or edge.step in self._spelt_out else 0
            for host_standing, host in choices[edge.host].items():
                for dependent_standing, dependent in choices[edge.dependent].items():
                    cost: float = _weighed(edge.cost) - bonus + host.cost + dependent.cost
                    if added or AT_CORE in (host_standing, dependent_standing):
                        cost -= self._discount(edge)
                    if edge.step in self._standing:
                        cost -= sum(map(self._discount, self._plain_words(host, dependent)))
                    standing = max(added, host_standing, min(dependent_standing, INSIDE))
                    if standing not in own or cost < own[standing].cost:
                        own[standing] = _Choice(cost, edge, (host, dependent))
        found = (choice for standing, choice in choices[self._forest.root].items() if standing != PLAIN)
        return min(found, key=lambda choice: choice.cost, default=None)

    def _plain_words(self, *parts: _Choice) -> list[Edge]:
        edges = (part.edge for part in parts if part.edge and part.edge.host == NO_NODE)
        return [edge for edge in edges if edge.label not in self._readings]

    def _discount(self, edge: Edge) -> float:
        return self._scorer_cost(edge) * (1 - 1 / DISCOUNT)

    def _scorer_cost(self, edge: Edge) -> int:
        """The edge's cost without what the grammar adds by cost/3."""
        if edge.host == NO_NODE:
            return self._forest.lattice.words[edge.label].tag_cost
        if (link := _link_of(edge, self._forest)) is None:
            return 0
        arc = self._arcs.get(link)
        arc_cost = arc.cost if arc else (self._problem.unlisted_arc or 0) + abs(link[0] - link[1])
        relation_cost = dict(arc.relations if arc else ()).get(edge.label, self._problem.unlisted_relation or 0)
        return min(edge.cost % VIOLATION_COST, arc_cost + relation_cost)


def _steered(forest: Forest, best: _Choice, relations: Relations) -> tuple[Lattice, Relations]:
    """Make every reading and link of the derivation the likeliest of its kind."""
    lattice, links, pending = forest.lattice, {}, [best]
    words, scores = dict(lattice.words), copy.copy(lattice.scores)
    scores.heads = scores.heads.copy()
    while pending:
        _, edge, parts = pending.pop()
        pending += parts
        if edge and edge.host == NO_NODE and (chosen := words[edge.label]).tag_cost:
            for word in (word for word in lattice.words.values() if word.token == chosen.token):
                cost = min(word.tag_cost + OVERRULED_COST, EVERYTHING.tag_limit - 1)
                words[word.id] = replace(word, tag_cost=0 if word.id == chosen.id else cost)
        elif edge and (link := _link_of(edge, forest)):
            head, dependent = link
            links[link] = "root" if head == 0 else edge.label
            if lattice.arc_costs[dependent - 1, head]:
                scores.heads[dependent - 1, head] = scores.heads[dependent - 1].max() + OVERRULED_COST / COST_SCALE
    return replace(lattice, words=words, scores=scores), _SteeredRelations(relations, links)


class _SteeredRelations(Relations):
    def __init__(self, relations: Relations, links: dict[tuple[int, int], str]) -> None:
        vars(self).update(vars(relations))
        self._links = links

    def arcs(self, lattice: Lattice, arc_limit: int, relation_limit: int) -> list[Arc]:
        return list(map(self._steered_arc, super().arcs(lattice, arc_limit, relation_limit)))

    def _steered_arc(self, arc: Arc) -> Arc:
        chosen = self._links.get((arc.head, arc.dependent))
        if chosen is None or (chosen, 0) in arc.relations:
            return arc
        others = {name: cost + OVERRULED_COST for name, cost in arc.relations}
        return replace(arc, relations=self.priced(others | {chosen: 0}))
