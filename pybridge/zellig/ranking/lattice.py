"""The words of a sentence as an engine sees them: numbered readings with costs, and marks on the boundaries."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from operator import itemgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from zellig.dictionary import Dictionary, Entry, Reading
from zellig.dictionary.lexicon import word_property
from zellig.grammar import Manifest
from zellig.grammar.numbers import READINGS_PER_TOKEN
from zellig.ranking.recasing import recased
from zellig.ranking.scorer import Scorer, Scores
from zellig.ranking.spans import NEVER, span_costs

# Costs are tenths of a nat, counted from the likeliest choice for the same token.
COST_SCALE = 10
MAX_TAG_COST = 150
RARITY_COST = 5


# Not frozen, since that makes each of a sentence's many words several times as dear to build.
@dataclass(slots=True, unsafe_hash=True)
class Word:
    """A reading. Its own tokens end at `last`; `start` and `end` also take in the marks that it absorbs."""

    id: int
    start: int
    end: int
    last: int
    entry: Entry
    properties: tuple[str, ...]
    tag_cost: int

    @property
    def token(self) -> int:
        return self.id // READINGS_PER_TOKEN

    @property
    def cost(self) -> int:
        return self.tag_cost + RARITY_COST * self.entry.rarity


@dataclass(frozen=True)
class Lattice:
    """`absorbed` gives the entry of each token that is no element of any string, such as a comma."""

    forms: Sequence[str]
    length: int
    words: dict[int, Word]
    boundaries: tuple[tuple[int, str], ...]
    absorbed: dict[int, Entry]
    punctuation: tuple[int, ...]
    scores: Scores

    @cached_property
    def arc_costs(self) -> NDArray[np.int16]:
        """[dependent - 1, head]: how much dearer the head is than the dependent's likeliest."""
        outside = np.array(list(self.absorbed), np.intp)
        heads = self.scores.heads.copy()
        heads[:, outside] = -1e4
        regrets = heads.max(axis=1, keepdims=True) - heads
        costs: NDArray[np.int16] = np.minimum(np.rint(COST_SCALE * regrets), NEVER).astype(np.int16)
        costs[outside - 1] = NEVER
        return costs

    @cached_property
    def span_costs(self) -> NDArray[np.int32]:
        return span_costs(self.arc_costs, self.punctuation)


class _Profile(NamedTuple):
    """What the grammar makes of a dictionary entry. The many entries that differ only in their lemmas share one."""

    properties: tuple[str, ...]
    tags: tuple[tuple[int, float], ...]
    absorbed_as: str | None
    is_pause: bool
    leaves: tuple[str, ...]


# A reading, after its likelihood.
_Candidate = tuple[float, Reading, _Profile]


def _arguments(name: str, properties: Sequence[str]) -> list[str]:
    return [p[len(name) + 1 : -1] for p in properties if p.startswith(name + "(")]


class LatticeBuilder:
    def __init__(self, manifest: Manifest, dictionary: Dictionary, scorer: Scorer, every_lemma: bool = False) -> None:
        """A user's grammar may compare lemmas that it does not spell, and so needs `every_lemma`."""
        self._manifest = manifest
        self._open_classes = ("noun", "verb", "adjective", "adverb") if every_lemma else ()
        self._dictionary = dictionary
        self._scorer = scorer
        self._tag_numbers = {tag: number for number, tag in enumerate(scorer.tags)}
        self._profile = lru_cache(maxsize=4096)(self._new_profile)

    def build(self, forms: Sequence[str]) -> Lattice:
        spelt = recased(forms, self._dictionary, self._scorer)
        scores = self._scorer.score([*map(self._dictionary.stand_in, spelt)])
        probabilities, vocabulary = np.exp(scores.tags).tolist(), self._manifest.vocabulary
        by_token: list[list[_Candidate]] = [[] for _ in forms]
        for reading in self._dictionary.readings(spelt):
            entry, row, likelihood = reading.entry, probabilities[reading.start], 0.0
            # Only a lemma that the grammar spells, or a plain name, can reach an engine.
            is_told = entry.lemma in vocabulary or entry.word_class in self._open_classes and word_property(entry.lemma)
            lemma = entry.lemma if is_told else ""
            profile = self._profile(entry.word_class, entry.tags, entry.properties, lemma)
            for tag, weight in profile.tags:
                likelihood += row[tag] * weight
            # The tagger knows no word complexes, so their tags say nothing against them.
            if reading.end > reading.start + 1:
                likelihood = 1.0
            by_token[reading.start].append((likelihood + 1e-12, reading, profile))

        likeliest = [
            max([r for r in readings if r[1].end == end], key=itemgetter(0)) for end, readings in enumerate(by_token, 1)
        ]
        absorbed, marks = self._absorbed(forms, by_token, likeliest)
        # Position p lies after token p; a word's span runs on to the next token that is not absorbed.
        following = list(range(len(forms) + 1))
        for position in range(len(forms) - 1, -1, -1):
            if position + 1 in absorbed:
                following[position] = following[position + 1]

        words: dict[int, Word] = {}
        boundaries = {(0, "start"), (0, "pause"), (len(forms), "pause"), (len(forms), "end")}
        # An abbreviation at the very end lends its period to the sentence: `... at Acme Inc.`
        last_word = forms[max(set(range(1, len(forms) + 1)).difference(absorbed)) - 1]
        if last_word.endswith(".") and last_word[-2:-1].isalpha():
            boundaries.add((len(forms), "shared_period"))
        for index, readings in enumerate(by_token):
            if index + 1 in absorbed:
                if (mark := marks.get(index + 1)) and index >= following[0]:
                    boundaries |= {(following[index], mark), (following[index], "pause")}
                continue
            best = likeliest[index][0]
            start = 0 if index == following[0] else index
            for number, (likelihood, reading, profile) in enumerate(readings[:READINGS_PER_TOKEN]):
                if profile.absorbed_as and len(readings) > 1:
                    continue
                cost = min(MAX_TAG_COST, max(0, round(COST_SCALE * math.log(best / likelihood))))
                identifier, end = (index + 1) * READINGS_PER_TOKEN + number, following[reading.end]
                words[identifier] = Word(identifier, start, end, reading.end, reading.entry, profile.properties, cost)
                if profile.leaves and cost == 0:
                    boundaries.update((end, mark) for mark in profile.leaves)
                if profile.is_pause and cost == 0:
                    boundaries |= {(start, "pause"), (end, "pause")}
        punctuation = tuple(t for t, form in enumerate(forms, 1) if t in absorbed or not any(map(str.isalnum, form)))
        return Lattice(forms, len(forms), words, tuple(sorted(boundaries)), absorbed, punctuation, scores)

    def _absorbed(
        self, forms: Sequence[str], by_token: list[list[_Candidate]], likeliest: list[_Candidate]
    ) -> tuple[dict[int, Entry], dict[int, str]]:
        """The tokens that stand outside the strings, and the marks that some of them leave."""
        marks = {
            token: profile.absorbed_as for token, (_, _, profile) in enumerate(likeliest, 1) if profile.absorbed_as
        }
        outside = set(marks)
        for opening, closing, classes in self._manifest.settings["reference_mark"]:
            for first in (index for index, form in enumerate(forms) if form == opening):
                last = first + 1
                while last < len(forms) and any(r[1].entry.word_class in classes for r in by_token[last]):
                    last += 1
                if first + 1 < last < len(forms) and forms[last] == closing:
                    outside.update(range(first + 1, last + 2))
                    # A comma between two references belongs to them.
                    start = first if first > 1 and forms[first - 2] == closing and first - 1 in outside else first + 1
                    marks = {token: mark for token, mark in marks.items() if not start <= token <= last + 1}
        if len(outside) == len(forms):
            return {}, {}
        return {token: likeliest[token - 1][1].entry for token in sorted(outside)}, marks

    def _new_profile(self, word_class: str, tags: tuple[str, ...], given: tuple[str, ...], lemma: str) -> _Profile:
        settings, vocabulary = self._manifest.settings, self._manifest.vocabulary
        properties = [p for p in given if p.partition("(")[0] in vocabulary]
        properties += [name for own_class, name in settings["class_property"] if own_class == word_class]
        if lemma.isidentifier() and lemma.islower() and word_class != "name":
            properties.append(f"word({lemma})")
        weights = dict.fromkeys(tags, 1.0)
        for own_class, wanted, others, percent in settings["also_tagged"]:
            if own_class == word_class and (wanted == "any" or wanted in given):
                weights = dict.fromkeys(others, percent / 100) | weights
        absorbed = _arguments("absorbed", given)
        return _Profile(
            tuple(dict.fromkeys(properties)),
            tuple((self._tag_numbers[tag], weight) for tag, weight in weights.items() if tag in self._tag_numbers),
            absorbed[0] if absorbed else None,
            "pause" in given,
            tuple(_arguments("leaves", [*given, *properties])),
        )
