"""Where answers are written. Each is flushed when it is whole."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import BinaryIO

from zellig.corpus.checkpoint import Checkpoint, checkpoint_path
from zellig.errors import OutputError

_DESCRIPTOR_FOLDERS = (Path("/dev"), Path("/dev/fd"), Path("/proc/self/fd"))


class Output:
    """Standard output, or the file at `path`, cut back to `size` bytes.

    A file is not touched before the first write, so a wrong call spoils nothing.
    """

    def __init__(self, path: Path | None, size: int = 0) -> None:
        self.size = size
        self._path = path
        self._files = ExitStack()
        self._stream: BinaryIO | None = None
        self._journal: BinaryIO | None = None

    def write(self, pieces: Iterable[str]) -> None:
        with self._named_errors():
            stream = self._stream = self._stream or self._open()
            for piece in pieces:
                self.size += stream.write(piece.encode(errors="replace"))
            stream.flush()

    def save(self, checkpoint: Checkpoint) -> None:
        if self._journal:
            with self._named_errors():
                os.pwrite(self._journal.fileno(), checkpoint.encoded(), 0)

    def finish(self) -> None:
        """The run is complete, and has nothing to resume."""
        if self._path and self._journal:
            checkpoint_path(self._path).unlink(missing_ok=True)

    def close(self) -> None:
        with self._named_errors():
            self._files.close()

    def _open(self) -> BinaryIO:
        if self._path is None:
            return sys.stdout.buffer
        stream = self._files.enter_context(self._path.open("ab"))
        # A device, a pipe or /dev/stdout can be neither cut nor resumed.
        if self._path.is_file() and self._path.parent not in _DESCRIPTOR_FOLDERS:
            journal = checkpoint_path(self._path)
            self._journal = self._files.enter_context(journal.open("r+b" if self.size and journal.exists() else "wb"))
            stream.truncate(self.size)
        return stream

    @contextmanager
    def _named_errors(self) -> Iterator[None]:
        try:
            yield
        except BrokenPipeError:
            raise
        except OSError as error:
            name = error.filename or self._path or "standard output"
            raise OutputError(f"{name}: cannot be written: {error.strerror}") from error
