"""Antecedents: the rules' own examples, how facts name them, and where nothing carries over."""

import csv
import io
import json

import pytest

import zellig
from tests.running import run
from zellig.dictionary.terms import read_facts
from zellig.facts import discourse, read
from zellig.resources import ENGLISH

EXAMPLES = [
    (str(fact.arguments[0]), [*map(str, fact.arguments[1])])
    for path in sorted((ENGLISH / "pronouns").glob("*.pl"))
    for fact in read_facts(path, ["resolves"])
]
STORY = "Nora Holt met Omar. She has a sister."


def pronouns(text, **options):
    return [pronoun for _, facts in read(zellig.parse(text, **options)) for pronoun in facts.pronouns]


def antecedents(text, **options):
    return [each.antecedent.text if each.antecedent else "-" for each in pronouns(text, **options)]


@pytest.mark.parametrize("text, expected", EXAMPLES)
def test_a_rule_s_example(text, expected):
    assert antecedents(text) == expected


def test_an_unclear_pronoun_lists_its_candidates_and_an_empty_one_has_none():
    unclear, empty = pronouns("Nora and Alice came. She sang. It rained.")
    assert unclear.antecedent is None and {each.text for each in unclear.candidates} == {"Nora", "Alice"}
    assert (empty.antecedent, empty.candidates) == (None, ())


@pytest.mark.parametrize(
    "text, expected",
    [
        (STORY, "Nora Holt has a sister."),
        ("Omar bought three pumps. They're old.", "The three pumps are old."),
        ("A nurse came. Her car failed.", "The nurse's car failed."),
        ("The pumps stopped. Their valves leaked.", "The pumps' valves leaked."),
        ("Nora left. She sold her car.", "Nora sold her car."),
        ("Nora left. She blamed herself.", "Nora blamed herself."),
        ("Omar thanked his nurse. She smiled.", "Omar's nurse smiled."),
        ("Nora, who lives in Leeds, retired. She keeps bees.", "Nora keeps bees."),
        ("Every pump has its own valve.", "Every pump has its own valve."),
    ],
)
def test_a_fact_names_the_antecedent_once(text, expected):
    assert expected in map(str, zellig.parse(text).facts)


def test_the_record_keeps_the_pronoun_in_its_phrases():
    record = json.loads(run("facts", STORY, "--format", "jsonl").out.splitlines()[1])
    nora = {"sentence": 1, "head": 1, "text": "Nora Holt"}
    assert record["pronouns"] == [{"token": 1, "antecedent": nora, "candidates": [nora]}]
    (fact,) = record["facts"]
    assert fact["subject"] == {"text": "She", "refers_to": "Nora Holt", "tokens": [1]}
    assert fact["triples"] == [["She", "has", "a sister"]]


def test_the_other_formats_name_it_unless_it_is_kept():
    assert "Nora Holt\thas\ta sister\n" in run("facts", STORY, "--format", "triples").out
    assert "thing:nora_holt> <urn:zellig:1:relation:has>" in run("facts", STORY, "--format", "turtle").out
    assert [*csv.DictReader(io.StringIO(run("facts", STORY, "--format", "csv").out))][-1]["subject"] == "Nora Holt"
    assert "- She has a sister.\n" in run("facts", STORY, "--keep-pronouns").out


@pytest.mark.parametrize(
    "name, content, expected",
    [
        ("a.txt", "Nora left.\n\nShe sang.\n", "Nora"),
        ("a.csv", "id,text\n1,Nora left the room.\n2,She sang a song.\n", "-"),
        ("a.csv", "id,text\n1,Nora left the room. She sang a song.\n", "Nora"),
        ("a.md", "| Id | Text |\n|---|---|\n| 1 | Nora left the room. |\n| 2 | She sang a song. |\n", "-"),
    ],
)
def test_nothing_carries_between_rows(tmp_path, name, content, expected):
    (tmp_path / name).write_text(content, encoding="utf-8")
    assert antecedents(tmp_path / name) == [expected]


def test_nothing_carries_between_files_or_lines(tmp_path):
    (tmp_path / "a.txt").write_text("Nora left.", encoding="utf-8")
    (tmp_path / "b.txt").write_text("She sang. Omar came. He sang.", encoding="utf-8")
    assert [each.antecedent and each.antecedent.sentence for each in pronouns(tmp_path)] == [None, 2]
    assert antecedents("Nora left.\nShe sang.", input_format="lines") == ["-"]


def test_clingo_finds_the_same():
    text = "Nora met Omar. He thanked her."
    assert pronouns(text, engine="clingo") == pronouns(text) != []


def test_workers_and_a_resumed_run_give_the_same_output(tmp_path, monkeypatch):
    source, whole, resumed = tmp_path / "a.txt", tmp_path / "whole.jsonl", tmp_path / "resumed.jsonl"
    source.write_text("Nora left. She sang. She sat. Omar came. He thanked her. " * 3, encoding="utf-8")
    command = ("facts", "-i", str(source), "--format", "jsonl")
    assert run(*command, "--jobs", "2").out == run(*command).out
    for name, value in (("PERIOD", 4), ("KEPT", 2), ("RECALLED", 6)):
        monkeypatch.setattr(discourse, name, value)
    run(*command, "-o", str(whole))
    lines = whole.read_bytes().splitlines(keepends=True)
    for done in (1, 7, 11, 14):
        resumed.write_bytes(b"".join(lines[:done]))
        assert run(*command, "-o", str(resumed), "--resume").status == 0
        assert resumed.read_bytes() == whole.read_bytes()
