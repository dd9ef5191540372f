"""The good and bad examples that stand beside each string and restriction, and the papers' own judgments."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from zellig.cli import main
from zellig.evaluation.profile import read_profile
from zellig.grammar import Grammar
from zellig.parsing.analyzer import Analyzer
from zellig.parsing.search import EVERYTHING
from zellig.text import sentences_of

MANIFEST = Grammar().manifest
PROFILE = Path(__file__).parents[1] / "cases" / "profile.tsv"
JUDGMENTS, REPORTED = (
    [line.split("\t")[:2] for line in PROFILE.with_name(name).read_text(encoding="utf-8").splitlines()]
    for name in ("paper-judgments.tsv", "reported-judgments.tsv")
)
GARDEN_PATH = "Steel sculptors like to weld is low in carbon content."


@pytest.fixture(scope="module")
def analyzer():
    return Analyzer(engine="prolog")


def whole_forest(analyzer, text, mode="strict"):
    """Nothing is pruned, so these tests judge the grammar and not the ranking."""
    (sentence,) = sentences_of(text, "lines")
    lattice = analyzer.lattices.build([token.normal for token in sentence.tokens])
    forest = analyzer.engine.forest(replace(EVERYTHING, mode=mode).problem(lattice, analyzer.relations))
    assert forest is not None
    return forest


def names_in(forest):
    shapes = [MANIFEST.shape(edge.step) for edge in forest.edges if edge.step]
    return {name for shape in shapes if shape for name in (shape.name, shape.category)}


@pytest.mark.parametrize(("name", "text"), MANIFEST.good)
def test_a_good_example_has_an_analysis_with_its_string(analyzer, name, text):
    forest = whole_forest(analyzer, text)
    assert forest.count > 0
    assert name in MANIFEST.restrictions or name in names_in(forest)


@pytest.mark.parametrize(("name", "text"), MANIFEST.bad)
def test_a_bad_example_has_no_analysis(analyzer, name, text):
    assert whole_forest(analyzer, text).count == 0
    if name in MANIFEST.restrictions:
        relaxed = whole_forest(analyzer, text, "relaxed")
        assert name in {violation[1] for edge in relaxed.edges for violation in edge.violations}


def test_every_good_example_prints_in_full(analyzer):
    for text in dict.fromkeys(text for _, text in MANIFEST.good):
        (sentence,) = sentences_of(text, "lines")
        best = analyzer.analyze(sentence, exhaustive=True).best
        printed = {token for line in best.strings for token in line.tokens}
        assert printed >= {word.token for word in best.tree.words()}, text
        assert all(token.form in best.brackets for token in sentence.tokens if token.form.isalpha()), text


def test_every_restriction_has_both_kinds_of_example():
    for examples in (MANIFEST.good, MANIFEST.bad):
        assert set(MANIFEST.restrictions) <= {name for name, _ in examples}


def test_every_string_has_a_good_example():
    """What an operation derives, such as passive(n), is covered by an example of that operation."""
    exemplified = {name.partition("(")[0] for name, _ in MANIFEST.good}
    assert {name.partition("(")[0] for name in MANIFEST.string_names} - exemplified <= {
        "fragment",
        "fragments",
        "lone_word",
    }


@pytest.mark.parametrize(("label", "text"), JUDGMENTS)
def test_the_default_search_agrees_with_the_papers(analyzer, label, text, request):
    if text == GARDEN_PATH:
        request.applymarker(pytest.mark.xfail(reason="the scorer prunes `like` as a verb", strict=True))
    (sentence,) = sentences_of(text, "lines")
    assert (analyzer.analyze(sentence).status == "complete") == (label == "good")


@pytest.mark.parametrize("text", [text for label, text in REPORTED if label == "good"])
def test_a_reported_false_alarm_has_an_analysis(analyzer, text):
    assert whole_forest(analyzer, text).count > 0


@pytest.mark.parametrize("text", [text for label, text in REPORTED if label == "bad"])
def test_a_reported_error_is_found(analyzer, text):
    (sentence,) = sentences_of(text, "lines")
    assert analyzer.analyze(sentence).status == "relaxed"


def test_the_stored_profile_is_current(capsys):
    """If the changes are meant, store them: python -m tools.generate"""
    assert main(["evaluate", "--examples", "--against", str(PROFILE), "--format", "jsonl"]) == 0
    figures = json.loads(capsys.readouterr().out)
    assert figures["changes"] == []
    assert figures["sentences"] == len(read_profile(PROFILE))
