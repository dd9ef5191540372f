"""Measuring the grammar against a treebank or its own examples, and comparing two such runs."""
