"""A spaCy component. `nlp.add_pipe("zellig")` finds it by the package's entry point, and it fills `doc._.facts`."""

from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc

from zellig.analysis import Sentence
from zellig.api import parse
from zellig.facts import MIN_CONFIDENCE, Fact, Facts, Phrase, read
from zellig.text.source import Source

# The facts are kept as plain data, so that a Doc can be saved, or sent between processes.
_KEY = "zellig.facts.1"
_DEFAULTS = {"min_confidence": MIN_CONFIDENCE, "engine": None, "grammar": None, "dictionary": None}


@Language.factory("zellig", default_config=_DEFAULTS, assigns=["doc._.facts"])
def make_component(
    nlp: Language, name: str, min_confidence: float, engine: str | None, grammar: str | None, dictionary: str | None
) -> Callable[[Doc], Doc]:
    return Component(min_confidence, {"engine": engine, "grammar": grammar, "dictionary": dictionary})


class Component:
    def __init__(self, min_confidence: float, options: dict[str, Any]) -> None:
        self._min_confidence, self._options = min_confidence, options

    def __call__(self, doc: Doc) -> Doc:
        doc.user_data[_KEY] = [
            _stored(fact, sentence, doc)
            for sentence, facts in read(parse(doc.text, input_format="text", **self._options), self._min_confidence)
            for fact in facts
        ]
        return doc


def _stored(fact: Fact, sentence: Sentence, doc: Doc) -> dict[str, Any]:
    """With the Doc's own indexes in place of the sentence's token numbers."""
    data = asdict(fact)
    for phrase in filter(
        None, (data["subject"], data["relation"], data["object"], *data["qualifiers"], *data["frames"])
    ):
        tokens = [sentence.tokens[number - 1] for number in phrase["tokens"]]
        spans = (doc.char_span(token.start, token.end, alignment_mode="expand") for token in tokens)
        phrase["tokens"] = sorted({token.i for span in spans for token in span or ()})
    return data


def _facts(doc: Doc) -> Facts:
    return Facts(map(_restored, doc.user_data.get(_KEY, ())))


def _restored(data: dict[str, Any]) -> Fact:
    fields: dict[str, Any] = data | {"triples": tuple(map(tuple, data["triples"])), "source": Source(**data["source"])}
    fields |= {name: data[name] and _phrase(data[name]) for name in ("subject", "relation", "object")}
    fields |= {name: tuple(map(_phrase, data[name])) for name in ("qualifiers", "frames")}
    fields["resolved_triples"] = tuple(map(tuple, data.get("resolved_triples", ())))
    return Fact(**fields)


def _phrase(data: dict[str, Any]) -> Phrase:
    return Phrase(data["text"], tuple(data["tokens"]), data["kind"], data["lemma"], data.get("refers_to"))


Doc.set_extension("facts", getter=_facts, force=True)
