"""The words of one analysis, as a kernel spells them."""

import re
import tomllib
from collections.abc import Container, Iterable, Mapping, Sequence
from functools import cache
from itertools import pairwise
from typing import Any

from zellig.engines.problem import Derivation
from zellig.errors import GrammarError
from zellig.grammar.wording import text_of
from zellig.ranking.lattice import Lattice, Word
from zellig.resources import ENGLISH
from zellig.text.tokens import Token


@cache
def table(name: str, file: str = "kernels.toml") -> dict[str, Any]:
    """One table of a file in grammars/english/text/."""
    path = ENGLISH / "text" / file
    try:
        return dict(tomllib.loads(path.read_text(encoding="utf-8"))[name])
    except (OSError, KeyError, tomllib.TOMLDecodeError) as error:
        raise GrammarError(f"{path}: cannot read the table {name}: {error}") from error


def indefinite_article(following: str) -> str:
    plain = table("plain")
    is_vowel = re.match(plain["vowel_sound"], following.lstrip("\"'"), re.IGNORECASE)
    return str(plain["indefinite_before_vowel" if is_vowel else "indefinite"])


def as_sentence(text: str, end: str = ".") -> str:
    """With a capital, unless the first word is a code, such as pH or max_size; and with its end mark."""
    start = next((index for index, letter in enumerate(text) if letter.isalnum()), 0)
    word = text[start:].split(" ")[0]
    if word.islower() and not re.search(r"[_\d]|\w[./(]\w", word):
        text = text[:start] + text[start].upper() + text[start + 1 :]
    return text if text.endswith((".", "?", "!")) else text + end


class Speller:
    def __init__(self, derivation: Derivation, lattice: Lattice, tokens: Sequence[Token]) -> None:
        self.tokens = tokens
        self._absorbed = lattice.absorbed
        self.words: dict[int, Word] = {}
        pending = [derivation]
        while pending:
            node = pending.pop()
            if isinstance(node, int):
                word = lattice.words[node]
                self.words[word.token] = word
            else:
                pending += node[3:]

    def lemma(self, token: int) -> str:
        return self.words[token].entry.lemma

    def base(self, token: int) -> str:
        entry = self.words[token].entry
        return entry.base or entry.lemma

    def form(self, token: int) -> str:
        """In its plain spelling, and without a capital that only begins a sentence."""
        word = self.words[token]
        form = self.tokens[token - 1].normal
        if word.last > token:
            form = " ".join(part.normal for part in self.tokens[token - 1 : word.last])
        return self._uncapitalized(form, word)

    def written(self, token: int) -> str:
        last = self.words[token].last
        return self.tokens[token - 1].form if last == token else text_of(self.tokens, token, last)

    def uncapitalized(self, token: int) -> str:
        """As written, but without a capital that only begins a sentence."""
        return self._uncapitalized(self.written(token), self.words[token])

    def _uncapitalized(self, form: str, word: Word) -> str:
        entry = word.entry
        if form[:1].isupper() and entry.lemma[:1].islower() and entry.word_class != "name":
            is_plain = "capitalized" not in entry.properties and not form[1:2].isupper()
            return form[0].lower() + form[1:] if is_plain and form != "I" else form
        return form

    def pronoun(self, token: int, is_subject: bool) -> str | None:
        """A personal or possessive pronoun, in the case that its place in the kernel asks for."""
        entry = self.words[token].entry
        if entry.word_class in ("possessive_pronoun", "exhortation") or "personal" in entry.properties:
            cases = table("pronouns").get(self.tokens[token - 1].normal.lower())
            return cases and str(cases[0 if is_subject else 1])
        return None

    def adverb(self, token: int) -> str:
        lemma = self.lemma(token)
        if self.form(token).lower() != lemma:
            return self.form(token)
        if lemma in table("adverbs"):
            return str(table("adverbs")[lemma])
        ending, changed = next(item for item in table("adverb_endings").items() if lemma.endswith(item[0]))
        return lemma.removesuffix(ending) + str(changed)

    def span(self, token: int) -> range:
        """The tokens of a word, which are several for a word complex."""
        return range(token, self.words[token].last + 1)

    def joined(self, pieces: Iterable[tuple[int, str]], after_commas: Container[int] = ()) -> str:
        """Texts for tokens, spaced as those were, with any comma that stood between two neighbours."""
        parts: list[str] = []
        last = 0
        for token, text in pieces:
            if parts:
                was_comma = token == last + 2 and last + 1 in self._absorbed and self.tokens[last].normal == ","
                if was_comma or token in after_commas:
                    parts.append(",")
                if text and (token != last + 1 or self.tokens[last - 1].end != self.tokens[last].start):
                    parts.append(" ")
            if text:
                parts.append(text)
                last = self.words[token].last
        return "".join(parts)

    def has(self, token: int, *properties: str) -> bool:
        """Whether the word has any of the properties."""
        return any(text in self.words[token].entry.properties for text in properties)

    def follows_comma(self, token: int) -> bool:
        return token - 1 in self._absorbed and self.tokens[token - 2].normal == ","

    def within(self, first: int, last: int) -> list[int]:
        return [token for token in range(first, last + 1) if token in self.words]

    def quoted(self, words: Mapping[int, str | None]) -> str:
        """Words as they stood, or else as given, with the commas and quotation marks between neighbours."""
        tokens = sorted(words)
        marks: list[int] = []
        for token, following in pairwise(tokens):
            between = range(self.words[token].last + 1, following)
            marks += between if all(mark in self._absorbed for mark in between) else ()
        quotes = [mark for mark in marks if self._is_quote(mark)]
        if tokens:
            # An outer quotation mark is kept if it makes a pair.
            after = self.words[tokens[-1]].last + 1
            after += after in self._absorbed and not self._is_quote(after)
            outer = [mark for mark in (tokens[0] - 1, after) if self._is_quote(mark)]
            if len(quotes) % 2 and not outer:
                marks.remove(quotes[-1])
            marks += outer[:1] if len(quotes) % 2 else outer if len(outer) == 2 else ()
        text, last = "", 0
        for token in sorted(tokens + marks):
            is_joined = self.tokens[token - 2].end == self.tokens[token - 1].start
            if text and not (is_joined and (token == last + 1 or token in marks or not self._begins_word(token))):
                text += " "
            text += words[token] or self.form(token) if token in words else self.tokens[token - 1].form
            last = self.words[token].last if token in words else token
        return text

    def _is_quote(self, token: int) -> bool:
        return token in self._absorbed and self._absorbed[token].word_class == "quote"

    def _begins_word(self, token: int) -> bool:
        """False for a clitic or a closing mark, which leans on whatever word is before it."""
        first = self.tokens[token - 1].form[0]
        return first.isalnum() or first in "([$"
