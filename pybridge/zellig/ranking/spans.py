"""The spans that a phrase may have. No word outside a finished phrase can depend on a word inside it, so a span
costs what the words around it lose by that."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

NEVER = 1000
# Bounds the memory that a long sentence takes.
_CELLS_AT_ONCE = 1 << 16


def likely_phrases(costs: NDArray[np.int32], limit: int) -> list[int]:
    """For each start, an integer with the bit of each end at which the span costs less than `limit`."""
    bits = np.packbits(costs < limit, axis=1, bitorder="little")
    return [int.from_bytes(row, "little") for row in map(bytes, bits)]


def span_costs(arc_costs: NDArray[np.int16], punctuation: Sequence[int]) -> NDArray[np.int32]:
    """[start, end], in positions between tokens."""
    length = len(arc_costs)
    unbound = _unbound(arc_costs, punctuation)
    tokens = np.flatnonzero(~unbound) + 1
    counts = np.concatenate(([0], np.cumsum(unbound)))
    has_unbound = counts > counts[:, None]
    costs = arc_costs[tokens - 1].T
    positions = np.arange(length + 1)[:, None]
    # [position, token]: the cheapest head at or before the position, and the cheapest after it.
    before = np.minimum.accumulate(costs, axis=0)
    after = np.full_like(costs, NEVER)
    after[:-1] = np.minimum.accumulate(costs[:0:-1], axis=0)[::-1]
    follows_start, precedes_end = tokens > positions, tokens <= positions
    spans = np.empty((length, length + 1), np.int32)
    step = max(1, _CELLS_AT_ONCE // (costs.size or 1))
    for start in range(0, length, step):
        rows = slice(start, min(start + step, length))
        lost = np.minimum(before[rows, None], after)
        within = follows_start[rows, None] & precedes_end
        # [start, end, token]: the cheapest head in the span. Every token in it but the core needs one.
        inner = np.minimum.accumulate(np.where((positions[rows] < positions.T)[:, :, None], costs, NEVER), axis=1)
        gained = np.where(within, inner - lost, -NEVER).max(axis=2, initial=-NEVER)
        spans[rows] = np.where(within, inner, lost).sum(axis=2) - np.where(
            has_unbound[rows], np.maximum(gained, 0), gained
        )
    return spans


def _unbound(arc_costs: NDArray[np.int16], punctuation: Sequence[int]) -> NDArray[np.bool_]:
    """The tokens that the strings may place apart from their heads: punctuation, and those whose arcs cross."""
    tokens = np.arange(1, len(arc_costs) + 1)
    heads = arc_costs.argmin(axis=1)
    unbound = np.zeros(len(arc_costs), bool)
    unbound[[token - 1 for token in punctuation]] = True
    low, high = np.minimum(tokens, heads), np.where(unbound, 0, np.maximum(tokens, heads))
    crossing = (low[:, None] < low) & (low < high[:, None]) & (high[:, None] < high)
    unbound |= crossing.any(axis=0) | crossing.any(axis=1)
    return unbound
