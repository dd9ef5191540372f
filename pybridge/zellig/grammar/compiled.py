"""A compiled grammar: where it is, and how it is compiled."""

import hashlib
from collections.abc import Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from zellig.errors import EngineError, GrammarError, UsageError
from zellig.grammar.cache import cached_folder
from zellig.grammar.fingerprint import fingerprint_of
from zellig.grammar.installation import find_swipl, missing_prolog, run_compiler, swipl_program
from zellig.grammar.manifest import Manifest
from zellig.resources import ENGLISH, GRAMMARS, PROLOG, SHIPPED


def grammar_directories(grammar: str | Path | None) -> tuple[Path, ...]:
    """The English grammar, followed by the user's folder that extends it."""
    if grammar is None or str(grammar) == "english":
        return (ENGLISH,)
    if Path(grammar).is_dir():
        return (ENGLISH, Path(grammar).resolve())
    if (GRAMMARS / str(grammar)).is_dir():
        raise UsageError(f"the grammar {grammar} holds the tables of one procedure, and works only with `zellig trace`")
    raise UsageError(f"there is no grammar named {grammar}, and no such folder")


class Grammar:
    """The grammar in `directories`, of which each extends those before it."""

    def __init__(self, directories: Sequence[Path] = (ENGLISH,)) -> None:
        self.directories = tuple(directories)

    def __reduce__(self) -> tuple[Any, ...]:
        """By name. English is wherever the reader's own package has it."""
        return _unpickled, (tuple(None if path == ENGLISH else path for path in self.directories), self.fingerprint)

    @cached_property
    def fingerprint(self) -> str:
        """Changes with any clause that the compiler reads, or is made of."""
        return fingerprint_of((PROLOG / "zellig" / "compiler", *self.directories))

    @property
    def module(self) -> str:
        return f"zellig_grammar_{self.fingerprint}"

    @cached_property
    def compiled(self) -> Path:
        """The folder with `grammar.qlf` and `manifest.json`, built on first use."""
        swipl = swipl_program()
        # A .qlf file belongs to one build of SWI-Prolog, and names the library's files.
        build = f"{swipl.resolve()} {swipl.stat().st_mtime_ns} {PROLOG}"
        name = f"{self.fingerprint}-{hashlib.sha256(build.encode()).hexdigest()[:8]}"
        return cached_folder(name, self._compile)

    @cached_property
    def is_shipped(self) -> bool:
        """Whether the package's generated files are of this very grammar, so that clingo needs no SWI-Prolog."""
        path = SHIPPED / "fingerprint"
        return path.is_file() and path.read_text(encoding="utf-8").strip() == self.fingerprint

    @cached_property
    def manifest(self) -> Manifest:
        if not self.is_shipped and find_swipl() is None:
            raise EngineError(f"a changed or extended grammar must be compiled, for clingo too. {missing_prolog()}")
        return Manifest((SHIPPED if self.is_shipped else self.compiled) / "manifest.json")

    def _compile(self, folder: Path) -> None:
        run_compiler("build.pl", "build", folder, self.module, *self.directories)
        (folder / "grammar.pl").unlink()


@lru_cache(maxsize=4)
def _unpickled(directories: tuple[Path | None, ...], fingerprint: str) -> Grammar:
    grammar = Grammar([path or ENGLISH for path in directories])
    if grammar.fingerprint != fingerprint:
        raise GrammarError("the grammar has changed since this result was pickled: parse its text again")
    return grammar
