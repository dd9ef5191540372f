"""Tells apart analyses that a notation would print alike."""

from collections import OrderedDict

from zellig.analysis import Analysis

# Analyses that look the same cost much the same, so they are listed near each other.
_REMEMBERED = 1000


class Twins:
    """For the analyses of one sentence, in the order in which they are printed."""

    def __init__(self) -> None:
        self._earlier: OrderedDict[str, tuple[int, Analysis]] = OrderedDict()

    def told_apart(self, printed: str, analysis: Analysis, number: int) -> str:
        """`printed`, and a line on what differs for each earlier analysis that would look the same."""
        while True:
            earlier, twin = self._earlier.setdefault(printed, (number, analysis))
            if len(self._earlier) > _REMEMBERED:
                self._earlier.popitem(last=False)
            if twin is analysis:
                return printed
            printed += f"\nUNLIKE PARSE {earlier}: {_differences(analysis, twin)}"


def _differences(analysis: Analysis, twin: Analysis) -> str:
    """The words' classes, the strings that make up Sager's lines, and their links."""
    forms = ["the sentence", *(f"'{' '.join(token.form.split())}'" for token in analysis.context.tokens)]
    words = zip(forms[1:], analysis.words, twin.words, strict=True)
    links = zip(forms[1:], analysis.dependencies, twin.dependencies, strict=True)
    lines = zip(analysis.strings, twin.strings, strict=False)
    found = [f"{form} is {own.word_class} {own.lemma} ({own.tag})" for form, own, other in words if own != other]
    found += [f"line {own.id} is {', '.join(own.rules)}" for own, other in lines if own.rules != other.rules]
    found += [f"{form} goes with {forms[own.head]}" for form, own, other in links if own.head != other.head]
    return "; ".join(found) or "the same strings are nested otherwise"
