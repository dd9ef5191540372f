"""A sentence's ambiguities as questions whose answers can be chosen, with no script and no running Python.

Each answer is a <details> that holds what follows from it. Those that share a name are open one at a time.
"""

import uuid
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from zellig.ambiguities import Ambiguities, Option, Question
from zellig.analysis import Analysis
from zellig.output.pictures.analysis import counted
from zellig.output.pictures.comparison import changed_kernels
from zellig.output.pictures.drawing import escaped, listed
from zellig.output.pictures.graph import Graph

# What a chosen answer takes from the width of the pictures inside it.
INSET = 16
# Answers are worked out beforehand, and their combinations are too many: so many can be chosen, first answers first.
MOST_ANSWERS = 120


@dataclass
class _Stage:
    """The analyses that remain after some answers, and the stage that follows each further answer."""

    remaining: Ambiguities
    best: Analysis
    following: dict[Option, "_Stage"] = field(default_factory=dict)

    @classmethod
    def of(cls, remaining: Ambiguities) -> "_Stage":
        assert remaining.best
        return cls(remaining, remaining.best)


def letter_of(index: int) -> str:
    """a to z, then aa, bb and so on, as footnotes are lettered."""
    return chr(ord("a") + index % 26) * (index // 26 + 1)


def lettered_questions(ambiguities: Ambiguities, shown: Analysis, room: float, anchor: str) -> str:
    """Each answer opens on the kernels that it changes in `shown`. A question's id is `anchor` and its letter."""
    stage, parts = _worked_out(ambiguities, goes_deeper=False), []
    for index, question in enumerate(ambiguities.questions):
        letter = letter_of(index)
        parts.append(f'<div class="z-question" id="{anchor}{letter}" tabindex="-1">')
        parts.append(_asked(question, f'<span class="z-letter">{letter}</span>'))
        parts += _answers(stage, question, anchor, lambda following: _changes(following, shown, room - INSET))
        parts.append("</div>")
    return "".join(parts)


def narrowing_questions(ambiguities: Ambiguities, room: float) -> str:
    """Each answer opens on what it changes and on the next question. figure.css hides what it supersedes."""
    first = _worked_out(ambiguities, goes_deeper=True)
    return _narrowing(first, first.best, room)


def _worked_out(ambiguities: Ambiguities, goes_deeper: bool) -> _Stage:
    """Any question may be answered first. The others then come one at a time."""
    first = _Stage.of(ambiguities)
    pending, budget = deque([first]), MOST_ANSWERS
    while pending and budget > 0:
        stage = pending.popleft()
        for question in stage.remaining.questions[: None if stage is first else 1]:
            if budget > 0:
                budget -= len(question.options)
                stage.following |= {option: _Stage.of(stage.remaining.choose(option)) for option in question.options}
        pending += stage.following.values() if goes_deeper else ()
    return first


def _narrowing(stage: _Stage, shown: Analysis, room: float) -> str:
    def outcome(following: _Stage) -> str:
        return _changes(following, shown, room - INSET) + _narrowing(following, shown, room - INSET)

    # Never the same, since a notebook may show one result twice.
    group, parts = uuid.uuid4().hex, []
    for question in stage.remaining.questions:
        if answers := "".join(_answers(stage, question, group, outcome)):
            parts.append(f'<div class="z-question">{_asked(question)}{answers}</div>')
    if left := len(stage.remaining.questions) - len(parts):
        way = "" if parts else ": go on with <code>choose</code>"
        parts.append(f'<p class="z-caption">{counted(left, "more question is", "more questions are")} open{way}.</p>')
    return f'<div class="z-questions">{"".join(parts)}</div>'


def _changes(stage: _Stage, shown: Analysis, room: float) -> str:
    """Only the kernels that differ, and those that they name: all, for every answer, would swell a page."""
    marked = changed_kernels(stage.best, shown)
    caption, picture = counted(stage.remaining.count, "analysis remains.", "analyses remain."), ""
    subject = "The best" if stage.remaining.count > 1 else "It"
    if marked:
        picture = Graph(stage.best.kernels, room, only=marked).drawing(room, marked).svg("Kernels that differ")
        caption += f" {subject} differs from the reading above in the marked kernels."
    else:
        lost = ", ".join(map(str, sorted(changed_kernels(shown, stage.best))))
        caption += f" {subject} has the kernels above{lost and f', less {lost}'}."
    return f'<div class="z-outcome"><p class="z-caption">{caption}</p>{picture}</div>'


def percent(probability: float) -> str:
    return "under 1%" if probability < 0.01 else "over 99%" if probability > 0.99 else f"{probability:.0%}"


def _asked(question: Question, lead: str = "") -> str:
    return f'<p data-tokens="{listed(question.tokens)}">{lead}{escaped(question.text)}</p>'


def _answers(stage: _Stage, question: Question, group: str, outcome: Callable[[_Stage], str]) -> Iterator[str]:
    """Those that were worked out."""
    for option in question.options:
        if following := stage.following.get(option):
            tokens = listed([*question.tokens, *option.tokens])
            yield (
                f'<details name="{group}"><summary class="z-answer" data-tokens="{tokens}">{escaped(option.text)}'
                f" <small>{percent(option.probability)}</small></summary>"
                f'<div class="z-remainder">{outcome(following)}</div></details>'
            )
