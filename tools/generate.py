"""Regenerate all that is derived from the English grammar. Read the diff before you commit it.

asp        asp/generated, the program that clingo runs
profile    tests/cases/profile.tsv, how each of the grammar's examples fares; the changes are printed
picture    docs/pictures/teacher.svg
manual     what the examples of README.md and docs/ print
"""

import argparse
import sys

from tools import manual
from zellig import cli
from zellig.engines.clingo.program import generate
from zellig.errors import WRONG_CALL, ZelligError, notify
from zellig.grammar import Grammar
from zellig.resources import ROOT, SHIPPED

PROFILE = ROOT / "tests" / "cases" / "profile.tsv"
PICTURE = ROOT / "docs" / "pictures" / "teacher.svg"
PICTURED = "Our algebra teacher was asked to interview her."


def _asp() -> int:
    SHIPPED.mkdir(exist_ok=True)
    generate(Grammar(), SHIPPED)
    return 0


def _profile() -> int:
    # A merge may have left its markers in the file, and then there is nothing to compare with.
    is_whole = PROFILE.is_file() and "\n=======\n" not in PROFILE.read_text(encoding="utf-8")
    return cli.main(["evaluate", "--examples", f"--save={PROFILE}", *([f"--against={PROFILE}"] if is_whole else [])])


def _picture() -> int:
    return cli.main(["kernels", "--format=svg", f"--output={PICTURE}", PICTURED])


def _manual() -> int:
    return manual.main(["--update"])


# Each may read what those before it write.
PARTS = {"asp": _asp, "profile": _profile, "picture": _picture, "manual": _manual}


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m tools.generate", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("parts", nargs="*", metavar="PART", help="default: all")
    wanted = parser.parse_args().parts or PARTS
    if unknown := [name for name in wanted if name not in PARTS]:
        parser.error(f"there is no part {unknown[0]}; choose from {', '.join(PARTS)}")
    for name, make in PARTS.items():
        if name in wanted:
            print(f"Generating: {name}", flush=True)
            if status := make():
                return status
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except ZelligError as error:
        notify(error)
        sys.exit(WRONG_CALL)
