"""What the dictionary says of a word."""

import re
from dataclasses import dataclass
from functools import lru_cache

from zellig.errors import GrammarError

USUAL, UNCOMMON, RARE = 0, 1, 2

IDENTIFIER = re.compile(r"[a-z][a-z0-9_]*")
_INNERMOST_ARGUMENTS = re.compile(r"(?<=a)\([a0](?:,[a0])*\)(?!\()")


@lru_cache(maxsize=4096)
def is_property(text: str) -> bool:
    """Whether the text is a ground term of plain identifiers and integers, and so safe in Prolog and ASP source."""
    shape, reduced = re.sub(r"\b(?:0|[1-9][0-9]*)\b", "0", IDENTIFIER.sub("a", text)), 1
    while reduced:
        shape, reduced = _INNERMOST_ARGUMENTS.subn("", shape)
    return shape == "a"


@lru_cache(maxsize=4096)
def _check(word_class: str, properties: tuple[str, ...]) -> None:
    if not IDENTIFIER.fullmatch(word_class):
        raise GrammarError(f"the word class {word_class!r} is not a plain lower-case identifier")
    for text in properties:
        if not is_property(text):
            raise GrammarError(f"the property {text!r} is not a term of plain lower-case identifiers")


@dataclass(frozen=True, slots=True)
class Entry:
    """One reading of a spelling.

    `tags` are the Penn tags that a tagger might give it, the usual one first. `base` is the lemma that it derives from.
    `word_class` and `properties` are safe to write into a program; `lemma` and `base` may be any text.
    """

    word_class: str
    lemma: str
    tags: tuple[str, ...] = ()
    properties: tuple[str, ...] = ()
    base: str | None = None
    rarity: int = USUAL

    def __post_init__(self) -> None:
        _check(self.word_class, self.properties)

    def having(self, *properties: str, rarity: int = USUAL) -> "Entry":
        """This entry with further properties, and at least as rare as `rarity`."""
        merged = tuple(dict.fromkeys(self.properties + properties))
        return Entry(self.word_class, self.lemma, self.tags, merged, self.base, max(rarity, self.rarity))


@dataclass(frozen=True, slots=True)
class Reading:
    """An entry for the tokens from `start` up to `end`, counted from 0."""

    start: int
    end: int
    entry: Entry
