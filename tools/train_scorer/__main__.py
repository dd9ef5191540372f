"""python -m tools.train_scorer TRAIN.conllu -o FILE"""

import argparse
import logging
from pathlib import Path

from tools.train_scorer.training import Settings, train
from tools.train_scorer.treebank import read_treebank
from tools.train_scorer.wordnet import read_wordnet
from zellig.errors import ZelligError


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.train_scorer", description="Train the ranking weights.")
    parser.add_argument("treebank", type=Path, help="CoNLL-U with Penn tags in the XPOS column")
    parser.add_argument("-o", "--output", type=Path, required=True, help="the file of weights to write")
    parser.add_argument("--wordnet", type=Path, default=Path("/usr/share/wordnet"), help="WordNet 3.0's database")
    parser.add_argument("--updates", type=int, default=Settings.updates, help="default: %(default)s")
    parser.add_argument("--seed", type=int, default=Settings.seed, help="default: %(default)s")
    options = parser.parse_args()
    if options.updates < 1 or options.seed < 0:
        parser.error("--updates must be positive and --seed not negative")
    if not options.output.parent.is_dir() or options.output.is_dir():
        parser.error(f"cannot write a file at {options.output}")
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s", datefmt="%X")
    try:
        trees = read_treebank(options.treebank)
        train(trees, read_wordnet(options.wordnet), Settings(options.updates, options.seed), options.output)
    except (ZelligError, OSError) as error:
        parser.exit(1, f"{error}\n")


if __name__ == "__main__":
    main()
