"""From the files that people keep to tokenized sentences. docs/input.md describes each kind."""

from zellig.documents.arguments import given_sentences
from zellig.documents.content import Options
from zellig.documents.folders import files_in
from zellig.documents.kinds import INPUT_FORMATS
from zellig.documents.reading import file_sentences, stream_sentences, text_sentences

__all__ = [
    "INPUT_FORMATS",
    "Options",
    "file_sentences",
    "files_in",
    "given_sentences",
    "stream_sentences",
    "text_sentences",
]
