"""One JSON record a sentence. docs/check.md describes the fields."""

from zellig.analysis import Sentence
from zellig.checking.checker import Checked
from zellig.output.jsonl import common_record, dumps


def line_of(sentence: Sentence, checked: Checked) -> str:
    own = {"findings": [each.record() for each in checked.findings], "silenced": checked.silenced}
    return dumps(common_record(sentence) | own | {"known": checked.known}) + "\n"
