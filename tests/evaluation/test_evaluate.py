"""zellig evaluate, and its profiles."""

import pytest

from tests.running import run

# The second tree is wrong on purpose: one head, and one relation besides.
TREEBANK = """\
1 The the DET DT _ 2 det _ _
2 pump pump NOUN NN _ 3 nsubj _ _
3 failed fail VERB VBD _ 0 root _ _
4 . . PUNCT . _ 3 punct _ _

1 The the DET DT _ 3 det _ _
2 men man NOUN NNS _ 3 obj _ _
3 goes go VERB VBZ _ 0 root _ _
4 . . PUNCT . _ 1 punct _ _
""".replace(" ", "\t")


@pytest.fixture
def treebank(tmp_path):
    (tmp_path / "gold.conllu").write_text(TREEBANK)
    return tmp_path / "gold.conllu"


def test_the_figures(treebank):
    (figures,) = run("evaluate", treebank, "--format", "jsonl").records
    expected = {"sentences": 2, "tokens": 8, "complete": 50, "relaxed": 50, "uas": 83.3, "las": 66.7, "lemmas": 100}
    assert {name: figures[name] for name in expected} == expected
    assert figures["tokens_per_second"] > 0
    assert "100.0" in next(line for line in run("evaluate", treebank, "--limit", 1).out.splitlines() if "LAS" in line)


def test_a_profile_shows_what_a_change_gained_and_lost(treebank, tmp_path):
    profile, words = tmp_path / "before.tsv", tmp_path / "words.txt"
    run("evaluate", treebank, "--save", profile)
    assert run("evaluate", treebank, "--against", profile, "--format", "jsonl").records[0]["changes"] == []
    words.write_text("men like sheep\n")
    done = run("evaluate", treebank, "--against", profile, "--dictionary", words)
    assert "gained  The men goes .\n        status relaxed -> complete" in done.out
    run("evaluate", treebank, "--save", profile, "--dictionary", words)
    assert "lost    The men goes ." in run("evaluate", treebank, "--against", profile).out


def test_the_grammars_examples(tmp_path):
    (figures,) = run("evaluate", "--examples", "--limit", 12, "--format", "jsonl", "--save", tmp_path / "p").records
    assert (figures["sentences"], figures["good_accepted"], figures["bad_rejected"]) == (12, 100, 100)
    assert "\t*" in (tmp_path / "p").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "text, cause",
    [("", "no sentences"), ("Light travels.\n", "malformed"), (TREEBANK.replace("3\tnsubj", "_\t_"), "line 2: HEAD")],
)
def test_what_is_no_treebank_is_named(treebank, text, cause):
    treebank.write_text(text)
    done = run("evaluate", treebank)
    assert done.status == 2 and cause in done.err


def test_the_treebanks_tree_steers_a_guided_search(treebank):
    """No scorer would rank both trees first."""
    rows = """\
1 We we PRON PRP _ 2 nsubj _ _
2 ate eat VERB VBD _ 0 root _ _
3 soup soup NOUN NN _ 2 obj _ _
4 with with ADP IN _ 5 case _ _
5 noodles noodle NOUN NNS _ {} _ _

""".replace(" ", "\t")
    treebank.write_text(rows.format("3\tnmod") + rows.format("2\tobl"))
    assert run("evaluate", treebank, "--format", "jsonl").records[0]["whole_trees"] == 50
    (figures,) = run("evaluate", treebank, "--guided", "--format", "jsonl").records
    assert (figures["whole_trees"], figures["las"], figures["missing"]) == (100, 100, {})


def test_a_guided_search_lists_the_links_that_no_string_makes(treebank):
    (figures,) = run("evaluate", treebank, "--guided", "--format", "jsonl").records
    link = {"head": "goes", "dependent": "The", "status": "relaxed", "text": "The men goes ."}
    assert figures["missing"] == {"VERB -det-> DET": [link]}
    assert "VERB -det-> DET: 1 sentence\n  goes -> The (relaxed)" in run("evaluate", treebank, "--guided").out
    assert "needs a treebank" in run("evaluate", "--examples", "--guided").err
