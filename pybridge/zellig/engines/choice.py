"""Which engine to use. Only the one that is chosen is imported."""

import shutil
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from zellig.engines.engine import Engine
    from zellig.grammar import Grammar


def has_prolog() -> bool:
    return shutil.which("swipl") is not None


def engine_named(name: str | None, grammar: "Grammar") -> "Engine":
    """Given None, the Prolog engine where SWI-Prolog is installed, and else clingo."""
    if name == "prolog" or name is None and has_prolog():
        from zellig.engines.prolog import PrologEngine

        return PrologEngine(grammar)
    from zellig.engines.clingo.engine import ClingoEngine

    return ClingoEngine(grammar)
