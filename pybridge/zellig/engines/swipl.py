"""The process's one SWI-Prolog, in a thread of its own.

pyswip allows one open query, and gives each calling thread an engine that it never frees. And Python attends to Ctrl-C
only while its main thread is free. So that one thread makes every call, in turn, and the callers wait.
"""

import atexit
import json
import os
import queue
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from zellig.errors import EngineError
from zellig.grammar.installation import library_variables
from zellig.resources import PROLOG

_Reply = Future[dict[str, Any]]
_lock = threading.RLock()
_SECONDS_BETWEEN_SIGNALS = 0.05


def quoted(text: str | Path) -> str:
    """Any text as a Prolog atom."""
    return (
        "'"
        + "".join(c if c.isascii() and (c.isalnum() or c in "/._- ") else f"\\x{ord(c):x}\\" for c in str(text))
        + "'"
    )


def call(goal: str, may_be_stopped: bool = False) -> dict[str, Any]:
    """The bindings of the goal's first solution. After Ctrl-C the goal runs on to its end, unless it may be stopped."""
    with _lock:
        reply: _Reply = Future()
        try:
            _requests().put((goal, reply))
            return reply.result()
        finally:
            if not reply.cancel() and may_be_stopped and not reply.done():
                _stop(reply)


def call_for_json(goal: str, may_be_stopped: bool = False) -> Any:
    """Run a goal that binds `Json` to a string."""
    return json.loads(call(goal, may_be_stopped)["Json"])


@cache
def _requests() -> queue.SimpleQueue[tuple[str, _Reply]]:
    requests: queue.SimpleQueue[tuple[str, _Reply]] = queue.SimpleQueue()

    def serve() -> None:
        while True:
            goal, reply = requests.get()
            if reply.set_running_or_notify_cancel():
                try:
                    reply.set_result(_call_here(goal))
                except Exception as error:
                    reply.set_exception(error)

    threading.Thread(target=serve, name="zellig-prolog", daemon=True).start()
    return requests


# A fork has none of its parent's threads.
os.register_at_fork(after_in_child=_requests.cache_clear)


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


def _stop(reply: _Reply) -> None:
    """Have the running goal throw. A signal may come too early or too late, so it is repeated, and asks a flag."""
    _call_beside("flag(zellig_stopping, _, 1)")
    try:
        while wait([reply], _SECONDS_BETWEEN_SIGNALS).not_done:
            _call_beside(
                "zellig_thread(Thread), thread_signal(Thread, (flag(zellig_stopping, 1, 1) -> throw(stopped) ; true))"
            )
    finally:
        _call_beside("flag(zellig_stopping, _, 0)")


def _call_beside(goal: str) -> None:
    """In the caller's thread, past pyswip's rule of one query."""
    from pyswip import core

    if core.PL_thread_self() == -1:
        core.PL_thread_attach_engine(None)
    frame, term = core.PL_open_foreign_frame(), core.PL_new_term_ref()
    core.PL_chars_to_term(goal, term)
    core.PL_call(term, None)
    core.PL_discard_foreign_frame(frame)


@cache
def _prolog() -> Any:
    leave = sys.exit
    try:
        with _environment(library_variables()):
            from pyswip import Prolog, core
    except EngineError:
        raise
    except Exception as error:
        raise EngineError(f"pyswip cannot load SWI-Prolog's library: {error}") from error
    finally:
        sys.exit = leave  # pyswip replaces it
    # The process is ending anyway, and pyswip's cleanup waits a second for other threads and then complains.
    atexit.unregister(core.cleanupProlog)
    list(Prolog.query(f"asserta(user:file_search_path(library, {quoted(PROLOG)}))"))
    list(Prolog.query("\\+ \\+ (thread_self(Thread), assertz(user:zellig_thread(Thread)))"))
    return Prolog


@contextmanager
def _environment(variables: dict[str, str]) -> Iterator[None]:
    before = {name: os.environ[name] for name in variables if name in os.environ}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name in variables:
            del os.environ[name]
        os.environ.update(before)
