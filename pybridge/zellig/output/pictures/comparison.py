"""Two analyses of one sentence, and what each has that the other lacks."""

from collections.abc import Hashable, Mapping

from zellig.analysis import Analysis
from zellig.analysis.displayed import Displayed
from zellig.errors import UsageError
from zellig.output.pictures.analysis import Marks
from zellig.output.pictures.nesting import spans_of


class Comparison(Displayed):
    """A notebook shows the two side by side. As text, - marks what only the first has, and + what only the second."""

    def __init__(self, first: Analysis, second: Analysis) -> None:
        if not isinstance(second, Analysis):
            raise TypeError(f"an analysis is compared with another analysis, not with a {type(second).__name__}")
        if [token.form for token in first.context.tokens] != [token.form for token in second.context.tokens]:
            raise UsageError("only analyses of the same sentence can be compared")
        self.first, self.second = first, second

    def __repr__(self) -> str:
        lines = []
        for sign, own, other in (("-", self.first, self.second), ("+", self.second, self.first)):
            marks = differences(own, other)
            lines += [f"{sign} {line.id}. {line.label} = {line.text}" for line in own.strings if line.id in marks.lines]
            lines += [f"{sign} kernel {k.id}. {k}" for k in own.kernels if k.id in marks.kernels]
        return "\n".join(lines) or "The strings and the kernels are the same."


def differences(own: Analysis, other: Analysis) -> Marks:
    """What `own` has and `other` lacks. A word differs if it is read or attached otherwise."""
    return Marks(*(_only_in(keys(own), keys(other)) for keys in (_line_keys, _word_keys, _kernel_keys)))


def changed_kernels(own: Analysis, other: Analysis) -> set[int]:
    """The ids of those that `own` has and `other` lacks."""
    return _only_in(_kernel_keys(own), _kernel_keys(other))


def _only_in(own: Mapping[int, Hashable], other: Mapping[int, Hashable]) -> set[int]:
    shared = set(other.values())
    return {number for number, key in own.items() if key not in shared}


def _line_keys(analysis: Analysis) -> dict[int, Hashable]:
    return {s.line.id: (s.line.label, s.line.tokens, s.first, s.last) for s in spans_of(analysis.strings)}


def _word_keys(analysis: Analysis) -> dict[int, Hashable]:
    pairs = enumerate(zip(analysis.words, analysis.dependencies, strict=True), 1)
    return {
        token: (token, word.word_class, word.lemma, link.relation, link.relation == "punct" or link.head)
        for token, (word, link) in pairs
    }


def _kernel_keys(analysis: Analysis) -> dict[int, Hashable]:
    return {kernel.id: (kernel.key, kernel.transformations) for kernel in analysis.kernels}
