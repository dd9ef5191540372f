"""Why a sentence is rejected: the restrictions that it breaks, or else where it stops. See docs/ambiguities.md."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from zellig.analysis import Analyses, Analysis, Sentence
from zellig.analysis.tree import String
from zellig.analysis.violations import Violation
from zellig.engines.choice import has_prolog
from zellig.engines.forest import Forest
from zellig.engines.problem import Solution
from zellig.grammar.wording import Wording, either, quotation, text_of
from zellig.parsing.analyzer import Analyzer
from zellig.text.tokens import TokenizedSentence

# A longer list of what could have come tells nothing.
MAX_EXPECTED = 6
# Another explanation is given if it costs no more than this beyond the best: about three times less likely.
NEARLY_AS_LIKELY = 10
MAX_RIVALS = 2


@dataclass(frozen=True)
class Fragment:
    first: int
    last: int
    text: str
    kind: str


@dataclass(frozen=True)
class Stop:
    """No analysis goes on at `token`, which is one past the last where the sentence ends too early.

    `expected` is all that could have come there, the most fitting first. Without it, `token` is only a guess.
    """

    token: int
    expected: tuple[str, ...]


@dataclass(frozen=True)
class Diagnosis:
    """`unknown` are the tokens at whose class the dictionary can only guess.

    Each of `alternatives` is another set of as few violations, that explains the sentence nearly as well.
    """

    sentence: Sentence
    unknown: tuple[int, ...] = ()
    stop: Stop | None = None
    fragments: tuple[Fragment, ...] = ()
    alternatives: tuple[tuple[Violation, ...], ...] = ()

    @property
    def is_fault(self) -> bool:
        return self.sentence.status != "complete" or not self.sentence.is_english

    def record(self) -> dict[str, Any]:
        """What `zellig why` adds to the JSON record."""
        return {
            "alternatives": [[asdict(fault) for fault in faults] for faults in self.alternatives],
            "unknown": self.unknown,
            "stop": self.stop and asdict(self.stop),
            "fragments": [asdict(fragment) for fragment in self.fragments],
        }

    def __str__(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> Iterator[str]:
        sentence, tokens = self.sentence, self.sentence.unmarked_tokens
        if sentence.status == "refused":
            yield f"REFUSED: {sentence.error}"
        elif sentence.status == "complete" and not sentence.is_english:
            yield "NOT JUDGED: it has an analysis, but it does not look like English"
        elif sentence.status == "complete":
            yield "ACCEPTED: it has an analysis that breaks no restriction"
        elif sentence.status == "relaxed":
            yield from map(_named, sentence.violations)
            yield from (f"Or else {'; '.join(map(_named, faults))}" for faults in self.alternatives)
        else:
            yield "NO PARSE, even with the restrictions relaxed"
        if self.unknown:
            words = dict.fromkeys(quotation(tokens, token, token) for token in self.unknown)
            yield f"Unknown words, whose classes were guessed: {', '.join(words)}"
        if stop := self.stop:
            if stop.token > len(tokens):
                yield f"It stops at the end, after {quotation(tokens, len(tokens), len(tokens))}: something is missing"
            else:
                basis = "" if stop.expected else ", where the first fragment ends"
                yield f"It stops at word {stop.token}, {quotation(tokens, stop.token, stop.token)}{basis}"
            if stop.expected:
                more = ", among others" * (len(stop.expected) > MAX_EXPECTED)
                yield f"What could have come there: {either(stop.expected[:MAX_EXPECTED])}{more}"
        if self.fragments:
            yield "Fragments:"
            yield from (f"  {fragment.text}  ({fragment.kind})" for fragment in self.fragments)


def diagnose(sentence: TokenizedSentence, analyzer: Analyzer, exhaustive: bool = False) -> Diagnosis:
    found = analyzer.analyze(sentence, exhaustive)
    if found.best is None:
        return Diagnosis(found)
    unknown = tuple(word.token for word in found.best.tree.words() if "guessed" in word.entry.properties)
    if found.status != "fragments":
        return Diagnosis(found, unknown, alternatives=_alternatives(found) if found.status == "relaxed" else ())
    wording = Wording(analyzer.grammar.manifest)
    fragments = _fragments(found.best, wording)
    stop = _predicted_stop(sentence, analyzer, wording) or Stop(fragments[0].last + 1, ())
    return Diagnosis(found, unknown, stop, fragments)


def _named(fault: Violation) -> str:
    return f"{fault.restriction}: {' '.join(fault.message.split())}"


def _alternatives(sentence: Sentence) -> tuple[tuple[Violation, ...], ...]:
    """Each is the best analysis that keeps one of the restrictions that an earlier explanation breaks."""
    analyses = sentence.analyses
    assert isinstance(analyses, Analyses)
    forest, faults = analyses.engine.forest(analyses.found.problem), sentence.violations
    found: list[tuple[Violation, ...]] = []
    while forest and faults and len(found) < MAX_RIVALS:
        rivals = filter(None, [_keeping(forest, fault.restriction) for fault in faults])
        forest = min(rivals, key=lambda rival: rival.cost, default=None)
        if not forest or forest.cost > analyses.best.cost + NEARLY_AS_LIKELY:
            break
        faults = Analysis(analyses.best.context, Solution(forest.cost, forest.best_derivation(), [])).violations
        found.append(tuple(faults))
    return tuple(found)


def _keeping(forest: Forest, restriction: str) -> Forest:
    return forest.where(lambda edge: all(violation[1] != restriction for violation in edge.violations))


def _predicted_stop(sentence: TokenizedSentence, analyzer: Analyzer, wording: Wording) -> Stop | None:
    """Only the left-to-right machine knows what could have come, and it is written in Prolog."""
    if not has_prolog():
        return None
    from zellig.procedures.machine import stopping_point

    stop = stopping_point(sentence, analyzer)
    if stop is None:
        return None
    expected = dict.fromkeys(map(wording.kind, stop.classes))
    return Stop(stop.token, (*["the end of the sentence"] * stop.may_end, *expected))


def _fragments(cover: Analysis, wording: Wording) -> tuple[Fragment, ...]:
    """The elements of the grammar's fallback, each called after what fills its core."""
    rows = [string for string in cover.tree.strings() if string.category == cover.tree.category]
    fillers = [element.filler for row in rows for element in row.elements]
    fragments = []
    for piece in fillers:
        if isinstance(piece, String) and piece.category != cover.tree.category:
            core = next(element.filler for element in piece.elements if element.filler and element.relation is None)
            kind = wording.kind(core.category if isinstance(core, String) else core.entry.word_class)
            first, last = piece.start + 1, piece.end
            fragments.append(Fragment(first, last, text_of(cover.context.tokens, first, last), kind))
    return tuple(sorted(fragments, key=lambda fragment: fragment.first))
