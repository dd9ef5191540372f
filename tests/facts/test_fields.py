"""A fact's phrases, triples, frames and confidence."""

import pickle

import pandas
import pytest

import zellig
from zellig.facts import facts_of

SCHOOL = "Founded in 1880 by Ana Holt, the school said that it will not move."


def fact(text, beginning=""):
    (found,) = [each for each in zellig.parse(text).facts if each.sentence.startswith(beginning)]
    return found


def test_a_fact_s_record():
    record = fact(SCHOOL, "The school was").record()
    assert record.pop("confidence") > 0.5
    assert record == {
        "sentence": "The school was founded by Ana Holt in 1880.",
        "subject": {"text": "the school", "tokens": [8, 9]},
        "relation": {"text": "was founded by", "lemma": "found", "tokens": [1, 4]},
        "object": {"text": "Ana Holt", "tokens": [5, 6]},
        "qualifiers": [{"kind": "time", "text": "in 1880", "tokens": [2, 3]}],
        "triples": [["the school", "was founded by", "Ana Holt"], ["the school", "was founded in", "1880"]],
        "negated": False,
        "modal": None,
        "asserted": True,
        "frames": [],
        "kernel": 1,
    }


def test_a_reported_fact_has_its_frame():
    reported = fact(SCHOOL, "According")
    assert reported.sentence == "According to the school, it will not move."
    assert (reported.negated, reported.modal, reported.asserted, reported.object) == (True, "will", False, None)
    assert reported.record()["frames"] == [{"kind": "reported", "text": "the school said", "tokens": [8, 9, 10]}]


@pytest.mark.parametrize(
    "text, kind, words",
    [
        ("If the pump fails, the valve closes.", "condition", "If the pump fails"),
        ("The crew hopes that the pump works.", "wished", "The crew hopes"),
        ("The crew asked whether the pump failed.", "asked", "The crew asked"),
        ("Close the valve.", "ordered", ""),
        ("According to the minister, the bank failed.", "reported", "According to the minister"),
        ("He allegedly stole the car.", "reported", ""),
    ],
)
def test_the_kinds_of_frame(text, kind, words):
    found = fact(text)
    assert (found.sentence, found.asserted) == (text, False)
    assert [(frame.kind, frame.text) for frame in found.frames] == [(kind, words)]


@pytest.mark.parametrize(
    "text, kind",
    [
        ("She left the firm on Monday.", "time"),
        ("She met him in Lyon.", "place"),
        ("She opened the door quickly.", "manner"),
        ("She sold the farm because of the drought.", "cause"),
        ("She sold the farm in order to pay the debt.", "purpose"),
    ],
)
def test_the_kinds_of_qualifier(text, kind):
    assert [qualifier.kind for qualifier in fact(text).qualifiers] == [kind]


def test_a_triple_is_parted_again_inside_its_phrase():
    assert fact("He became a member of the court.").triples == (
        ("He", "became", "a member of the court"),
        ("He", "became a member of", "the court"),
    )


def test_a_negated_fact_keeps_all_its_qualifiers_in_one_triple():
    assert fact("She did not visit Lyon in 1990.").triples == (("She", "did not visit Lyon in", "1990"),)


def test_a_list_whose_members_are_in_doubt_is_left_whole():
    (sentence,) = zellig.parse("We recorded the length of the stay and the severity of the pain.", exhaustive=True)
    split, whole = facts_of(sentence, 0), facts_of(sentence, 0.99)
    assert all(each.confidence < 0.99 for each in split) and sentence.text not in map(str, split)
    assert [*map(str, whole)] == [sentence.text]


def test_a_confidence_outside_its_range_is_an_error():
    with pytest.raises(zellig.UsageError, match="from 0 to 1"):
        facts_of(zellig.parse("The pump failed.")[0], 65)


@pytest.mark.parametrize("text", ["The rapid growth of the city.", "Did the pump fail?", "of the the ) pump ( of"])
def test_what_is_no_statement_has_no_facts(text):
    assert [facts_of(sentence, 0) for sentence in zellig.parse(text, input_format="lines")] == [[]]


def test_facts_are_the_same_after_other_sentences_and_after_pickling():
    alone = zellig.parse(SCHOOL)[0].facts
    earlier, _ = zellig.parse(SCHOOL + " The pump failed.")
    assert pickle.loads(pickle.dumps(earlier)).facts == alone
    assert earlier.facts == alone == pickle.loads(pickle.dumps(alone))


def test_a_table_has_no_carriers():
    table = pandas.DataFrame(zellig.parse("The pump failed. Our algebra teacher praised John's bravery.").facts.rows())
    assert table[["sentence", "subject", "relation"]].values.tolist() == [
        [1, "The pump", "failed"],
        [2, "Our algebra teacher", "praised"],
    ]
    assert table["object"][1] == "John's bravery"
