"""A project's settings for `zellig check`, from zellig.toml or from [tool.zellig] in pyproject.toml."""

import tomllib
from dataclasses import dataclass
from difflib import get_close_matches
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from zellig.errors import UsageError

_LISTS = ("select", "ignore", "dictionary", "exclude")
_TEXTS = ("sensitivity", "grammar", "baseline")


@dataclass(frozen=True)
class Project:
    """The paths in the file at `path` count from its folder."""

    path: Path | None = None
    select: tuple[str, ...] | None = None
    ignore: tuple[str, ...] = ()
    sensitivity: str | None = None
    dictionary: tuple[Path, ...] = ()
    grammar: Path | None = None
    baseline: Path | None = None
    exclude: tuple[str, ...] = ()

    def excludes(self, file: str) -> bool:
        """A pattern may match the file or a folder above it, by its name or by its path in the project."""
        path = Path(file).resolve()
        if not self.path or not path.is_relative_to(folder := self.path.resolve().parent):
            return False
        inner = path.relative_to(folder)
        names = [*inner.parts, *(each.as_posix() for each in (inner, *inner.parents[:-1]))]
        return any(fnmatchcase(name, pattern.rstrip("/")) for name in names for pattern in self.exclude)


def nearest_project(folder: Path) -> Project:
    for above in (folder, *folder.parents):
        for path in (above / "zellig.toml", above / "pyproject.toml"):
            if path.is_file() and (table := _table(path)) is not None:
                return _project(path, table)
    return Project()


def project_at(path: Path) -> Project:
    if (table := _table(path)) is None:
        raise UsageError(f"{path}: it has no [tool.zellig]")
    return _project(path, table)


def _table(path: Path) -> Any:
    try:
        data = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise UsageError(f"{path}: the settings cannot be read: {error.strerror}") from error
    except ValueError as error:
        raise UsageError(f"{path}: this is not valid TOML: {error}") from error
    tool = data.get("tool")
    own = tool.get("zellig") if isinstance(tool, dict) else None
    return own if own is not None or path.name == "pyproject.toml" else data


def _project(path: Path, table: Any) -> Project:
    if not isinstance(table, dict):
        raise UsageError(f"{path}: tool.zellig must be a table")
    values: dict[str, Any] = {}
    for key, value in table.items():
        if key not in (*_LISTS, *_TEXTS):
            near = "".join(f"; did you mean {match}?" for match in get_close_matches(key, [*_LISTS, *_TEXTS], 1))
            raise UsageError(f"{path}: there is no setting {key!r}{near}")
        listed = value if key in _LISTS and isinstance(value, list) else [value]
        if not all(isinstance(each, str) for each in listed):
            raise UsageError(f"{path}: {key} must be {'a list of strings' if key in _LISTS else 'a string'}")
        if key in ("dictionary", "grammar", "baseline"):
            listed = [path.parent / each for each in listed]
        values[key] = tuple(listed) if key in _LISTS else listed[0]
    return Project(path, **values)
