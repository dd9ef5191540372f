"""Tokens to sentences, by their punctuation. With layout.py, periods.py and ends.py, the rules for running text are:

- `.`, `?` and `!` end a sentence. Closing quotes, brackets and citation marks stay with it: `He died. [4]`.
- An abbreviation or a single letter ends one before a word that usually opens a sentence, or between two clauses:
  `in the U.S. The` and `to the U.S. Prices fell`, but not `the U.S. Army`. The dictionary's classes tell the clauses.
- A short word that the dictionary lacks is an abbreviation if the sentence cannot end there: `The Asst. Mgr. signed`.
- A quotation keeps its speaker, `"Why?" John asked`, unless it already has one.
- A blank line, a ruled line or the end of the input ends one, with or without a period.
- Each item of a list is a sentence, and its marker (`•`, `-`, `*`, `1.`, `(a)`, `2.1`, `#`) is no token. `lines` input
  drops markers too.
- Other line ends are spaces, except after a title or a line that lacks its period. Such a line is told by being shorter
  than its neighbours or in title case, with a capital on the next line.
- A word hyphenated at a line end is mended where the dictionary shows it to be one: `reduc-tion`, but `well-known`.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from zellig.text import english
from zellig.text.periods import can_end_sentence, opens_sentence
from zellig.text.tokens import Token

# Text that never ends a sentence is cut here, so that memory stays bounded.
MOST_TOKENS = 50_000

_LOOK_AHEAD = 40
_STOP = re.compile(r"[.?!。]+")
_CLOSERS = frozenset("\"')]}*_") | {"**"}
_OPENERS = frozenset("\"'([{*_") | {"**"}
_NEVER_FIRST = frozenset(",;:)]}%")
_NOTE_MARK = re.compile(r"[⁰¹²³⁴-⁹†‡]+|\d{1,2}")
_CITATION = re.compile(r"\[ (?:\d+(?: (?:,|--?) \d+)*|[a-z]|[a-z]+ \d+|(?:[a-z]+ ){1,3}needed) \]", re.IGNORECASE)


def split_sentences(tokens: Iterable[Token]) -> Iterator[list[Token]]:
    remaining = iter(tokens)
    held: list[Token] = []
    position = item = 0
    while True:
        if len(held) < position + _LOOK_AHEAD:
            held.extend(islice(remaining, _LOOK_AHEAD))
        if position == len(held):
            break
        position += 1
        ends = False
        if held[position - 1].normal[-1] in ".?!。":
            stop, position = position - 1, _after_trailers(held, position)
            ends = _ends_sentence(held, stop, position)
        if ends or position >= MOST_TOKENS:
            sentence, held, position = held[:position], held[position:], 0
            # The number of an item in a list that is run in: "1. Heat it. 2. Cool it."
            if ends and len(sentence) == 2 and sentence[1].form == "." and _counts_on(sentence[0].form, item):
                item = int(sentence[0].form)
            else:
                yield sentence
    if held:
        yield held


def is_finished(tokens: tuple[Token, ...]) -> bool:
    """Whether the tokens end with a stop, closing quotes and brackets aside."""
    last = next((token for token in reversed(tokens) if token.normal not in _CLOSERS), tokens[0])
    return bool(_STOP.fullmatch(last.normal))


def _counts_on(label: str, last_item: int) -> bool:
    return label in ("1", "2", str(last_item + 1))  # a 1 at the start of the line is already gone


def _after_trailers(tokens: list[Token], position: int) -> int:
    """Pass the closing quotes and brackets, further stops and citation marks that stay with a stop."""
    furthest = min(len(tokens), position + _LOOK_AHEAD // 2)
    after_stop = bool(_STOP.fullmatch(tokens[position - 1].normal))
    while position < furthest:
        token = tokens[position]
        tight = tokens[position - 1].end == token.start
        if token.normal == "[" and (
            citation := _CITATION.match(" ".join(each.normal for each in tokens[position : position + 16]))
        ):
            position += len(citation[0].split())
        elif (
            (_STOP.fullmatch(token.normal) and (tight or token.normal != "..."))
            or (token.normal in _CLOSERS and (tight or _closes_from_afar(tokens, position)))
            or (tight and after_stop and _NOTE_MARK.fullmatch(token.normal))
        ):
            position += 1
        else:
            break
    return min(position, len(tokens))


def _closes_from_afar(tokens: list[Token], position: int) -> bool:
    token = tokens[position]
    if token.form in (")", "]", "}") or position + 1 == len(tokens):
        return True
    stands_alone = token.normal == '"' and tokens[position + 1].start > token.end
    return stands_alone and sum(each.normal == '"' for each in tokens[max(0, position - 200) : position]) % 2 == 1


def _ends_sentence(tokens: list[Token], stop: int, position: int) -> bool:
    """Whether the stop or abbreviation at `stop` ends a sentence, so that the next begins at `position`."""
    ahead = tokens[position : position + 5]
    coming = [token.normal for token in ahead if token.normal not in _OPENERS]
    if not coming or ahead[0].normal in _NEVER_FIRST or (stop == 0 and not tokens[0].normal[0].isalnum()):
        return False
    mark, first = tokens[stop].normal, coming[0]
    trailers = [token.normal for token in tokens[stop + 1 : position]]
    if tokens[position - 1].end == ahead[0].start and not (ahead[0].normal.istitle() and len(first) > 1):
        return False  # a forgotten space ends a sentence only before a capitalized word
    if stop > 1 and tokens[stop - 2].normal == ":" and tokens[stop - 1].normal == "1" and mark == ".":
        return False
    if ahead[0].normal == "(" and first.isdigit() and mark != ".":  # Viva Maria! (1965)
        return False
    if ")" in trailers and _in_brief_aside(tokens, stop):
        return False
    if not _STOP.fullmatch(mark):
        return "." in trailers or _abbreviation_ends(tokens, stop, first, ahead[0].normal == "(")
    if mark.endswith("..") or trailers[:2] == [".", "."]:
        return first.istitle() and first != "I" and tokens[position - 1].end < ahead[0].start
    if first.islower() or first == "--":
        in_lower_case = tokens[0].normal.islower()
        return not (_CLOSERS.intersection(trailers) or first == "--") and (mark == "." or in_lower_case)
    is_quoted_question = mark != "." and bool({'"', "'"}.intersection(trailers))
    return not (is_quoted_question and any(word.lower() in english.words("reporting") for word in coming[:3]))


def _abbreviation_ends(tokens: list[Token], stop: int, first: str, bracketed: bool) -> bool:
    if stop == 0 or bracketed or not can_end_sentence(tokens[stop].normal) or not first[0].isupper():
        return False
    if first.isupper() and tokens[stop - 1].normal.isupper():  # capitals throughout: "THE U.S. AND CANADA"
        return first.lower() in english.words("subjects")
    return opens_sentence(first) or (tokens[stop].normal == "etc." and first.istitle())


def _in_brief_aside(tokens: list[Token], stop: int) -> bool:
    """Whether the stop is in brackets that opened in mid-sentence: "He left (why?) London"."""
    if tokens[stop].normal == ".":
        return False
    opening = next((index for index in range(stop, max(stop - 30, 0), -1) if tokens[index].normal == "("), None)
    after = [token.normal for token in tokens[stop + 1 : stop + 3]]
    return opening is not None and after[:1] == [")"] and not (after[-1] in ".?!" or _is_capital_opener(after[-1]))


def _is_capital_opener(word: str) -> bool:
    return word.istitle() and opens_sentence(word)
