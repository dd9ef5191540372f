"""The paragraphs and cells of a PDF page, from the places of its lines."""

import re
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from zellig.documents.pdf_lines import PageLine
from zellig.text.layout import leads_on, starts_item
from zellig.text.pages import EdgeLine, Edges, is_finished

# Distances between baselines, as shares of the font's size.
_USUAL_PITCH, _WIDEST_PITCH = 1.25, 2.6
_SLACK = 1.12
_COLUMN_RISE = 8
# Shares of the page's height.
_MARGIN, _MARGIN_FOR_SMALL_PRINT = 0.065, 0.12
_CELLS_IN_REACH = 8


@dataclass
class Block:
    """Blocks that stand side by side share a `row`."""

    lines: list[PageLine]
    row: int
    opens_column: bool
    reaches_margin: bool = False
    is_cell: bool = False


def rows_of(lines: Sequence[PageLine]) -> list[list[PageLine]]:
    """The lines that share a baseline, from the top down."""
    rows: list[list[PageLine]] = []
    for line in sorted(lines, key=lambda line: -line.base):
        if not rows or rows[-1][0].base - line.base > line.size / 2:
            rows.append([])
        rows[-1].append(line)
    return [sorted(row, key=lambda line: line.left) for row in rows]


def edges_of(rows: Sequence[Sequence[PageLine]], height: float) -> Edges:
    lines = [line for row in rows for line in row]
    body_size = statistics.mode(line.size for line in lines) if lines else 0
    width = max((line.right - line.left for line in lines), default=0)

    def edge(row: Sequence[PageLine], inner: Sequence[PageLine] | None) -> EdgeLine:
        first, text = row[0], " ".join(line.text for line in row)
        has_gap = inner is None or abs(first.base - inner[0].base) > 1.7 * min(first.size, inner[0].size)
        is_short = all(line.right - line.left < 0.6 * width for line in row) and not text[0].islower()
        margin = _MARGIN_FOR_SMALL_PRINT if first.size < body_size else _MARGIN
        return EdgeLine(
            text, has_gap or is_short, has_gap and 0 < min(first.base, height - first.base) < margin * height
        )

    def inwards(ordered: Sequence[Sequence[PageLine]]) -> list[EdgeLine]:
        return [edge(row, inner) for row, inner in zip(ordered[:6], [*ordered[1:7], None], strict=False)]

    return Edges(inwards(rows), inwards(rows[::-1]))


def blocks_of_page(lines: Sequence[PageLine]) -> list[Block]:
    wraps = [_pitch(above, below) for above, below in pairwise(lines) if _is_wrapped(above, below, _WIDEST_PITCH)]
    pitch = _SLACK * (statistics.median(wraps) if wraps else _USUAL_PITCH)
    blocks: list[Block] = []
    for line in lines:
        if blocks and _goes_on(blocks[-1].lines[-1], line, pitch, lines):
            blocks[-1].lines.append(line)
        elif cell := _cell_of(line, blocks[-_CELLS_IN_REACH:], pitch):
            cell.lines.append(line)
        else:
            blocks.append(_block_after(blocks[-1], line) if blocks else Block([line], 0, True))
    widest = max((line.right - line.left for line in lines), default=0)
    for index, block in enumerate(blocks):
        last = block.lines[-1]
        beside = [each for each in blocks[max(0, index - 1) : index + 2] if each.row == block.row and each is not block]
        block.is_cell = any(not is_marker(each.lines[0].text) for each in beside)
        is_wide = last.right - last.left > 0.6 * widest and len(last.text) > 25
        block.reaches_margin = not block.is_cell and is_wide and not _has_room(last, 15, lines)
    return blocks


def is_marker(text: str) -> bool:
    """Whether it is only the bullet or the number of an item."""
    return len(text) < 7 and " " not in text and starts_item(f"{text} Item") and not text[-1].isdigit()


def _pitch(above: PageLine, below: PageLine) -> float:
    return (above.base - below.base) / above.size


def _is_under(above: PageLine, below: PageLine, pitch: float) -> bool:
    overlaps = below.left < above.right and above.left < below.right + 4 * below.size
    return overlaps and 0.5 < _pitch(above, below) <= pitch


def _is_wrapped(above: PageLine, below: PageLine, pitch: float) -> bool:
    is_unfinished = " " in above.text and not is_finished(above.text)
    return is_unfinished and below.text[0].islower() and not starts_item(below.text) and _is_under(above, below, pitch)


def _cell_of(line: PageLine, blocks: Sequence[Block], pitch: float) -> Block | None:
    """Some writers go across all the cells of a row before they go down."""
    row = [block for block in blocks if block.row == blocks[-1].row]
    if len(row) < 2 or not (" " in line.text or is_finished(line.text)):
        return None
    return next((cell for cell in reversed(row) if _is_wrapped(cell.lines[-1], line, pitch)), None)


def _goes_on(above: PageLine, below: PageLine, pitch: float, page: Sequence[PageLine]) -> bool:
    has_code = any(all(is_code for text, is_code in line.pieces if re.search(r"\w", text)) for line in (above, below))
    is_alike = abs(above.size - below.size) < (0.2 if has_code else 0.06) * above.size
    if _is_wrapped(above, below, pitch * _SLACK) and (is_alike or not _has_room(above, 15, page)):
        return True
    if leads_on(above.text) and is_alike and _is_under(above, below, _WIDEST_PITCH if len(above.text) > 40 else pitch):
        return True
    return is_alike and _is_under(above, below, pitch) and not _has_room(above, len(below.text.split()[0]) + 5, page)


def _has_room(line: PageLine, characters: int, page: Sequence[PageLine]) -> bool:
    """Whether so many more characters would fit before the margin that the lines near it show."""
    near = [each for each in page if abs(each.left - line.left) < 3 * line.size and each.size <= line.size]
    margin = max(each.right for each in sorted(near, key=lambda each: abs(each.base - line.base))[:7])
    return margin - line.right > characters * line.size * 0.55


def _block_after(last: Block, line: PageLine) -> Block:
    is_to_the_right = line.left > max(each.right for each in last.lines) - line.size / 4
    rise = (line.base - last.lines[-1].base) / line.size
    if is_to_the_right and rise > _COLUMN_RISE and min(len(line.text), len(last.lines[0].text)) > 25:
        return Block([line], last.row + 1, True)
    return Block([line], last.row + (not is_to_the_right or rise < -_COLUMN_RISE / 2), False)
