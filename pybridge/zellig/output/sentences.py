"""Each kernel as a plain sentence on a line of its own, marked where it is not asserted."""

from collections.abc import Iterable, Iterator

from zellig.analysis import Analysis, Sentence
from zellig.output.report import framed, one_line


def render(sentence: Sentence, analyses: Iterable[Analysis]) -> Iterator[str]:
    return framed(sentence, analyses, _lines)


def _lines(analysis: Analysis) -> str:
    return "\n".join(
        one_line(text) + (f" [not asserted: {', '.join(kernel.reasons)}]" if kernel.reasons else "")
        for kernel, text in zip(analysis.kernels, analysis.kernel_sentences, strict=True)
    )
