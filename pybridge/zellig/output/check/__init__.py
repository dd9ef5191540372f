"""The formats of `zellig check`, one module each. JSON Lines comes first, and the others are made from its records."""

import importlib
from collections.abc import Iterator
from typing import TYPE_CHECKING, Protocol, cast

if TYPE_CHECKING:
    from zellig.checking.finding import Finding
    from zellig.checking.report import Report

FORMATS = ("text", "jsonl", "sarif", "github", "html")


class Format(Protocol):
    def render(self, report: "Report") -> Iterator[str]: ...


def load(name: str) -> Format:
    return cast(Format, importlib.import_module(f"{__name__}.{name}"))


def with_readings(finding: "Finding") -> str:
    """The message, and a line for each reading."""
    return "\n".join([finding.message, *(f"{reading.answer}: {reading.text}" for reading in finding.readings)])
