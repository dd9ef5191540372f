"""A second look at sentence ends that punctuation leaves in doubt, judged by the clauses on each side."""

import re
from collections.abc import Iterable, Iterator, Sequence

from zellig.text import english
from zellig.text.clauses import begins_clause, has_verb, is_complete
from zellig.text.periods import can_end_sentence, opens_sentence
from zellig.text.splitter import MOST_TOKENS
from zellig.text.tokens import Token
from zellig.text.vocabulary import is_name, is_word

_SHORTENED = re.compile(r"[A-Z][a-z]{1,6}|[a-z]{2,6}")
_NO_VOWEL = re.compile(r"[A-Za-z][^aeiouy]+")
# How far on each side a clause is looked for.
_REACH = 80
# In tokens, of what may name the speaker after a quotation: "He asked again."
_LONGEST_ATTRIBUTION = 4


def reconsidered(sentences: Iterable[list[Token]]) -> Iterator[list[Token]]:
    """The sentences of one block, joined at unlisted abbreviations, and parted where one did end a sentence."""
    held: list[Token] = []
    for sentence in sentences:
        if held and len(held) < MOST_TOKENS and _is_abbreviation(held, sentence):
            stem, period = held[-2:]
            held[-2:] = [Token(stem.form + period.form, stem.start, period.end, stem.normal + "."), *sentence]
        else:
            yield from _parted(held)
            held = sentence
    yield from _parted(held)


def _words(tokens: Sequence[Token]) -> list[str]:
    return [token.normal for token in tokens]


def _is_abbreviation(left: Sequence[Token], right: Sequence[Token]) -> bool:
    """Whether the period that ends `left` belongs to the word before it: "The Asst." and "Mgr. signed"."""
    if len(left) < 2 or left[-1].normal != "." or left[-2].end != left[-1].start:
        return False
    stem, following = left[-2].normal, right[0].normal
    if not _SHORTENED.fullmatch(stem) or (following[0].isupper() and opens_sentence(following)):
        return False
    if following == "&":
        return stem.istitle() and bool(right[1:]) and right[1].normal.istitle() and len(right[1].normal) > 1
    before, after = _words(left[-_REACH:-2]), _words(right[:_REACH])
    is_unknown = not is_word(stem.lower()) and not is_name(stem.lower())
    if following[0].islower():
        # Some people begin every sentence in lower case.
        goes_on = not left[0].normal.islower() and not begins_clause(after) and not is_name(stem.lower())
        is_short_title = stem.istitle() and len(stem) < 5 and bool(before) and not has_verb(after)
        return goes_on and (is_unknown or is_short_title) and following not in english.words("subjects")
    is_shortened = stem.istitle() or (_NO_VOWEL.fullmatch(stem) and following[0].isdigit())
    if not is_unknown or not is_shortened or not following[0].isalnum() or before[-1:] in (["/"], ["-"]):
        return False
    if following[0].isdigit() and not (has_verb(before) and has_verb(after)):
        return True
    if is_complete([*before, stem]):
        return bool(_NO_VOWEL.fullmatch(stem)) and not has_verb(after) and not begins_clause(after)
    opens_phrase = bool(before) and before[-1].lower() in english.words("linking")
    return not has_verb(before) and (opens_phrase or bool(_NO_VOWEL.fullmatch(stem)))


def _parted(tokens: list[Token]) -> Iterator[list[Token]]:
    start = 0
    for index in range(1, len(tokens)):
        last = tokens[index - 1]
        if last.normal.endswith("。") and tokens[index].normal[0].isalnum():
            yield tokens[start:index]
            start = index
        elif last.normal[-1] in ".\"'" and tokens[index].normal[0].isupper() and last.end < tokens[index].start:
            left, right = _words(tokens[max(start, index - _REACH) : index]), _words(tokens[index : index + _REACH])
            if _ends_at_abbreviation(left, right) if last.normal[-1] == "." else _ends_at_quotation(left, right):
                yield [*tokens[start : index - 1], *_with_own_period(last)]
                start = index
    if tokens:
        yield tokens[start:]


def _with_own_period(token: Token) -> list[Token]:
    """A letter that ends a sentence is no initial."""
    if len(token.form) != 2 or token.form[1] != ".":
        return [token]
    return [
        Token(token.form[0], token.start, token.end - 1, token.normal[0]),
        Token(".", token.end - 1, token.end, "."),
    ]


def _ends_at_abbreviation(left: list[str], right: list[str]) -> bool:
    stem = left[-1][:-1]
    if len(left) < 3 or not stem[-1:].isalpha() or not can_end_sentence(stem) or not right[0].istitle():
        return False
    if len(stem) == 1:
        may_be_initial = left[-2][0].isupper() or is_name(right[0].lower()) or not is_word(right[0].lower())
        return stem.isupper() and not may_be_initial and is_complete(left) and begins_clause(right)
    is_closing = stem.lower() in english.abbreviations("closing")
    return (is_closing or "." in stem) and is_complete(left) and begins_clause(right, is_likely=is_closing)


def _ends_at_quotation(left: list[str], right: list[str]) -> bool:
    """A quotation has one speaker: after `He cried, "Help!"`, "Nora replied" begins a sentence."""
    if len(left) < 3 or left[-2][-1] not in "?!":
        return False
    if right[0].lower() in english.words("subjects") and len(right) > _LONGEST_ATTRIBUTION:
        return True
    opening = next((index for index in range(len(left) - 2, -1, -1) if left[index] == left[-1]), 0)
    return left[0] != left[-1] and is_complete(left[:opening])
