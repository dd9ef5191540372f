"""The process's one SWI-Prolog. pyswip allows one open query, so each call is run to its end under a lock."""

import json
import shutil
import sys
import threading
from functools import cache
from pathlib import Path
from typing import Any

from zellig.errors import EngineError
from zellig.grammar import missing_prolog
from zellig.resources import PROLOG

_lock = threading.RLock()


def quoted(text: str | Path) -> str:
    """Any text as a Prolog atom."""
    return (
        "'"
        + "".join(c if c.isascii() and (c.isalnum() or c in "/._- ") else f"\\x{ord(c):x}\\" for c in str(text))
        + "'"
    )


@cache
def _prolog() -> Any:
    if shutil.which("swipl") is None:
        raise missing_prolog()
    leave = sys.exit
    try:
        from pyswip import Prolog
    except Exception as error:
        raise EngineError(f"pyswip cannot load SWI-Prolog's library: {error}") from error
    finally:
        sys.exit = leave  # pyswip replaces it
    list(Prolog.query(f"asserta(user:file_search_path(library, {quoted(PROLOG)}))"))
    return Prolog


def call(goal: str) -> dict[str, Any]:
    """The bindings of the goal's first solution."""
    with _lock:
        prolog = _prolog()
        from pyswip.prolog import PrologError

        try:
            answers = list(prolog.query(goal, maxresult=1))
        except PrologError as error:
            raise EngineError(f"SWI-Prolog reports: {str(error).rpartition('Returned: ')[2][:500]}") from error
    if not answers:
        raise EngineError(f"SWI-Prolog found no answer to {goal[:60]}")
    return dict(answers[0])


def call_for_json(goal: str) -> Any:
    """Run a goal that binds `Json` to a string."""
    return json.loads(call(goal)["Json"])
