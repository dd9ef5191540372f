"""The compiled grammar, and its cache."""

from zellig.grammar.compiled import Grammar, grammar_directories
from zellig.grammar.manifest import Manifest, StringShape

__all__ = ["Grammar", "Manifest", "StringShape", "grammar_directories"]
