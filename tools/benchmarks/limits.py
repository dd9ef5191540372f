"""The command on the smallest and the largest sentences, under a 2 GB cap on memory."""

import argparse
import itertools
import tempfile
from pathlib import Path
from typing import Any

from tools.benchmarks.command import MEGABYTE, measured, warm_cache
from zellig.parsing.analyzer import MAX_TOKENS
from zellig.parsing.settings import ENGINES

MEMORY_CAP = 2048 * MEGABYTE
CPU_CAP = 90
AMBIGUOUS = ["time", "flies", "like", "fish", "can", "will", "watch", "light", "that", "back", "round", "present"]
PHRASES = ["in the park", "with a telescope", "on the hill", "near the river", "under the tree", "behind the house"]


def repeated(pieces: list[str], times: int) -> str:
    return " ".join(itertools.islice(itertools.cycle(pieces), times))


# What is run, its text and options, and the seconds that it may take.
CASES = [
    ("one short sentence", "The growth may increase.", [], 1),
    ("30 prepositional phrases, counted", f"I saw the man {repeated(PHRASES, 30)}.", ["--exhaustive"], 2),
    ("a line of 20,000 words", repeated(AMBIGUOUS, 20_000), [], 2),
    ("400 ambiguous words", repeated(AMBIGUOUS, 400), [], 30),
    ("400 times one ambiguous word", repeated(["fish"], 400), [], 30),
    ("165 prepositional phrases", f"I saw the man {repeated(PHRASES, 165)}.", [], 30),
    ("165 nested clauses", f"{repeated(['he said that'], 165)} it rained.", [], 30),
    ("exhaustive, past the budget", repeated(AMBIGUOUS, 400), ["--exhaustive"], 90),
]


def outcome(record: dict[str, Any]) -> str:
    if "error" in record:
        return f"{record['status']}: {record['error']}"
    if record["status"] == "fragments":
        return "fragments"
    return f"{record['status']}, {'exactly' if record['exhaustive'] else 'at least'} {record['count']:.3g} analyses"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--engine", choices=ENGINES, default="prolog")
    parser.add_argument("--only", default="", help="run the cases whose names contain this")
    arguments = parser.parse_args()
    warm_cache("--engine", arguments.engine)
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "sentence.txt")
        for name, text, options, allowed in CASES:
            if arguments.only in name:
                source.write_text(text + "\n")
                call = ["-i", str(source), "--engine", arguments.engine, *options]
                run = measured(*call, memory_cap=MEMORY_CAP, cpu_cap=CPU_CAP)
                is_right = ("error" in run.first_record) == (len(text.split()) > MAX_TOKENS)
                verdict = "FAILED" if not is_right else "within" if run.seconds < allowed else "OVER"
                print(f"{name:35}{run}  {verdict:6} ({allowed} s)  {outcome(run.first_record)}", flush=True)


if __name__ == "__main__":
    main()
