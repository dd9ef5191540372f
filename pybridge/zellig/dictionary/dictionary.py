"""Puts together the listed words, the open classes, names and guesses."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from zellig.dictionary.capitals import Capital, capitals
from zellig.dictionary.entry import RARE, UNCOMMON, USUAL, Entry, Reading
from zellig.dictionary.guessing import Guesser
from zellig.dictionary.lexeme import INFLECTIONS, Lexeme
from zellig.dictionary.lexicon import Lexicon
from zellig.dictionary.shapes import is_word, roman_numeral, shape_entries, unaccented
from zellig.dictionary.store import Store
from zellig.dictionary.vocabulary import Vocabulary
from zellig.errors import UsageError
from zellig.resources import ENGLISH

_CACHED_WORDS = 4096
_KEPT_IN_NAMES = ("person", "title", "collective", "office")


class Dictionary:
    """The words of the grammars, each adding to those before it, and then of the user's files.

    With `open_all`, each derived word has the property `always_open`, which the transformations obey.
    """

    def __init__(
        self, grammar_dirs: Sequence[Path] = (ENGLISH,), user_files: Sequence[Path] = (), open_all: bool = False
    ) -> None:
        folders = [Path(folder) for folder in grammar_dirs]
        self._folders, self._user_files = folders, [Path(path).absolute() for path in user_files]
        stores = [Store(folder / "dictionary") for folder in reversed(folders) if (folder / "dictionary").is_dir()]
        self._lexicon = Lexicon(folders)
        self._vocabulary = Vocabulary(stores, self._lexicon)
        self._guesser = Guesser(self._vocabulary, self._lexicon)
        self._users: dict[tuple[str, ...], list[Entry]] = {}
        self._stand_ins: dict[str, str] = {}
        if user_files:
            from zellig.dictionary.user_file import UserWords

            user_words = UserWords(self._lexicon, self._vocabulary, self._guesser)
            for path in user_files:
                user_words.read(Path(path))
            self._users, self._stand_ins = user_words.listed, user_words.stand_ins
        self._complexes: dict[str, list[tuple[str, ...]]] = defaultdict(list)
        for words in sorted({*self._lexicon.listed, *self._users}):
            if len(words) > 1:
                self._complexes[words[0]].append(words)
        self._entries = lru_cache(_CACHED_WORDS)(self._opened_entries if open_all else self._token_entries)
        self._term_heads = lru_cache(_CACHED_WORDS)(lambda word: {h for s in stores for h in s.term_heads(word)})
        self._listed = lru_cache(_CACHED_WORDS)(self._listed_entries)

    def __reduce__(self) -> tuple[Any, ...]:
        """By the names of its files. English is wherever the reader's own package has it."""
        folders = tuple(None if folder == ENGLISH else folder.absolute() for folder in self._folders)
        own = [*self._user_files, *(path for folder in folders if folder for path in folder.glob("lexicon/*.pl"))]
        edited = tuple(path.stat().st_mtime_ns for path in own if path.exists())
        return _unpickled, (folders, tuple(self._user_files), edited)

    def lookup(self, word: str) -> tuple[Entry, ...]:
        """The entries of a word or a word complex, as if it stood in mid-sentence."""
        if len(words := word.lower().split()) > 1 and (entries := self._listed(tuple(words))):
            return entries
        return self._entries(word, Capital.NONE if word in (word.lower(), "I") else Capital.MARKED)

    def stand_in(self, word: str) -> str:
        """What the scorer is shown: for a user's new word, the word that it is like."""
        model = self._stand_ins.get(word.lower())
        return word if model is None else model[0].upper() + model[1:] if word[0].isupper() else model

    def readings(self, words: Sequence[str]) -> list[Reading]:
        """Every reading of a sentence's tokens, by start and then end. Each token has at least one of its own."""
        lower = tuple(word.lower() for word in words)
        found = []
        for start, capital in enumerate(capitals(words, self._is_function_word)):
            entries = self._entries(words[start], capital)
            if start + 1 < len(words) and lower[start + 1] in self._term_heads(lower[start]):
                entries = tuple(entry.having("begins_term") for entry in entries)
            found += [Reading(start, start + 1, entry) for entry in entries]
            for phrase in self._complexes.get(lower[start], ()):
                end = start + len(phrase)
                if lower[start:end] == phrase:
                    found += [Reading(start, end, entry) for entry in self._listed(phrase)]
        return found

    def inflect(self, lemma: str, word_class: str, inflection: str) -> str:
        """The usual spelling of an inflection of an open-class lemma, known or not; the lemma if it has none."""
        if inflection not in INFLECTIONS.get(word_class, ()):
            raise UsageError(f"the class {word_class!r} has no inflection {inflection!r}")
        lexeme = self._vocabulary.lexeme(word_class, lemma) or Lexeme(word_class, lemma)
        return next(iter(lexeme.spellings(inflection)), lemma)

    def _is_function_word(self, word: str) -> bool:
        return (word.lower(),) in self._lexicon.listed

    def _listed_entries(self, words: tuple[str, ...]) -> tuple[Entry, ...]:
        users = self._users.get(words, [])
        replaced = {entry.word_class for entry in users}
        written = (
            replace(entry, properties=self._lexicon.properties(entry.word_class, entry.lemma, entry.properties))
            for entry in self._lexicon.listed.get(words, ())
            if entry.word_class not in replaced
        )
        return (*users, *written)

    def _opened_entries(self, token: str, capital: Capital) -> tuple[Entry, ...]:
        entries = self._token_entries(token, capital)
        return tuple(e.having("always_open") if e.base or e.word_class == "verb" else e for e in entries)

    def _token_entries(self, token: str, capital: Capital) -> tuple[Entry, ...]:
        lower = token.lower()
        listed = self._listed((lower,))
        known = self._vocabulary.entries(lower) or self._vocabulary.entries(unaccented(lower).removesuffix("."))
        listed_classes = {entry.word_class for entry in listed}
        known = [entry for entry in known if entry.word_class not in listed_classes]
        name = next((entry for entry in known if entry.word_class == "name"), None)
        is_open = not self._is_function_word(lower) or lower in self._lexicon.also_open
        common = [e for e in known if e.word_class != "name" and (is_open or self._vocabulary.is_defined(e))]
        ordinary = [*listed, *common]
        if not ordinary and not name and not is_word(token):
            return (*shape_entries(token), *roman_numeral(token))
        if capital is Capital.NONE:
            if name and (not ordinary or self._vocabulary.is_defined(name) and name.lemma == token):
                ordinary.append(replace(name, tags=(*name.tags, "NN")))
            if len(token) == 1 and token.isalpha() and not listed:
                ordinary += shape_entries(token)
            return tuple(ordinary or self._guesser.guess(lower))
        if not ordinary and not name and capital is not Capital.MARKED:
            guesses = self._guesser.guess(lower)
            return (*guesses, self._name(token, None, []), *roman_numeral(token))
        if "name" in listed_classes or not _may_be_name(capital, name, listed):
            return tuple(ordinary)
        named = self._name(token, name, ordinary)
        if capital is not Capital.MARKED:
            return (*ordinary, named.having(rarity=UNCOMMON if ordinary and not name else USUAL))
        if name and "given_name" in name.properties:
            ordinary = [entry for entry in ordinary if entry.word_class != "noun"]
        if not ordinary and not name and "-" in token:
            ordinary = [entry for entry in self._guesser.guess(lower) if entry.word_class == "adjective"]
        numerals = roman_numeral(token) if "number" not in listed_classes else []
        return (named, *map(_capitalized, ordinary), *numerals)

    def _name(self, token: str, known: Entry | None, ordinary: Sequence[Entry]) -> Entry:
        """The reading of a capitalized token as a name, which takes after the common noun of its spelling."""
        noun = next((entry for entry in ordinary if entry.word_class == "noun"), None)
        inherited = [text for text in noun.properties if text in _KEPT_IN_NAMES] if noun else []
        if known:
            tags = known.tags if noun else (*known.tags, "NN" if "number(singular)" in known.properties else "NNS")
            return replace(known, tags=tags, rarity=min(known.rarity, UNCOMMON)).having(*inherited)
        if len(token) == 1:
            return shape_entries(token)[0].having(rarity=UNCOMMON if ordinary else USUAL)
        # "the United States is", "the Rockies are": a plural in form may be either.
        plural = "number(singular)" not in noun.properties if noun else token.endswith("s") and token[-2] not in "sui"
        tags = ("NNP", "NNPS") if plural else ("NNP", "NN") if token.isupper() else ("NNP",)
        properties = ("number(any)" if plural else "number(singular)", *inherited)
        if not ordinary:
            return Entry(
                "name",
                token,
                tuple(dict.fromkeys((*tags, "NNS" if plural else "NN", "JJ", "FW"))),
                (*properties, "guessed"),
            )
        is_function_word = self._is_function_word(token) and not token.isupper() and not noun
        return Entry("name", token, tags, properties, rarity=RARE if is_function_word else USUAL)


def _may_be_name(capital: Capital, known: Entry | None, listed: Sequence[Entry]) -> bool:
    if capital is Capital.MARKED:
        return True
    if any(entry.word_class not in ("noun", "adjective", "number") for entry in listed):
        return known is not None and not {"given_name", "month"}.isdisjoint(known.properties)
    return known is not None or capital is Capital.LEADING


def _capitalized(entry: Entry) -> Entry:
    """An ordinary word with a capital in mid-sentence. Taggers take such a noun or adjective for part of a name."""
    if entry.lemma[:1].isupper():
        return entry
    tags = {"noun": ("NNP", "NNPS"), "adjective": ("NNP",)}.get(entry.word_class, ())
    rarity = USUAL if entry.word_class == "adjective" else UNCOMMON
    return replace(entry, tags=tuple(dict.fromkeys(entry.tags + tags))).having("capitalized", rarity=rarity)


@lru_cache(maxsize=8)
def _unpickled(folders: tuple[Path | None, ...], user_files: tuple[Path, ...], edited: tuple[int, ...]) -> Dictionary:
    """Many results share one, until a file of the user's is `edited`."""
    return Dictionary([folder or ENGLISH for folder in folders], user_files)
