"""`zellig facts` against `zellig kernels` on the same sentences, by processor time, start-up included."""

import argparse
from pathlib import Path
from statistics import median

from tools.benchmarks.command import measured, warm_cache


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path, metavar="FILE.conllu")
    parser.add_argument("--rounds", type=int, default=3, help="each figure is the median of so many")
    arguments = parser.parse_args()
    warm_cache()
    given = ("--input", str(arguments.treebank), "--input-format", "conllu")
    for name, formats in (("default formats", ("text", "kernels")), ("jsonl", ("jsonl", "jsonl"))):
        rounds = [
            [
                measured(*given, command=command, format=own).cpu_seconds
                for command, own in zip(("facts", "kernels"), formats, strict=True)
            ]
            for _ in range(arguments.rounds)
        ]
        facts, kernels = map(median, zip(*rounds, strict=True))
        ratio = median(first / second for first, second in rounds)
        print(f"{name:16} facts {facts:5.1f} s of CPU, kernels {kernels:5.1f} s, ratio {ratio:.2f}")


if __name__ == "__main__":
    main()
