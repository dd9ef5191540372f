"""Trains the network of zellig.scorer on a Universal Dependencies treebank."""
