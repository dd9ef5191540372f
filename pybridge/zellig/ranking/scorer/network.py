"""The trained network, run on one sentence: a two-way LSTM under a tagger, an arc scorer and a relation classifier."""

import math
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import fields
from pathlib import Path

import numpy as np

from zellig.errors import GrammarError
from zellig.ranking.scorer.features import Array, Encoder, WordClasses, unpack_strings
from zellig.resources import ENGLISH

LAYERS = 2
# Each token's state is projected to this many equal parts: for its tag, then as dependent and as head
# for arcs, then as dependent and as head for relations.
PARTS = 5
LEAK = 0.1
IMPOSSIBLE = -1e4
# A sentence has few rows, and BLAS multiplies them by a matrix this narrow without first repacking it.
_BLOCK = 64
# More words than these with no final mark are a sentence all the same, and are scored as if they had a period.
_LONGEST_HEADING = 16

_DISTANCE_STEPS = np.array([1, 2, 3, 4, 5, 6, 8, 11, 15, 21, 30])
DISTANCES = 2 * len(_DISTANCE_STEPS) + 1


def distance_classes(size: int) -> Array:
    """[dependent, head] -> a class of direction and distance, for positions below `size`. The root has class 0."""
    offsets = np.arange(-size, size)
    classes = _DISTANCE_STEPS.searchsorted(np.abs(offsets), side="right") + len(_DISTANCE_STEPS) * (offsets > 0)
    positions = np.arange(size)
    table: Array = classes[size + positions - positions[:, None]]
    table[:, 0] = 0
    return table


def log_softmax(scores: Array) -> Array:
    shifted: Array = scores - scores.max(axis=-1, keepdims=True)
    shifted -= np.log(np.exp(shifted).sum(axis=-1, keepdims=True))
    return shifted


def _in_blocks(matrices: Array) -> Array:
    """[matrix, row, column] -> [matrix, block, row, column of the block]."""
    count, rows, columns = matrices.shape
    blocks = matrices.reshape(count, rows, -1, math.gcd(columns, _BLOCK))
    return np.ascontiguousarray(blocks.transpose(0, 2, 1, 3))


def _affine(inputs: Array, blocks: Array, bias: Array) -> Array:
    """[matrix, token, column]: `inputs @ matrices + bias`, given the matrices `_in_blocks`."""
    product: Array = (inputs @ blocks).transpose(0, 2, 1, 3).reshape(len(blocks), len(inputs), -1)
    product += bias
    return product


def _two_way_lstm(inputs: Array, entry: Array, recurrence: Array, bias: Array) -> Array:
    """Both directions advance in the same calls, since a call costs more than its arithmetic."""
    length, width = len(inputs), recurrence.shape[1]
    projected = _affine(inputs, entry, bias)
    # [step, gate, direction, unit] keeps every operand of the loop contiguous.
    gates = np.empty((length, 4, 2, width), np.float32)
    gates[:, :, 0] = projected[0].reshape(length, 4, width)
    gates[:, :, 1] = projected[1, ::-1].reshape(length, 4, width)
    states = np.empty((length, 2, width), np.float32)
    recurrent = np.zeros((2, 1, 4 * width), np.float32)
    recurrent_by_gate = recurrent.reshape(2, 4, width).transpose(1, 0, 2)
    active = np.empty((4, 2, width), np.float32)
    admit, keep, emit, candidate = active
    valves = active[:3]
    half = np.full_like(valves, 0.5)
    cell = np.zeros((2, width), np.float32)
    for gate, state, row in zip(gates, states, states[:, :, None], strict=True):
        np.add(gate, recurrent_by_gate, active)
        np.tanh(active, active)
        valves *= half
        valves += half
        cell *= keep
        candidate *= admit
        cell += candidate
        np.tanh(cell, state)
        state *= emit
        np.matmul(row, recurrence, recurrent)
    return np.concatenate((states[:, 0], states[::-1, 1]), axis=1)


class Scores:
    """Natural-log probabilities for one sentence of n tokens.

    `tags[d - 1, t]` is for token d having `Scorer.tags[t]`; `heads[d - 1, h]` is for its head being token h, or
    the root when h is 0.
    """

    def __init__(self, parts: Array, weights: Mapping[str, Array]) -> None:
        for_tag, dependent, head, self._dependent, self._head = parts
        self._weights = weights
        self._distances = distances = distance_classes(len(head))
        positions = np.arange(len(head))
        arcs = dependent @ weights["arc"] @ head.T
        arcs += (dependent @ weights["dependent_distance"])[positions[:, None], distances]
        arcs += (head @ weights["head_distance"])[positions, distances]
        np.fill_diagonal(arcs, IMPOSSIBLE)
        self.tags = log_softmax(for_tag[1:] @ weights["tag"] + weights["tag_bias"])
        self.heads = log_softmax(arcs[1:])

    def relations(self, heads: Array, dependents: Array) -> Array:
        """[k, relations]: log P(relation | head, dependent) for k arcs, given by token numbers from 1."""
        weights = self._weights
        heads, dependents = np.asarray(heads, np.intp), np.asarray(dependents, np.intp)
        hidden = self._dependent[dependents] + self._head[heads]
        hidden += weights["relation_distance"][self._distances[dependents, heads]]
        return log_softmax(np.maximum(hidden, 0) @ weights["relation"] + weights["relation_bias"])


class Scorer:
    """The network in a file made by tools/train_scorer. Threads may share one."""

    def __init__(self, path: Path = ENGLISH / "weights.npz") -> None:
        try:
            with path.open("rb") as stream, np.lib.npyio.NpzFile(stream) as file:
                arrays = dict(file)
            self.tags = unpack_strings(arrays.pop("tag_names"))
            self.relations = unpack_strings(arrays.pop("relation_names"))
            classes = WordClasses(*(arrays.pop(field.name) for field in fields(WordClasses)))
            self._encoder = Encoder(unpack_strings(arrays.pop("feature_names")), classes)
            # A sentence needs few rows, so this largest table stays in bytes, as multiples of its unit.
            self._embeddings = arrays.pop("embeddings")
        except (OSError, EOFError, ValueError, KeyError, zipfile.BadZipFile) as error:
            raise GrammarError(f"cannot read the weights in {path}: {error}") from error
        self._weights = {name: array.astype(np.float32) for name, array in arrays.items()}
        for name in ("parts", *(f"entry{layer}" for layer in range(LAYERS))):
            self._weights[name] = _in_blocks(self._weights[name])

    def score(self, words: Sequence[str]) -> Scores:
        """The probabilities for one sentence, split into tokens as Universal Dependencies splits English."""
        weights = self._weights
        lacks_period = len(words) > _LONGEST_HEADING and words[-1].isalnum()
        rows, bits = self._encoder.encode([*words, "."] if lacks_period else words)
        states = self._embeddings[rows].astype(np.float32).sum(axis=1) * weights["embedding_unit"]
        states += bits.astype(np.float32) @ weights["classes"]
        for layer in range(LAYERS):
            output = _two_way_lstm(states, *(weights[f"{name}{layer}"] for name in ("entry", "recurrence", "bias")))
            states = states + output if layer else output
        parts = _affine(states[: len(words) + 1], weights["parts"], weights["parts_bias"])
        # The relation parts are rectified later, once a head's and a dependent's are added.
        np.maximum(parts[:3], LEAK * parts[:3], out=parts[:3])
        return Scores(parts, weights)
