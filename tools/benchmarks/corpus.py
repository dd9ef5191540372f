"""How time and memory grow with a corpus, and what a second job gains.

The small input is an even sample of the treebank. The large one is ten times as many sentences, sampled alike.
Its hardest sentence is then harder too, and sets the peak of memory: --repeat leaves that out of the comparison.
"""

import argparse
import re
import sys
import tempfile
from pathlib import Path

from tools.benchmarks.command import Measurement, measured, warm_cache
from zellig.settings import ENGINES

GROWTH = 10


def sample(blocks: list[str], size: int) -> list[str]:
    return [blocks[index * len(blocks) // size] for index in range(size)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path, metavar="FILE.conllu")
    parser.add_argument("--sentences", type=int, help="the size of the large input; default: the whole file")
    parser.add_argument("--repeat", action="store_true", help="make the large input of ten copies of the small one")
    parser.add_argument("--engine", choices=ENGINES, default="prolog")
    arguments = parser.parse_args()
    blocks = arguments.treebank.read_text(encoding="utf-8").strip().split("\n\n")
    large_size = arguments.sentences or len(blocks)
    few = sample(blocks, max(1, large_size // GROWTH))
    many = few * GROWTH if arguments.repeat else sample(blocks, large_size)
    warm_cache("--engine", arguments.engine)

    def run(sentences: list[str], jobs: int) -> tuple[Measurement, int]:
        text = "".join(f"{sentence}\n\n" for sentence in sentences)
        size, tokens = len(sentences), len(re.findall(r"^\d+\t", text, re.MULTILINE))
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder, "sample.conllu")
            source.write_text(text, encoding="utf-8")
            options = ["--input-format", "conllu", "--engine", arguments.engine, "--jobs", str(jobs)]
            result = measured("-i", str(source), *options)
        print(f"{size:7,} sentences {tokens:9,} tokens  jobs {jobs}  {result}  {result.records:,} records", flush=True)
        if result.records != size:
            sys.exit("a sentence has no record")
        return result, tokens

    small, small_tokens = run(few, 1)
    large, large_tokens = run(many, 1)
    shared, _ = run(many, 2)
    print(
        f"{large_tokens / small_tokens:.1f} times the tokens take {large.seconds / small.seconds:.1f} times as long",
        f"and {large.megabytes / small.megabytes:.2f} times the memory;",
        f"two jobs are {large.seconds / shared.seconds:.2f} times as fast as one",
    )


if __name__ == "__main__":
    main()
