"""--jobs: worker processes on this machine. They are spawned, since a running Prolog does not survive a fork."""

import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.connection import Pipe
from typing import Any

from zellig.corpus.task import Answer, Task
from zellig.errors import EngineError, ZelligError, notify
from zellig.parsing.settings import Settings
from zellig.text.tokens import TokenizedSentence

ATTEMPTS = 3


class _Death(Exception):
    """Says how a worker ended."""


class _Worker:
    def __init__(self) -> None:
        self._connection, far_end = Pipe()
        with far_end:
            # In a process group of its own, Ctrl-C reaches only the command, which then ends its workers.
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "zellig.corpus.worker", str(far_end.fileno())],
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                pass_fds=[far_end.fileno()],
                process_group=0,
            )
        self.is_ready = False

    def ask(self, request: object) -> Any:
        try:
            self._connection.send(request)
            reply = self._connection.recv()
        except (EOFError, OSError) as error:
            status = self._process.wait()
            raise _Death(f"signal {-status}" if status < 0 else f"exit status {status}") from error
        if isinstance(reply, ZelligError):
            raise reply
        return reply

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()

    def release(self) -> None:
        """Only once no thread is asking it."""
        assert self._process.stdin
        self._process.stdin.close()
        self._connection.close()


class Processes:
    """Each thread of the pool keeps one worker, started when it is first needed, and replaces it if it dies."""

    def __init__(self, task: Task, settings: Settings, jobs: int) -> None:
        self.size = jobs
        self._task = task
        self._settings = settings
        self._threads = ThreadPoolExecutor(jobs)
        self._workers: dict[int, _Worker] = {}
        self._lock = threading.Lock()
        self._is_closed = False

    def submit(self, sentence: TokenizedSentence) -> Callable[[], Answer | None]:
        return self._threads.submit(self._answer, sentence).result

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            workers = list(self._workers.values())
        for worker in workers:
            worker.kill()
        self._threads.shutdown(cancel_futures=True)
        for worker in workers:
            worker.release()

    def _answer(self, sentence: TokenizedSentence) -> Answer | None:
        for _ in range(ATTEMPTS):
            worker = self._own_worker()
            try:
                if not worker.is_ready:
                    worker.ask((self._task, self._settings))
                    worker.is_ready = True
                answer: Answer | None = worker.ask(sentence)
                return answer
            except _Death as death:
                cause = str(death)
                self._discard(worker, cause)
        if not worker.is_ready:
            raise EngineError(f"a worker cannot start: it ends with {cause}")
        return self._task.refused(sentence, f"{ATTEMPTS} workers died on this sentence, the last with {cause}")

    def _own_worker(self) -> _Worker:
        with self._lock:
            if self._is_closed:
                raise EngineError("the run has ended")
            if threading.get_ident() not in self._workers:
                try:
                    self._workers[threading.get_ident()] = _Worker()
                except OSError as error:
                    raise EngineError(f"a worker cannot start: {error.strerror}; try fewer --jobs") from error
            return self._workers[threading.get_ident()]

    def _discard(self, worker: _Worker, cause: str) -> None:
        with self._lock:
            if not self._is_closed:
                del self._workers[threading.get_ident()]
                worker.release()
                notify(f"a worker died with {cause}; another takes its place")
