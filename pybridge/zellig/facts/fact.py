"""A fact and its parts. docs/facts.md describes each field."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from zellig.analysis.displayed import DisplayedList
from zellig.facts.discourse import Pronoun
from zellig.text.source import Source

Triple = tuple[str, str, str]


@dataclass(frozen=True, slots=True)
class Phrase:
    """`kind` is that of a qualifier or a frame, and `lemma` that of a relation's verb.

    `refers_to` is the `text` with antecedents in place of its pronouns, if it has any that are resolved.
    """

    text: str
    tokens: tuple[int, ...]
    kind: str | None = None
    lemma: str | None = None
    refers_to: str | None = None

    @property
    def named(self) -> str:
        return self.refers_to or self.text

    def record(self) -> dict[str, Any]:
        kind = {"kind": self.kind} if self.kind else {}
        lemma = {"lemma": self.lemma} if self.lemma else {}
        refers_to = {"refers_to": self.refers_to} if self.refers_to else {}
        return {**kind, "text": self.text, **lemma, **refers_to, "tokens": [*self.tokens]}


@dataclass(frozen=True, slots=True, repr=False)
class Fact:
    """`sentence` includes every frame, so it is true as it stands. `number` and `source` are those of the text's."""

    sentence: str
    subject: Phrase
    relation: Phrase
    object: Phrase | None
    qualifiers: tuple[Phrase, ...]
    triples: tuple[Triple, ...]
    negated: bool
    modal: str | None
    frames: tuple[Phrase, ...]
    kernel: int
    confidence: float
    number: int
    source: Source
    resolved_triples: tuple[Triple, ...] = ()

    @property
    def named_triples(self) -> tuple[Triple, ...]:
        """The `triples` with antecedents in place of their pronouns."""
        return self.resolved_triples or self.triples

    @property
    def asserted(self) -> bool:
        return not self.frames

    @property
    def tokens(self) -> tuple[int, ...]:
        phrases = (self.subject, self.relation, self.object, *self.qualifiers, *self.frames)
        return tuple(sorted({token for phrase in phrases if phrase for token in phrase.tokens}))

    def record(self) -> dict[str, Any]:
        """The fact as `--format jsonl` prints it."""
        return {
            "sentence": self.sentence,
            "subject": self.subject.record(),
            "relation": self.relation.record(),
            "object": self.object and self.object.record(),
            "qualifiers": [qualifier.record() for qualifier in self.qualifiers],
            "triples": [[*triple] for triple in self.triples],
            "negated": self.negated,
            "modal": self.modal,
            "asserted": self.asserted,
            "frames": [frame.record() for frame in self.frames],
            "kernel": self.kernel,
            "confidence": self.confidence,
        }

    def row(self) -> dict[str, Any]:
        """A flat dict with the keys of COLUMNS."""
        return {name: value(self) for name, value in _COLUMNS.items()}

    def __str__(self) -> str:
        return self.sentence

    def __repr__(self) -> str:
        return f"<Fact {self.sentence}>"


_COLUMNS: dict[str, Callable[[Fact], Any]] = {
    "fact": lambda fact: fact.sentence,
    "subject": lambda fact: fact.subject.named,
    "relation": lambda fact: fact.relation.named,
    "object": lambda fact: fact.object and fact.object.named,
    "qualifiers": lambda fact: "; ".join(qualifier.named for qualifier in fact.qualifiers),
    "negated": lambda fact: fact.negated,
    "modal": lambda fact: fact.modal,
    "asserted": lambda fact: fact.asserted,
    "frames": lambda fact: "; ".join(f"{frame.kind}: {frame.named}".removesuffix(": ") for frame in fact.frames),
    "confidence": lambda fact: fact.confidence,
    "sentence": lambda fact: fact.number,
    "file": lambda fact: fact.source.file,
    "line": lambda fact: fact.source.line,
    "column": lambda fact: fact.source.column,
    "page": lambda fact: fact.source.page,
    "label": lambda fact: fact.source.label,
}
COLUMNS = tuple(_COLUMNS)


class Facts(DisplayedList[Fact]):
    """The facts of a sentence or of a text. Those of one sentence come with its `pronouns`."""

    pronouns: tuple[Pronoun, ...] = ()

    def rows(self) -> list[dict[str, Any]]:
        """A flat dict for each fact, as `pandas.DataFrame` takes them."""
        return [fact.row() for fact in self]

    def __str__(self) -> str:
        return "\n".join(map(str, self))
