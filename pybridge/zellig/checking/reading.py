"""The sentences of an input, each with the lines and comments of the file as it is written."""

import io
import os
from collections.abc import Container, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from zellig.checking.written import EVERY_RULE, WrittenText
from zellig.documents import Options, files_in, stream_sentences, text_sentences
from zellig.errors import InputError
from zellig.text import opened
from zellig.text.decoding import decoded
from zellig.text.tokens import TokenizedSentence


def placed_sentences(
    given: str | os.PathLike[str], options: Options, rules: Container[str]
) -> Iterator[TokenizedSentence]:
    """Of a text, or of the file or folder at a path."""
    if isinstance(given, str):
        yield from placed_text(given, options, rules)
        return
    for file in files_in(os.fspath(given), options):
        yield from placed_file(file, options, rules)


def placed_file(file: str, options: Options, rules: Container[str]) -> Iterator[TokenizedSentence]:
    with opened(Path(file)) as stream:
        return placed_stream(stream, file, file, options, rules)


def placed_text(text: str, options: Options, rules: Container[str]) -> Iterator[TokenizedSentence]:
    written = WrittenText(text)
    _check_names(written, "the text", options, rules)
    return map(written.placed, text_sentences(written.prose, options))


def placed_stream(
    stream: BinaryIO, name: str, file: str | None, options: Options, rules: Container[str]
) -> Iterator[TokenizedSentence]:
    try:
        data, text = stream.read(), ""
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror or error}") from error
    with suppress(InputError):  # it is no text, or else its reader reports the fault
        text = "".join(decoded(io.BytesIO(data), name, options.encoding))
    written = WrittenText(text)
    _check_names(written, name, options, rules)
    if written.prose != text:
        data, options = written.prose.encode(), replace(options, encoding="utf-8")
    return map(written.placed, stream_sentences(io.BytesIO(data), name, file, options))


def _check_names(written: WrittenText, name: str, options: Options, rules: Container[str]) -> None:
    for rule, line in written.named.items():
        if rule != EVERY_RULE and rule not in rules:
            options.on_notice(f"{name}, line {line}: the comment names {rule!r}, but there is no such rule")
