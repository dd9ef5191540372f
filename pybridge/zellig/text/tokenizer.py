"""Words to tokens, split as the English treebanks of Universal Dependencies split them.

Clitics      do n't    ca n't    can not    John 's    boys '
Hyphens      15 - year    loss - in - weight; but whole after a prefix: e-mail, co-star
Numbers      $ 3.5    12 %    5 km    1,200    1990s    [ 8 ]
Kept whole   Dr., U.S., e.g., etc. (also at the end of a sentence), URLs, e-mail addresses
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import chain, pairwise

from zellig.text import english
from zellig.text.periods import keeps_period
from zellig.text.spelling import EN_DASH, INVISIBLE, NAME_MARK, PLAIN_CHARACTERS, plain_spelling
from zellig.text.tokens import Token
from zellig.text.words import Word

Span = tuple[int, int]

_INVISIBLE = re.compile(f"[{INVISIBLE}]")
_SUPERSCRIPTS = "⁰¹²³⁴-⁹"
_LONGEST_CACHED_WORD = 40


def tokens_of(words: Iterable[Word]) -> Iterator[Token]:
    previous = ""
    for word, following in pairwise(chain(words, [Word("", 0)])):
        if word.text.isascii() and not word.unread:
            yield from _ascii_tokens(word, previous, following.text)
        else:
            yield from _mapped_tokens(word, previous, following.text)
        previous = word.text


def _ascii_tokens(word: Word, previous: str, following: str) -> Iterator[Token]:
    for start, end in _spans_in_context(word.text, previous, following):
        form = word.text[start:end]
        yield Token(form, word.start + start, word.start + end, plain_spelling(form))


def _mapped_tokens(word: Word, previous: str, following: str) -> Iterator[Token]:
    """Split the word's bare letters, so that no accent, soft hyphen or line break decides where a token ends."""
    starts: list[int] = []
    ends: list[int] = []
    for position, character in enumerate(word.text):
        if position in word.unread or _INVISIBLE.match(character):
            continue
        if ends and unicodedata.category(character).startswith("M"):
            ends[-1] = position + 1
        else:
            starts.append(position)
            ends.append(position + 1)
    bare = "".join(word.text[position] for position in starts).translate(PLAIN_CHARACTERS)
    for first, last in _spans_in_context(bare, previous, following):
        start, end = starts[first], ends[last - 1]
        read = "".join(word.text[position] for position in range(start, end) if position not in word.unread)
        joins = bare[first - 1 : first].isalnum() and bare[last : last + 1].isalnum()
        yield Token(word.text[start:end], word.start + start, word.start + end, plain_spelling(read, joins=joins))


def _spans_in_context(word: str, previous: str, following: str) -> Iterable[Span]:
    spans = _cached_spans(word) if len(word) <= _LONGEST_CACHED_WORD else _spans(word)
    if "." not in word:
        return spans
    joined = list(spans[:1])
    for start, end in spans[1:]:
        stem = joined[-1][0]
        if word[start:end] == "." and keeps_period(
            word[stem:start],
            word[max(0, stem - _LONGEST_CACHED_WORD) : stem] or previous,
            word[end : end + _LONGEST_CACHED_WORD] or following,
        ):
            joined[-1] = (stem, end)
        else:
            joined.append((start, end))
    return joined


def _spans(word: str) -> tuple[Span, ...]:
    spans: list[Span] = []
    for match in _token_pattern().finditer(word):
        start, end = match.span()
        cuts = _cuts(match[0]) if match["word"] else []
        spans.extend(pairwise([start, *(start + cut for cut in cuts), end]))
    return tuple(spans)


_cached_spans = lru_cache(maxsize=1 << 12)(_spans)


def _cuts(word: str) -> list[int]:
    """Where a word divides before its clitics, or into the two words fused in it."""
    lower = word.replace("`", "'").replace("İ", "I").lower()  # İ alone grows when lowered
    if cut := _fused_words().get(lower):
        return [cut]
    cuts: list[int] = []
    end = len(lower)
    while clitic := next((c for c in english.words("clitics") if end > len(c) and lower.endswith(c, 0, end)), None):
        end -= len(clitic)
        cuts.append(end)
    return cuts[::-1]


@cache
def _fused_words() -> dict[str, int]:
    return {entry.replace("|", ""): entry.index("|") for entry in english.words("fused")}


def _any_of(entries: Iterable[str]) -> str:
    return "(?i:" + "|".join(map(re.escape, sorted(entries, key=lambda entry: (-len(entry), entry)))) + ")"


@cache
def _token_pattern() -> re.Pattern[str]:
    """The first alternative that matches is the token. Look-ahead is bounded, which keeps the time linear."""
    letter, alphanumeric = r"[^\W\d_]", r"[^\W_]"
    edge = rf"(?!{alphanumeric})"
    prefix, suffix, unit, clitic, elided, slashed = (
        _any_of(english.words(kind)) for kind in ("prefixes", "suffixes", "units", "clitics", "elided", "slashed")
    )
    dotted = _any_of(entry for kind in ("leading", "general") for entry in english.abbreviations(kind) if "." in entry)
    address_character = r"""[^\s<>"()\[\]{}—…]"""
    return re.compile(
        rf"""
          (?i:https?://|ftp://|www\.|mailto:|doi:) (?:{address_character}|\(\w{{1,40}}\))+ (?<![.,;:!?'])
        | \w[\w.+-]{{0,63}}+ @ \w+ (?:[.-]\w+)*  # an e-mail address
        | -[LR][RSC]B-
        | {NAME_MARK}+ (?:(?:e?s|th){edge})?
        | {dotted}{edge} | {letter} (?:\.{letter}{edge})+  # Ph.D and U.S, without the last period
        | {slashed}{edge} | {elided}{edge} | '\d\ds?{edge}(?!')  # and/or, 'em, '90s
        | (?<![\w'`]){clitic}{edge}(?!') | (?<=[.)A-Z]){clitic}{edge}  # John 's, the U.S.'s
        | [A-Z]{{1,2}}\$ | [A-Z]{{1,3}}&[A-Z]{{1,3}}{edge}  # US$, AT&T
        | (?<![\w/])[A-Z]/[A-Z](?![\w/])  # I/O, S/W
        | {letter}\w{{0,40}}+ [<>!=]?= -?\w+ (?:\.\d+)?  # mode=auto
        | {letter}\w{{0,60}}+ \(\)  # getUser()
        | \+/- | [<>!]=
        | \[(?:\.\.\.|…)\]  # words left out of a quotation
        | [A-Z](?:\+\+|\#){edge}  # C++, C#
        | (?<!\w)[\#@]{letter}\w*  # a hashtag or a user name
        | (?:\d{{3}}-)?\d{{3}}-\d{{4}}(?<!00)(?!\d) | \d{{4}}-\d\d-\d\d(?!\d)  # a telephone number, a date
        | \d+(?:/\d+)+{edge}  # 1/2, 12/31/1999
        | (?:(?<![^(\[=])[-.](?=\d))? \d++ (?:[.:]\d++ | [,\ \u2009\u202f]\d{{3}}(?!\d))*+
          (?: (?={unit}{edge}) | (?!\w|'[sS]{edge}) | '[sS]{edge} | (?<=[.,]\d)\w+ )
        | [{_SUPERSCRIPTS}]+
        | (?P<word>
            (?:'(?=(?i:tis|twas){edge}))?
            (?:(?<!-){prefix}-(?={alphanumeric}))*
            {alphanumeric}+
            (?: (?:_+|['`](?={letter})) {alphanumeric}+
              | \.(?:[a-z]{{2,4}}|(?<=[A-Z\d]\.)(?:COM|ORG|NET|EDU|GOV|DOC|TXT|PDF)){edge}  # a host or a file
              | (?<=\d)\.\d+
              | -{suffix}{edge}
            )*
          )
        | \.(?:[ ]\.){{2}} | \.{{2,}} | [?!]+ | [:;]-?[()](?!.) | '' | ``
        | (?P<rule>[-*=_+~<>\#{EN_DASH}])(?P=rule)*
        | .
        """,
        re.VERBOSE | re.DOTALL,
    )
