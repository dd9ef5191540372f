"""Every string analysis of an English sentence, and its kernel sentences."""

import importlib
from typing import TYPE_CHECKING, Any

from zellig import hooks
from zellig.errors import EngineError, GrammarError, InputError, UsageError, ZelligError

if TYPE_CHECKING:
    from zellig.analysis import Analysis, Sentence
    from zellig.api import ask, check, index, parse

__all__ = [
    "Analysis",
    "EngineError",
    "GrammarError",
    "InputError",
    "Sentence",
    "UsageError",
    "ZelligError",
    "ask",
    "check",
    "index",
    "parse",
]

# Imported on first use, so that the command sets up NumPy's threads before NumPy loads, and --help loads none of it.
_MODULES = {
    "Analysis": "zellig.analysis",
    "Sentence": "zellig.analysis",
    **dict.fromkeys(("ask", "check", "index", "parse"), "zellig.api"),
}

hooks.fill("ambiguities", "zellig.ambiguities:ambiguities_of")
hooks.fill("comparison", "zellig.output.pictures.comparison:Comparison")
hooks.fill("facts", "zellig.facts:facts_alone")
hooks.fill("facts_of_all", "zellig.facts:facts_of_all")
hooks.fill("html", "zellig.output.pictures.notebook:output_of")
hooks.fill("numbered_lines", "zellig.output.strings:render")
hooks.fill("picture", "zellig.output.picture:Picture")


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return importlib.import_module("importlib.metadata").version("zellig")
    if name in _MODULES:
        return getattr(importlib.import_module(_MODULES[name]), name)
    raise AttributeError(f"module 'zellig' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
