"""Prose without its markup, in pieces that remember where they were written."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from zellig.text.original import Original


class Run(NamedTuple):
    """`text` is what a reader sees of the original from `start` to `end`.

    If the two are of one length, they match character by character. A run with a `name` is one token, spelt so.
    """

    text: str
    start: int
    end: int
    name: str | None = None

    @staticmethod
    def at(start: int, text: str) -> "Run":
        return Run(text, start, start + len(text))

    def as_name(self) -> "Run":
        """Inline code or a formula, without the spaces around it."""
        name = self.text.strip()
        if not name or len(self.text) != self.end - self.start:
            return self._replace(name=" ".join(name.split()) or None)
        return Run.at(self.start + self.text.index(name), name)._replace(name=" ".join(name.split()))


class ProseLine(NamedTuple):
    """`ending` is the line end before this line, and is empty in the later parts of a long one."""

    runs: Sequence[Run]
    ending: str = "\n"

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)


BLANK_LINE = ProseLine(())


class Passage(NamedTuple):
    """Lines that no sentence runs out of: a paragraph, a cell, or the whole of a plain text.

    The passages of one row of a table have the same `row`, and those of the next row another.
    """

    lines: Iterable[ProseLine]
    label: str | None = None
    row: object = None


class Document(NamedTuple):
    original: Original
    passages: Iterable[Passage]
