"""SARIF 2.1.0, which code-scanning services and editors read."""

import json
import os
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any
from urllib.parse import quote

from zellig.checking.finding import Finding
from zellig.checking.report import Report
from zellig.output.check import with_readings
from zellig.text.source import Source

SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"


def render(report: Report) -> Iterator[str]:
    rules = [{"id": name, "shortDescription": {"text": summary}} for name, summary in report.rules.items()]
    notices = [
        {"level": "note", "message": _message(f"Not checked: {text}"), "locations": [_location(source, {})]}
        for source, text in report.unchecked
    ]
    run = {
        "tool": {"driver": {"name": "zellig", "rules": rules}},
        "columnKind": "unicodeCodePoints",
        "invocations": [{"executionSuccessful": True, "toolExecutionNotifications": notices}],
        "results": [_result(finding, [*report.rules].index(finding.rule)) for finding in report.findings],
    }
    yield json.dumps({"$schema": SCHEMA, "version": "2.1.0", "runs": [run]}, indent=1) + "\n"


def _result(finding: Finding, rule_index: int) -> dict[str, Any]:
    region = {"endLine": finding.end_line, "endColumn": finding.end_column}
    return {
        "ruleId": finding.rule,
        "ruleIndex": rule_index,
        "level": "warning",
        "message": _message(with_readings(finding)),
        "locations": [_location(finding.source, region)],
        "partialFingerprints": {"zellig/v1": finding.fingerprint},
        "properties": {"sentence": "".join(finding.excerpt), "readings": [*map(asdict, finding.readings)]},
    }


def _message(text: str) -> dict[str, str]:
    """Braces would be placeholders, and square brackets a link."""
    return {"text": text.translate(str.maketrans({"{": "{{", "}": "}}", "[": "\\[", "]": "\\]"}))}


def _location(source: Source, region: dict[str, int]) -> dict[str, Any]:
    artifact: dict[str, Any] = {"description": {"text": "the given text"}}
    if source.file:
        path = Path(source.file)
        artifact = {"uri": path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))}
    start = {"startLine": source.line, "startColumn": source.column}
    return {"physicalLocation": {"artifactLocation": artifact, "region": start | region}}
