"""A whole run: read, answer, write, and keep the checkpoint and the progress bar up to date."""

import itertools
import sys
from collections import deque
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from zellig.corpus.checkpoint import LITERAL_VERSION, Checkpoint, cannot_resume, digest, last_checkpoint
from zellig.corpus.inputs import Inputs
from zellig.corpus.ordering import answers
from zellig.corpus.output import Output
from zellig.corpus.progress import progress
from zellig.corpus.stopping import prompt_stops
from zellig.corpus.task import Sequel, Task
from zellig.errors import FAULT, WRONG_CALL, notify
from zellig.parsing.settings import Settings
from zellig.text.tokens import TokenizedSentence


@dataclass(frozen=True)
class Run:
    task: Task
    inputs: Inputs
    settings: Settings
    jobs: int = 1
    scheduler: str | None = None
    output: Path | None = None
    resume: bool = False
    is_jsonl: bool = False

    def execute(self) -> int:
        """The exit status."""
        with prompt_stops(watches_output=self.output is None):
            done = Checkpoint(digest(repr((self.task, self.settings.with_absolute_paths()))))
            sentences, position = self.inputs.with_positions(), 0
            sequel = self.task.sequel(self.settings)
            again: deque[tuple[TokenizedSentence, int]] = deque(maxlen=sequel.recalled if sequel else 0)
            if self.resume and self.output:
                done = last_checkpoint(self.output, done.run, self.is_jsonl)
                if done.version == LITERAL_VERSION:
                    self.inputs.read_literally()
                position = _skip(sentences, done, self.output, again)
            with closing(Output(self.output, done.size)) as output:
                done = self._write(itertools.chain(again, sentences), position, done, output, sequel)
                if done.sentences or not self.inputs.faults:
                    output.write([self.task.footer if done.sentences else ""])
                    output.finish()
        return WRONG_CALL if self.inputs.faults else FAULT if done.has_fault else 0

    def _write(
        self,
        sentences: Iterator[tuple[TokenizedSentence, int]],
        start: int,
        done: Checkpoint,
        output: Output,
        sequel: Sequel | None,
    ) -> Checkpoint:
        shows_bar = bool(self.inputs.paths) and (self.output is not None or not sys.stdout.isatty())
        with (
            progress(self.inputs.size, start, shows_bar) as advance,
            closing(answers(self.task, sentences, self.settings, self.jobs, self.scheduler)) as answered,
        ):
            for sentence, position, answer in answered:
                if sequel:
                    answer = sequel.finished(sentence, answer)
                if sentence.number <= done.sentences:
                    continue
                if not done.sentences:
                    output.write([self.task.header])
                    output.save(done)
                output.write(answer.pieces)
                done = done.after(sentence.text, output.size, answer.is_fault)
                output.save(done)
                advance(done.sentences, position)
        return done


def _skip(
    sentences: Iterator[tuple[TokenizedSentence, int]],
    done: Checkpoint,
    output: Path,
    again: deque[tuple[TokenizedSentence, int]],
) -> int:
    """Pass the sentences that are answered, check that they are the same ones, and give the position reached.

    The last of them that the next may refer to are left in `again`.
    """
    passed, reached = Checkpoint(done.run), 0
    for sentence, position in itertools.islice(sentences, done.sentences):
        passed, reached = passed.after(sentence.text, 0), position
        if sentence.starts_anew:
            again.clear()
        again.append((sentence, position))
    if passed.read != done.read:
        raise cannot_resume(output, "it was written from other input")
    if done.sentences:
        notify(f"resuming after sentence {done.sentences:,}")
    return reached
