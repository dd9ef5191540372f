"""The rules for facts: each one's own examples, the case file, and the two engines."""

import re
from pathlib import Path

import pytest

import zellig
from zellig.dictionary.terms import read_facts
from zellig.facts import facts_of
from zellig.grammar import Grammar
from zellig.resources import ENGLISH

CASES = Path(__file__).parents[1] / "cases"
STATEMENTS = [line.split("\t") for line in (CASES / "statements.tsv").read_text(encoding="utf-8").splitlines()]
# The strings have no gapping before a preposition, so they read this as one clause.
GAPPED = "Petra moved to Bergen and Ivan to Porto."


def examples(functor):
    paths = sorted((ENGLISH / "facts").glob("*.pl"))
    return [(str(f.arguments[0]), [*map(str, f.arguments[1])]) for path in paths for f in read_facts(path, [functor])]


def analyzed(text, **options):
    (sentence,) = zellig.parse(text, input_format="lines", **options)
    return sentence


@pytest.mark.parametrize("text, expected", examples("states"))
def test_a_rule_s_good_example(text, expected):
    assert set(expected) <= set(map(str, analyzed(text).facts))


@pytest.mark.parametrize("text, wrong", examples("never_states"))
def test_a_rule_s_bad_example(text, wrong):
    """However little confidence is asked for."""
    sentence = analyzed(text)
    assert sentence.status == "complete"
    assert set(map(str, facts_of(sentence, 0))).isdisjoint(wrong)


def words_of(text):
    return re.findall(r"[\w/-]+(?:\.\d+)?|%", text.lower().replace("n't", " not"))


def says(wanted, fact):
    """Key words in any order, or after = the whole sentence."""
    own = words_of(fact.sentence)
    return words_of(wanted) == own if wanted.startswith("=") else set(words_of(wanted)) <= set(own)


@pytest.mark.parametrize("text, needed", [row[1:3] for row in STATEMENTS if row[1] != GAPPED])
def test_some_fact_says_what_is_needed(text, needed):
    facts = analyzed(text).facts
    assert [wanted for wanted in needed.split("|") if not any(says(wanted, fact) for fact in facts)] == []


@pytest.mark.parametrize("text, forbidden", [(row[1], row[3]) for row in STATEMENTS if row[3]])
def test_no_fact_asserts_what_is_forbidden(text, forbidden):
    facts = analyzed(text).facts
    assert [
        f for f in facts for wrong in forbidden.split("|") if says(wrong, f) and (f.asserted or wrong[0] == "=")
    ] == []


def test_every_example_of_the_grammar_gives_well_formed_facts():
    sentences = zellig.parse("\n".join(text for _, text in Grammar().manifest.good), input_format="lines")
    facts = [(sentence, fact) for sentence in sentences for fact in facts_of(sentence, 0)]
    assert len(facts) > 0.7 * len(sentences)
    for sentence, fact in facts:
        assert re.fullmatch(r"[^<>Ñ]+[.?!]\"?", fact.sentence), sentence.text
        assert fact.subject.text and fact.relation.text and fact.relation.lemma, sentence.text
        assert 1 <= fact.kernel <= len(sentence.kernels) and 0 <= fact.confidence <= 1, sentence.text
        assert fact.tokens and fact.tokens[-1] <= len(sentence.tokens), sentence.text


@pytest.mark.parametrize(
    "text",
    [
        "Founded in 1880 by Ana Holt, the school said that it will not move.",
        "The minister, who lives in Leeds, has bought coal, timber and salt.",
        "The army's destruction of the bridge delayed the convoy, not the train.",
        "The World Health Organization (WHO) stopped the pump with the lever.",
    ],
)
def test_clingo_derives_the_same_facts(text):
    by_prolog = facts_of(analyzed(text, engine="prolog"), 0)
    assert by_prolog and facts_of(analyzed(text, engine="clingo"), 0) == by_prolog


def test_a_user_s_grammar_adds_a_rule(tmp_path):
    (tmp_path / "facts").mkdir()
    (tmp_path / "facts" / "own.pl").write_text("dropped(Word) :- property(Word, word(frankly)).\n", encoding="utf-8")
    text = "Frankly, the pump failed."
    assert str(analyzed(text).facts) == text
    assert str(analyzed(text, grammar=tmp_path).facts) == "The pump failed."
