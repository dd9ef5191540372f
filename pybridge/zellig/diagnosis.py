"""Why a sentence is rejected: the restrictions that it breaks, or else where it stops. See docs/diagnosis.md."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from zellig.analysis import Analysis, Sentence
from zellig.analyzer import Analyzer
from zellig.engines import has_prolog
from zellig.strings import String
from zellig.tokens import TokenizedSentence
from zellig.wording import Wording, either, quotation, text_of

# A longer list of what could have come tells nothing.
MAX_EXPECTED = 6


@dataclass(frozen=True)
class Fragment:
    first: int
    last: int
    text: str
    kind: str


@dataclass(frozen=True)
class Stop:
    """No analysis goes on at `token`, which is one past the last where the sentence ends too early."""

    token: int
    expected: tuple[str, ...]


@dataclass(frozen=True)
class Diagnosis:
    """`unknown` are the tokens at whose class the dictionary can only guess."""

    sentence: Sentence
    unknown: tuple[int, ...] = ()
    stop: Stop | None = None
    fragments: tuple[Fragment, ...] = ()

    @property
    def is_fault(self) -> bool:
        return self.sentence.status != "complete"

    def record(self) -> dict[str, Any]:
        """What `zellig why` adds to the JSON record."""
        fragments = [asdict(fragment) for fragment in self.fragments]
        return {"unknown": self.unknown, "stop": self.stop and asdict(self.stop), "fragments": fragments}

    def __str__(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> Iterator[str]:
        sentence, tokens = self.sentence, self.sentence.tokens
        if sentence.status == "refused":
            yield f"REFUSED: {sentence.error}"
        elif sentence.status == "complete":
            yield "ACCEPTED: it has an analysis that breaks no restriction"
        elif sentence.status == "relaxed":
            yield from (f"{fault.restriction}: {' '.join(fault.message.split())}" for fault in sentence.violations)
        else:
            yield "NO PARSE, even with the restrictions relaxed"
        if self.unknown:
            words = dict.fromkeys(quotation(tokens, token, token) for token in self.unknown)
            yield f"Unknown words, whose classes were guessed: {', '.join(words)}"
        if stop := self.stop:
            if stop.token > len(tokens):
                yield f"It stops at the end, after {quotation(tokens, len(tokens), len(tokens))}: something is missing"
            else:
                yield f"It stops at word {stop.token}, {quotation(tokens, stop.token, stop.token)}"
            if stop.expected:
                yield f"What could have come there: {either(stop.expected)}"
        if self.fragments:
            yield "Fragments:"
            yield from (f"  {fragment.text}  ({fragment.kind})" for fragment in self.fragments)


def diagnose(sentence: TokenizedSentence, analyzer: Analyzer, exhaustive: bool = False) -> Diagnosis:
    found = analyzer.analyze(sentence, exhaustive)
    if found.best is None:
        return Diagnosis(found)
    unknown = tuple(word.token for word in found.best.tree.words() if "guessed" in word.entry.properties)
    if found.status != "fragments":
        return Diagnosis(found, unknown)
    wording = Wording(analyzer.grammar.manifest)
    fragments = _fragments(found.best, wording)
    stop = _predicted_stop(sentence, analyzer, wording) or Stop(fragments[0].last + 1, ())
    return Diagnosis(found, unknown, stop, fragments)


def _predicted_stop(sentence: TokenizedSentence, analyzer: Analyzer, wording: Wording) -> Stop | None:
    """Only the left-to-right machine knows what could have come, and it is written in Prolog."""
    if not has_prolog():
        return None
    from zellig.procedures.machine import stopping_point

    stop = stopping_point(sentence, analyzer)
    if stop is None:
        return None
    expected = [*dict.fromkeys(map(wording.kind, stop.classes))][:MAX_EXPECTED]
    return Stop(stop.token, (*expected, *["the end of the sentence"] * stop.may_end))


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
