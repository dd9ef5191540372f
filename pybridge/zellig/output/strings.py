"""Numbered lines, as in Sager 1967, Figures 7 to 14."""

from collections.abc import Iterable, Iterator

from zellig.analysis import Analysis, Sentence
from zellig.output.report import framed


def render(sentence: Sentence, analyses: Iterable[Analysis]) -> Iterator[str]:
    return framed(sentence, analyses, str, tells_apart=True)
