"""The network of zellig.scorer over a batch of trees: its first weights, its loss and the gradient."""

from dataclasses import dataclass

import numpy as np

from tools.train_scorer.lstm import TwoWayLstm
from zellig.ranking.scorer.features import Array
from zellig.ranking.scorer.network import DISTANCES, IMPOSSIBLE, LAYERS, LEAK, PARTS, distance_classes, log_softmax

Weights = dict[str, Array]


@dataclass(frozen=True)
class Batch:
    """Sentences padded to one length, as [position, sentence, ...]. Position 0 is the root."""

    lengths: Array
    rows: Array
    bits: Array
    tags: Array
    heads: Array
    relations: Array


def initial_weights(
    width: int, features: int, bits: int, tags: int, relations: int, random: np.random.Generator
) -> Weights:
    def matrix(*shape: int, gain: float = 1.0) -> Array:
        return random.normal(0, gain / np.sqrt(shape[-2]), shape)

    weights = {
        "embeddings": random.normal(0, 0.03, (features, width)),
        "classes": random.normal(0, 0.05, (bits, width)),
        "parts": matrix(PARTS, 2 * width, width),
        "parts_bias": np.zeros((PARTS, 1, width)),
        "tag": matrix(width, tags),
        "tag_bias": np.zeros(tags),
        "arc": matrix(width, width, gain=0.2),
        "dependent_distance": np.zeros((width, DISTANCES)),
        "head_distance": np.zeros((width, DISTANCES)),
        "relation": matrix(width, relations),
        "relation_bias": np.zeros(relations),
        "relation_distance": np.zeros((DISTANCES, width)),
    }
    for layer in range(LAYERS):
        weights[f"entry{layer}"] = matrix(2, 2 * width if layer else width, 4 * width, gain=0.7)
        weights[f"recurrence{layer}"] = matrix(2, width, 4 * width, gain=0.5)
        weights[f"bias{layer}"] = np.zeros((2, 1, 4 * width))
        weights[f"bias{layer}"][..., width : 2 * width] = 0.3
    return {name: array.astype(np.float32) for name, array in weights.items()}


def _add_rows(table: Array, rows: Array, values: Array) -> None:
    """table[rows] += values, with repeated rows. NumPy is quick at this only in one dimension."""
    width = table.shape[1]
    np.add.at(table.reshape(-1), (rows[:, None] * width + np.arange(width)).ravel(), values.ravel())


def _cross_entropy(scores: Array, answers: Array) -> tuple[float, Array]:
    log_probabilities = log_softmax(scores)
    right = np.arange(len(answers)), answers
    # The floor keeps out subnormal numbers, which make every later product slow.
    d_scores = np.exp(np.maximum(log_probabilities, -30))
    d_scores[right] -= 1
    return -float(log_probabilities[right].sum()), d_scores


class Pass:
    """One batch run forward and back. `loss` is summed over tokens, and its gradient is added to `gradients`."""

    def __init__(
        self, weights: Weights, gradients: Weights, batch: Batch, dropout: float, random: np.random.Generator
    ) -> None:
        self._weights, self._gradients, self._batch = weights, gradients, batch
        self._dropout, self._random = dropout, random
        position = np.arange(len(batch.rows))[:, None]
        self._present = position < batch.lengths
        self._tokens = np.nonzero(self._present & (position > 0))
        self._distances = distance_classes(len(batch.rows))
        self.loss = 0.0
        self._embed()

    def _mask(self, like: Array, share: float = 1.0) -> Array:
        cut = round(256 * self._dropout * share)
        draws = self._random.integers(0, 2**64, like.size // 8 + 1, np.uint64).view(np.uint8)[: like.size]
        mask: Array = (draws >= cut).astype(like.dtype).reshape(like.shape)
        mask *= 256 / (256 - cut)
        return mask

    # Each stage below calls the next, and returns the gradient of its own input.

    def _embed(self) -> None:
        weights, rows = self._weights, self._batch.rows
        bits = self._batch.bits.reshape(rows[..., 0].size, -1).astype(weights["classes"].dtype)
        slots = rows.reshape(len(bits), -1).T
        inputs = weights["embeddings"][slots].sum(axis=0) + bits @ weights["classes"]
        d_inputs = self._encode(inputs.reshape(*rows.shape[:2], -1), 0).reshape(inputs.shape)
        self._gradients["classes"] += bits.T @ d_inputs
        for slot in slots:
            _add_rows(self._gradients["embeddings"], slot, d_inputs)

    def _encode(self, inputs: Array, layer: int) -> Array:
        if layer == LAYERS:
            return self._project(inputs)
        names = [f"{name}{layer}" for name in ("entry", "recurrence", "bias")]
        entry, recurrence, bias = (self._weights[name] for name in names)
        mask, recurrence_mask = self._mask(inputs), self._mask(recurrence, 0.7)
        lstm = TwoWayLstm(inputs * mask, self._batch.lengths, entry, recurrence * recurrence_mask, bias)
        d_output = self._encode(inputs + lstm.output if layer else lstm.output, layer + 1)
        d_inputs, d_entry, d_recurrence, d_bias = lstm.backward(d_output)
        for name, gradient in zip(names, (d_entry, d_recurrence * recurrence_mask, d_bias), strict=True):
            self._gradients[name] += gradient
        d_inputs *= mask
        return d_inputs + d_output if layer else d_inputs

    def _project(self, states: Array) -> Array:
        weights, mask = self._weights, self._mask(states)
        flat = (states * mask).reshape(-1, states.shape[2])
        parts = (flat @ weights["parts"] + weights["parts_bias"]).reshape(PARTS, *states.shape[:2], -1)
        slopes = self._mask(parts[:3], 0.5)
        slopes *= (parts[:3] > 0).astype(parts.dtype) * (1 - LEAK) + LEAK
        parts[:3] *= slopes
        d_parts = np.zeros_like(parts)
        d_parts[0][self._tokens] = self._classify("tag", parts[0][self._tokens], self._batch.tags)
        d_parts[1], d_parts[2] = self._attach(parts[1], parts[2])
        self._label(parts[3], parts[4], d_parts[3], d_parts[4])
        d_parts[:3] *= slopes
        d_flat = d_parts.reshape(PARTS, len(flat), -1)
        self._gradients["parts"] += flat.T @ d_flat
        self._gradients["parts_bias"] += d_flat.sum(axis=1, keepdims=True)
        d_states: Array = (d_flat @ weights["parts"].transpose(0, 2, 1)).sum(axis=0).reshape(states.shape) * mask
        return d_states

    def _classify(self, name: str, hidden: Array, answers: Array) -> Array:
        scores = hidden @ self._weights[name] + self._weights[f"{name}_bias"]
        loss, d_scores = _cross_entropy(scores, answers[self._tokens])
        self.loss += loss
        self._gradients[name] += hidden.T @ d_scores
        self._gradients[f"{name}_bias"] += d_scores.sum(axis=0)
        d_hidden: Array = d_scores @ self._weights[name].T
        return d_hidden

    def _attach(self, dependent: Array, head: Array) -> tuple[Array, Array]:
        weights, gradients = self._weights, self._gradients
        size, _, width = head.shape
        flat_dependent, flat_head = dependent.reshape(-1, width), head.reshape(-1, width)

        def by_position(flat: Array) -> Array:
            return flat.reshape(size, -1, flat.shape[1])

        def flatten(array: Array) -> Array:
            return array.reshape(len(flat_head), -1)

        # Arcs are [dependent, sentence, head]; distances are one-hot, [dependent, class, head].
        distances = (self._distances[:, None] == np.arange(DISTANCES)[:, None]).astype(head.dtype)
        query = by_position(flat_dependent @ weights["arc"]).transpose(1, 0, 2)
        arcs = by_position(flat_dependent @ weights["dependent_distance"]) @ distances
        arcs += (by_position(flat_head @ weights["head_distance"]) @ distances.T).T
        arcs += (query @ head.transpose(1, 2, 0)).transpose(1, 0, 2)
        arcs[~self._present.T | np.eye(size, dtype=bool)[:, None]] = IMPOSSIBLE
        d_arcs = np.zeros_like(arcs)
        loss, d_arcs[self._tokens] = _cross_entropy(arcs[self._tokens], self._batch.heads[self._tokens])
        self.loss += loss

        d_query = flatten((d_arcs.transpose(1, 0, 2) @ head.transpose(1, 0, 2)).transpose(1, 0, 2))
        d_from_dependent = flatten(d_arcs @ distances.transpose(0, 2, 1))
        d_from_head = flatten(np.ascontiguousarray(d_arcs.T) @ np.ascontiguousarray(distances.transpose(2, 0, 1)))
        gradients["arc"] += flat_dependent.T @ d_query
        gradients["dependent_distance"] += flat_dependent.T @ d_from_dependent
        gradients["head_distance"] += flat_head.T @ d_from_head
        d_dependent = by_position(d_query @ weights["arc"].T + d_from_dependent @ weights["dependent_distance"].T)
        d_head = by_position(d_from_head @ weights["head_distance"].T)
        return d_dependent, d_head + (d_arcs.transpose(1, 2, 0) @ query).transpose(1, 0, 2)

    def _label(self, dependent: Array, head: Array, d_dependent: Array, d_head: Array) -> None:
        positions, sentences = self._tokens
        heads = self._batch.heads[self._tokens]
        distances = self._distances[positions, heads]
        hidden = dependent[self._tokens] + head[heads, sentences] + self._weights["relation_distance"][distances]
        slopes = self._mask(hidden, 0.5) * (hidden > 0)
        d_hidden = self._classify("relation", hidden * slopes, self._batch.relations) * slopes
        d_dependent[self._tokens] = d_hidden
        _add_rows(d_head.reshape(-1, head.shape[2]), heads * head.shape[1] + sentences, d_hidden)
        _add_rows(self._gradients["relation_distance"], distances, d_hidden)
