"""Text with no labels, dealt into shards of sentences."""

import gzip
from collections.abc import Sequence
from pathlib import Path
from random import Random

import numpy as np

from zellig.errors import InputError
from zellig.ranking.scorer import Scorer
from zellig.text import sentences_of

SHARD_WORDS = 20_000
LONGEST_SENTENCE = 64


def read_paragraphs(path: Path) -> list[str]:
    """A blank line parts the paragraphs. The file may be gzipped."""
    try:
        data = path.read_bytes()
        text = (gzip.decompress(data) if path.suffix == ".gz" else data).decode("utf-8")
    except (OSError, EOFError, UnicodeError) as error:
        raise InputError(f"cannot read {path}: {error}") from error
    return [paragraph for paragraph in text.split("\n\n") if paragraph.strip()]


def in_shards(paragraphs: Sequence[str]) -> list[list[str]]:
    """The paragraphs are shuffled, so the first shards are an even sample of them all."""
    shards: list[list[str]] = []
    words = SHARD_WORDS
    for paragraph in Random(0).sample(paragraphs, len(paragraphs)):
        if words >= SHARD_WORDS:
            shards.append([])
            words = 0
        shards[-1].append(paragraph)
        words += len(paragraph.split())
    return shards


def sentences_in(shard: Sequence[str]) -> list[tuple[str, ...]]:
    """The distinct sentences, in the tokens that the scorer will be shown."""
    found = (sentence for paragraph in shard for sentence in sentences_of(paragraph))
    split = (tuple("".join(token.normal.split()) for token in sentence.tokens) for sentence in found)
    return list(dict.fromkeys(words for words in split if len(words) <= LONGEST_SENTENCE and all(words)))


def harder_half(sentences: Sequence[tuple[str, ...]], scorer: Scorer) -> list[tuple[str, ...]]:
    """Those of whose heads the scorer is least sure. Labelling is dear, and these have the most to teach."""

    def doubt(words: tuple[str, ...]) -> float:
        doubts = 1 - np.exp(scorer.score(words).heads.max(axis=1))
        is_word = np.array([word.isalpha() for word in words])
        # Formulas and tables are in doubt too, but teach nothing.
        return float(doubts[is_word].sum() / len(words)) if is_word.mean() > 0.6 else 0

    return sorted(sentences, key=doubt)[len(sentences) // 2 :]
