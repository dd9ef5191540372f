"""A text's facts with their pronouns resolved. A `Draft` is made of one sentence, anywhere; a `Reader` takes them in
order."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from zellig.analysis import Analyses, Sentence
from zellig.engines.engine import Engine
from zellig.facts.discourse import Discourse, Pronoun, named
from zellig.facts.extraction import facts_of
from zellig.facts.fact import Fact, Facts, Phrase, Triple
from zellig.facts.mentions import Mentions, mentions_of, tagging, untagged
from zellig.parsing.settings import MIN_CONFIDENCE
from zellig.text.tokens import TokenizedSentence


@dataclass(frozen=True)
class Draft:
    """Small enough to send between processes: its `sentence` has no analyses. The pronouns of its facts are tagged."""

    sentence: Sentence
    facts: tuple[Fact, ...]
    mentions: Mentions


def draft_of(sentence: Sentence, min_confidence: float = MIN_CONFIDENCE) -> Draft:
    mentions = mentions_of(sentence)
    facts = facts_of(sentence, min_confidence, tagging(sentence.best.speller, mentions) if sentence.best else None)
    return Draft(replace(sentence, analyses=()), tuple(facts), mentions)


class Reader:
    def __init__(self, engine: Callable[[], Engine], keeps_pronouns: bool = False) -> None:
        self._discourse, self._keeps_pronouns = Discourse(engine), keeps_pronouns

    def read(self, sentence: Sentence | TokenizedSentence, draft: Draft | None) -> Facts:
        """The facts come with the sentence's `pronouns`. A sentence on which the engine failed has no draft."""
        mentions, number = draft.mentions if draft else {}, sentence.number_in_file
        pronouns = self._discourse.read(mentions, number, sentence.starts_anew)
        if not draft:
            return Facts()
        naming = Naming({} if self._keeps_pronouns else {each.token: each for each in pronouns}, mentions, number)
        found = map(naming.fact, draft.facts) if pronouns else draft.facts
        facts = Facts({fact.sentence: fact for fact in found}.values())
        facts.pronouns = tuple(pronouns)
        return facts


@dataclass(frozen=True)
class Naming:
    pronouns: dict[int, Pronoun]
    mentions: Mentions
    number: int

    def fact(self, fact: Fact) -> Fact:
        triples = tuple(map(self._plain, fact.triples))
        with_names = tuple(self._triple(triple, fact) for triple in fact.triples)
        return replace(
            fact,
            sentence=self.text(fact.sentence, fact.tokens),
            subject=self.phrase(fact.subject),
            relation=self.phrase(fact.relation),
            object=fact.object and self.phrase(fact.object),
            qualifiers=tuple(map(self.phrase, fact.qualifiers)),
            frames=tuple(map(self.phrase, fact.frames)),
            triples=triples,
            resolved_triples=with_names if with_names != triples else (),
        )

    def phrase(self, phrase: Phrase) -> Phrase:
        text, with_names = untagged(phrase.text), self.text(phrase.text, phrase.tokens)
        return replace(phrase, text=text, refers_to=with_names if with_names != text else None)

    def text(self, text: str, tokens: tuple[int, ...]) -> str:
        return named(text, self.pronouns, self.mentions, self.number, tokens)

    def _plain(self, triple: Triple) -> Triple:
        subject, relation, value = map(untagged, triple)
        return subject, relation, value

    def _triple(self, triple: Triple, fact: Fact) -> Triple:
        """Each part is a node of a graph, and is read alone."""
        subject, relation, value = triple
        return self.text(subject, fact.subject.tokens), self.text(relation, fact.tokens), self.text(value, ())


def read(sentences: Iterable[Sentence], min_confidence: float = MIN_CONFIDENCE) -> Iterator[tuple[Sentence, Facts]]:
    """Each sentence of a text in turn, and its facts, which name the antecedents of its pronouns."""
    engines: list[Engine] = []
    reader = Reader(lambda: engines[0])
    for sentence in sentences:
        if isinstance(sentence.analyses, Analyses):
            engines[:] = [sentence.analyses.engine]
        yield sentence, reader.read(sentence, draft_of(sentence, min_confidence))


def facts_alone(sentence: Sentence) -> Facts:
    return next(read([sentence]))[1]


def facts_of_all(sentences: Iterable[Sentence]) -> Facts:
    return Facts(fact for _, facts in read(sentences) for fact in facts)
