"""A compiled grammar: where it is, and how it is compiled."""

import hashlib
import shutil
import sys
from collections.abc import Sequence
from functools import cached_property, partial
from pathlib import Path

from zellig.errors import EngineError, GrammarError, UsageError
from zellig.grammar.cache import cached_folder
from zellig.grammar.fingerprint import fingerprint_of
from zellig.grammar.manifest import Manifest
from zellig.resources import ENGLISH, GRAMMARS, PROLOG, SHIPPED


def missing_prolog() -> EngineError:
    command = "brew install swi-prolog" if sys.platform == "darwin" else "sudo apt-get install swi-prolog-nox"
    return EngineError(f"SWI-Prolog 9 is not installed, or swipl is not on the PATH. Install it with: {command}")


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
        swipl = shutil.which("swipl")
        if swipl is None:
            raise missing_prolog()
        # A .qlf file belongs to one build of SWI-Prolog, and names the library's files.
        build = f"{Path(swipl).resolve()} {Path(swipl).stat().st_mtime_ns} {PROLOG}"
        name = f"{self.fingerprint}-{hashlib.sha256(build.encode()).hexdigest()[:8]}"
        return cached_folder(name, partial(self._compile, swipl))

    @cached_property
    def is_shipped(self) -> bool:
        """Whether the package's generated files are of this very grammar, so that clingo needs no SWI-Prolog."""
        path = SHIPPED / "fingerprint"
        return path.is_file() and path.read_text(encoding="utf-8").strip() == self.fingerprint

    @cached_property
    def manifest(self) -> Manifest:
        if not self.is_shipped and shutil.which("swipl") is None:
            raise EngineError(f"a changed or extended grammar must be compiled, for clingo too. {missing_prolog()}")
        return Manifest((SHIPPED if self.is_shipped else self.compiled) / "manifest.json")

    def _compile(self, swipl: str, folder: Path) -> None:
        import subprocess

        command = [swipl, "-f", "none", "-p", f"library={PROLOG}", "-g", "build", "-t", "halt(1)"]
        command += [
            str(PROLOG / "zellig" / "compiler" / "build.pl"),
            "--",
            str(folder),
            self.module,
            *map(str, self.directories),
        ]
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
        if done.returncode or done.stderr:
            raise GrammarError(done.stderr.strip() or f"SWI-Prolog stopped with status {done.returncode}")
        (folder / "grammar.pl").unlink()
