"""The names of a grammar's rules for findings, and the texts that stand beside their clauses."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache
from pathlib import Path

from zellig.dictionary.terms import read_facts, write_term
from zellig.errors import GrammarError, UsageError

ALL, DEFAULT = "all", "default"


class Rulebook:
    """`rules` has each one's summary."""

    def __init__(self, directories: Iterable[Path]) -> None:
        self.rules: dict[str, str] = {}
        self.defaults: set[str] = set()
        self.wordings: dict[str, str] = {}
        for path in (path for directory in directories for path in sorted(directory.glob("findings/*.pl"))):
            for fact in read_facts(path, ("rule", "optional_rule", "wording")):
                if len(fact.arguments) != 2:
                    raise GrammarError(f"{fact.place}: {fact.functor} takes a name and a text in double quotes")
                name, text = map(write_term, fact.arguments)
                (self.wordings if fact.functor == "wording" else self.rules)[name] = text
                if fact.functor == "rule":
                    self.defaults.add(name)

    def named(self, names: Iterable[str]) -> set[str]:
        found: set[str] = set()
        for name in names:
            if name not in (*self.rules, ALL, DEFAULT):
                near = "".join(f"; did you mean {match}?" for match in get_close_matches(name, self.rules, 1))
                raise UsageError(f"there is no rule {name!r}{near or '; the rules are ' + ', '.join(self.rules)}")
            found.update(self.rules if name == ALL else self.defaults if name == DEFAULT else [name])
        return found

    def wording(self, key: str) -> str:
        if key not in self.wordings:
            raise GrammarError(f"a rule in findings/ uses {key}, but there is no wording({key}, Text)")
        return self.wordings[key]


def rulebook_of(directories: Iterable[Path]) -> Rulebook:
    folders = tuple(directories)
    edited = tuple(path.stat().st_mtime_ns for folder in folders for path in folder.glob("findings/*.pl"))
    return _rulebook(folders, edited)


@lru_cache(maxsize=4)
def _rulebook(directories: tuple[Path, ...], edited: tuple[int, ...]) -> Rulebook:
    return Rulebook(directories)
