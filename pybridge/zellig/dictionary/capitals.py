"""What a capital letter says about a word, which depends on where the word stands.

- In mid-sentence it is a name, and has its lower-case readings marked `capitalized`. A given name loses its common
  noun.
- At the start, or after an opening quote, a bracket or a colon, it has its lower-case readings. It is also a name if it
  is known as one, is unknown, or stands before a capitalized word or a figure. A function word is a name there only if
  it is a given name or a month.
- In a sentence of capitals throughout, it has its lower-case readings, and is a name if known as one or unknown.

An unknown word with a prefix or a hyphen has the readings of the rest: co-teachers, re-hid. Any other is read by its
longest ending in affixes.pl, with a base if a suffix rule finds one. Figures are a `number`; letters, codes, addresses
and other scripts a `name`; other signs a `symbol`.
"""

from collections.abc import Callable, Sequence
from enum import Enum, auto

_OPENERS = frozenset(["``", "`", "“", "‘", "(", "[", "{", ":", "•", "*", ".", "?", "!", "-LRB-", "-LSB-"])
_STRAIGHT_QUOTES = frozenset("\"'")


class Capital(Enum):
    NONE = auto()
    EXPECTED = auto()  # The sentence's first word, or capitals throughout: no sign of a name.
    LEADING = auto()  # The first word, before another capitalized one or a figure: it may begin a name.
    MARKED = auto()  # In mid-sentence.


def capitals(words: Sequence[str], is_function_word: Callable[[str], bool]) -> list[Capital]:
    lettered = [word for word in words if word.lower() != word.upper()]
    if len(lettered) > 1 and all(word.isupper() for word in lettered):
        return [Capital.EXPECTED if word.isupper() else Capital.NONE for word in words]
    found, initial, seen_word, open_quotes = [], True, False, set[str]()
    for index, word in enumerate(words):
        if word == word.lower():
            found.append(Capital.NONE)
        elif word == "I":
            # The pronoun, except in "World War I".
            before = words[index - 1] if index else ""
            found.append(Capital.MARKED if before.istitle() and not is_function_word(before) else Capital.NONE)
        elif not initial or word[1:] != word[1:].lower():
            found.append(Capital.MARKED)
        else:
            found.append(Capital.LEADING if _name_follows(words[index + 1 : index + 3]) else Capital.EXPECTED)
        seen_word = seen_word or any(char.isalpha() for char in word)
        if word in _STRAIGHT_QUOTES:
            open_quotes ^= {word}
        initial = not seen_word or word in _OPENERS or word in open_quotes
    return found


def _name_follows(words: Sequence[str]) -> bool:
    following = next((word for word in words if word not in ("-", "&")), "")
    return (following[:1].isupper() and following != "I") or (following[:1].isdigit() and following == words[0])
