"""The options that commands share, in groups, and what they ask for."""

import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace, _ArgumentGroup
from collections.abc import Iterator, Sequence
from pathlib import Path

from zellig.corpus import Task
from zellig.corpus.inputs import Inputs
from zellig.corpus.run import Run
from zellig.documents import INPUT_FORMATS, Options
from zellig.engines.choice import why_no_prolog
from zellig.errors import WRONG_CALL, UsageError, notify
from zellig.parsing.settings import ENGINES, Settings
from zellig.text.tokens import TokenizedSentence


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"{text!r} is not a whole number of at least 1")
    return int(text)


def add_input_options(parser: ArgumentParser, with_text: bool = True) -> None:
    if with_text:
        parser.add_argument(
            "text", nargs="?", metavar="TEXT", help="with neither TEXT nor a file, standard input is read"
        )
    group = parser.add_argument_group("input")
    group.add_argument(
        "-i", "--input", action="extend", nargs="+", default=[], metavar="PATH", help="files, folders, or -; repeatable"
    )
    group.add_argument(
        "--input-format",
        choices=INPUT_FORMATS,
        metavar="KIND",
        help=f"{', '.join(INPUT_FORMATS)}; default: told from the name and the content",
    )
    group.add_argument(
        "--column", action="append", default=[], metavar="NAME", help="a table's text column; repeatable"
    )
    group.add_argument("--encoding", help="default: UTF-8, UTF-16 or Windows-1252, as detected")


def add_grammar_options(parser: ArgumentParser, with_engine: bool = True) -> None:
    group = parser.add_argument_group("grammar")
    group.add_argument("--grammar", metavar="NAME|DIR", help="another grammar, or a folder that extends English")
    group.add_argument(
        "--dictionary", action="append", default=[], type=Path, metavar="FILE", help="your own words; repeatable"
    )
    parser.set_defaults(chooses_engine=with_engine)
    if not with_engine:
        parser.set_defaults(engine=None, constraints=[], open_all=False)
        return
    group.add_argument("--engine", choices=ENGINES, help="default: prolog where SWI-Prolog is installed, else clingo")
    group.add_argument(
        "--constraints",
        action="append",
        default=[],
        type=Path,
        metavar="FILE.lp",
        help="your own ASP constraints on the analyses; repeatable",
    )
    group.add_argument(
        "--open-all", action="store_true", help="give every derived word a kernel, whatever its sense in the text"
    )


def add_how_many_options(group: _ArgumentGroup, best_help: str, all_help: str) -> None:
    how_many = group.add_mutually_exclusive_group()
    how_many.add_argument("-n", "--analyses", type=positive, metavar="K", help=best_help)
    how_many.add_argument("--all", action="store_true", help=all_help)


def add_output_options(parser: ArgumentParser, formats: Sequence[str], default: str) -> None:
    group = parser.add_argument_group("output")
    group.add_argument("--format", choices=formats, default=default, help=f"default: {default}")
    group.add_argument("-o", "--output", type=Path, metavar="FILE", help="write to FILE, not to standard output")
    group.add_argument("--resume", action="store_true", help="carry on an interrupted run into the same FILE")
    add_worker_options(parser)


def add_worker_options(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("workers")
    group.add_argument("--jobs", type=positive, default=1, metavar="N", help="worker processes (default 1)")
    group.add_argument("--scheduler", metavar="ADDRESS", help="run on the Dask cluster at ADDRESS")


def settings_of(arguments: Namespace) -> Settings:
    if arguments.engine is None and arguments.chooses_engine and (cause := why_no_prolog()):
        notify(f"{cause}, so clingo is used")
        arguments.engine = "clingo"
    dictionaries, constraints = tuple(arguments.dictionary), tuple(arguments.constraints)
    return Settings(arguments.grammar, dictionaries, arguments.engine, constraints, arguments.open_all)


def inputs_of(arguments: Namespace, output: Path | None = None) -> Inputs:
    if arguments.text is not None and arguments.input:
        raise UsageError("give either TEXT or --input, not both")
    if arguments.text is not None and " " not in arguments.text and os.path.isfile(arguments.text):  # noqa: PTH113
        notify(f"{arguments.text} is analyzed as text; to read the file, write -i {arguments.text}")
    options = Options(arguments.input_format, arguments.encoding, tuple(arguments.column))
    return Inputs(arguments.text, arguments.input, options, output)


def input_sentences(arguments: Namespace) -> Iterator[TokenizedSentence]:
    """For a command that runs no task."""
    inputs = inputs_of(arguments)
    yield from inputs
    if inputs.faults:
        raise SystemExit(WRONG_CALL)


def check_workers(arguments: Namespace) -> None:
    if arguments.scheduler is not None and arguments.jobs > 1:
        raise UsageError("give either --jobs or --scheduler, not both")


def output_of(arguments: Namespace) -> Path | None:
    output: Path | None = None if arguments.output == Path("-") else arguments.output
    if arguments.resume and output is None:
        raise UsageError("--resume needs -o FILE")
    return output


def run_task(task: Task, arguments: Namespace) -> int:
    """Answer each sentence, as the input, grammar and output options ask. Returns the exit status."""
    check_workers(arguments)
    output = output_of(arguments)
    inputs = inputs_of(arguments, output)
    read = [*inputs.paths, *arguments.dictionary, *arguments.constraints]
    if output and any(os.path.realpath(path) == os.path.realpath(output) for path in read):
        raise UsageError(f"{output} is read by this run, and would be overwritten")
    workers = (arguments.jobs, arguments.scheduler)
    return Run(
        task, inputs, settings_of(arguments), *workers, output, arguments.resume, arguments.format == "jsonl"
    ).execute()


def hint_at_terminal(arguments: Namespace, hint: str) -> None:
    """For a person who reads the output as it comes. A file or a program gets only the results."""
    if sys.stdout.isatty() and sys.stderr.isatty() and output_of(arguments) is None:
        notify(hint)
