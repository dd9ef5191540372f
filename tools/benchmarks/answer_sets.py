"""How soon clingo finds a first analysis, and how soon `zellig ambiguities` answers where there are millions."""

import argparse
import itertools
import json
import statistics
import subprocess
import sys
import time
from pathlib import Path

from tools.benchmarks.limits import PHRASES, repeated
from zellig.parsing.analyzer import Analyzer
from zellig.text import read_sentences, sentences_of

LENGTH = 25
MANY = 1_000_000


def first_analyses(treebank: Path, limit: int) -> None:
    """From the tokens to the best analysis with its kernels, through every beam that it takes. Not the start-up."""
    analyzer = Analyzer(engine="clingo")
    analyzer.analyze(next(iter(sentences_of("Light travels.", "lines"))))
    chosen = (sentence for sentence in read_sentences(treebank, "conllu") if len(sentence.tokens) == LENGTH)
    seconds, complete = [], 0
    for sentence in itertools.islice(chosen, limit):
        started = time.perf_counter()
        found = analyzer.analyze(sentence)
        complete += bool(found.kernels) and found.status == "complete"
        seconds.append(time.perf_counter() - started)
    if not seconds:
        sys.exit(f"{treebank} has no sentence of {LENGTH} tokens")
    print(f"{len(seconds)} sentences of {LENGTH} tokens, of which {complete} complete, on clingo:")
    print(f"  first analysis in a median of {statistics.median(seconds):.2f} s, and at most {max(seconds):.2f} s")


def with_phrases(count: int) -> str:
    return f"I saw the man {repeated(PHRASES, count)}."


def ambiguities() -> None:
    """The whole command, with its start-up. The first sentence is the shortest of its kind with enough analyses."""
    analyzer = Analyzer()

    def analyses(count: int) -> int:
        return analyzer.analyze(next(iter(sentences_of(with_phrases(count), "lines"))), exhaustive=True).count

    fewest = next(count for count in itertools.count(1) if analyses(count) > MANY)
    for count, variants in ((fewest, ["", "--exhaustive", "--exhaustive --engine clingo"]), (2 * fewest, [""])):
        print(f"{count} prepositional phrases, {analyses(count):,} analyses:")
        for options in variants:
            command = [sys.executable, "-m", "zellig", "ambiguities", "--format", "jsonl", *options.split()]
            started = time.perf_counter()
            done = subprocess.run([*command, with_phrases(count)], stdout=subprocess.PIPE, check=True)
            seconds, record = time.perf_counter() - started, json.loads(done.stdout)
            outcome = f"{len(record['choices'])} questions on {record['considered']:,} analyses"
            print(f"  ambiguities {options:30}{seconds:5.2f} s  {outcome}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path, metavar="FILE.conllu", help=f"the source of {LENGTH}-token sentences")
    parser.add_argument("--limit", type=int, default=50, help="only the first so many (default 50)")
    arguments = parser.parse_args()
    first_analyses(arguments.treebank, arguments.limit)
    ambiguities()


if __name__ == "__main__":
    main()
