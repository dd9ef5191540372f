"""Sentence ends that punctuation leaves in doubt."""

from pathlib import Path

import pytest

from zellig.text import sentences_of

MARKED = (Path(__file__).parents[1] / "cases" / "sentence-ends.txt").read_text("utf-8").splitlines() + [
    "We met at 5 p.m. || Rain fell all night.",
    "He sold it to Brill Ltd. || Profits doubled in a year.",
    "The line passes through point Q. || Mark the angle.",
    'She asked, "Why?" || Omar said that he did not know.',
    '"Why?" Omar asked.',
    "He joined the U.S. Army in May.",
    "He said the U.S. Marines won the battle.",
    "The man who works for the U.S. Navy resigned.",
    "They met at 5 p.m. Monday and left.",
    "It was written by the author J. Smith based on notes.",
    "The Natl. Guard arrived.",
    "Call the Mktg. Dept. before noon.",
    "See Req. 12 for details.",
    "We met Zork. || 12 people came.",
    "We met Zorblat. || Prices fell.",
    "It is hot. || & it is dry.",
]


@pytest.mark.parametrize("marked", MARKED)
def test_doubtful_ends(marked):
    assert [sentence.text for sentence in sentences_of(marked.replace(" || ", " "))] == marked.split(" || ")
