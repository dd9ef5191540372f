"""The prose of HTML. Markdown's reader walks the same elements."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from html import unescape
from html.parser import HTMLParser

from zellig.documents.composer import Composer
from zellig.documents.content import Content
from zellig.text.original import Original
from zellig.text.prose import Document, Passage, Run


def _tags(names: str) -> frozenset[str]:
    return frozenset(names.split())


_SKIPPED = _tags(
    "title script style template noscript pre xmp textarea select button svg iframe object canvas video audio nav "
    "del s strike rt rp annotation annotation-xml"
)
_NAMES = _tags("code kbd samp tt var math")
_BLOCKS = _tags(
    "p div h1 h2 h3 h4 h5 h6 ul ol li dl dt dd blockquote pre hr section article aside header footer main nav body "
    "figure figcaption caption address details summary form fieldset legend center table tr td th"
)
_HEADINGS = _tags("h1 h2 h3 h4 h5 h6")
_VOID = _tags("br hr img input meta link col area base wbr source track embed param")
_INLINE = _tags("a b i u em strong span sub sup small big font ins mark abbr cite dfn q time label picture")
KNOWN_TAGS = _SKIPPED | _NAMES | _BLOCKS | _VOID | _INLINE
# An element that needs no end tag, and those whose start ends it.
_ENDED_BY = {
    "p": _BLOCKS,
    "li": _tags("li"),
    **dict.fromkeys(("dt", "dd"), _tags("dt dd")),
    **dict.fromkeys(("td", "th"), _tags("td th tr")),
    "tr": _tags("tr"),
}
_SKIPPED_CLASSES = _tags(
    "headerlink footnote-ref footnote-back footnote-reference sdfootnotesym mw-editsection sr-only katex-html"
)
_SKIPPED_ROLES = _tags("navigation banner contentinfo search doc-noteref doc-backlink doc-pagebreak")
_UNSEEN = re.compile(r"(?i)display\s*:\s*none|visibility\s*:\s*hidden|line-through")
_HEADING_NUMBER = re.compile(r"\s*\d{1,2}\s+(?=[A-Z])")
_ENTITY = re.compile(r"(&#?\w{1,32};?)")
_FED_AT_ONCE = 1 << 16


def read(content: Content) -> Iterator[Document]:
    text = content.text(declares_encoding=True)
    yield Document(Original(content.file, text), html_passages(text, content))


def html_passages(text: str, content: Content) -> Iterator[Passage]:
    elements = Elements(Composer(content))
    for _ in elements.reading(text, 0):
        yield from elements.composer.taken()
    yield from elements.composer.finished()


class Elements:
    """Follows the open elements, and gives the composer the text that a browser would show as prose."""

    def __init__(self, composer: Composer) -> None:
        self.composer = composer
        self._open: list[tuple[str, str]] = []  # each with its role: skipped, name or nothing
        self._counts: Counter[str] = Counter()
        self._boundary = self._last = ""  # what has just begun or ended, and the character before it

    def reading(self, text: str, start: int) -> Iterator[None]:
        """Read HTML that stands at `start` in the original, a part at each step."""
        parser = _Parser(self, text, start)
        for position in range(0, len(text), _FED_AT_ONCE):
            # The parser would replace entities and so lose the offsets, if it saw them.
            parser.feed(text[position : position + _FED_AT_ONCE].replace("&", "_"))
            yield
        parser.close()

    def add(self, run: Run) -> None:
        if self._counts["#skipped"] or not run.text:
            return
        if self._boundary == "heading" and (number := _HEADING_NUMBER.match(run.text)):
            run = Run(run.text[number.end() :], run.start + number.end(), run.end)
        elif self._boundary == "span" and self._last.isdigit() and run.text[:2].istitle():
            self.composer.space()  # only a style sheet sets this label apart
        self._boundary, self._last = "", run.text[-1]
        self.composer.add(run)

    def open(self, tag: str, attributes: Mapping[str, str | None] = {}) -> None:
        while self._open and tag in _ENDED_BY.get(self._open[-1][0], ()):
            self._pop()
        if not self._counts["#skipped"]:
            steps = {"table": self.composer.begin_table, "tr": self.composer.begin_row, "br": self.composer.line_break}
            steps |= dict.fromkeys(("td", "th"), self.composer.begin_cell)
            if tag in steps or tag in _BLOCKS:
                steps.get(tag, self.composer.end_passage)()
        self._boundary = "heading" if tag in _HEADINGS else self._boundary
        if tag not in _VOID:
            role = self._role(tag, attributes)
            self._open.append((tag, role))
            self._counts.update((tag, role))
            if role == "#name":
                self.composer.begin_name()

    def close(self, tag: str) -> None:
        if self._counts[tag]:
            while self._pop() != tag:
                pass
        elif tag in _BLOCKS and not self._counts["#skipped"]:
            self.composer.end_passage()

    def _pop(self) -> str:
        tag, role = self._open.pop()
        self._counts.subtract((tag, role))
        self._boundary = tag if tag == "span" else ""
        if role == "#name" and not self._counts[role]:
            self.composer.end_name()
        if tag in _BLOCKS and not self._counts["#skipped"]:
            self.composer.end_table() if tag == "table" else self.composer.end_passage()
        return tag

    def _role(self, tag: str, attributes: Mapping[str, str | None]) -> str:
        classes = (attributes.get("class") or "").split()
        is_note_mark = (tag == "a" and self._counts["sup"]) or (tag == "sup" and self._counts["a"])
        is_running = tag == "div" and attributes.get("title") in ("header", "footer")
        is_hidden = "hidden" in attributes or _UNSEEN.search(attributes.get("style") or "")
        is_marked = attributes.get("role") in _SKIPPED_ROLES or not _SKIPPED_CLASSES.isdisjoint(classes)
        # A page may hide its whole body until a script has run.
        if tag not in ("html", "body") and (tag in _SKIPPED or is_note_mark or is_running or is_hidden or is_marked):
            return "#skipped"
        return "#name" if tag in _NAMES or "math" in classes else ""


class _Parser(HTMLParser):
    def __init__(self, elements: Elements, text: str, start: int) -> None:
        super().__init__(convert_charrefs=False)
        self._elements, self._text, self._start = elements, text, start
        self._line_starts = [0, *(found.end() for found in re.finditer("\n", text))]
        self._data_end = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._elements.open(_local(tag), dict(attrs))

    def handle_endtag(self, tag: str) -> None:
        self._elements.close(_local(tag))

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_starttag(tag, attrs)
        if _local(tag) not in _VOID:
            self.handle_endtag(tag)

    def handle_data(self, data: str) -> None:
        line, column = self.getpos()
        start = self._line_starts[line - 1] + column
        start, end = max(start, self._data_end), start + len(data)
        # A part may end inside an entity.
        if (cut := self._text.rfind("&", max(start, end - 34), end)) >= 0 and (whole := _ENTITY.match(self._text, cut)):
            end = max(end, whole.end())
        self._data_end = max(end, self._data_end)
        for index, part in enumerate(_ENTITY.split(self._text[start:end])):
            self._elements.add(Run(unescape(part) if index % 2 else part, at := self._start + start, at + len(part)))
            start += len(part)


def _local(tag: str) -> str:
    """Without the prefix of a namespace, except that of Word's empty <o:p>."""
    return tag if tag == "o:p" else tag.rpartition(":")[2]
