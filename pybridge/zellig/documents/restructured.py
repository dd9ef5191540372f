"""The prose of reStructuredText. Docutils gives lines but no offsets, so each word is looked for in the file."""

import re
from collections.abc import Iterator

from docutils import nodes
from docutils.frontend import get_default_settings
from docutils.parsers.rst import Parser
from docutils.utils import new_document

from zellig.documents.composer import Composer
from zellig.documents.content import Content
from zellig.text.lines import LINE_END
from zellig.text.original import Original
from zellig.text.prose import Document, Run

_DIRECTIVE = re.compile(r"(\s*)\.\. +([\w:.-]+):: *(.*)")
_OPTION = re.compile(r"\s+:([\w-]+):(?: +(.*))?$")
_NO_PROSE = re.compile(
    r".*(?:code|include|toctree|graph|uml|test|index|auto)|(?:math|raw|highlight|image|contents|meta|parsed-literal"
    r"|productionlist|role|default-role|sectnum|header|footer|csv-table|mermaid|ipython|plot|bibliography)$"
)
_KEPT_DIRECTIVES = ("list-table", "table")
# In these the text may begin on the directive's own line.
_ADMONITIONS = ("note", "warning", "caution", "danger", "attention", "important", "hint", "tip", "error", "seealso")
_ROLE = re.compile(r":([\w:.+-]+):`[~!]?(.*?)\s*(<[^<]*>)?`", re.DOTALL)
_NUMBERED = re.compile(r"(?i)[\s|]*:(pep|rfc):`(\d+)[^`]*`")
_PROSE_ROLES = ("term", "dfn", "abbr", "guilabel")
_SKIPPED = (
    nodes.Invisible,
    nodes.system_message,
    nodes.FixedTextElement,
    nodes.field_name,
    nodes.label,
    nodes.option_group,
)
_NAMES = (nodes.literal, nodes.math, nodes.substitution_reference)
_REACH = 500


def read(content: Content) -> Iterator[Document]:
    text = content.text()
    settings = get_default_settings(Parser)
    # The file may name other files and addresses, and none of them is opened.
    vars(settings).update(file_insertion_enabled=False, raw_enabled=False, line_length_limit=len(text) + 100)
    vars(settings).update(report_level=5, halt_level=5, warning_stream=False, syntax_highlight="none")
    tree = new_document(content.name, settings)
    Parser().parse("\n".join(_with_plain_directives(LINE_END.split(text))), tree)
    reader = _Reader(text, content)
    reader.block(tree)
    yield Document(Original(content.file, text), reader.composer.finished())


def _with_plain_directives(lines: list[str]) -> Iterator[str]:
    """Sphinx has many directives that Docutils lacks. Each becomes a comment, or a container of its prose."""
    head = None  # the place for the container, while its arguments and options are read
    held: list[str] = []
    for line in [*lines, ""]:
        if head is not None and line.strip() and len(line) - len(line.lstrip()) > len(head):
            option = _OPTION.match(line)
            held[0] += f" id-{option[2].encode().hex()}" if option and option[1] == "id" and option[2] else ""
            held.append("")
            continue
        yield from held
        head, held, found = None, [], _DIRECTIVE.match(line)
        if not found or found[2] in _KEPT_DIRECTIVES:
            yield line
        elif _NO_PROSE.match(found[2]):
            yield f"{found[1]}.. comment"
        elif found[2] in _ADMONITIONS:
            yield f"{found[1]}.. note:: {found[3]}"
        else:
            head, held = found[1], [f"{found[1]}.. container:: plain"]


class _Reader:
    def __init__(self, text: str, content: Content) -> None:
        self.composer = Composer(content)
        self._text, self._content = text, content
        self._line_starts = [0, *(found.end() for found in LINE_END.finditer(text))]
        self._cursor = self._tables = 0

    def block(self, node: nodes.Node) -> None:
        is_front_matter = isinstance(node, nodes.field_list) and isinstance(node.parent, nodes.document | nodes.section)
        if isinstance(node, nodes.system_message) and node["level"] > 2 and "table" in node.astext()[:200].lower():
            self._content.notify("a malformed table is passed over", f"line {node.get('line')}")
        if not isinstance(node, nodes.Element) or isinstance(node, _SKIPPED):
            return
        if is_front_matter and all(len(field.astext().split()) < 8 for field in node.children):
            return
        if isinstance(node, nodes.TextElement):
            self._find(node)
            self._inline(node)
            self.composer.line_break() if isinstance(node, nodes.line) else self.composer.end_passage()
            return
        steps = {"table": self.composer.begin_table, "row": self.composer.begin_row, "entry": self.composer.begin_cell}
        steps.get(node.tagname, self.composer.end_passage)()
        for name in node["classes"]:
            if re.fullmatch("id-(?:[0-9a-f]{2})+", name):
                self.composer.label = bytes.fromhex(name[3:]).decode(errors="replace")
        self._tables += node.tagname == "table"
        for child in node.children:
            self.block(child)
        self._tables -= node.tagname == "table"
        self.composer.end_table() if node.tagname == "table" else self.composer.end_passage()

    def _find(self, node: nodes.TextElement) -> None:
        """Go to the start of a paragraph. The cells of a table are not in the order of the file."""
        if node.line:
            number = min(node.line, len(self._line_starts))
            own, above = (self._line_starts[max(0, number - back)] for back in (1, 2))
            self._cursor = above if self._tables else max(self._cursor, own if node.tagname == "paragraph" else above)
        found = self._text.find(node.rawsource.partition("\n")[0], self._cursor, self._cursor + 10 * _REACH)
        self._cursor = max(self._cursor, found)

    def _inline(self, node: nodes.Node) -> None:
        if not isinstance(node, nodes.Element):
            self._words(node.astext())
            return
        start = self._cursor
        role = _ROLE.fullmatch(node.rawsource) if isinstance(node, nodes.problematic) else None
        if isinstance(node, nodes.footnote_reference | nodes.citation_reference) or (role and "cite" in role[1]):
            self.composer.drop_space()
        elif role:
            self._cursor = max(start, self._text.find("`", start, start + _REACH))
            self._words(role[2], is_name=not role[3] and role[1] not in _PROSE_ROLES)
        elif isinstance(node, nodes.reference) and (numbered := _NUMBERED.match(self._text, start)):
            self.composer.add(Run(numbered[1].upper(), *numbered.span(1)))
            self.composer.space()
            self.composer.add(Run.at(numbered.start(2), numbered[2]))
            self._cursor = numbered.end()
        elif isinstance(node, (*_NAMES, nodes.title_reference)):
            self._words(node.astext(), is_name=True)
        else:
            for child in node.children:
                self._inline(child)
        if isinstance(node, nodes.Inline) and node.rawsource.strip() and not isinstance(node, nodes.target):
            last = node.rawsource.split()[-1]  # past a link's address
            found = self._text.find(last, max(start, self._cursor - len(last)), self._cursor + _REACH)
            self._cursor = max(self._cursor, found + len(last) if found >= 0 else 0)

    def _words(self, text: str, is_name: bool = False) -> None:
        if is_name:
            self.composer.begin_name()
        for piece in re.findall(r"\s+|[^\W_]+|.", text):
            if piece.isspace():
                self.composer.space()
            elif (found := self._text.find(piece, self._cursor, self._cursor + _REACH)) >= 0:
                self.composer.add(Run.at(found, piece))
                self._cursor = found + len(piece)
            else:  # made by Docutils
                self.composer.add(Run(piece, self._cursor, min(self._cursor + 1, len(self._text))))
        if is_name:
            self.composer.end_name()
