"""What the small network learns from: a sentence, with the likeliest answers to each decision and their chances."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tools.train_scorer.treebank import RELATIONS, TAGS, Token, Tree
from zellig.errors import InputError
from zellig.ranking.scorer.features import Array, pack_strings, unpack_strings

# A token's decisions: its tag, its head, and its relation to each of its likeliest heads.
TAG, HEAD, FIRST_RELATION = range(3)
LABELLED_HEADS = 2
CHOICES = 5
_VERSION = 1
_NUMBERS = {name: number for names in (TAGS, RELATIONS) for number, name in enumerate(names)}


class Lesson(NamedTuple):
    """The arrays are [token, decision, choice], likeliest choice first."""

    words: Sequence[str]
    answers: Array
    chances: Array


def lesson_of(tree: Tree) -> Lesson:
    """A lesson that is sure of every answer."""
    answers = np.zeros((len(tree), FIRST_RELATION + LABELLED_HEADS, CHOICES), np.int16)
    answers[:, : FIRST_RELATION + 1, 0] = [(_NUMBERS[t.tag], t.head, _NUMBERS[t.relation]) for t in tree]
    chances = np.zeros(answers.shape, np.float16)
    chances[..., 0] = 1
    return Lesson([token.word for token in tree], answers, chances)


def tree_of(lesson: Lesson) -> Tree | None:
    """The likeliest answers, if they make a tree and none is in much doubt."""
    tags, heads, relations = lesson.answers[:, : FIRST_RELATION + 1, 0].T.tolist()
    ancestors = np.array([0, *heads])
    for _ in range(len(heads).bit_length()):
        ancestors = ancestors[ancestors]
    if heads.count(0) != 1 or ancestors.any() or lesson.chances[:, : FIRST_RELATION + 1, 0].min() < 0.7:
        return None
    columns = zip(lesson.words, tags, heads, relations, strict=True)
    return tuple(Token(word, TAGS[tag], head, RELATIONS[relation]) for word, tag, head, relation in columns)


def write_lessons(path: Path, lessons: Sequence[Lesson]) -> None:
    partial = path.with_suffix(".partial")
    with partial.open("wb") as file:
        np.savez_compressed(
            file,
            version=_VERSION,
            sentences=pack_strings(" ".join(lesson.words) for lesson in lessons),
            answers=np.concatenate([lesson.answers for lesson in lessons]),
            chances=np.concatenate([lesson.chances for lesson in lessons]),
        )
    partial.replace(path)


def read_lessons(path: Path) -> list[Lesson]:
    with np.load(path) as file:
        if file.get("version") != _VERSION:
            raise InputError(f"{path} holds no labels of version {_VERSION}: delete it, and it will be made again")
        sentences = [sentence.split(" ") for sentence in unpack_strings(file["sentences"])]
        ends = np.cumsum([len(words) for words in sentences])[:-1]
        return list(map(Lesson, sentences, np.split(file["answers"], ends), np.split(file["chances"], ends)))
