"""--scheduler: the workers of a Dask cluster. Dask itself gives a dead worker's sentences to another."""

import logging
import threading
import uuid
from collections.abc import Callable
from concurrent.futures import CancelledError
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Any

from zellig.corpus.answering import answer_to_send
from zellig.corpus.task import Answer, Task
from zellig.errors import EngineError, UsageError, notify
from zellig.parsing.settings import Settings
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.parsing.analyzer import Analyzer

CONNECT_SECONDS = 10

_loading = threading.Lock()


class Cluster:
    def __init__(self, task: Task, settings: Settings, address: str) -> None:
        try:
            from distributed import Client
        except ImportError as error:
            raise UsageError("--scheduler needs Dask. Install it with: pip install 'zellig[dask]'") from error
        # Dask logs a traceback when its scheduler goes, which is reported here in one line.
        logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
        try:
            self._client: Any = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise UsageError(f"no Dask scheduler answers at {address}: {error}") from error
        self._task = task
        self._settings = settings.with_absolute_paths()
        self._run = uuid.uuid4().hex
        self._address = address
        self.size = sum(self._client.nthreads().values())
        if not self.size:
            notify(f"waiting for a worker to join the cluster at {address}")
            self._client.wait_for_workers(1)
            self.size = 1

    def submit(self, sentence: TokenizedSentence) -> Callable[[], Answer | None]:
        # Bound beforehand, or Dask would search every token for futures.
        work = partial(_answer, self._task, self._settings, self._run, sentence)
        try:
            future = self._client.submit(work, key=f"zellig-{self._run}-{sentence.number}")
        except (RuntimeError, OSError) as error:
            raise self._lost() from error
        return partial(self._result, future, sentence)

    def close(self) -> None:
        self._client.close()

    def _result(self, future: Any, sentence: TokenizedSentence) -> Answer | None:
        from distributed import KilledWorker

        try:
            answer: Answer | None = future.result()
            return answer
        except KilledWorker:
            return self._task.refused(sentence, "several workers of the cluster died on this sentence")
        except (CancelledError, RuntimeError, OSError) as error:
            raise self._lost() from error
        except ImportError as error:
            raise EngineError(f"the cluster's workers need Zellig installed too: {error}") from error

    def _lost(self) -> EngineError:
        return EngineError(f"the cluster at {self._address} has gone; with -o, --resume carries on")


def _answer(task: Task, settings: Settings, run: str, sentence: TokenizedSentence) -> Answer | None:
    with _loading:
        analyzer = _analyzer(settings, run)
    return answer_to_send(task, sentence, analyzer)


@lru_cache(maxsize=2)
def _analyzer(settings: Settings, run: str) -> "Analyzer":
    """Loaded anew for each run, since a cluster outlives edits to the user's grammar."""
    return settings.analyzer()
