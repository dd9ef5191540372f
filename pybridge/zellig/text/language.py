"""Whether a sentence is English. Unknown words pass for names and nouns, so a foreign one often has an analysis."""

import unicodedata
from collections.abc import Sequence

from zellig.text import english
from zellig.text.vocabulary import is_name, is_word

# The weight of evidence that a sentence is foreign: in all, and beyond the evidence that it is English.
_ENOUGH = 3
_LEAD = 1.5


def is_english(spellings: Sequence[str]) -> bool:
    """True too where there is too little to tell by, as in a name."""
    words = [word for word in spellings if word.replace("'", "").isalpha() or (word.isalnum() and _is_wide(word))]
    latin = [word for word in words if word.isascii() or _is_latin(word)]
    if sum(_word_count(word) for word in words if not word.isascii() and not _is_latin(word)) > len(latin):
        return False
    if "".join(latin).isupper():
        latin = [word.lower() for word in latin]
    own, foreign = english.words("telling"), english.foreign_words()
    native = sum(word.lower() in own for word in latin)
    borrowed = sum(word in foreign or (index == 0 and word.lower() in foreign) for index, word in enumerate(latin))
    if native > borrowed:
        return True
    against, in_favour = 0.0, 3.0 * native
    for index, word in enumerate(latin):
        lower = word.lower()
        is_plain = word == lower or index == 0
        if lower in foreign and is_plain:
            against += 0.5 if is_word(lower) else 2
        elif len(word) < 3 or lower in own:
            continue
        elif is_word(lower):
            in_favour += 1 if is_plain else 0.5
        elif not is_name(lower) and word[1:].islower():
            against += (1 if word == lower else 0.5) * (1 if word.isascii() else 2)
    is_sentence = len(latin) > 2 and spellings[-1] in (".", "?", "!") and "I" not in latin
    return against < (_ENOUGH - 1 if is_sentence and not in_favour else _ENOUGH) or against < in_favour + _LEAD


def _is_latin(word: str) -> bool:
    return not _is_wide(word) and any(unicodedata.name(letter, "").startswith("LATIN") for letter in word)


def _is_wide(word: str) -> bool:
    return not word.isascii() and any(unicodedata.east_asian_width(letter) == "W" for letter in word)


def _word_count(word: str) -> int:
    """Some scripts leave no spaces between words, and a lone Greek letter is a symbol."""
    return (len(word) + 1) // 2 if _is_wide(word) else int(len(word) > 1)
