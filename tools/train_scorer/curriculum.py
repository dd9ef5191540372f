"""The small network's batches: the teacher's lessons, the treebank, and new trees made from both."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from random import Random
from typing import NamedTuple

import numpy as np

from tools.train_scorer.augment import vary
from tools.train_scorer.interrupt import interrupted
from tools.train_scorer.lessons import Lesson, lesson_of, tree_of
from tools.train_scorer.phrasal import with_phrase
from tools.train_scorer.rearrange import rearranged
from tools.train_scorer.treebank import Tree
from tools.train_scorer.verbs import VerbChanger
from tools.train_scorer.vocabulary import Vocabulary
from zellig.ranking.scorer.features import IDENTITY_SLOTS, Array

# Of the hidden words, so many lose their classes too, so that one outside WordNet is not always a name.
_CLASS_DROPOUT = 0.12
_VERB_CHANCE = 0.35
_PHRASE_CHANCE = 0.12
_REARRANGED_SHARE = 0.25
_INTERRUPTED_SHARE = 0.3


class Batch(NamedTuple):
    """Sentences of one length, as [sentence, position, ...]. `rows` and `bits` begin with the root."""

    rows: Array
    bits: Array
    answers: Array
    chances: Array


def batch_of(lessons: Sequence[Lesson], vocabulary: Vocabulary) -> Batch:
    columns = zip(*((*vocabulary.encoder.encode(words), *labels) for words, *labels in lessons), strict=True)
    return Batch(*map(np.stack, columns))


def batches(
    trees: Sequence[Tree], lessons: Sequence[Lesson], vocabulary: Vocabulary, tokens: int, seed: int
) -> Iterator[Batch]:
    """Endless batches of about so many tokens."""
    random, generator = Random(seed), np.random.default_rng(seed)
    sure = [tree for tree in map(tree_of, lessons) if tree]
    changer = VerbChanger([*trees, *sure])
    names = sorted({t.word for tree in trees for t in tree if t.relation == "flat" and t.word.istitle()})
    while True:
        drawn = [*trees, *random.sample(sure, min(len(sure), len(trees) // 2))]
        drawn = [changer.change(tree, random) if random.random() < _VERB_CHANCE else tree for tree in drawn]
        drawn = [with_phrase(tree, random) if random.random() < _PHRASE_CHANCE else tree for tree in drawn]
        drawn += rearranged(drawn, _REARRANGED_SHARE, random) + interrupted(drawn, _INTERRUPTED_SHARE, random)
        made = [lesson_of(vary(tree, random, names)) for tree in drawn]
        for group in _grouped([*lessons, *made], tokens, random):
            batch = batch_of(group, vocabulary)
            draws, chances = generator.random(batch.rows.shape), vocabulary.hide_chance[batch.rows]
            draws[..., :IDENTITY_SLOTS] = draws[..., :1]
            batch.bits[draws[..., 0] < _CLASS_DROPOUT * chances[..., 0]] = 0
            batch.rows[draws < chances] = 0
            yield batch


def _grouped(lessons: list[Lesson], tokens: int, random: Random) -> list[list[Lesson]]:
    by_length = defaultdict(list)
    for lesson in random.sample(lessons, len(lessons)):
        by_length[len(lesson.words) + 1].append(lesson)
    groups = []
    for length, alike in by_length.items():
        count = min(len(alike), max(1, round(len(alike) * length / tokens)))
        groups += [alike[first::count] for first in range(count)]
    return random.sample(groups, len(groups))
