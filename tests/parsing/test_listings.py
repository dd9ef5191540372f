"""Counts, order and folding."""

import math

import pytest

import zellig

SMALL = [
    "People wearing hats can be unusual.",
    "He opened the box with the blue cover.",
    "He saw the house of my friend in Philadelphia.",
    "The old men and women left.",
    "She said that he left on Monday.",
    "Which samples did the lab lose?",
    "Time flies like an arrow.",
]


def whole(text, **options):
    (sentence,) = zellig.parse(text, exhaustive=True, **options)
    assert sentence.status == "complete" and sentence.exhaustive
    return sentence


def as_printed(analysis):
    return tuple(analysis.strings), tuple(analysis.words), tuple(analysis.dependencies)


@pytest.mark.parametrize("text", SMALL)
def test_the_count_is_the_number_of_distinct_analyses_listed(text):
    sentence = whole(text)
    analyses = list(sentence.analyses)
    assert len({as_printed(analysis) for analysis in analyses}) == len(analyses) == sentence.count
    assert [analysis.cost for analysis in analyses] == sorted(analysis.cost for analysis in analyses)


@pytest.mark.parametrize("text", SMALL)
def test_a_folded_listing_accounts_for_every_analysis(text):
    sentence = whole(text)
    listing = list(sentence.listing(1000))
    assert sum(1 + analysis.folded for analysis in listing) == sentence.count
    assert as_printed(listing[0]) == as_printed(sentence.best)
    shorter = sentence.listing(2)
    assert [(each.cost, each.folded) for each in shorter] == [(each.cost, each.folded) for each in listing[:2]]


def test_the_places_of_a_prepositional_phrase_fold_together():
    sentence = whole("He opened the box with a knife.")
    places = {line.place for analysis in sentence.analyses for line in analysis.strings if line.text.startswith("with")}
    assert places >= {"ran", "rav", "sa"}
    assert list(sentence.listing(10))[0].folded == 2


def test_different_strings_do_not_fold():
    first, second = whole("People wearing hats can be unusual.").listing(2)
    assert first.brackets != second.brackets
    assert first.folded == second.folded == 0


@pytest.mark.parametrize("phrases", range(1, 7))
def test_phrases_on_a_noun_nest_in_a_catalan_number_of_ways(phrases):
    sentence = whole(f"The owner{' of the city' * phrases} resigned.")
    assert list(sentence.listing(2))[0].folded + 1 == math.comb(2 * phrases, phrases) // (phrases + 1)


def test_a_vast_forest_is_counted_and_listed_without_enumerating():
    sentence = whole(f"He photographed the girl{' with a woman' * 12}.")
    assert sentence.count > 1_000_000
    assert len(sentence.analyses[:5]) == 5
    assert list(sentence.listing(2))[0].folded > 100_000
