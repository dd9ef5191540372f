"""What each format prints."""

import subprocess
import sys

import conllu
import pytest

import zellig
from tests.running import METALLURGY, run

AWKWARD = [
    "The café’s cre\u0300me didn’t fail because of the soft\u00adware.",
    "The men goes home.",
    "of the and , dog sleeps the",
    '"Prices rose [3, 4]," he said (twice).',
    "table :- \\ % #show <script> ' \" `",
    "word " * 501,
    ",",
]


@pytest.fixture(scope="module")
def treebank(tmp_path_factory):
    folder = tmp_path_factory.mktemp("conllu")
    (folder / "awkward.txt").write_text("\n\n".join([*AWKWARD, "The reduc-\ntion failed."]), encoding="utf-8")
    run("parse", "-i", METALLURGY, "-i", folder / "awkward.txt", "--format", "conllu", "-o", folder / "out.conllu")
    with (folder / "out.conllu").open("a", encoding="utf-8") as file:
        several = run("parse", "--all", "--format", "conllu", "Time flies.").out
        file.write(several.replace("sent_id = ", "sent_id = all"))
    return folder / "out.conllu"


def test_conllu_passes_the_validator_at_level_two(treebank):
    call = [sys.executable, "-m", "udtools.cli", "--lang", "en", "--level", "2", treebank]
    done = subprocess.run(call, capture_output=True, text=True)
    assert done.returncode == 0 and "PASSED" in done.stderr + done.stdout, done.stderr


def test_conllu_is_read_as_trees_with_lemmas_and_tags(treebank):
    sentences = conllu.parse(treebank.read_text(encoding="utf-8"))
    assert {each.metadata["status"] for each in sentences} == {"complete", "relaxed", "fragments", "refused"}
    assert all(sentence.to_tree().token["deprel"] == "root" for sentence in sentences)
    assert [tuple(word[key] for key in ("lemma", "upos", "xpos", "head", "deprel")) for word in sentences[1][:4]] == [
        ("they", "PRON", "PRP", 4, "nsubj:pass"),
        ("be", "AUX", "VBD", 4, "aux:pass"),
        ("then", "ADV", "RB", 4, "advmod"),
        ("reduce", "VERB", "VBN", 0, "root"),
    ]


def test_the_record():
    (record,) = run("parse", "--format", "jsonl", "The men goes.").records
    assert (record["version"], record["text"], record["status"]) == (1, "The men goes.", "relaxed")
    assert record["tokens"][1] == {"form": "men", "start": 4, "end": 7}
    assert [(each["restriction"], each["tokens"]) for each in record["violations"]] == [("NMBR", [2, 3])]
    (analysis,) = record["analyses"]
    assert analysis["dependencies"][0] == {"head": 2, "relation": "det"}
    assert analysis["words"][1] == {"lemma": "man", "class": "noun", "tag": "NNS"}
    assert [(line["id"], line["parent"], line["tokens"]) for line in analysis["strings"]] == [
        (1, None, [4]),
        (2, 1, [2, 3]),
        (3, 2, [1]),
    ]


def test_a_record_is_one_line_for_any_reader():
    (record,) = run("parse", "--format", "jsonl", "--input-format", "lines", "Light\u2028travels\x85far.").records
    assert record["text"] == "Light\u2028travels\x85far."


def test_numbered_lines():
    assert run("parse", "--exhaustive", "-n", 1, "Cars without brakes cause accidents.").out.splitlines()[3:6] == [
        "1. SENTENCE   = 2. .",
        "2. ASSERTION  = Cars 3. cause accidents",
        "3. P N IN R-N = without brakes",
    ]


@pytest.mark.parametrize(
    "text, conjunct",
    [
        ("He laughed but she didn't.", "she did n't (laugh)"),
        ("He will leave and she will.", "she will (leave)"),
        ("He chose roses and she poppies.", "she (chose) poppies"),
        ("He likes roses and she too.", "(likes roses)"),
        ("The men and women left.", "(The) women"),
    ],
)
def test_zeroed_words_are_filled_in(text, conjunct):
    (sentence,) = zellig.parse(text, exhaustive=True)
    lines = (line for analysis in sentence.analyses for line in analysis.strings)
    assert any(conjunct in line.text for line in lines if line.kind == "conjunct")


@pytest.mark.parametrize(
    "text, notice", [(AWKWARD[1], "BREAKS NMBR"), (AWKWARD[2], "NO PARSE"), (AWKWARD[5], "REFUSED")]
)
@pytest.mark.parametrize("name", ["strings", "brackets"])
def test_what_is_not_complete_says_so(name, text, notice):
    assert notice in run("parse", "--format", name, text).out


def test_every_token_is_printed_once():
    for sentence in zellig.parse("\n\n".join([METALLURGY.read_text(encoding="utf-8"), *AWKWARD[:5]])):
        numbers = sorted(token for line in sentence.best.strings for token in line.tokens)
        assert numbers == list(range(1, len(sentence.tokens) + 1))
        rest = sentence.best.brackets
        for token in sentence.tokens:
            assert token.form in rest
            rest = rest.partition(token.form)[2]
