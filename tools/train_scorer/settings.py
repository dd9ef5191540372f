"""The sizes of a training run. The defaults made the shipped weights."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    encoder: str = "FacebookAI/roberta-base"
    teacher_updates: int = 800
    shards: int = 64
    updates: int = 8000
    seed: int = 1
    width: int = 128
    batch_tokens: int = 800
    rate: float = 0.003
    min_count: int = 3
