"""The prose of Markdown: CommonMark, with tables, footnotes, formulas and the other usual extensions."""

import re
from collections import deque
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.admon import admon_plugin
from mdit_py_plugins.deflist import deflist_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.footnote import footnote_plugin

from zellig.documents.composer import Composer
from zellig.documents.content import Content
from zellig.documents.html import KNOWN_TAGS, Elements
from zellig.documents.ruled_tables import RuledTable, ruled_tables
from zellig.documents.typefaces import reads_as_prose
from zellig.text.labels import Labels
from zellig.text.lines import LINE_END
from zellig.text.original import Original
from zellig.text.prose import Document, Passage, Run

_END = r"[ \t]*(?:\r\n?|\n|\Z)"
_FRONT_MATTER = re.compile(
    rf"\s*(?:---{_END}(?=[ \t]*(?:#|[\w\"' -]+:)).*?[\r\n](?:---|\.\.\.)|\+\+\+{_END}.*?[\r\n]\+\+\+)(?={_END})", re.S
)
# What site generators add: the fence of a container, an alert's kind, a template's tag, a heading's anchor.
_ADDITION = re.compile(
    r"(?<![^\r\n])[ \t]*:::+[^\r\n]*|(?<=>) ?\[![A-Za-z]+\]|\{%[^%\r\n]*%\}|\{\{[<%][^}\r\n]*\}\}"
    r"|\{:? ?[#.][A-Za-z][^}\r\n]{0,200}\}|(?<![^\r\n])\[(?:TOC|\[_TOC_\])\]"
)
_CHECKBOX = re.compile(r"\[[ xX]\]\s+")
_WORDS = re.compile(r"\S+")
_TAG = re.compile(r"<([A-Za-z][\w-]*)>")
_STRAY_STARS = re.compile(r"(?<=\S)\*\*|\*\*(?=\S)")


def read(content: Content) -> Iterator[Document]:
    text = content.text()
    yield Document(Original(content.file, text), _Reader(text, content).passages())


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": 100}).enable(["table", "strikethrough"])
    parser.use(admon_plugin).use(deflist_plugin).use(footnote_plugin, inline=False, move_to_end=False)
    parser.use(dollarmath_plugin, allow_space=False, allow_digits=False, double_inline=True, allow_blank_lines=False)
    parser.inline.ruler.before("text", "position", _mark_position)
    # Each block's inline tokens are made only when they are needed, and are left unjoined.
    return parser.disable(["inline", "text_join", "fragments_join"])


def _mark_position(state: StateInline, silent: bool) -> bool:
    """The parser gives no offsets inside a block, so this rule, which is tried first at each step, notes them."""
    if not silent:
        state.push("position", "", 0).meta["at"] = state.pos
    return False


def _blanked(found: re.Match[str]) -> str:
    return re.sub(r"[^\r\n]", " ", found[0])


class _Reader:
    def __init__(self, text: str, content: Content) -> None:
        if front := _FRONT_MATTER.match(text):
            text = _blanked(front) + text[front.end() :]
        self._text = _ADDITION.sub(_blanked, text)
        self._line_starts = [0, *(found.end() for found in LINE_END.finditer(text)), len(text)]
        self._composer = Composer(content)
        self._elements = Elements(self._composer)
        self._labels = Labels()
        self._environment: dict[str, object] = {}
        self._cursor = 0
        self._is_guessed = content.is_guessed  # then it may be plain text, whose paragraphs are indented

    def passages(self) -> Iterator[Passage]:
        line, is_title = 0, False
        tokens, tables = self._blocks()
        for token in tokens:
            line = token.map[0] if token.map else line
            while tables and tables[0].first < line:
                self._ruled_table(tables.popleft())
            if token.type == "inline" and not is_title:
                self._inline(token.content, self._offsets(token.content, line))
            elif token.type == "code_block" and self._is_guessed and reads_as_prose(token.content):
                self._inline(token.content.rstrip("\n"), self._offsets(token.content.rstrip("\n"), line))
            elif token.type == "html_block" and token.map:
                start, end = (self._line_starts[min(each, len(self._line_starts) - 1)] for each in token.map)
                written = re.sub(r"(?m)^[ \t]*>[ \t>]*(?=\S)", _blanked, self._text[start:end]) if token.level else ""
                list(self._elements.reading(written or self._text[start:end], start))
                self._composer.end_passage()
            elif token.nesting and token.tag:
                (self._elements.open if token.nesting > 0 else self._elements.close)(token.tag)
            is_title = token.type == "admonition_title_open"
            yield from self._composer.taken()
        for table in tables:
            self._ruled_table(table)
        yield from self._composer.finished()

    def _blocks(self) -> tuple[list[Token], deque[RuledTable]]:
        """The tables that the parser does not know are hidden from it, unless they stand in a fence or in HTML."""
        tokens = _parser().parse(self._text, self._environment)
        lines = LINE_END.split(self._text)
        for token in tokens:
            if token.type in ("fence", "html_block") and token.map:
                lines[slice(*token.map)] = [""] * len(lines[slice(*token.map)])
        if not (tables := deque(ruled_tables(lines))):
            return tokens, tables
        lines = LINE_END.split(self._text)
        for table in tables:
            lines[table.first : table.end] = [""] * (table.end - table.first)
        return _parser().parse("\n".join(lines), self._environment), tables

    def _ruled_table(self, table: RuledTable) -> None:
        self._composer.begin_table()
        for row in table.rows:
            self._composer.begin_row()
            for column in table.columns:
                self._composer.begin_cell()
                spans = (range(self._line_starts[line], self._line_starts[line + 1])[column] for line in row)
                for is_blank, paragraph in groupby(spans, lambda span: not self._text[span.start : span.stop].strip()):
                    words = [word for span in paragraph for word in _WORDS.finditer(self._text, span.start, span.stop)]
                    offsets = [offset for word in words for offset in range(word.start(), word.end() + 1)]
                    if not is_blank:
                        self._inline(" ".join(word[0] for word in words), offsets)
        self._composer.end_table()

    def _offsets(self, inline: str, line: int) -> list[int]:
        """Where each character of a block's text is in the file, and then its end."""
        offsets: list[int] = []
        for number, part in enumerate(inline.split("\n"), line):
            start, end = (self._line_starts[min(each, len(self._line_starts) - 1)] for each in (number, number + 1))
            self._cursor, words = max(self._cursor, start), part.lstrip()
            found = self._text.find(words, self._cursor, end)
            offsets += [max(found, self._cursor)] * (len(part) - len(words))
            if found >= 0:
                offsets += range(found, found + len(words))
                self._cursor = found + len(words)
            else:  # a cell has lost the backslash of each \|
                for character in words:
                    offsets.append(max(self._cursor, self._text.find(character, self._cursor, end)))
                    self._cursor = offsets[-1] + 1
            offsets.append(self._cursor)
        return offsets

    def _inline(self, inline: str, offsets: Sequence[int]) -> None:
        if mark := _CHECKBOX.match(inline):
            inline, offsets = inline[mark.end() :], offsets[mark.end() :]
        tokens: list[Token] = []
        _parser().inline.parse(inline, _parser(), self._environment, tokens)
        at = 0

        def run(text: str, start: int, length: int) -> Run:
            end = min(start + length, len(inline))
            return Run(text, offsets[min(start, end)], offsets[end - 1] + 1)

        for token in tokens:
            match token.type:
                case "position":
                    at = token.meta["at"]
                case "text" if token.content:
                    at = max(at, inline.find(token.content, at, at + len(token.content) + 4))
                    is_stray = token.content == "*" and _STRAY_STARS.search(inline, max(0, at - 1), at + 3)
                    if not is_stray:
                        self._elements.add(run(token.content, at, len(token.content)))
                    at += len(token.content)
                case "text_special":
                    self._elements.add(run(token.content, at, len(token.markup)))
                case "code_inline" | "math_inline" | "math_inline_double":
                    at = max(at, inline.replace("\n", " ").find(token.content.replace("\n", " "), at + 1))
                    self._elements.add(run(token.content, at, len(token.content)).as_name())
                case "softbreak" if not self._labels.begins_line(inline[at + 1 : at + 200].replace("*", "")):
                    self._composer.space()
                case "softbreak" | "hardbreak":
                    self._elements.open("br")
                case "html_inline":
                    tag = _TAG.fullmatch(token.content)
                    if tag and tag[1].lower() not in KNOWN_TAGS and f"</{tag[1]}>" not in inline:  # <file>
                        self._elements.add(run(token.content, at, len(token.content)).as_name())
                    else:
                        list(self._elements.reading(token.content, offsets[at]))
                case "s_open" | "s_close":
                    (self._elements.open if token.nesting > 0 else self._elements.close)("s")
        self._composer.end_passage()
