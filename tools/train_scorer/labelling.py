"""The teacher's answers on text that has no labels."""

from collections.abc import Iterator, Sequence
from random import Random

import torch
from torch import Tensor, nn
from torch.ao.quantization import per_channel_dynamic_qconfig, quantize_dynamic

from tools.train_scorer.fitting import in_batches
from tools.train_scorer.lessons import CHOICES, LABELLED_HEADS, Lesson
from tools.train_scorer.teacher import Teacher

_BATCH_PIECES = 384
# GELU never falls this far below zero.
_RECTIFIER_DIP = 0.2


def _in_bytes(linear: nn.Linear) -> nn.Module:
    return quantize_dynamic(nn.Sequential(linear), {nn.Linear: per_channel_dynamic_qconfig}, inplace=True)


class _ScaledByUnit(nn.Module):
    """A linear layer that multiplies in bytes. A few units of an encoder are far larger than the rest, and would leave
    them no precision, so half of each unit's range is moved into the weights."""

    def __init__(self, linear: nn.Linear, ranges: Tensor) -> None:
        super().__init__()
        self._scales = (linear.weight.abs().amax(0) / ranges.clamp(min=1e-3)).sqrt()
        linear.weight /= self._scales
        self._product = _in_bytes(linear)

    def forward(self, inputs: Tensor) -> Tensor:
        return self._product(inputs * self._scales)


class _ScaledByToken(nn.Module):
    """The same after a rectifier, where it is a few tokens that are far larger than the rest."""

    def __init__(self, linear: nn.Linear) -> None:
        super().__init__()
        self._bias, linear.bias = linear.bias, None
        self._product = _in_bytes(linear)

    def forward(self, inputs: Tensor) -> Tensor:
        scales = inputs.amax(-1, keepdim=True).clamp(min=_RECTIFIER_DIP)
        return torch.addcmul(self._bias, self._product(inputs / scales), scales)


def quantize(teacher: Teacher, sample: Sequence[Sequence[str]]) -> None:
    """Makes the teacher faster. The sample of sentences shows the range of each unit."""
    linears = {name: module for name, module in teacher.encoder.named_modules() if isinstance(module, nn.Linear)}
    ranges: dict[nn.Module, Tensor] = {}

    def record(linear: nn.Module, inputs: tuple[Tensor, ...]) -> None:
        ranges[linear] = inputs[0].abs().amax((0, 1))

    hooks = [linear.register_forward_pre_hook(record) for linear in linears.values()]
    with torch.no_grad():
        teacher(sample)
        for (name, linear), hook in zip(linears.items(), hooks, strict=True):
            hook.remove()
            is_rectified = name.endswith("output.dense") and "attention" not in name
            scaled = _ScaledByToken(linear) if is_rectified else _ScaledByUnit(linear, ranges[linear])
            teacher.encoder.set_submodule(name, scaled)


def labelled(teacher: Teacher, sentences: Sequence[Sequence[str]]) -> Iterator[Lesson]:
    for batch in in_batches(sentences, [teacher.size(words) for words in sentences], _BATCH_PIECES, Random(0)):
        with torch.inference_mode():
            logits = teacher(batch)
            tags, heads = _likeliest(logits.tags[:, :, None]), _likeliest(logits.heads[:, :, None])
            relations = _likeliest(teacher.decisions.relations(logits, heads[0][:, :, 0, :LABELLED_HEADS]))
        answers, chances = (torch.cat(parts, dim=2) for parts in zip(tags, heads, relations, strict=True))
        for words, own, weights in zip(batch, answers.short().numpy(), chances.half().numpy(), strict=True):
            yield Lesson(words, own[: len(words)], weights[: len(words)])


def _likeliest(scores: Tensor) -> tuple[Tensor, Tensor]:
    """The best choices and their chances. Where a short sentence has too few, the rest are choice 0, with none."""
    best, choices = scores.topk(min(CHOICES, scores.shape[-1]))
    padding = (0, CHOICES - best.shape[-1])
    chances = nn.functional.pad(best.softmax(-1), padding)
    return nn.functional.pad(choices, padding) * (chances > 0), chances
