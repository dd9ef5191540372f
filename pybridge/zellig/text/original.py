"""The text that offsets count in, and the line and page of each offset."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from operator import itemgetter
from typing import NamedTuple

from zellig.text.source import Source

_LINE_OR_PAGE_END = re.compile(r"\r\n?|\n|\f")
# A footnote may come out after the sentence that it interrupts, so this much stays behind the last sentence.
_KEPT = 1 << 19


class _Mark(NamedTuple):
    """From `offset` on, the text is in this line. A `column` that is given does not advance."""

    offset: int
    line: int
    page: int | None
    sheet: str | None
    column: int | None


class Original:
    """A file's decoded text, or the text that a reader draws from a binary file. It grows as the file is read."""

    def __init__(self, file: str | None, text: str = "") -> None:
        self.file = file
        self.length = 0
        self._chunks: list[tuple[int, str]] = []
        self._marks = [_Mark(0, 1, None, None, None)]
        self._form_feeds: list[int] = []
        self._add_lines(text)

    @property
    def has_form_feeds(self) -> bool:
        return bool(self._form_feeds)

    def recording(self, chunks: Iterable[str]) -> Iterator[str]:
        for chunk in chunks:
            self._add_lines(chunk)
            yield chunk

    def add(
        self, text: str, line: int, page: int | None = None, sheet: str | None = None, column: int | None = None
    ) -> int:
        """Append what counts as one line, such as a row or a paragraph, and give its offset."""
        self._marks.append(_Mark(self.length, line, page, sheet, column))
        return self.extend(text)

    def extend(self, text: str) -> int:
        """Append to the last line, and give the offset."""
        if text:
            self._chunks.append((self.length, text))
            self.length += len(text)
        return self.length - len(text)

    def slice(self, start: int, end: int) -> str:
        index, parts = bisect_right(self._chunks, start, key=itemgetter(0)) - 1, []
        while 0 <= index < len(self._chunks) and (chunk := self._chunks[index])[0] < end:
            parts.append(chunk[1][max(0, start - chunk[0]) : end - chunk[0]])
            index += 1
        return "".join(parts)

    def source(self, offset: int, label: str | None) -> Source:
        mark = self._marks[max(0, bisect_right(self._marks, offset, key=itemgetter(0)) - 1)]
        page = bisect_right(self._form_feeds, offset) + 1 if self._form_feeds else mark.page
        return Source(self.file, mark.line, mark.column or offset - mark.offset + 1, page, label, mark.sheet)

    def forget_before(self, offset: int) -> None:
        """Bounds the memory of a stream."""
        if len(self._chunks) > 1 and self._chunks[1][0] < offset - 2 * _KEPT:
            del self._chunks[: bisect_right(self._chunks, offset - _KEPT, key=itemgetter(0)) - 1]
            del self._marks[: bisect_right(self._marks, offset - _KEPT, key=itemgetter(0)) - 1]

    def _add_lines(self, text: str) -> None:
        if not text:
            return
        shares_line_end = text[0] == "\n" and bool(self._chunks) and self._chunks[-1][1].endswith("\r")
        if shares_line_end:
            self._marks[-1] = self._marks[-1]._replace(offset=self.length + 1)
        for end in _LINE_OR_PAGE_END.finditer(text, shares_line_end):
            if end[0] == "\f":
                self._form_feeds.append(self.length + end.start())
            else:
                self._marks.append(_Mark(self.length + end.end(), self._marks[-1].line + 1, None, None, None))
        self.extend(text)
