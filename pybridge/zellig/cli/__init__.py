"""The `zellig` command: choose the subcommand, and turn whatever ends the run into an exit status."""

import argparse
import errno
import gc
import io
import os
import sys
from collections.abc import Container, Sequence
from pathlib import Path
from typing import Any

import zellig
from zellig.cli import commands
from zellig.errors import INTERRUPTED, PIPE_CLOSED, WRONG_CALL, ZelligError, notify

EXAMPLES = """\
examples:
  zellig kernels "The algebra teacher did not resign."
  zellig parse -n 3 "People wearing hats can be unusual."
  zellig parse -i corpus.txt --format jsonl --jobs 2 -o corpus.jsonl
  eval "$(zellig --completion bash)"

`zellig COMMAND --help` gives a command's options."""
SHELLS = ("bash", "zsh", "fish")
_WRITE_FAULTS = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO, errno.EBADF)


class _Parser(argparse.ArgumentParser):
    def print_help(self, file: Any = None) -> None:
        """argparse's own says nothing when the write fails."""
        print(self.format_help(), end="", file=file)


def main(argv: Sequence[str] | None = None) -> int:
    # The matrices are small, so more threads only cost time at start-up; and workers would fight over the cores.
    for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(variable, "1")
    # The work makes many small objects and few cycles.
    gc.set_threshold(50_000)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    try:
        try:
            return _run(sys.argv[1:] if argv is None else argv)
        finally:
            sys.stdout.flush()
    except ZelligError as error:
        notify(error)
        return WRONG_CALL
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        _drop_output()
        return PIPE_CLOSED
    except OSError as error:
        if error.errno not in _WRITE_FAULTS:
            raise
        notify(f"{error.filename or 'standard output'}: cannot be written: {error.strerror}")
        _drop_output()
        return WRONG_CALL


def _drop_output() -> None:
    """Python flushes once more on its way out."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _run(argv: Sequence[str]) -> int:
    parser, _ = _parsers(argv[:1])
    arguments = parser.parse_args(argv)
    if arguments.version:
        print("zellig", zellig.__version__)
    elif arguments.completion:
        print(_completion_script(arguments.completion))
    elif arguments.command:
        return commands.load(arguments.command).run(arguments)
    else:
        parser.print_help(sys.stderr)
        return WRONG_CALL
    return 0


def _parsers(loaded: Container[str]) -> tuple[argparse.ArgumentParser, list[argparse.ArgumentParser]]:
    """The main parser and each command's. Only the `loaded` commands are imported, and so have their options."""
    layout = argparse.RawDescriptionHelpFormatter
    parser = _Parser(
        prog="zellig",
        description="Find every string analysis of an English sentence, and its kernel sentences.",
        epilog=EXAMPLES,
        formatter_class=layout,
    )
    parser.add_argument("--version", action="store_true", help="print the version and exit")
    parser.add_argument("--completion", choices=SHELLS, help="print a script that completes commands and options")
    subparsers = parser.add_subparsers(dest="command", metavar="COMMAND", title="commands")
    for name, summary in commands.COMMANDS.items():
        subparser = subparsers.add_parser(name, help=summary, formatter_class=layout, allow_abbrev=False)
        if name in loaded:
            command = commands.load(name)
            subparser.description, subparser.epilog = command.__doc__, f"examples:\n{command.EXAMPLES}"
            command.add_arguments(subparser)
    return parser, list(subparsers.choices.values())


def _completion_script(shell: str) -> str:
    """The script stands alone, so a Tab starts no Python."""
    import shtab

    parser, subparsers = _parsers(commands.COMMANDS)
    for action in (action for subparser in subparsers for action in subparser._actions):
        if action.type is Path or action.dest in ("input", "grammar"):
            vars(action)["complete"] = shtab.DIRECTORY if action.dest == "grammar" else shtab.FILE
    return shtab.complete(parser, shell)
