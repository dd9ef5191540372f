"""What only the file as written shows: the line and column of each word, and the comments that silence findings."""

import re
from bisect import bisect_right
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from zellig.text.lines import LINE_END
from zellig.text.source import Source
from zellig.text.tokens import TokenizedSentence

# A comment that has no closing mark ends with its line, or where a table's cell might.
_COMMENT = re.compile(
    r"""<!--[ \t]*+zellig:[ \t]*+ignore(?:\[(?P<listed>[^\]\r\n]*+)\])?(?=[\s-])[^\r\n]{0,500}?-->
      | (?<!\S)(?:\#|%|//|\.\.)[ \t]*+zellig:[ \t]*+ignore(?:\[(?P<named>[^\]\r\n]*+)\])?(?![\w\[])
        (?:[^\r\n\t",;|<]|[,;](?=[ ]))*+""",
    re.VERBOSE,
)
_ONLY_MARKUP = re.compile(r"(?:</\w+>|[^\w\r\n])*+")
EVERY_RULE = "all"


@dataclass(frozen=True, slots=True)
class WrittenSource(Source):
    """`starts` has the offset at which each line of the sentence begins, unless its reader counts rows and cells."""

    starts: tuple[int, ...] = field(default=(), compare=False)
    silenced: frozenset[str] = field(default=frozenset(), compare=False)

    def at(self, offset: int) -> tuple[int, int]:
        """The line and the column."""
        if not self.starts:
            return self.line, self.column
        index = max(0, bisect_right(self.starts, offset) - 1)
        return self.line + index, offset - self.starts[index] + 1

    def silences(self, rule: str) -> bool:
        return rule in self.silenced or EVERY_RULE in self.silenced


class _Comment(NamedTuple):
    """One within a line has an `offset`, and is for the sentence there. Any other is for a whole line."""

    rules: frozenset[str]
    offset: int | None


class WrittenText:
    """`prose` has spaces for the comments, so that plain text can have them too. `named` has a line for each rule."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._starts = [0, *(found.end() for found in LINE_END.finditer(text))]
        self._comments: dict[int, list[_Comment]] = {}
        self.named: dict[str, int] = {}
        self.prose = _COMMENT.sub(self._noted, text) if "zellig:" in text else text

    def placed(self, sentence: TokenizedSentence) -> TokenizedSentence:
        """Unchanged where the reader's offsets are not into this text, as in a Word file or an encoded e-mail."""
        first, end, source = sentence.tokens[0], sentence.tokens[-1].end, sentence.source
        if self.prose[first.start : first.end] != first.form:
            return sentence
        low, high = self._index(first.start), self._index(end - 1)
        comments = (comment for index in range(low, high + 1) for comment in self._comments.get(index, ()))
        silenced = frozenset(rule for own in comments if self._is_for(own, first.start, end) for rule in own.rules)
        counts_lines = (low + 1, first.start - self._starts[low] + 1) == (source.line, source.column)
        starts = tuple(self._starts[low : high + 1]) if counts_lines else ()
        return replace(sentence, source=WrittenSource(**source.record(), starts=starts, silenced=silenced))

    def _is_for(self, comment: _Comment, start: int, end: int) -> bool:
        if comment.offset is None:
            return True
        return start <= comment.offset and bool(_ONLY_MARKUP.fullmatch(self.prose[end : comment.offset]))

    def _index(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def _noted(self, found: re.Match[str]) -> str:
        """A comment alone on its line is for the next line that has text."""
        index = self._index(found.start())
        rules = frozenset((found["listed"] or found["named"] or EVERY_RULE).replace(",", " ").split())
        self.named |= {rule: index + 1 for rule in sorted(rules) if rule not in self.named}
        begins_line = not self._text[self._starts[index] : found.start()].strip()
        has_more = bool(self._text[found.end() : self._end_of(index)].strip())
        if begins_line and not has_more:
            later = range(index + 1, len(self._starts))
            index = next((own for own in later if self._text[self._starts[own] : self._end_of(own)].strip()), index)
        comment = _Comment(rules, found.start() if has_more and not begins_line else None)
        self._comments.setdefault(index, []).append(comment)
        # Spaces before a line's text would make it code in Markdown.
        return found[0] if begins_line and has_more else " " * len(found[0])

    def _end_of(self, index: int) -> int:
        return self._starts[index + 1] if index + 1 < len(self._starts) else len(self._text)
