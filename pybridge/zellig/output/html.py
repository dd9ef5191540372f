"""One self-contained page for a whole text. Each sentence is written alone, and a page cut short still works."""

from collections.abc import Iterable, Iterator, Sequence

from zellig.ambiguities import Ambiguities, Question
from zellig.analysis import Analysis, Sentence
from zellig.errors import EngineError
from zellig.output import VIEWS
from zellig.output.pictures import styles
from zellig.output.pictures.analysis import Marks, faults_of, heading_of, scrolling, standing_of, view_of
from zellig.output.pictures.comparison import differences
from zellig.output.pictures.drawing import escaped
from zellig.output.pictures.legend import folded_legend, signs_in
from zellig.output.pictures.prose import prose_of
from zellig.output.pictures.questions import lettered_questions

WIDTH = 640

_SCRIPT = styles.source("page.js")


def header(title: str) -> str:
    return f"""\
{styles.page_head(title, script=_SCRIPT)}
<body class="zellig">
<header>
<h1>{title}</h1>
<p id="totals"></p>
<p>Point at a kernel, or reach it with <kbd>Tab</kbd>, to light up its words. A dashed kernel is not asserted.
<span class="z-open">Dotted words</span> can be read in more than one way: choose an answer to see that reading.
<kbd>j</kbd> and <kbd>k</kbd> go to the next and the previous sentence.</p>
<p><label><input type="checkbox" id="only-ambiguous" autocomplete="off">Only ambiguous sentences</label>
<label><input type="checkbox" id="all-strings" autocomplete="off">Show all strings</label>
<label><input type="checkbox" id="all-tree" autocomplete="off">Show all trees</label>
<label><input type="checkbox" id="all-arcs" autocomplete="off">Show all arcs</label></p>
</header>
<main>
"""


HEADER = header("Kernel sentences")
FOOTER = "</main>\n</body>\n</html>\n"


def render(sentence: Sentence, analyses: Iterable[Analysis], views: Sequence[str] = ()) -> Iterator[str]:
    """Without `views`, the kernels are shown and the other views are folded."""
    return article(sentence, analyses, views)


def article(
    sentence: Sentence,
    analyses: Iterable[Analysis],
    views: Sequence[str] = (),
    ambiguities: Ambiguities | None = None,
    ending: str = "",
) -> Iterator[str]:
    """`ambiguities` take the place of the sentence's own, and `ending` is markup to follow their questions."""
    name = f"s{sentence.number}"
    questions, count, choices = _choices(sentence, ambiguities, name)
    yield (
        f'<article class="z-sentence{" z-ambiguous" * bool(questions)}" id="{name}" tabindex="-1"><div class="z-text">'
        f'<h2 class="z-caption"><a href="#{name}" tabindex="-1">{sentence.number:,}</a>'
        f" {escaped(standing_of(sentence, count))}</h2>"
        f"{prose_of(sentence, questions, name)}{_origin(sentence)}</div>\n<div>"
    )
    first, signs = None, signs_in(choices)
    for number, analysis in enumerate(analyses, 1):
        marks = differences(analysis, first) if first else Marks()
        markup = _analysis(analysis, heading_of(analysis, number) if first or analysis.folded else "", marks, views)
        signs |= signs_in(markup)
        yield markup
        first = first or analysis
    yield f"{choices}{ending}{folded_legend(signs, is_open=False)}</div></article>\n"


def _origin(sentence: Sentence) -> str:
    source = sentence.source
    place = str(source) if source.file is not None else source.label
    caption = f'<p class="z-caption">{escaped(place)}</p>' if place else ""
    return caption if sentence.is_english else f'{caption}<p class="z-fault">This does not look like English.</p>'


def _choices(sentence: Sentence, given: Ambiguities | None, anchor: str) -> tuple[list[Question], int, str]:
    """The questions, the analyses in play, and the markup. If that fails, the kernels are still worth their place."""
    try:
        found = given or sentence.ambiguities
        if not sentence.best or not found.questions:
            return [], 0, ""
        shown = (given and given.best) or sentence.best
        return found.questions, found.count, lettered_questions(found, shown, WIDTH, anchor)
    except EngineError as error:
        return [], 0, f'<p class="z-fault">The ambiguities could not be found: {escaped(str(error))}</p>'


def _analysis(analysis: Analysis, heading: str, marks: Marks, views: Sequence[str]) -> str:
    parts = [f'<p class="z-caption">{heading}</p>'] if heading else []
    parts += [f'<p class="z-fault">{escaped(fault)}</p>' for fault in faults_of(analysis)]
    for view in views or dict.fromkeys(("kernels", *VIEWS)):
        drawing, name = view_of(analysis, view, WIDTH, marks, WIDTH), view.capitalize()
        if view == "kernels":
            parts.append(drawing.svg(name) if analysis.kernels else '<p class="z-caption">No kernels.</p>')
        else:
            picture = drawing.svg(name) if view == "strings" else scrolling(drawing, name)
            summary = f'<summary class="z-caption">{name}</summary>'
            parts.append(f'<details class="z-view z-{view}"{" open" * bool(views)}>{summary}{picture}</details>')
    return f'<div class="z-analysis">{"".join(parts)}</div>\n'
