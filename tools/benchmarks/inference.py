"""Score yes and no on problems of inference. Each line has a kind, a text, a question and its verdict, with tabs."""

import argparse
from pathlib import Path

import zellig


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", type=Path, metavar="FILE.tsv")
    rows = [line.split("\t") for line in parser.parse_args().problems.read_text(encoding="utf-8").splitlines()]
    given = right = 0
    for _, text, question, wanted in rows:
        reply = zellig.ask(question, text)
        given += reply.verdict in ("yes", "no")
        right += reply.verdict == wanted != "unknown"
        if reply.verdict != wanted:
            print(f"{reply.verdict or reply.error}, not {wanted}: {text} {question}")
    print(f"{right} right of {given} yeses and noes, of {sum(row[3] != 'unknown' for row in rows)} that have one")


if __name__ == "__main__":
    main()
