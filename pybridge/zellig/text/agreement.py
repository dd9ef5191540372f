"""Measure tokens and sentence ends against a treebank: `python -m zellig.text.agreement FILE.conllu`.

Each `# text` line is tokenized, and the tokens' spans are compared, list markers aside. Sentences are also joined with
spaces, and the ends found are compared. A sentence with no final stop closes such a paragraph, so titles are not
measured.
"""

import argparse
import re
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

from zellig.text import sentences_of

_FINISHED = re.compile(r"""[.?!]["'”’)\]]*(?:\s*\[[^\]]*\])*\Z""")


def _treebank(path: Path) -> Iterator[tuple[str, list[str]]]:
    for block in path.read_text(encoding="utf-8").split("\n\n"):
        if text := re.search(r"^# text = (.*)", block, re.MULTILINE):
            yield text[1], re.findall(r"^\d+\t([^\t]*)", block, re.MULTILINE)


def _spans(forms: list[str]) -> set[tuple[int, int]]:
    ends = list(accumulate(len("".join(form.split())) for form in forms))
    return set(zip([0, *ends], ends, strict=False))


def _paragraphs(texts: list[str]) -> Iterator[list[str]]:
    """Runs of sentences, each ending at one with no final stop, which only layout could set apart."""
    run: list[str] = []
    for text in texts:
        run.append(text)
        if not _FINISHED.search(text):
            yield run
            run = []
    if run:
        yield run


def _report(title: str, right: int, found: int, expected: int) -> None:
    print(f"{title}: precision {right / max(found, 1):.2%}, recall {right / max(expected, 1):.2%} of {expected}")


def _measure_tokens(treebank: list[tuple[str, list[str]]], misses: Counter[str]) -> None:
    right = found = expected = alike = 0
    for text, forms in treebank:
        ours = _spans([token.form for sentence in sentences_of(text, "lines") for token in sentence.tokens])
        letters = "".join(text.split())
        marker = len(letters) - max(end for _, end in ours)  # a list marker is no token of ours
        ours = {(start + marker, end + marker) for start, end in ours}
        theirs = {span for span in _spans(forms) if span[0] >= marker}
        right, found, expected = right + len(ours & theirs), found + len(ours), expected + len(theirs)
        alike += ours == theirs
        misses.update(f"theirs {letters[start:end]}" for start, end in sorted(theirs - ours))
        misses.update(f"ours {letters[start:end]}" for start, end in sorted(ours - theirs))
    _report("tokens", right, found, expected)
    print(f"sentences with every token alike: {alike / max(len(treebank), 1):.2%} of {len(treebank)}")


def _measure_ends(texts: list[str], misses: Counter[str]) -> None:
    right = found = expected = 0
    for run in _paragraphs(texts):
        paragraph = " ".join(run)
        theirs = {end - 1 for end in accumulate(len(text) + 1 for text in run[:-1])}
        ours = {sentence.tokens[-1].end for sentence in sentences_of(paragraph)} - {len(paragraph)}
        right, found, expected = right + len(ours & theirs), found + len(ours), expected + len(theirs)
        for end in sorted(ours ^ theirs):
            context = f"{paragraph[max(0, end - 30) : end]}|{paragraph[end : end + 25]}"
            misses[f"{'ours' if end in ours else 'theirs'} {context}"] += 1
    _report("sentence ends inside paragraphs", right, found, expected)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path)
    parser.add_argument("--misses", type=int, default=0, help="list this many of the commonest differences")
    options = parser.parse_args()
    treebank = list(_treebank(options.treebank))
    token_misses: Counter[str] = Counter()
    end_misses: Counter[str] = Counter()
    _measure_tokens(treebank, token_misses)
    _measure_ends([text for text, _ in treebank], end_misses)
    for miss, count in token_misses.most_common(options.misses) + end_misses.most_common(options.misses):
        print(count, miss)


if __name__ == "__main__":
    main()
