"""Pandoc's tables in Markdown, whose columns are shown by a rule of dashes, and whose cells may wrap."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

_COLUMN_RULE = re.compile(r" *-{2,}(?: +-{2,})+ *")
_FULL_RULE = re.compile(r" *-{5,} *")
_GRID_RULE = re.compile(r" *\+(?:[-=:]{2,}\+)+ *")
_LONGEST_TABLE = 20_000


class RuledTable(NamedTuple):
    """It fills the lines from `first` up to `end`. Each row is a list of lines, and each column a slice of a line."""

    first: int
    end: int
    rows: list[list[int]]
    columns: list[slice]


def ruled_tables(lines: Sequence[str]) -> Iterator[RuledTable]:
    index = 0
    while index < len(lines) - 1:
        table = None
        if _GRID_RULE.fullmatch(lines[index]):
            table = _grid(lines, index)
        elif _COLUMN_RULE.fullmatch(lines[index]) and lines[index + 1].strip():
            table = _dashed(lines, index)
        if table:
            yield table
        index = table.end if table else index + 1


def _grid(lines: Sequence[str], first: int) -> RuledTable:
    end = next((at for at in range(first, len(lines)) if lines[at].lstrip()[:1] not in ("+", "|")), len(lines))
    groups = groupby(range(first, end), lambda at: lines[at].lstrip().startswith("|"))
    columns = [slice(*found.span()) for found in re.finditer(r"[-=:]+", lines[first])]
    return RuledTable(first, end, [list(row) for is_row, row in groups if is_row], columns)


def _dashed(lines: Sequence[str], rule: int) -> RuledTable:
    """A rule above the table and one below it allow rows of several lines, with blank lines between them."""
    starts = [0, *(found.start() for found in re.finditer("-+", lines[rule]))]
    del starts[1]
    columns = [slice(start, end) for start, end in zip(starts, [*starts[1:], None], strict=True)]
    first = rule
    while first and lines[first - 1].strip() and rule - first < 5:
        first -= 1
    header = [at for at in range(first, rule) if not _FULL_RULE.fullmatch(lines[at])]
    ahead = range(rule + 1, min(len(lines), rule + _LONGEST_TABLE))
    closing = next((at for at in ahead if _FULL_RULE.fullmatch(lines[at]) or lines[at] == lines[rule]), None)
    blank = next((at for at in ahead if not lines[at].strip()), ahead.stop)
    is_framed = first == rule or len(header) < rule - first
    if closing is not None and is_framed and (blank < closing or header):
        groups = groupby(range(rule + 1, closing), lambda at: bool(lines[at].strip()))
        rows, end = [list(row) for is_row, row in groups if is_row], closing + 1
    else:
        rows, end = [[at] for at in range(rule + 1, blank) if at != closing], blank
    return RuledTable(first, end, [header, *rows] if header else rows, columns)
