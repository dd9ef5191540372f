"""Broken restrictions, put into words."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from zellig.analysis.tree import String, core_of
from zellig.ranking.lattice import Word
from zellig.text.tokens import Token


@dataclass(frozen=True, slots=True)
class Violation:
    restriction: str
    tokens: tuple[int, ...]
    message: str


def violations_of(tree: String, tokens: Sequence[Token], verb_classes: Sequence[str]) -> list[Violation]:
    found = {
        _violation(string, name, pieces, values, tokens, verb_classes)
        for string in tree.strings()
        for _, name, pieces, values in string.broken
    }
    return sorted(found, key=lambda violation: (violation.tokens, violation.restriction, violation.message))


def _violation(
    string: String,
    name: str,
    pieces: list[Any],
    values: list[Any],
    tokens: Sequence[Token],
    verb_classes: Sequence[str],
) -> Violation:
    """A piece of a message is ["", text], "value", a role, or ["verb", role] for the role's first verb."""
    remaining = iter(values)
    blamed, parts = set(), []
    for piece in pieces:
        if piece == "value":
            parts.append(f"'{value}'" if isinstance(value := next(remaining), list) else str(value))
        elif isinstance(piece, list) and piece[0] == "":
            parts.append(piece[1])
        else:
            word = _named_word(string, piece, verb_classes)
            blamed.add(word.token)
            parts.append("'" + _as_written(word, tokens) + "'")
    return Violation(name, tuple(sorted(blamed)), " ".join(parts))


def _named_word(string: String, piece: str | list[str], verb_classes: Sequence[str]) -> Word:
    element = string.element(piece if isinstance(piece, str) else piece[1])
    filler = element.filler if element and element.filler else string
    if isinstance(piece, list) and isinstance(filler, String):
        return next((word for word in filler.words() if word.entry.word_class in verb_classes), filler.core)
    return core_of(filler)


def _as_written(word: Word, tokens: Sequence[Token]) -> str:
    """With the rest of a word that the tokenizer cut between two letters: "won't", and not "wo"."""
    own, after = tokens[word.token - 1 : word.last], tokens[word.last : word.last + 1]
    rest = [token.form for token in after if token.start == own[-1].end and token.form[0].isalpha()]
    return " ".join(token.form for token in own) + "".join(rest)
