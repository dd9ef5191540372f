"""Printed pages as plain text."""

import pytest

from tests.documents.reading import texts
from zellig.text import sentences_of

FIRST = "The committee that reviewed the design of the station said that the operator should not"
SECOND = "open the valve during the test."
WHOLE = f"{FIRST} {SECOND}"


@pytest.mark.parametrize(
    ("head", "foot"),
    [
        ("", ""),
        ("Journal of Pumps\n\n", "\n{}\n"),
        ("Journal of Pumps\n", "- {} -\n"),
        ("Pumps    Issue 3\nWard edition\n\n", "\nCopyright 2020 Acme. All rights reserved.\nPage {} of 2\n"),
        ("", "\n\nSmith            Standards Track            [Page {}]\n"),
    ],
)
def test_a_sentence_goes_on_across_a_page_break(head, foot):
    text = "".join(f"{head}{body}\n{foot.format(page)}\f" for page, body in enumerate([FIRST, SECOND], 1))
    (sentence,) = sentences_of(text)
    assert (texts([sentence]), sentence.source.page) == ([WHOLE], 1)


@pytest.mark.parametrize(
    ("between", "after"),
    [("\n1 It was new.\n\f", "It was new."), ("\n\fFigure 2: The valve.\n\n", "Figure 2: The valve.")],
)
def test_what_interrupts_a_sentence_comes_after_it(between, after):
    found = texts(sentences_of(f"They built a pump.1\n\n{FIRST}\n{between}{SECOND}\n"))
    assert found == ["They built a pump.1", WHOLE, after]


def test_a_word_is_mended_across_a_page_break():
    (sentence,) = sentences_of(f"{FIRST} allow the reduc-\n\n1\n\ftion of it.\n\n2\n\f")
    assert sentence.unmarked_tokens[-4].form == "reduction"


def test_a_body_that_repeats_itself_is_kept():
    text = "".join(f"Pumps\n\nThe pump failed {page} times.\n\n{page}\n\f" for page in range(1, 13))
    assert [(each.text, each.source.page) for each in sentences_of(text)] == [
        (f"The pump failed {page} times.", page) for page in range(1, 13)
    ]


def test_a_heading_at_the_end_of_a_page_stands_alone():
    assert texts(sentences_of("It ran.\n\nResults\n\fThe pump failed.")) == ["It ran.", "Results", "The pump failed."]
