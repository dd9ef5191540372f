"""The one SWI-Prolog that both compiles a grammar and loads it: no other build can read its .qlf file."""

import os
import re
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

from zellig.errors import EngineError, GrammarError, notify
from zellig.resources import PROLOG

# pyswip loads the library that these two name, if both are set.
LIBRARY, HOME = "LIBSWIPL_PATH", "SWI_HOME_DIR"
COMPILING = "compiling the grammar, which takes a few seconds the first time"
_PROGRAMS_AT_HOME = ("bin/*/swipl", "bin/swipl", "../MacOS/swipl", "../../bin/swipl")
# What SWI-Prolog says beside its warnings and errors.
_CHATTER = re.compile(r"^(% |Warning: .*Halting with status ).*\n?", re.MULTILINE)


def missing_prolog() -> EngineError:
    command = "brew install swi-prolog" if sys.platform == "darwin" else "sudo apt-get install swi-prolog-nox"
    return EngineError(f"SWI-Prolog is not installed, or swipl is not on the PATH. Install it with: {command}")


@cache
def find_swipl() -> Path | None:
    """The program that belongs to the library which pyswip has loaded, or is told to load; else that on the PATH."""
    home = getattr(sys.modules.get("pyswip.core"), "SWI_HOME_DIR", None)
    home = home or os.environ.get(LIBRARY) and os.environ.get(HOME)
    own = [str(path) for pattern in _PROGRAMS_AT_HOME for path in sorted(Path(home).glob(pattern))] if home else []
    found = next(filter(None, map(shutil.which, [*own, "swipl"])), None)
    return Path(found).absolute() if found else None


def swipl_program() -> Path:
    if program := find_swipl():
        return program
    raise missing_prolog()


def library_variables() -> dict[str, str]:
    """Those that make pyswip load the program's own library. Left to guess, on a Mac it prefers SWI-Prolog.app."""
    program = swipl_program()
    if os.environ.get(LIBRARY) and os.environ.get(HOME):
        library, home = os.environ[LIBRARY], os.environ[HOME]
    else:
        said = dict(re.findall(r'(\w+)="(.*)";', _run([program, "--dump-runtime-variables"]).stdout))
        if not said:
            raise EngineError(f"{program} does not run")
        if said.get("PLSHARED") == "no":
            raise EngineError(f"{program} was built without a shared library")
        library, home = said.get("PLLIBSWIPL", ""), said.get("PLBASE", "")
        # An installation that has been moved still names the place for which it was built.
        if not os.path.isfile(library):  # noqa: PTH113
            library = str(min(Path(home).glob("lib/*/libswipl*"), default=""))
    # Without its home, the library would abort this process.
    if not Path(home).is_dir():
        raise EngineError(f"SWI-Prolog's home, {home}, is no folder")
    return {LIBRARY: library, HOME: home}


def run_compiler(script: str, goal: str, *arguments: str | Path) -> None:
    """Run a script of prolog/zellig/compiler. A warning or an error is a `GrammarError`, and a notice is nothing."""
    command: list[str | Path] = [swipl_program(), "-f", "none", "--on-warning=status", "--on-error=status"]
    command += ["-p", f"library={PROLOG}", "-g", goal, "-t", "halt(1)", PROLOG / "zellig" / "compiler" / script]
    if sys.stderr.isatty():
        notify(COMPILING)
    done = _run([*command, "--", *arguments])
    if done.returncode:
        raise GrammarError(_CHATTER.sub("", done.stderr).strip() or f"SWI-Prolog stopped with status {done.returncode}")


def _run(command: list[str | Path]) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
    except OSError as error:
        raise EngineError(f"{command[0]} does not run: {error.strerror}") from error
