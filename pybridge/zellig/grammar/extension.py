"""Mistakes in the folder of a user's grammar. Those in its clauses are for prolog/zellig/compiler/mistakes.pl."""

from collections.abc import Collection
from difflib import get_close_matches
from pathlib import Path

from zellig.dictionary.lexicon import Lexicon
from zellig.dictionary.terms import read_facts, write_term
from zellig.errors import GrammarError
from zellig.grammar.compiled import Grammar

LATER_STAGES = ("facts", "findings", "mentions", "pronouns", "claims", "answers")
FOLDERS = ("strings", "restrictions", "transformations", *LATER_STAGES, "lexicon")


class _AnyFunctor:
    def __contains__(self, functor: object) -> bool:
        return True


def check_extension(grammar: Grammar) -> None:
    for folder in grammar.directories[1:]:
        _check_files(folder)
    for folder in grammar.directories[1:]:
        _check_lexicon(folder, grammar.manifest.word_classes)


def _check_files(folder: Path) -> None:
    for path in sorted([*folder.glob("*.pl"), *folder.glob("[!.]*/*.pl"), *folder.glob("[!.]*/*/*.pl")]):
        if path.parent != folder and path.parent not in (folder / name for name in FOLDERS):
            raise GrammarError(f"{path}:1: this file is never read: a grammar's folders are {', '.join(FOLDERS)}")
        try:
            path.read_bytes().decode()
        except OSError as error:
            raise GrammarError(f"{path}: {error.strerror}") from error
        except UnicodeDecodeError as error:
            line = error.object.count(b"\n", 0, error.start) + 1
            raise GrammarError(f"{path}:{line}: the file is not UTF-8 text") from error


def _check_lexicon(folder: Path, word_classes: Collection[str]) -> None:
    functors = Lexicon(()).functors
    for path in sorted(folder.glob("lexicon/*.pl")):
        for fact in read_facts(path, _AnyFunctor()):
            if fact.functor not in functors:
                raise GrammarError(f"{fact.place}: a lexicon has no fact {fact.functor}{_hint(fact.functor, functors)}")
            if fact.functor in ("words", "subclass") and (name := write_term(fact.arguments[0])) not in word_classes:
                raise GrammarError(f"{fact.place}: no word_class/2 declares {name}{_hint(name, word_classes)}")


def _hint(name: str, known: Collection[str]) -> str:
    return "".join(f"; did you mean {match}?" for match in get_close_matches(name, sorted(known), 1))
