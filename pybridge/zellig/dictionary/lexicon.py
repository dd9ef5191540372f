"""The written part of the dictionary: the facts in each grammar's lexicon/*.pl."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from zellig.dictionary.entry import IDENTIFIER, Entry, is_property
from zellig.dictionary.lexeme import INFLECTIONS, Spellings
from zellig.dictionary.terms import Fact, Term, read_facts, write_term
from zellig.errors import GrammarError

Key = tuple[str, str]  # A word class and a lemma.

# The class of the word that each of Hiż and Joshi's derived classes comes from.
BASE_CLASSES = {
    **dict.fromkeys(("nv", "ingv", "erv", "eev", "av", "nf"), "verb"),
    "na": "adjective",
    "an": "noun",
    "nn": "noun",
}


class Derivation(NamedTuple):
    base: str
    properties: tuple[str, ...]


class Subclass(NamedTuple):
    property: str
    lemmas: frozenset[str]
    member: bool


class Prefix(NamedTuple):
    text: str
    word_classes: list[str]
    properties: tuple[str, ...]


class Suffix(NamedTuple):
    """A word of this class and ending derives from the one that has one of the base endings in its place."""

    word_class: str
    ending: str
    base_endings: list[str]
    properties: tuple[str, ...]


class Guess(NamedTuple):
    word_class: str
    inflection: str
    lemma_ending: str


def base_class(properties: Iterable[str]) -> str | None:
    """The class of the base of a word with these properties, if it is derived."""
    return next((BASE_CLASSES.get(text[8:-1]) for text in properties if text.startswith("derived(")), None)


def word_property(lemma: str) -> tuple[str, ...]:
    """The property by which the grammar can ask for this very word."""
    name = re.sub(r"[ -]+", "_", lemma)
    return (f"word({name})",) if IDENTIFIER.fullmatch(name) else ()


class Lexicon:
    """Later grammars add to earlier ones, and overrule them where they differ."""

    def __init__(self, grammar_dirs: Sequence[Path]) -> None:
        self.listed: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
        self.also_open: set[str] = set()
        self.subclasses: dict[str, list[Subclass]] = defaultdict(list)
        self.added: dict[Key, Spellings] = {}
        self.removed: set[Key] = set()
        self.derivations: dict[Key, list[Derivation]] = {}
        self.prefixes: list[Prefix] = []
        self.suffixes: list[Suffix] = []
        self.guesses: dict[str, list[Guess]] = defaultdict(list)
        self.defaults: dict[str, tuple[str, ...]] = {}
        self.variants: list[tuple[str, str]] = []
        self._readers: dict[str, tuple[int, Callable[..., None]]] = {
            "words": (4, self._words),
            "also_open": (1, lambda forms: self.also_open.update(_atoms(forms))),
            "subclass": (3, lambda *arguments: self._subclass(True, *arguments)),
            "not_subclass": (3, lambda *arguments: self._subclass(False, *arguments)),
            "lemmas": (2, self._lemmas),
            "not_lemmas": (2, lambda word_class, lemmas: self.removed.update(_keys(word_class, lemmas))),
            "irregular_verb": (3, self._irregular_verb),
            "inflected": (3, self._inflected),
            "derivation": (3, self._derivation),
            "underived": (2, self._underived),
            "prefixes": (3, self._prefixes),
            "suffix": (4, self._suffix),
            "guess": (3, self._guess),
            "default_properties": (2, self._default_properties),
            "spelling_variant": (2, lambda ending, usual: self.variants.append((_atom(ending), _atom(usual)))),
        }
        self.functors = frozenset(self._readers)
        for folder in grammar_dirs:
            paths = sorted((folder / "lexicon").glob("*.pl"))
            facts = [fact for path in paths for fact in read_facts(path, self._readers)]
            # Within one grammar a removal wins, whichever file it is in.
            for fact in sorted(facts, key=lambda fact: fact.functor == "not_subclass"):
                self._read(fact)
        self._in_subclasses = {
            word_class: frozenset[str]().union(*(subclass.lemmas for subclass in subclasses))
            for word_class, subclasses in self.subclasses.items()
        }

    def properties(self, word_class: str, lemma: str, given: Iterable[str]) -> tuple[str, ...]:
        """The given properties of a lemma, as the subclass lists amend them."""
        found = dict.fromkeys(given)
        spellings = {lemma, self.usual_spelling(lemma)}
        if not spellings.isdisjoint(self._in_subclasses.get(word_class, ())):
            for text, lemmas, member in self.subclasses[word_class]:
                if spellings.isdisjoint(lemmas):
                    continue
                if member:
                    found[text] = None
                else:
                    found.pop(text, None)
        return tuple(found)

    def usual_spelling(self, lemma: str) -> str:
        """The spelling under which the lists would have a lemma: "realize" for "realise"."""
        for ending, usual in self.variants:
            if lemma.endswith(ending) and len(lemma) > len(ending) + 2:
                return lemma.removesuffix(ending) + usual
        return lemma

    def suffix_derivations(self, word_class: str, lemma: str) -> Iterator[Derivation]:
        """Every derivation that the suffix rules allow, in their order, whether or not its base is a word."""
        for suffix in self.suffixes:
            if suffix.word_class == word_class and lemma.endswith(suffix.ending):
                stem = lemma.removesuffix(suffix.ending)
                bases = [stem + ending for ending in suffix.base_endings]
                if "" in suffix.base_endings and len(stem) > 3 and stem[-1] == stem[-2]:
                    bases.append(stem[:-1])
                yield from (Derivation(base, suffix.properties) for base in bases if len(base) > 2)

    def _read(self, fact: Fact) -> None:
        arity, reader = self._readers[fact.functor]
        try:
            if len(fact.arguments) != arity:
                raise GrammarError(f"{fact.functor} takes {arity} arguments, not {len(fact.arguments)}")
            reader(*fact.arguments)
        except GrammarError as error:
            raise GrammarError(f"{fact.place}: {error}") from None

    def _words(self, word_class: Term, tags: Term, properties: Term, forms: Term) -> None:
        name, tag_texts, shared = _atom(word_class), tuple(_atoms(tags)), _properties(properties)
        for form, lemma in _pairs(forms):
            if not form.strip():
                raise GrammarError("a form is empty")
            entry = Entry(name, lemma, tag_texts, tuple(dict.fromkeys(shared + word_property(lemma))))
            entries = self.listed[tuple(form.lower().split())]
            if entry not in entries:
                entries.append(entry)

    def _subclass(self, member: bool, word_class: Term, term: Term, lemmas: Term) -> None:
        (text,) = _properties([term])
        self.subclasses[_atom(word_class)].append(Subclass(text, frozenset(_atoms(lemmas)), member))
        if word_class == "name" and member:
            self._lemmas(word_class, lemmas)

    def _lemmas(self, word_class: Term, lemmas: Term) -> None:
        for key in _keys(word_class, lemmas):
            self.added.setdefault(key, {})
            self.removed.discard(key)

    def _irregular_verb(self, lemma: Term, pasts: Term, participles: Term) -> None:
        key = ("verb", _atom(lemma))
        self.added[key] = {**self.added.get(key, {}), "past": tuple(_atoms(pasts)), "en": tuple(_atoms(participles))}

    def _inflected(self, word_class: Term, inflection: Term, pairs: Term) -> None:
        name = _open_class(word_class)
        which = _inflection(name, inflection)
        spellings: dict[Key, tuple[str, ...]] = defaultdict(tuple)
        for form, lemma in _pairs(pairs):
            spellings[name, lemma] += (form,)
        for key, forms in spellings.items():
            self.added[key] = {**self.added.get(key, {}), which: forms}

    def _derivation(self, word_class: Term, properties: Term, pairs: Term) -> None:
        name, texts = _open_class(word_class), _derived_properties(properties)
        for lemma, base in _pairs(pairs):
            others = [found for found in self.derivations.get((name, lemma), []) if found.properties[0] != texts[0]]
            self.derivations[name, lemma] = [*others, Derivation(base, texts)]

    def _underived(self, word_class: Term, lemmas: Term) -> None:
        self.derivations.update({key: [] for key in _keys(word_class, lemmas)})

    def _prefixes(self, word_classes: Term, properties: Term, texts: Term) -> None:
        classes = [_open_class(name) for name in _atoms(word_classes)]
        self.prefixes += [Prefix(text, classes, _properties(properties)) for text in _atoms(texts)]

    def _suffix(self, word_class: Term, ending: Term, base_endings: Term, properties: Term) -> None:
        texts = _derived_properties(properties)
        self.suffixes.append(Suffix(_open_class(word_class), _atom(ending), _atoms(base_endings), texts))

    def _guess(self, word_class: Term, inflection: Term, endings: Term) -> None:
        name = _open_class(word_class)
        for ending, lemma_ending in _pairs(endings):
            self.guesses[ending].append(Guess(name, _inflection(name, inflection), lemma_ending))

    def _default_properties(self, word_class: Term, properties: Term) -> None:
        self.defaults[_open_class(word_class)] = _properties(properties)


def _atom(term: Term) -> str:
    if not isinstance(term, str):
        raise GrammarError(f"expected a word, but found {write_term(term)}")
    return term


def _list(term: Term) -> list[Term]:
    if not isinstance(term, list):
        raise GrammarError(f"expected a list in square brackets, but found {write_term(term)}")
    return term


def _atoms(term: Term) -> list[str]:
    return [item if type(item) is str else _atom(item) for item in _list(term)]


def _pairs(term: Term) -> Iterator[tuple[str, str]]:
    """Reads a list of Word/Other, where a word alone stands for Word/Word."""
    for item in _list(term):
        if isinstance(item, tuple) and item[0] == "/":
            yield _atom(item[1]), _atom(item[2])
        else:
            yield _atom(item), _atom(item)


def _properties(term: Term) -> tuple[str, ...]:
    texts = tuple(map(write_term, _list(term)))
    for text in texts:
        if not is_property(text):
            raise GrammarError(f"the property {text} is not a term of plain lower-case identifiers")
    return texts


def _derived_properties(term: Term) -> tuple[str, ...]:
    texts = _properties(term)
    if base_class(texts[:1]) is None:
        raise GrammarError(f"the first property must be derived(K), with K one of {', '.join(BASE_CLASSES)}")
    return texts


def _open_class(term: Term) -> str:
    if _atom(term) not in INFLECTIONS:
        raise GrammarError(f"{term} is not an open class; those are {', '.join(INFLECTIONS)}")
    return _atom(term)


def _inflection(word_class: str, term: Term) -> str:
    if term not in INFLECTIONS[word_class]:
        raise GrammarError(f"the inflections of {word_class} are {', '.join(INFLECTIONS[word_class])}")
    return _atom(term)


def _keys(word_class: Term, lemmas: Term) -> list[Key]:
    name = _open_class(word_class)
    return [(name, lemma) for lemma in _atoms(lemmas)]
