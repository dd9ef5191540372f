"""Which engine to use. Only the one that is chosen is imported."""

import warnings
from functools import cache
from typing import TYPE_CHECKING

from zellig.errors import EngineError

if TYPE_CHECKING:
    from zellig.engines.engine import Engine
    from zellig.grammar import Grammar

NOT_INSTALLED = "SWI-Prolog is not installed"


@cache
def why_no_prolog() -> str | None:
    """None if SWI-Prolog can be used, and then it is loaded."""
    from zellig.engines import swipl
    from zellig.grammar.installation import find_swipl

    if find_swipl() is None:
        return NOT_INSTALLED
    try:
        swipl.call("true")
    except EngineError as error:
        return str(error)
    return None


def has_prolog() -> bool:
    return why_no_prolog() is None


def engine_named(name: str | None, grammar: "Grammar") -> "Engine":
    """Given None, the Prolog engine where SWI-Prolog can be loaded, and else clingo."""
    if name == "prolog" or name is None and has_prolog():
        from zellig.engines.prolog import PrologEngine

        return PrologEngine(grammar)
    from zellig.engines.clingo.engine import ClingoEngine

    if name is None and (cause := why_no_prolog()) != NOT_INSTALLED:
        warnings.warn(f"{cause}, so clingo is used", RuntimeWarning, stacklevel=2)
    return ClingoEngine(grammar)
