"""`--format latex`, read and compiled."""

import re
import shutil
import subprocess

import pytest

from tests.output.markup import parsed
from tests.output.texts import TEACHER, TOO_LONG
from tests.running import run
from zellig.output import latex
from zellig.output.pictures.tex import tex

SPECIAL = r"AT&T paid $5 for 10% of #3, a_b^c~ [x=y] \input{z}."
FOREIGN = "Иван met Ångström, α and 東京 😀."


def written(*lines, options=()):
    return run("kernels", "--format", "latex", "--input-format", "lines", *options, "\n".join(lines)).out


def printed(document, engine, folder):
    """The text of the PDF, without its spaces."""
    tools = all(map(shutil.which, (engine, "kpsewhich", "pdftotext")))
    if not tools or subprocess.run(["kpsewhich", "environ.sty", "lmodern.sty"], capture_output=True).returncode:
        pytest.skip(f"needs {engine}, forest and pdftotext: on Debian, texlive-xetex, lmodern and poppler-utils")
    (folder / "out.tex").write_text(document, encoding="utf-8")
    command = [engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "out.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-1500:]
    assert "Missing character" not in (folder / "out.log").read_text(errors="replace")
    return "".join(subprocess.check_output(["pdftotext", "-raw", "out.pdf", "-"], cwd=folder).decode().split())


def test_the_tree_and_the_arcs_are_in_the_usual_packages():
    analysis = parsed(TEACHER).best
    document = analysis.picture("tree", "arcs").latex
    assert re.findall(r"\\strut ([^}]*)", document) == [token.form for token in analysis.context.tokens]
    edges = re.findall(r"\\dep(?:edge|root)\[.*?\](?:\{(\d+)\})?\{(\d+)\}\{(\D+?)\}", document)
    assert sorted((int(token), int(head or 0), relation) for head, token, relation in edges) == [
        (token, link.head, link.relation) for token, link in enumerate(analysis.dependencies, 1)
    ]
    assert r"\begin{longtable}" not in document


def test_a_sentence_too_long_for_tex_keeps_its_tables(monkeypatch):
    monkeypatch.setattr(latex, "MOST_WORDS", 5)
    document = written(TEACHER)
    assert document.count("too long for TeX") == document.count(r"\begin{longtable}") == 2
    assert r"\begin{forest}" not in document


def test_pdflatex_prints_special_characters_and_stands_in_for_other_letters(tmp_path):
    text = printed(written(SPECIAL, FOREIGN, TOO_LONG), "pdflatex", tmp_path)
    assert SPECIAL.replace(" ", "") in text
    assert text.count("AT&T") >= 5, "in the sentence and in each view"
    assert "Ångström,αand[U+6771][U+4EAC][U+1F600]." in text
    assert "thelimitis" in text


def test_xelatex_prints_other_letters(tmp_path):
    text = printed(written(FOREIGN, options=("--view", "tree", "--view", "arcs")), "xelatex", tmp_path)
    has_font = b"DejaVu" in subprocess.check_output(["fc-list"]) if shutil.which("fc-list") else False
    assert text.count("Иван") == 3 or (not has_font and text.count("[U+0418]") == 3)
    assert text.count("Ångström") == 3


def test_every_character_compiles_and_none_are_joined(tmp_path):
    characters = " ".join(map(chr, [*range(0x250), *range(0x370, 0x400), *range(0x2000, 0x2300), 0xD800, 0xFFFF]))
    text = printed(latex.HEADER + tex(f"--- << ,, !` {characters}") + "\n" + latex.FOOTER, "pdflatex", tmp_path)
    assert text.startswith("---<<,,!`")
