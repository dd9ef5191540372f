"""Hiż and Joshi 1967: kernels straight from the words. The procedure is prolog/zellig/procedures/hiz_joshi.pl."""

from zellig.parsing.analyzer import Analyzer
from zellig.procedures import Trace
from zellig.procedures.lookup import run_procedure
from zellig.text.tokens import TokenizedSentence


def trace(sentence: TokenizedSentence, analyzer: Analyzer) -> Trace:
    """`count` is the number of decompositions, and `extra` has the `decompositions`."""
    return run_procedure("hiz_joshi", sentence, analyzer.dictionary)
