"""One self-contained page for a whole text. Each sentence is written alone, and a page cut short still works."""

import base64
import hashlib
from collections.abc import Iterable, Iterator

from zellig.ambiguities import Question
from zellig.analysis import Analysis, Sentence
from zellig.errors import EngineError
from zellig.output.pictures import styles
from zellig.output.pictures.analysis import Marks, faults_of, heading_of, standing_of
from zellig.output.pictures.comparison import differences
from zellig.output.pictures.drawing import escaped
from zellig.output.pictures.graph import Graph
from zellig.output.pictures.nesting import nesting_of
from zellig.output.pictures.prose import prose_of
from zellig.output.pictures.questions import lettered_questions

WIDTH = 640

_SCRIPT = styles.source("page.js")
_SCRIPT_DIGEST = base64.b64encode(hashlib.sha256(_SCRIPT.encode()).digest()).decode()
# The browser is told to fetch nothing, and to run no script but this one.
_POLICY = f"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{_SCRIPT_DIGEST}'"

HEADER = f"""\
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Kernel sentences · Zellig</title>
<link rel="icon" href="data:,">
<style>{styles.for_page()}</style>
<script>{_SCRIPT}</script>
</head>
<body class="zellig">
<header>
<h1>Kernel sentences</h1>
<p id="totals"></p>
<p>Point at a kernel, or reach it with <kbd>Tab</kbd>, to light up its words. A dashed kernel is not asserted.
<span class="z-open">Dotted words</span> can be read in more than one way: choose an answer to see that reading.
<kbd>j</kbd> and <kbd>k</kbd> go to the next and the previous sentence.</p>
<p><label><input type="checkbox" id="only-ambiguous" autocomplete="off">Only ambiguous sentences</label>
<label><input type="checkbox" id="all-strings" autocomplete="off">Show all strings</label></p>
</header>
<main>
"""
FOOTER = "</main>\n</body>\n</html>\n"


def render(sentence: Sentence, analyses: Iterable[Analysis]) -> Iterator[str]:
    name = f"s{sentence.number}"
    questions, choices = _choices(sentence, name)
    standing = standing_of(sentence, sentence.ambiguities.count if questions else 0)
    yield (
        f'<article class="z-sentence{" z-ambiguous" * bool(questions)}" id="{name}" tabindex="-1"><div class="z-text">'
        f'<h2 class="z-caption"><a href="#{name}" tabindex="-1">{sentence.number:,}</a>'
        f" {escaped(standing)}</h2>{prose_of(sentence, questions, name)}{_origin(sentence)}</div>\n<div>"
    )
    first = None
    for number, analysis in enumerate(analyses, 1):
        marks = differences(analysis, first) if first else Marks()
        yield _analysis(analysis, heading_of(analysis, number) if first or analysis.folded else "", marks)
        first = first or analysis
    yield f"{choices}</div></article>\n"


def _origin(sentence: Sentence) -> str:
    source = sentence.source
    place = str(source) if source.file is not None else source.label
    caption = f'<p class="z-caption">{escaped(place)}</p>' if place else ""
    return caption if sentence.is_english else f'{caption}<p class="z-fault">This does not look like English.</p>'


def _choices(sentence: Sentence, anchor: str) -> tuple[list[Question], str]:
    """If they cannot be found, the kernels are still worth their place."""
    try:
        questions = sentence.ambiguities.questions
        if not sentence.best or not questions:
            return [], ""
        return questions, lettered_questions(sentence.ambiguities, sentence.best, WIDTH, anchor)
    except EngineError as error:
        return [], f'<p class="z-fault">The ambiguities could not be found: {escaped(str(error))}</p>'


def _analysis(analysis: Analysis, heading: str, marks: Marks) -> str:
    parts = [f'<p class="z-caption">{heading}</p>'] if heading else []
    parts += [f'<p class="z-fault">{escaped(fault)}</p>' for fault in faults_of(analysis)]
    graph = Graph(analysis.kernels, WIDTH).drawing(WIDTH, marks.kernels)
    parts.append(graph.svg("Kernels") if analysis.kernels else '<p class="z-caption">No kernels.</p>')
    strings = nesting_of(analysis, WIDTH, marks.lines, marks.tokens).svg("Strings")
    parts.append(f'<details class="z-strings"><summary class="z-caption">Strings</summary>{strings}</details>')
    return f'<div class="z-analysis">{"".join(parts)}</div>\n'
