"""Trains the network of zellig.ranking.scorer on a Universal Dependencies treebank."""
