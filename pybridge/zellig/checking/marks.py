"""What the rules for findings need to know of a sentence beside its analysis. findings/phrases.pl lists these marks."""

import math
import re
from collections.abc import Iterator, Mapping
from itertools import combinations, pairwise

from zellig.analysis import Analyses, Analysis, Sentence
from zellig.analysis.kernels.spelling import indefinite_article
from zellig.engines.problem import Marks
from zellig.facts.discourse import Discourse
from zellig.facts.mentions import mentions_of
from zellig.facts.writing import Writing
from zellig.grammar.numbers import VIOLATION_COST

# In costs. A class is a rival if the tagger finds it at most 50 times less likely.
LIKELY_CLASS = 40
# A slip of the pen leaves the rest of the analysis as likely as that of a sound sentence.
LIKELY_SLIP = 25
LOG_HALF = math.log(0.5)


def marks_of(sentence: Sentence, best: Analysis, heads: Mapping[int, int]) -> Marks:
    lattice = best.context.lattice
    unsure = [(token, "unsure") for token, head in heads.items() if lattice.scores.heads[token - 1, head] < LOG_HALF]
    own = [*unsure, *_of_words(best), *_of_violations(sentence, best), *_of_pronouns(sentence, best)]
    return [*Writing(best.speller, lattice).marks(), *own]


def restriction_atom(name: str) -> str:
    """OBJ+ is obj."""
    return re.sub(r"^[^a-z]+|[^a-z0-9_]", "", name.lower()) or "unnamed"


def _of_words(best: Analysis) -> Iterator[tuple[int, str]]:
    speller = best.speller
    words = sorted(speller.words)
    for token, following in pairwise(words):
        yield token, f"next({following})"
        if speller.has(token, "indefinite") and re.fullmatch(r"[a-z]{4,}", form := speller.written(following)):
            article = indefinite_article(form)
            if speller.uncapitalized(token) in ("a", "an") and speller.uncapitalized(token) != article:
                yield following, f"wants({article})"
    for token in words:
        written = speller.written(token)
        if written[0].isupper():
            yield token, "capital"
        if "/" in written and len(written) > 1:
            yield token, "slashed"
    for word in best.context.lattice.words.values():
        chosen = speller.words.get(word.token)
        if word.tag_cost < LIKELY_CLASS and chosen and word.entry.word_class != chosen.entry.word_class:
            yield word.token, f"also({word.entry.word_class})"


def _of_pronouns(sentence: Sentence, best: Analysis) -> Iterator[tuple[int, str]]:
    """Within the sentence, since a requirement is read alone."""
    analyses, speller = sentence.analyses, best.speller
    properties = (name for word in speller.words.values() for name in word.properties)
    if not isinstance(analyses, Analyses) or not any(name.startswith("third_person(") for name in properties):
        return
    mentions = mentions_of(sentence)
    for pronoun in Discourse(lambda: analyses.engine).read(mentions, 1, True):
        if "empty" not in (traits := mentions[pronoun.token].traits):
            marks = ["refers", *(f"refers({trait})" for trait in sorted(traits))]
            marks += [f"candidate({each.head})" for each in pronoun.candidates]
            yield from ((pronoun.token, mark) for mark in marks)
    nouns = sorted(token for token, word in speller.words.items() if "nominal" in word.properties)
    for earlier, later in combinations(nouns, 2):
        if speller.lemma(earlier) == speller.lemma(later):
            yield later, f"repeats({earlier})"


def _of_violations(sentence: Sentence, best: Analysis) -> Iterator[tuple[int, str]]:
    for violation in sentence.violations:
        tokens = violation.tokens or (best.tree.core.token,)
        yield tokens[0], f"breaks({restriction_atom(violation.restriction)},{tokens[-1]})"
        if best.cost % VIOLATION_COST > LIKELY_SLIP:
            yield tokens[0], "strained"
