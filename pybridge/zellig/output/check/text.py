"""FILE:LINE:COLUMN and the message, the sentence with the place underlined, and the readings."""

import re
import textwrap
import unicodedata
from collections.abc import Iterator

from zellig.checking.finding import Finding
from zellig.checking.report import Report

WIDTH = 100
_BOLD, _FAINT, _RED, _GREEN = "1", "2", "1;31", "32"
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def render(report: Report, has_colour: bool = False, width: int = WIDTH) -> Iterator[str]:
    printer = _Printer(has_colour, width)
    for finding in report.findings:
        yield "\n".join(printer.lines(finding)) + "\n\n"
    yield printer.painted(report.summary, _BOLD) + "\n"


class _Printer:
    def __init__(self, has_colour: bool, width: int) -> None:
        self._has_colour, self._room = has_colour, max(20, width - 4)

    def painted(self, text: str, style: str = "") -> str:
        """A user's text must not steer the terminal."""
        text = _CONTROL.sub("\ufffd", text)
        return f"\x1b[{style}m{text}\x1b[0m" if self._has_colour and style and text else text

    def lines(self, finding: Finding) -> Iterator[str]:
        source, paint = finding.source, self.painted
        place = f"{source.file + ':' if source.file else ''}{source.line}:{source.column}:"
        details = [source.page and f"page {source.page}", source.sheet and f"sheet {source.sheet}", source.label]
        given = ", ".join(detail for detail in details if detail)
        heading = f"{paint(place, _BOLD)} {paint(finding.rule, _RED)} {paint(finding.message)}"
        yield heading + paint(f" ({given})" if given else "", _FAINT)
        yield from self._underlined(*finding.excerpt)
        for reading in finding.readings:
            share = f" ({reading.probability:.0%})" if reading.probability < 1 else ""
            yield f"  {paint(f'{reading.answer}{share}:', _FAINT)} {paint(reading.text, _GREEN)}"

    def _underlined(self, before: str, place: str, after: str) -> Iterator[str]:
        whole, offset, bar = before + place + after, 0, self.painted("  |", _FAINT)
        for line in textwrap.wrap(whole, self._room, break_on_hyphens=False):
            offset = whole.index(line, offset)
            start, end = (min(len(line), max(0, at - offset)) for at in (len(before), len(before + place)))
            yield f"{bar} {self.painted(line[:start])}{self.painted(line[start:end], _RED)}{self.painted(line[end:])}"
            if start < end:
                yield f"{bar} {' ' * _columns(line[:start])}{self.painted('^' * _columns(line[start:end]), _RED)}"
            offset += len(line)


def _columns(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(each) in "WF") for each in text if not unicodedata.combining(each))
