"""The output formats, one module each. Only the one that is asked for is imported."""

import importlib
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Protocol, cast

if TYPE_CHECKING:
    from zellig.analysis import Analysis, Sentence

FORMATS = (
    "strings",
    "brackets",
    "kernels",
    "sentences",
    "jsonl",
    "conllu",
    "lp",
    "facts",
    "html",
    "svg",
    "latex",
)
# What a picture can show of an analysis, and the names of the formats that are a PicturedFormat.
VIEWS = ("strings", "tree", "arcs", "kernels")
PICTURED = ("html", "svg", "latex")
# Another name for a format that has a module of its own name.
_MODULES = {"facts": "lp"}


class Format(Protocol):
    """A module of this package. It may also have a HEADER and a FOOTER, written once around the whole output."""

    def render(self, sentence: "Sentence", analyses: Iterable["Analysis"]) -> Iterator[str]:
        """The sentence's output in pieces, with its last newline.

        `analyses` can be read only once, may be all but endless, and is empty for a refused sentence.
        """


class PicturedFormat(Protocol):
    def render(self, sentence: "Sentence", analyses: Iterable["Analysis"], views: Sequence[str]) -> Iterator[str]: ...


def load(name: str) -> Format:
    return cast(Format, importlib.import_module(f"{__name__}.{_MODULES.get(name, name)}"))
