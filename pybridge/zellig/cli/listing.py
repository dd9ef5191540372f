"""What `parse` and `kernels` share: list each sentence's analyses in a format."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

from zellig import output
from zellig.cli import options
from zellig.corpus import Answer, Task
from zellig.errors import UsageError
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.analysis import Analysis, Sentence
    from zellig.parsing.analyzer import Analyzer


@dataclass(frozen=True)
class Listing(Task):
    """The `limit` best analyses, or all where that is None."""

    format: str
    limit: int | None = 1
    exhaustive: bool = False

    @property
    def header(self) -> str:
        return getattr(output.load(self.format), "HEADER", "")

    @property
    def footer(self) -> str:
        return getattr(output.load(self.format), "FOOTER", "")

    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer:
        found = analyzer.analyze(sentence, self.exhaustive or self.limit is None, self.limit or 1)
        return Answer(self._render(found, found.listing(self.limit)), found.status == "refused")

    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        from zellig.parsing.analyzer import refused

        return self._render(refused(sentence, error), ())

    def _render(self, sentence: "Sentence", analyses: Iterable["Analysis"]) -> Iterable[str]:
        return output.load(self.format).render(sentence, analyses)


@dataclass(frozen=True)
class Viewing(Listing):
    """A class and not a field, so that --resume still knows the runs of earlier releases."""

    views: tuple[str, ...] = ()

    def _render(self, sentence: "Sentence", analyses: Iterable["Analysis"]) -> Iterable[str]:
        return cast(output.PicturedFormat, output.load(self.format)).render(sentence, analyses, self.views)


def add_arguments(parser: ArgumentParser, default_format: str) -> None:
    options.add_input_options(parser)
    group = parser.add_argument_group("analyses")
    options.add_how_many_options(
        group,
        "the K best (default 1), with predictable ambiguities folded",
        "every analysis, best first; implies --exhaustive",
    )
    group.add_argument("--exhaustive", action="store_true", help="prune nothing")
    group.add_argument(
        "--view", action="append", choices=output.VIEWS, help="what html, svg or latex shows of each; repeatable"
    )
    options.add_grammar_options(parser)
    options.add_output_options(parser, output.FORMATS, default_format)


def run(arguments: Namespace) -> int:
    limit = None if arguments.all else arguments.analyses or 1
    task = Listing(arguments.format, limit, arguments.exhaustive)
    if arguments.view:
        if arguments.format not in output.PICTURED:
            raise UsageError("--view needs --format html, svg or latex")
        task = Viewing(arguments.format, limit, arguments.exhaustive, tuple(dict.fromkeys(arguments.view)))
    if arguments.format == "svg":
        return run_as_picture(task, arguments)
    status = options.run_task(task, arguments)
    if not (arguments.all or arguments.exhaustive) and arguments.format in ("strings", "kernels", "brackets"):
        options.hint_at_terminal(arguments, "unlikely analyses were pruned: -n K lists more, and --all every one")
    return status


def run_as_picture(task: Task, arguments: Namespace) -> int:
    """For a task whose answers are the panels of one SVG picture."""
    from zellig.cli.gathering import gathered

    file = options.output_of(arguments)
    return gathered(lambda path: options.run_task(task, Namespace(**vars(arguments) | {"output": path})), file)
