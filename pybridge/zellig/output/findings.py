"""What `why` and `ambiguities` find in a sentence: as text under the sentence, or added to its JSON record."""

from typing import Any, Protocol

from zellig.analysis import Sentence
from zellig.output.jsonl import analysis_record, dumps, sentence_record
from zellig.output.report import sentence_heading


class Findings(Protocol):
    def record(self) -> dict[str, Any]: ...


def findings(sentence: Sentence, found: Findings, format_name: str) -> str:
    if format_name != "jsonl":
        return f"{sentence_heading(sentence)}{found}".rstrip("\n") + "\n\n"
    analyses = [analysis_record(analysis) for analysis in sentence.listing()]
    return dumps(sentence_record(sentence) | found.record() | {"analyses": analyses}) + "\n"
