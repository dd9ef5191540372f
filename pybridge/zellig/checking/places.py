"""The places and wordings of findings/results.pl, as tokens and as text."""

import re
from functools import cached_property
from typing import Any

from zellig.analysis import Analysis, Sentence
from zellig.analysis.tree import core_of
from zellig.checking.marks import restriction_atom
from zellig.checking.rulebook import Rulebook
from zellig.errors import GrammarError
from zellig.grammar.wording import quotation

# A token of the sentence, by its number, or a word that a wording adds.
Piece = int | str
_PART = re.compile(r"\{(\d+)\}")
_PIECE = re.compile(r"\{\d+\}|'s|[\w-]+|\S")


class Places:
    def __init__(self, sentence: Sentence, best: Analysis, rulebook: Rulebook) -> None:
        self._sentence, self._best, self._rulebook = sentence, best, rulebook
        self._tokens = sentence.unmarked_tokens

    @cached_property
    def heads(self) -> dict[int, int]:
        """By the strings alone."""
        return {token: head for token, (head, _) in self._elements.items()}

    def tokens(self, place: Any) -> range:
        """Without a comma at either end."""
        own = self._whole(place)
        while own and self._tokens[own[0] - 1].normal == ",":
            own = own[1:]
        while own and self._tokens[own[-1] - 1].normal == ",":
            own = own[:-1]
        return own

    def text(self, term: Any) -> str:
        """Of a message or an answer."""
        key, *parts = term if isinstance(term, list) else [term]
        return _PART.sub(lambda found: self._quoted(_part(key, parts, found[1])), self._rulebook.wording(key))

    def reworded(self, term: Any) -> list[Piece]:
        """The whole sentence."""
        key, *parts = term if isinstance(term, list) else [term]
        covered = [token for part in parts if not _is_outside(part) for token in self.tokens(part)]
        if not covered:
            raise GrammarError(f"the rewording {key} has no place among its parts")
        pieces: list[Piece] = [*range(1, min(covered))]
        for piece in _PIECE.findall(self._rulebook.wording(key)):
            part = _part(key, parts, found[1]) if (found := _PART.fullmatch(piece)) else piece
            pieces += [part] * (part != "nothing") if isinstance(part, str) else self.tokens(part)
        return [*pieces, *range(max(covered) + 1, len(self._tokens) + 1)]

    def _quoted(self, part: Any) -> str:
        match part:
            case str():
                return part
            case ["violation", token, name]:
                faults = [own for own in self._sentence.violations if restriction_atom(own.restriction) == name]
                fault = next((own for own in faults if token in own.tokens), faults[0])
                return f"{fault.restriction}: {' '.join(fault.message.split())}"
        own = self.tokens(part)
        return quotation(self._tokens, own[0], own[-1])[1:-1] if own else ""

    def _whole(self, place: Any) -> range:
        match place:
            case "sentence" | ["phrase", int()] if place == "sentence" or place[1] not in self._elements:
                return range(1, len(self._tokens) + 1)
            case ["phrase", int(token)]:
                return self._elements[token][1]
            case ["again", inner]:
                return self._whole(inner)
            case int(first):
                return range(first, self._after(first))
            case ["span", int(first), int(last)]:
                return range(first, self._after(last))
            case ["before", int(first), int(following)]:
                return range(first, following)
            case ["after", int(previous), int(last)]:
                return range(self._after(previous), self._after(last))
            case ["between", int(previous), int(following)]:
                return range(self._after(previous), following)
        raise GrammarError(f"a rule in findings/ gives {place!r} where a place should be")

    def _after(self, token: int) -> int:
        """A word may have several tokens."""
        if not 1 <= token <= len(self._tokens):
            raise GrammarError(f"a rule in findings/ names the token {token}, which the sentence does not have")
        word = self._best.speller.words.get(token)
        return (word.last if word else token) + 1

    @cached_property
    def _elements(self) -> dict[int, tuple[int, range]]:
        """The head and the tokens of each phrase."""
        return {
            core_of(filler).token: (string.core.token, range(filler.start + 1, filler.end + 1))
            for string in self._best.tree.strings()
            for element in string.elements
            if (filler := element.filler) and element.relation
        }


def _is_outside(part: Any) -> bool:
    return isinstance(part, str) or isinstance(part, list) and part[0] == "again"


def _part(key: str, parts: list[Any], number: str) -> Any:
    if not 1 <= int(number) <= len(parts):
        raise GrammarError(f"the wording {key} has {{{number}}}, but a rule gives it {len(parts)} parts")
    return parts[int(number) - 1]
