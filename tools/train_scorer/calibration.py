"""Temperatures that make the probabilities honest on sentences that training did not see."""

import logging
from collections.abc import Sequence

import numpy as np

from tools.train_scorer.treebank import Tree
from tools.train_scorer.weights_file import Weights
from zellig.ranking.scorer import Scorer
from zellig.ranking.scorer.features import Array
from zellig.ranking.scorer.network import log_softmax

_log = logging.getLogger(__name__)
_TEMPERATURES = np.arange(0.7, 2.5, 0.02).tolist()
# The scores of each decision are linear in these weights, so its temperature folds into them.
_OUTPUT_WEIGHTS = {
    "tag": ("tag", "tag_bias"),
    "head": ("arc", "dependent_distance", "head_distance"),
    "relation": ("relation", "relation_bias"),
}


def best_temperature(cases: Sequence[tuple[Array, Array]]) -> float:
    """The temperature under which the answers are likeliest. A case is scores [k, choices] and k answers."""

    def likelihood(temperature: float) -> float:
        return float(sum(log_softmax(s / temperature)[np.arange(len(s)), answers].sum() for s, answers in cases))

    return float(max(_TEMPERATURES, key=likelihood))


def calibrate(weights: Weights, scorer: Scorer, trees: Sequence[Tree]) -> Weights:
    cases: dict[str, list[tuple[Array, Array]]] = {decision: [] for decision in _OUTPUT_WEIGHTS}
    for tree in trees:
        scores = scorer.score([token.word for token in tree])
        heads = np.array([token.head for token in tree])
        relations = np.array([scorer.relations.index(token.relation) for token in tree])
        cases["head"].append((scores.heads, heads))
        cases["relation"].append((scores.relations(heads, np.arange(1, len(tree) + 1)), relations))
        cases["tag"].append((scores.tags, np.array([scorer.tags.index(token.tag) for token in tree])))
    calibrated = dict(weights)
    for decision, names in _OUTPUT_WEIGHTS.items():
        temperature = best_temperature(cases[decision])
        _log.info("%s temperature %.2f", decision, temperature)
        calibrated |= {name: weights[name] / temperature for name in names}
    return calibrated
