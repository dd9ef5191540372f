"""One SVG picture of the strings and kernels of every sentence.

A picture states its size before its content, so it cannot be streamed. The run writes a panel a line, as it writes any
other format, and `document` then puts the panels into one picture.
"""

import itertools
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from zellig.analysis import Analysis, Sentence
from zellig.output.pictures import styles
from zellig.output.pictures.analysis import WIDTH, faults_of, heading_of, picture_of, standing_of
from zellig.output.pictures.comparison import differences
from zellig.output.pictures.drawing import Font, paragraph, rectangle, stacked

# Nothing is printed until all is drawn, so even --all has an end.
MOST_ANALYSES = 100
MARGIN, PANEL_GAP = 16, 28
_TEXT, _FAULT = Font("ink", 16), Font("fault", 13)
_PANEL = re.compile(rb'<svg width="(\d+)" height="(\d+)"')


def render(sentence: Sentence, analyses: Iterable[Analysis]) -> Iterator[str]:
    if sentence.error:
        parts = [paragraph(sentence.text, WIDTH, _TEXT), paragraph(standing_of(sentence), WIDTH, _FAULT)]
        yield stacked(parts, 6).svg(sentence.text) + "\n"
    first = None
    for number, analysis in enumerate(itertools.islice(analyses, MOST_ANALYSES + 1), 1):
        if number > MOST_ANALYSES:
            note = f"{standing_of(sentence)}: only the best {MOST_ANALYSES} are drawn"
            yield paragraph(note, WIDTH).svg(note) + "\n"
            return
        notes = [heading_of(analysis, number)] if first or analysis.folded else []
        notes += [standing_of(sentence)] if sentence.status == "fragments" else []
        parts = [paragraph(note, WIDTH) for note in notes] + [paragraph(f, WIDTH, _FAULT) for f in faults_of(analysis)]
        picture = picture_of(analysis, WIDTH, differences(analysis, first) if first else None)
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
    """It has its own background, so it is legible on a page of either theme, whichever theme it takes itself."""
    width = max(width for width, _ in sizes) + 2 * MARGIN
    height = sum(height + PANEL_GAP for _, height in sizes) - PANEL_GAP + 2 * MARGIN
    yield f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">\n'
    yield f"<style>\n{styles.for_svg()}</style>\n{rectangle('paper', 0.5, 0.5, width - 1, height - 1, 12)}\n"
    y = MARGIN
    with panels.open(encoding="utf-8", newline="\n") as lines:
        for line, (_, own_height) in zip(lines, sizes, strict=False):
            yield f'<svg x="{MARGIN}" y="{y}"{line.removeprefix("<svg")}'
            y += own_height + PANEL_GAP
    yield "</svg>\n"
