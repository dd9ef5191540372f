"""The rules for findings: each one's own examples, the case files, the rewordings, and a team's own rule."""

import re
from pathlib import Path

import pytest

import zellig
from zellig.checking.checker import Checker
from zellig.checking.rulebook import rulebook_of
from zellig.dictionary.terms import read_facts
from zellig.resources import ENGLISH

CASES = Path(__file__).parents[1] / "cases"
SPECIFICATION = CASES / "documents" / "specification.md"


def examples(functor):
    paths = sorted((ENGLISH / "findings").glob("*.pl"))
    return [fact.arguments for path in paths for fact in read_facts(path, [functor])]


def found(text, **options):
    return zellig.check(text, input_format="lines", **options)


def marked(finding):
    return "{}[{}]{}".format(*finding.excerpt)


def rewordings(text):
    (finding,) = found(text)
    return {reading.text for reading in finding.readings}


@pytest.mark.parametrize("rule, text", examples("finds"))
def test_a_rule_s_good_example(rule, text):
    assert [*map(marked, found(re.sub(r"[][]", "", text), select=rule))] == [text]


@pytest.mark.parametrize("rule, text", examples("never_finds"))
def test_a_rule_s_bad_example(rule, text):
    assert not found(text, select=[rule, "unparsed"])


def test_each_rule_has_both_kinds_of_example():
    rules = set(rulebook_of([ENGLISH]).rules)
    assert {rule for rule, _ in examples("finds")} == {rule for rule, _ in examples("never_finds")} == rules


def is_right(rule, rules):
    return rule in rules if rule else not rules


@pytest.mark.parametrize("verdict, least", [("unclear", 0.85), ("clear", 0.92)])
def test_the_case_file(verdict, least):
    rows = [line.split("\t") for line in (CASES / "findings.tsv").read_text(encoding="utf-8").splitlines()]
    rows = [row for row in rows if row[0] == verdict]
    wrong = [text for _, rule, text, _ in rows if not is_right(rule, {each.rule for each in found(text)})]
    assert len(wrong) <= (1 - least) * len(rows), wrong


@pytest.mark.parametrize(
    "text, expected",
    [
        (
            "The nurse shall identify the patient with the barcode.",
            {
                "With the barcode, the nurse shall identify the patient.",
                "The nurse shall identify the patient who has the barcode.",
            },
        ),
        ("All doors shall not be open.", {"No doors shall be open.", "Not all doors shall be open."}),
        (
            "Damaged pipes and valves shall go to `bin_3`.",
            {"Damaged pipes and damaged valves shall go to `bin_3`.", "Valves and damaged pipes shall go to `bin_3`."},
        ),
        ("The pump must to stop.", {"The pump must stop."}),
    ],
)
def test_rewordings(text, expected):
    assert rewordings(text) == expected


def test_a_rewording_that_keeps_a_doubt_is_not_offered():
    """In 'only documents in the office', the phrase could still go with the verb."""
    assert rewordings("Users may only edit documents in the office.") == {
        "Users may edit documents only in the office."
    }


def test_a_question_stands_alone_where_no_rewording_holds(monkeypatch):
    monkeypatch.setattr(Checker, "_holds", lambda *_: False)
    (finding,) = found("All doors shall not be open.")
    assert finding.message.endswith("?") and not finding.readings


@pytest.mark.parametrize("choice", [0, -1])
def test_pasting_the_rewordings_clears_the_specification(choice):
    text, findings = SPECIFICATION.read_text(encoding="utf-8"), zellig.check(SPECIFICATION)
    assert len(findings) >= 9
    for finding in findings:
        assert text.splitlines()[finding.source.line - 1][finding.source.column - 1 :].startswith(finding.excerpt[1])
        text = text.replace("".join(finding.excerpt), finding.readings[choice].text)
    assert zellig.check(text, input_format="markdown") == []


def test_sensitivity():
    text = "The system shall copy page types and templates."
    assert not found(text) and [each.rule for each in found(text, sensitivity="high")] == ["scope"]


def test_either_of_two_words_may_be_the_verb():
    """The tagger is nearly sure of each, so which of them it doubts depends on the weights."""
    text = "The display changes signal errors.\nThe system logs record errors.\nPower supplies control units."
    messages = [finding.message for finding in found(text, select="word", sensitivity="high")]
    assert messages and all(message.startswith("Is the verb") for message in messages)


def test_the_engines_agree():
    text = "The pump shall only deliver saline at night."
    assert found(text, engine="clingo") == found(text, engine="prolog") != []


def test_a_rule_of_one_s_own(tmp_path):
    (tmp_path / "findings").mkdir()
    (tmp_path / "findings" / "vague.pl").write_text(
        'rule(vague, "A word that no test can check").\n'
        "finding(vague(Word), how_much(Word)) :- property(Word, word(quickly)), \\+ property(Word, capital).\n"
        "wording(how_much, \"How much is '{1}'?\").\n"
    )
    (finding,) = found("The pump shall stop quickly.", grammar=tmp_path)
    assert str(finding) == "1:21: vague How much is 'quickly'?"
