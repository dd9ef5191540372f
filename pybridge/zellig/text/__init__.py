"""From the user's text or file to tokenized sentences. docs/input.md describes the formats."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import BinaryIO

from zellig.errors import InputError, UsageError
from zellig.text.conllu import conllu_sentences
from zellig.text.decoding import decoded
from zellig.text.formats import line_sentences, running_sentences
from zellig.text.lines import lines_of
from zellig.text.tokens import TokenizedSentence

__all__ = ["INPUT_FORMATS", "read_sentences", "read_text", "sentences_of"]

INPUT_FORMATS = ("text", "lines", "conllu")

ErrorHandler = Callable[[InputError], None]


def sentences_of(
    text: str, input_format: str = "text", *, on_error: ErrorHandler | None = None
) -> Iterator[TokenizedSentence]:
    """The sentences of `text`, with offsets into it. `on_error` is as for `read_sentences`."""
    return _sentences([text], input_format, "the text", None, on_error)


def read_sentences(
    source: Path | BinaryIO,
    input_format: str = "text",
    encoding: str | None = None,
    *,
    on_error: ErrorHandler | None = None,
) -> Iterator[TokenizedSentence]:
    """Stream the sentences of a file or a pipe, with offsets into its decoded text. A stream is left open.

    A fault raises `InputError` once the sentences before it are out. Given `on_error`, a malformed CoNLL-U
    sentence is passed to it instead, and reading goes on with the next.
    """
    name = _name_of(source)

    def chunks() -> Iterator[str]:
        with opened(source) as stream:
            yield from decoded(stream, name, encoding)

    return _sentences(chunks(), input_format, name, name if isinstance(source, Path) else None, on_error)


def read_text(path: Path, encoding: str | None = None) -> str:
    """The whole of a file, decoded as `read_sentences` decodes it."""
    with opened(path) as stream:
        return "".join(decoded(stream, str(path), encoding))


def _sentences(
    chunks: Iterable[str], input_format: str, name: str, file: str | None, on_error: ErrorHandler | None
) -> Iterator[TokenizedSentence]:
    match input_format:
        case "text":
            return running_sentences(chunks, file)
        case "lines":
            return line_sentences(chunks, file)
        case "conllu":
            return conllu_sentences(lines_of(chunks), name, file, on_error or _raise)
    raise UsageError(f"unknown input format {input_format!r}; choose one of {', '.join(INPUT_FORMATS)}")


def _raise(error: InputError) -> None:
    raise error


def _name_of(source: Path | BinaryIO) -> str:
    name = str(source) if isinstance(source, Path) else getattr(source, "name", None)
    if name == "<stdin>":
        return "standard input"
    return name if isinstance(name, str) else "the input"


def opened(source: Path | BinaryIO) -> AbstractContextManager[BinaryIO]:
    if not isinstance(source, Path):
        return nullcontext(source)
    try:
        return source.open("rb")
    except FileNotFoundError as error:
        raise InputError(f"{source}: no such file") from error
    except IsADirectoryError as error:
        raise InputError(f"{source}: this is a directory; name the files in it") from error
    except OSError as error:
        raise InputError(f"{source}: cannot be read: {error.strerror}") from error
