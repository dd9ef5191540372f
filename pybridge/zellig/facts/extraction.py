"""From an analyzed sentence to its facts."""

from collections.abc import Iterator

from zellig.analysis import Analyses, Sentence
from zellig.analysis.kernels.spelling import Speller
from zellig.errors import UsageError
from zellig.facts.composing import Composition
from zellig.facts.confidence import Support
from zellig.facts.fact import Fact, Facts
from zellig.facts.plans import Plan, Plans
from zellig.facts.wording import Wording
from zellig.facts.writing import Writing
from zellig.parsing.settings import MIN_CONFIDENCE


def facts_of(sentence: Sentence, min_confidence: float = MIN_CONFIDENCE, speller: Speller | None = None) -> Facts:
    """The facts of the best analysis that have at least this share of the sentence's probability.

    Their pronouns stay as they are. `speller` stands in for the analysis's own.
    """
    if not 0 <= min_confidence <= 1:
        raise UsageError(f"the confidence must be from 0 to 1, not {min_confidence!r}")
    if not isinstance(sentence.analyses, Analyses) or not sentence.is_english:
        return Facts()
    found = {fact.sentence: fact for fact in _Extraction(sentence, sentence.analyses, speller).facts(min_confidence)}
    return Facts(sorted(found.values(), key=_place))


def _place(fact: Fact) -> tuple[int, tuple[int, ...], str]:
    """In the order of the text: by the verb, or failing that by the last word."""
    return (fact.relation.tokens or fact.tokens)[-1], fact.tokens, fact.sentence


class _Extraction:
    def __init__(self, sentence: Sentence, analyses: Analyses, speller: Speller | None) -> None:
        self._sentence, self._best = sentence, analyses.best
        speller, context = speller or self._best.speller, self._best.context
        writing = Writing(speller, context.lattice)
        terms, forest = analyses.engine.facts(analyses.found.problem, writing.marks())
        self._plans = Plans(terms)
        self._wording = Wording(self._plans, speller, writing, context.dictionary)
        self._support = Support(self._best, forest)

    def facts(self, min_confidence: float) -> Iterator[Fact]:
        """Each in the most finely split way that is sure enough."""
        for plan in self._plans:
            for ways in self._plans.ways(plan):
                weighed = [(way, *self._weighed(way)) for way in ways]
                if all(confidence >= min_confidence for *_, confidence in weighed):
                    yield from (self._fact(*each) for each in weighed)
                    break

    def _weighed(self, plan: Plan) -> tuple[Composition, float]:
        composition = Composition(plan, self._wording)
        return composition, round(self._support.share(plan, composition.tokens, composition.subject_tokens), 2)

    def _fact(self, plan: Plan, composition: Composition, confidence: float) -> Fact:
        numbers = self._best.results.numbers
        return Fact(
            sentence=composition.sentence(),
            subject=composition.subject(),
            relation=composition.relation(),
            object=composition.object(),
            qualifiers=composition.qualifiers(),
            triples=composition.triples(),
            negated=plan.negated,
            modal=self._best.speller.lemma(plan.modal) if plan.modal else None,
            frames=composition.frames(),
            kernel=next((numbers[node] for node in plan.kernels if node in numbers), 1),
            confidence=confidence,
            number=self._sentence.number,
            source=self._sentence.source,
        )
