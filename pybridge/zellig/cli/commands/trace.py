"""Run one of the papers' own procedures, and print it step by step in that paper's notation."""

from argparse import ArgumentParser, Namespace

from zellig.cli import options
from zellig.cli.tracing import MOST_ANALYSES, Tracing, subrule_table
from zellig.errors import UsageError
from zellig.procedures import MOVE_LIMIT

MACHINE_VIEWS = ("sager", "kuno")
# These procedures always run on their own papers' tables.
OWN_TABLES = {"robinson": "robinson1962", "hiz-joshi": "hiz_joshi1967"}

EXAMPLES = """\
  zellig trace --procedure sager "The growth may increase."
  zellig trace --procedure kuno --grammar kuno1962 "They are flying planes."
  zellig trace --procedure hiz-joshi "John is a good story teller."
  zellig trace --procedure robinson --format jsonl -i sentences.txt"""


def add_arguments(parser: ArgumentParser) -> None:
    options.add_input_options(parser)
    group = parser.add_argument_group("procedure")
    group.add_argument(
        "--procedure",
        choices=[*MACHINE_VIEWS, *OWN_TABLES],
        help="default: sager, or the procedure whose tables --grammar names",
    )
    group = parser.add_argument_group("sager and kuno")
    options.add_how_many_options(
        group, "show the K best (default: 1 for sager, 5 for kuno)", f"show all, up to {MOST_ANALYSES:,}"
    )
    group.add_argument("--limit", type=options.positive, metavar="MOVES", help=f"most work (default {MOVE_LIMIT:,})")
    options.add_grammar_options(parser, with_engine=False)
    options.add_output_options(parser, ("text", "jsonl"), "text")


def run(arguments: Namespace) -> int:
    grammar = arguments.grammar
    analyses = MOST_ANALYSES if arguments.all else arguments.analyses and min(arguments.analyses, MOST_ANALYSES)
    table = subrule_table(grammar)
    owner = "kuno" if table else next((name for name, own in OWN_TABLES.items() if own == grammar), None)
    procedure = arguments.procedure or owner or "sager"
    if procedure in OWN_TABLES and (arguments.analyses or arguments.limit):
        raise UsageError(f"--analyses and --limit belong to the procedures sager and kuno, not to {procedure}")
    if owner:
        if procedure not in (MACHINE_VIEWS if table else (owner,)):
            raise UsageError(f"{grammar} holds the tables of --procedure {owner}, on which {procedure} cannot run")
        arguments.grammar = None  # the dictionary is still that of English
    given = {"table": table, "analyses": analyses, "limit": arguments.limit} if procedure in MACHINE_VIEWS else {}
    settings = tuple((name, value) for name, value in given.items() if value)
    return options.run_task(Tracing(procedure, arguments.format, settings), arguments)
