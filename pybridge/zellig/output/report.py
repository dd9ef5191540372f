"""The frame that the formats for reading share: the sentence, how it fared, and a heading for each analysis."""

from collections.abc import Callable, Iterable, Iterator

from zellig.analysis import Analysis, Sentence


def framed(sentence: Sentence, analyses: Iterable[Analysis], body: Callable[[Analysis], str]) -> Iterator[str]:
    yield f"SENTENCE {sentence.number}. {one_line(sentence.text)}\n"
    if sentence.error:
        yield f"REFUSED: {sentence.error}\n"
    shown = 0
    for number, analysis in enumerate(analyses, 1):
        shown += 1 + analysis.folded
        yield f"\n{_heading(sentence, analysis, number)}\n"
        if sentence.status == "relaxed":
            yield "".join(f"BREAKS {fault.restriction}: {one_line(fault.message)}\n" for fault in analysis.violations)
        yield body(analysis) + "\n"
    if shown and shown == sentence.count and sentence.exhaustive:
        yield "NO MORE PARSES\n"
    yield "\n"


def one_line(text: str) -> str:
    return " ".join(text.split())


def _heading(sentence: Sentence, analysis: Analysis, number: int) -> str:
    if sentence.status == "fragments":
        return "NO PARSE; THE BEST FRAGMENTS"
    heading = f"PARSE {number} of {'' if sentence.exhaustive else 'at least '}{sentence.count:,}"
    if analysis.folded:
        heading += f", with {analysis.folded:,} more folded in, differing only in where an adjunct is attached"
    return heading
