"""Each kind of markup yields its prose, and nothing else."""

import io
import zipfile
from email.message import EmailMessage

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import zellig
from tests.documents.reading import CASES, labelled, read, texts
from zellig.documents import Options, text_sentences

STOP, NOT_OPEN = "The operator shall stop the pump.", "The valve must not open."
SAID = "The engineer who built the pump said that the valve would {}close when the pressure rose above the limit."
READINGS = {
    "manual.md": f"Pump manual|{STOP}|See the manual for details.|Run pumpctl stop first.|Part|Duty|Valve"
    "|The valve shall close.|Pump|The pump shall stop.|The valve must not open while the pump runs."
    f"|The technician checks the seal.|{NOT_OPEN}|{NOT_OPEN}",
    "page.html": f"{STOP}|The valve doesn’t open.|Smith & Sons built the pump.",
    "paper.tex": f"Introduction|{STOP}|The valve does not open.|We measured x^2 in Figure fig:a.",
    "reply.eml": f"I think that the pump failed.|{SAID.format('not ')}|He resigned in March.",
    "novel.txt": "CHAPTER I.|“You want to sell the house,” said the clerk, “and I have no objection.”"
    "|He did not like the house--it was cold.",
    "pages.txt": f"{SAID.format('')}|The committee that reviewed the design of the new station concluded after a long"
    " debate that the operator should not open the valve during the test.|The operator resigned in March because the"
    " company had ignored his warnings about the condition of the equipment.",
    "table.csv": f"{STOP}|The valve shall close, and the lamp shall light.|The system shall log errors"
    "|The door shall lock",
    "table.tsv": f"{STOP}|The valve shall close.",
    "labels.txt": "|".join(["The nurse shall identify the patient with the scanner."] * 7),
    "revised.docx": f"{NOT_OPEN}|The pump shall stop.|The lamp shall light when x2 exceeds stop.",
}


@pytest.mark.parametrize("name", READINGS)
def test_a_file_reads_as_a_person_reads_it(name):
    assert texts(read(CASES / name)) == READINGS[name].split("|")


def test_each_requirement_of_a_specification_has_its_label_and_place():
    found = [each.source for each in read(CASES / "specification.md") if each.source.label]
    assert [source.label for source in found] == [f"REQ-{number:02}" for number in range(1, 26)]
    assert (found[1].line, found[1].column) == (11, 15)


@pytest.mark.parametrize("name", ["manual.md", "page.html", "paper.tex", "reply.eml", "table.csv", "pages.txt"])
@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8-sig", "\r\n"), ("utf-16", "\n"), ("cp1252", "\r")])
def test_encodings_and_line_ends_change_nothing(name, encoding, line_end, tmp_path):
    def seen(sentences):
        return [(each.source.line, each.source.column) for each in sentences], labelled(sentences)

    saved = (CASES / name).read_text("utf-8").replace("\n", line_end).encode(encoding)
    assert seen(read(tmp_path / name, saved)) == seen(read(CASES / name))


CASES_OF_KINDS = [
    (
        "md",
        "+++\ntitle = 'It is.'\n+++\nIt ran.\n\n    code here.\n\n<!-- It\n\nis. -->\nIt ended.",
        "It ran.|It ended.",
    ),
    ("md", "---\n\nIt ran.\n\n---\n\nIt ended.", "It ran.|It ended."),
    ("md", "It ~~never~~ ran [a][r] \\* ![It is.](a.png)b.[^1]\n\n[r]: a\n[^1]: So.", "It ran a * b.|So."),
    ("md", "It costs $5 or $6. Set <name> to $a. B$ now.", "It costs $5 or $6.|Set <name> to a. B now."),
    ("md", "It must **not **open.", "It must not open."),
    ("md", "- It ran\n  - It ended\n\n> [!NOTE]\n> It is\nhot.\n\n!!! note\n    Go.", "It ran|It ended|It is hot.|Go."),
    ("md", "| a | b |\n|---|---|\n| Use `a\\|b` here | It ran<br>It ended |", "a|b|Use a¦b here|It ran|It ended"),
    ("md", "<details>\n<summary>Why</summary>\n\nIt is <del>not</del> hot.\n\n</details>", "Why|It is hot."),
    (
        "html",
        "<nav>Home</nav><p hidden>No<p>It un<b>lock</b>ed<sup><a>1</a></sup>.<li>One<li>Two",
        "It unlocked.|One|Two",
    ),
    ("html", "<script>if (a<b) go('<p>No.')</script><pre>No.</pre>AT&T&nbsp;won <!-- no --> &#8364;5.", "AT&T won €5."),
    ("html", "<h2>1 Scope</h2><p><span>REQ-2</span><span>It ran.</span>", "Scope|It ran."),
    ("html", "<table><tr><td>It ran<td>It must not<br>open</table>", "It ran|It must not open"),
    ("rst", "Title\n=====\n\n.. It is.\n\nCall :func:`go` for `it <a.html>`_ [1]_::\n\n  No.", "Title|Call go for it:"),
    ("rst", ".. include:: other.rst\n\n.. code-block:: c\n\n   No.\n\n.. note:: It is\n   hot.", "It is hot."),
    (
        "tex",
        "It ran\\footnote{So it is.} 5\\% of\n% no\nthe time.\n\nAt the caf\\'e",
        "It ran 5% of the time.|So it is.|At the café",
    ),
    (
        "tex",
        "\\newcommand{\\us}{Zellig}\\us{} finds\\[a=b.\\]It uses \\verb|a%b| well.",
        "Zellig finds a=b.|It uses a%b well.",
    ),
    ("tex", "\\begin{verbatim}\nNo. {\n\\end{verbatim}\\begin{itemize}\\item One\\item Two\\end{itemize}", "One|Two"),
    (
        "txt",
        "It is _not\nhot_. Use snake_case, 2*3*4, *.c and *.h.",
        "It is not hot.|Use snake_case, 2*3*4, *.c and *.h.",
    ),
    ("txt", "It bursts if the load is\n> 5 bar.\n> It is\n> hot\nNo", "It bursts if the load is > 5 bar.|It is hot|No"),
    ("txt", "# Notes\n\n    It ran well.\n\n```\nNo.\n```", "Notes|It ran well."),
    ("txt", "Run `make\nall. Now` first.", "Run `make all. Now` first."),
    ("eml", "From: a@b.c\n\nNo.\n\n-----Original Message-----\nFrom: A\nSent: Monday\n\nIt ran.", "No.|It ran."),
    ("eml", "From: a@b.c\n\nIt ran\n\nOn 1 May, A <\na@b.c> wrote:\n> Go.\n> -- \n> A\n\nI did.", "It ran|Go.|I did."),
]


@pytest.mark.parametrize(("extension", "written", "expected"), CASES_OF_KINDS)
def test_only_the_prose_is_read(extension, written, expected, tmp_path):
    sentences = read(tmp_path / f"a.{extension}", written)
    assert texts(sentences) == [text.replace("¦", "|") for text in expected.split("|")]
    assert all(written[token.start : token.end] == token.form for each in sentences for token in each.tokens)


@pytest.mark.parametrize(
    ("extension", "written"),
    [
        ("md", "**R-01**: It shall stop\n**R-02**: It shall beep"),
        ("md", "### R-01\nIt shall stop\n\n### R-02\nIt shall beep"),
        ("md", "| Text | ID |\n|---|---|\n| It shall stop | R-01 |\n| It shall beep | `R-02` |"),
        ("html", "<table><tr><td>ID<td>R-01<tr><td><td>It shall stop.</table><dl><dt>R-02<dd>It shall beep</dl>"),
        ("rst", ".. req:: A\n   :id: R-01\n\n   It shall stop\n\n.. req::\n   :id: R-02\n\n   It shall beep"),
    ],
)
def test_labels_in_markup(extension, written, tmp_path):
    found = [(label, text.rstrip(".")) for label, text in labelled(read(tmp_path / f"a.{extension}", written)) if label]
    assert found == [("R-01", "It shall stop"), ("R-02", "It shall beep")]


@pytest.mark.parametrize("code", ["`stop`", "`pumpctl stop`", "`if`", "$x + y$"])
def test_code_or_a_formula_is_one_name(code):
    (sentence,) = zellig.parse(f"The operator shall use {code} first.", input_format="markdown")
    assert (sentence.status, sentence.best.words[4].word_class) == ("complete", "name")
    assert sentence.tokens[4].form == code.strip("`$")


def test_markup_inside_a_word_is_not_shown():
    (sentence,) = zellig.parse("<p>Smith &amp; Sons did<b>n&rsquo;t</b> resign</p>", input_format="html")
    assert [token.form for token in sentence.tokens[1:5]] == ["&amp;", "Sons", "did", "n&rsquo;t"]
    assert "&amp;" not in f"{sentence}{sentence.best.kernel_sentences}{sentence.rows()}"


def test_a_declared_encoding_is_used_unless_the_file_is_utf_8(tmp_path):
    page = '<meta charset="windows-1250"><p>Łódź grew.</p>'
    assert [texts(read(tmp_path / "a.html", page.encode(name))) for name in ("cp1250", "utf-8")] == [["Łódź grew."]] * 2


def test_a_message_in_base_64_with_an_attachment(tmp_path):
    message, notices = EmailMessage(), []
    message.set_content("<p>The café <i>shut</i>.</p>", subtype="html", cte="base64", charset="iso-8859-1")
    message.add_attachment("No.", filename="log.txt")
    assert texts(read(tmp_path / "a.eml", message.as_bytes(), on_notice=notices.append)) == ["The café shut."]
    assert "attachments are not read: log.txt" in notices[0]


def test_revisions_fields_and_text_boxes_of_word(tmp_path):
    body = """<p><pPr><rPr><del/></rPr></pPr><r><t>It must </t></r></p>
    <p><moveFrom><r><t>never </t></r></moveFrom><r><instrText>REF a</instrText></r><moveTo><r><t>not</t></r></moveTo>
    <r><rPr><vanish/></rPr><t> ever</t></r><r><br w:type="page"/><t>open.</t></r><r><AlternateContent>
    <Choice><txbxContent><p><r><t>Boxed</t></r></p></txbxContent></Choice>
    <Fallback><txbxContent><p><r><t>Boxed</t></r></p></txbxContent></Fallback></AlternateContent></r></p>
    <p><pPr><pStyle w:val="TOC1"/></pPr><r><t>Scope 1</t></r></p>
    <sdt><sdtContent><p><r><rPr><rFonts w:ascii="Courier New"/></rPr><t>It is typed.</t></r></p></sdtContent></sdt>"""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("word/document.xml", f'<document xmlns="w" xmlns:w="w"><body>{body}</body></document>')
    assert texts(read(tmp_path / "a.docx", stream.getvalue())) == ["It must not open.", "Boxed", "It is typed."]


PIECES = [
    *" \n\t.*_`$\\{}[]()<>&|#-:%\"',\f\r",
    *("\n\n", "**", "``", "<p>", "</p>", "<code>", "<td>", "<table>", "&amp;", "\n> ", "\n- ", "---", ".. ", "::"),
    *("\\emph{", "\\item ", "\\\\", "The", "pump", "REQ-1", "3.2", "é", "-\n", "--- ---\n", "+--+\n", "=\n"),
]


@settings(derandomize=True, database=None, deadline=None, max_examples=600)
@given(
    st.lists(st.sampled_from(PIECES), max_size=30).map("".join),
    st.sampled_from(["text", "lines", "markdown", "html", "rst", "latex", "email"]),
)
def test_any_markup_gives_tokens_that_slice_back(text, kind):
    for sentence in text_sentences(text, Options(kind, on_notice=lambda notice: None)):
        assert all(token.normal and text[token.start : token.end] == token.form != "" for token in sentence.tokens)
