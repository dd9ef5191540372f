"""Print what the text says, as short sentences. Read alone, each is true if the text is true."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from zellig.cli import options
from zellig.corpus import Answer, Task
from zellig.output import facts as formats
from zellig.parsing.settings import MIN_CONFIDENCE, Settings
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.parsing.analyzer import Analyzer

EXAMPLES = """\
  zellig facts "Founded in 1880 by Ana Holt, the school said that it will not move."
  zellig facts -i report.txt --format csv -o facts.csv
  zellig facts -i report.txt --min-confidence 0.9"""


@dataclass(frozen=True)
class Stating(Task):
    format: str
    min_confidence: float
    exhaustive: bool
    keeps_pronouns: bool = False

    @property
    def header(self) -> str:
        return getattr(formats.load(self.format), "HEADER", "")

    @property
    def footer(self) -> str:
        return getattr(formats.load(self.format), "FOOTER", "")

    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer:
        from zellig.facts.reading import draft_of

        found = analyzer.analyze(sentence, self.exhaustive)
        return Answer([], found.status == "refused", draft_of(found, self.min_confidence))

    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        from zellig.parsing.analyzer import refused

        return [formats.load(self.format).render(refused(sentence, error), ())]

    def sequel(self, settings: Settings) -> "_Naming":
        return _Naming(self, settings)


class _Naming:
    def __init__(self, task: Stating, settings: Settings) -> None:
        from zellig.facts.discourse import RECALLED
        from zellig.facts.reading import Reader

        self.recalled = RECALLED
        self._format, self._reader = formats.load(task.format), Reader(settings.rule_engine, task.keeps_pronouns)

    def finished(self, sentence: TokenizedSentence, answer: Answer) -> Answer:
        facts = self._reader.read(sentence, answer.draft)
        return Answer([self._format.render(answer.draft.sentence, facts)], answer.is_fault) if answer.draft else answer


def _share(text: str) -> float:
    try:
        if 0 <= float(text) <= 1:
            return float(text)
    except ValueError:
        pass
    raise ArgumentTypeError(f"{text!r} is not a number from 0 to 1")


def add_arguments(parser: ArgumentParser) -> None:
    options.add_input_options(parser)
    group = parser.add_argument_group("facts")
    group.add_argument(
        "--min-confidence",
        type=_share,
        default=MIN_CONFIDENCE,
        metavar="P",
        help=f"leave out a fact that has less than this share of the analyses' probability (default {MIN_CONFIDENCE})",
    )
    group.add_argument("--keep-pronouns", action="store_true", help="do not put antecedents in their place")
    group.add_argument("--exhaustive", action="store_true", help="prune nothing")
    options.add_grammar_options(parser)
    options.add_output_options(parser, formats.FORMATS, "text")


def run(arguments: Namespace) -> int:
    task = Stating(arguments.format, arguments.min_confidence, arguments.exhaustive, arguments.keep_pronouns)
    return options.run_task(task, arguments)
