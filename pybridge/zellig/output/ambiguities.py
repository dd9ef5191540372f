"""The formats html and svg of `zellig ambiguities`: each question, and the kernels that each answer gives."""

from collections.abc import Iterator, Sequence

from zellig.ambiguities import Ambiguities, Question
from zellig.output import html, svg
from zellig.output.pictures.analysis import WIDTH, counted, faults_of
from zellig.output.pictures.comparison import changed_kernels
from zellig.output.pictures.drawing import Drawing, Font, escaped, paragraph, stacked
from zellig.output.pictures.graph import Graph
from zellig.output.pictures.questions import MOST_ANSWERS, letter_of, percent

HEADER, FOOTER = html.header("Ambiguities"), html.FOOTER
CERTAIN = "Certain, whatever the answers:"
QUESTION, ANSWER = Font("ink", 14, is_bold=True), Font("ink", 14)
ROOM, INDENT = 640, 22


def render(found: Ambiguities, format_name: str, with_certain: bool) -> Iterator[str]:
    kernels = found.certain if with_certain and found.questions else []
    # Their numbers are not those of the cards, so they are shown only where a reference needs them.
    is_numbered = any("<" in kernel.text for kernel in kernels)
    certain = [f"{kernel.id}. " * is_numbered + str(kernel) for kernel in kernels]
    return _article(found, certain) if format_name == "html" else _panels(found, certain)


def _article(found: Ambiguities, certain: Sequence[str]) -> Iterator[str]:
    best = found.best or found.sentence.best
    lines = "".join(f"<p>{escaped(line)}</p>" for line in certain)
    ending = f'<div class="z-certain"><p class="z-caption">{CERTAIN}</p>{lines}</div>' * bool(certain)
    return html.article(found.sentence, [best] if best else [], ambiguities=found, ending=ending)


def _panels(found: Ambiguities, certain: Sequence[str]) -> Iterator[str]:
    sentence, best = found.sentence, found.best
    if not best:
        yield from svg.render(sentence, sentence.listing())
        return
    standing = counted(found.count, "analysis", "analyses") + " in play"
    standing += ". The best has these kernels:" if found.questions else ", and no question open."
    parts = [paragraph(sentence.text, WIDTH, svg.TEXT)]
    parts += [paragraph(fault, WIDTH, svg.FAULT) for fault in faults_of(best)]
    parts += [paragraph(standing, WIDTH), Graph(best.kernels, ROOM + INDENT).drawing(ROOM + INDENT)]
    sections, answers = [stacked(parts, 6)], 0
    for index, question in enumerate(found.questions):
        asked = paragraph(f"{letter_of(index)}. {question.text}", ROOM + INDENT, QUESTION)
        sections.append(stacked([asked, _answers(found, question)] if answers < MOST_ANSWERS else [asked], 6))
        answers += len(question.options)
    if certain:
        lines = stacked((paragraph(line, ROOM, ANSWER) for line in certain), 2)
        sections.append(stacked([paragraph(CERTAIN, ROOM, QUESTION), lines.indented(INDENT)], 6))
    yield stacked(sections, 18).svg(sentence.text) + "\n"


def _answers(found: Ambiguities, question: Question) -> Drawing:
    """Under each, the kernels of its best analysis that another answer's lacks."""
    bests = {option: best for option in question.options if (best := found.choose(option).best)}
    drawings = []
    for option, best in bests.items():
        marked = {number for other in bests.values() for number in changed_kernels(best, other)}
        kernels = Graph(best.kernels, ROOM, only=marked).drawing(ROOM, marked)
        heading = paragraph(f"{option.text} ({percent(option.probability)})", ROOM, ANSWER)
        drawings.append(stacked([heading, kernels if marked else paragraph("No kernel of its own.", ROOM)], 4))
    return stacked(drawings, 10).indented(INDENT)
