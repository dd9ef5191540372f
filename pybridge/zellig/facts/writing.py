"""What the writing shows and the strings do not: commas, quotation marks, signs and initials."""

from collections.abc import Iterator, Sequence

from zellig.analysis.kernels.spelling import Speller
from zellig.engines.problem import Marks
from zellig.ranking.lattice import Lattice
from zellig.text.tokens import Token

_OPENING = ("``", "`", "“", "‘", "«", "„")
_CLOSING = ("''", "”", "’", "»")


class Writing:
    def __init__(self, speller: Speller, lattice: Lattice) -> None:
        self._speller = speller
        self._commas = {position for position, mark in lattice.boundaries if mark == "comma"}
        quotes = [token for token, entry in lattice.absorbed.items() if entry.word_class == "quote"]
        # A mark that has no partner in the sentence is paired with 0, or with the token after the last.
        self.quotations = _paired(quotes, speller.tokens)

    def is_before_comma(self, token: int) -> bool:
        return self._speller.words[token].end in self._commas

    def is_spaced(self, token: int) -> bool:
        """Whether a space or a mark follows the word."""
        word, tokens = self._speller.words[token], self._speller.tokens
        return word.last < word.end or tokens[word.last - 1].end != tokens[word.last].start

    def is_comma_after_aside(self, before: int, token: int) -> bool:
        """Whether there stood between two words only something in brackets, and then a comma."""
        between = self._speller.within(before + 1, token - 1) if before else []
        classes = [self._speller.words[each].entry.word_class for each in between[:1] + between[-1:]]
        return classes == ["opening", "closing"] and self.is_before_comma(between[-1])

    def marks(self) -> Marks:
        return [(token, mark) for token in sorted(self._speller.words) for mark in self._marks_of(token)]

    def _marks_of(self, token: int) -> Iterator[str]:
        word, tokens = self._speller.words[token], self._speller.tokens
        form, word_class = tokens[token - 1].form, word.entry.word_class
        if word.start in self._commas:
            yield "after_comma"
        if word.end in self._commas:
            yield "before_comma"
        if self.quotations and any(first < token < last for first, last in self.quotations):
            yield "in_quotes"
        if word_class == "conjunction" and not form[0].isalnum():
            yield "sign"
        if word_class == "adjective" and word.entry.lemma[0].isupper():
            yield "capitalized"
        if (word_class == "opening" or form == "-") and token > 1 and tokens[token - 2].end == tokens[token - 1].start:
            yield "unspaced"
        if token > 2 and len(form) > 1 and form.isupper() and (first := _first_initial(token, tokens)):
            yield f"initials_from({first})"


def _first_initial(token: int, tokens: Sequence[Token]) -> int | None:
    """Where the words begin whose initials the token spells, if they stand just before its bracket."""
    letters, place = [*tokens[token - 1].form.casefold()], token - 2
    while letters and place > 0 and tokens[token - 2].form == "(":
        form = tokens[place - 1].form.casefold()
        if form[0] == letters[-1]:
            letters.pop()
        elif len(form) > 3:  # short words, such as "of", mostly give no letter
            return None
        place -= 1
    return None if letters else place + 1


def _paired(quotes: Sequence[int], tokens: Sequence[Token]) -> list[tuple[int, int]]:
    pairs: list[tuple[int, int]] = []
    unclosed: list[int] = []
    for quote in quotes:
        if _opens(quote, tokens, bool(unclosed)):
            unclosed.append(quote)
        else:
            pairs.append((unclosed.pop() if unclosed else 0, quote))
    return pairs + [(quote, len(tokens) + 1) for quote in unclosed]


def _opens(quote: int, tokens: Sequence[Token], is_inside: bool) -> bool:
    """A straight mark leans toward the words that it encloses. In tokenized text it only takes its turn."""
    token = tokens[quote - 1]
    if token.form in _OPENING or token.form in _CLOSING:
        return token.form in _OPENING
    leans_left = quote > 1 and tokens[quote - 2].end == token.start
    leans_right = quote < len(tokens) and tokens[quote].start == token.end and tokens[quote].form[0].isalnum()
    return leans_right if leans_left != leans_right else not is_inside and quote < len(tokens)
