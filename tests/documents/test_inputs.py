"""Several files, folders, pipes, and files that cannot be read."""

import gzip
import io
import itertools
import json
import subprocess
import sys
import zipfile

import pypdfium2
import pytest

import zellig
from tests.documents.reading import CASES, REQUIREMENTS
from tests.running import COMMAND, run
from zellig.corpus.checkpoint import Checkpoint
from zellig.documents import archives

JSONL = ("kernels", "--format", "jsonl")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    files = {
        "b.md": "It **rained**.",
        "a/z.html": "<p>It snowed.</p>",
        "c.csv": "id,text\n1,It ended.\n2,We left.\n",
        "a/.hidden.txt": "No.",
        ".git/HEAD": "No.",
        "~$b.docx": "No.",
        "logo.png": "No.",
    }
    for name, text in files.items():
        (tmp_path / "docs" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "docs" / name).write_text(text)
    (tmp_path / "docs" / "a" / "loop").symlink_to(tmp_path / "docs")
    monkeypatch.chdir(tmp_path)
    return tmp_path / "docs"


def files(records):
    return [record["source"]["file"] for record in records]


def test_a_folder_is_read_in_order_without_hidden_files(folder):
    done = run(*JSONL, "-i", "docs")
    assert (done.status, files(done.records)) == (0, ["docs/a/z.html", "docs/b.md", "docs/c.csv", "docs/c.csv"])
    assert "docs/logo.png" in done.err


def test_several_paths_keep_their_order_and_their_names(folder):
    done = run(*JSONL, "-i", "./docs/b.md", "docs/a/z.html", "-i", "docs/b.md")
    assert files(done.records) == ["./docs/b.md", "docs/a/z.html", "docs/b.md"]


def test_a_folder_is_resumed_on_two_jobs_and_its_output_is_not_read(folder):
    whole = run(*JSONL, "-i", "docs").out
    (folder / "a.txt").write_text(whole[:-50])
    done = run(*JSONL, "-i", "docs", "-o", "docs/a.txt", "--resume", "--jobs", 2)
    assert "resuming after sentence 3" in done.err
    assert (folder / "a.txt").read_text() == whole


@pytest.mark.parametrize("has_checkpoint", [False, True])
def test_a_run_of_the_first_release_is_resumed_as_it_was_read(folder, has_checkpoint, monkeypatch):
    (folder / "b.md").write_text("REQ-1: The *Asst. Mgr. signed.\n\nIt **rained**.")
    answered = ["REQ-1: The *Asst.", "Mgr. signed."]
    output = folder / "out.jsonl"
    output.write_text("".join(json.dumps({"version": 1, "text": text}) + "\n" for text in answered))
    if has_checkpoint:
        monkeypatch.setattr("zellig.corpus.run.digest", lambda options: "run")
        saved = vars(Checkpoint("run").after(answered[0], 0).after(answered[1], output.stat().st_size))
        (folder / "out.jsonl.resume").write_text(json.dumps({key: saved[key] for key in saved if key != "version"}))
    assert run(*JSONL, "-i", "docs/b.md", "-o", output, "--resume").status == 0
    assert [json.loads(line)["text"] for line in output.read_text().splitlines()] == [*answered, "It **rained**."]


def test_the_format_can_be_given(folder):
    assert run(*JSONL, "-i", "docs/b.md", "--input-format", "html").records[0]["text"] == "It **rained**."
    assert run(*JSONL, "-i", "docs/c.csv", "--input-format", "lines").records[1]["text"] == "1,It ended."


@pytest.mark.parametrize("name", ["pages.txt", "revised.docx", "ranges.conllu", "manual.md"])
def test_a_pipe_is_read_as_its_file_is(name):
    piped = subprocess.run([*COMMAND, *JSONL], input=(CASES / name).read_bytes(), capture_output=True, check=True)
    expected = [
        record | {"source": record["source"] | {"file": None}} for record in run(*JSONL, "-i", CASES / name).records
    ]
    assert list(map(json.loads, piped.stdout.splitlines())) == expected


def test_conllu_keeps_what_it_was_given(tmp_path):
    def given(text):
        rows = [line.split("\t") for line in text.splitlines() if not line.startswith(("# status", "# co"))]
        return [row[:2] + row[9:] for row in rows]

    written = run("parse", "-i", CASES / "ranges.conllu", "--format", "conllu").out
    assert given(written) == given((CASES / "ranges.conllu").read_text())
    (tmp_path / "again").write_text(written)
    assert run("parse", "-i", tmp_path / "again", "--format", "conllu").out == written


def test_foreign_text_gets_a_notice():
    done = run(*JSONL, "-i", CASES / "foreign.txt")
    assert [record["english"] for record in done.records] == [False] * 6
    assert "foreign.txt, line 1: this is not English" in done.err and "6 sentences" in done.err


def scanned():
    file, stream = pypdfium2.PdfDocument.new(), io.BytesIO()
    page, picture = file.new_page(200, 200), pypdfium2.PdfImage.new(file)
    picture.set_bitmap(pypdfium2.PdfDocument(REQUIREMENTS / "table.pdf")[0].render(scale=0.2))
    picture.set_matrix(pypdfium2.PdfMatrix().scale(200, 200))
    page.insert_obj(picture)
    page.gen_content()
    file.save(stream)
    return stream.getvalue()


def zipped(name, text):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, text)
    return stream.getvalue()


def half_of(name):
    data = (REQUIREMENTS / name).read_bytes()
    return data[: len(data) // 2]


UNREADABLE = [
    ("a.pdf", (CASES / "encrypted.pdf").read_bytes, "encrypted"),
    ("a.pdf", scanned, "scanned"),
    ("a.pdf", lambda: half_of("table.pdf"), "damaged"),
    ("a.pdf", lambda: b"", "empty"),
    ("a.docx", lambda: half_of("table.docx"), "damaged"),
    ("a.docx", lambda: zipped("word/document.xml", "<a><b>"), "damaged"),
    ("a.docx", lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "is encrypted;"),
    ("a.doc", lambda: b"\xd0\xcf\x11\xe0", "save it as .docx"),
    ("a.xlsx", lambda: zipped("xl/workbook.xml", "<a/>"), "damaged"),
    ("a.zip", lambda: zipped("a.txt", "It ran."), "zip archive"),
    ("a.reqif", lambda: b"<REQ-IF>\n<SPEC-OBJECT>", "line 2: this ReqIF file is damaged"),
    ("a.reqif", lambda: b'<!DOCTYPE a [<!ENTITY b "c">]><REQ-IF/>', "entities"),
    ("a.txt.gz", lambda: gzip.compress(b"It ran.")[:-6], "damaged"),
    ("a.txt.gz", lambda: gzip.compress(b" " * (2 << 20)), "unpacks to more than"),
    ("a.docx", lambda: zipped("word/document.xml", " " * (2 << 20)), "unpacks to more than"),
    ("a.md", lambda: bytes(range(256)), "binary"),
]


@pytest.mark.parametrize(("name", "make", "cause"), UNREADABLE)
def test_a_file_that_cannot_be_read_costs_no_other(name, make, cause, folder, monkeypatch):
    monkeypatch.setattr(archives, "MOST_UNPACKED_MEGABYTES", 1)
    (folder / name).write_bytes(make())
    done = run(*JSONL, "-i", f"docs/{name}", "docs/b.md")
    assert (done.status, files(done.records)) == (2, ["docs/b.md"])
    assert done.err.startswith(f"zellig: docs/{name}") and cause in done.err


def test_python_takes_a_file_or_a_folder(folder):
    assert [each.source.label for each in zellig.parse(folder / "c.csv", column="text")] == ["1", "2"]
    (folder / "a.pdf").write_text("No.")
    with pytest.raises(zellig.InputError, match="damaged"):
        zellig.parse(folder / "a.pdf")
    with pytest.warns(UserWarning) as warned:
        assert [each.number for each in zellig.parse(folder)] == [1, 2, 3, 4]
    assert "a.pdf: this PDF file is damaged" in str(warned[-1].message)


def test_python_takes_many_texts_lazily(folder):
    numbers = itertools.count(1)
    sentences = zellig.parse(f"It rained {number} times. It ended." for number in numbers)
    assert [(each.number, each.source.item) for each in itertools.islice(sentences, 3)] == [(1, 1), (2, 1), (3, 2)]
    assert next(numbers) == 3
    assert [each.text for each in zellig.parse(["Go.", folder / "b.md"])] == ["Go.", "It rained."]


def test_a_reader_is_imported_only_when_needed():
    libraries = "{'docutils', 'markdown_it', 'openpyxl', 'pylatexenc', 'pypdfium2'}"
    code = f"import sys, zellig.documents as d; list(d.given_sentences('Go.')); print({libraries} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
