"""The things that a text has mentioned so far. The grammar's pronouns/ choose among them, and this adds the costs."""

import itertools
import re
from collections import Counter, defaultdict, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from zellig.analysis.kernels.results import Node
from zellig.analysis.kernels.spelling import table
from zellig.engines.engine import Engine
from zellig.facts.mentions import POSSESSIVE_TAG, TAGGED, Mention, Mentions, token_of

# At every PERIOD sentences of a file, all but the last KEPT are forgotten. So memory stays flat, and a run that is
# resumed needs to read only RECALLED sentences again to go on as it would have.
PERIOD, KEPT = 200, 25
RECALLED = PERIOD + KEPT
# Of an unclear pronoun's candidates, so many are kept in mind.
_MOST_GUESSES = 4


@dataclass(frozen=True, slots=True)
class Antecedent:
    """`sentence` is a number in the file, and `head` the token of a noun. `name` may stand for the pronoun."""

    sentence: int
    head: int
    text: str
    name: str | None = None
    tokens: tuple[int, ...] = ()

    def record(self) -> dict[str, Any]:
        return {"sentence": self.sentence, "head": self.head, "text": self.text}


@dataclass(frozen=True, slots=True)
class Pronoun:
    """It has an `antecedent` only if one of its `candidates`, which are best first, is clear."""

    token: int
    antecedent: Antecedent | None
    candidates: tuple[Antecedent, ...]

    def record(self) -> dict[str, Any]:
        return {
            "token": self.token,
            "antecedent": self.antecedent and self.antecedent.record(),
            "candidates": [candidate.record() for candidate in self.candidates],
        }


@dataclass(slots=True, eq=False)
class _Entity:
    """One thing. It has no `noun` if only a pronoun has mentioned it."""

    number: int
    noun: Antecedent | None = None
    known_by: frozenset[str] = frozenset()
    traits: set[str] = field(default_factory=set)
    mentions: int = 0


@dataclass(slots=True)
class _Met:
    """An unclear pronoun is met once for each candidate, with the `doubt` by which that cost more than the best."""

    node: Node
    mention: Mention
    position: int
    entity: _Entity
    doubt: int | None = None


class Discourse:
    """Give it each sentence in turn. It asks for its engine only when it meets a pronoun."""

    def __init__(self, engine: Callable[[], Engine]) -> None:
        self._engine = cache(engine)
        self._recent: deque[tuple[int, Mentions]] = deque(maxlen=KEPT)
        self._memory = _Memory()

    def read(self, mentions: Mentions, number: int, starts_anew: bool) -> list[Pronoun]:
        """`number` is the sentence's in its file."""
        if starts_anew:
            self._recent.clear()
        if starts_anew or number % PERIOD == 0:
            self._memory = _Memory()
            for earlier, own in self._recent:
                self._memory.read(own, earlier, self._engine)
        self._recent.append((number, mentions))
        return self._memory.read(mentions, number, self._engine)


class _Memory:
    def __init__(self) -> None:
        self._position = 0
        self._numbers = itertools.count(1)
        self._met: dict[int, _Met] = {}
        self._by_key: dict[str, list[_Entity]] = defaultdict(list)

    def read(self, mentions: Mentions, number: int, engine: Callable[[], Engine]) -> list[Pronoun]:
        self._position += 1
        self._met = {key: met for key, met in self._met.items() if self._position - met.position <= met.mention.lasts}
        nouns = [(node, each, self._entity_of(each)) for node, each in mentions.items() if not each.is_pronoun]
        for node, mention, entity in nouns:
            entity.noun = Antecedent(number, mention.head, mention.text, mention.name, mention.tokens)
            self._meet(node, mention, entity)
        pronouns = {node: self._resolved(node, each, engine()) for node, each in mentions.items() if each.is_pronoun}
        for *_, entity in nouns:
            if (noun := entity.noun) and noun.name:
                entity.noun = replace(noun, name=named(noun.name, pronouns, mentions, number, noun.tokens))
        return [*pronouns.values()]

    def _entity_of(self, mention: Mention) -> _Entity:
        """Of several that it could recall, the one most spoken of."""
        words = mention.known_by
        earlier = [each for key in sorted(mention.keys) if mention.recalls for each in self._by_key[key]]
        nested = [each for each in earlier if each.known_by <= words or each.known_by >= words]
        entity = max(nested, key=lambda each: (each.mentions, each.number), default=_Entity(next(self._numbers)))
        entity.known_by |= words
        for key in mention.keys:
            if entity not in self._by_key[key]:
                self._by_key[key].append(entity)
        return entity

    def _meet(self, node: Node, mention: Mention, entity: _Entity, doubt: int | None = None) -> None:
        if doubt is None:
            entity.traits |= mention.traits
            entity.mentions += 1
        self._met[next(self._numbers)] = _Met(node, mention, self._position, entity, doubt)

    def _resolved(self, token: int, mention: Mention, engine: Engine) -> Pronoun:
        costs: Counter[int] = Counter()
        limits = {"margin": 0, "ceiling": 0}
        for name, *values in engine.concluded("pronouns", [*self._given(mention)]):
            if name in ("candidate", "cost"):
                costs[values[0]] += values[2] if name == "cost" else 0
            elif name in limits:
                limits[name] = values[0]
        ranked: dict[_Entity, int] = {}
        for key in sorted(costs, key=lambda key: (costs[key], -key)):
            ranked.setdefault(self._met[key].entity, costs[key])
        least = min(ranked.values(), default=0)
        rivals = {each: cost - least for each, cost in ranked.items() if cost < least + max(limits["margin"], 1)}
        candidates = tuple(each.noun for each in rivals if each.noun)
        if not rivals or least > limits["ceiling"]:
            self._meet(token, mention, _Entity(next(self._numbers)))
            return Pronoun(token, None, candidates)
        for entity, doubt in itertools.islice(rivals.items(), _MOST_GUESSES):
            self._meet(token, mention, entity, doubt if len(rivals) > 1 else None)
        return Pronoun(token, candidates[0] if len(rivals) == 1 and candidates else None, candidates)

    def _given(self, pronoun: Mention) -> Iterator[str]:
        yield from (f"own({trait})" for trait in pronoun.traits)
        for key, met in self._met.items():
            yield f"back({key},{self._position - met.position})"
            yield f"entity({key},{met.entity.number})"
            yield f"times({key},{met.entity.mentions})"
            yield from (f"trait({key},{trait})" for trait in met.mention.traits)
            yield from (f"ever({key},{trait})" for trait in met.entity.traits - met.mention.traits)
            if met.doubt is not None:
                yield f"doubt({key},{met.doubt})"
            if met.position == self._position:
                yield f"token({key},{met.mention.head})"
                yield from (f"tie({key},{how})" for node, how in pronoun.ties if node == met.node)


def named(text: str, pronouns: dict[int, Pronoun], mentions: Mentions, number: int, tokens: tuple[int, ...]) -> str:
    """A text of these `tokens` of sentence `number`, with its tags gone. The first pronoun for a thing gives way to
    the thing's name, unless the text has that already."""
    said: set[Antecedent] = set()

    def replacement(found: re.Match[str]) -> str:
        form, tag, token, leaning = found[1], found[2], token_of(found[3]), found[4] or ""
        noun = pronouns[token].antecedent if token in pronouns else None
        is_said = not noun or noun in said or noun.sentence == number and noun.head in tokens
        if is_said or not noun or not noun.name or "reflexive" in mentions[token].traits:
            return form + leaning
        said.add(noun)
        name = name_for(token, pronouns, mentions, tag == POSSESSIVE_TAG)
        if form[0].isupper() and found.start() <= 1 and name.split()[0].islower():
            name = name[0].upper() + name[1:]
        return f"{name} {mentions[token].verb}" if leaning and mentions[token].verb else name + leaning

    return TAGGED.sub(replacement, text)


def name_for(token: int, pronouns: dict[int, Pronoun], mentions: Mentions, is_possessive: bool | None = None) -> str:
    """What may stand in the place of a pronoun whose antecedent has a name."""
    noun, traits = pronouns[token].antecedent, mentions[token].traits
    assert noun and noun.name
    # A name from this very sentence still has its own tags.
    name = named(noun.name, {own: each for own, each in pronouns.items() if own < token}, mentions, 0, ())
    if "possessive" in traits if is_possessive is None else is_possessive:
        name += table("plain")["plural_possessive" if "plural" in traits and name.endswith("s") else "possessive"]
    return name
