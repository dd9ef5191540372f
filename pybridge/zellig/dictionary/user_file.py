"""Reads a user's dictionary: one entry a line, as `WORD [CLASS] [like MODEL] [DETAIL ...]`. See docs/dictionary.md."""

import codecs
import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from pathlib import Path

from zellig.dictionary.entry import RARE, Entry, is_property
from zellig.dictionary.guessing import Guesser
from zellig.dictionary.lexeme import INFLECTIONS, Form, Lexeme, regular_spelling
from zellig.dictionary.lexicon import BASE_CLASSES, Lexicon, base_class, word_property
from zellig.dictionary.vocabulary import Vocabulary, without_derivation
from zellig.errors import GrammarError

# A comment, or a field: spaces stay inside double quotes and inside parentheses.
_FIELD = re.compile(r'(?P<comment>#(?=\s|#|$).*|^\s*#.*)|(?:"[^"]*"|\((?:[^()]|\([^()]*\))*\)|\S)+')
_FRAME_ARGUMENTS = re.compile(r"\([a-z_,]+\)(?=\)$)")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PLAIN_PUNCTUATION = str.maketrans("“”‘’", "\"\"''")
_DERIVATION_DETAILS = {f"derived({kind})" for kind in BASE_CLASSES}
_DERIVATION_DETAILS |= {"describes(subject)", "describes(object)", "modal(can)", "negative", "often_plain"}
_DERIVATION_DETAILS |= {"seldom_verbal"}


@dataclass
class _Line:
    word: str
    word_class: str | None = None
    model: str | None = None
    base: str | None = None
    added: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    irregular: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def amend(self, properties: tuple[str, ...]) -> tuple[str, ...]:
        # A noun is not both: the user's word for it holds.
        removed = [*self.removed, *["mass"] * ("count" in self.added), *self.added]
        return (*(text for text in properties if text not in removed), *self.added)


class UserWords:
    """Open-class words go into the vocabulary; function words and word complexes gather in `listed`."""

    def __init__(self, lexicon: Lexicon, vocabulary: Vocabulary, guesser: Guesser) -> None:
        self._lexicon, self._vocabulary, self._guesser = lexicon, vocabulary, guesser
        self.listed: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
        self.stand_ins: dict[str, str] = {}
        self._properties: dict[str, set[str]] = {word_class: set(_DERIVATION_DETAILS) for word_class in INFLECTIONS}
        self._tags: dict[str, tuple[str, ...]] = {}
        for entries in lexicon.listed.values():
            for entry in entries:
                self._tags.setdefault(entry.word_class, entry.tags)
                self._properties.setdefault(entry.word_class, set()).update(entry.properties)
        for word_class, subclasses in lexicon.subclasses.items():
            self._properties.setdefault(word_class, set()).update(subclass.property for subclass in subclasses)
        self._properties["name"] |= {"number(singular)", "number(plural)", "number(any)"}

    def read(self, path: Path) -> None:
        for number, text in enumerate(re.split(r"\r\n?|\n", _read_text(path)), 1):
            fields = [match[0] for match in _FIELD.finditer(text) if not match["comment"]]
            try:
                if fields:
                    self._add(self._parse(fields))
            except GrammarError as error:
                raise GrammarError(f"{path}:{number}: {error}") from None

    def _parse(self, fields: list[str]) -> _Line:
        if any(text.count('"') % 2 for text in fields):
            raise GrammarError("a double quote is not closed")
        word, *rest = (" ".join(text.replace('"', "").split()) for text in fields)
        line = _Line(word)
        if not word:
            raise GrammarError("the word is empty")
        if rest and rest[0] != "like":
            line.word_class = rest.pop(0)
            if line.word_class not in self._properties:
                hint = _suggestion(line.word_class, set(self._properties)) or "; put a phrase in double quotes"
                raise GrammarError(f"{line.word_class!r} is not a word class{hint}")
        if rest[:1] == ["like"]:
            if len(rest) == 1:
                raise GrammarError("'like' must be followed by a word")
            line.model, rest = rest[1], rest[2:]
        if not (line.word_class or line.model):
            raise GrammarError(f"{word!r} needs a class or a model, as in '{word} noun' or '{word} like book'")
        for text in rest:
            name, equals, value = text.partition("=")
            if equals and not all(value.split(",")):
                raise GrammarError(f"'{name}=' must be followed by a word, or several joined by commas")
            if equals and name == "base":
                line.base = value
            elif equals:
                line.irregular[name] = tuple(value.split(","))
            else:
                (line.removed if text.startswith("-") else line.added).append(text.removeprefix("-").replace(" ", ""))
        return line

    def _add(self, line: _Line) -> None:
        models = self._models(line.model, line.word_class) if line.model else self._own(line)
        classes = {model.word_class for model in models}
        for text in line.added + line.removed:
            self._check_property(text, classes)
        inflections = [name for word_class in sorted(classes) for name in INFLECTIONS.get(word_class, ())[1:]]
        for name in line.irregular:
            if name not in inflections:
                raise GrammarError(f"{name!r} is not an inflection of this word ({', '.join(inflections) or 'none'})")
        if bool(line.base) != bool(base_class(line.added)):
            raise GrammarError("'base=WORD' and a property such as 'derived(nv)' must be given together")
        entries: dict[str, list[Entry]] = defaultdict(list)
        is_new = not (self._vocabulary.forms(line.word.lower()) or (line.word.lower(),) in self._lexicon.listed)
        for model in models:
            if line.model and is_new:
                self._stand_in(line, model, line.model)
            if isinstance(model, Entry):
                properties = dict.fromkeys(self._amended(line, model.word_class, model.properties))
                properties |= dict.fromkeys(word_property(line.word.lower()))
                entries[line.word].append(replace(model, lemma=line.word.lower(), properties=tuple(properties)))
                continue
            lexeme = self._lexeme(line, model)
            self._vocabulary.define(lexeme, is_replacement=bool(line.model))
            for spelling, form in lexeme.forms():
                if len(_tokens(spelling)) > 1:
                    entries[spelling] += self._vocabulary.entries_of([(lexeme, form)])
        for spelling, found in entries.items():
            for words in {tuple(spelling.lower().split()), _tokens(spelling)}:
                replaced = {entry.word_class for entry in found}
                self.listed[words] = [old for old in self.listed[words] if old.word_class not in replaced] + found

    def _stand_in(self, line: _Line, model: Entry | Lexeme, spelt: str) -> None:
        """Pair each spelling of a new word with the same inflection of its model."""
        pairs = [(line.word.lower(), spelt)]
        if isinstance(model, Lexeme):
            forms = self._lexeme(line, model).forms()
            pairs = [(own, other) for own, form in forms for other in model.spellings(form.inflection)]
        for own, other in pairs:
            if " " not in other:
                self.stand_ins.setdefault(own, self.stand_ins.get(other.lower(), other))

    def _models(self, word: str, word_class: str | None) -> list[Entry | Lexeme]:
        """What the model word is in the given class, or else in each of its usual ones."""
        words = tuple(word.lower().split())
        listed = [
            replace(entry, properties=self._lexicon.properties(entry.word_class, entry.lemma, entry.properties))
            for entry in self.listed.get(words) or self._lexicon.listed.get(words, [])
            if word_class in (None, entry.word_class)
        ]
        forms = [form for form in self._vocabulary.forms(word.lower()) if word_class in (None, form.word_class)]
        lemmas = [form for form in forms if form.lemma.lower() == word.lower()]
        if listed and not (lemmas and words in self.listed):
            return list(listed)
        if forms and not lemmas:
            raise GrammarError(f"the model {word!r} is inflected: write its plain form, {forms[0].lemma!r}")
        if not lemmas:
            raise GrammarError(f"the dictionary has no {word_class or 'word'} {word!r} to take as a model")
        lemmas = [form for form in lemmas if (form.word_class == "name") == word[0].isupper()] or lemmas
        return list(filter(None, (self._vocabulary.lexeme(form.word_class, form.lemma) for form in _usual(lemmas))))

    def _own(self, line: _Line) -> list[Entry | Lexeme]:
        """What a line without a model starts from: the word as the dictionary has it, or a new one."""
        word_class = line.word_class or ""
        if known := self._vocabulary.lexeme(word_class, _lemma(line.word, word_class)):
            return [known]
        try:
            if listed := [model for model in self._models(line.word, word_class) if isinstance(model, Entry)]:
                return list(listed)
        except GrammarError:
            pass
        if word_class not in INFLECTIONS:
            return [Entry(word_class, line.word, self._tags.get(word_class, ()))]
        has_frames = any(text.startswith("takes(") for text in line.added)
        return [Lexeme(word_class, "", () if has_frames else self._lexicon.defaults.get(word_class, ()))]

    def _lexeme(self, line: _Line, model: Lexeme) -> Lexeme:
        word_class, lemma = model.word_class, _lemma(line.word, model.word_class)
        known = self._vocabulary.lexeme(word_class, lemma)
        irregular = dict(known.irregular) if known else {}
        if not known and word_class not in ("noun", "verb"):
            # "like tall" compares in -er, and "like American" has a plural.
            compared = [name for name in INFLECTIONS[word_class][1:] if model.spellings(name)]
            irregular = {name: (regular_spelling(lemma, name),) for name in compared}
        irregular |= {name: texts for name, texts in line.irregular.items() if name in INFLECTIONS[word_class]}
        if "past" in line.irregular and word_class == "verb" and "en" not in irregular:
            irregular["en"] = irregular["past"]
        if model is known and not line.base:
            base, properties = model.base, model.properties
        elif known and not line.base and not self._vocabulary.is_derived(model):
            # "pressure like valve" says that it is no pressing.
            base, properties = None, model.properties
        else:
            # The model's derivation is its own: "frobnicator like teacher" comes from "frobnicate".
            base, derived = (line.base, ()) if line.base else self._guesser.derivation(word_class, lemma) or (None, ())
            properties = without_derivation(model.properties) + derived
        return Lexeme(word_class, lemma, self._amended(line, word_class, properties), base, irregular)

    def _amended(self, line: _Line, word_class: str, properties: tuple[str, ...]) -> tuple[str, ...]:
        """With a model of several classes, each takes the added properties that suit it."""
        return replace(line, added=[text for text in line.added if self._suits(text, word_class)]).amend(properties)

    def _suits(self, text: str, word_class: str) -> bool:
        return _shape(text) in map(_shape, self._properties[word_class])

    def _check_property(self, text: str, classes: set[str]) -> None:
        if not is_property(text):
            raise GrammarError(f"{text!r} is not a property, which looks like 'count' or 'takes(pn(on))'")
        if not any(self._suits(text, word_class) for word_class in classes):
            known = {known for word_class in classes for known in self._properties[word_class]}
            raise GrammarError(f"no {' or '.join(sorted(classes))} has the property {text!r}{_suggestion(text, known)}")


def _usual(forms: list[Form]) -> list[Form]:
    least = min((form.rarity for form in forms), default=RARE)
    return [form for form in forms if form.rarity == least]


def _lemma(word: str, word_class: str) -> str:
    return word if word_class == "name" else word.lower()


def _tokens(spelling: str) -> tuple[str, ...]:
    """A spelling as running text is cut, with a hyphen, a slash and 's as tokens."""
    return tuple(re.sub(r"(?<=\w)([-/])(?=\w)|(?<=\w)('s)\b", r" \1\2 ", spelling.lower()).split())


def _shape(text: str) -> str:
    """A property with its prepositions left out, since a user may name any."""
    return (
        text.partition("(")[0] if text.startswith(("governs(", "object_after(")) else _FRAME_ARGUMENTS.sub("()", text)
    )


def _suggestion(text: str, known: set[str]) -> str:
    return "".join(f"; did you mean {match!r}?" for match in get_close_matches(text, sorted(known), 1))


def _read_text(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise GrammarError(f"{path}: {error.strerror}") from error
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    for encoding in encodings or ["utf-8-sig", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if not re.search(r"[\x00-\x08]", text):
            return unicodedata.normalize("NFKC", text).translate(_PLAIN_PUNCTUATION)
    raise GrammarError(f"{path}: the file is not text in UTF-8, UTF-16 or Windows-1252")
