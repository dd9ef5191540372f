"""The rules for answers: each one's own examples, the inference problems, and the two engines."""

from pathlib import Path

import pytest

import zellig
from zellig.dictionary.terms import read_facts
from zellig.resources import ENGLISH

EXAMPLES = [
    (str(fact.arguments[0]), str(fact.arguments[1][0]), [*map(str, fact.arguments[1][1:])])
    for path in sorted((ENGLISH / "answers").glob("*.pl"))
    for fact in read_facts(path, ["answers"])
]
PROBLEMS = Path(__file__).parents[1] / "cases" / "inference.tsv"


@pytest.mark.parametrize("text, question, expected", EXAMPLES)
def test_a_rule_s_example(text, question, expected):
    reply = zellig.ask(question, text)
    assert reply.error is None
    assert ([reply.verdict] if reply.verdict else [each.named for each in reply.answers if each.asserted]) == expected


def test_no_inference_problem_gets_a_wrong_yes_or_no():
    rows = [line.split("\t") for line in PROBLEMS.read_text(encoding="utf-8").splitlines()]
    verdicts = [(zellig.ask(question, text).verdict, right, text, question) for _, text, question, right in rows]
    assert [each for each in verdicts if each[0] not in ("unknown", each[1])] == []
    assert sum(given == right != "unknown" for given, right, *_ in verdicts) >= 55


@pytest.mark.parametrize("question", ["Who sold the farm?", "Did Nora sell a mill?"])
def test_clingo_gives_the_same_reply(question):
    text = "Nora came. She sold the old farm, but she did not sell any mill."
    by_prolog = zellig.ask(question, text, engine="prolog")
    assert by_prolog.answers and zellig.ask(question, text, engine="clingo") == by_prolog
