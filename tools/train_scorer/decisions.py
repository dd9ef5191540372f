"""The top of both networks: from each token's state to the scores of its tag, its head and its relation."""

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from zellig.ranking.scorer.network import DISTANCES, IMPOSSIBLE, LEAK, PARTS, distance_classes


class Logits(NamedTuple):
    """As [sentence, token, ...], without the root. `dependent` and `head` keep it, for `Decisions.relations`."""

    tags: Tensor
    heads: Tensor
    dependent: Tensor
    head: Tensor


class Decisions(nn.Module):
    """The parameters have the names and shapes that the shipped scorer reads."""

    def __init__(self, inputs: int, width: int, tags: int, relations: int) -> None:
        super().__init__()

        def matrix(*shape: int, gain: float = 1.0) -> nn.Parameter:
            return nn.Parameter(torch.randn(shape) * gain / shape[-2] ** 0.5)

        self.parts = matrix(PARTS, inputs, width)
        self.parts_bias = nn.Parameter(torch.zeros(PARTS, 1, width))
        self.tag = matrix(width, tags)
        self.tag_bias = nn.Parameter(torch.zeros(tags))
        self.arc = matrix(width, width, gain=0.05)
        self.dependent_distance = matrix(width, DISTANCES, gain=0)
        self.head_distance = matrix(width, DISTANCES, gain=0)
        self.relation = matrix(width, relations)
        self.relation_bias = nn.Parameter(torch.zeros(relations))
        self.relation_distance = matrix(DISTANCES, width, gain=0)

    def forward(self, states: Tensor, present: Tensor) -> Logits:
        """`states` is [sentence, position, unit], with the root first; `present` is false at the padding."""
        count, size, _ = states.shape
        parts = (states.flatten(0, 1) @ self.parts + self.parts_bias).view(PARTS, count, size, -1).unbind()
        for_tag, dependent, head = (functional.leaky_relu(part, LEAK) for part in parts[:3])
        distances = torch.from_numpy(distance_classes(size)).expand(count, size, size)
        arcs = dependent @ self.arc @ head.mT
        arcs = arcs + (dependent @ self.dependent_distance).gather(2, distances)
        arcs = arcs + (head @ self.head_distance).gather(2, distances.mT).mT
        arcs = arcs.masked_fill(~present[:, None] | torch.eye(size, dtype=torch.bool), IMPOSSIBLE)
        return Logits(for_tag[:, 1:] @ self.tag + self.tag_bias, arcs[:, 1:], parts[3], parts[4])

    def relations(self, logits: Logits, heads: Tensor) -> Tensor:
        """[sentence, token, k, relation], for the k heads that `heads` gives each token."""
        count, size, _ = logits.head.shape
        distances = torch.from_numpy(distance_classes(size))[torch.arange(1, size)[:, None], heads]
        hidden = functional.embedding(heads + size * torch.arange(count)[:, None, None], logits.head.flatten(0, 1))
        hidden = hidden + logits.dependent[:, 1:, None] + functional.embedding(distances, self.relation_distance)
        return hidden.relu() @ self.relation + self.relation_bias
