"""The open classes: the built lexemes, as the lexicon and the user amend them, and the entries of their forms."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from zellig.dictionary.entry import UNCOMMON, Entry
from zellig.dictionary.lexeme import INFLECTIONS, Form, Lexeme
from zellig.dictionary.lexicon import Derivation, Key, Lexicon, base_class
from zellig.dictionary.store import Store

# For each class and inflection, the readings that it gives: a property and the tags.
_READINGS: dict[tuple[str, str], list[tuple[str, tuple[str, ...]]]] = {
    ("noun", "singular"): [("number(singular)", ("NN",))],
    ("noun", "plural"): [("number(plural)", ("NNS",))],
    ("noun", "any"): [("number(any)", ("NN", "NNS"))],
    ("name", "singular"): [("number(singular)", ("NNP",))],
    ("name", "plural"): [("number(plural)", ("NNPS", "NNP"))],
    ("name", "any"): [("number(any)", ("NNP", "NNPS"))],
    ("verb", "base"): [("form(base)", ("VB",)), ("form(present)", ("VBP",))],
    ("verb", "s"): [("form(s)", ("VBZ",))],
    ("verb", "past"): [("form(past)", ("VBD",))],
    ("verb", "ing"): [("form(ing)", ("VBG",))],
    ("verb", "en"): [("form(en)", ("VBN",))],
    ("adjective", "positive"): [("degree(positive)", ("JJ",))],
    ("adjective", "comparative"): [("degree(comparative)", ("JJR",))],
    ("adjective", "superlative"): [("degree(superlative)", ("JJS",))],
    ("adverb", "positive"): [("degree(positive)", ("RB",))],
    ("adverb", "comparative"): [("degree(comparative)", ("RBR",))],
    ("adverb", "superlative"): [("degree(superlative)", ("RBS",))],
}
_DERIVATION_PROPERTIES = ("derived(", "describes(", "modal(", "negative")
_INHERITED_FRAMES = ("takes(zero)", "takes(n)", "takes(n_n)", "takes(pn(", "takes(n_pn(", "takes(that)", "takes(to_v)")


def without_derivation(properties: Iterable[str]) -> tuple[str, ...]:
    return tuple(text for text in properties if not text.startswith(_DERIVATION_PROPERTIES))


def derivation_of(lexeme: Lexeme) -> Derivation | None:
    texts = tuple(text for text in lexeme.properties if text.startswith(_DERIVATION_PROPERTIES))
    return Derivation(lexeme.base, texts) if lexeme.base else None


class Vocabulary:
    def __init__(self, stores: Sequence[Store], lexicon: Lexicon) -> None:
        self._stores, self._lexicon = stores, lexicon
        self._defined: dict[Key, Lexeme] = {}
        self._own_derivation: set[tuple[str, str]] = set()
        self._written_forms: dict[str, list[Form]] = defaultdict(list)
        self.lexeme = lru_cache(maxsize=4096)(self._lexeme)
        for (word_class, lemma), irregular in lexicon.added.items():
            self._index(Lexeme(word_class, lemma, irregular=irregular))

    def define(self, lexeme: Lexeme, is_replacement: bool = False) -> None:
        """Adds a user's lexeme, in place of any other of its class and lemma. A replacement loses their derivations."""
        if is_replacement or lexeme.base:
            self._own_derivation.add((lexeme.word_class, lexeme.lemma))
        self._defined[lexeme.word_class, lexeme.lemma] = lexeme
        self._index(lexeme)
        self.lexeme.cache_clear()

    def is_derived(self, lexeme: Lexeme) -> bool:
        return any(self._derivations(lexeme))

    def is_defined(self, entry: Entry) -> bool:
        return (entry.word_class, entry.lemma) in self._defined

    def forms(self, spelling: str) -> list[Form]:
        """What a lower-case spelling can be: one lemma, the likeliest, for each class and inflection."""
        built = [form for store in self._stores for form in store.forms(spelling)]
        written = self._written_forms.get(spelling, [])
        users = [form for form in written if (form.word_class, form.lemma) in self._defined]
        found: dict[tuple[str, str], Form] = {}
        for form in users + built + written:
            lexeme = self.lexeme(form.word_class, form.lemma)
            if lexeme and spelling in map(str.lower, lexeme.spellings(form.inflection)):
                found.setdefault((form.word_class, form.inflection), form)
        return list(found.values())

    def entries(self, spelling: str) -> list[Entry]:
        forms = self.forms(spelling)
        pairs = [(self.lexeme(form.word_class, form.lemma), form) for form in forms]
        return self.entries_of([(lexeme, form) for lexeme, form in pairs if lexeme])

    def entries_of(self, pairs: Sequence[tuple[Lexeme, Form]]) -> list[Entry]:
        """The entries of one spelling, given all that it can be."""
        # "means" and "physics" are nouns in their own right, whose number is written: no plural of "mean" beside them.
        numbered = {
            lexeme.word_class: form
            for lexeme, form in pairs
            if form.inflection == "singular" and _number(lexeme) != "singular"
        }
        classes = {form.word_class for _, form in pairs}
        return [
            _beside_other_classes(entry, classes)
            for lexeme, form in pairs
            if numbered.get(form.word_class, form) == form
            for entry in self._inflect(lexeme, form)
        ]

    def _index(self, lexeme: Lexeme) -> None:
        for spelling, form in lexeme.forms():
            self._written_forms[spelling].append(form)

    def _lexeme(self, word_class: str, lemma: str) -> Lexeme | None:
        key, lexicon = (word_class, lemma), self._lexicon
        if key in self._defined:
            return self._defined[key]
        if key in lexicon.removed:
            return None
        found = next(filter(None, (store.lexeme(word_class, lemma) for store in self._stores)), None)
        if found is None and key not in lexicon.added:
            return None
        found = found or Lexeme(word_class, lemma, lexicon.defaults.get(word_class, ()))
        properties = lexicon.properties(word_class, lemma, found.properties)
        return replace(found, properties=properties, irregular={**found.irregular, **lexicon.added.get(key, {})})

    def _inflect(self, lexeme: Lexeme, form: Form) -> list[Entry]:
        word_class = lexeme.word_class
        inflection = _number(lexeme) if form.inflection == "singular" else form.inflection
        shared = [text for text in without_derivation(lexeme.properties) if not text.startswith("number(")]
        if word_class == "adverb" and lexeme.lemma.endswith("ly"):
            shared.append("ly")
        if "seldom(zero)" in shared and "takes(zero)" not in shared:
            shared.remove("seldom(zero)")
        if "given_name" in shared:
            shared.append("person")
        if word_class == "noun" and ("mass" in shared or inflection != "singular") and "count" in shared:
            shared.remove("count")
        entries = []
        for rank, derivation in enumerate(self._derivations(lexeme)):
            derived = self._derived_properties(lexeme, derivation) if derivation else []
            base, rarity = derivation.base if derivation else None, max(form.rarity, min(rank, UNCOMMON))
            for marker, tags in _READINGS[word_class, inflection]:
                properties = tuple(dict.fromkeys([marker, *shared, *derived]))
                entries.append(Entry(word_class, lexeme.lemma, tags, properties, base, rarity))
        return entries

    def _derivations(self, lexeme: Lexeme) -> Sequence[Derivation | None]:
        key = (lexeme.word_class, lexeme.lemma)
        if key in self._lexicon.derivations and key not in self._own_derivation:
            return self._lexicon.derivations[key] or [None]
        return [derivation_of(lexeme)]

    def _derived_properties(self, lexeme: Lexeme, derivation: Derivation) -> list[str]:
        """Hiż and Joshi's object requirements of a derived word, which follow from those of its base."""
        word_class = base_class(derivation.properties) or "verb"
        base = self.lexeme(word_class, derivation.base) if word_class in INFLECTIONS else None
        if word_class == "noun":
            return list(derivation.properties)
        # A base that is a function word, such as "have", has no frames here.
        given = base.properties if base else ("takes(n)",) * (word_class == "verb")
        frames = [f"takes(pn({text[8:-1]}))" if text.startswith("governs(") else text for text in given]
        frames = [text for text in frames if text.startswith((*_INHERITED_FRAMES, "takes(n_to_v)"))]
        found = [*derivation.properties, *(f"base_{text}" for text in frames)]
        if derivation.base == lexeme.lemma:
            found.append("converted")
        if "takes(n)" in frames and not any(text.startswith("object_after(") for text in lexeme.properties):
            found += ["object_after(of)"] * ("describes(object)" not in found and "derived(eev)" not in found)
        if "derived(nv)" in found or "derived(na)" in found:
            found += [f"governs({text[text.rindex('(') + 1 : -2]})" for text in frames if "pn(" in text]
        marked = [text for text in lexeme.properties if text.startswith("object_after(")]
        return found + [text.replace("object_after", "governs") for text in marked]


def _number(lexeme: Lexeme) -> str:
    """The number of a noun's or name's uninflected form. The last one given holds."""
    given = [text[7:-1] for text in lexeme.properties if text in ("number(singular)", "number(plural)", "number(any)")]
    return given[-1] if given else "singular"


def _beside_other_classes(entry: Entry, classes: set[str]) -> Entry:
    """A participle or adjective stands in for another class of its spelling, unless that has an entry of its own."""
    if entry.word_class == "adjective" and "noun" in classes:
        return entry.having("also_noun")
    roles = {"form(ing)": (("noun", "NN"), ("adjective", "JJ")), "form(en)": (("adjective", "JJ"),)}
    for word_class, tag in roles.get(entry.properties[0], ()):
        entry = entry.having(f"also_{word_class}") if word_class in classes else replace(entry, tags=(*entry.tags, tag))
    return entry
