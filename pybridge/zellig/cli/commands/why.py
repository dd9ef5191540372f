"""Say why a sentence is rejected: the fewest restrictions that it breaks, and the words that break them.

Where relaxing the restrictions does not help: the unknown words, the word at which it stops, and the fragments found.
The exit status is 1 if any sentence has a fault.
"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from zellig.cli import options
from zellig.corpus import Answer, Task
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.checking.diagnosis import Diagnosis
    from zellig.parsing.analyzer import Analyzer

EXAMPLES = """\
  zellig why "The men goes."
  zellig why -i specification.txt --format jsonl"""


@dataclass(frozen=True)
class Diagnosing(Task):
    format: str
    exhaustive: bool

    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer:
        from zellig.checking.diagnosis import diagnose

        diagnosis = diagnose(sentence, analyzer, self.exhaustive)
        return Answer(self._pieces(diagnosis), diagnosis.is_fault)

    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        from zellig.checking.diagnosis import Diagnosis
        from zellig.parsing.analyzer import refused

        return self._pieces(Diagnosis(refused(sentence, error)))

    def _pieces(self, diagnosis: "Diagnosis") -> list[str]:
        from zellig.output.findings import findings

        return [findings(diagnosis.sentence, diagnosis, self.format)]


def add_arguments(parser: ArgumentParser) -> None:
    options.add_input_options(parser)
    parser.add_argument("--exhaustive", action="store_true", help="accept any analysis, however unlikely")
    options.add_grammar_options(parser)
    options.add_output_options(parser, ("text", "jsonl"), "text")


def run(arguments: Namespace) -> int:
    return options.run_task(Diagnosing(arguments.format, arguments.exhaustive), arguments)
