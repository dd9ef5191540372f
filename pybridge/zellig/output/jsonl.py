"""One JSON record a sentence. docs/json.md describes the fields."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from zellig.analysis import Analysis, Sentence
from zellig.analysis.sager.lines import Line
from zellig.text.tokens import TokenizedSentence

VERSION = 1
# JSON leaves these as they are, but many readers take them for line ends.
_LINE_BREAK = re.compile("[\x85\u2028\u2029]")
_ENCODER = json.JSONEncoder(ensure_ascii=False, check_circular=False)


def render(sentence: Sentence, analyses: Iterable[Analysis]) -> Iterator[str]:
    yield dumps(sentence_record(sentence)).removesuffix("}") + ', "analyses": ['
    for index, analysis in enumerate(analyses):
        yield (", " if index else "") + dumps(analysis_record(analysis))
    yield "]}\n"


def dumps(record: dict[str, Any]) -> str:
    """The record on one line, without its newline."""
    text = _ENCODER.encode(record)
    return text if text.isascii() else _LINE_BREAK.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def input_record(sentence: Sentence | TokenizedSentence) -> dict[str, Any]:
    """The fields that begin every record of a sentence, analyzed or not."""
    source = sentence.source.record()
    return {"version": VERSION, "text": sentence.text, "source": source, "english": sentence.is_english}


def common_record(sentence: Sentence) -> dict[str, Any]:
    """The fields that every command gives for an analyzed sentence."""
    tokens = [{"form": token.form, "start": token.start, "end": token.end} for token in sentence.tokens]
    record = input_record(sentence) | {"status": sentence.status, "tokens": tokens}
    return record if sentence.error is None else record | {"error": sentence.error}


def sentence_record(sentence: Sentence) -> dict[str, Any]:
    """All the fields but `analyses`."""
    return common_record(sentence) | {
        "count": sentence.count,
        "exhaustive": sentence.exhaustive,
        "violations": [
            {"restriction": violation.restriction, "tokens": violation.tokens, "message": violation.message}
            for violation in sentence.violations
        ],
    }


def analysis_record(analysis: Analysis) -> dict[str, Any]:
    return {
        "cost": analysis.cost,
        "folded": analysis.folded,
        "strings": [_line_record(line) for line in analysis.strings],
        "words": [{"lemma": word.lemma, "class": word.word_class, "tag": word.tag} for word in analysis.words],
        "dependencies": [{"head": link.head, "relation": link.relation} for link in analysis.dependencies],
        "kernels": kernel_records(analysis),
    }


def kernel_records(analysis: Analysis) -> list[dict[str, Any]]:
    pairs = zip(analysis.kernels, analysis.kernel_sentences, strict=True)
    return [kernel.record() | {"sentence": plain} for kernel, plain in pairs]


def _line_record(line: Line) -> dict[str, Any]:
    return {
        "id": line.id,
        "label": line.label,
        "text": line.text,
        "kind": line.kind,
        "place": line.place,
        "parent": line.parent,
        "tokens": line.tokens,
        "rules": line.rules,
    }
