"""One place where a reader could go wrong."""

from dataclasses import asdict, dataclass
from typing import Any

from zellig.text.source import Source


@dataclass(frozen=True)
class Reading:
    """`text` is the whole sentence, reworded to have only this reading, and `answer` says which reading that is."""

    answer: str
    text: str
    probability: float


@dataclass(frozen=True)
class Finding:
    """`start` and `end` are offsets as a token's are, and `source`, `end_line` and `end_column` tell the same in lines.

    `excerpt` is the sentence in three parts: before the place, the place, and after it. `fingerprint` stays the same
    wherever the sentence stands.
    """

    rule: str
    message: str
    start: int
    end: int
    source: Source
    end_line: int
    end_column: int
    excerpt: tuple[str, str, str]
    fingerprint: str
    readings: tuple[Reading, ...] = ()

    def record(self) -> dict[str, Any]:
        return {
            "rule": self.rule,
            "start": self.start,
            "end": self.end,
            "message": self.message,
            "readings": [asdict(reading) for reading in self.readings],
            "line": self.source.line,
            "column": self.source.column,
            "end_line": self.end_line,
            "end_column": self.end_column,
            "excerpt": self.excerpt,
            "fingerprint": self.fingerprint,
        }

    @classmethod
    def from_record(cls, record: dict[str, Any], source: dict[str, Any]) -> "Finding":
        """`source` is the record of the sentence's."""
        fields: dict[str, Any] = record | {"excerpt": tuple(record["excerpt"])}
        fields["readings"] = tuple(Reading(**reading) for reading in record["readings"])
        place = {name: fields.pop(name) for name in ("line", "column")}
        return cls(**fields, source=Source(**source | place))

    def __str__(self) -> str:
        source = self.source
        return f"{source.file + ':' if source.file else ''}{source.line}:{source.column}: {self.rule} {self.message}"
