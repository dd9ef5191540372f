"""How time and memory grow with a corpus, and what a second job gains.

The small input is an even sample of the treebank. The large one is ten times as many sentences, sampled alike.
Its hardest sentence is then harder too, and sets the peak of memory: --repeat leaves that out of the comparison.
A shared host changes speed between runs, so each ratio is taken within a round, and the rounds give a median.
"""

import argparse
import re
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import median

from tools.benchmarks.command import Measurement, measured, warm_cache
from zellig.cli.options import positive
from zellig.parsing.settings import ENGINES

GROWTH = 10
_TOKEN_LINE = re.compile(r"^\d+\t", re.MULTILINE)


def sample(blocks: list[str], size: int) -> list[str]:
    return [blocks[index * len(blocks) // size] for index in range(size)]


def run(sentences: list[str], engine: str, jobs: int) -> Measurement:
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "sample.conllu")
        source.write_text("".join(f"{sentence}\n\n" for sentence in sentences), encoding="utf-8")
        result = measured("-i", str(source), "--input-format", "conllu", "--engine", engine, "--jobs", str(jobs))
    size = f"{len(sentences):7,} sentences {tokens_in(sentences):9,} tokens"
    print(f"{size}  jobs {jobs}  {result}  {result.records:,} records", flush=True)
    if result.records != len(sentences):
        sys.exit("a sentence has no record")
    return result


def tokens_in(sentences: list[str]) -> int:
    return sum(len(_TOKEN_LINE.findall(sentence)) for sentence in sentences)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path, metavar="FILE.conllu")
    parser.add_argument("--sentences", type=positive, help="the size of the large input; default: the whole file")
    parser.add_argument("--repeat", action="store_true", help="make the large input of ten copies of the small one")
    parser.add_argument("--rounds", type=positive, default=3, help="each ratio is the median of so many (default 3)")
    parser.add_argument("--engine", choices=ENGINES, default="prolog")
    arguments = parser.parse_args()
    blocks = arguments.treebank.read_text(encoding="utf-8").strip().split("\n\n")
    large_size = arguments.sentences or len(blocks)
    few = sample(blocks, max(1, large_size // GROWTH))
    many = few * GROWTH if arguments.repeat else sample(blocks, large_size)
    warm_cache("--engine", arguments.engine)

    ratios = defaultdict(list)
    for _ in range(arguments.rounds):
        small, large, shared = (run(own, arguments.engine, jobs) for own, jobs in ((few, 1), (many, 1), (many, 2)))
        ratios["time, large to small"].append(large.seconds / small.seconds)
        ratios["memory, large to small"].append(large.megabytes / small.megabytes)
        ratios["speed, two jobs to one"].append(large.seconds / shared.seconds)
    print(f"{'tokens, large to small':24}{tokens_in(many) / tokens_in(few):6.2f}")
    for name, values in ratios.items():
        print(f"{name:24}{median(values):6.2f}  from {min(values):.2f} to {max(values):.2f}")


if __name__ == "__main__":
    main()
