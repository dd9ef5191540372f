"""Ways for tests to read a document."""

from pathlib import Path

from zellig.documents import Options, file_sentences

CASES = Path(__file__).parents[1] / "cases" / "documents"
REQUIREMENTS = CASES / "requirements"


def read(path, content=None, **options):
    """Writes `content` to `path` first, if there is any."""
    if content is not None:
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    return list(file_sentences(str(path), Options(**{"on_notice": lambda notice: None} | options)))


def texts(sentences):
    return [" ".join(sentence.text.split()) for sentence in sentences]


def labelled(sentences):
    return [(sentence.source.label, text) for sentence, text in zip(sentences, texts(sentences), strict=True)]
