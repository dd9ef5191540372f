"""Ending promptly on Ctrl-C or a closed pipe, which Python notices only when a search returns."""

import os
import select
import signal
import stat
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from zellig.errors import INTERRUPTED, PIPE_CLOSED

# So long has the main thread to end the run in good order.
GRACE_SECONDS = 0.5
STANDARD_OUTPUT = 1


@contextmanager
def prompt_stops(watches_output: bool) -> Iterator[None]:
    """Leaving at once loses nothing: each answer is flushed as it is made, and workers end with their parent."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    signals, wakeup = os.pipe()
    os.set_blocking(wakeup, False)
    previous = signal.set_wakeup_fd(wakeup, warn_on_full_buffer=False)
    has_ended = threading.Event()
    threading.Thread(target=_watch, args=(signals, watches_output, has_ended), daemon=True).start()
    try:
        yield
    finally:
        has_ended.set()
        signal.set_wakeup_fd(previous)
        os.close(wakeup)


def _watch(signals: int, watches_output: bool, has_ended: threading.Event) -> None:
    events = select.poll()
    events.register(signals, select.POLLIN)
    if watches_output and stat.S_ISFIFO(os.fstat(STANDARD_OUTPUT).st_mode):
        events.register(STANDARD_OUTPUT, 0)  # reports only that the reader has gone
    while not has_ended.is_set():
        is_closed = STANDARD_OUTPUT in dict(events.poll())
        if (is_closed or signal.SIGINT in os.read(signals, 64)) and not has_ended.wait(GRACE_SECONDS):
            os._exit(PIPE_CLOSED if is_closed else INTERRUPTED)
    os.close(signals)
