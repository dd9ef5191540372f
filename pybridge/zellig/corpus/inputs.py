"""The sentences of a run: one text, or files and standard input in turn."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from zellig.corpus.checkpoint import checkpoint_path
from zellig.documents import Options, file_sentences, files_in, stream_sentences, text_sentences
from zellig.documents.kinds import EXTENSIONS, extension_of
from zellig.errors import InputError, notify
from zellig.text.tokens import TokenizedSentence

STANDARD_INPUT = "-"


class Inputs:
    """A fault is reported and counted, and costs only its own sentence or row, or the rest of its own file."""

    def __init__(self, text: str | None, paths: Sequence[str], options: Options, output: Path | None = None) -> None:
        """The run's `output` is not read, though it be in one of the folders."""
        self.faults = 0
        self._text = text
        self._options = replace(options, on_error=self._report, on_notice=notify)
        written = [each.resolve() for each in (output, checkpoint_path(output))] if output else []
        given = paths or ([STANDARD_INPUT] if text is None else [])
        self.paths = [file for path in given for file in files_in(path, self._options, written)]

    def read_literally(self) -> None:
        """As release 0.1 did, to carry on a run that it began."""
        self._options = replace(self._options, is_literal=True)
        if any(EXTENSIONS.get(extension_of(path)) not in (None, "text", "conllu") for path in self.paths):
            notify("an earlier release began this run, so markup is read as text; to read only prose, start anew")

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
            yield from ((sentence, 0) for sentence in self._text_sentences(self._text))
        before = 0
        for path in self.paths:
            stream = _standard_input() if path == STANDARD_INPUT else None
            width, size = _character_width(path), _size(path)
            try:
                for sentence in self._file_sentences(path, stream):
                    yield sentence, before + min(size, width * sentence.tokens[-1].end)
            except InputError as error:
                self._report(error)
            before += size

    def _text_sentences(self, text: str) -> Iterator[TokenizedSentence]:
        try:
            yield from text_sentences(text, self._options)
        except InputError as error:
            self._report(error)

    def _file_sentences(self, path: str, stream: BinaryIO | None) -> Iterator[TokenizedSentence]:
        if stream is None:
            return file_sentences(path, self._options)
        return stream_sentences(stream, "standard input", None, self._options)

    def _report(self, error: InputError) -> None:
        self.faults += 1
        notify(error)


def _standard_input() -> BinaryIO:
    """A reader of our own: Python aborts at exit if a thread is still waiting on `sys.stdin`."""
    try:
        raw = io.FileIO(0, closefd=False)
    except OSError as error:
        raise InputError("standard input is closed; give TEXT or --input") from error
    if raw.isatty():
        notify("reading standard input; an empty line ends a sentence, and Ctrl-D the input")
    return io.BufferedReader(raw)


def _size(path: str) -> int:
    try:
        return Path(path).stat().st_size if path != STANDARD_INPUT and Path(path).is_file() else 0
    except OSError:
        return 0


def _character_width(path: str) -> int:
    """Two bytes in UTF-16, and otherwise about one."""
    if not _size(path):
        return 1
    try:
        with Path(path).open("rb") as file:
            return 2 if b"\0" in file.read(64) else 1
    except OSError:
        return 1
