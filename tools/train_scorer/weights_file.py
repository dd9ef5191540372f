"""The file of weights that the shipped scorer reads."""

from pathlib import Path
from typing import Any

import numpy as np

from tools.train_scorer.treebank import RELATIONS, TAGS
from tools.train_scorer.vocabulary import Vocabulary
from zellig.errors import InputError
from zellig.ranking.scorer import Scorer
from zellig.ranking.scorer.features import Array, pack_strings, unpack_strings

Weights = dict[str, Array]
# So few values lie further out that it is better to clip them than to round all the others more coarsely.
_KEPT_WHOLE = 0.99999


def write_weights(path: Path, vocabulary: Vocabulary, weights: Weights) -> None:
    arrays: dict[str, Any] = {name: array.astype(np.float16) for name, array in weights.items()}
    unit = np.float32(np.quantile(np.abs(weights["embeddings"]), _KEPT_WHOLE) / 127)
    embeddings = np.rint(weights["embeddings"] / unit).clip(-127, 127).astype(np.int8)
    arrays |= {"embeddings": embeddings, "embedding_unit": unit}
    names = {"tag_names": TAGS, "relation_names": RELATIONS, "feature_names": vocabulary.features}
    arrays |= {name: pack_strings(strings) for name, strings in names.items()} | vars(vocabulary.classes)
    with path.open("wb") as file:
        np.savez(file, **arrays)


def read_weights(path: Path, vocabulary: Vocabulary) -> Weights:
    """With an embedding for each feature of the vocabulary. One that the file lacks starts as the unknown feature."""
    scorer = Scorer(path)
    with np.load(path) as file:
        weights = dict(file)
    is_alike = np.array_equal(weights["profiles"], vocabulary.classes.profiles)
    if not is_alike or (scorer.tags, scorer.relations) != (TAGS, RELATIONS):
        raise InputError(f"cannot start from {path}: it was made with another treebank or WordNet")
    rows = {name: row for row, name in enumerate(unpack_strings(weights["feature_names"]))}
    embeddings = weights["embeddings"][[rows.get(name, 0) for name in vocabulary.features]]
    return weights | {"embeddings": embeddings * weights["embedding_unit"]}
