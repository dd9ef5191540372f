"""The sentences of a run: one text, or files and standard input in turn."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from zellig.errors import InputError, notify
from zellig.text import read_sentences, sentences_of
from zellig.text.tokens import TokenizedSentence

STANDARD_INPUT = Path("-")


class Inputs:
    """A fault is reported and counted, and costs only its own CoNLL-U sentence or the rest of its own file."""

    def __init__(self, text: str | None, paths: Sequence[Path], input_format: str, encoding: str | None = None) -> None:
        self.paths = list(paths) or ([STANDARD_INPUT] if text is None else [])
        self.faults = 0
        self._text = text
        self._format = input_format
        self._encoding = encoding

    def __iter__(self) -> Iterator[TokenizedSentence]:
        return (sentence for sentence, _ in self.with_positions())

    def with_positions(self) -> Iterator[tuple[TokenizedSentence, int]]:
        """Each sentence, numbered, with about how many bytes of the files lie before its end."""
        for number, (sentence, position) in enumerate(self._read(), 1):
            yield replace(sentence, number=number), position

    @property
    def size(self) -> int | None:
        """In bytes, if only files are read."""
        sizes = [_size(path) for path in self.paths]
        return sum(sizes) if sizes and all(sizes) else None

    def _read(self) -> Iterator[tuple[TokenizedSentence, int]]:
        if self._text is not None:
            yield from ((sentence, 0) for sentence in sentences_of(self._text, self._format, on_error=self._report))
        before = 0
        for path in self.paths:
            source = _standard_input() if path == STANDARD_INPUT else path
            width = _character_width(path)
            try:
                for sentence in read_sentences(source, self._format, self._encoding, on_error=self._report):
                    yield sentence, before + width * sentence.tokens[-1].end
            except InputError as error:
                self._report(error)
            before += _size(path)

    def _report(self, error: InputError) -> None:
        self.faults += 1
        notify(error)


def _standard_input() -> BinaryIO:
    """A reader of our own: Python aborts at exit if a thread is still waiting on `sys.stdin`."""
    try:
        raw = io.FileIO(0, closefd=False)
    except OSError as error:
        raise InputError("standard input is closed; give TEXT or --input") from error
    raw.name = "<stdin>"
    if raw.isatty():
        notify("reading standard input; an empty line ends a sentence, and Ctrl-D the input")
    return io.BufferedReader(raw)


def _size(path: Path) -> int:
    try:
        return path.stat().st_size if path != STANDARD_INPUT and path.is_file() else 0
    except OSError:
        return 0


def _character_width(path: Path) -> int:
    """Two bytes in UTF-16, and otherwise about one."""
    if not _size(path):
        return 1
    try:
        with path.open("rb") as file:
            return 2 if b"\0" in file.read(64) else 1
    except OSError:
        return 1
