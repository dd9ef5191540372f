"""Measure the dictionary against a treebank: word classes, object strings, count nouns and speed."""

import argparse
import time
from collections import Counter, defaultdict
from pathlib import Path

from tools.build_dictionary.treebank import TAGS, Word, observed_frame, read_sentences
from zellig.dictionary import Dictionary, Entry


class Tally:
    def __init__(self) -> None:
        self.totals: Counter[str] = Counter()
        self.misses: dict[str, Counter[str]] = defaultdict(Counter)

    def add(self, measure: str, passed: bool, case: str) -> None:
        self.totals[measure] += 1
        if not passed:
            self.misses[measure][case] += 1

    def check(self, word: Word, entries: list[Entry]) -> None:
        if word.tag in TAGS or word.tag == "CD":
            self.add("tag among the readings", any(word.tag in e.tags for e in entries), f"{word.form}/{word.tag}")
        if word.tag in TAGS and not word.tag.startswith("NNP"):
            self.add("known, not guessed", not all("guessed" in e.properties for e in entries), word.form)
        verbs = [entry for entry in entries if entry.word_class == "verb"]
        if verbs and word.upos == "VERB" and word.lemma not in ("be", "have", "do") and (frame := observed_frame(word)):
            kind = frame if frame in ("zero", "n") else "particle" if frame.startswith("particle") else "other"
            listed = any(f"takes({frame})" in entry.properties for entry in verbs)
            self.add(f"object string listed: {kind}", listed, f"{word.lemma}:{frame}")
        is_bare = word.tag == "NN" and word.form.islower() and not word.dependents("det", "nmod:poss", "nummod")
        if is_bare and word.relation in ("nsubj", "nsubj:pass", "obj"):
            self.add("bare singular not marked count", not any("count" in e.properties for e in entries), word.form)


def _normal(words: list[Word]) -> list[str]:
    return [word.form.replace("’", "'") for word in words]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.build_dictionary.measure", description=__doc__)
    parser.add_argument("treebank", type=Path, help="a CoNLL-U file with Penn tags")
    parser.add_argument("--misses", type=int, default=0, help="list this many of the commonest misses of each measure")
    arguments = parser.parse_args()
    sentences = list(read_sentences(arguments.treebank))
    started = time.process_time()
    dictionary, tally = Dictionary(), Tally()
    print(f"opening: {1000 * (time.process_time() - started):.0f} ms")
    for words in sentences:
        readings = dictionary.readings(_normal(words))
        for index, word in enumerate(words):
            tally.check(word, [reading.entry for reading in readings if reading.start <= index < reading.end])
    for measure, total in sorted(tally.totals.items()):
        print(f"{measure}: {100 - 100 * tally.misses[measure].total() / total:.1f}% of {total:,}")
        if arguments.misses:
            print("   ", *(f"{case}×{count}" for case, count in tally.misses[measure].most_common(arguments.misses)))
    texts = [_normal(words) for words in sentences]
    started = time.process_time()
    count = sum(len(dictionary.readings(text)) for text in texts)
    print(f"warm lookup: {1000 * (time.process_time() - started) / len(texts):.2f} ms a sentence")
    print(f"readings a token: {count / sum(map(len, texts)):.2f}")


if __name__ == "__main__":
    main()
