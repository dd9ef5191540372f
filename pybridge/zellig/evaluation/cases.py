"""Sentences with their right answers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from zellig.errors import InputError
from zellig.grammar import Manifest
from zellig.text import read_text, sentences_of
from zellig.text.conllu import conllu_sentences
from zellig.text.lines import lines_of
from zellig.text.tokens import Token, TokenizedSentence

_REST_OF_LINE = re.compile(r"[^\r\n]*")


class Row(NamedTuple):
    """What is compared of one token. The relation is without its subtype."""

    lemma: str
    universal_tag: str
    head: int
    relation: str
    penn_tag: str = ""


@dataclass(frozen=True)
class Case:
    """A good sentence should get a complete analysis, and a bad one should not. Only a treebank gives `gold`."""

    sentence: TokenizedSentence
    is_good: bool = True
    gold: tuple[Row, ...] = ()


def treebank_cases(path: Path, encoding: str | None) -> Iterator[Case]:
    text = read_text(path, encoding)

    def stop(error: InputError) -> None:
        raise error

    def row(token: Token, length: int) -> Row:
        rest = _REST_OF_LINE.match(text, token.start)
        assert rest
        _, lemma, tag, penn_tag, _, head, relation, *_ = rest[0].split("\t")
        if not head.isdecimal() or int(head) > length:
            line = text.count("\n", 0, token.start) + 1
            raise InputError(f"{path}, line {line}: HEAD is {head!r}, but a treebank must give each word's head")
        return Row(lemma, tag, int(head), relation.partition(":")[0], penn_tag)

    for sentence in conllu_sentences(lines_of([text]), str(path), str(path), stop):
        yield Case(sentence, gold=tuple(row(token, len(sentence.tokens)) for token in sentence.tokens))


def example_cases(manifest: Manifest) -> Iterator[Case]:
    for is_good, examples in ((True, manifest.good), (False, manifest.bad)):
        for text in dict.fromkeys(text for _, text in examples):
            yield from (Case(sentence, is_good) for sentence in sentences_of(text, "lines"))
