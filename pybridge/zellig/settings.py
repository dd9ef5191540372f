"""What an analyzer is made from, in a form that can be sent to a worker."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from zellig.analyzer import Analyzer

ENGINES = ("prolog", "clingo")


@dataclass(frozen=True)
class Settings:
    grammar: str | Path | None = None
    dictionaries: tuple[Path, ...] = ()
    engine: str | None = None
    constraints: tuple[Path, ...] = ()

    def analyzer(self) -> "Analyzer":
        from zellig.analyzer import Analyzer

        return Analyzer(self.grammar, self.dictionaries, self.engine, self.constraints)
