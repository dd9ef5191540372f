"""One row a fact, for a spreadsheet."""

import csv
import io
from collections.abc import Iterable, Sequence

from zellig.analysis import Sentence
from zellig.facts import Fact
from zellig.facts.fact import COLUMNS
from zellig.output.report import one_line

HEADER = ",".join((*COLUMNS, "text")) + "\r\n"


def render(sentence: Sentence, facts: Sequence[Fact]) -> str:
    table = io.StringIO()
    csv.writer(table).writerows(_cells([*fact.row().values(), sentence.text]) for fact in facts)
    return table.getvalue()


def _cells(values: Iterable[object]) -> list[object]:
    return [as_text(value) if isinstance(value, str) else value for value in values]


def as_text(cell: str) -> str:
    """A spreadsheet takes a cell that begins with one of these signs for a formula, unless an apostrophe leads."""
    cell = one_line(cell)
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell
