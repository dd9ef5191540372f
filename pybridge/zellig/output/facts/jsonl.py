"""One JSON record a sentence. docs/facts.md describes the fields."""

from collections.abc import Sequence

from zellig.analysis import Sentence
from zellig.facts import Fact, Facts
from zellig.output.jsonl import common_record, dumps


def render(sentence: Sentence, facts: Sequence[Fact]) -> str:
    pronouns = [pronoun.record() for pronoun in facts.pronouns] if isinstance(facts, Facts) else []
    return dumps(common_record(sentence) | {"facts": [fact.record() for fact in facts], "pronouns": pronouns}) + "\n"
