"""Learned probabilities of tags, heads and relations, which order and prune the grammar's analyses."""

from zellig.ranking.scorer.network import Scorer, Scores

__all__ = ["Scorer", "Scores"]
