"""Answers in input order, from this process or from workers, with only a window of sentences in memory."""

import queue
import threading
from collections.abc import Callable, Generator, Iterable
from contextlib import closing
from functools import cache
from typing import Protocol, TypeVar

from zellig.corpus.answering import answer_here
from zellig.corpus.task import Answer, Task
from zellig.parsing.settings import Settings
from zellig.text.tokens import TokenizedSentence

# Sentences a worker. The slowest sentence of a text takes as long as this many others, which should not wait for it.
WINDOW = 64

Note = TypeVar("Note")
Pending = Callable[[], Answer | None]


class Pool(Protocol):
    size: int

    def submit(self, sentence: TokenizedSentence) -> Pending:
        """A function that waits for the answer. None is an answer too long to send."""

    def close(self) -> None: ...


def answers(
    task: Task,
    sentences: Iterable[tuple[TokenizedSentence, Note]],
    settings: Settings,
    jobs: int = 1,
    scheduler: str | None = None,
) -> Generator[tuple[TokenizedSentence, Note, Answer], None, None]:
    """Each sentence keeps the caller's note. Close the generator to end the workers."""
    analyzer = cache(settings.analyzer)
    if jobs == 1 and scheduler is None:
        for sentence, note in sentences:
            yield sentence, note, answer_here(task, sentence, analyzer())
        return
    with closing(_pool(task, settings, jobs, scheduler)) as pool, closing(_submitted(sentences, pool)) as submitted:
        for sentence, note, pending in submitted:
            yield sentence, note, pending() or answer_here(task, sentence, analyzer())


def _pool(task: Task, settings: Settings, jobs: int, scheduler: str | None) -> Pool:
    if scheduler is not None:
        from zellig.corpus.cluster import Cluster

        return Cluster(task, settings, scheduler)
    from zellig.corpus.processes import Processes

    return Processes(task, settings, jobs)


def _submitted(
    sentences: Iterable[tuple[TokenizedSentence, Note]], pool: Pool
) -> Generator[tuple[TokenizedSentence, Note, Pending], None, None]:
    """A thread reads ahead, so that a finished answer never waits for a slow pipe's next sentence."""
    window: queue.SimpleQueue[tuple[TokenizedSentence, Note, Pending] | Exception | None] = queue.SimpleQueue()
    room, has_ended = threading.Semaphore(WINDOW * pool.size), threading.Event()

    def read_ahead() -> None:
        try:
            for sentence, note in sentences:
                room.acquire()
                if has_ended.is_set():
                    return
                window.put((sentence, note, pool.submit(sentence)))
            window.put(None)
        except Exception as error:
            window.put(error)

    threading.Thread(target=read_ahead, daemon=True).start()
    try:
        while (entry := window.get()) is not None:
            if isinstance(entry, Exception):
                raise entry
            yield entry
            room.release()
    finally:
        has_ended.set()
        room.release()
