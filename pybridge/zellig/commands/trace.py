"""Run one of the papers' own procedures, and print it step by step in that paper's notation."""

import importlib
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from zellig.commands import options
from zellig.corpus import Answer, Task
from zellig.errors import UsageError
from zellig.procedures import MOVE_LIMIT, Trace
from zellig.resources import GRAMMARS
from zellig.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.analyzer import Analyzer

MACHINE_VIEWS = ("sager", "kuno")
# These procedures always run on their own papers' tables.
OWN_TABLES = {"robinson": "robinson1962", "hiz-joshi": "hiz_joshi1967"}
# A trace is held whole in memory, so even --all has an end.
MOST_ANALYSES = 1000

EXAMPLES = """\
  zellig trace --procedure sager "The growth may increase."
  zellig trace --procedure kuno --grammar kuno1962 "They are flying planes."
  zellig trace --procedure hiz-joshi "John is a good story teller."
  zellig trace --procedure robinson --format jsonl -i sentences.txt"""


@dataclass(frozen=True)
class Tracing(Task):
    """`settings` are further keyword arguments of the procedure's `trace`."""

    procedure: str
    format: str
    settings: tuple[tuple[str, Any], ...] = ()

    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer:
        trace = self.trace(sentence, analyzer)
        return Answer([self._written(sentence, trace)], trace.error is not None)

    def trace(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Trace:
        module = importlib.import_module(f"zellig.procedures.{self.procedure.replace('-', '_')}")
        trace: Trace = module.trace(sentence, analyzer, **dict(self.settings))
        return trace

    def record(self, sentence: TokenizedSentence, trace: Trace) -> dict[str, Any]:
        from zellig.formats import jsonl

        record = {"version": jsonl.VERSION, "text": sentence.text, "procedure": self.procedure}
        record |= {"count": trace.count, **trace.extra, "steps": trace.steps}
        return record | ({"error": trace.error} if trace.error else {})

    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        return [self._written(sentence, Trace("", 0, [], error=error))]

    def _written(self, sentence: TokenizedSentence, trace: Trace) -> str:
        from zellig.formats import jsonl

        if self.format == "jsonl":
            return jsonl.dumps(self.record(sentence, trace)) + "\n"
        parts = [f"SENTENCE {sentence.number}. {' '.join(sentence.text.split())}", trace.text.strip("\n")]
        if trace.error and trace.error not in trace.text:
            parts.append(f"STOPPED: {trace.error}")
        return "".join(f"{part}\n\n" for part in parts if part)


def add_arguments(parser: ArgumentParser) -> None:
    options.add_input_options(parser)
    group = parser.add_argument_group("procedure")
    group.add_argument(
        "--procedure",
        choices=[*MACHINE_VIEWS, *OWN_TABLES],
        help="default: sager, or the procedure whose tables --grammar names",
    )
    group = parser.add_argument_group("sager and kuno")
    how_many = group.add_mutually_exclusive_group()
    how_many.add_argument(
        "-n",
        "--analyses",
        type=options.positive,
        metavar="K",
        help="show the K best (default: 1 for sager, 5 for kuno)",
    )
    how_many.add_argument("--all", action="store_true", help=f"show all, up to {MOST_ANALYSES:,}")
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


def subrule_table(grammar: str | None) -> Path | None:
    """A folder with `subrules.pl` is a table of predictions, and not an extension of English."""
    folders = [Path(grammar), GRAMMARS / grammar] if grammar else []
    return next((folder.resolve() for folder in folders if (folder / "subrules.pl").is_file()), None)
