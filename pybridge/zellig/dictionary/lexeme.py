"""An open-class word with all its inflections, and the regular spelling of those."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

# The first inflection of each class is the one that its lemma has.
INFLECTIONS = {
    "noun": ("singular", "plural"),
    "name": ("singular", "plural"),
    "verb": ("base", "s", "past", "ing", "en"),
    "adjective": ("positive", "comparative", "superlative"),
    "adverb": ("positive", "comparative", "superlative"),
}

Spellings = Mapping[str, tuple[str, ...]]

_ENDINGS = {"plural": "s", "s": "s", "past": "ed", "en": "ed", "ing": "ing", "comparative": "er", "superlative": "est"}
_SHORT_SYLLABLE = re.compile(r"(?:[^aeiouy]*|s?qu|y)[aeiou][bdgklmnprstvz]")


class Form(NamedTuple):
    """A spelling seen as one inflection of one lexeme."""

    word_class: str
    lemma: str
    inflection: str
    rarity: int = 0


@dataclass(frozen=True, slots=True)
class Lexeme:
    """`irregular` gives the spellings of those inflections that the rules would get wrong."""

    word_class: str
    lemma: str
    properties: tuple[str, ...] = ()
    base: str | None = None
    irregular: Spellings = field(default_factory=dict)

    def spellings(self, inflection: str) -> tuple[str, ...]:
        if inflection in self.irregular:
            return self.irregular[inflection]
        if inflection == INFLECTIONS[self.word_class][0]:
            return (self.lemma,)
        # Most adjectives and adverbs compare with "more", and most names have no plural.
        return (regular_spelling(self.lemma, inflection),) if self.word_class in ("noun", "verb") else ()

    def forms(self) -> Iterator[tuple[str, Form]]:
        """Each lower-case spelling, with what it is."""
        for inflection in INFLECTIONS[self.word_class]:
            for spelling in self.spellings(inflection):
                yield spelling.lower(), Form(self.word_class, self.lemma, inflection)


def regular_spelling(lemma: str, inflection: str) -> str:
    ending = _ENDINGS[inflection]
    if re.search(r"[^aeou]y$", lemma) and ending != "ing":
        return lemma[:-1] + ("ies" if ending == "s" else "i" + ending)
    if ending == "s":
        if inflection == "plural" and lemma.endswith("sis"):
            return lemma[:-2] + "es"
        return lemma + ("es" if lemma.endswith(("s", "x", "z", "ch", "sh")) else "s")
    if ending == "ing" and lemma.endswith("ie"):
        return lemma[:-2] + "ying"
    if lemma.endswith("e") and not (ending == "ing" and lemma.endswith(("ee", "oe", "ye"))):
        return lemma[:-1] + ending
    return lemma + lemma[-1] + ending if _SHORT_SYLLABLE.fullmatch(lemma) else lemma + ending


def possible_lemmas(spelling: str, inflection: str) -> list[str]:
    """The lemmas of which the spelling could be this regular inflection."""
    ending = _ENDINGS.get(inflection)
    if ending is None or not spelling.endswith(ending):
        return []
    stem = spelling.removesuffix(ending)
    candidates = (stem + "e", stem, stem[:-1], stem[:-1] + "y", stem[:-2] + "y")
    doubled = [stem[:-1]] if ending != "s" and len(stem) > 3 and stem[-1] == stem[-2] else []
    return [
        lemma for lemma in candidates if len(lemma) > 2 and regular_spelling(lemma, inflection) == spelling
    ] + doubled
