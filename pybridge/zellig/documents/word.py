"""The prose of a Word file as it stands with its revisions accepted, and then of its notes.

python-docx leaves out inserted text, notes and text boxes, so the XML is read directly.
"""

import re
import zipfile
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element, iterparse

from zellig.documents.archives import opened_zip
from zellig.documents.composer import Composer
from zellig.documents.content import Content
from zellig.documents.typefaces import reads_as_prose
from zellig.documents.word_styles import Styles
from zellig.text.original import Original
from zellig.text.prose import Document, Passage, Run

_MAIN_PART = re.compile(r"word/document\d*\.xml")
_NOTES = ("word/footnotes.xml", "word/endnotes.xml")
_LEFT_OUT = frozenset({"del", "moveFrom", "Fallback", "pPr", "rPr", "sdtPr", "rt"})
_CHARACTERS = {"tab": "\t", "ptab": "\t", "noBreakHyphen": "-", "cr": "\n", "br": "\n"}


class _Piece(NamedTuple):
    text: str
    is_name: bool = False


def read(content: Content) -> Iterator[Document]:
    archive = opened_zip(content)
    names = archive.namelist()
    if not (main := next(filter(_MAIN_PART.fullmatch, names), None)):
        raise content.error("this is no Word file, or is damaged: it has no word/document.xml")
    styles = Styles(*(_whole(archive, f"word/{name}.xml") for name in ("styles", "numbering")))
    reader = _Reader(styles, Original(content.file), Composer(content))

    def passages() -> Iterator[Passage]:
        for part in (main, *(name for name in _NOTES if name in names)):
            for block in _elements(archive, part, depth=2 if part == main else 1):
                if not (block.tag.endswith("note") and block.get("type", "normal") != "normal"):  # a separator
                    reader.block(block)
                yield from reader.composer.taken()
        yield from reader.composer.finished()
        if not reader.has_words and any(name.startswith("word/media/") for name in names):
            raise content.error("this Word file has pictures but no text; if they are scanned pages, run OCR on them")

    yield Document(reader.original, passages())


def _whole(archive: zipfile.ZipFile, name: str) -> Element | None:
    return next(_elements(archive, name, 0)) if name in archive.namelist() else None


def _elements(archive: zipfile.ZipFile, name: str, depth: int) -> Iterator[Element]:
    """Those at one depth, without their namespaces. Each is dropped when the next is asked for."""
    path: list[Element] = []
    with archive.open(name) as stream:
        for event, element in iterparse(stream, ("start", "end")):
            if event == "start":
                path.append(element)
                continue
            path.pop()
            element.tag = element.tag.rpartition("}")[2]
            element.attrib = {key.rpartition("}")[2]: text for key, text in element.attrib.items()}
            if len(path) == depth:
                yield element
                if path:
                    path[-1].remove(element)


class _Reader:
    """A paragraph counts as a line, and so does a whole row of a table."""

    def __init__(self, styles: Styles, original: Original, composer: Composer) -> None:
        self.original, self.composer, self.has_words = original, composer, False
        self._styles = styles
        self._line = self._depth = 0

    def block(self, element: Element) -> None:
        match element.tag:
            case "p":
                self._paragraph(element)
            case "tbl":
                self.composer.begin_table()
                self._blocks(element)
                self.composer.end_table()
            case "tr" if element.find("trPr/del") is None:
                self._begin_line()
                self.composer.begin_row()
                self._inside_line(element)
            case "tc":
                self.composer.begin_cell()
                self._blocks(element)
            case tag if tag not in _LEFT_OUT and tag != "tr":
                self._blocks(element)

    def _blocks(self, element: Element) -> None:
        for child in element:
            self.block(child)

    def _inside_line(self, element: Element) -> None:
        self._depth += 1
        self._blocks(element)
        self._depth -= 1

    def _begin_line(self) -> None:
        if not self._depth:
            self._line += 1
            self.original.add("", self._line)

    def _paragraph(self, paragraph: Element) -> None:
        self._begin_line()
        boxes: list[Element] = []
        pieces = [] if self._styles.is_skipped(paragraph) else list(self._pieces(paragraph, paragraph, boxes))
        if not any(piece.text.strip() and not piece.is_name for piece in pieces):
            text = "".join(piece.text for piece in pieces)
            pieces = [_Piece(text)] if reads_as_prose(text) else pieces
        # Where the paragraph's own mark is deleted, it runs on into the next.
        runs_on = any(paragraph.find(f"pPr/rPr/{tag}") is not None for tag in ("del", "moveFrom"))
        if not runs_on:
            self.composer.label = self._styles.next_number(paragraph)
        for is_name, group in groupby(pieces, lambda piece: piece.is_name):
            self._add("".join(piece.text for piece in group), is_name)
        self.original.extend("\n")
        if not runs_on:
            # A cell with nothing but an automatic number is the row's identifier.
            if self._depth and self.composer.label and not any(piece.text.strip() for piece in pieces):
                self._add(self.composer.label, False)
                self.composer.label = None
            self.composer.end_passage()
        for box in boxes:
            self._inside_line(box)

    def _add(self, text: str, is_name: bool) -> None:
        start = self.original.extend(text)
        self.has_words = self.has_words or bool(text.strip())
        if is_name:
            self.composer.begin_name()
        for index, line in enumerate(text.split("\n")):
            if index:
                self.composer.line_break()
            self.composer.add(Run.at(start, line))
            start += len(line) + 1
        if is_name:
            self.composer.end_name()

    def _pieces(self, element: Element, paragraph: Element, boxes: list[Element]) -> Iterator[_Piece]:
        for child in element:
            if child.tag == "oMath":
                yield _Piece("".join(each.text or "" for each in child.iter("t")), True)
            elif child.tag == "txbxContent":
                boxes.append(child)
            elif child.tag == "r" and not self._styles.is_unseen(child, paragraph):
                text = "".join(map(_characters, child))
                yield _Piece(text, self._styles.is_code(child, paragraph))
                yield from self._pieces(child, paragraph, boxes)
            elif child.tag not in _LEFT_OUT and child.tag != "r":
                yield from self._pieces(child, paragraph, boxes)


def _characters(element: Element) -> str:
    if element.tag == "t":
        return (element.text or "").replace("\n", " ")
    return (
        " " if element.tag == "br" and element.get("type") in ("page", "column") else _CHARACTERS.get(element.tag, "")
    )
