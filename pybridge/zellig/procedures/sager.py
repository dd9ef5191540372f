"""The left-to-right machine in the frames of Sager 1960, Appendix B."""

from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path
from typing import Any

from zellig.parsing.analyzer import Analyzer
from zellig.procedures import MOVE_LIMIT, Trace
from zellig.procedures.machine import Run, columns, run_machine
from zellig.text.tokens import TokenizedSentence

# The brackets of II.1. A list's name stands before those of an adjunct or a replacement.
BRACKETS = {"center": "⟨⟩", "adjunct": "()", "compound": "()", "replacement": "[]", "object": "{}"}

Frame = dict[str, Any]


def trace(
    sentence: TokenizedSentence,
    analyzer: Analyzer,
    table: Path | None = None,
    analyses: int = 1,
    limit: int = MOVE_LIMIT,
) -> Trace:
    """`steps` has a frame for each word of the first `analyses`; failing any, of the path that gets furthest."""
    run = run_machine(sentence, analyzer, f"sager({analyses})", table, limit)
    steps, blocks = [], []
    for number, frames in enumerate(run.view or [], 1):
        path = list(_steps(run, number, frames))
        heading = f"PATH {number} of {run.count:,}" if run.count else "THE PATH THAT GETS FURTHEST"
        blocks += [heading, *map(_frame_text, path)]
        steps += path
    return Trace("\n\n".join([*blocks, run.outcome()]), run.count, steps, run.record(), run.error)


def _steps(run: Run, path: int, frames: list[Frame]) -> Iterator[Frame]:
    output = f"⟨{frames[0]['sips'][0]['name']};" if frames else ""
    for frame in frames:
        start, match = frame["from"], frame.get("match")
        end = frame.get("to", start + 1)
        word = run.text(start, end)
        if match:
            output = _extended(output, match, word)
            if run.count and frame is frames[-1] and match["kind"] != "end":
                still_open = frame["sips"][: match["sip"] + 1] + match["opens"]
                output += _closed(still_open[::-1])
        yield {
            "path": path,
            "token": start + 1,
            "word": word,
            "symbols": frame["symbols"],
            "sips": frame["sips"],
            "list": frame["list"],
            "match": match,
            "output": output,
        }


def _extended(output: str, match: dict[str, Any], word: str) -> str:
    """The OUTPUT procedure (II.4.3)."""
    closes, opens = match["closes"], match["opens"]
    if closes and opens and closes[-1]["kind"] == opens[0]["kind"] == "compound":
        closes, opens = closes[:-1], opens[1:]  # CPDN: the nouns of a compound share their brackets
    return " ".join([output + _closed(closes), *map(_opened, opens), word])


def _opened(bracket: dict[str, str]) -> str:
    place = "" if bracket["list"] == "os" else bracket["list"]
    return f"{place}{BRACKETS[bracket['kind']][0]}{bracket['name']};"


def _closed(brackets: list[dict[str, str]]) -> str:
    return "".join(BRACKETS[bracket["kind"]][1] for bracket in brackets)


def _frame_text(step: Frame) -> str:
    symbols = "/".join(step["symbols"])
    heading = f"{step['token']}. Sentence symbol {symbols} ({step['word']})" if step["word"] else "End of the sentence"
    parts = {f"SIP({depth}) {sip['list']}": _position_lists(sip) for depth, sip in enumerate(step["sips"])}
    parts["List"] = [_active_list(entry, step["match"]) for entry in step["list"]]
    parts |= {"Match": [_match_text(step["match"])], "Output": [step["output"]]}
    rows = [row for label, lines in parts.items() for row in zip_longest([label.ljust(10)], lines, fillvalue="")]
    return "\n  ".join([heading, *columns(rows)])


def _position_lists(sip: dict[str, Any]) -> list[str]:
    """A column for each position: its member, then its lists. A starred position's lists are spent."""
    cells = [
        [f"{position['member']}*"] if index < sip["starred"] else [position["member"] or "·", *position["lists"]]
        for index, position in enumerate(sip["positions"])
    ]
    if sip["kind"] == "center":
        cells.insert(0, ["#*"])  # the sentence-initial mark heads the center string
    return columns(list(zip_longest(*cells, fillvalue="")))


def _active_list(entry: dict[str, Any], match: dict[str, Any] | None) -> str:
    """As in the paper, only the section that holds the match is itemized."""
    matched = match["opens"][0]["list"] if match and match["opens"] and match["sip"] == entry["sip"] else None
    sections = [
        f"{section['list']}: {' '.join(section['heads'])}"
        if section["list"] != "C" and (not match or section["list"] == matched)
        else section["list"]
        for section in entry["sections"]
    ]
    members = (
        [entry["member"]] if entry["member"] and all(s["list"] != entry["member"] for s in entry["sections"]) else []
    )
    return f"M({entry['sip']})  " + (" | ".join(members + sections) or "empty")


def _match_text(match: dict[str, Any] | None) -> str:
    if match is None:
        return "none"
    if match["kind"] == "end":
        return "the end mark: no member is wanted, so the center string closes"
    sip = match["sip"]
    if match["kind"] == "head":
        # The notation of II.2.2: D(A(N)) is a D in a sublist of an A, in a sublist of an N.
        outer = [bracket["name"].partition(" ")[0] for bracket in reversed(match["opens"][:-1])]
        entry = "(".join([match["member"], *outer]) + ")" * len(outer)
        text = f"{entry} in {match['opens'][0]['list']} of M({sip})"
    else:
        text = f"{match['member']}, the member in M({sip})" if match["kind"] == "member" else "C (CONJ)"
    if match["closes"]:
        text += f"; closes {_sips(sip + 1, len(match['closes']))}"
    if match["opens"]:
        text += f"; opens {_sips(sip + 1, len(match['opens']))}"
    return f"{text}; depth {match['depth']}"


def _sips(first: int, number: int) -> str:
    return f"SIP({first})" if number == 1 else f"SIP({first}) to SIP({first + number - 1})"
