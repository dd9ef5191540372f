"""Zellig and Link Grammar on the same sentences, one after the other on one core, start-up included.

Zellig prints its whole JSON record, with the count and the kernels. Link Grammar only finds its linkages.
The times are processor times, which other work on the machine disturbs least.
"""

import argparse
import os
import resource
import subprocess
from collections.abc import Sequence
from pathlib import Path
from statistics import median

from tools.benchmarks.command import measured, warm_cache
from zellig.evaluation.cases import treebank_cases

PEER = Path(__file__).with_name("link_grammar_peer.py")
# Link Grammar's default: it checks at most so many linkages of a sentence.
LINKAGE_LIMIT = 100


def texts_of(treebank: Path) -> list[str]:
    """Link Grammar splits its own tokens, so it gets each sentence as it was written, where the treebank has that."""
    lines = treebank.read_text(encoding="utf-8").splitlines()
    written = [line.partition("=")[2].strip() for line in lines if line.startswith("# text =")]
    return written or [case.sentence.text for case in treebank_cases(treebank, None)]


def children_cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def peer_run(python: str, texts: Sequence[str], limit: int) -> tuple[float, int]:
    """Seconds of CPU, and the number of sentences with a complete linkage."""
    started = children_cpu_seconds()
    command = [python, "-I", str(PEER), str(limit)]
    done = subprocess.run(command, input="\n".join(texts), capture_output=True, encoding="utf-8")
    if done.returncode:
        raise SystemExit(f"Link Grammar did not run (apt-get install python3-link-grammar):\n{done.stderr[-500:]}")
    return children_cpu_seconds() - started, int(done.stdout.split()[-1])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path, metavar="FILE.conllu")
    parser.add_argument("--rounds", type=int, default=3, help="each figure is the median of so many")
    parser.add_argument("--peer-python", default="/usr/bin/python3", help="a Python that can import linkgrammar")
    arguments = parser.parse_args()
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    tokens = sum(len(case.sentence.tokens) for case in treebank_cases(arguments.treebank, None))
    texts = texts_of(arguments.treebank)
    warm_cache()
    ours, theirs = [], []
    for _ in range(arguments.rounds):
        ours.append(measured("--input", str(arguments.treebank), "--input-format", "conllu"))
        theirs.append(peer_run(arguments.peer_python, texts, LINKAGE_LIMIT))

    def report(name: str, seconds: float, remark: str) -> None:
        print(f"{name:28}{seconds:6.1f} s of CPU  {tokens / seconds:6,.0f} tokens a second  {remark}")

    print(f"{len(texts):,} sentences, {tokens:,} tokens")
    peak = max(run.megabytes for run in ours)
    report("Zellig", median(run.cpu_seconds for run in ours), f"{ours[0].records:,} records, {peak:.0f} MB at the peak")
    coverage = f"{100 * theirs[0][1] / len(texts):.1f}% complete"
    report(f"Link Grammar, limit {LINKAGE_LIMIT}", median(seconds for seconds, _ in theirs), coverage)
    ratios = sorted(seconds / run.cpu_seconds for run, (seconds, _) in zip(ours, theirs, strict=True))
    print(f"Zellig has {median(ratios):.2f} times the speed; by round, {ratios[0]:.2f} to {ratios[-1]:.2f}")


if __name__ == "__main__":
    main()
