"""Numbered kernels, each with its transformation and its carrier, as in Hiż and Joshi 1967."""

from collections.abc import Iterable, Iterator, Sequence

from zellig.analysis import Analysis, Sentence
from zellig.analysis.kernels import Kernel
from zellig.output.report import framed, one_line

# A longer text pushes its own line's other columns aside, and not every line's.
MAX_COLUMN = 60


def render(sentence: Sentence, analyses: Iterable[Analysis]) -> Iterator[str]:
    return framed(sentence, analyses, lambda analysis: table_of(analysis.kernels))


def table_of(kernels: Sequence[Kernel]) -> str:
    rows = [(one_line(str(kernel)), _history(kernel), one_line(kernel.carrier)) for kernel in kernels]
    first, second = (max((len(row[n]) for row in rows if len(row[n]) <= MAX_COLUMN), default=0) for n in (0, 1))
    digits = len(str(len(rows)))
    return "\n".join(
        f"{number:{digits}}. {text:{first}}   {history:{second}}   {carrier}"
        for number, (text, history, carrier) in enumerate(rows, 1)
    )


def _history(kernel: Kernel) -> str:
    names = "; ".join(kernel.transformations)
    return f"{names} ({one_line(kernel.connective)})".lstrip() if kernel.connective else names
