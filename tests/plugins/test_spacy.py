"""The spaCy component, on a blank pipeline."""

import spacy
from spacy.tokens import Doc

TEXT = "The pump failed.\nLena Marsh, a chemist, didn't win the prize."


def pipeline(**config):
    nlp = spacy.blank("en")
    nlp.add_pipe("zellig", config=config)
    return nlp


def test_the_component_fills_the_facts_with_the_doc_s_own_tokens():
    doc = pipeline()(TEXT)
    assert [*map(str, doc._.facts)] == [
        "The pump failed.",
        "Lena Marsh is a chemist.",
        "Lena Marsh didn't win the prize.",
    ]
    assert [doc[index].text for index in doc._.facts[2].object.tokens] == ["the", "prize"]


def test_the_facts_survive_saving():
    doc = pipeline(min_confidence=0.0)(TEXT)
    assert Doc(doc.vocab).from_bytes(doc.to_bytes())._.facts == doc._.facts != []


def test_an_empty_text_has_none():
    assert pipeline()("")._.facts == []
