"""The English word lists of `grammars/english/text/`."""

import tomllib
from functools import cache

from zellig.errors import GrammarError
from zellig.resources import ENGLISH


def abbreviations(kind: str) -> frozenset[str]:
    return _lists("abbreviations.toml")[kind]


def words(kind: str) -> frozenset[str]:
    return _lists("words.toml")[kind]


@cache
def foreign_words() -> frozenset[str]:
    return frozenset().union(*_lists("foreign.toml").values())


@cache
def _lists(name: str) -> dict[str, frozenset[str]]:
    path = ENGLISH / "text" / name
    try:
        table = tomllib.loads(path.read_text(encoding="utf-8"))
    except (OSError, tomllib.TOMLDecodeError) as error:
        raise GrammarError(f"{path}: {error}") from error
    return {kind: frozenset(entries.split()) for kind, entries in table.items()}
