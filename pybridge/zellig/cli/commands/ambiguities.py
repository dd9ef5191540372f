"""Ask the questions on which a sentence's analyses differ, and list the kernels that are certain and possible.

Only plausible alternatives are considered, unless --exhaustive is given.
"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING

from zellig.cli import listing, options
from zellig.corpus import Answer, Task
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.ambiguities import Ambiguities
    from zellig.analysis import Sentence
    from zellig.output.findings import Findings
    from zellig.parsing.analyzer import Analyzer

EXAMPLES = """\
  zellig ambiguities "I saw the man with the telescope."
  zellig ambiguities -i specification.txt --margin 15
  zellig ambiguities --exhaustive --format jsonl "They are flying planes.\""""


@dataclass(frozen=True)
class Questioning(Task):
    format: str
    exhaustive: bool
    margin: int | None

    @property
    def header(self) -> str:
        return import_module("zellig.output.ambiguities").HEADER if self.format == "html" else ""

    @property
    def footer(self) -> str:
        return import_module("zellig.output.ambiguities").FOOTER if self.format == "html" else ""

    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer:
        found = analyzer.analyze(sentence, self.exhaustive)
        return Answer(self._pieces(found), found.status == "refused")

    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        from zellig.parsing.analyzer import refused

        return self._pieces(refused(sentence, error))

    def _pieces(self, sentence: "Sentence") -> list[str]:
        from zellig.ambiguities import PLAUSIBLE, ambiguities_of
        from zellig.output.findings import findings

        found = ambiguities_of(sentence, self.margin if self.margin or self.exhaustive else PLAUSIBLE)
        if self.format in ("html", "svg"):
            from zellig.output.ambiguities import render

            return [*render(found, self.format, with_certain=self._shown(found) is found)]
        return [findings(sentence, self._shown(found), self.format)]

    def _shown(self, found: "Ambiguities") -> "Findings":
        return found


@dataclass(frozen=True)
class BriefQuestioning(Questioning):
    """A class and not a field, so that --resume still knows the runs of earlier releases."""

    def _shown(self, found: "Ambiguities") -> "Findings":
        from zellig.ambiguities.narrowing import QuestionsAlone

        return QuestionsAlone(found)


def add_arguments(parser: ArgumentParser) -> None:
    options.add_input_options(parser)
    group = parser.add_argument_group("analyses")
    group.add_argument(
        "--margin",
        type=options.positive,
        metavar="COST",
        help="how much more than the best a plausible alternative may cost; 23 more is ten times less likely",
    )
    group.add_argument("--exhaustive", "--all", action="store_true", help="prune nothing, and consider every analysis")
    group.add_argument("--questions", action="store_true", help="leave out the kernels, which is much faster")
    options.add_grammar_options(parser)
    options.add_output_options(parser, ("text", "jsonl", "html", "svg"), "text")


def run(arguments: Namespace) -> int:
    task = BriefQuestioning if arguments.questions else Questioning
    run_task = listing.run_as_picture if arguments.format == "svg" else options.run_task
    status = run_task(task(arguments.format, arguments.exhaustive, arguments.margin), arguments)
    if not arguments.exhaustive and arguments.format == "text":
        options.hint_at_terminal(arguments, "unlikely readings were pruned: --margin COST or --exhaustive shows more")
    return status
