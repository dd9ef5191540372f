"""Entries for words that the dictionary lacks, by the affix rules of the lexicon."""

from dataclasses import replace

from zellig.dictionary.entry import RARE, UNCOMMON, USUAL, Entry
from zellig.dictionary.lexeme import Form, Lexeme, possible_lemmas
from zellig.dictionary.lexicon import Derivation, Lexicon, base_class
from zellig.dictionary.vocabulary import Vocabulary

_SHORTEST_STEM = 3
_LONGEST_ENDING = 10


class Guesser:
    def __init__(self, vocabulary: Vocabulary, lexicon: Lexicon) -> None:
        self._vocabulary, self._lexicon = vocabulary, lexicon

    def guess(self, word: str) -> list[Entry]:
        """At least one entry for a lower-case word."""
        entries = self._by_prefix(word) or self._by_last_part(word) or self._by_ending(word)
        return [entry.having("guessed") for entry in entries]

    def derivation(self, word_class: str, lemma: str) -> Derivation | None:
        """The first derivation by a suffix rule whose base is a known word."""
        for derivation in self._lexicon.suffix_derivations(word_class, lemma):
            if self._vocabulary.lexeme(base_class(derivation.properties) or "", derivation.base):
                return derivation
        return None

    def _known(self, word: str) -> list[Entry]:
        return [entry for entry in self._vocabulary.entries(word) if entry.word_class != "name" and entry.rarity < RARE]

    def _by_prefix(self, word: str) -> list[Entry]:
        found: dict[tuple[str, str], Entry] = {}
        for prefix in self._lexicon.prefixes:
            rest = word.removeprefix(prefix.text).removeprefix("-")
            written = word.removesuffix(rest)
            if not word.startswith(prefix.text) or len(rest) < _SHORTEST_STEM + (written == prefix.text):
                continue
            for entry in self._known(rest) or [entry for entry in self._by_ending(rest) if entry.base]:
                if entry.word_class in prefix.word_classes:
                    prefixed = _prefixed(entry, written, prefix.properties)
                    found.setdefault((entry.word_class, entry.properties[0]), prefixed)
                elif "negative" in prefix.properties and entry.properties[0] in ("form(en)", "form(ing)"):
                    found.setdefault(("adjective", "degree(positive)"), _negated_participle(word, entry))
        if found and "-" in word and all(word_class == "noun" for word_class, _ in found):
            return [*found.values(), _adjective(word, UNCOMMON)]
        return list(found.values())

    def _by_last_part(self, word: str) -> list[Entry]:
        front, hyphen, last = word.rpartition("-")
        if not (front and last):
            return []
        # The verb of "state-owned" or "fast-moving" makes an adjective of the whole.
        known = self._known(last) or self._by_ending(last)
        entries = [_prefixed(entry, front + hyphen, (), UNCOMMON * (entry.word_class == "verb")) for entry in known]
        return entries if any(entry.word_class == "adjective" for entry in entries) else [_adjective(word), *entries]

    def _by_ending(self, word: str) -> list[Entry]:
        endings = (word[start:] for start in range(max(2, len(word) - _LONGEST_ENDING), len(word)))
        ending = next((ending for ending in endings if ending in self._lexicon.guesses), "")
        pairs = []
        for word_class, inflection, lemma_ending in self._lexicon.guesses.get(ending, ()):
            # "emailed" is from the known noun "email", whatever the ending suggests.
            known = (lemma for lemma in possible_lemmas(word, inflection) if self._vocabulary.forms(lemma))
            lemma = next(known, word.removesuffix(ending) + lemma_ending)
            given = self._lexicon.properties(word_class, lemma, self._lexicon.defaults.get(word_class, ()))
            base, derived = self.derivation(word_class, lemma) or (None, ())
            rarity = UNCOMMON if word_class != self._lexicon.guesses[ending][0].word_class else USUAL
            pairs.append(
                (Lexeme(word_class, lemma, given + derived, base), Form(word_class, lemma, inflection, rarity))
            )
        return self._vocabulary.entries_of(pairs or [(Lexeme("noun", word), Form("noun", word, "singular"))])


def _adjective(word: str, rarity: int = USUAL) -> Entry:
    return Entry("adjective", word, ("JJ",), ("degree(positive)",), rarity=rarity)


def _prefixed(entry: Entry, prefix: str, properties: tuple[str, ...], rarity: int = USUAL) -> Entry:
    """A negative prefix denies the base ("unreadable": cannot read); any other belongs to it ("co-owner": co-own)."""
    negative = "negative" in properties
    base = entry.base if negative or entry.base is None else prefix + entry.base
    added = tuple(text for text in properties if entry.base or text != "negative")
    return replace(entry, lemma=prefix + entry.lemma, base=base).having(*added, rarity=rarity)


def _negated_participle(word: str, verb: Entry) -> Entry:
    role = "object" if "form(en)" in verb.properties else "subject"
    frames = (f"base_{text}" for text in verb.properties if text in ("takes(zero)", "takes(n)"))
    properties = ("derived(av)", f"describes({role})", "negative", "participial", *frames)
    return replace(_adjective(word), base=verb.lemma).having(*properties)
