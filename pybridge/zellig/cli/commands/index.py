"""Read files into a SQLite index, for `zellig ask --index` and for SQL. Run again, it reads only what has changed."""

from argparse import SUPPRESS, ArgumentParser, Namespace
from pathlib import Path

from zellig.cli import options
from zellig.corpus.stopping import prompt_stops
from zellig.documents import Options
from zellig.errors import FAULT, WRONG_CALL, InputError, UsageError, notify

EXAMPLES = """\
  zellig index -i reports/ -o reports.db --jobs 2
  sqlite3 reports.db "SELECT fact FROM facts WHERE lemma = 'destroy' AND asserted\""""


def add_arguments(parser: ArgumentParser) -> None:
    options.add_input_options(parser, with_text=False)
    options.add_grammar_options(parser)
    group = parser.add_argument_group("output")
    group.add_argument(
        "-o", "--output", type=Path, required=True, metavar="FILE.db", help="the index to make or update"
    )
    # Every run carries on where the last one stopped.
    group.add_argument("--resume", action="store_true", help=SUPPRESS)
    options.add_worker_options(parser)


def run(arguments: Namespace) -> int:
    from zellig.corpus.indexing import Indexing

    options.check_workers(arguments)
    if not arguments.input:
        raise UsageError("name the files or folders to index with -i")
    if arguments.output == Path("-"):
        raise UsageError("an index is a file, and cannot go to standard output")
    faults: list[InputError] = []

    def report(error: InputError) -> None:
        faults.append(error)
        notify(error)

    reading = Options(arguments.input_format, arguments.encoding, tuple(arguments.column), report, notify)
    indexing = Indexing(options.settings_of(arguments), arguments.jobs, arguments.scheduler, shows_progress=True)
    with prompt_stops(watches_output=False):
        summary = indexing.update(arguments.output, arguments.input, reading)
    notify(f"{arguments.output}: {summary}")
    return WRONG_CALL if faults else FAULT if summary.refused else 0
