"""Reads all the sources of the dictionary."""

import csv
import gzip
import json
from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path

from tools.build_dictionary.treebank import Treebank
from tools.build_dictionary.wordnet import WordNet
from zellig.dictionary.lexicon import Key, Lexicon

_LEMMINFLECT_CLASSES = {"noun": "noun", "verb": "verb", "adj": "adjective", "adv": "adverb"}
_PYREALB_CLASSES = {"N": "noun", "V": "verb", "A": "adjective", "Adv": "adverb"}


@dataclass
class Nominals:
    """QANom's judgments: for each noun as spelled, its verb and how often it was and was not used verbally."""

    verbs: dict[str, str]
    uses: dict[str, Counter[bool]]


@dataclass
class Sources:
    wordnet: WordNet
    treebank: Treebank
    inflections: dict[Key, list[list[str]]]
    pyrealb: dict[Key, dict[str, str]]
    nominals: Nominals
    lexicon: Lexicon


def read_lemminflect(path: Path) -> dict[Key, list[list[str]]]:
    """The spellings in each column: a plural; past, participle, -ing and -s; or comparative and superlative."""
    with gzip.open(path, "rt", encoding="utf-8") as file:
        rows = [line.rstrip("\n").split(",") for line in file]
    return {
        (_LEMMINFLECT_CLASSES[word_class], lemma): [list(filter(None, column.split("/"))) for column in columns]
        for lemma, word_class, *columns in rows
    }


def read_pyrealb(path: Path) -> dict[Key, dict[str, str]]:
    entries = json.loads(path.read_text(encoding="utf-8"))
    return {
        (word_class, lemma): entry[code]
        for lemma, entry in entries.items()
        for code, word_class in _PYREALB_CLASSES.items()
        if code in entry
    }


def read_nominals(path: Path) -> Nominals:
    nominals, seen = Nominals({}, defaultdict(Counter)), set()
    with path.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            if (occurrence := (row["sentence"], row["target_idx"])) not in seen:
                seen.add(occurrence)
                nominals.verbs[row["noun"].lower()] = row["verb_form"]
                nominals.uses[row["noun"].lower()][row["is_verbal"] == "True"] += 1
    return nominals
