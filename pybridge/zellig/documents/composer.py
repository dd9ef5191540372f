"""Gathers the pieces that a reader finds into passages."""

import re
from collections.abc import Iterator

from zellig.documents.content import Content
from zellig.documents.tables import Cell, table_passages
from zellig.text.prose import Passage, ProseLine, Run

_LINE_ENDS = str.maketrans("\r\n\f", "   ")
_LETTER_OR_DIGIT = re.compile(r"[^\W_]")


class Composer:
    def __init__(self, content: Content) -> None:
        self._columns = content.options.columns
        self._done: list[Passage] = []
        self._lines: list[list[Run]] = [[]]
        self._name: list[Run] | None = None
        self._tables: list[list[list[Cell]]] = []
        self.label: str | None = None

    def add(self, run: Run) -> None:
        """A line end in the run is a space."""
        if run.text:
            (self._lines[-1] if self._name is None else self._name).append(
                run._replace(text=run.text.translate(_LINE_ENDS))
            )

    def space(self) -> None:
        self.add(Run(" ", 0, 0))

    def drop_space(self) -> None:
        """Before a citation or a note's mark that is left out."""
        line = self._lines[-1]
        while line and not line[-1].text.strip():
            line.pop()
        if line and not line[-1].name and (spaces := len(line[-1].text) - len(line[-1].text.rstrip())):
            line[-1] = Run(line[-1].text[:-spaces], line[-1].start, line[-1].end - spaces)

    def line_break(self) -> None:
        """The layout decides whether a sentence goes on across it."""
        if self._name is None:
            self._lines.append([])
        else:
            self.space()

    def begin_name(self) -> None:
        self._name = self._name or []

    def end_name(self) -> None:
        runs, self._name = self._name or [], None
        if not (written := [run for run in runs if run.text.strip()]):
            self.add(Run(" " * bool(runs), 0, 0))
            return
        text = "".join(run.text for run in runs)
        start, end = written[0].as_name().start, written[-1].as_name().end
        self.add(Run(" " * text[0].isspace(), 0, 0))
        self.add(Run(text.strip(), start, end).as_name())
        self.add(Run(" " * text[-1].isspace(), 0, 0))

    def end_passage(self) -> None:
        """One with nothing but code or marks is no prose, except in a cell, where it may be the identifier."""
        if self._name is not None:
            self.end_name()
            self.begin_name()
        lines, self._lines = self._lines, [[]]
        is_cell = bool(self._tables and self._tables[-1] and self._tables[-1][-1])
        if any(_LETTER_OR_DIGIT.search(run.text) and (is_cell or not run.name) for line in lines for run in line):
            self._sink().append(Passage([ProseLine(line) for line in lines], self.label))
            self.label = None

    def begin_table(self) -> None:
        self.end_passage()
        self._tables.append([])

    def begin_row(self) -> None:
        self.end_passage()
        if self._tables:
            self._tables[-1].append([])

    def begin_cell(self) -> None:
        self.end_passage()
        if self._tables:
            self._tables[-1] = self._tables[-1] or [[]]
            self._tables[-1][-1].append([])

    def end_table(self) -> None:
        self.end_passage()
        if self._tables:
            rows = self._tables.pop()
            self._sink().extend(table_passages(rows, self._columns))

    def taken(self) -> Iterator[Passage]:
        """The passages that have been ended since the last call."""
        done, self._done = self._done, []
        return iter(done)

    def finished(self) -> Iterator[Passage]:
        self.end_passage()
        while self._tables:
            self.end_table()
        return self.taken()

    def _sink(self) -> list[Passage]:
        return next((table[-1][-1] for table in reversed(self._tables) if table and table[-1]), self._done)
