"""What the network sees of each word: its spelling, freed of text conventions, and its possible classes."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from zellig.text.checksum import checksum

Array = NDArray[Any]

# Row 0 of the embeddings stands for any feature that training did not see.
RESERVED = ("unknown", "root")
# What two adjacent words may be listed as: "oil well", "New York", "gave up", "well known", "of course".
PAIR_KINDS = ("none", "noun", "name", "verb", "adjective", "adverb")
PAIR_FEATURES = tuple(f"{side}:{kind}" for side in ("starts", "ends") for kind in PAIR_KINDS)
# The word and its lemma come first among a token's features, where training finds them to hide them.
IDENTITY_SLOTS = 2

_CHARACTERS = str.maketrans(
    dict.fromkeys("“”„‟«»", '"')
    | dict.fromkeys("‘’‚‛`´ʼ", "'")
    | dict.fromkeys("‐‑‒−", "-")
    | dict.fromkeys("—―", "--")
    | dict.fromkeys("£€¥₹", "$")
    | dict.fromkeys("•·▪", "*")
)
_TOKENS = {
    "''": '"',
    "---": "--",
    "-LRB-": "(",
    "-RRB-": ")",
    "-LSB-": "[",
    "-RSB-": "]",
    "-LCB-": "(",
    "-RCB-": ")",
    "{": "(",
    "}": ")",
}
_EN_DASH = "–"
_YEAR = re.compile(r"1\d\d\d|20\d\d")
_DIGIT = re.compile(r"\d")
_LONG_RUN = re.compile(r"(.)\1{2,}")


def _plain(word: str) -> str:
    if not word.isalpha() or not word.isascii():
        letters = unicodedata.normalize("NFKD", word.translate(_CHARACTERS))
        word = "".join(c for c in letters if not unicodedata.combining(c) and not c.isspace())
    return _TOKENS.get(word, word)


def normalize(words: Sequence[str]) -> tuple[list[str], bool]:
    """The words in one typographic convention, and whether the sentence is in capitals throughout."""
    plain = [_plain(word) for word in words]
    for i, word in enumerate(plain):
        if _EN_DASH in word:
            in_range = 0 < i < len(plain) - 1 and plain[i - 1][-1:].isdigit() and plain[i + 1][:1].isdigit()
            plain[i] = "--" if word == _EN_DASH and not in_range else word.replace(_EN_DASH, "-")
    return plain, sum(map(str.isalpha, plain)) > 1 and "".join(plain).isupper()


def _shape(word: str) -> str:
    kinds = ("X" if c.isupper() else "x" if c.isalpha() else "0" if c.isdigit() else c for c in word)
    return _LONG_RUN.sub(r"\1\1", "".join(kinds))[:8]


def spelling_features(word: str, lemma: str, in_capitals: bool) -> list[str]:
    """The names of a normalized word's features, the same number for every word."""
    lower = word.lower()
    if _YEAR.fullmatch(lower):
        lower = "1900"
    elif lower != "1":
        lower = _DIGIT.sub("0", lower)
    return [
        f"word:{lower}",
        f"lemma:{lemma or lower}",
        f"shape:{'capitals' if in_capitals and word.isupper() else _shape(word)}",
        f"prefix:{lower[:3]}",
        *(f"suffix{size}:{lower[-size:]}" for size in (1, 2, 3, 4)),
    ]


def pack_strings(strings: Iterable[str]) -> Array:
    return np.frombuffer("\n".join(strings).encode(), np.uint8)


def unpack_strings(packed: Array) -> tuple[str, ...]:
    return tuple(packed.tobytes().decode().split("\n"))


@dataclass(frozen=True)
class WordClasses:
    """A dictionary keyed by sorted checksums, so that it opens without being parsed. Entry 0 is for all other words."""

    form_keys: Array
    form_profiles: Array  # for each form, a row of `profiles`
    form_lemmas: Array  # for each form, a line of `lemmas`
    profiles: Array  # rows of packed bits: possible tags, semantic fields, verb frames
    lemmas: Array
    pair_keys: Array
    pair_kinds: Array  # for each pair of words, an index of PAIR_KINDS


def _entries(keys: Array, texts: Iterable[str]) -> Array:
    wanted = np.array([checksum(text) for text in texts], np.uint32)
    places = keys.searchsorted(wanted, side="right") - 1
    found: Array = places * (keys[places] == wanted)
    return found


class Encoder:
    """Turns a sentence into the network's input."""

    def __init__(self, features: Sequence[str], classes: WordClasses) -> None:
        self._rows = dict(zip(features, range(len(features)), strict=True))
        self._classes = classes
        self._form_keys = classes.form_keys.data
        self._lemmas = unpack_strings(classes.lemmas)
        self._pair_rows = np.array([self._rows.get(name, 0) for name in PAIR_FEATURES]).reshape(2, -1)
        self._cached_word = lru_cache(maxsize=4096)(self._word)
        self._root = (RESERVED.index("root"),) + (0,) * (len(self._word("", False)) - 1)

    def describe(self, word: str, in_capitals: bool) -> tuple[list[str], int]:
        """The names of a normalized word's features, and its row of the class profiles."""
        classes = self._classes
        key = checksum(_DIGIT.sub("0", word.lower()))
        entry = bisect_right(self._form_keys, key) - 1
        if self._form_keys[entry] != key:
            entry = 0
        lemma = self._lemmas[classes.form_lemmas[entry]]
        return spelling_features(word, lemma, in_capitals), int(classes.form_profiles[entry])

    def _word(self, word: str, in_capitals: bool) -> tuple[int, ...]:
        names, profile = self.describe(word, in_capitals)
        # The two zeros leave room for the pair features, which depend on the neighbours.
        return (*(self._rows.get(name, 0) for name in names), 0, 0, profile)

    def encode(self, words: Sequence[str]) -> tuple[Array, Array]:
        """Embedding rows [n + 1, slots] and class bits [n + 1, bits] of the root and the n words."""
        plain, in_capitals = normalize(words)
        table = np.array([self._root, *(self._cached_word(word, in_capitals) for word in plain)])
        pairs = _entries(self._classes.pair_keys, (f"{left} {right}".lower() for left, right in pairwise(plain)))
        kinds = np.zeros(len(plain) + 1, np.intp)
        kinds[1:-1] = self._classes.pair_kinds[pairs]
        table[1:, -3] = self._pair_rows[0, kinds[1:]]
        table[1:, -2] = self._pair_rows[1, kinds[:-1]]
        return table[:, :-1], np.unpackbits(self._classes.profiles[table[:, -1]], axis=1)
