"""Filling an index: a lasting one from the files that have changed, or a temporary one from any sentences."""

import hashlib
import itertools
import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from zellig.answers.entering import Clerk, entry_of
from zellig.answers.store import Store
from zellig.corpus.checkpoint import digest
from zellig.corpus.ordering import answers
from zellig.corpus.progress import progress
from zellig.corpus.task import Answer, Task
from zellig.documents import Options, file_sentences, files_in
from zellig.errors import InputError, UsageError
from zellig.facts.discourse import RECALLED
from zellig.grammar import Grammar, grammar_directories
from zellig.parsing.analyzer import Analyzer
from zellig.parsing.settings import Settings
from zellig.text import opened
from zellig.text.tokens import TokenizedSentence


@dataclass(frozen=True)
class Entering(Task):
    def answer(self, sentence: TokenizedSentence, analyzer: Analyzer) -> Answer:
        found = analyzer.analyze(sentence)
        return Answer([], found.status == "refused", entry_of(found))

    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        return []


@dataclass
class Summary:
    """How many files were `read`, left `unchanged` and `dropped`; the `sentences` read, and how many were `refused`."""

    read: int = 0
    unchanged: int = 0
    dropped: int = 0
    sentences: int = 0
    refused: int = 0

    def __str__(self) -> str:
        files = f"files: {self.read:,} read, {self.unchanged:,} unchanged, {self.dropped:,} dropped"
        return f"{files}; sentences: {self.sentences:,} read" + (f", {self.refused:,} refused" if self.refused else "")


@dataclass(eq=False)
class _Job:
    """A file of which the first `done` sentences are in the index."""

    name: str
    path: str
    digest: str
    size: int
    file_id: int | None = None
    done: int = 0
    is_whole: bool = True


@dataclass(frozen=True)
class Indexing:
    settings: Settings
    jobs: int = 1
    scheduler: str | None = None
    shows_progress: bool = False

    def fill(
        self, store: Store, sentences: Iterable[tuple[TokenizedSentence, int]], size: int | None = None
    ) -> Summary:
        """Each sentence comes with the position that it has reached, out of `size`."""
        clerk, summary = Clerk(store, self.settings.rule_engine), Summary()
        with (
            progress(size, 0, self.shows_progress) as advance,
            closing(answers(Entering(), sentences, self.settings, self.jobs, self.scheduler)) as answered,
        ):
            for sentence, position, answer in answered:
                clerk.enter(clerk.passing_file(sentence), sentence, answer.draft)
                summary.sentences, summary.refused = summary.sentences + 1, summary.refused + answer.is_fault
                advance(summary.sentences, position)
        return summary

    def update(self, index: Path, paths: Sequence[str], options: Options) -> Summary:
        """A file that cannot be read goes to `options.on_error`, and costs no other."""
        own = [Path(f"{index.resolve()}{suffix}") for suffix in ("", "-wal", "-shm", "-journal")]
        names = [name for path in paths for name in files_in(path, options, own)]
        if any(Path(name).resolve() in own for name in names):
            raise UsageError(f"{index} is the index, and cannot be read into itself")
        summary, recipe = Summary(), self._recipe(options)
        with closing(Store(index, is_written=True)) as store:
            for path in store.paths():
                if not os.path.lexists(path):
                    store.drop(path)
                    summary.dropped += 1
            self._read(store, _jobs(store, names, recipe, options, summary), recipe, options, summary)
        return summary

    def _recipe(self, options: Options) -> str:
        """Changes with anything but the file itself that would change what is read from it."""
        settings = self.settings
        grammar = Grammar(grammar_directories(settings.grammar))
        lexicons = [path for folder in grammar.directories for path in sorted(folder.glob("lexicon/*.pl"))]
        files = [_digest_of(path) for path in (*lexicons, *settings.dictionaries, *settings.constraints)]
        reading = (options.input_format, options.encoding, options.columns)
        return digest(repr((grammar.fingerprint, files, settings.open_all, reading)))

    def _read(self, store: Store, jobs: list[_Job], recipe: str, options: Options, summary: Summary) -> None:
        clerk, pending, current = Clerk(store, self.settings.rule_engine), iter(jobs), None

        def begin(job: _Job | None) -> None:
            """End the files before this one, and those too that had no sentence."""
            nonlocal current
            while current is not job:
                if current and current.file_id and current.is_whole:
                    store.end_file(current.file_id, current.name)
                if current := next(pending, None):
                    current.file_id = current.file_id or store.begin_file(
                        current.path, current.name, current.digest, recipe
                    )
                    summary.read += 1

        if not jobs:
            return
        begin(jobs[0])
        with (
            progress(sum(job.size for job in jobs), 0, self.shows_progress) as advance,
            closing(answers(Entering(), _sentences(jobs, options), self.settings, self.jobs, self.scheduler)) as found,
        ):
            for sentence, (job, position), answer in found:
                begin(job)
                assert job.file_id
                is_new = sentence.number_in_file > job.done
                clerk.enter(job.file_id, sentence, answer.draft, is_new)
                summary.sentences += is_new
                summary.refused += is_new and answer.is_fault
                advance(summary.sentences, position)
        begin(None)


def _digest_of(path: Path) -> str:
    with opened(path) as file:
        try:
            hashed = hashlib.sha256()
            while block := file.read(1 << 20):
                hashed.update(block)
            return hashed.hexdigest()
        except OSError as error:
            raise InputError(f"{path}: cannot be read: {error.strerror}") from error


def _jobs(store: Store, names: Sequence[str], recipe: str, options: Options, summary: Summary) -> list[_Job]:
    jobs = []
    for path, name in {os.path.abspath(name): name for name in names}.items():  # noqa: PTH100
        try:
            if name == "-" or Path(name).exists() and not Path(name).is_file():
                raise InputError(f"{name}: only a file can be indexed, since it must be found again")
            job = _Job(name, path, _digest_of(Path(name)), Path(name).stat().st_size)
        except InputError as error:
            options.on_error(error)
            continue
        if (known := store.file(path)) and (known.digest, known.recipe) == (job.digest, recipe):
            job.file_id, job.done = known.id, known.sentences
            if known.is_complete:
                store.end_file(known.id, name)
                summary.unchanged += 1
                continue
        jobs.append(job)
    return jobs


def _sentences(jobs: list[_Job], options: Options) -> Iterator[tuple[TokenizedSentence, tuple[_Job, int]]]:
    """Of those that are done, the last are read again, for what the next may refer to."""
    before, numbers = 0, itertools.count(1)
    for job in jobs:
        try:
            again = itertools.islice(file_sentences(job.name, options), max(0, job.done - RECALLED), None)
            for index, sentence in enumerate(again):
                sentence = replace(sentence, number=next(numbers), starts_anew=sentence.starts_anew or not index)
                yield sentence, (job, before + min(job.size, sentence.tokens[-1].end))
        except InputError as error:
            job.is_whole = False
            options.on_error(error)
        before += job.size
