"""What an analyzer is made from, in a form that can be sent to a worker."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from zellig.engines.engine import Engine
    from zellig.parsing.analyzer import Analyzer

ENGINES = ("prolog", "clingo")
# The share of a forest's probability that a fact needs by default.
MIN_CONFIDENCE = 0.65


@dataclass(frozen=True)
class Settings:
    grammar: str | Path | None = None
    dictionaries: tuple[Path, ...] = ()
    engine: str | None = None
    constraints: tuple[Path, ...] = ()
    open_all: bool = False

    def __repr__(self) -> str:
        """A .resume file knows its run by this, so a later option shows only where it is used."""
        shown = [f"{name}={value!r}" for name, value in vars(self).items() if value is not False]
        return f"Settings({', '.join(shown)})"

    def with_absolute_paths(self) -> "Settings":
        """The same wherever the working directory is. A grammar that is a folder becomes a Path."""
        is_folder = self.grammar not in (None, "english") and Path(str(self.grammar)).is_dir()
        return Settings(
            Path(str(self.grammar)).resolve() if is_folder else self.grammar,
            tuple(path.absolute() for path in self.dictionaries),
            self.engine,
            tuple(path.absolute() for path in self.constraints),
            self.open_all,
        )

    def rule_engine(self) -> "Engine":
        """For a process that runs rules, and may parse nothing."""
        from zellig.engines.choice import engine_named
        from zellig.grammar import Grammar, grammar_directories

        return engine_named(self.engine, Grammar(grammar_directories(self.grammar)))

    def analyzer(self) -> "Analyzer":
        from zellig.parsing.analyzer import Analyzer

        return Analyzer(self.grammar, self.dictionaries, self.engine, self.constraints, self.open_all)
