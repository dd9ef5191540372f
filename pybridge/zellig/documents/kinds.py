"""Tell the kind of a file from its name and its content."""

import io
import re
from contextlib import suppress
from pathlib import PurePath

from zellig.documents.content import Content
from zellig.errors import InputError
from zellig.text import english
from zellig.text.decoding import decoded

# For each kind, its name in messages and its extensions.
KINDS = {
    "text": ("plain text", ".txt .text"),
    "lines": ("plain text", ""),
    "conllu": ("CoNLL-U", ".conllu"),
    "markdown": ("Markdown", ".md .markdown .mdown .mkd .mdx .rmd .qmd"),
    "html": ("HTML", ".html .htm .xhtml"),
    "docx": ("Word", ".docx .docm .dotx"),
    "pdf": ("PDF", ".pdf"),
    "csv": ("CSV", ".csv"),
    "tsv": ("TSV", ".tsv .tab"),
    "xlsx": ("Excel", ".xlsx .xlsm"),
    "reqif": ("ReqIF", ".reqif .reqifz"),
    "rst": ("reStructuredText", ".rst .rest"),
    "latex": ("LaTeX", ".tex .latex .ltx"),
    "email": ("e-mail", ".eml .mbox"),
}
INPUT_FORMATS = tuple(KINDS)
EXTENSIONS = {extension: kind for kind, (_, extensions) in KINDS.items() for extension in extensions.split()}

GZIP, ZIP = b"\x1f\x8b", b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PDF = re.compile(rb"\s*%PDF-\d")
_CONLLU = re.compile(
    r"(?:\s*#.*\n)*+\s*1(?:-\d+)?(?:\t[^\t\n]*){5}\t(?:\d+|_)(?:\t[^\t\n]*){3}\s*$|\s*# (?:sent_id =|newdoc\b)", re.M
)
# In order. Each is more than running text would hold by chance.
_SIGNS = {
    "reqif": r"\A\s*(?=<)[\s\S]{0,2000}?<(?:\w+:)?REQ-IF[\s>]",
    "html": r"(?is)\A\s*(?:<\?xml[^>]*>\s*)?(?><!--.*?-->\s*)*+"
    r"(?:<!doctype html|<(?:html|head|body)[\s>]|<(p|div|h[1-6]|ul|ol|table|article|section)[\s>].*</\1>)",
    "latex": r"\A(?:[ \t]*(?:%.*)?\n)*+\\(?:documentclass|section|chapter|begin\{document\})",
    "email": r"\A(?:From \S.*\n)?(?=(?:.+\n)*?From: .*@)(?=(?:.+\n)*?(?:Subject|Date|To): )"
    r"(?:[\w-]+:.*\n(?:[ \t].+\n)*)+\n",
    "rst": r"(?m)^\.\. (?:[\w:-]+::(?: |$)|_[\w -]+:)",
    "markdown": r"(?m)\A---\n\w+:.*\n(?:.+\n)*?---$|^```\w*\n(?:.*\n){1,200}?```$|^\|? ?:?-{3,}:? ?\| ?:?-{3,}[-:| ]*$"
    r"|\w\]\((?:https?://|[\w./-]+\.\w+\)|#)|\A\s*#{1,3} \S.*\n\n",
}


def extension_of(file: str | None) -> str:
    return PurePath((file or "").lower().removesuffix(".gz")).suffix


def kind_of(content: Content, head: bytes) -> str:
    """A signature overrules the name, and the name overrules the look of a text."""
    named = EXTENSIONS.get(extension_of(content.file), "text")
    if _PDF.match(head) or (named == "pdf" and b"%PDF-" in head[:1024]):
        return "pdf"
    if head.startswith(ZIP):
        return _kind_of_archive(content)
    if head.startswith(_OLD_OFFICE):
        raise old_office_error(content)
    if named in ("pdf", "docx", "xlsx"):
        cause = "it does not begin as one" if head else "it is empty"
        raise content.error(f"this {KINDS[named][0]} file is damaged, or is another kind of file: {cause}")
    parts = []
    with suppress(InputError):  # the reader reports it
        for part in decoded(io.BytesIO(head), content.name, content.options.encoding):
            parts.append(part)
    text = re.sub(r"\r\n?", "\n", "".join(parts))
    kind = kind_of_text(text) if named == "text" or _CONLLU.match(text) else named
    if kind == "text" and text.lstrip().startswith("<?xml"):
        raise content.error("this is XML, but neither ReqIF nor XHTML; --input-format html reads the text in it")
    return "csv" if kind == "text" and content.options.columns else kind


def kind_of_text(text: str) -> str:
    if _CONLLU.match(text):
        return "conllu"
    if "\f" in text:
        return "text"
    return next((kind for kind, sign in _SIGNS.items() if re.search(sign, text)), "csv" if _is_table(text) else "text")


def old_office_error(content: Content) -> InputError:
    """An Office file with a password is kept in the container of the old formats."""
    if "EncryptedPackage".encode("utf-16-le") in content.binary().read():
        return content.error("this Office document is encrypted; save it without a password")
    if EXTENSIONS.get(extension_of(content.file)) in ("docx", "xlsx"):
        return content.error("this Office document is encrypted, or in an old format; save it anew without a password")
    return content.error("this is a Word or other Office document in an old format; save it as .docx or .xlsx")


def _kind_of_archive(content: Content) -> str:
    from zellig.documents.archives import opened_zip

    names = opened_zip(content).namelist()
    for kind, sign in (("docx", r"word/[^/]+\.xml"), ("xlsx", r"xl/workbook\.xml"), ("reqif", r"(?i).*\.reqif")):
        if any(re.fullmatch(sign, name) for name in names):
            return kind
    if "content.xml" in names:
        raise content.error("this is an OpenDocument file; save it as .docx or .xlsx")
    raise content.error("this is a zip archive, but no Word, Excel or ReqIF file; unpack it, or save it as one")


def _is_table(text: str) -> bool:
    """Whether a row of short headings names a column of text or of identifiers, and the next row is as wide."""
    lines = [line for line in text.split("\n", 12)[:12] if line.strip()]
    known = english.words("text_headings") | english.words("id_headings")
    for header, row in zip(lines, lines[1:], strict=False):
        for delimiter in "\t;,":
            cells = header.split(delimiter)
            is_header = len(cells) > 1 and all(len(cell.split()) < 4 and cell[:1] != " " for cell in cells)
            names_column = any(cell.strip('"').lower() in known for cell in cells)
            if is_header and names_column and all(cells) and row.count(delimiter) >= len(cells) - 1:
                return True
    return False
