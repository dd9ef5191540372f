"""The training run, from trees and a lexicon to a file of weights."""

import logging
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from random import Random
from typing import Any

import numpy as np

from tools.train_scorer.augment import draw_chance, vary
from tools.train_scorer.calibration import calibrate
from tools.train_scorer.graft import Grafter
from tools.train_scorer.interrupt import interrupted
from tools.train_scorer.model import Batch, Pass, Weights, initial_weights
from tools.train_scorer.optimizer import Optimizer
from tools.train_scorer.phrasal import with_phrase
from tools.train_scorer.rearrange import rearranged
from tools.train_scorer.treebank import RELATIONS, Tree
from tools.train_scorer.verbs import VerbChanger
from tools.train_scorer.word_classes import Lexicon, pack_lexicon
from zellig.ranking.scorer import Scorer
from zellig.ranking.scorer.features import (
    IDENTITY_SLOTS,
    PAIR_FEATURES,
    RESERVED,
    Array,
    Encoder,
    normalize,
    pack_strings,
)

_log = logging.getLogger(__name__)
# The tags of the words that the new trees bring in, which a small treebank may lack.
_MADE_TAGS = {"-LRB-", "-RRB-", ",", ".", "CC", "CD", "IN", "NNP", "RB", "TO"}
_MADE_TAGS |= {"VB", "VBG", "VBP", "VBZ", "WDT", "WP", "WP$"}


@dataclass(frozen=True)
class Settings:
    updates: int = 4400
    seed: int = 1
    width: int = 128
    batch_tokens: int = 800
    batches_per_update: int = 2  # a batch holds sentences of one length, so an update mixes several
    rate: float = 0.005
    dropout: float = 0.3
    word_dropout: float = 0.08  # for the commonest words; rare ones are hidden more often
    class_dropout: float = 0.12  # of the hidden words, so that one outside WordNet is not always a name
    verb_chance: float = 0.35
    graft_chance: float = 0.5
    phrase_chance: float = 0.12
    rearranged_share: float = 0.25
    interrupted_share: float = 0.6
    min_count: int = 3


class Corpus:
    """The training trees, the features that occur in them, and batches of them."""

    def __init__(self, trees: Sequence[Tree], lexicon: Lexicon, settings: Settings) -> None:
        self._trees, self._settings = trees, settings
        self._names = sorted({t.word for tree in trees for t in tree if t.relation == "flat" and t.word.istitle()})
        self.tags = sorted({token.tag for tree in trees for token in tree} | _MADE_TAGS)
        sentences = (normalize([token.word for token in tree]) for tree in trees)
        words = Counter((word, in_capitals) for plain, in_capitals in sentences for word in plain)
        self.classes = pack_lexicon(lexicon, (word.lower() for word, _ in words), 5 * settings.min_count)
        describer = Encoder(RESERVED, self.classes)
        counts: Counter[str] = Counter()
        for (word, in_capitals), count in words.items():
            counts.update(dict.fromkeys(describer.describe(word, in_capitals)[0], count))
        frequent = sorted(name for name, count in counts.items() if count >= settings.min_count)
        self.features = [*RESERVED, *PAIR_FEATURES, *frequent]
        self._encoder = Encoder(self.features, self.classes)
        self._hide_chance = np.array([settings.word_dropout + 2 / (2 + counts[name]) for name in self.features])
        self._hide_chance[: len(RESERVED) + len(PAIR_FEATURES)] = 0

    def batch(self, trees: Sequence[Tree]) -> Batch:
        def padded(arrays: Sequence[Array]) -> Array:
            result = np.zeros((max(map(len, arrays)), len(arrays), *arrays[0].shape[1:]), arrays[0].dtype)
            for sentence, array in enumerate(arrays):
                result[: len(array), sentence] = array
            return result

        rows, bits = zip(*(self._encoder.encode([token.word for token in tree]) for tree in trees), strict=True)
        answers = [
            np.array([(0, 0, 0), *((self.tags.index(t.tag), t.head, RELATIONS.index(t.relation)) for t in tree)])
            for tree in trees
        ]
        lengths = np.array([len(tree) + 1 for tree in trees])
        return Batch(lengths, padded(rows), padded(bits), *padded(answers).transpose(2, 0, 1))

    def batches(self, generator: np.random.Generator) -> Iterator[Batch]:
        """Endless varied batches, with rare features often hidden so that unknown words are learned too."""
        random = Random(self._settings.seed)
        chances = [draw_chance(tree) for tree in self._trees]
        grafter = Grafter([tree for tree, chance in zip(self._trees, chances, strict=True) if chance == 1])
        changer = VerbChanger(self._trees)
        while True:
            drawn = [tree for tree, chance in zip(self._trees, chances, strict=True) if random.random() < chance]
            drawn = [grafter.graft(t, random) if random.random() < self._settings.graft_chance else t for t in drawn]
            drawn = [changer.change(t, random) if random.random() < self._settings.verb_chance else t for t in drawn]
            drawn = [with_phrase(t, random) if random.random() < self._settings.phrase_chance else t for t in drawn]
            made = rearranged(drawn, self._settings.rearranged_share, random)
            drawn += made + interrupted(drawn, self._settings.interrupted_share, random)
            random.shuffle(drawn)
            groups: list[list[Tree]] = []
            for tree in sorted((vary(tree, random, self._names) for tree in drawn), key=len):
                if not groups or len(groups[-1]) * (len(tree) + 1) >= self._settings.batch_tokens:
                    groups.append([])
                groups[-1].append(tree)
            random.shuffle(groups)
            for group in groups:
                batch = self.batch(group)
                draws = generator.random(batch.rows.shape)
                draws[..., :IDENTITY_SLOTS] = draws[..., :1]
                batch.bits[draws[..., 0] < self._settings.class_dropout * self._hide_chance[batch.rows[..., 0]]] = 0
                batch.rows[draws < self._hide_chance[batch.rows]] = 0
                yield batch


def _fit(corpus: Corpus, settings: Settings) -> Weights:
    random = np.random.default_rng(settings.seed)
    bits = 8 * corpus.classes.profiles.shape[1]
    weights = initial_weights(settings.width, len(corpus.features), bits, len(corpus.tags), len(RELATIONS), random)
    optimizer = Optimizer(weights)
    batches = corpus.batches(random)
    loss, tokens = 0.0, 0
    for update in range(1, settings.updates + 1):
        for batch in islice(batches, settings.batches_per_update):
            loss += Pass(weights, optimizer.gradients, batch, settings.dropout, random).loss
            tokens += int((batch.lengths - 1).sum())
        progress = update / (settings.updates + 1)
        optimizer.update(settings.rate * min(progress / 0.02, 1, (1 - progress) / 0.8))
        if update % 100 == 0:
            _log.info("update %d of %d: loss %.3f a token", update, settings.updates, loss / tokens)
            loss, tokens = 0.0, 0
    return weights


def save(path: Path, corpus: Corpus, weights: Weights) -> None:
    arrays: dict[str, Any] = {name: array.astype(np.float16) for name, array in weights.items()}
    unit = np.float32(np.abs(weights["embeddings"]).max() / 127)
    arrays |= {"embeddings": np.rint(weights["embeddings"] / unit).astype(np.int8), "embedding_unit": unit}
    names = {"tag_names": corpus.tags, "relation_names": RELATIONS, "feature_names": corpus.features}
    arrays |= {name: pack_strings(strings) for name, strings in names.items()} | vars(corpus.classes)
    with path.open("wb") as file:
        np.savez(file, **arrays)


def train(trees: Sequence[Tree], lexicon: Lexicon, settings: Settings, path: Path) -> None:
    """Writes weights to `path`. The same arguments give the same file on the same machine."""
    distinct = list(dict.fromkeys(trees))
    # Whole runs of sentences are held out, so that their topics are as new as a user's.
    held_out = [tree for i, tree in enumerate(distinct) if i // 25 % 50 == 49]
    corpus = Corpus([tree for i, tree in enumerate(distinct) if i // 25 % 50 != 49], lexicon, settings)
    weights = _fit(corpus, settings)
    save(path, corpus, weights)
    if held_out:
        save(path, corpus, calibrate(weights, Scorer(path), held_out))
