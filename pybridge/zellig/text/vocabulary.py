"""What the English dictionary says of a spelling, for the decisions that come before parsing."""

from functools import cache, lru_cache

from zellig.dictionary import Dictionary, Entry
from zellig.dictionary.entry import USUAL
from zellig.dictionary.store import Store
from zellig.resources import ENGLISH
from zellig.text import english

_CACHED_WORDS = 1 << 14


@lru_cache(_CACHED_WORDS)
def is_word(spelling: str) -> bool:
    """`spelling` is in lower case. A word that is only a name does not count."""
    is_listed = any(spelling in english.words(kind) for kind in ("openers", "linking", "telling"))
    return is_listed or any(form.word_class != "name" for form in _store().forms(spelling))


@lru_cache(_CACHED_WORDS)
def is_name(spelling: str) -> bool:
    """Whether a spelling in lower case is likeliest a name."""
    return any(form.word_class == "name" for form in _store().forms(spelling)[:1])


def usual_tags(word: str) -> frozenset[str]:
    return frozenset(entry.tags[0] for entry in _usual_entries(word) if entry.tags)


def properties(word: str) -> frozenset[str]:
    return frozenset(name for entry in _usual_entries(word) for name in entry.properties)


def _usual_entries(word: str) -> list[Entry]:
    return [entry for entry in _dictionary().lookup(word.lower()) if entry.rarity == USUAL]


@cache
def _store() -> Store:
    return Store(ENGLISH / "dictionary")


@cache
def _dictionary() -> Dictionary:
    return Dictionary()
