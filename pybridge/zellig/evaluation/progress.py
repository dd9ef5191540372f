"""How far a string gets in a sentence that should have it. grammars/probe/ builds the string up a step at a time."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from zellig.analysis import Sentence
from zellig.engines.choice import engine_named
from zellig.grammar import Grammar
from zellig.grammar.wording import text_of
from zellig.parsing.analyzer import Analyzer
from zellig.parsing.search import EVERYTHING
from zellig.ranking.arcs import Relations
from zellig.ranking.lattice import LatticeBuilder
from zellig.resources import GRAMMARS

MOST_RELAXED_ANALYSES = 200
MOST_PLACES = 3
Span = tuple[int, int]


class _Step(NamedTuple):
    """`kind` is element, condition or guard, and `text` is that part as the grammar has it."""

    string: str
    kind: str
    role: str
    text: str


class Progress:
    """For the strings in `names`. The first question compiles the grammar again, with their probes."""

    def __init__(self, analyzer: Analyzer, names: Collection[str]) -> None:
        self._analyzer, self._names = analyzer, names

    def cause(self, name: str, sentence: Sentence) -> str:
        """Why no complete analysis of the sentence has the string."""
        if broken := _broken_with(name, sentence):
            return f"the string is found, but the sentence breaks {broken}"
        found = self._spans(sentence)
        if found is None:
            return "the sentence is too long to tell how far the string gets"
        attempts = ((steps, _reached(steps, found)) for steps in self._variants(name))
        steps, reached = max(attempts, key=lambda attempt: (attempt[1] == len(attempt[0]), attempt[1]))
        if reached == len(steps):
            words = _quoted(sentence, found[steps[-1].string])
            return f"the string covers {words}, but no analysis of the whole sentence has room for it there"
        stop, before = steps[reached], _quoted(sentence, found[steps[reached - 1].string]) if reached else ""
        if stop.kind == "element":
            return f"its element {stop.role} finds no {stop.text}{before and f' after {before}'}"
        what = f"the condition {stop.text} on {stop.role}" if stop.kind == "condition" else f"the guard {{{stop.text}}}"
        return f"it gets as far as {before}, where {what} fails"

    @cached_property
    def _probing(self) -> tuple[Grammar, TemporaryDirectory[str]]:
        folder = TemporaryDirectory()
        Path(folder.name, "probed.pl").write_text("".join(f"probed({name}).\n" for name in self._names), "utf-8")
        return Grammar([*self._analyzer.grammar.directories, GRAMMARS / "probe", Path(folder.name)]), folder

    def _variants(self, name: str) -> Iterator[list[_Step]]:
        variants: dict[int, list[_Step]] = defaultdict(list)
        for string, own, variant, _, *step in self._probing[0].manifest.settings["probe"]:
            if own == name:
                variants[variant].append(_Step(string, *step))
        return iter(variants.values())

    def _spans(self, sentence: Sentence) -> dict[str, set[Span]] | None:
        """Where each string lies among the sentence's fragments."""
        analyzer, grammar = self._analyzer, self._probing[0]
        builder = LatticeBuilder(grammar.manifest, analyzer.dictionary, analyzer.scorer, every_lemma=True)
        lattice = builder.build([token.normal for token in sentence.tokens])
        problem = replace(EVERYTHING, mode="fragments").problem(lattice, Relations(grammar.manifest, analyzer.scorer))
        if not (forest := engine_named("prolog", grammar).forest(problem)):
            return None
        spans: dict[str, set[Span]] = defaultdict(set)
        for edge in forest.edges:
            if edge.step and (shape := grammar.manifest.shape(edge.step)):
                spans[shape.name].add(forest.places[edge.node][:2])
        return spans


def _broken_with(name: str, sentence: Sentence) -> str:
    for analysis in islice(sentence.analyses if sentence.status == "relaxed" else (), MOST_RELAXED_ANALYSES):
        if any(string.name == name for string in analysis.tree.strings()):
            return "; ".join(f"{fault.restriction}: {fault.message}" for fault in analysis.violations)
    return ""


def _reached(steps: list[_Step], found: dict[str, set[Span]]) -> int:
    return max((number for number, step in enumerate(steps, 1) if step.string in found), default=0)


def _quoted(sentence: Sentence, spans: set[Span]) -> str:
    """The longest stretches."""
    most = max(end - start for start, end in spans)
    longest = sorted(span for span in spans if span[1] - span[0] == most)[:MOST_PLACES]
    return " or ".join(f"'{text_of(sentence.unmarked_tokens, start + 1, end)}'" for start, end in longest)
