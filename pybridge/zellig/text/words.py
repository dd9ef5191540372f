"""Lines to words: the runs of characters between spaces, mended where a line end broke one."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from zellig.text import english
from zellig.text.lines import LINE_END, Line
from zellig.text.spelling import INVISIBLE, SOFT_HYPHEN, plain_spelling
from zellig.text.vocabulary import is_word

_SPACE = r"\s\x00-\x1f\x7f-\x9f"
# A spaced ellipsis, and a number whose thousands a thin space sets apart, are one word each.
# A terminal's colour code is matched only to be passed over.
_WORD = re.compile(
    rf"(?P<colour>\x1b\[[\d;]*m)|\.(?:[ \xa0]\.){{2}}(?!\S)|(?:[^{_SPACE}]|(?<=\d)[\u2009\u202f](?=\d{{3}}\b))++"
)
VISIBLE = re.compile(rf"[^{_SPACE}{INVISIBLE}]")
_LETTERS = re.compile(rf"[^\W\d_](?:[^\W\d_]|[\u0300-\u036f]|{SOFT_HYPHEN}(?=.))*+")
_BROKEN_OFF = re.compile(rf"({_LETTERS.pattern})[-\u2010{SOFT_HYPHEN}]\Z")
_LONGEST_BROKEN_WORD = 100


class Word(NamedTuple):
    """`text` is a slice of the input. `unread` are the positions in it that a line break put there."""

    text: str
    start: int
    unread: frozenset[int] = frozenset()


def words_of(lines: Iterable[Line]) -> Iterator[Word]:
    last: Word | None = None
    between = ""  # what follows `last`, up to the line at hand
    for line in lines:
        end = 0
        for match in _WORD.finditer(line.text):
            if match["colour"] or not VISIBLE.search(match[0]):
                continue
            word = Word(match[0], line.start + match.start())
            if last and not end and (mended := _mended(last, between + line.ending + line.text[: match.start()], word)):
                word = mended
            elif last:
                yield last
            last, end = word, match.end()
        between = line.text[end:]
    if last:
        yield last


def _mended(first: Word, gap: str, second: Word) -> Word | None:
    """The one word that a hyphen at the end of a line made two, if it did."""
    if len(first.text) > _LONGEST_BROKEN_WORD or first.start + len(first.text) + len(gap) != second.start:
        return None
    if not first.text.endswith(("-", "\u2010", SOFT_HYPHEN)) or not LINE_END.search(gap):
        return None
    head, tail = _BROKEN_OFF.search(first.text), _LETTERS.match(second.text)
    if not head or not tail:
        return None
    hyphen = len(first.text) - 1
    before, after = plain_spelling(head[1]), plain_spelling(tail[0])
    in_compound = "-" in first.text[:hyphen] or second.text.startswith("-", tail.end())
    is_soft = first.text[hyphen] == SOFT_HYPHEN
    if not is_soft and second.text.lower() in english.words("suspending") and not is_word((before + after).lower()):
        return None  # pre- and post-war
    if is_soft or _is_one_word(before, after, in_compound):
        unread = range(hyphen, hyphen + 1 + len(gap))
    else:
        unread = range(hyphen + 1, hyphen + 1 + len(gap))
    return Word(first.text + gap + second.text, first.start, first.unread.union(unread))


def _is_one_word(before: str, after: str, in_compound: bool) -> bool:
    if len(before) == 1 or (after[0].isupper() and not before.isupper()):
        return False
    before, after = before.lower(), after.lower()
    words = [part for part in (before, after) if is_word(part) or part in english.words("prefixes")]
    if is_word(before + after):
        return not (in_compound and len(words) == 2)  # "day-to-day" has no "today"
    # Many a syllable is a short word by chance, so only a longer one shows a compound.
    return not (in_compound or len(words) == 2 or any(len(word) > 3 for word in words))
