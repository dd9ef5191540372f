"""python -m tools.train_scorer.confidence TEST.conllu: how far the costs of whole analyses are probabilities.

The best few analyses are weighed by their costs. A link of the best one then has the share of the weight that
agrees with it, and that share is compared with how often such links are right.
"""

import argparse
import math
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from tools.train_scorer.measure import calibration_error
from tools.train_scorer.treebank import Tree, read_treebank
from zellig.analysis import Sentence
from zellig.errors import ZelligError
from zellig.parsing.analyzer import Analyzer
from zellig.ranking.lattice import COST_SCALE
from zellig.text import read_sentences

ANALYSES = 8
BANDS = (0, 0.6, 0.8, 0.95, math.inf)


def link_cases(sentence: Sentence, tree: Tree) -> Iterator[tuple[float, bool]]:
    """For each word but punctuation, the chance of its head and whether that is right."""
    analyses = list(islice(sentence.analyses, ANALYSES))
    weights = [math.exp((analyses[0].cost - analysis.cost) / COST_SCALE) for analysis in analyses]
    for token, *links in zip(tree, *(analysis.dependencies for analysis in analyses), strict=True):
        if token.relation != "punct":
            agreeing = sum(weight for weight, link in zip(weights, links, strict=True) if link.head == links[0].head)
            yield agreeing / sum(weights), links[0].head == token.head


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.train_scorer.confidence", description=__doc__)
    parser.add_argument("treebank", type=Path)
    path = parser.parse_args().treebank
    cases: list[tuple[float, bool]] = []
    try:
        analyzer = Analyzer()
        for tree, tokenized in zip(read_treebank(path), read_sentences(path, "conllu"), strict=True):
            if (sentence := analyzer.analyze(tokenized)).status == "complete":
                cases += link_cases(sentence, tree)
    except ZelligError as error:
        parser.exit(1, f"{error}\n")
    print(f"calibration error {calibration_error(cases):.1f}\n links  stated %  right %")
    for low, high in zip(BANDS, BANDS[1:], strict=False):
        if band := [case for case in cases if low <= case[0] < high]:
            stated, right = (100 * sum(column) / len(band) for column in zip(*band, strict=True))
            print(f"{len(band):6}{stated:10.1f}{right:9.1f}")


if __name__ == "__main__":
    main()
