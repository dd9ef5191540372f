"""The prose of one field, such as a cell or the body of a message, which may be plain or HTML, and escaped."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from zellig.documents.content import Content
from zellig.documents.html import html_passages
from zellig.text.lines import lines_of
from zellig.text.marks import unmarked
from zellig.text.prose import Passage, ProseLine, Run

_HTML = re.compile(r"(?i)</(?:p|div|span|li|b|i|u|em|strong|a)>|<br ?/?>")


class Field(NamedTuple):
    """Character n of `text` was written from `starts[n]` to `ends[n]` in the original."""

    text: str
    starts: range | list[int]
    ends: range | list[int]

    @staticmethod
    def at(start: int, text: str) -> "Field":
        return Field(text, range(start, start + len(text)), range(start + 1, start + len(text) + 1))

    @staticmethod
    def unescaped(start: int, written: str, escape: re.Pattern[str], meaning: Callable[[str], str]) -> "Field":
        if not escape.search(written):
            return Field.at(start, written)
        parts, position = [], 0
        starts: list[int] = []
        ends: list[int] = []
        for first, last in [*(found.span() for found in escape.finditer(written)), (len(written), len(written))]:
            meant = meaning(written[first:last]) if last > first else ""
            parts += [written[position:first], meant]
            starts += [*range(start + position, start + first), *[start + first] * len(meant)]
            ends += [*range(start + position + 1, start + first + 1), *[start + last] * len(meant)]
            position = last
        return Field("".join(parts), starts, ends)

    def passages(
        self, content: Content, label: str | None = None, is_html: bool | None = None, row: object = None
    ) -> Iterator[Passage]:
        found: Iterable[Passage]
        if _HTML.search(self.text) if is_html is None else is_html:
            found = html_passages(self.text, content)
        else:
            found = [Passage(unmarked(lines_of([self.text])))]
        for passage in found:
            lines = [ProseLine([new for run in line.runs for new in self._placed(run)]) for line in passage.lines]
            yield Passage(lines, label or passage.label, (row, passage.row))

    def _placed(self, run: Run) -> Iterator[Run]:
        if run.start == run.end:
            yield run
            return
        start, end = self.starts[run.start], self.ends[run.end - 1]
        if run.name or isinstance(self.starts, range) or len(run.text) != run.end - run.start:
            yield run._replace(start=start, end=end)
        else:
            yield from map(Run, run.text, self.starts[run.start : run.end], self.ends[run.start : run.end])
