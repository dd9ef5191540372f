"""What a reader is given: one input, and the user's options."""

import codecs
import io
import re
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import BinaryIO

from zellig.errors import InputError, UsageError
from zellig.text.decoding import decoded

_DECLARED = re.compile(rb"""(?i)(?:charset|encoding)\s*=\s*["']?([\w.:-]+)|\[(\w+)\]\{inputenc\}""")
_DECLARED_WITHIN = 1 << 14
# Files that claim these are nearly always Windows-1252, which is recognized anyway.
_LOOSELY_DECLARED = ("ascii", "iso8859-1", "utf-8", "utf-16", "utf-32")


def raise_error(error: InputError) -> None:
    raise error


def warn(notice: object) -> None:
    warnings.warn(str(notice), stacklevel=2)


@dataclass(frozen=True)
class Options:
    """`on_error` takes a fault that costs only a part of a file. `is_literal` is as for `running_sentences`."""

    input_format: str | None = None
    encoding: str | None = None
    columns: tuple[str, ...] = ()
    on_error: Callable[[InputError], None] = raise_error
    on_notice: Callable[[str], None] = warn
    is_literal: bool = False


@dataclass
class Content:
    """`name` is for messages, and `file` for sources. `late_faults` are reported after the sentences before them.

    `is_guessed` says that only the look of the text has told its kind.
    """

    data: BinaryIO | str
    name: str
    file: str | None
    options: Options
    is_guessed: bool = False
    late_faults: list[InputError] = field(default_factory=list)

    def error(self, cause: str, place: str = "") -> InputError:
        return InputError(f"{self.name}{place and ', '}{place}: {cause}")

    def notify(self, notice: str, place: str = "") -> None:
        self.options.on_notice(str(self.error(notice, place)))

    def chunks(self) -> Iterator[str]:
        return iter([self.data]) if isinstance(self.data, str) else decoded(self.data, self.name, self.options.encoding)

    def text(self, declares_encoding: bool = False) -> str:
        """All the text, or its whole lines up to a byte that cannot be decoded."""
        if isinstance(self.data, str):
            return self.data
        data, parts = self.data.read(), []
        encoding = self.options.encoding or (_declared_encoding(data) if declares_encoding else None)
        try:
            for part in decoded(io.BytesIO(data), self.name, encoding):
                parts.append(part)
        except InputError as fault:
            self.late_faults.append(fault)
            text = "".join(parts)
            return text[: max(text.rfind("\n"), text.rfind("\r")) + 1]
        return "".join(parts)

    def binary(self) -> BinaryIO:
        """A stream that can seek."""
        if isinstance(self.data, str):
            raise UsageError(f"the input format {self.options.input_format!r} is that of a file, not of a text")
        return self.data if self.data.seekable() else io.BytesIO(self.data.read())


def _declared_encoding(data: bytes) -> str | None:
    """A file that is saved anew keeps its old declaration, so a byte-order mark or sound UTF-8 overrules it."""
    found = _DECLARED.search(data[:_DECLARED_WITHIN])
    if not found or data.startswith(codecs.BOM_UTF8) or data.decode("utf-8", "replace").encode() == data:
        return None
    try:
        encoding = codecs.lookup((found[1] or found[2]).decode()).name
    except LookupError:
        return None
    return None if encoding.startswith(_LOOSELY_DECLARED[2:]) or encoding in _LOOSELY_DECLARED else encoding
