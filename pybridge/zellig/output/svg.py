"""One SVG picture of every sentence, over one legend.

A picture states its size before its content, so it cannot be streamed. The run writes a panel a line, as it writes any
other format, and `document` then puts the panels into one picture.
"""

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from zellig.analysis import Analysis, Sentence
from zellig.output.pictures import styles
from zellig.output.pictures.analysis import USUAL_VIEWS, WIDTH, faults_of, heading_of, picture_of, standing_of
from zellig.output.pictures.comparison import differences
from zellig.output.pictures.drawing import Font, paragraph, rectangle, stacked
from zellig.output.pictures.legend import drawn_legend, signs_in

# Nothing is printed until all is drawn, so even --all has an end.
MOST_ANALYSES = 100
MARGIN, PANEL_GAP, NARROWEST_LEGEND = 16, 28, 480
TEXT, FAULT = Font("ink", 16), Font("fault", 13)
_PANEL = re.compile(rb'<svg width="(\d+)" height="(\d+)"')


def render(sentence: Sentence, analyses: Iterable[Analysis], views: Sequence[str] = USUAL_VIEWS) -> Iterator[str]:
    if sentence.error:
        parts = [paragraph(sentence.text, WIDTH, TEXT), paragraph(standing_of(sentence), WIDTH, FAULT)]
        yield stacked(parts, 6).svg(sentence.text) + "\n"
    first = None
    for number, analysis in enumerate(itertools.islice(analyses, MOST_ANALYSES + 1), 1):
        if number > MOST_ANALYSES:
            note = f"{standing_of(sentence)}: only the best {MOST_ANALYSES} are drawn"
            yield paragraph(note, WIDTH).svg(note) + "\n"
            return
        notes = [heading_of(analysis, number)] if first or analysis.folded else []
        notes += [standing_of(sentence)] if sentence.status == "fragments" else []
        parts = [paragraph(note, WIDTH) for note in notes] + [paragraph(f, WIDTH, FAULT) for f in faults_of(analysis)]
        picture = picture_of(analysis, WIDTH, differences(analysis, first) if first else None, views)
        picture = picture if picture.content else paragraph(f"No kernels: {sentence.text}", WIDTH)
        yield stacked([*parts, picture], 6).svg(sentence.text) + "\n"
        first = first or analysis


def panel_sizes(panels: Path) -> list[tuple[int, int]]:
    """None if the run wrote nothing, and the file is still what it was before."""
    if not panels.exists():
        return []
    with panels.open("rb") as lines:
        matches = itertools.takewhile(bool, map(_PANEL.match, lines))
        return [(int(match[1]), int(match[2])) for match in matches if match]


def document(panels: Path, sizes: list[tuple[int, int]]) -> Iterator[str]:
    with panels.open(encoding="utf-8", newline="\n") as lines:
        signs = {sign for line in lines for sign in signs_in(line)}
        lines.seek(0)
        yield from framed(lines, sizes, signs)


def framed(panels: Iterable[str], sizes: list[tuple[int, int]], signs: Iterable[str]) -> Iterator[str]:
    """It has its own background, so it is legible on a page of either theme, whichever theme it takes itself."""
    inner = max(width for width, _ in sizes)
    legend = drawn_legend(signs, min(max(inner - 2, NARROWEST_LEGEND), WIDTH))
    if legend.content:
        panels = itertools.chain(itertools.islice(panels, len(sizes)), [legend.svg("Legend") + "\n"])
        sizes = [*sizes, legend.size]
    width = max(width for width, _ in sizes) + 2 * MARGIN
    height = sum(height + PANEL_GAP for _, height in sizes) - PANEL_GAP + 2 * MARGIN
    yield f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">\n'
    yield f"<style>\n{styles.for_svg()}</style>\n{rectangle('paper', 0.5, 0.5, width - 1, height - 1, 12)}\n"
    y = MARGIN
    for line, (_, own_height) in zip(panels, sizes, strict=False):
        yield f'<svg x="{MARGIN}" y="{y}"{line.removeprefix("<svg")}'
        y += own_height + PANEL_GAP
    yield "</svg>\n"
