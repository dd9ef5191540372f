"""Each analysis as a tree of Universal Dependencies, in CoNLL-U."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from zellig.analysis import Analysis, Sentence
from zellig.output.report import one_line
from zellig.text.conllu import SENT_ID

# The input may be Zellig's own output, whose notes would then be stale.
_OWN_NOTE = re.compile(r"# (?:status = (?:complete|relaxed|fragments|refused)|(?:count|cost|folded) = -?\d+)\s*\Z")
_OWN_REMARK = re.compile(r"# (?:violations|error|english) = ")
_TEXT = re.compile(r"#\s*text\s*=")
_OPENS_PART = re.compile(r"#\s*new(?:doc|par)\b")
_JOINED = "SpaceAfter=No"


def render(sentence: Sentence, analyses: Iterable[Analysis]) -> Iterator[str]:
    if sentence.error:
        # CoNLL-U has no sentence without a tree, and a reader may count on every token being there.
        columns = [("_", "X", "_", "_", "1", "dep")] * (len(sentence.tokens) - 1)
        notes = {"error": sentence.error}
        yield _block(sentence, 1, notes, [("_", "X", "_", "_", "0", "root"), *columns])
    for number, analysis in enumerate(analyses, 1):
        notes = {"count": str(sentence.count), "cost": str(analysis.cost)}
        if analysis.folded:
            notes["folded"] = str(analysis.folded)
        if sentence.status == "relaxed":
            notes["violations"] = " ".join(violation.restriction for violation in analysis.violations)
        rows = [
            (_field(word.lemma), word.universal_tag, word.tag, word.features or "_", str(link.head), link.relation)
            for word, link in zip(analysis.words, analysis.dependencies, strict=True)
        ]
        yield _block(sentence, number, notes, rows)


def _block(sentence: Sentence, rank: int, notes: dict[str, str], rows: Iterable[tuple[str, ...]]) -> str:
    """`rank` is the analysis's place among those of the sentence."""
    tokens, given = sentence.unmarked_tokens, sentence.conllu
    if given:
        forms, misc, ranges = [token.form for token in tokens], list(given.misc), dict(given.ranges)
    else:
        forms, ranges = [_field(token.form) for token in tokens], {}
        misc = [_JOINED if token.end == after.start else "_" for token, after in pairwise(tokens)] + ["_"]
    lines = []
    for number, (form, row, last) in enumerate(zip(forms, rows, misc, strict=True), 1):
        lines += [ranges[number]] if number in ranges else []
        lines.append("\t".join([str(number), form, *row, "_", last]))
    return "".join(f"{line}\n" for line in [*_comments(sentence, rank, _text(lines), notes), *lines, ""])


def _comments(sentence: Sentence, rank: int, text: str, notes: dict[str, str]) -> list[str]:
    kept = list(sentence.conllu.comments) if sentence.conllu else []
    if any(map(_OWN_NOTE.match, kept)):
        kept = [line for line in kept if not _OWN_NOTE.match(line) and not _OWN_REMARK.match(line)]
    if not any(map(SENT_ID.match, kept)):
        kept.append(f"# sent_id = {sentence.number}")
    if not any(map(_TEXT.match, kept)):
        kept.append(f"# text = {text}")
    if rank > 1:
        kept = [f"{line.rstrip()}-{rank}" if SENT_ID.match(line) else line for line in kept]
        kept = [line for line in kept if not _OPENS_PART.match(line)]
    notes = {"status": sentence.status} | notes | ({} if sentence.is_english else {"english": "no"})
    if not sentence.conllu and sentence.source.file is not None:
        notes["source"] = str(replace(sentence.source, label=None))
    if not sentence.conllu and sentence.source.label:
        notes["label"] = sentence.source.label
    return kept + [f"# {key} = {one_line(value)}" for key, value in notes.items()]


def _text(lines: Iterable[str]) -> str:
    """The sentence that the rows spell. A multiword row stands for the words in its range."""
    text, covered = "", 0
    for identifier, form, *_, misc in (line.split("\t") for line in lines):
        if (last := int(identifier.rpartition("-")[2])) > covered:
            text, covered = text + form + " " * (_JOINED not in misc.split("|")), last
    return text.rstrip()


def _field(text: str) -> str:
    """CoNLL-U asks for composed characters, and has no room for a tab or a line end."""
    return unicodedata.normalize("NFC", one_line(text)) or "_"
