"""The papers' own procedures. Each module has `trace(sentence, analyzer, ...) -> Trace`."""

from dataclasses import dataclass, field
from typing import Any

# Of the left-to-right machine, in which a move adds one element to one string in progress.
MOVE_LIMIT = 200_000


@dataclass(frozen=True)
class Trace:
    """`text` is the run in the paper's notation; `count`, `steps` and `extra` go into the JSON record.

    `error` says at which limit the procedure stopped, if it did.
    """

    text: str
    count: int
    steps: list[dict[str, Any]]
    extra: dict[str, Any] = field(default_factory=dict)
    error: str | None = None
