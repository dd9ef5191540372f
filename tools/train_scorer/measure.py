"""python -m tools.train_scorer.measure TEST.conllu: the scorer's accuracy, calibration and speed with no grammar."""

import argparse
import time
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from tools.train_scorer.treebank import Tree, read_treebank
from zellig.errors import ZelligError
from zellig.ranking.scorer import Scorer
from zellig.resources import ENGLISH

THRESHOLDS = (0.1, 0.01, 0.001)


def accuracy(scorer: Scorer, trees: Sequence[Tree]) -> dict[str, float]:
    """Each token takes its likeliest tag, head and relation. Figures on arcs leave punctuation out."""
    hits: Counter[str] = Counter()
    totals: Counter[str] = Counter()

    def count(name: str, values: Sequence[float]) -> None:
        hits[name] += round(sum(values))
        totals[name] += len(values)

    for tree in trees:
        scores = scorer.score([token.word for token in tree])
        count("tags %", [100 * (scorer.tags[i] == t.tag) for i, t in zip(scores.tags.argmax(1), tree, strict=True)])
        heads = scores.heads.argmax(1)
        relations = [scorer.relations[i] for i in scores.relations(heads, np.arange(1, len(tree) + 1)).argmax(1)]
        words = [(i, token) for i, token in enumerate(tree) if token.relation != "punct"]
        count("UAS %", [100 * (heads[i] == token.head) for i, token in words])
        count("LAS %", [100 * (heads[i] == token.head and relations[i] == token.relation) for i, token in words])
        for threshold in THRESHOLDS:
            kept = scores.heads >= np.log(threshold)
            count(f"right arcs kept at {threshold} %", [100 * kept[i, token.head] for i, token in words])
            count(f"arcs a token at {threshold}", [kept[i].sum() for i, _ in words])
    return {name: hits[name] / max(total, 1) for name, total in totals.items()}


def calibration_error(cases: Sequence[tuple[float, bool]]) -> float:
    """The mean gap, in points, between the stated chance and the share that is right, over ten bands of chance."""
    chances, rights = np.array(cases, float).reshape(-1, 2).T
    gaps = np.bincount(np.minimum(10 * chances, 9).astype(int), chances - rights)
    return float(100 * np.abs(gaps).sum() / max(len(cases), 1))


def calibration(scorer: Scorer, trees: Sequence[Tree]) -> dict[str, float]:
    """Of each word's likeliest tag, likeliest head, and likeliest relation to its right head."""
    cases: dict[str, list[tuple[float, bool]]] = {"tags": [], "heads": [], "relations": []}
    for tree in trees:
        scores = scorer.score([token.word for token in tree])
        relations = scores.relations(np.array([token.head for token in tree]), np.arange(1, len(tree) + 1))
        for token, *rows in zip(tree, scores.tags, scores.heads, relations, strict=True):
            answers = scorer.tags.index(token.tag), token.head, scorer.relations.index(token.relation)
            for own, row, answer in zip(cases.values(), rows, answers, strict=True):
                own += [(np.exp(row.max()), row.argmax() == answer)] if token.relation != "punct" else []
    return {f"calibration error, {name}": calibration_error(own) for name, own in cases.items()}


def speed(scorer: Scorer, trees: Sequence[Tree]) -> dict[str, float]:
    """Processor time, with the relations of three arcs for each token."""
    start = time.process_time()
    for tree in trees:
        dependents = np.arange(1, len(tree) + 1).repeat(3)
        scorer.score([token.word for token in tree]).relations(dependents - 1, dependents)
    elapsed = time.process_time() - start
    return {"ms a sentence": 1000 * elapsed / len(trees), "tokens a sentence": sum(map(len, trees)) / len(trees)}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.train_scorer.measure", description="Measure the scorer.")
    parser.add_argument("treebank", type=Path)
    parser.add_argument("--weights", type=Path, default=ENGLISH / "weights.npz")
    options = parser.parse_args()
    try:
        start = time.process_time()
        scorer = Scorer(options.weights)
        loading = {"ms to load": 1000 * (time.process_time() - start)}
        trees = read_treebank(options.treebank)
    except ZelligError as error:
        parser.exit(1, f"{error}\n")
    for name, value in (loading | speed(scorer, trees) | accuracy(scorer, trees) | calibration(scorer, trees)).items():
        print(f"{name:32}{value:8.2f}")


if __name__ == "__main__":
    main()
