"""Named brackets, as in Sager 1960, II.1."""

from collections.abc import Iterable, Iterator

from zellig.analysis import Analysis, Sentence
from zellig.output.report import framed


def render(sentence: Sentence, analyses: Iterable[Analysis]) -> Iterator[str]:
    return framed(sentence, analyses, lambda analysis: analysis.brackets, tells_apart=True)
