"""What the rules for findings derive from one analysis, with a probability for each reading."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from zellig.analysis import Analyses, Sentence
from zellig.checking.marks import marks_of
from zellig.checking.places import Places
from zellig.checking.rulebook import Rulebook
from zellig.engines.forest import NO_NODE
from zellig.errors import GrammarError
from zellig.parsing.search import MIDDLE
from zellig.ranking.lattice import COST_SCALE

# The scorer learned which reading writers meant. A reader who must guess is less sure: odds of 100 count as 10.
TEMPERATURE = 2


@dataclass
class Alternative:
    """One reading. `links` are the heads that it gives to tokens, and `rewordings` are by rank."""

    answer: Any
    choices: list[tuple[int, Any]] = field(default_factory=list)
    links: list[tuple[int, int]] = field(default_factory=list)
    rewordings: list[Any] = field(default_factory=list)
    probability: float = 0.0


@dataclass
class Doubt:
    """A finding, before it is weighed against the settings and worded."""

    rule: str
    tokens: range
    message: Any
    grade: str = "plain"
    alternatives: dict[str, Alternative] = field(default_factory=dict)

    @property
    def rival_share(self) -> float:
        """That of the second reading. Where there is none to weigh, the contest counts as even."""
        shares = sorted(alternative.probability for alternative in self.alternatives.values())
        return shares[-2] if len(shares) > 1 else 0.5


class Doubts:
    def __init__(self, sentence: Sentence, analyses: Analyses, rulebook: Rulebook) -> None:
        self._analyses, self._rulebook = analyses, rulebook
        self.places = Places(sentence, analyses.best, rulebook)
        marks = marks_of(sentence, analyses.best, self.places.heads)
        self._terms = analyses.engine.derived("findings", analyses.found.problem, marks)

    def found(self) -> list[Doubt]:
        """In the order of the text, and one for each rule and place."""
        doubts: dict[str, Doubt] = {}
        for _, finding, message in (term for term in self._terms if term[0] == "finding"):
            doubts.setdefault(repr(finding), self._doubt(finding, message))
        for name, finding, *rest in self._terms:
            if name != "finding" and (doubt := doubts.get(repr(finding))):
                _add(doubt, name, rest)
        weighed = [doubt for doubt in doubts.values() if doubt.tokens and self._weigh(doubt)]
        return sorted(weighed, key=lambda doubt: (doubt.tokens.start, doubt.tokens.stop, doubt.rule))

    def _doubt(self, finding: Any, message: Any) -> Doubt:
        if not isinstance(finding, list) or len(finding) != 2:
            raise GrammarError(f"a finding must be Rule(Place), but a rule in findings/ gives {finding!r}")
        if finding[0] not in self._rulebook.rules:
            raise GrammarError(f"a rule in findings/ finds {finding[0]}, but there is no rule({finding[0]}, Summary)")
        return Doubt(finding[0], self.places.tokens(finding[1]), message)

    def _weigh(self, doubt: Doubt) -> bool:
        """False if a reading turns out to have no analysis."""
        alternatives = doubt.alternatives.values()
        weights = [math.prod(self._chance(*choice) for choice in own.choices) for own in alternatives]
        if not all(weights):
            return False
        tempered = [weight ** (1 / TEMPERATURE) for weight in weights]
        for alternative, weight in zip(alternatives, tempered, strict=True):
            alternative.probability = weight / sum(tempered)
        return True

    def _chance(self, token: int, choice: Any) -> float:
        match choice:
            case ["head", int(head)]:
                # From the scores, since the search may have pruned the rival.
                return max(1e-12, math.exp(self._analyses.best.context.lattice.scores.heads[token - 1, head]))
            case ["class", str(word_class)]:
                return self._class_chances.get((token, word_class), 0.0)
        raise GrammarError(f"a reading must rest on head(Token) or class(Class), and not on {choice!r}")

    @cached_property
    def _class_chances(self) -> dict[tuple[int, str], float]:
        """How likely the best analysis with each class of each token is, beside the best of all."""
        context = self._analyses.best.context
        forest = self._analyses.engine.forest(MIDDLE.problem(context.lattice, context.relations))
        chances: dict[tuple[int, str], float] = {}
        for edge, margin in zip(forest.edges, forest.margins, strict=True) if forest else ():
            if forest and edge.host == NO_NODE:
                word = forest.lattice.words[edge.label]
                key = word.token, word.entry.word_class
                chances[key] = max(chances.get(key, 0.0), math.exp(-margin / COST_SCALE))
        return chances


def _add(doubt: Doubt, name: str, arguments: list[Any]) -> None:
    if name in ("contested", "faint"):
        doubt.grade = name if doubt.grade != "faint" else doubt.grade
        return
    answer, *rest = arguments
    alternative = doubt.alternatives.setdefault(repr(answer), Alternative(answer))
    match name, rest:
        case "rests_on", [token, choice]:
            alternative.choices.append((token, choice))
            alternative.links += [(token, choice[1])] if choice[0] == "head" else []
        case "shows", [token, head]:
            alternative.links.append((token, head))
        case "reworded", [_, rewording]:
            alternative.rewordings.append(rewording)
