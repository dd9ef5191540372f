"""The process's one SWI-Prolog. pyswip allows one open query, so each call is run to its end under a lock."""

import atexit
import json
import queue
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
        from pyswip import Prolog, core
    except Exception as error:
        raise EngineError(f"pyswip cannot load SWI-Prolog's library: {error}") from error
    finally:
        sys.exit = leave  # pyswip replaces it
    # The process is ending anyway, and pyswip's cleanup waits a second for other threads and then complains.
    atexit.unregister(core.cleanupProlog)
    list(Prolog.query(f"asserta(user:file_search_path(library, {quoted(PROLOG)}))"))
    return Prolog


def call(goal: str) -> dict[str, Any]:
    """The bindings of the goal's first solution."""
    with _lock:
        if threading.current_thread() is threading.main_thread():
            return _call_here(goal)
        reply: queue.SimpleQueue[dict[str, Any] | Exception] = queue.SimpleQueue()
        _deputy().put((goal, reply))
        answer = reply.get()
    if isinstance(answer, Exception):
        raise answer
    return answer


@cache
def _deputy() -> queue.SimpleQueue[Any]:
    """One thread calls for all but the main one: pyswip gives each calling thread an engine that it never frees."""
    requests: queue.SimpleQueue[Any] = queue.SimpleQueue()

    def serve() -> None:
        while True:
            goal, reply = requests.get()
            try:
                reply.put(_call_here(goal))
            except Exception as error:
                reply.put(error)

    threading.Thread(target=serve, name="zellig-prolog", daemon=True).start()
    return requests


def _call_here(goal: str) -> dict[str, Any]:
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
