"""The sentences of what a Python caller gives: a text, a path, or many of these."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from zellig.documents.content import Options, raise_error, warn
from zellig.documents.folders import files_in
from zellig.documents.reading import check_format, file_sentences, text_sentences
from zellig.errors import InputError
from zellig.text.tokens import TokenizedSentence

Text = str | os.PathLike[str]


def given_sentences(
    given: Text | Iterable[Text],
    input_format: str | None = None,
    encoding: str | None = None,
    column: str | Iterable[str] | None = None,
    on_error: Callable[[InputError], None] | None = None,
) -> Iterator[TokenizedSentence]:
    """Numbered, and read as they are asked for. A fault in one of many is by default a warning, and loses no other."""
    check_format(input_format)
    if isinstance(given, bytes | bytearray) or not isinstance(given, str | os.PathLike | Iterable):
        raise _wrong_type(given)
    is_one = isinstance(given, str) or (isinstance(given, os.PathLike) and not Path(given).is_dir())
    columns = (str(column),) if isinstance(column, str | int) else tuple(map(str, column or ()))
    options = Options(input_format, encoding, columns, on_error or (raise_error if is_one else warn))
    found = _of_one(given, options) if isinstance(given, str | os.PathLike) else _of_many(given, options)
    return (replace(sentence, number=number) for number, sentence in enumerate(found, 1))


def _of_many(texts: Iterable[Text], options: Options) -> Iterator[TokenizedSentence]:
    for item, text in enumerate(texts, 1):
        if not isinstance(text, str | os.PathLike):
            raise _wrong_type(text)
        for sentence in _of_one(text, options):
            yield replace(sentence, source=replace(sentence.source, item=item))


def _of_one(text: Text, options: Options) -> Iterator[TokenizedSentence]:
    if isinstance(text, str):
        readings = [text_sentences(text, options)]
    else:
        readings = [file_sentences(file, options) for file in files_in(os.fspath(text), options)]
    for sentences in readings:
        try:
            yield from sentences
        except InputError as error:
            options.on_error(error)


def _wrong_type(given: object) -> TypeError:
    return TypeError(f"the text must be a str, a Path, or an iterable of these, not {type(given).__name__}")
