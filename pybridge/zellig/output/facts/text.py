"""Each sentence, and under it its facts."""

from collections.abc import Sequence

from zellig.analysis import Sentence
from zellig.facts import Fact
from zellig.output.facts import why_none
from zellig.output.report import one_line, sentence_heading


def render(sentence: Sentence, facts: Sequence[Fact]) -> str:
    lines = [f"- {one_line(fact.sentence)}" for fact in facts] or [f"NO FACTS: {why_none(sentence)}"]
    return sentence_heading(sentence) + "\n".join(lines) + "\n\n"
