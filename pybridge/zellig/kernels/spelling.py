"""The words of one analysis, as a kernel spells them."""

import tomllib
from collections.abc import Container, Iterable, Sequence
from functools import cache
from typing import Any

from zellig.engines import Derivation
from zellig.errors import GrammarError
from zellig.lattice import Lattice, Word
from zellig.resources import ENGLISH
from zellig.tokens import Token


@cache
def table(name: str) -> dict[str, Any]:
    """One table of grammars/english/text/kernels.toml."""
    path = ENGLISH / "text" / "kernels.toml"
    try:
        return dict(tomllib.loads(path.read_text(encoding="utf-8"))[name])
    except (OSError, KeyError, tomllib.TOMLDecodeError) as error:
        raise GrammarError(f"{path}: cannot read the table {name}: {error}") from error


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
        if self.form(token) != lemma:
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
