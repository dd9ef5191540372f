"""The shipped network in PyTorch, and its weights to and from the arrays that the shipped scorer reads."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from tools.train_scorer.curriculum import Batch
from tools.train_scorer.decisions import Decisions
from tools.train_scorer.lessons import FIRST_RELATION, HEAD, LABELLED_HEADS, TAG
from tools.train_scorer.treebank import RELATIONS, TAGS
from tools.train_scorer.weights_file import Weights
from zellig.ranking.scorer.network import LAYERS

_DROPOUT = 0.12
_DIRECTIONS = ("l0", "l0_reverse")


class Student(nn.Module):
    """`meanings` has a fixed vector for each feature, from the teacher. A learned map adds it to the embedding."""

    def __init__(self, width: int, bits: int, meanings: Tensor) -> None:
        super().__init__()
        self._meanings = meanings
        self.embeddings = nn.Parameter(0.03 * torch.randn(len(meanings), width))
        self.classes = nn.Parameter(0.05 * torch.randn(bits, width))
        self.from_meanings = nn.Parameter(torch.zeros(meanings.shape[1], width))
        self.layers = nn.ModuleList(
            nn.LSTM(2 * width if layer else width, width, bidirectional=True) for layer in range(LAYERS)
        )
        self.decisions = Decisions(2 * width, width, len(TAGS), len(RELATIONS))

    def loss(self, batch: Batch) -> Tensor:
        """The cross-entropy with the lesson's chances, summed over the tokens."""
        rows, bits, answers, chances = map(torch.from_numpy, batch)
        answers, chances = answers.long(), chances.float()
        states = self._states(rows.transpose(0, 1), bits.transpose(0, 1).float()).transpose(0, 1)
        logits = self.decisions(states, torch.ones(rows.shape[:2], dtype=torch.bool))
        relations = self.decisions.relations(logits, answers[:, :, HEAD, :LABELLED_HEADS])

        def entropy(scores: Tensor, decision: int | slice) -> Tensor:
            return -(scores.log_softmax(-1).gather(-1, answers[:, :, decision]) * chances[:, :, decision]).sum(-1)

        by_head = entropy(relations, slice(FIRST_RELATION, None)) * chances[:, :, HEAD, :LABELLED_HEADS]
        return entropy(logits.tags, TAG).sum() + entropy(logits.heads, HEAD).sum() + by_head.sum()

    def _states(self, rows: Tensor, bits: Tensor) -> Tensor:
        # Looking each feature up once keeps the sparse gradient small.
        used, places = rows.unique(return_inverse=True)
        table = functional.embedding(used, self.embeddings, sparse=True) + self._meanings[used] @ self.from_meanings
        states = functional.embedding_bag(places.flatten(0, 1), table, mode="sum").unflatten(0, rows.shape[:2])
        states = states + bits @ self.classes
        for number, layer in enumerate(self.layers):
            output = layer(functional.dropout(states, _DROPOUT, self.training))[0]
            states = states + output if number else output
        return functional.dropout(states, _DROPOUT, self.training)

    def exported(self) -> Weights:
        tensors: dict[str, Tensor] = dict(self.decisions.named_parameters())
        tensors |= {"embeddings": self.embeddings + self._meanings @ self.from_meanings, "classes": self.classes}
        for number, layer in enumerate(self.layers):
            entry, recurrence, bias, other_bias = (
                torch.stack([layer.get_parameter(f"{name}_{direction}") for direction in _DIRECTIONS])
                for name in ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
            )
            own = {"entry": entry.mT, "recurrence": recurrence.mT, "bias": (bias + other_bias)[:, None]}
            for name, gates in own.items():
                # The scorer takes a valve as a tanh, which has twice the slope of the sigmoid.
                admit, keep, candidate, emit = gates.chunk(4, dim=-1)
                tensors[f"{name}{number}"] = torch.cat((admit / 2, keep / 2, emit / 2, candidate), dim=-1)
        return {name: tensor.detach().numpy().copy() for name, tensor in tensors.items()}

    def start_from(self, weights: Weights) -> None:
        """The inverse of `exported`."""
        tensors = {name: torch.tensor(array, dtype=torch.float32) for name, array in weights.items()}
        self.requires_grad_(False)
        self.embeddings.copy_(tensors["embeddings"])
        self.classes.copy_(tensors["classes"])
        self.from_meanings.zero_()
        for name, parameter in self.decisions.named_parameters():
            parameter.copy_(tensors[name])
        for number, layer in enumerate(self.layers):
            for name, own in (("entry", "weight_ih"), ("recurrence", "weight_hh"), ("bias", "bias_ih")):
                admit, keep, emit, candidate = tensors[f"{name}{number}"].chunk(4, dim=-1)
                gates = torch.cat((2 * admit, 2 * keep, candidate, 2 * emit), dim=-1)
                for direction, values in zip(_DIRECTIONS, gates, strict=True):
                    layer.get_parameter(f"{own}_{direction}").copy_(values.T.squeeze(1))
                    layer.get_parameter(f"bias_hh_{direction}").zero_()
        self.requires_grad_(True)
