"""Each analysis as a tree of Universal Dependencies, in CoNLL-U."""

import unicodedata
from collections.abc import Iterable, Iterator

from zellig.analysis import Analysis, Sentence
from zellig.output.report import one_line


def render(sentence: Sentence, analyses: Iterable[Analysis]) -> Iterator[str]:
    if sentence.error:
        # CoNLL-U has no sentence without a tree, and a reader may count on every token being there.
        columns = [("_", "X", "_", "_", "1", "dep")] * (len(sentence.tokens) - 1)
        notes = {"error": sentence.error}
        yield _block(sentence, str(sentence.number), notes, [("_", "X", "_", "_", "0", "root"), *columns])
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
        yield _block(sentence, f"{sentence.number}-{number}" if number > 1 else str(sentence.number), notes, rows)


def _block(sentence: Sentence, name: str, notes: dict[str, str], rows: Iterable[tuple[str, ...]]) -> str:
    tokens = sentence.tokens
    text, lines = [], []
    for number, (token, row) in enumerate(zip(tokens, rows, strict=True), 1):
        form = _field(token.form)
        is_joined = number < len(tokens) and tokens[number].start == token.end
        text.append(form if is_joined else f"{form} ")
        lines.append("\t".join([str(number), form, *row, "_", "SpaceAfter=No" if is_joined else "_"]) + "\n")
    comments = {"sent_id": name, "text": "".join(text).rstrip(), "status": sentence.status} | notes
    return "".join(f"# {key} = {one_line(value)}\n" for key, value in comments.items()) + "".join(lines) + "\n"


def _field(text: str) -> str:
    """CoNLL-U asks for composed characters, and has no room for the line end in a hyphenated word."""
    return unicodedata.normalize("NFC", "".join(text.split())) or "_"
