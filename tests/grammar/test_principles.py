"""A restriction is a pure test on the elements of one string, and each of its clauses says and shows what it means."""

import json
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from zellig.parsing.analyzer import Analyzer
from zellig.parsing.search import EVERYTHING
from zellig.resources import ENGLISH, ROOT
from zellig.text import sentences_of

_LISTING = ["swipl", "-p", f"library={ROOT / 'prolog'}", "-g", "print_clauses", "-t", "halt"]
CLAUSES = json.loads(
    subprocess.check_output([*_LISTING, Path(__file__).with_name("rejecting_clauses.pl"), "--", ENGLISH])
)
each_clause = pytest.mark.parametrize("clause", CLAUSES, ids=lambda c: f"{Path(c['file']).name}:{c['line']}")
# Conditions on any reading of a nearby word, the marks that such a word leaves, and lists of words.
IMPURE = {"earlier", "later", "within", "begins_with", "open_noun", "after_be", "after_modal", "after_number", "words"}


@pytest.fixture(scope="module")
def analyzer():
    return Analyzer(engine="prolog")


def sentence_of(text):
    (sentence,) = sentences_of(text, "lines")
    return sentence


def test_no_restriction_reads_a_nearby_word_or_lists_words():
    assert len(CLAUSES) > 100
    assert [(c["file"], c["line"]) for c in CLAUSES if IMPURE.intersection(c["tests"])] == []


@each_clause
def test_a_clause_has_its_meaning_a_bad_example_and_a_near_miss(clause):
    lines = Path(clause["file"]).read_text(encoding="utf-8").splitlines()
    assert lines[clause["line"] - 2].startswith("% ")
    assert {kind for kind, _ in clause["examples"]} == {"good", "bad"}


@each_clause
def test_a_clause_alone_stands_against_an_analysis_of_its_example(analyzer, clause):
    def is_own(violation):
        texts = [piece[1] for piece in violation[2] if isinstance(piece, list) and piece[0] == ""]
        return violation[1] == clause["name"] and texts in clause["messages"]

    for text in (text for kind, text in clause["examples"] if kind == "bad"):
        lattice = analyzer.lattices.build([token.normal for token in sentence_of(text).tokens])
        forest = analyzer.engine.forest(replace(EVERYTHING, mode="relaxed").problem(lattice, analyzer.relations))
        assert not forest.where(lambda edge: not edge.violations).count, text
        assert forest.where(lambda edge: all(map(is_own, edge.violations))).count, text


# Words of several classes: the search prunes some of their readings, and no verdict may turn on which.
SUBJECTS = ["The wealthy", "The poor", "The light", "Women drivers", "That", "Will", "No one", "Her will", "Figure 3"]
VERBS = ["pay", "pays", "is", "were", "does not", "may", "can", "has", "left", "like", "need", "is not", "saw"]
ENDS = ["more", "that", "her", "French", "open", "myself", "to work", "than us", "light", "so", "not", "building", ""]


@settings(max_examples=80, deadline=None, derandomize=True)
@given(st.tuples(*map(st.sampled_from, (SUBJECTS, VERBS, ENDS, ENDS))), st.sampled_from(".?"))
def test_what_the_default_search_accepts_the_exhaustive_one_accepts(analyzer, words, end):
    sentence = sentence_of(" ".join(filter(None, words)) + end)
    default = analyzer.analyze(sentence)
    if default.status == "complete":
        whole = analyzer.analyze(sentence, exhaustive=True)
        assert (whole.status, whole.exhaustive) == ("complete", True) and whole.count >= default.count


@pytest.mark.parametrize(
    ("text", "count"), [("The pump failed yesterday.", 2), ("The old pump in the cellar failed.", 1)]
)
def test_a_plain_sentence_has_no_twins(analyzer, text, count):
    assert analyzer.analyze(sentence_of(text), exhaustive=True).count == count
