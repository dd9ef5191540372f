"""Numbered lines, as in Sager 1967, Figures 7 to 14."""

import itertools
from collections import OrderedDict
from collections.abc import Iterable, Iterator

from zellig.analysis import Analysis, Sentence
from zellig.output.report import framed, one_line

# Analyses with the same lines cost much the same, so they are listed near each other.
_REMEMBERED = 1000


def render(sentence: Sentence, analyses: Iterable[Analysis]) -> Iterator[str]:
    earlier: OrderedDict[str, tuple[int, Analysis]] = OrderedDict()
    numbers = itertools.count(1)

    def body(analysis: Analysis) -> str:
        lines = str(analysis)
        number, twin = earlier.setdefault(lines, (next(numbers), analysis))
        if len(earlier) > _REMEMBERED:
            earlier.popitem(last=False)
        return lines if twin is analysis else f"{lines}\nUNLIKE PARSE {number}: {_differences(analysis, twin)}"

    return framed(sentence, analyses, body)


def _differences(analysis: Analysis, twin: Analysis) -> str:
    """What Sager's lines do not show: the words' classes, the strings that make up a line, and their links."""
    forms = ["the sentence", *(f"'{one_line(token.form)}'" for token in analysis.context.tokens)]
    words = zip(forms[1:], analysis.words, twin.words, strict=True)
    links = zip(forms[1:], analysis.dependencies, twin.dependencies, strict=True)
    lines = zip(analysis.strings, twin.strings, strict=True)
    found = [f"{form} is {own.word_class} {own.lemma} ({own.tag})" for form, own, other in words if own != other]
    found += [f"line {own.id} is {', '.join(own.rules)}" for own, other in lines if own.rules != other.rules]
    found += [f"{form} goes with {forms[own.head]}" for form, own, other in links if own.head != other.head]
    return "; ".join(found) or "the same strings are nested otherwise"
