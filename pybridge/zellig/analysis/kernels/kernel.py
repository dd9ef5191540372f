"""A kernel sentence and its parts. docs/kernels.md describes each field."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class Predicate:
    """`source` is verb, noun or adjective; or supplied, where no `token` says the verb."""

    lemma: str
    token: int | None
    source: str

    def record(self) -> dict[str, Any]:
        return {"lemma": self.lemma, "token": self.token, "source": self.source}


@dataclass(frozen=True, slots=True)
class Argument:
    """`heads` has the core token of each conjunct, and `kernels` the earlier kernels that those carry, or are."""

    text: str
    heads: tuple[int, ...]
    kernels: tuple[int, ...]
    preposition: str | None
    tokens: tuple[int, ...]

    def record(self, with_preposition: bool = True) -> dict[str, Any]:
        record = {"text": self.text, "heads": [*self.heads], "kernels": [*self.kernels]}
        return record | {"preposition": self.preposition} if with_preposition else record


@dataclass(frozen=True, slots=True, repr=False)
class Kernel:
    """One line of a decomposition. `reasons` say why it is not asserted, and `tokens` are all its words.

    `key` is equal for the kernels of two analyses of a sentence if they say the same of the same words.
    """

    id: int
    text: str
    transformations: tuple[str, ...]
    carrier: str
    predicate: Predicate
    subject: Argument | None
    objects: tuple[Argument, ...]
    adjuncts: tuple[Argument, ...]
    negated: bool
    reasons: tuple[str, ...]
    tense: str | None
    modal: str | None
    aspects: tuple[str, ...]
    connective: str | None
    tokens: tuple[int, ...]
    key: Hashable

    @property
    def asserted(self) -> bool:
        return not self.reasons

    def record(self) -> dict[str, Any]:
        """The kernel as `--format jsonl` prints it."""
        return {
            "id": self.id,
            "text": self.text,
            "transformations": [*self.transformations],
            "carrier": self.carrier,
            "predicate": self.predicate.record(),
            "subject": self.subject and self.subject.record(with_preposition=False),
            "objects": [argument.record() for argument in self.objects],
            "adjuncts": [argument.record() for argument in self.adjuncts],
            "negated": self.negated,
            "asserted": self.asserted,
            "reasons": [*self.reasons],
            "tense": self.tense,
            "modal": self.modal,
            "aspects": [*self.aspects],
            "connective": self.connective,
            "tokens": [*self.tokens],
        }

    def __str__(self) -> str:
        return f"{self.text} [{', '.join(self.reasons)}]" if self.reasons else self.text

    def __repr__(self) -> str:
        return f"<Kernel {self.id}: {self}>"
