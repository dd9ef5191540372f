"""Weight updates: Muon (orthogonalized momentum) for the hidden matrices, Adam for the rest."""

import numpy as np

from tools.train_scorer.model import Weights
from zellig.ranking.scorer.features import Array

_HIDDEN = ("entry", "recurrence", "parts", "arc")
_MOMENTUM = 0.9
_SQUARE_MOMENTUM = 0.98
_DECAY = 0.1
_EMBEDDING_RATE = 1.2


def orthogonalize(matrices: Array) -> Array:
    """Brings each matrix's singular values near 1, by Newton-Schulz steps with Muon's published coefficients."""
    if matrices.shape[-2] > matrices.shape[-1]:
        return orthogonalize(matrices.swapaxes(-1, -2)).swapaxes(-1, -2)
    result: Array = matrices / (np.linalg.norm(matrices, axis=(-2, -1), keepdims=True) + 1e-12)
    diagonal = np.arange(matrices.shape[-2])
    for _ in range(4):
        gram = result @ result.swapaxes(-1, -2)
        polynomial = 2.0315 * (gram @ gram.swapaxes(-1, -2)) - 4.775 * gram
        polynomial[..., diagonal, diagonal] += 3.4445
        result = polynomial @ result
    return result


class Optimizer:
    def __init__(self, weights: Weights) -> None:
        self._weights = weights
        self.gradients, self._means, self._squares = (
            {name: np.zeros_like(array) for name, array in weights.items()} for _ in range(3)
        )
        self._updates = 0

    def update(self, rate: float) -> None:
        """Takes a step against `gradients`, and clears them."""
        self._updates += 1
        for name, weight in self._weights.items():
            gradient = self.gradients[name]
            if name == "embeddings":
                rows = np.flatnonzero(gradient.any(axis=1))
                weight[rows] -= rate * _EMBEDDING_RATE * (self._adam(name, rows) + _DECAY * weight[rows])
            elif name.rstrip("0123456789") in _HIDDEN:
                weight -= rate * (self._muon(name) + _DECAY * weight)
            else:
                weight -= rate * (self._adam(name, slice(None)) + _DECAY * weight)
            gradient.fill(0)

    def _muon(self, name: str) -> Array:
        gradient, mean = self.gradients[name], self._means[name]
        mean *= _MOMENTUM
        mean += gradient
        # Scaled to the usual size of Adam's steps, so that one rate serves both.
        step: Array = orthogonalize(gradient + _MOMENTUM * mean) * (0.3 * max(mean.shape) ** 0.5)
        return step

    def _adam(self, name: str, rows: Array | slice) -> Array:
        gradient, means, squares = self.gradients[name][rows], self._means[name], self._squares[name]
        means[rows] = mean = _MOMENTUM * means[rows] + (1 - _MOMENTUM) * gradient
        squares[rows] = square = _SQUARE_MOMENTUM * squares[rows] + (1 - _SQUARE_MOMENTUM) * gradient * gradient
        correction = (1 - _SQUARE_MOMENTUM**self._updates) ** 0.5 / (1 - _MOMENTUM**self._updates)
        step: Array = correction * mean / (np.sqrt(square) + 1e-4)
        return step
