"""What makes a grammar be compiled again."""

import pytest

from zellig.grammar import Grammar


@pytest.fixture
def fingerprint(tmp_path):
    def of(text):
        (tmp_path / "mine.pl").write_text(text)
        return Grammar([tmp_path]).fingerprint

    return of


@pytest.mark.parametrize(
    "text",
    [
        "% Sager's.\na(b, 'c'). % \"So\nd.\n",
        "/** It's\n here. */\na(b, /* or */ 'c').\n\nd.",
        "a(b,\r\n  'c').\r\nd.\r\n",
    ],
)
def test_comments_and_layout_do_not_count(fingerprint, text):
    assert fingerprint(text) == fingerprint("a(b, 'c').\nd.\n")


@pytest.mark.parametrize(
    "clause",
    [
        "a({}).",
        'good(a, "5% {}").',
        "a('/* {} */').",
        r"a('\'%', {}).",
        "a('it''s 5%', {}).",
        r"a('\x41\', '%', {}).",
        "a(0'%, {}).",
        'a(0\'", "%", {}).',
        "a(16'FF, '%', {}).",
        "a('10', '%', {}).",
        "a(`%`, {}).",
        "a(=/*, {}, */).",
    ],
)
def test_what_only_looks_like_a_comment_counts(fingerprint, clause):
    assert fingerprint(clause.format("one")) != fingerprint(clause.format("two"))


@pytest.mark.parametrize(("one", "other"), [('a("b c").', 'a("b  c").'), ("a(-(1)).", "a(- (1)).")])
def test_a_space_that_means_something_counts(fingerprint, one, other):
    assert fingerprint(one) != fingerprint(other)
