"""The formats of `zellig facts`, one module each. Only the one that is asked for is imported."""

import importlib
from collections.abc import Sequence
from typing import TYPE_CHECKING, Protocol, cast

if TYPE_CHECKING:
    from zellig.analysis import Sentence
    from zellig.facts import Fact

FORMATS = ("text", "jsonl", "csv", "triples", "turtle", "html")


class Format(Protocol):
    """A module of this package. It may also have a HEADER and a FOOTER, written once around the whole output."""

    def render(self, sentence: "Sentence", facts: Sequence["Fact"]) -> str:
        """The sentence's output, with its last newline."""


def load(name: str) -> Format:
    return cast(Format, importlib.import_module(f"{__name__}.{name}"))


def why_none(sentence: "Sentence") -> str:
    """For a sentence that has no facts."""
    if sentence.error:
        return f"the sentence was refused: {sentence.error}"
    if not sentence.is_english:
        return "the sentence is not English"
    if sentence.status == "fragments":
        return "the sentence has no analysis"
    return "the sentence states nothing, or its analysis is too uncertain"
