"""clingo runs in a process of its own for each job, forked from a small server.

clingo never frees a term that it has seen, and cannot be interrupted while it grounds. This way memory stays flat
however long the run, and Ctrl-C works. The server never starts Prolog, so it is safe to fork.
"""

import atexit
import os
import select
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe
from typing import Any

from zellig.errors import EngineError, ZelligError
from zellig.resources import PACKAGE

STANDARD_INPUT = 0


class _Server:
    def __init__(self) -> None:
        self.connection, far_end = Pipe()
        # The server must find this very package, however the caller found it.
        paths = [str(PACKAGE.parent), *filter(None, sys.path)]
        with far_end:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__, str(far_end.fileno())],
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                pass_fds=[far_end.fileno()],
                process_group=0,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(paths)},
            )

    def close(self) -> None:
        self.connection.close()
        self._process.communicate()


_lock = threading.Lock()
# By process id, since a fork of this process must not talk on its parent's connection.
_servers: dict[int, _Server] = {}


def run(job: str, *arguments: Any) -> Any:
    """The result of a function of `zellig.engines.clingo.jobs`."""
    with _lock:
        try:
            server = _servers.get(os.getpid()) or _servers.setdefault(os.getpid(), _Server())
            server.connection.send((job, arguments))
            reply = server.connection.recv()
        except BaseException as error:
            _stop()
            if isinstance(error, EOFError | OSError):
                raise EngineError("clingo's process ended without an answer; it may have run out of memory") from error
            raise
    if isinstance(reply, ZelligError):
        raise reply
    return reply


@atexit.register
def _stop() -> None:
    if server := _servers.pop(os.getpid(), None):
        server.close()


def _serve(connection: Connection) -> None:
    """Until standard input closes, which it does however the caller ends."""
    from zellig.engines.clingo import jobs

    while STANDARD_INPUT not in select.select([connection.fileno(), STANDARD_INPUT], [], [])[0]:
        job, arguments = connection.recv()
        ended, alive = os.pipe()
        if (child := os.fork()) == 0:
            try:
                connection.send(jobs.answer(job, arguments))
                os._exit(0)
            finally:
                os._exit(1)
        os.close(alive)
        if ended not in select.select([ended, STANDARD_INPUT], [], [])[0]:
            os.kill(child, signal.SIGKILL)
        os.close(ended)
        if os.waitpid(child, 0)[1]:
            return


if __name__ == "__main__":
    with suppress(EOFError, OSError):
        _serve(Connection(int(sys.argv[1])))
