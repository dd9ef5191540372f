"""Decoded text, which arrives in chunks of any size, as lines that know their offsets."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

LINE_END = re.compile(r"\r\n?|\n")
_SPACE = re.compile(r"\s")
# How far past its limit a long line is searched for a space to cut at.
_LONGEST_WORD = 1 << 20


class Line(NamedTuple):
    """A line without its line end, or a part of a long one. `ending` is the line end of the line before.

    `marker` is the bullet or number that has been taken from its start.
    """

    text: str
    start: int
    number: int
    ending: str
    marker: str = ""

    def after(self, length: int) -> "Line":
        return self._replace(text=self.text[length:], start=self.start + length)


def lines_of(chunks: Iterable[str], limit: int | None = None) -> Iterator[Line]:
    """Yield each line as soon as it ends. With a `limit`, a longer line comes in parts, cut before a space."""
    start, number, ending = 0, 1, ""
    parts: list[str] = []
    for chunk in chunks:
        if ending == "\r" and not parts and chunk.startswith("\n"):  # a \r\n that two chunks share
            chunk, start, ending = chunk[1:], start + 1, "\r\n"
        position = 0
        while position < len(chunk):
            line_end = LINE_END.search(chunk, position)
            parts.append(chunk[position : line_end.start() if line_end else None])
            position = line_end.end() if line_end else len(chunk)
            if limit is None and not line_end:
                break
            *whole, rest = _cut("".join(parts), limit)
            for text in [*whole, rest] if line_end else whole:
                yield Line(text, start, number, ending)
                start, ending = start + len(text), ""
            if line_end:
                parts, number, ending = [], number + 1, line_end[0]
                start += len(ending)
            else:
                parts = [rest]
    if parts:
        yield Line("".join(parts), start, number, ending)


def _cut(text: str, limit: int | None) -> list[str]:
    parts, position = [], 0
    while limit is not None and len(text) - position > limit:
        furthest = position + limit + _LONGEST_WORD
        space = _SPACE.search(text, position + limit, furthest)
        if not space and len(text) <= furthest:
            break
        end = space.start() if space else furthest
        parts.append(text[position:end])
        position = end
    return [*parts, text[position:]]
