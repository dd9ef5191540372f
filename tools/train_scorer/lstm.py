"""A two-way LSTM layer over a batch, with its gradient.

The gates are admit, keep, emit and candidate. The first three open by (1 + tanh) / 2, so one tanh serves all four.
"""

import numpy as np

from zellig.ranking.scorer.features import Array


class TwoWayLstm:
    """One pass over inputs [step, sentence, feature]. Padding comes last in both directions, so it needs no mask."""

    def __init__(self, inputs: Array, lengths: Array, entry: Array, recurrence: Array, bias: Array) -> None:
        steps, batch, _ = inputs.shape
        width = recurrence.shape[1]
        step = np.arange(steps)[:, None]
        self._reverse = np.where(step < lengths, lengths - 1 - step, step), np.arange(batch)
        self._entry, self._recurrence = entry, recurrence
        self._inputs = np.stack((inputs, inputs[self._reverse])).reshape(2, steps * batch, -1)
        projected = (self._inputs @ entry).reshape(2, steps, batch, 4 * width)
        self._gates = np.empty((steps, 4, 2, batch, width), inputs.dtype)
        self._cells = cells = np.zeros((steps + 1, 2, batch, width), inputs.dtype)
        self._squashed = np.empty_like(cells[1:])
        self._states = states = np.zeros((2, steps + 1, batch, width), inputs.dtype)
        for t, gates in enumerate(self._gates):
            total = states[:, t] @ recurrence
            total += projected[:, t]
            total += bias
            np.tanh(total, out=total)
            gates[:] = total.reshape(2, batch, 4, width).transpose(2, 0, 1, 3)
            gates[:3] *= 0.5
            gates[:3] += 0.5
            admit, keep, emit, candidate = gates
            np.add(keep * cells[t], admit * candidate, out=cells[t + 1])
            np.multiply(emit, np.tanh(cells[t + 1], out=self._squashed[t]), out=states[:, t + 1])
        self.output: Array = np.concatenate((states[0, 1:], states[1, 1:][self._reverse]), axis=2)

    def backward(self, d_output: Array) -> tuple[Array, Array, Array, Array]:
        """The gradients of the inputs, entry, recurrence and bias."""
        steps, _, _, batch, width = self._gates.shape
        d_states = np.stack((d_output[..., :width], d_output[..., width:][self._reverse]), axis=1)
        d_totals = np.empty((2, steps, batch, 4 * width), d_output.dtype)
        backwards = np.ascontiguousarray(self._recurrence.transpose(0, 2, 1))
        d_state, d_cell = np.zeros((2, 2, batch, width), d_output.dtype)
        for t in reversed(range(steps)):
            gates, squashed = self._gates[t], self._squashed[t]
            admit, keep, emit, candidate = gates
            d_state += d_states[t]
            d_cell += d_state * emit * (1 - squashed * squashed)
            d_gates = 1 - gates
            d_gates[:3] *= gates[:3]
            d_gates[:3] *= 2
            d_gates[0] *= d_cell * candidate
            d_gates[1] *= d_cell * self._cells[t]
            d_gates[2] *= d_state * squashed
            d_gates[3] *= d_cell * admit * (1 + candidate)
            d_totals[:, t].reshape(2, batch, 4, width)[:] = d_gates.transpose(1, 2, 0, 3)
            d_cell *= keep
            d_state = d_totals[:, t] @ backwards
        flat = d_totals.reshape(2, steps * batch, -1)
        d_inputs = (flat @ self._entry.transpose(0, 2, 1)).reshape(2, steps, batch, -1)
        return (
            d_inputs[0] + d_inputs[1][self._reverse],
            self._inputs.transpose(0, 2, 1) @ flat,
            self._states[:, :-1].reshape(2, steps * batch, width).transpose(0, 2, 1) @ flat,
            flat.sum(axis=1, keepdims=True),
        )
