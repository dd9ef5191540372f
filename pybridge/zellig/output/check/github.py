"""The workflow commands by which GitHub Actions annotates a line."""

from collections.abc import Iterator

from zellig.checking.report import Report
from zellig.output.check import with_readings

_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def render(report: Report) -> Iterator[str]:
    for finding in report.findings:
        source = finding.source
        properties: dict[str, object] = {"title": f"zellig ({finding.rule})"}
        if source.file:
            properties |= {"file": source.file, "line": source.line, "endLine": finding.end_line}
            # GitHub takes columns only within one line.
            if source.line == finding.end_line:
                properties |= {"col": source.column, "endColumn": finding.end_column}
        listed = ",".join(f"{name}={str(value).translate(_IN_PROPERTY)}" for name, value in properties.items())
        yield f"::error {listed}::{with_readings(finding).translate(_IN_MESSAGE)}\n"
    yield report.summary + "\n"
