"""The left-to-right machine as Kuno and Oettinger 1962 show it: the prediction pool, and Tables 4 to 6."""

from pathlib import Path
from typing import Any

from zellig.parsing.analyzer import Analyzer
from zellig.procedures import MOVE_LIMIT, Trace
from zellig.procedures.machine import Run, columns, run_machine
from zellig.text.tokens import TokenizedSentence

# A larger pool is summed up by its topmost predictions.
MOST_SUBPOOLS_LISTED = 30
MOST_TOPS_LISTED = 4


def trace(
    sentence: TokenizedSentence,
    analyzer: Analyzer,
    table: Path | None = None,
    analyses: int = 5,
    limit: int = MOVE_LIMIT,
) -> Trace:
    """`steps` has the pool after each word, and `extra` the tables of the first `analyses`."""
    run = run_machine(sentence, analyzer, f"kuno({analyses},{MOST_SUBPOOLS_LISTED})", table, limit)
    if run.view is None:
        return Trace("", 0, [], error=run.error)
    first, *pools = run.view["pools"]
    steps = [_step(run, pool) for pool in pools]
    tables = [[_row(run, row) for row in rows] for rows in run.view["analyses"]]
    blocks = [f"At the beginning: {_pushdown(first['pool'][0])}", *map(_pool_text, steps)]
    blocks += [_table_text(number, rows) for number, rows in enumerate(tables, 1)]
    if any(row["reconstructed"] for rows in tables for row in rows):
        blocks.append("† by a reconstructed subrule, which the paper does not print")
    shown = f" ({len(tables):,} shown)" if len(tables) < run.count else ""
    text = "\n\n".join([*blocks, run.outcome() + shown])
    return Trace(text, run.count, steps, {"analyses": tables, **run.record()}, run.error)


def _step(run: Run, pool: dict[str, Any]) -> dict[str, Any]:
    position = pool["position"]
    ending = [(start, word_class) for start, end, word_class in run.readings.values() if end == position]
    start = max(start for start, _ in ending)
    return {
        "token": start + 1,
        "word": run.text(start, position),
        "classes": list(dict.fromkeys(word_class for _, word_class in ending)),
        "subpools": pool["subpools"],
        "strings": pool["strings"],
        "topmost": pool["topmost"],
        "pool": pool["pool"] or None,
    }


def _row(run: Run, row: dict[str, Any]) -> dict[str, Any]:
    fields = ("class", "role", "level", "predictions", "reconstructed")
    return {"word": run.text(row["from"], row["to"])} | {field: row[field] for field in fields}


def _pool_text(step: dict[str, Any]) -> str:
    size = f"{step['subpools']:,} subpool{'' if step['subpools'] == 1 else 's'}"
    lines = [f"After {step['word'].upper()} ({', '.join(map(_caps, step['classes']))}): {size}"]
    if step["pool"]:
        lines += [f"  {_pushdown(subpool)}" for subpool in step["pool"]]
    else:
        largest = sorted(step["topmost"].items(), key=lambda top: -top[1])
        tops = [f"{_caps(name)} {count:,}" for name, count in largest[:MOST_TOPS_LISTED]]
        tops += [f"{len(largest) - len(tops)} others"] * (len(largest) > len(tops))
        if empty := step["subpools"] - sum(step["topmost"].values()):
            tops.append(f"(empty) {empty:,}")
        lines[0] += f", sharing {step['strings']:,} topmost strings"
        lines.append("  " + "; ".join(tops))
    return "\n".join(lines)


def _table_text(number: int, rows: list[dict[str, Any]]) -> str:
    cells = [["ENGLISH", "SWC", "SYNTACTIC ROLE", "CLAUSE LEVEL", "PREDICTIONS"]]
    for row in rows:
        role = _caps(row["role"]) + " †" * row["reconstructed"]
        cells.append(
            [row["word"].upper(), _caps(row["class"]), role, _caps(row["level"]), _pushdown(row["predictions"])]
        )
    return "\n".join([f"ANALYSIS NO. {number:02}", *columns(cells)])


def _pushdown(predictions: list[str]) -> str:
    return " | ".join(map(_caps, predictions)) or "(empty)"


def _caps(name: str) -> str:
    return name.upper().replace("_", " ")
