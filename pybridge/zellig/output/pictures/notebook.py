"""What a notebook shows for each kind of result. docs/notebooks.md describes it."""

import re
from collections.abc import Iterable, Sequence
from functools import singledispatch

from zellig.ambiguities import Ambiguities
from zellig.analysis import Analyses, Analysis, AnalysisList, Kernels, Sentence, Sentences
from zellig.facts import Facts
from zellig.output.pictures import styles
from zellig.output.pictures.analysis import (
    WIDTH,
    Marks,
    counted,
    faults_of,
    folding_of,
    picture_of,
    scrolling,
    standing_of,
    view_of,
)
from zellig.output.pictures.comparison import Comparison, changed_kernels, differences
from zellig.output.pictures.drawing import escaped
from zellig.output.pictures.facts import list_of
from zellig.output.pictures.graph import Graph
from zellig.output.pictures.legend import folded_legend, signs_in
from zellig.output.pictures.prose import prose_of
from zellig.output.pictures.questions import narrowing_questions

HALF_WIDTH = 430
# An output is saved in the notebook, so a long list is shown only in part.
MOST_SHOWN = 20


def output_of(result: object) -> str:
    body = html_of(result)
    body += folded_legend(signs_in(body), is_open=True)
    tokens = {int(token) for token in re.findall(r'data-token="(\d+)"', body)}
    # The two ignore classes keep MathJax from reading "$5 or $6" as a formula.
    return f'<div class="zellig tex2jax_ignore mathjax_ignore"><style>{styles.for_notebook(tokens)}</style>{body}</div>'


@singledispatch
def html_of(result: object) -> str:
    raise TypeError(f"a {type(result).__name__} has no picture")


@html_of.register
def _sentences(sentences: Sentences) -> str:
    shown = "".join(map(html_of, sentences[:MOST_SHOWN]))
    return shown + _left_out(len(sentences), "sentence", "sentences")


@html_of.register
def _sentence(sentence: Sentence) -> str:
    caption = f"Sentence {sentence.number:,}: {standing_of(sentence)}"
    if sentence.best:
        return _figure(sentence.best, caption)
    return f'<div class="z-figure">{_caption(caption)}<p>{escaped(sentence.text)}</p></div>'


@html_of.register
def _facts(facts: Facts) -> str:
    return f'<div class="z-figure">{list_of(facts[:MOST_SHOWN])}</div>' + _left_out(len(facts), "fact", "facts")


@html_of.register
def _analysis(analysis: Analysis) -> str:
    return _figure(analysis)


@html_of.register
def _analyses(analyses: Analyses) -> str:
    """The next best often says the same as the best, so a rival that says something else is preferred."""
    best, *rivals = analyses[:MOST_SHOWN]
    if not rivals:
        return html_of(best)
    rival = next((rival for rival in rivals if changed_kernels(rival, best)), rivals[0])
    headings = [_rank(best, 0), _rank(rival, rivals.index(rival) + 1)]
    return _side_by_side([best, rival], headings) + _caption(f"2 of {analyses.found.outcome.count:,} analyses found.")


@html_of.register
def _analysis_list(analyses: AnalysisList) -> str:
    shown = analyses[:MOST_SHOWN]
    headings = [_rank(analysis, index) for index, analysis in enumerate(shown)]
    pictures = _side_by_side(shown, headings) if len(shown) > 1 else "".join(map(html_of, shown))
    return pictures + _left_out(len(analyses), "analysis", "analyses")


@html_of.register
def _comparison(comparison: Comparison) -> str:
    pair = (comparison.first, comparison.second)
    return _side_by_side(pair, [f"First, cost {pair[0].cost:,}", f"Second, cost {pair[1].cost:,}"])


@html_of.register
def _kernels(kernels: Kernels) -> str:
    graph = Graph(kernels, WIDTH).drawing().svg("Kernels") if kernels else _caption("No kernels.")
    return f'<div class="z-figure">{graph}</div>'


@html_of.register
def _ambiguities(ambiguities: Ambiguities) -> str:
    best = ambiguities.best
    if not best:
        return html_of(ambiguities.sentence)
    if not ambiguities.questions:
        return _figure(best, counted(ambiguities.count, "analysis", "analyses") + " in play, and no question open")
    parts = [
        prose_of(ambiguities.sentence),
        Graph(best.kernels, WIDTH).drawing(WIDTH).svg("Kernels"),
        _caption(f"This is the best of {ambiguities.count:,} analyses in play. Choose an answer to narrow them."),
        narrowing_questions(ambiguities, WIDTH),
    ]
    return f'<div class="z-figure">{"".join(parts)}</div>'


def figure_of_views(analysis: Analysis, views: Iterable[str]) -> str:
    pictures = (scrolling(view_of(analysis, view, WIDTH, Marks()), view.capitalize()) for view in views)
    return f'<div class="z-figure">{_faults(analysis)}{"".join(pictures)}</div>'


def _side_by_side(analyses: Sequence[Analysis], headings: Iterable[str]) -> str:
    """The first is marked where it differs from the second, and every other where it differs from the first."""
    figures = (
        _figure(analysis, heading, HALF_WIDTH, differences(analysis, analyses[0 if index else 1]))
        for index, (analysis, heading) in enumerate(zip(analyses, headings, strict=True))
    )
    return f'<div class="z-pair">{"".join(figures)}</div>'


def _figure(analysis: Analysis, caption: str = "", room: float = WIDTH, marks: Marks | None = None) -> str:
    picture = picture_of(analysis, room, marks).svg("Strings and kernels")
    return f'<div class="z-figure">{caption and _caption(caption)}{_faults(analysis)}{picture}</div>'


def _faults(analysis: Analysis) -> str:
    return "".join(f'<p class="z-fault">{escaped(fault)}</p>' for fault in faults_of(analysis))


def _rank(analysis: Analysis, index: int) -> str:
    return f"[{index}] cost {analysis.cost:,}{folding_of(analysis)}"


def _caption(text: str) -> str:
    return f'<p class="z-caption">{escaped(text)}</p>'


def _left_out(total: int, singular: str, plural: str) -> str:
    if total <= MOST_SHOWN:
        return "" if total else _caption(f"No {plural}.")
    more = counted(total - MOST_SHOWN, f"more {singular}", f"more {plural}")
    return _caption(f"And {more}: a slice such as [{MOST_SHOWN}:] shows the next.")
