"""What was written for the last release, or stored by it, still works.

The files of stored/ are as that release read or wrote them. Never regenerate them: add others beside them.
"""

import json
import shutil

import pytest

from tests.release.surface import HERE, PARTS
from tests.running import run
from zellig.evaluation.profile import read_profile

STORED = HERE / "stored"
RELEASED = [line.split("\t") for line in (HERE / "surface.txt").read_text(encoding="utf-8").splitlines()]
# The kind of input is now told from the file, and running text is still read as text.
WIDENED = ("--input-format is by default text",)


@pytest.mark.parametrize("part", PARTS)
def test_nothing_that_was_released_is_gone(part):
    released = {line for own, line in RELEASED if own == part and not line.endswith(WIDENED)}
    assert released and not released - set(PARTS[part]())


def record(text, *options):
    done = run("kernels", "--format", "jsonl", *options, text)
    assert done.err == ""
    return done.records[0]


def test_a_dictionary():
    words = ("--dictionary", STORED / "words.txt")
    assert record("The glorp are here.", *words)["status"] == "complete"
    assert record("She wugged him a letter.", *words)["analyses"][0]["words"][1]["lemma"] == "wug"
    assert run("lookup", "by ken of", "--format", "jsonl", *words).records[0]["readings"][0]["class"] == "preposition"


@pytest.mark.parametrize("engine", ["prolog", "clingo"])
def test_a_grammar_folder(engine):
    options = ("--grammar", STORED / "grammar", "--engine", engine)
    (analysis,) = record("The rain despite, we sailed.", *options)["analyses"]
    assert any("postposition" in string["rules"] for string in analysis["strings"])
    assert [fault["restriction"] for fault in record("It shall stop.", *options)["violations"]] == ["NAMED"]
    (kernel,) = record("The pump failed shtu.", *options)["analyses"][0]["kernels"]
    assert (kernel["asserted"], kernel["reasons"]) == (False, ["hearsay"])


def test_a_file_of_constraints():
    options = ("--constraints", STORED / "constraints.lp", "--exhaustive")
    assert record("The dog drank the waiter.", *options)["status"] == "refused"
    assert record("I saw the man with the telescope.", *options)["analyses"][0]["dependencies"][6]["head"] == 4


def test_a_profile():
    assert len(read_profile(STORED / "profile.tsv")) == 2
    done = run("evaluate", STORED / "treebank.conllu", "--against", STORED / "profile.tsv", "--format", "jsonl")
    assert [change["text"] for change in done.records[0]["changes"] if change["change"] == "gained"] == ["The men go ."]


@pytest.mark.parametrize("command", ["kernels", "why", "ambiguities", "trace"])
def test_a_run_that_was_cut_short(command, tmp_path):
    output = tmp_path / f"{command}.txt"
    for path in STORED.glob(f"{output.name}*"):
        shutil.copy(path, tmp_path)
    done = run(command, "-i", STORED / "lines.txt", "--input-format", "lines", "-o", output, "--resume")
    assert (done.status, done.err) == (0, "zellig: resuming after sentence 2\n")
    before, written = (STORED / output.name).read_text(encoding="utf-8"), output.read_text(encoding="utf-8")
    assert written.startswith(before) and written.removeprefix(before).lstrip().startswith("SENTENCE 3.")


def test_json_lines_are_carried_on_without_a_resume_file(tmp_path):
    output = shutil.copy(STORED / "records.jsonl", tmp_path / "records.jsonl")
    done = run(
        "kernels", "-i", STORED / "lines.txt", "--input-format", "lines", "--format", "jsonl", "-o", output, "--resume"
    )
    assert (done.status, done.err) == (0, "zellig: resuming after sentence 2\n")
    texts = [json.loads(line)["text"] for line in output.read_text(encoding="utf-8").splitlines()]
    assert texts == (STORED / "lines.txt").read_text(encoding="utf-8").splitlines()
