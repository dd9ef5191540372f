"""What only the file as written shows: the line and column of each word, and the comments that silence findings."""

import re
from bisect import bisect_right
from dataclasses import dataclass, field, replace

from zellig.text.lines import LINE_END
from zellig.text.source import Source
from zellig.text.tokens import TokenizedSentence

_COMMENT = re.compile(
    r"""(?P<html><!--[ \t]*+zellig:[ \t]*+ignore(?:\[(?P<listed>[^\]\r\n]*+)\])?(?=[\s-])[^\r\n]{0,500}?-->)
      | (?<!\S)(?:\#|%|//|\.\.)[ \t]*+zellig:[ \t]*+ignore(?:\[(?P<named>[^\]\r\n]*+)\])?(?!\S)[^\r\n]*+""",
    re.VERBOSE,
)
EVERY_RULE = "all"


@dataclass(frozen=True, slots=True)
class WrittenSource(Source):
    """`lines` has the offset at which each line of the sentence begins, and the rules that are silenced in it."""

    lines: tuple[tuple[int, frozenset[str]], ...] = field(default=(), compare=False)

    def at(self, offset: int) -> tuple[int, int]:
        """The line and the column."""
        index = self._index(offset)
        return self.line + index, offset - self.lines[index][0] + 1

    def silences(self, rule: str) -> bool:
        return any(rule in silenced or EVERY_RULE in silenced for _, silenced in self.lines)

    def _index(self, offset: int) -> int:
        return max(0, bisect_right([start for start, _ in self.lines], offset) - 1)


class WrittenText:
    """`prose` is the text with spaces for the comments that end a line, so that plain text can have them too."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._starts = [0, *(found.end() for found in LINE_END.finditer(text))]
        self._silenced: dict[int, frozenset[str]] = {}
        self.named: dict[str, int] = {}
        self.prose = _COMMENT.sub(self._noted, text) if "zellig:" in text else text

    def placed(self, sentence: TokenizedSentence) -> TokenizedSentence:
        """Unchanged where the reader's offsets are not into this text, as in a Word file or an encoded e-mail."""
        first, last, source = sentence.tokens[0], sentence.tokens[-1], sentence.source
        low, high = self._index(first.start), self._index(last.end - 1)
        if self.prose[first.start : first.end] != first.form:
            return sentence
        lines = tuple((self._starts[index], self._silenced.get(index, frozenset())) for index in range(low, high + 1))
        known = source.record()
        if (low + 1, first.start - lines[0][0] + 1) != (source.line, source.column):
            return replace(sentence, source=TableSource(**known, lines=lines))
        return replace(sentence, source=WrittenSource(**known, lines=lines))

    def _index(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def _noted(self, comment: re.Match[str]) -> str:
        """A comment alone on its line is for the next line that has text."""
        index, listed = self._index(comment.start()), comment["listed"] or comment["named"] or EVERY_RULE
        rules = frozenset(listed.replace(",", " ").split())
        self.named |= {rule: index + 1 for rule in rules if rule not in self.named}
        ends_line = not self._text[comment.end() : self._end_of(index)].strip()
        if ends_line and not self._text[self._starts[index] : comment.start()].strip():
            later = range(index + 1, len(self._starts))
            index = next((own for own in later if self._text[self._starts[own] : self._end_of(own)].strip()), index)
        self._silenced[index] = self._silenced.get(index, frozenset()) | rules
        return " " * len(comment[0]) if ends_line else comment[0]

    def _end_of(self, index: int) -> int:
        return self._starts[index + 1] if index + 1 < len(self._starts) else len(self._text)


@dataclass(frozen=True, slots=True)
class TableSource(WrittenSource):
    """Its reader counts rows and cells, and not lines and characters."""

    def at(self, offset: int) -> tuple[int, int]:
        return self.line, self.column
