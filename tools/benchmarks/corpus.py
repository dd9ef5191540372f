"""How time and memory grow with a corpus, and what a second job gains.

The small input is an even sample of the treebank. The large one is ten times as many sentences, sampled alike.
"""

import argparse
import re
import sys
import tempfile
from pathlib import Path

from tools.benchmarks.command import Measurement, measured, warm_cache

GROWTH = 10


def sample(blocks: list[str], size: int, path: Path) -> int:
    """Write so many sentences, and give the number of their tokens."""
    text = "".join(blocks[index * len(blocks) // size] + "\n\n" for index in range(size))
    path.write_text(text, encoding="utf-8")
    return len(re.findall(r"^\d+\t", text, re.MULTILINE))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path, metavar="FILE.conllu")
    parser.add_argument("--sentences", type=int, help="the size of the large input; default: the whole file")
    parser.add_argument("--engine", default="prolog")
    arguments = parser.parse_args()
    blocks = arguments.treebank.read_text(encoding="utf-8").strip().split("\n\n")
    large_size = arguments.sentences or len(blocks)
    warm_cache("--engine", arguments.engine)

    def run(size: int, jobs: int) -> tuple[Measurement, int]:
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder, "sample.conllu")
            tokens = sample(blocks, size, source)
            options = ["--input-format", "conllu", "--engine", arguments.engine, "--jobs", str(jobs)]
            result = measured("-i", str(source), *options)
        print(f"{size:7,} sentences {tokens:9,} tokens  jobs {jobs}  {result}  {result.records:,} records", flush=True)
        if result.records != size:
            sys.exit("a sentence has no record")
        return result, tokens

    small, small_tokens = run(max(1, large_size // GROWTH), 1)
    large, large_tokens = run(large_size, 1)
    shared, _ = run(large_size, 2)
    print(
        f"{large_tokens / small_tokens:.1f} times the tokens take {large.seconds / small.seconds:.1f} times as long",
        f"and {large.megabytes / small.megabytes:.2f} times the memory;",
        f"two jobs are {large.seconds / shared.seconds:.2f} times as fast as one",
    )


if __name__ == "__main__":
    main()
