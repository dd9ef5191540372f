"""The order in which a sentence is searched: the likeliest readings and links first, then wider, then relaxed."""

import math
from dataclasses import dataclass, replace

from zellig.engines import VIOLATION_COST, Engine, Outcome, Problem
from zellig.lattice import MAX_TAG_COST, Lattice
from zellig.links import MAX_ARC_COST, MAX_RELATION_COST, Relations
from zellig.phrases import likely_phrases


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


@dataclass(frozen=True)
class Found:
    problem: Problem
    outcome: Outcome
    exhaustive: bool


def search(engine: Engine, lattice: Lattice, relations: Relations, exhaustive: bool = False, wanted: int = 1) -> Found:
    """Widen until there are `wanted` complete analyses. Failing any, relax restrictions, or settle for fragments."""

    def attempt(beam: Beam) -> Found:
        problem = beam.problem(lattice, relations)
        return Found(problem, engine.solve(problem), beam is EVERYTHING)

    is_short = lattice.length <= SHORT_SENTENCE
    whole = attempt(EVERYTHING) if exhaustive else None
    if whole and whole.outcome.best:
        return whole
    may_be_complete = not whole or whole.outcome.status == "over_budget"

    second = next(beam for longest, beam in SECOND_TRY if lattice.length <= longest)
    best = None
    for beam in (NARROW, second, WIDE, EVERYTHING) if may_be_complete else ():
        if beam is WIDE and not best and is_short:
            linked = attempt(ANY_LINK)
            best = linked if _is_within(linked, FAR_FETCHED) else None
            if best and linked.outcome.count >= wanted:
                break
        if beam is WIDE and not best or beam is EVERYTHING and not is_short:
            break
        found = attempt(beam)
        if beam is NARROW and found.outcome.status == "over_budget":
            return attempt(LAST_RESORT)  # every other search is as wide, or wider
        best = found if found.outcome.best else best
        is_doubtful = beam is NARROW and is_short and not _is_within(found, DOUBTFUL)
        if found.outcome.count >= wanted and not is_doubtful:
            break
    if best:
        return best

    relaxed = attempt(replace(MIDDLE, mode="relaxed") if is_short else LONG_RELAXED)
    if is_short and not _is_within(relaxed, LIKELY_SLIP):
        wider = attempt(replace(WIDE, mode="relaxed"))
        if wider.outcome.best:
            slips, cost = divmod(wider.outcome.best.cost, VIOLATION_COST)
            relaxed = wider if cost <= (FAR_FETCHED if slips == 1 else DUBIOUS) else relaxed
    if relaxed.outcome.best:
        return relaxed
    fragments = attempt(replace(NARROW, mode="fragments"))
    return fragments if fragments.outcome.best else attempt(LAST_RESORT)


def _is_within(found: Found, cost: int) -> bool:
    return found.outcome.best is not None and found.outcome.best.cost <= cost
