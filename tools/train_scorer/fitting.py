"""The training loop of both networks, which takes up where its checkpoint left off."""

import logging
import time
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from random import Random
from typing import TypeVar

import torch
from torch import Tensor, nn

from zellig.errors import InputError

_log = logging.getLogger(__name__)
_Item = TypeVar("_Item")
_SECONDS_BETWEEN_CHECKPOINTS = 120
_VERSION = 1
_WARM_UP = 0.05
_COOL_DOWN = 0.7


def in_batches(items: Sequence[_Item], sizes: Sequence[int], capacity: int, random: Random) -> list[list[_Item]]:
    """Batches in random order. Each has items of about one size, so little of it is padding."""
    batches: list[list[_Item]] = []
    for index in sorted(range(len(items)), key=lambda index: (sizes[index], random.random())):
        if not batches or len(batches[-1]) * sizes[index] >= capacity:
            batches.append([])
        batches[-1].append(items[index])
    random.shuffle(batches)
    return batches


def fit(
    network: nn.Module,
    optimizers: Sequence[torch.optim.Optimizer],
    batches: Iterator[_Item],
    loss_of: Callable[[_Item], Tensor],
    updates: int,
    checkpoint: Path,
) -> None:
    """Leaves the network as it is after `updates` batches, ready for use."""
    rates, done = [group["lr"] for optimizer in optimizers for group in optimizer.param_groups], 0
    if checkpoint.exists():
        stored = torch.load(checkpoint)
        shapes = [{name: t.shape for name, t in state.items()} for state in (stored["network"], network.state_dict())]
        if stored.get("version") != _VERSION or shapes[0] != shapes[1]:
            raise InputError(f"{checkpoint} is of another network or other text: delete it to start that stage again")
        network.load_state_dict(stored["network"])
        for optimizer, state in zip(optimizers, stored["optimizers"], strict=True):
            optimizer.load_state_dict(state)
        done = stored["updates"]
    groups = [group for optimizer in optimizers for group in optimizer.param_groups]
    network.train()
    losses, saved = [], time.monotonic()
    for update, batch in enumerate(islice(batches, done, updates) if done < updates else (), done + 1):
        torch.manual_seed(update)
        progress = update / (updates + 1)
        for group, rate in zip(groups, rates, strict=True):
            group["lr"] = rate * min(progress / _WARM_UP, 1, (1 - progress) / _COOL_DOWN)
        network.zero_grad()
        loss = loss_of(batch)
        torch.autograd.backward(loss)
        nn.utils.clip_grad_norm_([p for p in network.parameters() if p.grad is not None and not p.grad.is_sparse], 2.0)
        for optimizer in optimizers:
            optimizer.step()
        losses.append(loss.item())
        if update == updates or time.monotonic() - saved > _SECONDS_BETWEEN_CHECKPOINTS:
            _log.info("%s: update %d of %d, loss %.3f", checkpoint.stem, update, updates, sum(losses) / len(losses))
            partial = checkpoint.with_suffix(".partial")
            states = [optimizer.state_dict() for optimizer in optimizers]
            torch.save(
                {"version": _VERSION, "network": network.state_dict(), "optimizers": states, "updates": update}, partial
            )
            partial.replace(checkpoint)
            losses, saved = [], time.monotonic()
    network.eval()
