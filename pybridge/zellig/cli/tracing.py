"""What `zellig trace` and library(zellig) share: the task of tracing a procedure."""

import importlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from zellig.corpus import Answer, Task
from zellig.procedures import Trace
from zellig.resources import GRAMMARS
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.parsing.analyzer import Analyzer

# A trace is held whole in memory, so even --all has an end.
MOST_ANALYSES = 1000


@dataclass(frozen=True)
class Tracing(Task):
    """`settings` are further keyword arguments of the procedure's `trace`."""

    procedure: str
    format: str
    settings: tuple[tuple[str, Any], ...] = ()

    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer:
        trace = self.trace(sentence, analyzer)
        return Answer([self._written(sentence, trace)], trace.error is not None)

    def trace(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Trace:
        module = importlib.import_module(f"zellig.procedures.{self.procedure.replace('-', '_')}")
        trace: Trace = module.trace(sentence, analyzer, **dict(self.settings))
        return trace

    def record(self, sentence: TokenizedSentence, trace: Trace) -> dict[str, Any]:
        from zellig.output import jsonl

        record = jsonl.input_record(sentence) | {"procedure": self.procedure}
        record |= {"count": trace.count, **trace.extra, "steps": trace.steps}
        return record | ({"error": trace.error} if trace.error else {})

    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        return [self._written(sentence, Trace("", 0, [], error=error))]

    def _written(self, sentence: TokenizedSentence, trace: Trace) -> str:
        from zellig.output import jsonl, report

        if self.format == "jsonl":
            return jsonl.dumps(self.record(sentence, trace)) + "\n"
        parts = [report.sentence_heading(sentence).strip("\n"), trace.text.strip("\n")]
        if trace.error and trace.error not in trace.text:
            parts.append(f"STOPPED: {trace.error}")
        return "".join(f"{part}\n\n" for part in parts if part)


def subrule_table(grammar: str | None) -> Path | None:
    """A folder with `subrules.pl` is a table of predictions, and not an extension of English."""
    folders = [Path(grammar), GRAMMARS / grammar] if grammar else []
    return next((folder.resolve() for folder in folders if (folder / "subrules.pl").is_file()), None)
