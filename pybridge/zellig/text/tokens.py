"""A sentence as the analyzer receives it."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Token:
    """`form` is the user's text from `start` to `end`; `normal` is its plain spelling, for the dictionary."""

    form: str
    start: int
    end: int
    normal: str


@dataclass(frozen=True, slots=True)
class TokenizedSentence:
    """`number` is the sentence's place in a run, from 1."""

    text: str
    tokens: tuple[Token, ...]
    number: int = 1
