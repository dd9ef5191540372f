"""A search steered by the treebank's own tree, so that what still fails is the grammar's fault and not the scorer's."""

import copy
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from zellig.corpus import Answer
from zellig.evaluation.cases import Case, Row
from zellig.evaluation.measuring import Measuring, Result
from zellig.ranking.lattice import LatticeBuilder
from zellig.ranking.scorer import Scorer, Scores
from zellig.ranking.scorer.features import Array
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.parsing.analyzer import Analyzer

# The rest is the scorer's, so a string that draws one link otherwise than the treebank can still be used.
TREEBANK_SHARE = 0.9


@dataclass(frozen=True, kw_only=True)
class _SentenceWithTree(TokenizedSentence):
    tree: tuple[Row, ...]


def with_tree(case: Case) -> TokenizedSentence:
    """The sentence as `Guided` needs it."""
    return _SentenceWithTree(**_own_fields(case.sentence), tree=case.gold)


def _own_fields(sentence: TokenizedSentence) -> dict[str, Any]:
    return {field.name: getattr(sentence, field.name) for field in fields(TokenizedSentence)}


@dataclass(frozen=True)
class Guided(Measuring):
    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer:
        assert isinstance(sentence, _SentenceWithTree)
        guided = copy.copy(analyzer)
        scorer = _GuidedScorer(analyzer.scorer, sentence.tree)
        guided.lattices = LatticeBuilder(analyzer.grammar.manifest, analyzer.dictionary, scorer)
        return super().answer(TokenizedSentence(**_own_fields(sentence)), guided)


class _GuidedScorer(Scorer):
    def __init__(self, scorer: Scorer, tree: Sequence[Row]) -> None:
        vars(self).update(vars(scorer))
        self._tree = tree

    def score(self, words: Sequence[str]) -> Scores:
        return _GuidedScores(super().score(words), self, self._tree)


class _GuidedScores(Scores):
    def __init__(self, scores: Scores, scorer: Scorer, tree: Sequence[Row]) -> None:
        self._scores = scores
        self._right_heads = np.array([row.head for row in tree])
        self._right_labels = np.array(
            [[label.partition(":")[0] == row.relation for label in scorer.relations] for row in tree]
        )
        self.tags = _mixed(scores.tags, np.array([[tag == row.penn_tag for tag in scorer.tags] for row in tree]))
        self.heads = _mixed(scores.heads, self._right_heads[:, None] == np.arange(len(tree) + 1))

    def relations(self, heads: Array, dependents: Array) -> Array:
        rows = np.asarray(dependents, np.intp) - 1
        is_right = self._right_labels[rows] & (self._right_heads[rows] == heads)[:, None]
        return _mixed(self._scores.relations(heads, dependents), is_right)


def _mixed(scores: Array, is_right: Array) -> Array:
    """Rows of log probabilities. A row in which nothing is right keeps its proportions."""
    mixed: Array = np.logaddexp(
        scores + np.log(1 - TREEBANK_SHARE), np.where(is_right, np.log(TREEBANK_SHARE), -np.inf)
    ).astype(np.float32)
    return mixed


class MissingLink(NamedTuple):
    """One of the treebank's links that a sentence's best analysis lacks."""

    head: str
    dependent: str
    status: str
    text: str


def missing_links(results: Sequence[Result]) -> dict[str, list[MissingLink]]:
    """By kind, as in `NOUN -nmod-> NUM`, the largest first. A sentence stands once under each of its kinds."""
    kinds: dict[str, dict[int, MissingLink]] = defaultdict(dict)
    for number, result in enumerate(results):
        sentence = result.case.sentence
        forms = ["ROOT", *(token.form for token in sentence.tokens)]
        tags = ["ROOT", *(row.universal_tag for row in result.case.gold)]
        for token in result.misplaced:
            row = result.case.gold[token - 1]
            link = MissingLink(forms[row.head], forms[token], result.status, " ".join(sentence.text.split()))
            kinds[f"{tags[row.head]} -{row.relation}-> {tags[token]}"].setdefault(number, link)
    ordered = sorted(kinds.items(), key=lambda item: (-len(item[1]), item[0]))
    return {kind: list(links.values()) for kind, links in ordered}
