"""The whole picture of an analysis, and what is said over it."""

from collections.abc import Collection
from dataclasses import dataclass

from zellig.analysis import Analysis, Sentence
from zellig.output.pictures.drawing import Drawing, stacked
from zellig.output.pictures.graph import Graph
from zellig.output.pictures.nesting import nesting_of

WIDTH = 780


@dataclass(frozen=True)
class Marks:
    """What stands out in a picture: lines and kernels by their ids, and words by their token numbers."""

    lines: Collection[int] = ()
    tokens: Collection[int] = ()
    kernels: Collection[int] = ()


def picture_of(analysis: Analysis, room: float = WIDTH, marks: Marks | None = None) -> Drawing:
    """The strings over the words, and the kernels under them."""
    marks = marks or Marks()
    nesting = nesting_of(analysis, room, marks.lines, marks.tokens)
    return stacked([nesting, Graph(analysis.kernels, room).drawing(nesting.width, marks.kernels)], 16)


def counted(number: int, singular: str, plural: str) -> str:
    return f"{number:,} {singular if number == 1 else plural}"


def standing_of(sentence: Sentence, known: int = 0) -> str:
    """How the sentence fared. A wider search than its own may have `known` more analyses."""
    if sentence.error:
        return f"refused: {sentence.error}"
    if sentence.status == "fragments":
        return "no parse: these are the best fragments"
    count = "at least " * (not sentence.exhaustive) + counted(max(sentence.count, known), "analysis", "analyses")
    return count + ", with a restriction relaxed" * (sentence.status == "relaxed")


def heading_of(analysis: Analysis, number: int) -> str:
    return f"Analysis {number:,}{folding_of(analysis)}"


def folding_of(analysis: Analysis) -> str:
    return f", with {analysis.folded:,} more folded in" * bool(analysis.folded)


def faults_of(analysis: Analysis) -> list[str]:
    return [f"Breaks {violation.restriction}: {violation.message}" for violation in analysis.violations]
