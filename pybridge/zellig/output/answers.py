"""The formats of `zellig ask`."""

import csv
import io

from zellig.answers.reply import COLUMNS, Reply
from zellig.output.facts.csv import as_text
from zellig.output.jsonl import dumps
from zellig.output.report import one_line

HEADERS = {"csv": ",".join(COLUMNS) + "\r\n"}


def render(reply: Reply, name: str, is_alone: bool) -> str:
    if name == "jsonl":
        return dumps(reply.record()) + "\n"
    if name == "csv":
        table = io.StringIO()
        rows = ([as_text(cell) if isinstance(cell, str) else cell for cell in row.values()] for row in reply.rows())
        csv.writer(table).writerows(rows)
        return table.getvalue()
    return f"{reply}\n" if is_alone else f"QUESTION. {one_line(reply.question)}\n{reply}\n\n"
