"""The analyses of a sentence that are still in play, and how an answer narrows them."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Final, Literal

from zellig.ambiguities.consequences import Consequences, consequences_of
from zellig.ambiguities.decisions import Decisions
from zellig.ambiguities.questions import Option, Question, Questioner
from zellig.analysis import Analyses, Analysis, Sentence
from zellig.analysis.displayed import Displayed
from zellig.analysis.kernels import Kernel
from zellig.engines.best_of_forest import best_by_prolog
from zellig.engines.clingo.constrained import MAX_LISTED, ConstrainedEngine
from zellig.engines.clingo.engine import ClingoEngine
from zellig.engines.forest import NO_NODE, Forest
from zellig.engines.problem import Problem
from zellig.engines.prolog import PrologEngine
from zellig.errors import UsageError
from zellig.grammar.numbers import VIOLATION_COST
from zellig.grammar.wording import Wording
from zellig.parsing.search import EVERYTHING, MIDDLE, Beam
from zellig.ranking.lattice import Word

# In costs, which are tenths of a nat: an alternative is plausible if it is at most about 20 times less likely.
PLAUSIBLE: Final = "plausible"
USUAL_MARGIN = 30
# The scores are too sure of a very short sentence, which has few alternatives to ask about anyway.
VERY_SHORT = 8
# With so few words there is no context to go by, and the dictionary is the better judge of what may be a verb.
NO_CONTEXT = 6
VERB_TAGS = ("VB", "MD")


class Ambiguities(Displayed):
    """`count` analyses of `sentence` are in play. `choose` gives a new object, and leaves this one as it is."""

    def __init__(self, sentence: Sentence, forest: Forest | None, is_cut: bool = False) -> None:
        self.sentence = sentence
        self.count = forest.count if forest else 0
        self._forest = forest
        self._is_cut = is_cut

    @cached_property
    def questions(self) -> list[Question]:
        """The independent choices, closest contest first."""
        return self._questioner.questions() if self.count > 1 else []

    def choose(self, option: Option) -> "Ambiguities":
        """What remains, given this answer to a question of this object or of one that it was narrowed from."""
        forest = self._questioner.narrowed(option) if self._forest else None
        if not forest:
            raise UsageError(f"no analysis that is still in play gives the answer: {option.text}")
        return Ambiguities(self.sentence, forest, self._is_cut)

    def analyses(self) -> Iterator[Analysis]:
        """Those in play, lazily, best first."""
        if self._forest:
            yield from (Analysis(self._found.best.context, found) for found in self._engine.ranked(self._forest))

    @cached_property
    def best(self) -> Analysis | None:
        if self._forest and isinstance(engine := self._found.engine, PrologEngine):
            return Analysis(self._found.best.context, best_by_prolog(engine, self._forest))
        return Analysis(self._found.best.context, self._engine.best(self._forest)) if self._forest else None

    @property
    def certain(self) -> list[Kernel]:
        """The kernels of every analysis in play, each with just the adjuncts that all give it."""
        return self._consequences.certain

    @property
    def possible(self) -> list[Kernel]:
        """The kernels of any analysis in play. The forms that one kernel takes share its id."""
        return self._consequences.possible

    def record(self) -> dict[str, Any]:
        """What `zellig ambiguities` adds to the JSON record."""
        return {
            "considered": self.count,
            "choices": [question.record() for question in self.questions],
            "certain": [kernel.record() for kernel in self.certain],
            "possible": [kernel.record() for kernel in self.possible],
            "capped": self._is_cut or self._consequences.is_capped,
        }

    def __str__(self) -> str:
        return "\n".join(" " * (len(line) - len(line.lstrip())) + " ".join(line.split()) for line in self._lines())

    def __repr__(self) -> str:
        return f"<Ambiguities: {len(self.questions)} questions on {self.count:,} analyses>"

    def _lines(self) -> Iterator[str]:
        if not self.count:
            yield f"REFUSED: {self.sentence.error}" if self.sentence.error else "NO PARSE: `zellig why` says more"
            return
        yield from (f"BREAKS {fault.restriction}: {fault.message}" for fault in self.sentence.violations)
        yield f"{self.count:,} {'analysis' if self.count == 1 else 'analyses'} considered"
        if self._is_cut:
            yield f"(of those that pass the constraints, no more than the best {MAX_LISTED:,} are looked at)"
        sections = {
            "Choices, closest first, each with its likeliest answer first:": [q.text for q in self.questions],
            "Certain:": [f"{kernel.id}. {kernel}" for kernel in self.certain],
            "Possible:": [f"{kernel.id}. {kernel}" for kernel in _news(self.possible, self.certain)],
        }
        for heading, lines in sections.items():
            yield from [heading, *(f"  {line}" for line in lines)] if lines else ()
        if self._consequences.is_capped:
            yield "  (and more: a kernel has too many forms to list them all)"

    @property
    def _found(self) -> Analyses:
        assert isinstance(self.sentence.analyses, Analyses)
        return self.sentence.analyses

    @cached_property
    def _engine(self) -> ClingoEngine:
        return ClingoEngine(self._found.engine.grammar)

    @cached_property
    def _questioner(self) -> Questioner:
        assert self._forest
        return Questioner(self._forest, self.sentence.unmarked_tokens, Wording(self._found.best.context.manifest))

    @cached_property
    def _consequences(self) -> Consequences:
        if not self._forest or not self.best:
            return Consequences([], [])
        return consequences_of(self._engine, self._forest, self.best)


@dataclass(frozen=True)
class QuestionsAlone:
    """Without the kernels, which take the solver several times as long as the parse."""

    ambiguities: Ambiguities

    def record(self) -> dict[str, Any]:
        found = self.ambiguities
        return {"considered": found.count, "choices": [question.record() for question in found.questions]}

    def __str__(self) -> str:
        found = self.ambiguities
        return "\n".join(f"  {question}" for question in found.questions) or ("" if found.count else str(found))


def _news(possible: list[Kernel], certain: list[Kernel]) -> Iterator[Kernel]:
    """The forms that say something new. The many that only combine the adjuncts of others would bury them."""

    def parts(kernel: Kernel) -> set[Hashable]:
        arguments = [argument and argument.tokens for argument in (kernel.subject, *kernel.objects)]
        core = (kernel.predicate, *arguments, kernel.tense, kernel.modal, kernel.aspects, kernel.negated)
        return {(kernel.id, part) for part in (core, *(adjunct.tokens for adjunct in kernel.adjuncts))}

    seen = set().union(*map(parts, certain))
    for kernel in possible:
        if not (own := parts(kernel)) <= seen:
            seen |= own
            yield kernel


def _holding(cost: int | None) -> Beam:
    """The middle beam, less what no analysis of at most this cost could use."""
    if cost is None:
        return MIDDLE
    tags, arcs, labels = (min(own, cost + 1) for own in (MIDDLE.tag_limit, MIDDLE.arc_limit, MIDDLE.relation_limit))
    return replace(MIDDLE, tag_limit=tags, arc_limit=arcs, relation_limit=labels)


def _covers(problem: Problem, other: Problem) -> bool:
    """Beams only cut by cost, so the larger set holds the smaller."""
    spans = zip(problem.phrases or (), other.phrases or (), strict=False)
    has_more = len(problem.words) >= len(other.words) and len(problem.arcs) >= len(other.arcs)
    return has_more and all(own & wanted == wanted for own, wanted in spans)


def _with_other_verbs(analyses: Analyses, margin: int) -> Forest | None:
    """What is plausible, and the best analysis for each further word that is commonly a verb: I saw her duck."""
    lattice = analyses.found.problem.lattice
    whole = analyses.engine.forest(EVERYTHING.problem(lattice, analyses.best.context.relations))
    if not whole:
        return None
    plausible, words = whole.within(margin), _words_in(whole)
    kept = set(plausible.edges)
    verbs = {word.token for word in _words_in(plausible) if word.entry.tags[0].startswith(VERB_TAGS)}
    for word in words:
        if word.token not in verbs and word.entry.tags[0].startswith(VERB_TAGS) and not word.entry.rarity:
            rivals = {other.id for other in words if other.token == word.token and other != word}
            edges = (edge for edge in whole.edges if edge.host != NO_NODE or edge.label not in rivals)
            kept.update(Forest(edges, whole.root, lattice).within(0).edges)
    return whole.where(kept.__contains__)


def _words_in(forest: Forest) -> list[Word]:
    return [forest.lattice.words[edge.label] for edge in forest.edges if edge.host == NO_NODE]


def ambiguities_of(sentence: Sentence, margin: int | Literal["plausible"] | None = PLAUSIBLE) -> Ambiguities:
    """In play is each answer that changes the meaning, and costs at most `margin` more than the best; or, given None,
    every analysis."""
    analyses = sentence.analyses
    if not isinstance(analyses, Analyses) or sentence.status == "fragments":
        return Ambiguities(sentence, None)
    is_bare = margin == PLAUSIBLE and len(sentence.tokens) <= NO_CONTEXT and sentence.status == "complete"
    if is_bare and (widened := _with_other_verbs(analyses, 2 * USUAL_MARGIN)):
        return Ambiguities(sentence, Decisions(widened, Wording(analyses.best.context.manifest)).without_relabellings())
    if isinstance(margin, str):
        margin = USUAL_MARGIN * (2 if len(sentence.tokens) <= VERY_SHORT else 1)
    problem, forest = analyses.found.problem, None
    # The search stops at the first analysis, in a beam that may be too narrow to hold its rivals.
    if problem.unlisted_arc is None:
        beam = _holding(None if margin is None else analyses.best.cost % VIOLATION_COST + margin)
        wider = replace(beam, mode=problem.mode).problem(problem.lattice, analyses.best.context.relations)
        middle_arcs = max(len(wider.arcs), (problem.lattice.arc_costs < MIDDLE.arc_limit).sum())
        if middle_arcs >= len(problem.arcs) and not _covers(problem, wider):
            forest = analyses.engine.forest(wider)
    forest = forest or analyses.engine.forest(problem)
    if forest and margin is not None:
        forest = forest.within(margin)
    is_cut = forest is not None and forest.count == MAX_LISTED and isinstance(analyses.engine, ConstrainedEngine)
    if forest and margin is not None:
        forest = Decisions(forest, Wording(analyses.best.context.manifest)).without_relabellings()
    return Ambiguities(sentence, forest, is_cut)
