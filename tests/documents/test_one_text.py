"""One text of 30 requirements, in every kind of file."""

import gzip
import re
import shutil
from email.message import EmailMessage
from html import escape

import pypdfium2
import pytest

import zellig
from tests.documents.reading import REQUIREMENTS, labelled, read, texts

ROWS = [line.split("\t") for line in (REQUIREMENTS / "requirements.tsv").read_text("utf-8").splitlines()[1:]]
WANTED = {text: label for label, text in ROWS}
# Beside the requirements, a file may have only these.
OTHERS = {"Pump controller", "Functional requirements", "The law demands it.", "Requirement", "Priority", "High"}


def reqif():
    objects = "".join(
        f"""<SPEC-OBJECT IDENTIFIER="_{label}"><VALUES>
<ATTRIBUTE-VALUE-STRING THE-VALUE="{label}"><DEFINITION>
<ATTRIBUTE-DEFINITION-STRING-REF>a</ATTRIBUTE-DEFINITION-STRING-REF></DEFINITION></ATTRIBUTE-VALUE-STRING>
<ATTRIBUTE-VALUE-XHTML><DEFINITION><ATTRIBUTE-DEFINITION-XHTML-REF>b</ATTRIBUTE-DEFINITION-XHTML-REF></DEFINITION>
<!-- é --><THE-VALUE><x:div>{escape(text).replace(" not ", " <x:b>not</x:b> ")}</x:div></THE-VALUE>
</ATTRIBUTE-VALUE-XHTML></VALUES></SPEC-OBJECT>"""
        for label, text in reversed(ROWS)
    )
    outline = "".join(
        f"<SPEC-HIERARCHY><OBJECT><SPEC-OBJECT-REF>_{label}</SPEC-OBJECT-REF></OBJECT></SPEC-HIERARCHY>\n"
        for label, _ in ROWS
    )
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<REQ-IF xmlns="http://www.omg.org/spec/ReqIF/20110401/reqif.xsd" xmlns:x="http://www.w3.org/1999/xhtml">
<ATTRIBUTE-DEFINITION-STRING IDENTIFIER="a" LONG-NAME="ReqIF.ForeignID"/>
<ATTRIBUTE-DEFINITION-XHTML IDENTIFIER="b" LONG-NAME="ReqIF.Text"/>
<SPEC-OBJECTS>{objects}</SPEC-OBJECTS><SPECIFICATION><CHILDREN>{outline}</CHILDREN></SPECIFICATION></REQ-IF>
""".replace("\n", "\r\n").encode()


def mail():
    message = EmailMessage()
    message["From"], message["Subject"] = "ward@example.com", "Requirements"
    message.set_content("".join(f"{label}: {text}\n\n" for label, text in ROWS), cte="quoted-printable")
    message.add_alternative("<p>The same again.</p>", subtype="html")
    return message.as_bytes()


MADE = {"requirements.reqif": reqif, "requirements.eml": mail}
NAMES = [*sorted(path.name for path in REQUIREMENTS.iterdir()), *MADE]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = shutil.copytree(REQUIREMENTS, tmp_path_factory.mktemp("kinds") / "files")
    for name, make in MADE.items():
        (folder / name).write_bytes(make())
    return folder


def requirements(sentences):
    """pdftotext leaves a footnote's mark after its sentence."""
    found = [
        (sentence, text.replace("days.1", "days.")) for sentence, text in zip(sentences, texts(sentences), strict=True)
    ]
    assert {text for _, text in found} - WANTED.keys() <= OTHERS
    assert [text for _, text in found if text in WANTED] == list(WANTED)
    return [sentence for sentence, text in found if text in WANTED]


def kernels(sentences):
    return [[kernel.text for kernel in each.kernels] for each in requirements(sentences) if "90 days" not in each.text]


@pytest.fixture(scope="module")
def plain_kernels():
    return kernels(zellig.parse("\n".join(WANTED), input_format="lines"))


@pytest.mark.parametrize("name", NAMES)
def test_each_kind_gives_the_same_kernels_and_labels(name, folder, plain_kernels):
    sentences = zellig.parse(folder / name)
    assert kernels(sentences) == plain_kernels
    labels = {"columns.pdf": [None] * 30, "numbered.docx": [f"REQ-{number}" for number in range(1, 31)]}
    assert [each.source.label for each in requirements(sentences)] == labels.get(name, list(WANTED.values()))


@pytest.mark.parametrize("name", NAMES)
def test_the_content_tells_the_kind_of_a_compressed_file_with_no_name(name, folder, tmp_path):
    packed = gzip.compress((folder / name).read_bytes())
    # These have no sign of their kind in them.
    nameless = f"{name}.gz" if name in ("requirements.rst", "requirements.tex", "table.md") else "input"
    assert labelled(read(tmp_path / nameless, packed)) == labelled(read(folder / name))


@pytest.mark.parametrize("name", [name for name in NAMES if not name.endswith(("docx", "pdf", "xlsx"))])
def test_sources_and_offsets_point_into_a_text_file(name, folder):
    text = (folder / name).read_bytes().decode()
    lines = re.split(r"\r?\n", text)
    for sentence in read(folder / name):
        assert lines[sentence.source.line - 1].startswith(sentence.text.split()[0], sentence.source.column - 1)
        assert all(text[token.start : token.end] == token.form for token in sentence.tokens)


@pytest.mark.parametrize(
    ("name", "first", "column"),
    [("requirements.docx", 3, 9), ("numbered.docx", 2, 1), ("table.docx", 3, 8), ("requirements.xlsx", 4, 3)],
)
def test_a_paragraph_or_a_row_is_a_line(name, first, column):
    places = [(each.source.line, each.source.column) for each in requirements(read(REQUIREMENTS / name))]
    assert places == [(line, column) for line in range(first, first + 30)]


@pytest.mark.parametrize("name", ["requirements.pdf", "table.pdf", "columns.pdf"])
def test_a_sentence_begins_on_its_page(name):
    pages = [
        " ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(REQUIREMENTS / name)
    ]
    sentences = requirements(read(REQUIREMENTS / name))
    whole = [each for each in sentences if any(each.text in page for page in pages)]
    assert all(each.text in pages[each.source.page - 1] for each in whole)
    assert 25 < len(whole) < 30  # the others go on across a page's end
