"""Subject, relation and object on each line, parted by tabs; then any frames, outside which it may not hold."""

from collections.abc import Sequence

from zellig.analysis import Sentence
from zellig.facts import Fact
from zellig.output.report import one_line


def render(sentence: Sentence, facts: Sequence[Fact]) -> str:
    rows = [
        (*triple, frames) if (frames := fact.row()["frames"]) else triple
        for fact in facts
        for triple in fact.named_triples or [(fact.subject.named, fact.relation.named, "")]
    ]
    return "".join("\t".join(map(one_line, row)) + "\n" for row in dict.fromkeys(rows))
