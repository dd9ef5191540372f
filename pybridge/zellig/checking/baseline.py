"""The findings that a project has accepted for now, so that only new ones fail."""

import json
import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from zellig.checking.finding import Finding
from zellig.errors import OutputError, UsageError

VERSION = 1
_NO_FILE = "-"


@dataclass(frozen=True)
class Baseline:
    """`files` has the entries of each file, named from the `folder` of the baseline. No entry has a line number."""

    folder: Path
    files: dict[str, list[dict[str, str]]]

    @classmethod
    def read(cls, path: Path) -> "Baseline":
        try:
            stored: Any = json.loads(path.read_bytes())
            if stored["version"] != VERSION:
                raise UsageError(f"{path}: this baseline has version {stored['version']!r}; this release reads 1")
            baseline = cls(path.absolute().parent, stored["files"])
            if not all(isinstance(own["fingerprint"], str) for entries in baseline.files.values() for own in entries):
                raise ValueError("a fingerprint is no text")
        except FileNotFoundError as error:
            raise UsageError(f"{path}: there is no such baseline; --write-baseline makes it") from error
        except OSError as error:
            raise UsageError(f"{path}: the baseline cannot be read: {error.strerror}") from error
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
            raise UsageError(f"{path}: this is not a baseline of `zellig check`, or it is damaged") from error
        return baseline

    def fingerprints(self, file: str | None) -> frozenset[str]:
        return frozenset(entry["fingerprint"] for entry in self.files.get(self._name(file), ()))

    def updated(self, checked: Iterable[str | None], findings: Iterable[Finding]) -> "Baseline":
        """A file that was not `checked` keeps its entries, for as long as it exists."""
        renewed = set(map(self._name, checked))
        kept = (name for name in self.files if name not in renewed and (self.folder / name).exists())
        files = {name: self.files[name] for name in kept}
        for finding in findings:
            entry = {"rule": finding.rule, "place": finding.excerpt[1], "fingerprint": finding.fingerprint}
            files.setdefault(self._name(finding.source.file), []).append(entry)
        return Baseline(self.folder, {name: sorted(files[name], key=json.dumps) for name in sorted(files)})

    def write(self, path: Path) -> None:
        text = json.dumps({"version": VERSION, "files": self.files}, indent=1, ensure_ascii=False)
        try:
            path.write_text(text + "\n", encoding="utf-8", errors="backslashreplace")
        except OSError as error:
            raise OutputError(f"{path}: cannot be written: {error.strerror}") from error

    def _name(self, file: str | None) -> str:
        return Path(os.path.relpath(Path(file).resolve(), self.folder.resolve())).as_posix() if file else _NO_FILE
