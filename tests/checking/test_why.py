"""Why a sentence is rejected."""

from pathlib import Path

import pytest

from tests.running import run
from zellig.checking.diagnosis import diagnose
from zellig.parsing.analyzer import Analyzer
from zellig.text import sentences_of

LINES = (Path(__file__).parents[1] / "cases" / "paper-judgments.tsv").read_text(encoding="utf-8").splitlines()
NAMED = [row[1:] for line in LINES if len(row := line.split("\t")) == 3]


@pytest.fixture(scope="module")
def analyzers():
    return {engine: Analyzer(engine=engine) for engine in ("prolog", "clingo")}


@pytest.fixture
def why(analyzers):
    return lambda text, engine="prolog": diagnose(next(iter(sentences_of(text, "lines"))), analyzers[engine])


@pytest.mark.parametrize("engine", ["prolog", "clingo"])
@pytest.mark.parametrize(("text", "restriction"), NAMED)
def test_the_papers_restriction_is_named(why, text, restriction, engine):
    diagnosis = why(text, engine)
    assert diagnosis.sentence.status == "relaxed"
    assert [fault.restriction for fault in diagnosis.sentence.violations] == [restriction]
    assert str(diagnosis).startswith(f"{restriction}: ")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("The pump doesn't works.", "after 'doesn't' the verb 'works' must be untensed"),
        ("The bill won't paid.", "after 'won't' the verb 'paid' must be untensed"),
        ("The pump will to stop.", "no `to` belongs between 'will' and 'stop'"),
    ],
)
def test_a_slip_after_an_auxiliary_is_named(why, text, message):
    assert str(why(text)).splitlines()[0] == f"TENS: {message}"


def test_the_words_at_fault_are_named():
    done = run("why", "The men goes. The men go.")
    assert "NMBR: the subject 'men' is plural, but 'goes' is singular\n" in done.out
    assert "ACCEPTED" in done.out.partition("SENTENCE 2")[2]
    assert (done.status, run("why", "The men go.").status) == (1, 0)


def test_each_of_two_faults_is_reported(why):
    faults = why("The reports was sent by the the manager.").sentence.violations
    assert [fault.restriction for fault in faults] == ["NMBR", "LFTE"]
    assert faults[0].tokens == (2, 3)


def test_another_explanation_breaks_as_few_restrictions_but_others(why, monkeypatch):
    monkeypatch.setattr("zellig.checking.diagnosis.NEARLY_AS_LIKELY", 1000)
    diagnoses = [diagnosis for text, _ in NAMED if (diagnosis := why(text)).alternatives]
    assert diagnoses
    for diagnosis in diagnoses:
        names = [fault.restriction for (fault,) in (diagnosis.sentence.violations, *diagnosis.alternatives)]
        assert len(set(names)) == len(names)
        assert f"\nOr else {names[1]}: " in str(diagnosis)


def test_where_no_relaxation_helps_it_says_where_it_stops():
    (record,) = run("why", "--format", "jsonl", "The system shall frobnicate the reports of of.").records
    assert (record["status"], record["unknown"]) == ("fragments", [4])
    assert record["stop"]["token"] in (8, 9)
    assert "a noun" in record["stop"]["expected"]
    covered = [token for piece in record["fragments"] for token in range(piece["first"], piece["last"] + 1)]
    assert covered == [*range(1, 10)]
    assert record["fragments"][0]["kind"] == "a clause"


def test_without_prolog_the_stop_is_the_end_of_the_first_fragment(why, monkeypatch):
    monkeypatch.setattr("zellig.checking.diagnosis.has_prolog", lambda: False)
    diagnosis = why("The system shall print the reports of of.", "clingo")
    assert diagnosis.stop.token == diagnosis.fragments[0].last + 1
    assert "where the first fragment ends" in str(diagnosis)
