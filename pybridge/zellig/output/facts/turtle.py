"""RDF in Turtle. Each fact describes its triples; only an asserted fact also states them in the graph."""

import json
from collections.abc import Iterator, Sequence
from urllib.parse import quote

from zellig.analysis import Sentence
from zellig.facts import Fact
from zellig.facts.fact import Triple
from zellig.output.report import one_line

HEADER = """\
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix z: <urn:zellig:1:> .
"""


def render(sentence: Sentence, facts: Sequence[Fact]) -> str:
    return "".join("\n" + "".join(_statements(fact, sentence)) for fact in facts)


def _statements(fact: Fact, sentence: Sentence) -> Iterator[str]:
    source = fact.source
    values = {
        "sentence": fact.sentence,
        "asserted": fact.asserted,
        "negated": fact.negated,
        "modal": fact.modal,
        "confidence": fact.confidence,
        "text": sentence.text,
        **source.record(),
    }
    pairs = [f"z:{name} {_literal(value)}" for name, value in values.items() if value is not None]
    pairs += [f"z:frame [ z:kind {_literal(frame.kind)} ; z:text {_literal(frame.named)} ]" for frame in fact.frames]
    for subject, relation, value in map(_names, fact.named_triples):
        pairs.append(f"z:triple [ rdf:subject {subject} ; rdf:predicate {relation} ; rdf:object {value} ]")
    yield "[] a z:Fact ;\n    " + " ;\n    ".join(pairs) + " .\n"
    labels = {name: text for triple in fact.named_triples for name, text in zip(_names(triple), triple, strict=True)}
    yield from (f"{name} rdfs:label {_literal(text)} .\n" for name, text in labels.items())
    if fact.asserted:
        yield from (" ".join(_names(triple)) + " .\n" for triple in fact.named_triples)


def _names(triple: Triple) -> Triple:
    subject, relation, value = (quote("_".join(text.casefold().split()), safe="", errors="replace") for text in triple)
    return f"<urn:zellig:1:thing:{subject}>", f"<urn:zellig:1:relation:{relation}>", f"<urn:zellig:1:thing:{value}>"


def _literal(value: object) -> str:
    """Turtle writes strings, numbers and truth values as JSON does."""
    return json.dumps(one_line(value) if isinstance(value, str) else value, ensure_ascii=False)
