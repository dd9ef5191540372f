"""The task of `zellig check`, and its inputs."""

from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from zellig.checking.baseline import Baseline
from zellig.checking.policy import Policy
from zellig.checking.reading import placed_file, placed_stream, placed_text
from zellig.corpus import Answer, Task
from zellig.corpus.inputs import Inputs
from zellig.documents import Options
from zellig.errors import InputError
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.checking.checker import Checker
    from zellig.parsing.analyzer import Analyzer


@dataclass(frozen=True)
class Checking(Task):
    """It answers in JSON Lines. The `policy` selects its rules by their own names."""

    policy: Policy
    exhaustive: bool
    rewords: bool
    known: tuple[tuple[str | None, tuple[str, ...]], ...]

    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer:
        from zellig.output.check.jsonl import line_of

        found = analyzer.analyze(sentence, self.exhaustive)
        checked = _checker(analyzer, self.policy).check(found, self._known(sentence), self.rewords)
        return Answer([line_of(found, checked)], bool(checked.findings))

    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        return self.refused(sentence, error).pieces

    def refused(self, sentence: TokenizedSentence, error: str) -> Answer:
        from zellig.checking.checker import unchecked
        from zellig.output.check.jsonl import line_of
        from zellig.parsing.analyzer import refused

        found = refused(sentence, error)
        checked = unchecked(found, self.policy.select, self._known(sentence))
        return Answer([line_of(found, checked)], bool(checked.findings))

    def _known(self, sentence: TokenizedSentence) -> tuple[str, ...]:
        return next((fingerprints for file, fingerprints in self.known if file == sentence.source.file), ())


def known_to(baseline: Baseline | None, files: Iterable[str | None]) -> tuple[tuple[str | None, tuple[str, ...]], ...]:
    return tuple((file, tuple(sorted(baseline.fingerprints(file)))) for file in files) if baseline else ()


@lru_cache(maxsize=1)
def _checker(analyzer: "Analyzer", policy: Policy) -> "Checker":
    from zellig.checking.checker import Checker

    return Checker(analyzer, policy)


class WrittenInputs(Inputs):
    """The sentences with their lines and comments. `rules` are those that a comment may name."""

    def __init__(
        self, text: str | None, paths: list[str], options: Options, output: Path | None, rules: Container[str]
    ) -> None:
        super().__init__(text, paths, options, output)
        self._rules = rules

    def _text_sentences(self, text: str) -> Iterator[TokenizedSentence]:
        try:
            yield from placed_text(text, self._options, self._rules)
        except InputError as error:
            self._report(error)

    def _file_sentences(self, path: str, stream: BinaryIO | None) -> Iterator[TokenizedSentence]:
        if stream:
            return placed_stream(stream, "standard input", None, self._options, self._rules)
        return placed_file(path, self._options, self._rules)
