"""The order in which a sentence is searched: the likeliest readings and links first, then wider, then relaxed."""

from dataclasses import dataclass, replace

from zellig.engines import Engine, Outcome, Problem
from zellig.lattice import MAX_TAG_COST, Lattice
from zellig.links import MAX_ARC_COST, MAX_RELATION_COST, Relations


@dataclass(frozen=True)
class Beam:
    """Readings, arcs and relations are kept below these costs. The budget counts the chart's edges."""

    tag_limit: int
    arc_limit: int
    relation_limit: int
    budget: int
    mode: str = "strict"
    with_reach: bool = False
    enough: int = 0  # an analysis dearer than this is worth a wider search

    def problem(self, lattice: Lattice, relations: Relations) -> Problem:
        arcs = relations.arcs(
            lattice, min(self.arc_limit, MAX_ARC_COST), min(self.relation_limit, MAX_RELATION_COST), self.with_reach
        )
        return Problem(
            lattice,
            [word for word in lattice.words.values() if word.tag_cost < self.tag_limit],
            arcs,
            MAX_ARC_COST if self.arc_limit > MAX_ARC_COST else None,
            MAX_RELATION_COST if self.relation_limit > MAX_RELATION_COST else None,
            self.mode,
            self.budget,
        )


NARROW = Beam(25, 20, 25, 100_000, with_reach=True, enough=10**6)
MIDDLE = Beam(50, 50, 50, 100_000, enough=10**6)
WIDE = Beam(90, 90, MAX_RELATION_COST + 1, 30_000, enough=10**6)
EVERYTHING = Beam(MAX_TAG_COST + 1, MAX_ARC_COST + 1, MAX_RELATION_COST + 1, 3_000_000)
# The last has one reading and one head for each word, so it stays within its budget at any length.
FALLBACKS = (replace(MIDDLE, mode="relaxed"), replace(NARROW, mode="fragments"), Beam(1, 1, 10, 1_000_000, "fragments"))


@dataclass(frozen=True)
class Found:
    problem: Problem
    outcome: Outcome
    exhaustive: bool


def search(engine: Engine, lattice: Lattice, relations: Relations, exhaustive: bool = False, wanted: int = 1) -> Found:
    """Widen until there are `wanted` complete analyses. Failing any, relax the restrictions, or settle for fragments."""

    def attempt(beam: Beam) -> Found:
        problem = beam.problem(lattice, relations)
        return Found(problem, engine.solve(problem), beam is EVERYTHING)

    beams: tuple[Beam, ...] = (NARROW, MIDDLE, WIDE)
    if exhaustive:
        whole = attempt(EVERYTHING)
        if whole.outcome.best:
            return whole
        if whole.outcome.status == "none":
            beams = ()
    best = None
    for beam in beams:
        found = attempt(beam)
        if solution := found.outcome.best:
            best = found
            if found.outcome.count >= wanted and solution.cost <= beam.enough:
                break
    if best:
        return best
    for beam in FALLBACKS:
        found = attempt(beam)
        if found.outcome.best:
            break
    return found
