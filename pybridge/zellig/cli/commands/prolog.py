"""Start SWI-Prolog with library(zellig) loaded. docs/prolog.md lists its predicates.

With -g, run the goal and exit: with 0 if it succeeds, 1 if it fails, and 2 after an error.
"""

import os
import signal
import sys
from argparse import SUPPRESS, ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path

from zellig.cli import options
from zellig.errors import InputError
from zellig.resources import PROLOG

EXAMPLES = """\
  zellig prolog
  zellig prolog -g 'forall(decomposition("They are flying planes.", Kernels), show(Kernels))'
  zellig prolog --grammar my-grammar --dictionary my-words.txt my-queries.pl
  swipl -p library="$(zellig prolog --library)" my-program.pl"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="your own Prolog programs, to load first")
    parser.add_argument("-g", "--goal", action="append", default=[], help="run GOAL and exit; repeatable")
    parser.add_argument("--library", action="store_true", help="print the folder of library(zellig), and exit")
    # The library starts the command with this option, as its helper.
    parser.add_argument("--serve", action="store_true", help=SUPPRESS)
    options.add_grammar_options(parser)


def run(arguments: Namespace) -> int:
    if arguments.library:
        print(PROLOG)
    elif arguments.serve:
        from zellig.cli.toplevel.server import serve

        serve()
    else:
        _become_prolog(arguments)
    return 0


def _become_prolog(arguments: Namespace) -> None:
    from zellig.engines.swipl import quoted
    from zellig.grammar.installation import swipl_program

    def atoms(texts: Iterable[str | Path]) -> str:
        # An argument that is no UTF-8 reaches Python as surrogates, which Prolog cannot read.
        return f"[{','.join(quoted(os.fsencode(text).decode(errors='replace')) for text in texts)}]"

    swipl = str(swipl_program())
    for path in arguments.files:
        if not any(Path(f"{path}{ending}").is_file() for ending in ("", ".pl")):
            raise InputError(f"{path}: no such file")
    settings = options.settings_of(arguments).with_absolute_paths()
    given = [("grammar", settings.grammar), ("engine", settings.engine)]
    given += [("dictionary", path) for path in settings.dictionaries]
    given += [("constraints", path) for path in settings.constraints]
    flags = [f"--{name}={value}" for name, value in given if value]
    goals = [
        f"asserta(file_search_path(library,{quoted(PROLOG)}))",
        "use_module(library(zellig)), use_module(library(zellig/toplevel/start), [])",
        f"zellig_start:start({atoms(flags)},{atoms(arguments.files)},{atoms(arguments.goal)})",
    ]
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    command = [swipl, "--quiet", *(part for goal in goals for part in ("-g", goal))]
    os.execve(swipl, command, os.environ | {"ZELLIG_PYTHON": sys.executable})
