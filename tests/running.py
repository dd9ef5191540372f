"""Ways for tests to run the command, and tasks that fail on purpose."""

import io
import json
import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path

from zellig.cli import main
from zellig.cli.listing import Listing

METALLURGY = Path(__file__).parent / "cases" / "metallurgy.txt"
COMMAND = [sys.executable, "-m", "zellig"]
PATIENCE = 120


@dataclass
class Done:
    status: int
    out: str
    err: str

    @property
    def records(self):
        return [json.loads(line) for line in self.out.splitlines()]


def run(*arguments):
    """In this process, which is quicker."""
    out, err = io.TextIOWrapper(io.BytesIO()), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as leaving:
            status = leaving.code
    out.flush()
    return Done(status, out.buffer.getvalue().decode(), err.getvalue())


@contextmanager
def started(*arguments, **options):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    # A shell starts a background job with Ctrl-C ignored, and the command would inherit that from the tests.
    defaults = pipes | {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
    with subprocess.Popen([*COMMAND, *map(str, arguments)], encoding="utf-8", **defaults | options) as process:
        try:
            yield process
        finally:
            process.kill()


def send(process, text):
    process.stdin.write(text)
    process.stdin.flush()


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def numbered_lines(first, last):
    return "".join(f"The pump failed {number} times.\n" for number in range(first, last + 1))


class Failing(Listing):
    """Kills its process on a sentence with the word `fatal`, and raises in mid-record on one with `faulty`."""

    def answer(self, sentence, analyzer):
        if "fatal" in sentence.text:
            os._exit(9)
        answer = super().answer(sentence, analyzer)
        if "faulty" in sentence.text:
            return type(answer)(piece if index == 0 else str(1 / 0) for index, piece in enumerate(answer.pieces))
        return answer
