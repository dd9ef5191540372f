"""Runs prolog/zellig/procedures/machine.pl from left to right, on the analyzer's grammar or a table of subrules."""

import hashlib
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from zellig.engines import swipl
from zellig.engines.prolog import problem_term
from zellig.errors import GrammarError
from zellig.grammar.numbers import READINGS_PER_TOKEN
from zellig.parsing.analyzer import MAX_TOKENS, Analyzer
from zellig.parsing.search import EVERYTHING, MIDDLE, Beam
from zellig.procedures import MOVE_LIMIT
from zellig.ranking.lattice import Lattice
from zellig.resources import PROLOG
from zellig.text.tokens import Token, TokenizedSentence

# With every rare reading, nearly any row of words begins some sentence, and a stop would come too late to help.
LIKELY_READINGS = replace(EVERYTHING, tag_limit=MIDDLE.tag_limit)


@dataclass(frozen=True)
class Stop:
    """No path takes `token`, counted from 1; it is one past the last where the sentence ends too early.

    `wanted` are the topmost predictions there, and `classes` the word classes that may begin them, both with the most
    fitting first. `may_end` says whether a sentence could have ended there.
    """

    token: int
    wanted: tuple[str, ...]
    classes: tuple[str, ...]
    may_end: bool

    @classmethod
    def at(cls, token: int, predicted: dict[str, Any]) -> "Stop":
        return cls(token, tuple(predicted["wanted"]), tuple(predicted["classes"]), predicted["may_end"])


@dataclass(frozen=True)
class Run:
    """`readings` gives each one's start, end and class, and `view` is as in Prolog's procedures/machine/bridge.pl."""

    tokens: Sequence[Token]
    count: int
    readings: dict[int, tuple[int, int, str]]
    view: Any
    stop: Stop | None
    error: str | None
    lattice: Lattice | None

    def text(self, start: int, end: int) -> str:
        return " ".join(part for token in self.tokens[start:end] for part in token.form.split())

    def outcome(self) -> str:
        """The last lines of a trace."""
        if self.stop is None:
            return "" if self.error else f"ACCEPTED: {self.count:,} {'analysis' if self.count == 1 else 'analyses'}"
        shown = str.upper if self.lattice is None else lambda name: name.replace("_", " ")
        expected = [*map(shown, self.stop.classes), *["the end of the sentence"] * self.stop.may_end]
        return f"REJECTED: {self._cause(self.stop)}.\n" + textwrap.fill(f"Predicted there: {', '.join(expected)}.", 120)

    def _cause(self, stop: Stop) -> str:
        token = stop.token
        if token > len(self.tokens):
            return "the sentence ends while every path still has a prediction"
        cause = f"no path takes word {token}, '{self.text(token - 1, token)}'"
        classes = {word_class for start, end, word_class in self.readings.values() if start < token <= end}
        if not classes:
            return f"{cause}, to which the dictionary gives no class"
        if self.lattice and token + 1 in self.lattice.absorbed:
            return f"{cause}, with the '{self.text(token, token + 1)}' after it"
        return f"{cause}: its class is predicted, but a restriction bars it" if classes & {*stop.classes} else cause

    def record(self) -> dict[str, Any]:
        """What both views add to the JSON record."""
        return {"stop": self.stop and asdict(self.stop)}


def run_machine(
    sentence: TokenizedSentence,
    analyzer: Analyzer,
    view: str = "none",
    table: Path | None = None,
    limit: int = MOVE_LIMIT,
    beam: Beam = EVERYTHING,
) -> Run:
    """`table` is a folder of subrules. Without one, the predictions are derived from the analyzer's grammar."""
    tokens = sentence.unmarked_tokens
    if len(tokens) > MAX_TOKENS:
        error = f"the sentence has {len(tokens)} tokens, and the limit is {MAX_TOKENS}"
        return Run(tokens, 0, {}, None, None, error, None)
    forms = [token.normal for token in tokens]
    if table:
        lattice, source, given = None, _subrule_source(table), _spelled(forms, analyzer)
    else:
        lattice = analyzer.lattices.build(forms)
        source, given = grammar_source(analyzer), problem_term("none", beam.problem(lattice, analyzer.relations))
    swipl.call("use_module(library(zellig/procedures/machine/bridge), [])")
    reply = swipl.call_for_json(f"zellig_machine_bridge:machine_answer(request({source},{given},{limit},{view}),Json)")
    if "mistake" in reply:
        raise GrammarError(reply["mistake"])

    readings = {reading: (start, end, word_class) for reading, start, end, word_class in reply["readings"]}
    run = Run(tokens, reply["count"], readings, reply["view"], None, None, lattice)
    if reply["status"] == "limit":
        word = f"word {reply['at']}, '{run.text(reply['at'] - 1, reply['at'])}'"
        return replace(run, error=f"the paths multiply too fast: the limit of {limit:,} moves was reached at {word}")
    if reply["status"] == "stopped":
        following = [reading // READINGS_PER_TOKEN for reading, span in readings.items() if span[0] == reply["at"]]
        token = min(following, default=reply["at"] + 1)
        return replace(run, stop=Stop.at(token, reply["next"]))
    return run


def stopping_point(sentence: TokenizedSentence, analyzer: Analyzer) -> Stop | None:
    """Where the likely readings of the sentence stop. None if they do not, or if the limit comes first."""
    run = run_machine(sentence, analyzer, beam=LIKELY_READINGS)
    stop, tokens = run.stop, tuple(sentence.unmarked_tokens)
    if stop and run.lattice and stop.token + 1 in run.lattice.absorbed:
        # A word is read together with a comma after it, so the fault may be the comma's.
        kept = tokens[: stop.token] + tokens[stop.token + 1 :]
        mended = replace(sentence, tokens=kept, unmarked_tokens=kept)
        without = run_machine(mended, analyzer, f"next({stop.token})", beam=LIKELY_READINGS)
        if without.view:
            return Stop.at(stop.token + 1, without.view)
    return stop


def may_come_next(beginning: TokenizedSentence, analyzer: Analyzer, table: Path | None = None) -> tuple[str, ...]:
    """The word classes predicted after the beginning of a sentence. There are none if no path reads all of it."""
    view = run_machine(beginning, analyzer, f"next({len(beginning.tokens)})", table).view
    return tuple(view["classes"]) if view else ()


def grammar_source(analyzer: Analyzer) -> str:
    """The two arguments of load_table/2 for the analyzer's grammar."""
    deriving = [PROLOG / "zellig" / "procedures" / "machine" / "table.pl"]
    name = f"zellig_predictions_{analyzer.grammar.fingerprint}_{_digest(deriving)}"
    directories = ",".join(map(swipl.quoted, analyzer.grammar.directories))
    return f"cached(strings([{directories}]),{swipl.quoted(analyzer.grammar.compiled / name)}),{name}"


def _subrule_source(table: Path) -> str:
    return f"subrules({swipl.quoted(table.resolve())}),zellig_subrules_{_digest(sorted(table.glob('*.pl')))}"


def _digest(paths: Iterable[Path]) -> str:
    return hashlib.sha256(b"\0".join(path.read_bytes() for path in paths)).hexdigest()[:8]


def _spelled(forms: Sequence[str], analyzer: Analyzer) -> str:
    entries: dict[tuple[int, int], list[str]] = defaultdict(list)
    for reading in analyzer.dictionary.readings(forms):
        entries[reading.start, reading.end].append(
            f"({reading.entry.word_class})-[{','.join(reading.entry.properties)}]"
        )
    words = ",".join(
        f"w({start},{end},{swipl.quoted(' '.join(forms[start:end]).lower())},[{','.join(found)}])"
        for (start, end), found in entries.items()
    )
    return f"spelled({len(forms)},[{words}])"


def columns(rows: Sequence[Sequence[str]]) -> list[str]:
    """The rows as lines of aligned columns."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
