"""Finds the base of each derived noun and adjective: a suffix rule proposes it, and WordNet or QANom confirms it."""

from collections import Counter
from collections.abc import Mapping

from tools.build_dictionary import wordnet
from tools.build_dictionary.sources import Sources
from zellig.dictionary.lexeme import Lexeme
from zellig.dictionary.lexicon import Derivation, Key, base_class

# Endings so regular that the base need only exist.
_TRANSPARENT = ("ness", "ization", "isation", "ification", "ability", "ibility", "izer", "iser", "ing", "ed")
_LEAST_LINKED_SHARE = 0.25


class Derivations:
    def __init__(self, sources: Sources, lexemes: Mapping[Key, Lexeme]) -> None:
        self._sources, self._wordnet, self._lexemes = sources, sources.wordnet, lexemes
        self._participles = {
            spelling: Derivation(lexeme.lemma, ("derived(av)", f"describes({role})", "participial"))
            for lexeme in sorted(lexemes.values(), key=lambda lexeme: self._wordnet.count("verb", lexeme.lemma))
            if lexeme.word_class == "verb"
            for inflection, role in (("ing", "subject"), ("en", "object"))
            for spelling in lexeme.spellings(inflection)
            if spelling != lexeme.lemma
        }

    def of(self, lexeme: Lexeme) -> Derivation | None:
        written = self._sources.lexicon.derivations.get((lexeme.word_class, lexeme.lemma))
        if written is not None:
            return written[0] if written else None
        if lexeme.word_class == "noun":
            return self._noun(lexeme) or self._negated(lexeme)
        if lexeme.word_class == "adjective":
            return self._negated(lexeme) or self._adjective(lexeme.lemma)
        return None

    def usage(self, lexeme: Lexeme, derivation: Derivation) -> list[str]:
        """The properties that say how often a derived noun has the sense of its verb."""
        kind = derivation.properties[0]
        if kind == "derived(erv)":
            senses = self._wordnet.weighted("noun", lexeme.lemma)
            is_thing = senses and sum(share for sense, share in senses if sense.topic == wordnet.PERSON) < 0.3
            return ["often_plain"] if is_thing else []
        if kind not in ("derived(nv)", "derived(ingv)"):
            return []
        # A verb that is made from its noun says little, unless there are arguments to show: theory, theorize.
        is_written = ("noun", lexeme.lemma) in self._sources.lexicon.derivations
        is_source = derivation.base[:-1] not in lexeme.lemma and not lexeme.lemma.endswith(("ation", "sis"))
        if derivation.base.endswith(("ize", "ise", "ify")) and is_source and not is_written:
            return ["often_plain", "seldom_verbal"]
        uses = self._uses(lexeme)
        share = (uses[True] + 1.5 * self._verbal_prior(lexeme.lemma, derivation.base)) / (uses.total() + 1.5)
        grades = {"mostly_verbal": share >= 0.8, "often_plain": share < 0.5, "seldom_verbal": share < 0.25}
        return [name for name, holds in grades.items() if holds and name not in derivation.properties]

    def _verbal_prior(self, noun: str, verb: str) -> float:
        """How likely a noun is to name its verb's action, from its senses and its form alone."""
        senses = self._wordnet.weighted("noun", noun)
        actions = sum(
            share * (1 if s.topic in wordnet.ACTIONS else 0.55 * (s.topic in wordnet.ABSTRACT)) for s, share in senses
        )
        return (actions if senses else 0.7) * 0.7 + (0.3 if noun != verb else 0.05)

    def _uses(self, lexeme: Lexeme) -> Counter[bool]:
        uses = self._sources.nominals.uses
        return sum((uses.get(text, Counter()) for text in (lexeme.lemma, *lexeme.spellings("plural"))), Counter())

    def _linked_share(self, word_class: str, lemma: str, base: Key, topics: set[int] | None = None) -> float:
        """The share of a word's uses that are in senses which WordNet relates to the base."""
        senses = self._wordnet.weighted(word_class, lemma)
        return sum(share for s, share in senses if base in s.relatives and (topics is None or s.topic in topics))

    def _by_suffix(self, word_class: str, lemma: str, uses: Counter[bool]) -> Derivation | None:
        lexicon = self._sources.lexicon
        found: list[tuple[bool, bool, int, Derivation]] = []
        for derivation in lexicon.suffix_derivations(word_class, lemma):
            base = (base_class(derivation.properties) or "", derivation.base)
            if base not in self._lexemes:
                continue
            share = max(
                self._linked_share(word_class, lemma, base),
                self._linked_share(
                    word_class, lexicon.usual_spelling(lemma), (base[0], lexicon.usual_spelling(base[1]))
                ),
            )
            is_named = share > 0 or self._sources.nominals.verbs.get(lemma) == base[1]
            is_verbal = base[0] == "verb" and uses[True] >= max(1, 0.3 * uses.total()) and is_named
            is_confirmed = share >= _LEAST_LINKED_SHARE or is_verbal
            if is_confirmed or self._is_transparent(word_class, lemma, derivation, is_linked=share > 0):
                # Of two spellings of one base (annex, annexe), the one that is in use.
                found.append((not is_confirmed, not self._wordnet.count(*base), len(found), derivation))
        return min(found)[-1] if found else None

    def _is_transparent(self, word_class: str, lemma: str, derivation: Derivation, is_linked: bool) -> bool:
        """Whether the form alone is evidence enough. A long base is seldom there by chance."""
        kind, length = derivation.properties[0], len(derivation.base)
        if lemma.endswith(_TRANSPARENT) or (not self._wordnet.of(word_class, lemma) and length > 4):
            return True
        if kind == "derived(nv)":
            is_latinate = lemma.endswith(("tion", "sion", "ment", "ence", "ance"))
            is_regular = length > 4 and lemma.endswith(("ation", "ction", "ption")) or length > 5 and "ment" in lemma
            return (is_latinate or self._is_action(lemma)) and is_linked or is_latinate and is_regular
        if kind == "derived(erv)":
            return length > 5 and lemma.endswith(("er", "or")) and (is_linked or self._is_person(lemma))
        if kind == "derived(na)":
            return length > 5 and lemma.endswith("ity")
        return self._is_person(derivation.base) if kind == "derived(nn)" else length > 3 and lemma.endswith("able")

    def _is_person(self, noun: str) -> bool:
        return any(sense.topic == wordnet.PERSON for sense in self._wordnet.of("noun", noun)[:1])

    def _is_thing(self, noun: str) -> bool:
        """Whether a noun spelled like a verb is rather the verb's source, as "hammer" is."""
        is_verb_rare = self._wordnet.count("verb", noun) < 0.1 * self._wordnet.count("noun", noun)
        return is_verb_rare or self._is_concrete(noun)

    def _is_concrete(self, noun: str) -> bool:
        return any(sense.topic in wordnet.CONCRETE for sense in self._wordnet.of("noun", noun)[:1])

    def _is_action(self, noun: str) -> bool:
        return any(sense.topic in wordnet.ACTIONS for sense in self._wordnet.of("noun", noun)[:1])

    def _noun(self, lexeme: Lexeme) -> Derivation | None:
        lemma, uses = lexeme.lemma, self._uses(lexeme)
        found = self._by_suffix("noun", lemma, uses)
        if found and found.properties[0] == "derived(nv)":
            if (self._is_person(lemma) and not lemma.endswith(("ion", "ment"))) or (
                uses.total() >= 6 and not uses[True]
            ):
                return None
            senses = self._wordnet.weighted("noun", lemma)
            is_thing = senses and all(sense.topic in (wordnet.ARTIFACT, wordnet.SUBSTANCE) for sense, _ in senses)
            return None if is_thing and not uses[True] else found
        if found:
            return found
        if self._is_person(lemma):
            return None
        verb = lemma if self._is_converted(lemma, uses) else self._related_verb(lemma, uses)
        if verb:
            return Derivation(verb, ("derived(nv)",))
        if self._linked_share("noun", lemma, ("verb", lemma), wordnet.ABSTRACT) and not self._is_concrete(lemma):
            return Derivation(lemma, ("derived(nv)", "seldom_verbal")) if ("verb", lemma) in self._lexemes else None
        return None

    def _is_converted(self, noun: str, uses: Counter[bool]) -> bool:
        """Whether a noun names the action of the verb of the same spelling."""
        if ("verb", noun) not in self._lexemes:
            return False
        share = max(self._linked_share("noun", noun, ("verb", noun), wordnet.ABSTRACT), 0.5 * self._is_action(noun))
        if self._is_thing(noun) and uses[True] < max(2 - (share >= _LEAST_LINKED_SHARE), 0.3 * uses.total()):
            return not uses and share >= 0.5
        return (uses[True] + 2 * share * 0.6) / (uses.total() + 2) >= 0.12

    def _related_verb(self, noun: str, uses: Counter[bool]) -> str | None:
        """A verb that no suffix rule gives, and that WordNet relates to an abstract noun: penalty, penalize."""
        if uses[True] < 0.25 * uses.total():
            return None
        senses = self._wordnet.of("noun", noun)
        verbs = {key for sense in senses for key in sense.relatives if key[0] == "verb" and key[1] != noun}
        shares = [
            (self._linked_share("noun", noun, key, wordnet.ABSTRACT), self._wordnet.count(*key), key[1])
            for key in verbs & self._lexemes.keys()
        ]
        share, _, verb = max(shares, default=(0.0, 0, ""))
        return verb if share >= 2 * _LEAST_LINKED_SHARE else None

    def _adjective(self, lemma: str) -> Derivation | None:
        if lemma in self._participles:
            return self._participles[lemma]
        if found := self._by_suffix("adjective", lemma, Counter()):
            return found
        # WordNet's pertainyms: "dental" is of the tooth, "French" of France.
        for sense in self._wordnet.of("adjective", lemma)[:1]:
            nouns = [word for word_class, word in sense.relatives if word_class == "noun" and word.isalpha()]
            nouns = [word for word in nouns if word.lower() != lemma.lower() and not word.startswith(lemma)]
            nouns = [word if lemma.istitle() else word.lower() for word in nouns if not word.endswith("ism")]
            if sense.topic == wordnet.PERTAINYM and nouns:
                return Derivation(
                    max(sorted(nouns), key=lambda word: self._wordnet.count("noun", word)), ("derived(an)",)
                )
        return None

    def _negated(self, lexeme: Lexeme) -> Derivation | None:
        """A word with a negative prefix derives as the rest of it does: "unbearable" as "bearable"."""
        for prefix in self._sources.lexicon.prefixes:
            if "negative" not in prefix.properties or lexeme.word_class not in prefix.word_classes:
                continue
            rest = lexeme.lemma.removeprefix(prefix.text).removeprefix("-")
            if not lexeme.lemma.startswith(prefix.text) or len(rest) < 4:
                continue
            is_sure = prefix.text in ("un", "non")
            if not is_sure and not (lexeme.word_class == "adjective" and rest.endswith(("able", "ible", "ive", "ent"))):
                continue
            found = None
            if positive := self._lexemes.get((lexeme.word_class, rest)):
                found = self.of(positive)
            elif lexeme.word_class == "adjective" and is_sure:
                found = self._adjective(rest)
            if found and "negative" not in found.properties and (is_sure or not self._adjective(lexeme.lemma)):
                return Derivation(found.base, (*found.properties, "negative"))
        return None
