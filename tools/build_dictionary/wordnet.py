"""Reads WordNet 3.0's database files."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import Path

FILES = {"noun": "noun", "verb": "verb", "adjective": "adj", "adverb": "adv"}
_POINTER_CLASSES = {"n": "noun", "v": "verb", "a": "adjective", "s": "adjective", "r": "adverb"}
_KEY_CLASSES = {"1": "noun", "2": "verb", "3": "adjective", "4": "adverb", "5": "adjective"}

# Numbers of WordNet's lexicographer files.
PERTAINYM, ACT, ANIMAL, ARTIFACT, COGNITION, COMMUNICATION, EVENT, FEELING = 1, 4, 5, 6, 9, 10, 11, 12
FOOD, GROUP, LOCATION, PERSON, PROCESS, RELATION, STATE, SUBSTANCE = 13, 14, 15, 18, 22, 24, 26, 27
NATURAL_OBJECT, PLANT = 17, 20
ACTIONS = {ACT, EVENT, PROCESS}
ABSTRACT = ACTIONS | {COMMUNICATION, COGNITION, FEELING, STATE}
CONCRETE = {ANIMAL, ARTIFACT, FOOD, LOCATION, SUBSTANCE}

SynsetId = tuple[str, str]  # A word class and an offset.


@dataclass
class Sense:
    """One word in one synset. `count` is how often the sense was met in WordNet's tagged corpus."""

    word: str
    synset: SynsetId
    topic: int
    position: str
    is_instance: bool
    count: int = 0
    frames: set[int] = field(default_factory=set)
    relatives: set[tuple[str, str]] = field(default_factory=set)


class WordNet:
    def __init__(self, folder: Path) -> None:
        self._synsets: dict[SynsetId, list[Sense]] = {}
        self._hypernyms: dict[SynsetId, list[SynsetId]] = defaultdict(list)
        self.senses: dict[tuple[str, str], list[Sense]] = defaultdict(list)  # By class and word, commonest first.
        self.exceptions: dict[tuple[str, str], list[str]] = defaultdict(list)
        links = [
            link
            for word_class, name in FILES.items()
            for line in _lines(folder / f"data.{name}")
            for link in self._read_synset(word_class, line.partition(" | ")[0].split())
        ]
        for sense, target, number in links:
            sense.relatives.add((target[0], self._synsets[target][number - 1].word))
        counts: Counter[tuple[str, str, int]] = Counter()
        for key, number_text, count in map(str.split, _lines(folder / "cntlist.rev")):
            word, _, code = key.partition("%")
            counts[_KEY_CLASSES[code[0]], word, int(number_text)] += int(count)
        for word_class, name in FILES.items():
            for fields in map(str.split, _lines(folder / f"index.{name}")):
                for number, offset in enumerate(fields[-int(fields[2]) :], 1):
                    for sense in self._synsets[word_class, offset]:
                        if sense.word.lower() == fields[0]:
                            sense.count = counts[word_class, fields[0], number]
                            self.senses[word_class, sense.word].append(sense)
            for form, *lemmas in map(str.split, _lines(folder / f"{name}.exc")):
                for lemma in lemmas:
                    self.exceptions[word_class, lemma].append(form)

    def of(self, word_class: str, word: str) -> list[Sense]:
        return self.senses.get((word_class, word), [])

    def hypernyms(self, synset: SynsetId) -> list[SynsetId]:
        return self._hypernyms.get(synset, [])

    def count(self, word_class: str, word: str) -> int:
        return sum(sense.count for sense in self.of(word_class, word))

    def weighted(self, word_class: str, word: str) -> list[tuple[Sense, float]]:
        """Each sense with its estimated share of the word's uses."""
        senses = self.of(word_class, word)
        weights = [sense.count + 1 / rank for rank, sense in enumerate(senses, 1)]
        return [(sense, weight / sum(weights)) for sense, weight in zip(senses, weights, strict=True)]

    def given_names(self) -> set[str]:
        """The first words of the names of persons."""
        return {
            word.partition("_")[0]
            for (_, word), senses in self.senses.items()
            if "_" in word and senses[0].is_instance and senses[0].topic == PERSON
        }

    def is_kind_of(self, synset: SynsetId, word: str, sense: int = 0) -> bool:
        """Whether a synset is, or lies under, a sense of a noun, counted from 0."""
        above = self._hypernyms.get(synset, ())
        return synset == self.of("noun", word)[sense].synset or any(self.is_kind_of(up, word, sense) for up in above)

    def _read_synset(self, word_class: str, fields: list[str]) -> list[tuple[Sense, SynsetId, int]]:
        synset, end_of_words = (word_class, fields[0]), 4 + 2 * int(fields[3], 16)
        end_of_pointers = end_of_words + 1 + 4 * int(fields[end_of_words])
        pointers = [fields[start : start + 4] for start in range(end_of_words + 1, end_of_pointers, 4)]
        is_instance = any(pointer[0] == "@i" for pointer in pointers)
        marked = (re.split(r"[()]", text + "(") for text in fields[4:end_of_words:2])
        senses = [Sense(parts[0], synset, int(fields[1]), parts[1], is_instance) for parts in marked]
        self._synsets[synset] = senses
        for start in range(end_of_pointers + 1, len(fields), 3):
            which = int(fields[start + 2], 16)
            for sense in [senses[which - 1]] if which else senses:
                sense.frames.add(int(fields[start + 1]))
        links = []
        for symbol, offset, letter, words in pointers:
            if symbol in ("@", "@i"):
                self._hypernyms[synset].append((word_class, offset))
            elif symbol in ("+", "\\") and words != "0000":
                links.append((senses[int(words[:2], 16) - 1], (_POINTER_CLASSES[letter], offset), int(words[2:], 16)))
        return links


def _lines(path: Path) -> list[str]:
    return [line for line in path.read_text(encoding="latin-1").splitlines() if not line.startswith(" ")]
