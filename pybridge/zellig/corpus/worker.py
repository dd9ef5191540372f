"""A worker process of --jobs. It is given a socket's descriptor, and lives while its standard input is open."""

import os
import sys
import threading
from contextlib import suppress
from multiprocessing.connection import Connection

from zellig.corpus.answering import answer_to_send
from zellig.errors import ZelligError


def serve(connection: Connection) -> None:
    """Receive a task and settings, and say None when ready. Then answer each sentence. A `ZelligError` is sent back."""
    try:
        task, settings = connection.recv()
        analyzer = settings.analyzer()
        connection.send(None)
        while True:
            connection.send(answer_to_send(task, connection.recv(), analyzer))
    except ZelligError as error:
        connection.send(error)


def _end_with_parent() -> None:
    """However the parent ends, and even in the middle of a long search."""
    os.read(0, 1)
    os._exit(0)


if __name__ == "__main__":
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        serve(Connection(int(sys.argv[1])))
