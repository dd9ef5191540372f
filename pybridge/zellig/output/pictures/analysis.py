"""The whole picture of an analysis, and what is said over it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from zellig.analysis import Analysis, Sentence
from zellig.output.pictures.arcs import arcs_of
from zellig.output.pictures.drawing import Drawing, stacked
from zellig.output.pictures.graph import Graph
from zellig.output.pictures.nesting import nesting_of
from zellig.output.pictures.tree import tree_of

WIDTH = 780
USUAL_VIEWS = ("strings", "kernels")


@dataclass(frozen=True)
class Marks:
    """What stands out in a picture: lines and kernels by their ids, and words by their token numbers."""

    lines: Collection[int] = ()
    tokens: Collection[int] = ()
    kernels: Collection[int] = ()


def picture_of(
    analysis: Analysis, room: float = WIDTH, marks: Marks | None = None, views: Sequence[str] = USUAL_VIEWS
) -> Drawing:
    """The views, one under another. A tree and arcs may be wider than `room`."""
    drawings: list[Drawing] = []
    for view in views:
        above = min(max((drawing.width for drawing in drawings), default=0), room)
        drawings.append(view_of(analysis, view, room, marks or Marks(), above))
    return stacked(drawings, 16)


def view_of(analysis: Analysis, view: str, room: float, marks: Marks, card_width: float = 0) -> Drawing:
    if view == "strings":
        return nesting_of(analysis, room, marks.lines, marks.tokens)
    if view == "kernels":
        return Graph(analysis.kernels, room).drawing(card_width, marks.kernels)
    return {"tree": tree_of, "arcs": arcs_of}[view](analysis, marks.tokens)


def scrolling(drawing: Drawing, label: str) -> str:
    """In HTML: it shrinks to fit as far as it stays legible, and is then scrolled."""
    least = f'<div style="min-width:{drawing.width * 0.7:.0f}px">'
    return f'<div class="z-scroll">{least}{drawing.svg(label)}</div></div>'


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
