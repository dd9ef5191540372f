"""Robinson 1962: four-digit codes, combined by Cocke's method. See prolog/zellig/procedures/robinson.pl."""

from zellig.parsing.analyzer import Analyzer
from zellig.procedures import Trace
from zellig.procedures.lookup import run_procedure
from zellig.text.tokens import TokenizedSentence


def trace(sentence: TokenizedSentence, analyzer: Analyzer) -> Trace:
    """`count` is the number of parsings; `extra` has the `resultants`, the coded `words` and the first `trees`."""
    return run_procedure("robinson", sentence, analyzer.dictionary)
