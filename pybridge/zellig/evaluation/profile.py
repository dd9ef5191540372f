"""A run's results, stored one sentence a line, so that the next run shows what a change gained and lost."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from zellig.errors import InputError, OutputError
from zellig.evaluation.measuring import Result
from zellig.text import read_text

HEADER = "status\tanalyses\tright links\tsentence"
BAD_MARK = "*"


class Entry(NamedTuple):
    status: str
    analyses: int
    right_links: int


Profile = dict[str, Entry]


def profile_of(results: Iterable[Result]) -> Profile:
    return {_name(result): _entry(result) for result in results}


def _entry(result: Result) -> Entry:
    return Entry(result.status, result.count, result.right["las"])


def _name(result: Result) -> str:
    text = " ".join(result.case.sentence.text.split())
    return text if result.case.is_good else BAD_MARK + text


def write_profile(profile: Profile, path: Path) -> None:
    rows = ["\t".join([*map(str, entry), text]) for text, entry in profile.items()]
    try:
        path.write_text("\n".join([HEADER, *rows, ""]), encoding="utf-8")
    except OSError as error:
        raise OutputError(f"{path}: cannot be written: {error.strerror}") from error


def read_profile(path: Path) -> Profile:
    profile = {}
    for number, line in enumerate(read_text(path).splitlines(), 1):
        if line.strip() and line != HEADER:
            try:
                status, analyses, right_links, text = line.split("\t")
                profile[text] = Entry(status, int(analyses), int(right_links))
            except ValueError as error:
                raise InputError(f"{path}, line {number}: this is not a profile written by --save") from error
    return profile


def changes(before: Profile, results: Iterable[Result]) -> Iterator[dict[str, str]]:
    """Each sentence of both runs that has fared differently: gained, lost, or only changed."""
    for text, result in {_name(result): result for result in results}.items():
        new = _entry(result)
        if (old := before.get(text, new)) != new:
            was, now = (
                ((entry.status == "complete") == result.case.is_good, entry.right_links) for entry in (old, new)
            )
            names = HEADER.split("\t")
            detail = ", ".join(f"{name} {a} -> {b}" for name, a, b in zip(names, old, new, strict=False) if a != b)
            yield {
                "change": "gained" if now > was else "lost" if now < was else "changed",
                "text": text,
                "detail": detail,
            }
