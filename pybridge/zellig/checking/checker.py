"""The findings of a sentence, each with the rewordings that hold up when they are parsed back."""

import hashlib
from collections.abc import Container, Iterator
from dataclasses import dataclass, replace

from zellig.analysis import Analyses, Sentence
from zellig.checking.doubts import Alternative, Doubt, Doubts
from zellig.checking.finding import Finding, Reading
from zellig.checking.policy import Policy
from zellig.checking.rewording import Rewording
from zellig.checking.rulebook import rulebook_of
from zellig.checking.written import WrittenSource
from zellig.grammar.wording import text_of
from zellig.parsing.analyzer import Analyzer
from zellig.text.source import Source

UNPARSED = "unparsed"


@dataclass(frozen=True)
class Checked:
    """So many more findings are `silenced` by comments, or `known` to the baseline."""

    findings: list[Finding]
    silenced: int = 0
    known: int = 0


class Checker:
    def __init__(self, analyzer: Analyzer, policy: Policy) -> None:
        self._analyzer, self._policy = analyzer, policy
        self.rulebook = rulebook_of(analyzer.grammar.directories)
        self._rules = policy.rules(self.rulebook)

    def check(self, sentence: Sentence, known: Container[str] = (), rewords: bool = True) -> Checked:
        """`known` are the fingerprints of findings that are not to be reported."""
        if not isinstance(sentence.analyses, Analyses) or not sentence.is_english:
            return unchecked(sentence, self._rules, known)
        doubts = Doubts(sentence, sentence.analyses, self.rulebook)
        likely = self._likely(doubts)
        wanted = [doubt for doubt in likely if doubt.rule in self._rules]
        shown = _shown(sentence, wanted, known)
        findings = []
        for doubt in shown:
            others = [other for other in likely if other is not doubt]
            readings = self._readings(sentence, doubts, doubt, others) if rewords else ()
            findings.append(_finding(sentence, doubt, doubts.places.text(doubt.message), tuple(readings)))
        return _counted(sentence, wanted, findings)

    def _likely(self, doubts: Doubts) -> list[Doubt]:
        least = self._policy.least_share
        return [doubt for doubt in doubts.found() if doubt.rival_share >= least(doubt.grade)]

    def _readings(self, sentence: Sentence, doubts: Doubts, doubt: Doubt, others: list[Doubt]) -> Iterator[Reading]:
        assert sentence.best
        for alternative in sorted(doubt.alternatives.values(), key=lambda alternative: -alternative.probability):
            for term in alternative.rewordings:
                rewording = Rewording(sentence, sentence.best, doubts.places.reworded(term))
                if self._holds(rewording, alternative, others):
                    answer = doubts.places.text(alternative.answer)
                    yield Reading(answer, rewording.sentence.text, round(alternative.probability, 2))
                    break

    def _holds(self, rewording: Rewording, alternative: Alternative, others: list[Doubt]) -> bool:
        """Whether it is grammatical, has the reading's links, and has no finding but the sentence's `others`."""
        parsed = self._analyzer.analyze(rewording.sentence)
        if parsed.status != "complete" or not isinstance(parsed.analyses, Analyses):
            return False
        doubts, origins = Doubts(parsed, parsed.analyses, self.rulebook), [0, *rewording.origins]
        heads = doubts.places.heads

        def old_head(token: int) -> int:
            while (token := heads.get(token, 0)) and not origins[token]:
                pass
            return origins[token]

        def is_old(doubt: Doubt) -> bool:
            own = {origins[token] for token in doubt.tokens}
            return any(other.rule == doubt.rule and not own.isdisjoint(other.tokens) for other in others)

        links = {(origins[token], old_head(token)) for token in heads}
        left = (doubt for doubt in self._likely(doubts) if doubt.rule in self._rules | self.rulebook.defaults)
        return links.issuperset(alternative.links) and all(map(is_old, left))


def unchecked(sentence: Sentence, rules: Container[str], known: Container[str] = ()) -> Checked:
    """For a sentence that was refused, or is not English."""
    wanted = [Doubt(UNPARSED, range(1, len(sentence.tokens) + 1), None)] if UNPARSED in rules else []
    message = f"The sentence is not checked: {sentence.error or 'it does not look like English'}"
    return _counted(sentence, wanted, [_finding(sentence, own, message, ()) for own in _shown(sentence, wanted, known)])


def _is_silenced(sentence: Sentence, doubt: Doubt) -> bool:
    return isinstance(sentence.source, WrittenSource) and sentence.source.silences(doubt.rule)


def _shown(sentence: Sentence, wanted: list[Doubt], known: Container[str]) -> list[Doubt]:
    return [own for own in wanted if not _is_silenced(sentence, own) and _fingerprint(sentence, own) not in known]


def _counted(sentence: Sentence, wanted: list[Doubt], findings: list[Finding]) -> Checked:
    silenced = sum(_is_silenced(sentence, doubt) for doubt in wanted)
    return Checked(findings, silenced, len(wanted) - silenced - len(findings))


def _fingerprint(sentence: Sentence, doubt: Doubt) -> str:
    """Of the rule, the sentence's letters, and how many stand before the place. Layout and markup do not count."""
    forms = ["".join(token.form.split()) for token in sentence.unmarked_tokens]
    named = f"{doubt.rule} {len(''.join(forms[: doubt.tokens.start - 1]))} {''.join(forms)}"
    return hashlib.sha256(named.encode(errors="replace")).hexdigest()[:16]


def _finding(sentence: Sentence, doubt: Doubt, message: str, readings: tuple[Reading, ...]) -> Finding:
    first, last, source = doubt.tokens[0], doubt.tokens[-1], sentence.source
    start, end = sentence.tokens[first - 1].start, sentence.tokens[last - 1].end
    (line, column), ending = (
        source.at(offset) if isinstance(source, WrittenSource) else (source.line, source.column)
        for offset in (start, end)
    )
    place = replace(Source(**source.record()), line=line, column=column)
    tokens = sentence.unmarked_tokens
    whole, through, own = text_of(tokens, 1, len(tokens)), text_of(tokens, 1, last), text_of(tokens, first, last)
    excerpt = (through.removesuffix(own), own, whole.removeprefix(through))
    return Finding(doubt.rule, message, start, end, place, *ending, excerpt, _fingerprint(sentence, doubt), readings)
