"""Open an input, tell its kind, and pass it to that kind's reader, which is imported only then."""

import importlib
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from zellig.documents.content import Content, Options
from zellig.documents.kinds import EXTENSIONS, GZIP, INPUT_FORMATS, KINDS, extension_of, kind_of, kind_of_text
from zellig.documents.streams import with_head
from zellig.errors import UsageError, ZelligError
from zellig.text import opened
from zellig.text.conllu import conllu_sentences
from zellig.text.formats import document_sentences, line_sentences, running_sentences
from zellig.text.lines import lines_of
from zellig.text.prose import Document
from zellig.text.tokens import TokenizedSentence

# Each of these modules has `read(content)`, which yields documents.
_READERS = {
    "markdown": "markdown",
    "html": "html",
    "docx": "word",
    "pdf": "pdf",
    "csv": "delimited",
    "tsv": "delimited",
    "xlsx": "excel",
    "reqif": "reqif",
    "rst": "restructured",
    "latex": "latex",
    "email": "mail",
}
_LOOKED_AT = 1 << 16
_FOREIGN_NAMED = 3


def text_sentences(text: str, options: Options) -> Iterator[TokenizedSentence]:
    """A text of one line is running text, whatever it looks like."""
    check_format(options.input_format)
    head = text[:_LOOKED_AT].replace("\r\n", "\n")
    kind = options.input_format or (kind_of_text(head) if "\n" in head.strip() and not options.is_literal else "text")
    return _sentences(Content(text, "the text", None, options), kind)


def file_sentences(file: str, options: Options) -> Iterator[TokenizedSentence]:
    """A fault that ends the file raises `InputError`, once the sentences before it are out."""
    with opened(Path(file)) as stream:
        yield from stream_sentences(stream, file, file, options)


def stream_sentences(stream: BinaryIO, name: str, file: str | None, options: Options) -> Iterator[TokenizedSentence]:
    check_format(options.input_format)
    content = Content(stream, name, file, options)
    try:
        head, content.data = with_head(stream)
        if head.startswith(GZIP):
            from zellig.documents.archives import gunzipped

            with gunzipped(content) as unpacked:
                yield from _told(replace(content, data=unpacked), with_head(unpacked)[0])
        else:
            yield from _told(content, head)
    except OSError as error:
        raise content.error(f"cannot be read: {error.strerror or error}") from error


def check_format(input_format: str | None) -> None:
    if input_format not in (None, *INPUT_FORMATS):
        raise UsageError(f"unknown input format {input_format!r}; choose one of {', '.join(INPUT_FORMATS)}")


def _told(content: Content, head: bytes) -> Iterator[TokenizedSentence]:
    options = content.options
    return _sentences(content, options.input_format or ("text" if options.is_literal else kind_of(content, head)))


def _sentences(content: Content, kind: str) -> Iterator[TokenizedSentence]:
    foreign = 0
    for number, sentence in enumerate(_sentences_of_kind(content, kind), 1):
        if not sentence.is_english and (foreign := foreign + 1) <= _FOREIGN_NAMED:
            page, line = sentence.source.page, f"line {sentence.source.line}"
            quoted = textwrap.shorten(sentence.text[:200], 60) if " " in sentence.text[:50] else sentence.text[:50]
            content.notify(f"this is not English, it seems: {quoted}", f"page {page}, {line}" if page else line)
        yield replace(sentence, number_in_file=number, starts_anew=sentence.starts_anew or number == 1)
    if foreign > _FOREIGN_NAMED:
        content.notify(f"in all, {foreign:,} sentences are not English")


def _sentences_of_kind(content: Content, kind: str) -> Iterator[TokenizedSentence]:
    options = content.options
    match kind:
        case "text":
            return running_sentences(content.chunks(), content.file, options.is_literal)
        case "lines":
            return line_sentences(content.chunks(), content.file, options.is_literal)
        case "conllu":
            return conllu_sentences(lines_of(content.chunks()), content.name, content.file, options.on_error)
    is_guessed = kind not in (options.input_format, EXTENSIONS.get(extension_of(content.file)))
    told = replace(content, options=replace(options, input_format=kind), is_guessed=is_guessed)
    return _document_sentences(told, kind)


def _document_sentences(content: Content, kind: str) -> Iterator[TokenizedSentence]:
    reader, is_empty = importlib.import_module(f"{__package__}.{_READERS[kind]}"), True
    try:
        documents: Iterable[Document] = reader.read(content)
        for document in documents:
            for sentence in document_sentences(document):
                is_empty = False
                yield sentence
    except ZelligError:
        if not content.late_faults:  # otherwise the text was cut short, and that is the cause
            raise
    except MemoryError as error:
        raise content.error("this file needs more memory than this process may use") from error
    except Exception as error:  # the libraries raise every kind of error on a damaged file
        cause = f"{type(error).__name__}: {error!s:.200}"
        raise content.error(f"this is damaged, or cannot be read as {KINDS[kind][0]} ({cause})") from error
    if content.late_faults:
        raise content.late_faults[0]
    if is_empty:
        content.notify(f"no prose was found in it, read as {KINDS[kind][0]}")
