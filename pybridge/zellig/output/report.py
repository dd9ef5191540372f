"""The frame that the formats for reading share: the sentence, how it fared, and a heading for each analysis."""

from collections.abc import Callable, Iterable, Iterator

from zellig.analysis import Analysis, Sentence
from zellig.output.twins import Twins
from zellig.text.tokens import TokenizedSentence


def framed(
    sentence: Sentence, analyses: Iterable[Analysis], body: Callable[[Analysis], str], tells_apart: bool = False
) -> Iterator[str]:
    yield sentence_heading(sentence)
    if sentence.error:
        yield f"REFUSED: {sentence.error}\n"
    shown, twins = 0, Twins()
    for number, analysis in enumerate(analyses, 1):
        shown += 1 + analysis.folded
        yield f"\n{_heading(sentence, analysis, number)}\n"
        if sentence.status == "relaxed":
            yield "".join(f"BREAKS {fault.restriction}: {one_line(fault.message)}\n" for fault in analysis.violations)
        yield (twins.told_apart(body(analysis), analysis, number) if tells_apart else body(analysis)) + "\n"
    if shown and shown == sentence.count and sentence.exhaustive:
        yield "NO MORE PARSES\n"
    yield "\n"


def sentence_heading(sentence: Sentence | TokenizedSentence) -> str:
    """The sentence, where it came from, and whether it is foreign. Each line has its newline."""
    source, lines = sentence.source, [f"SENTENCE {sentence.number}. {sentence.text}"]
    if source.file is not None:
        lines.append(f"FROM {source}")
    elif source.label:
        lines.append(f"LABEL {source.label}")
    if not sentence.is_english:
        lines.append("NOT ENGLISH: any analysis rests on guesses")
    return "".join(f"{one_line(line)}\n" for line in lines)


def one_line(text: str) -> str:
    return " ".join(text.split())


def _heading(sentence: Sentence, analysis: Analysis, number: int) -> str:
    if sentence.status == "fragments":
        return "NO PARSE; THE BEST FRAGMENTS"
    heading = f"PARSE {number} of {'' if sentence.exhaustive else 'at least '}{sentence.count:,}"
    if analysis.folded:
        heading += f", with {analysis.folded:,} more folded in, differing only in where an adjunct is attached"
    return heading
