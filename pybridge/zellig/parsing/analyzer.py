"""A grammar, a dictionary, the scores and an engine, put together to analyze sentences."""

import sys
from collections.abc import Sequence
from dataclasses import fields, replace
from pathlib import Path

from zellig.analysis import Analyses, Context, Sentence
from zellig.dictionary import Dictionary
from zellig.engines.choice import engine_named
from zellig.grammar import Grammar, grammar_directories
from zellig.grammar.extension import check_extension
from zellig.parsing.search import search
from zellig.ranking.arcs import Relations
from zellig.ranking.lattice import LatticeBuilder
from zellig.ranking.scorer import Scorer
from zellig.text.tokens import TokenizedSentence

MAX_TOKENS = 500
# A sentence may nest a few strings deep at every token, and its tree is read recursively.
RECURSION_LIMIT = 40 * MAX_TOKENS


class Analyzer:
    def __init__(
        self,
        grammar: str | Path | None = None,
        dictionaries: Sequence[Path] = (),
        engine: str | None = None,
        constraints: Sequence[Path] = (),
        open_all: bool = False,
    ) -> None:
        sys.setrecursionlimit(max(sys.getrecursionlimit(), RECURSION_LIMIT))
        self.grammar = Grammar(grammar_directories(grammar))
        check_extension(self.grammar)
        self.dictionary = Dictionary(self.grammar.directories, dictionaries, open_all)
        self.scorer = scorer = Scorer()
        self._tag_numbers = {tag: number for number, tag in enumerate(scorer.tags)}
        is_extended = len(self.grammar.directories) > 1
        self.lattices = LatticeBuilder(self.grammar.manifest, self.dictionary, scorer, every_lemma=is_extended)
        self.relations = Relations(self.grammar.manifest, scorer)
        self._steering = None
        if dictionaries or is_extended:
            from zellig.parsing.steering import Steering

            self._steering = Steering(self.grammar, self.dictionary, scorer.tags)
        self.engine = self._unconstrained = engine_named(engine, self.grammar)
        if constraints:
            from zellig.engines.clingo.constrained import ConstrainedEngine

            self.engine = ConstrainedEngine(self.engine, constraints)

    def analyze(self, sentence: TokenizedSentence, exhaustive: bool = False, wanted: int = 1) -> Sentence:
        """`wanted` is the number of analyses that will be asked for: the search widens until it has as many."""
        if len(sentence.tokens) > MAX_TOKENS:
            return refused(sentence, f"the sentence has {len(sentence.tokens)} tokens, and the limit is {MAX_TOKENS}")
        lattice = self.lattices.build([token.normal for token in sentence.tokens])
        relations = self.relations
        if self._steering:
            lattice, relations = self._steering.steered(self._unconstrained, lattice, relations)
        found = search(self.engine, lattice, relations, exhaustive, wanted)
        if self.engine is not self._unconstrained and found.outcome.status != "complete":
            # Constraints choose among the analyses: they never make a worse kind of analysis the answer.
            status = search(self._unconstrained, lattice, relations, exhaustive).outcome.status
            if status == "complete" and not exhaustive:
                found = search(self.engine, lattice, relations, True)
            if found.outcome.status != status:
                return refused(sentence, "the constraints leave no analysis of the sentence")
        if found.outcome.best is None:
            return refused(sentence, "even a cover by fragments needs more work than the budget allows")
        context = Context(
            sentence.unmarked_tokens, lattice, self.grammar, relations, self._tag_numbers, self.dictionary
        )
        status, analyses = found.outcome.status, Analyses(self.engine, context, found)
        count = 0 if status == "fragments" else found.outcome.count
        is_whole = found.exhaustive and not found.outcome.is_capped
        return replace(_unanalyzed(sentence), status=status, count=count, exhaustive=is_whole, analyses=analyses)


def refused(sentence: TokenizedSentence, error: str) -> Sentence:
    return replace(_unanalyzed(sentence), error=error)


def _unanalyzed(sentence: TokenizedSentence) -> Sentence:
    carried = {field.name: getattr(sentence, field.name) for field in fields(sentence)}
    return Sentence(**carried, is_english=sentence.is_english, status="refused", count=0, exhaustive=False, analyses=())
