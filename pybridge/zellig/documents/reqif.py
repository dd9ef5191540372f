"""The prose of ReqIF, read as a table: each object is a row, and each of its attributes a column."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from html import unescape
from xml.parsers import expat

from zellig.documents.archives import opened_zip
from zellig.documents.columns import SAMPLE_ROWS, planned
from zellig.documents.content import Content
from zellig.documents.fields import Field
from zellig.documents.kinds import ZIP
from zellig.documents.streams import with_head
from zellig.text.labels import is_identifier
from zellig.text.lines import LINE_END
from zellig.text.original import Original
from zellig.text.prose import Document, Passage

# The names that the ReqIF implementation guide gives these attributes.
_TEXT, _IDENTIFIER = "ReqIF.Text", "ReqIF.ForeignID"
_ENTITY = re.compile(r"&#?\w+;")
_TAG = re.compile(r"""<(?:[^>"']|"[^"]*"|'[^']*')*+>""")
_ATTRIBUTE = re.compile(r"""([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")


@dataclass
class _Value:
    definition: str = ""
    written: Field = Field.at(0, "")
    is_xhtml: bool = False

    @property
    def text(self) -> str:
        return unescape(_TAG.sub(" ", self.written.text)).strip() if self.is_xhtml else self.written.text


@dataclass
class _Object:
    own_name: str | None
    values: list[_Value] = field(default_factory=list)


def read(content: Content) -> Iterator[Document]:
    head = b""
    if not isinstance(content.data, str):
        head, content.data = with_head(content.data)
    if not head.startswith(ZIP):
        yield _document(content)
        return
    archive = opened_zip(content)
    for name in sorted(archive.namelist()):
        if name.lower().endswith(".reqif"):
            yield _document(replace(content, data=io.BytesIO(archive.read(name))))


def _document(content: Content) -> Document:
    text = content.text(declares_encoding=True)
    return Document(Original(content.file, text), _passages(_Exchange(text, content), content))


def _passages(exchange: "_Exchange", content: Content) -> Iterator[Passage]:
    objects = exchange.in_order()
    rows = [
        {exchange.names.get(value.definition, value.definition): value for value in each.values} for each in objects
    ]
    headings = list(dict.fromkeys(name for row in rows for name in row))
    if not headings:
        return
    if not content.options.columns and any(row[_TEXT].text for row in rows if _TEXT in row):
        content = replace(content, options=replace(content.options, columns=(_TEXT,)))
    table = [[row[name].text if name in row else "" for name in headings] for row in rows]
    plan = planned([headings, *table[:SAMPLE_ROWS]], content, has_header=True)
    for each, row, texts in zip(objects, rows, table, strict=True):
        label = (row[_IDENTIFIER].text if _IDENTIFIER in row else None) or plan.label(texts) or each.own_name
        for value in (row[headings[index]] for index in plan.text_cells(texts)):
            yield from value.written.passages(content, label, value.is_xhtml or None, id(each))


class _Exchange:
    """The objects of a file, with the offsets of their values, which only a streaming parser can give."""

    def __init__(self, text: str, content: Content) -> None:
        self.names: dict[str, str] = {}
        self._text, self._content = text, content
        self._line_starts = [0, *(found.end() for found in LINE_END.finditer(text))]
        self._objects: dict[str, _Object] = {}
        self._outline: list[str] = []
        self._path: list[str] = []
        self._object, self._value = _Object(None), _Value()
        self._characters, self._xhtml_start = "", 0
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler, parser.EntityDeclHandler = self._add_characters, self._refuse_entity
        try:
            parser.Parse(text, True)
        except expat.ExpatError as error:
            cause = f"this ReqIF file is damaged: {expat.ErrorString(error.code)}"
            raise content.error(cause, f"line {error.lineno}") from error

    def in_order(self) -> list[_Object]:
        """As the specifications list them, and then the others."""
        return [
            self._objects[name] for name in dict.fromkeys([*self._outline, *self._objects]) if name in self._objects
        ]

    @property
    def _offset(self) -> int:
        return self._line_starts[self._parser.CurrentLineNumber - 1] + self._parser.CurrentColumnNumber

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name, self._characters = name.rpartition(":")[2], ""
        self._path.append(name)
        if name.startswith("ATTRIBUTE-DEFINITION-") and "IDENTIFIER" in attributes:
            self.names[attributes["IDENTIFIER"]] = attributes.get("LONG-NAME") or attributes["IDENTIFIER"]
        elif name == "SPEC-OBJECT":
            own_names = (attributes.get(each, "") for each in ("LONG-NAME", "IDENTIFIER"))
            self._object = _Object(next((each for each in own_names if len(each) < 30 and is_identifier(each)), None))
            self._objects[attributes.get("IDENTIFIER") or str(len(self._objects))] = self._object
            if attributes.get("DESC"):
                self._object.values.append(_Value("DESC", self._attribute("DESC")))
        elif name.startswith("ATTRIBUTE-VALUE-"):
            self._value = _Value("", self._attribute("THE-VALUE"), name.endswith("XHTML"))
            if "SPEC-OBJECT" in self._path:
                self._object.values.append(self._value)
        elif name == "THE-VALUE":
            self._xhtml_start = self._offset

    def _end(self, _: str) -> None:
        name = self._path.pop()
        if name == "THE-VALUE":
            self._value.written = Field.at(self._xhtml_start, self._text[self._xhtml_start : self._offset])
        elif name.startswith("ATTRIBUTE-DEFINITION-") and self._path[-1:] == ["DEFINITION"]:
            self._value.definition = self._characters.strip()
        elif name == "SPEC-OBJECT-REF" and self._path[-1:] == ["OBJECT"]:
            self._outline.append(self._characters.strip())

    def _attribute(self, name: str) -> Field:
        tag = _TAG.match(self._text, self._offset)
        for found in _ATTRIBUTE.finditer(self._text, *tag.span()) if tag else ():
            if found[1] == name:
                group = 2 if found[2] is not None else 3
                return Field.unescaped(found.start(group), found[group], _ENTITY, unescape)
        return Field.at(0, "")

    def _add_characters(self, data: str) -> None:
        self._characters += data

    def _refuse_entity(self, *_: object) -> None:
        raise self._content.error("this file declares XML entities, which ReqIF does not use")
