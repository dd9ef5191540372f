"""WordNet's synonyms and hypernyms, of each word's usual senses. tools/build_dictionary writes the file."""

from collections import defaultdict
from functools import cache
from typing import NamedTuple

from zellig.resources import ENGLISH

PATH = ENGLISH / "dictionary" / "thesaurus.tsv"


class _Thesaurus(NamedTuple):
    """A sense is known by its line."""

    words: list[list[str]]
    above: dict[int, list[int]]
    below: dict[int, list[int]]
    senses: dict[str, list[int]]


@cache
def _of_class(word_class: str) -> _Thesaurus:
    own = _Thesaurus([], defaultdict(list), defaultdict(list), defaultdict(list))
    with PATH.open(encoding="utf-8") as file:
        for sense, line in enumerate(line for line in file if line.startswith(f"{word_class}\t")):
            _, words, above = line.rstrip("\n").split("\t")
            own.words.append(words.split())
            for word in own.words[-1]:
                own.senses[word].append(sense)
            for wider_sense in map(int, above.split()):
                own.above[sense].append(wider_sense)
                own.below[wider_sense].append(sense)
    return own


def _reached(word: str, own: _Thesaurus, links: dict[int, list[int]]) -> set[str]:
    found = set(pending := [*own.senses.get(word, ())])
    while pending:
        new = [sense for sense in links.get(pending.pop(), ()) if sense not in found]
        found.update(new)
        pending += new
    return {other for sense in found for other in own.words[sense]} - {word}


def narrower(word: str, word_class: str) -> set[str]:
    """Its synonyms, and the words for its kinds."""
    return _reached(word, _of_class(word_class), _of_class(word_class).below)


def wider(word: str, word_class: str) -> set[str]:
    """Its synonyms, and the words for what it is a kind of."""
    return _reached(word, _of_class(word_class), _of_class(word_class).above)


def step(narrow: str, wide: str, word_class: str) -> str:
    if wide in _reached(narrow, _of_class(word_class), {}):
        return " is a synonym of ".join(sorted((narrow, wide)))
    return f"{wide} is a hypernym of {narrow}"
