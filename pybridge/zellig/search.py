"""The order in which a sentence is searched: the likeliest readings and links first, then wider, then relaxed."""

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
            None if self.phrase_limit is None else likely_phrases(lattice, self.phrase_limit),
            MAX_ARC_COST if self.arc_limit > MAX_ARC_COST else None,
            MAX_RELATION_COST if self.relation_limit > MAX_RELATION_COST else None,
            self.mode,
            self.budget,
        )


NARROW = Beam(25, 20, 25, 100_000, phrase_limit=20)
MIDDLE = Beam(50, 50, 50, 100_000, phrase_limit=60)
WIDE = Beam(90, 90, MAX_RELATION_COST + 1, 30_000)
EVERYTHING = Beam(MAX_TAG_COST + 1, MAX_ARC_COST + 1, MAX_RELATION_COST + 1, 3_000_000)
# One reading and one head for each word: this stays within its budget at any length.
LAST_RESORT = Beam(1, 1, 10, 1_000_000, "fragments")

# The wide beam costs much and finds little in a long sentence.
SHORT_SENTENCE = 16
# A slip this likely explains a sentence better than any analysis that only the wide beam would find.
LIKELY_SLIP = VIOLATION_COST + 30
# What the wide beam finds at a greater cost than this is nearly always nonsense.
FAR_FETCHED = 110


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

    best = None
    for beam in (NARROW, MIDDLE, WIDE, EVERYTHING) if may_be_complete else ():
        if beam is WIDE and not best or beam is EVERYTHING and not is_short:
            break
        found = attempt(beam)
        best = found if found.outcome.best else best
        if found.outcome.count >= wanted:
            break
    if best:
        return best

    relaxed = attempt(replace(MIDDLE, mode="relaxed"))
    slip = relaxed.outcome.best
    if is_short and not (slip and slip.cost <= LIKELY_SLIP):
        wider = attempt(replace(WIDE, mode="relaxed"))
        if wider.outcome.best and wider.outcome.best.cost % VIOLATION_COST <= FAR_FETCHED:
            relaxed = wider
    if relaxed.outcome.best:
        return relaxed
    fragments = attempt(replace(NARROW, mode="fragments"))
    return fragments if fragments.outcome.best else attempt(LAST_RESORT)
