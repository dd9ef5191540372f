"""`zellig ask`: its records and formats, WordNet, and wrong calls."""

import csv
import io

import pytest

import zellig
from tests.running import run
from zellig.answers.asking import Asker

TEXT = "The army's destruction of the bridge delayed us.\nNora came. She says that the navy destroyed the bridge.\n"
WHO = "Who destroyed the bridge?"


@pytest.fixture
def report(tmp_path):
    (tmp_path / "a.txt").write_text(TEXT, encoding="utf-8")
    return tmp_path / "a.txt"


def test_the_record_has_each_answer_s_fact_and_place_and_a_framed_one_comes_last(report):
    (record,) = run("ask", WHO, "-i", report, "--format", "jsonl").records
    army, navy = record.pop("answers")
    assert record == {"version": 1, "question": WHO, "verdict": None}
    assert (army["text"], army["fact"], army["asserted"]) == ("The army", "The army destroyed the bridge.", True)
    assert (army["sentence"], army["source"]["file"], army["source"]["line"]) == (TEXT.split("\n")[0], str(report), 1)
    assert (navy["text"], navy["asserted"], navy["frames"]) == ("the navy", False, ["reported"])


def test_a_pronoun_stays_in_an_answer_s_text():
    (answer,) = zellig.ask("Who sang?", "Nora came. She sang.").answers
    assert (answer.text, answer.refers_to, answer.fact) == ("She", "Nora", "Nora sang.")


def test_the_text_format(report):
    assert run("ask", WHO, "-i", report, "--limit", "1").out == f"- The army\n  {report}:1:1: {TEXT.splitlines()[0]}\n"
    assert run("ask", "Did Nora come?", "Nora came.").out == "YES\n- Nora came.\n"
    assert run("ask", "Who sang?", "Nora came.").out == "NO ANSWER\n"


def test_a_question_that_cannot_be_read_costs_no_other(report, tmp_path):
    (tmp_path / "questions").write_text(f"The cat sat.\n\n=of of?\n{WHO}\nDid Omar come?\n", encoding="utf-8")
    done = run("ask", "--questions", tmp_path / "questions", "-i", report, "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(done.out)))
    assert done.status == 1
    assert [bool(row["error"]) for row in rows] == [True, True, False, False, False]
    assert [rows[1]["question"], rows[2]["answer"], rows[4]["verdict"]] == ["'=of of?", "The army", "unknown"]


def test_a_guess_is_not_asserted():
    (answer,) = zellig.ask("Who vetoes bills?", "The aim of the governor is to veto bills.").answers
    assert (answer.text, answer.asserted) == ("the governor", False) and "guessed" in answer.frames


def test_wordnet_is_followed_only_on_request_and_the_answer_says_so():
    question, text = "Who purchased a vehicle?", "Omar bought a car. Nora purchased a vehicle."
    assert [answer.text for answer in zellig.ask(question, text).answers] == ["Nora"]
    nora, omar = zellig.ask(question, text, wordnet=True).answers
    assert (nora.via, omar.via) == ((), ("buy is a synonym of purchase", "vehicle is a hypernym of car"))


@pytest.mark.parametrize(
    "text, question, verdict",
    [
        ("A dog barked.", "Did an animal bark?", "yes"),
        ("An animal barked.", "Did a dog bark?", "unknown"),
        ("No animal barked.", "Did a dog bark?", "no"),
        ("No dog barked.", "Did an animal bark?", "unknown"),
    ],
)
def test_a_hypernym_is_followed_in_the_direction_that_is_valid(text, question, verdict):
    assert zellig.ask(question, text, wordnet=True).verdict == verdict


def test_a_chain_of_inference_gives_each_sentence_as_evidence():
    reply = zellig.ask("Did Omar sing?", "Omar is a nurse. It rained. Every nurse sang.")
    assert {answer.sentence for answer in reply.answers} == {"Omar is a nurse.", "Every nurse sang."}


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ((), "give a QUESTION"),
        ((WHO, "Nora came.", "--index", "a.db"), "either --index or a text"),
        ((WHO, "--index", "no-such.db"), "no such index"),
        ((WHO, "--index", __file__), "is not an index"),
        (("--questions", "no-such.txt", "Nora came."), "no such file"),
    ],
)
def test_a_wrong_call(arguments, cause):
    done = run("ask", *arguments)
    assert done.status == 2 and cause in done.err


def test_the_output_is_never_what_is_read(report):
    assert run("ask", WHO, "-i", report, "-o", report).status == 2
    assert report.read_text(encoding="utf-8") == TEXT


def test_an_interrupted_run_is_resumed(report, tmp_path, monkeypatch):
    questions, output, ask = tmp_path / "questions", tmp_path / "out.csv", Asker.ask
    questions.write_text(f"{WHO}\nWho came?\n", encoding="utf-8")
    call = ("ask", "--questions", questions, "-i", report, "--format", "csv")

    def interrupted(self, text, limit):
        if text != WHO:
            raise KeyboardInterrupt
        return ask(self, text, limit)

    with monkeypatch.context() as patch:
        patch.setattr(Asker, "ask", interrupted)
        assert run(*call, "-o", output).status == 130
    assert run(*call, "-o", output, "--resume").status == 0
    assert output.read_bytes().decode() == run(*call).out
