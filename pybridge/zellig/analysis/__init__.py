"""The results: a sentence and its analyses, each with its tree, Sager's lines, dependencies and kernels."""

from zellig.analysis.context import Context
from zellig.analysis.sentence import Analyses, Analysis, AnalysisList, Kernels, Sentence, Sentences

__all__ = ["Analyses", "Analysis", "AnalysisList", "Context", "Kernels", "Sentence", "Sentences"]
