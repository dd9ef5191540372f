"""The order in which a sentence is searched: the likeliest readings and links first, then wider, then relaxed."""

import math
from dataclasses import dataclass, replace

from zellig.engines.engine import Engine
from zellig.engines.problem import Found, Problem
from zellig.grammar.numbers import VIOLATION_COST
from zellig.ranking.arcs import MAX_ARC_COST, MAX_RELATION_COST, Relations
from zellig.ranking.lattice import MAX_TAG_COST, Lattice
from zellig.ranking.spans import likely_phrases


@dataclass(frozen=True)
class Beam:
    """Readings, arcs and relations are kept below these costs. The budget counts the chart's edges."""

    tag_limit: int
    arc_limit: int
    relation_limit: int
    budget: int
    mode: str = "strict"
    phrase_limit: int | None = None

    def problem(self, lattice: Lattice, relations: Relations) -> Problem:
        arcs = relations.arcs(lattice, min(self.arc_limit, MAX_ARC_COST), min(self.relation_limit, MAX_RELATION_COST))
        return Problem(
            lattice,
            [word for word in lattice.words.values() if word.tag_cost < self.tag_limit],
            arcs,
            None if self.phrase_limit is None else likely_phrases(lattice.span_costs, self.phrase_limit),
            MAX_ARC_COST if self.arc_limit > MAX_ARC_COST else None,
            MAX_RELATION_COST if self.relation_limit > MAX_RELATION_COST else None,
            self.mode,
            self.budget,
        )


NARROW = Beam(30, 20, 30, 100_000, phrase_limit=20)
MIDDLE = Beam(50, 50, 50, 100_000, phrase_limit=60)
WIDE = Beam(90, 90, MAX_RELATION_COST + 1, 30_000)
EVERYTHING = Beam(MAX_TAG_COST + 1, MAX_ARC_COST + 1, MAX_RELATION_COST + 1, 1_000_000)
# The tagger is right more often than the links are: a rare construction of plain words needs only the links opened.
ANY_LINK = replace(EVERYTHING, tag_limit=15, budget=30_000)
# One reading and one head for each word: this stays within its budget at any length.
LAST_RESORT = Beam(1, 1, 10, 1_000_000, "fragments")

# The second try, up to each length. The scores are surest of a short sentence, and a long one is dear to search.
SECOND_TRY = (
    (12, MIDDLE),
    (38, Beam(60, 50, 60, 20_000, phrase_limit=80)),
    (50, replace(MIDDLE, budget=20_000)),
    (math.inf, Beam(45, 35, 50, 20_000, phrase_limit=40)),
)
LONG_RELAXED = Beam(35, 30, 35, 20_000, "relaxed", phrase_limit=30)

# The widest beams cost much and find little in a longer sentence.
SHORT_SENTENCE = 16
# The second try may well hold a better analysis than one that costs more than this.
DOUBTFUL = 30
# A slip this likely explains a sentence better than any that only the wide beam would find.
LIKELY_SLIP = VIOLATION_COST + 30
# What the widest beams find at a greater cost than this is nearly always nonsense.
FAR_FETCHED = 180
# With any reading allowed, and no one slip to blame, so is much that costs less.
DUBIOUS = 110


def search(engine: Engine, lattice: Lattice, relations: Relations, exhaustive: bool = False, wanted: int = 1) -> Found:
    """Widen until there are `wanted` complete analyses. Failing any, relax restrictions, or settle for fragments."""
    sentence = _Searches(engine, lattice, relations)
    whole = sentence.attempt(EVERYTHING) if exhaustive else None
    if whole and whole.outcome.best:
        return whole
    if not whole or whole.outcome.status == "over_budget":
        if sentence.attempt(NARROW).outcome.status == "over_budget":
            return sentence.attempt(LAST_RESORT)  # every other search is as wide, or wider
        if found := sentence.widened_for_one():
            return sentence.widened_for_many(found, wanted)
    return sentence.relaxed() or sentence.fragments()


class _Searches:
    """The stages of the search of one sentence. No beam is searched twice."""

    def __init__(self, engine: Engine, lattice: Lattice, relations: Relations) -> None:
        self._engine, self._lattice, self._relations = engine, lattice, relations
        self._is_short = lattice.length <= SHORT_SENTENCE
        self._second_try = next(beam for longest, beam in SECOND_TRY if lattice.length <= longest)
        self._tried: dict[Beam, Found] = {}

    def attempt(self, beam: Beam) -> Found:
        if beam not in self._tried:
            problem = beam.problem(self._lattice, self._relations)
            self._tried[beam] = Found(problem, self._engine.solve(problem), beam is EVERYTHING)
        return self._tried[beam]

    def widened_for_one(self) -> Found | None:
        """The narrow search's result if that will do, and else the second try's."""
        narrow = self.attempt(NARROW)
        if _is_within(narrow, DOUBTFUL) if self._is_short else narrow.outcome.best:
            return narrow
        second = self.attempt(self._second_try)
        if second.outcome.best or narrow.outcome.best:
            return second if second.outcome.best else narrow
        if self._is_short and _is_within(linked := self.attempt(ANY_LINK), FAR_FETCHED):
            return linked
        return None

    def widened_for_many(self, best: Found, wanted: int) -> Found:
        for beam in (self._second_try, WIDE, EVERYTHING) if self._is_short else (self._second_try, WIDE):
            if best.outcome.count < wanted and (found := self.attempt(beam)).outcome.best:
                best = found
        return best

    def relaxed(self) -> Found | None:
        found = self.attempt(replace(MIDDLE, mode="relaxed") if self._is_short else LONG_RELAXED)
        if self._is_short and not _is_within(found, LIKELY_SLIP):
            wider = self.attempt(replace(WIDE, mode="relaxed"))
            if wider.outcome.best:
                slips, cost = divmod(wider.outcome.best.cost, VIOLATION_COST)
                found = wider if cost <= (FAR_FETCHED if slips == 1 else DUBIOUS) else found
        return found if found.outcome.best else None

    def fragments(self) -> Found:
        found = self.attempt(replace(NARROW, mode="fragments"))
        return found if found.outcome.best else self.attempt(LAST_RESORT)


def _is_within(found: Found, cost: int) -> bool:
    return found.outcome.best is not None and found.outcome.best.cost <= cost
