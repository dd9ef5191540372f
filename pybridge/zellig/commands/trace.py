"""Run one of the papers' own procedures, and print it step by step in that paper's notation."""

import importlib
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from zellig.commands import options
from zellig.corpus import Answer, Task
from zellig.procedures import Trace
from zellig.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.analyzer import Analyzer

PROCEDURES = ("sager", "kuno", "robinson", "hiz-joshi")

EXAMPLES = """\
  zellig trace --procedure sager "The growth may increase."
  zellig trace --procedure kuno --grammar kuno1962 "They are flying planes."
  zellig trace --procedure hiz-joshi "John is a good story teller."
  zellig trace --procedure robinson --format jsonl -i sentences.txt"""


@dataclass(frozen=True)
class Tracing(Task):
    procedure: str
    format: str

    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer:
        module = importlib.import_module(f"zellig.procedures.{self.procedure.replace('-', '_')}")
        trace: Trace = module.trace(sentence, analyzer)
        return Answer([self._written(sentence, trace)], trace.error is not None)

    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        return [self._written(sentence, Trace("", 0, [], error=error))]

    def _written(self, sentence: TokenizedSentence, trace: Trace) -> str:
        from zellig.formats import jsonl

        if self.format == "jsonl":
            record = {"version": jsonl.VERSION, "text": sentence.text, "procedure": self.procedure}
            record |= {"count": trace.count, **trace.extra, "steps": trace.steps}
            return jsonl.dumps(record | ({"error": trace.error} if trace.error else {})) + "\n"
        parts = [f"SENTENCE {sentence.number}. {' '.join(sentence.text.split())}", trace.text.strip("\n")]
        if trace.error and trace.error not in trace.text:
            parts.append(f"STOPPED: {trace.error}")
        return "".join(f"{part}\n\n" for part in parts if part)


def add_arguments(parser: ArgumentParser) -> None:
    options.add_input_options(parser)
    group = parser.add_argument_group("procedure")
    group.add_argument("--procedure", choices=PROCEDURES, default="sager", help="default: sager")
    options.add_grammar_options(parser, with_engine=False)
    options.add_output_options(parser, ("text", "jsonl"), "text")


def run(arguments: Namespace) -> int:
    return options.run_task(Tracing(arguments.procedure, arguments.format), arguments)
