"""A fact as triples. The grammar's facts/triples.pl says where a phrase may be parted."""

from collections.abc import Iterator
from typing import NamedTuple

from zellig.analysis.kernels.results import Node
from zellig.facts.fact import Triple
from zellig.facts.plans import Plan
from zellig.facts.wording import Said, Wording

# What follows the verb in a triple's relation, and the triple's value.
Pair = tuple[list[list[Said]], list[Said]]


class Complement(NamedTuple):
    node: Node | None
    words: list[Said]


class Hinge(NamedTuple):
    """Where a part of a phrase starts and stops among its words, and what the phrase is without it."""

    start: int
    stop: int
    part: Node
    rest: str


class Parting:
    def __init__(self, plan: Plan, wording: Wording) -> None:
        self._plan, self._wording = plan, wording

    def triples(
        self, subject: str, verb: list[Said], own: Complement | None, qualifiers: list[Complement]
    ) -> tuple[Triple, ...]:
        first, bare = self._wording.clause(verb), self._wording.bare
        found = (
            (subject, " ".join([first, *map(bare, filter(None, relation))]), bare(value))
            for relation, value in self._pairs(own, qualifiers)
            if value
        )
        return tuple(dict.fromkeys(found))

    def _pairs(self, own: Complement | None, qualifiers: list[Complement]) -> Iterator[Pair]:
        """What is negated holds only with all its qualifiers, so it makes one triple."""
        complements = [own, *qualifiers] if own else qualifiers
        if self._plan.negated and complements:
            node, words = complements[-1]
            lead = self._wording.lead(self._plan, node, words)
            yield [*(earlier.words for earlier in complements[:-1]), lead], words[len(lead) :]
            return
        before: list[list[Said]] = []
        for complement in [each for each in complements if each.node not in self._plan.no_nodes] or complements:
            pairs = [*self._parted(before, *complement)]
            yield from pairs
            if complement is own and own.node not in self._plan.apart and pairs:
                before = [*pairs[0][0], pairs[0][1]]

    def _parted(self, before: list[list[Said]], node: Node | None, words: list[Said]) -> Iterator[Pair]:
        """The phrase up to the first hinge at which it is whole; then what follows each hinge."""
        lead = self._wording.lead(self._plan, node, words)
        before, words = [*before, lead], words[len(lead) :]
        hinges = self._hinges(node, words)
        if not any(hinge.rest == "inner" for hinge in hinges):
            yield before, self._least_whole(hinges, words)
        for hinge in hinges:
            if hinge.rest != "ended":
                head = words[: min(hinge.start, _end(hinges, words))]
                yield from self._parted([*before, head], hinge.part, words[hinge.start : hinge.stop])

    def _least_whole(self, hinges: list[Hinge], words: list[Said]) -> list[Said]:
        """A part that completes the phrase is itself taken only as far as it is whole."""
        end = _end(hinges, words)
        for start, stop, part, _ in hinges:
            if stop == end:
                return words[:start] + self._least_whole(self._hinges(part, words[start:stop]), words[start:stop])
        return words[:end]

    def _hinges(self, node: Node | None, words: list[Said]) -> list[Hinge]:
        plan, plans, found = self._plan, self._wording.plans, []
        for head in self._wording.in_place_of(plan, node):
            for part, rest in plans.hinges.get(head, ()):
                own = self._wording.phrase(plan, part) if part not in plan.cut else []
                if own and own[0] in words[1:]:
                    start = words.index(own[0], 1)
                    found.append(Hinge(start, start + len(own), part, rest))
        return sorted(found)


def _end(hinges: list[Hinge], words: list[Said]) -> int:
    return next((hinge.start for hinge in hinges if hinge.rest in ("whole", "ended")), len(words))
