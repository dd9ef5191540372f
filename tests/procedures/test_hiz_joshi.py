"""Hiż and Joshi's procedure against the illustration of their Section 4, and on other sentences."""

from types import SimpleNamespace

import pytest

from zellig.dictionary import Dictionary
from zellig.engines import swipl
from zellig.procedures import hiz_joshi
from zellig.procedures.lookup import tokens_term
from zellig.text import sentences_of

DICTIONARY = Dictionary()
EXAMPLE_5 = "John is a good story teller."


def run(text):
    return hiz_joshi.trace(next(sentences_of(text, "lines")), SimpleNamespace(dictionary=DICTIONARY))


def decompositions(text):
    return [" | ".join(kernel["text"] for kernel in kernels) for kernels in run(text).extra["decompositions"]]


def test_example_5_has_the_three_decompositions_in_order():
    assert decompositions(EXAMPLE_5) == [
        "story - be good | x - tell story<1> | John present be x<2>(a)",
        "x - tell story | x<1> - be good | John present be x<1,2>(a)",
        "x - tell story; well | John present be x<1>(a)",
    ]


def test_example_5_postulates_the_papers_strings_at_its_levels():
    postulated = [(step["string"], step["level"]) for step in run(EXAMPLE_5).steps if step["action"] == "postulate"]
    assert postulated[:14] == [
        *[(30, 1), (20, 2), (1, 3), (2, 4), (10, 3)],
        *[(5, 3), (10, 3)],
        *[(5, 4), (10, 3)],
        *[(5, 5), (10, 3)],
        *[(3, 4), (5, 5), (10, 3)],
    ]
    assert postulated[-1] == (5, 2)


def test_example_5_shows_its_failed_branches():
    """The branches of Section 4 in the order run, by the paper's mark and by ours.

    none         none        `a good story` as the object   fails: `teller` is left over
    ****         *7          5 on `a good story`            fails: `be` requires an article
    ***          *6          5 on `good story`              decomposition 1
    **, in 2     *5          5 on `story`                   decomposition 2
    bypassed 3   *2          3 on `good`                    decomposition 3
    none         *3, *8, *4  `good` as a noun               all fail; the paper's six-word dictionary lacks it
    *            *1          5 on `John`                    fails at once
    """
    trace = run(EXAMPLE_5)
    endings = [step for step in trace.steps if step["action"] in ("fail", "output")]
    assert [step["action"] for step in endings[:5]] == ["fail", "fail", "output", "output", "output"]
    assert ". ≠ erV[teller]" in trace.text
    assert "requires an article" in endings[1]["text"]
    assert (endings[-1]["action"], endings[-1]["string"]) == ("fail", 5)
    actions = [step["action"] for step in trace.steps]
    assert actions.count("open") == actions.count("reopen") == len(endings) - 1


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("John sleeps.", ["John present sleep"]),
        ("Mary will come.", ["Mary will come"]),
        ("He is in the garden.", ["he present be in garden(the)"]),
        ("They are happy.", ["they present be happy"]),
        ("She put the book on the table.", ["she past put book(the) on table(the)"]),
        ("She put it here.", ["she past put it here"]),
        ("The old woman gave him an apple.", ["woman - be old | woman<1>(the) past give him apple(an)"]),
        ("The teacher lives here.", ["x - teach - | x<1>(the) present live here"]),
        ("We met a teacher of Latin.", ["x - teach Latin | we past meet x<1>(a)"]),
        ("They made an attack on the enemy.", ["- attack enemy(the) | they past make Ñ<1>(an)"]),
        (
            "The destruction of the city was a quick decision.",
            ["- destroy city(the) | - decide -; quickly | Ñ<1>(the) past be Ñ<2>(a)"],
        ),
        ("Zorbs frobnicate glinks.", ["Zorbs present frobnicate glinks"]),
        ("The dogs barks.", []),
        ("John is teacher.", []),
        ("John relies at Mary.", []),
        ("...", []),
    ],
)
def test_other_sentences(text, expected):
    assert decompositions(text) == expected


def test_only_an_adjective_with_an_adverb_can_modify_the_action():
    assert decompositions("Mary is a careful truck driver.")[2].startswith("x - drive truck; carefully")
    assert run("Mary is an old truck driver.").count == 2


def test_a_word_without_a_class_mark_is_named():
    assert 'has a place for "and"' in run("John and Mary sleep.").text


def test_exploding_paths_stop_at_the_limit_and_keep_what_was_found():
    trace = run("John met " + "a good teacher of " * 12 + "Latin.")
    assert "limit of 3,000 moves" in trace.error
    assert trace.count > 0


def test_a_sentence_past_the_limit_on_words_is_refused():
    assert "stops at 100" in run("good " * 101).error


def test_prolog_gives_a_decomposition_a_solution():
    swipl.call("use_module(library(zellig/hiz_joshi))")
    tokens = tokens_term(next(sentences_of(EXAMPLE_5, "lines")), DICTIONARY)
    goal = f"findall(N, (hiz_joshi_decomposition({tokens}, Kernels), length(Kernels, N)), Lengths)"
    assert swipl.call(goal)["Lengths"] == [3, 3, 2]
