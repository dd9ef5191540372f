"""`zellig check`, and the questions of `zellig ambiguities`, against `zellig parse`: processor time with start-up."""

import argparse
from pathlib import Path
from statistics import median

from tools.benchmarks.command import measured, warm_cache

# The command, its format, and its further arguments.
RUNS: dict[str, tuple[str, ...]] = {
    "parse": ("parse", "strings"),
    "check": ("check", "text"),
    "questions": ("ambiguities", "text", "--questions"),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sentences", type=Path, metavar="FILE", help="one sentence a line")
    parser.add_argument("--rounds", type=int, default=3, help="each figure is the median of so many")
    arguments = parser.parse_args()
    warm_cache()
    given = ("--input", str(arguments.sentences), "--input-format", "lines")
    rounds = [
        [measured(*own, *given, command=command, format=format).cpu_seconds for command, format, *own in RUNS.values()]
        for _ in range(arguments.rounds)
    ]
    for index, name in enumerate(RUNS):
        seconds, ratio = median(own[index] for own in rounds), median(own[index] / own[0] for own in rounds)
        print(f"{name:12} {seconds:5.1f} s of CPU, {ratio:.2f} times the parse")


if __name__ == "__main__":
    main()
