"""What the compiler tells Python about a grammar."""

import json
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

# The roles that a transformation may give a kernel's arguments, in the order in which they are printed.
ROLES = ("subject", "recipient", "object", "complement", "adjunct")


@dataclass(frozen=True, slots=True)
class StringShape:
    """One string of the compiled grammar. `roles` marks `core(Role)` and `omitted(Role)`."""

    name: str
    adjunct_list: str | None
    category: str
    roles: tuple[str, ...]


class Manifest:
    """What the compiler reports of a grammar; see prolog/zellig/compiler/manifest.pl."""

    def __init__(self, path: Path) -> None:
        data = json.loads(path.read_text(encoding="utf-8"))
        self._steps: list[list[Any]] = data["steps"]
        self._shapes: dict[int, StringShape] = {}
        self.needs: list[list[list[str]]] = data["needs"]
        self.word_classes: dict[str, str] = data["word_classes"]
        self.restrictions: dict[str, str] = data["restrictions"]
        self.adjunct_lists: dict[str, str] = data["adjunct_lists"]
        self.relation_bits: dict[str, int] = data["relation_bits"]
        self.good: list[list[str]] = data["good"]
        self.bad: list[list[str]] = data["bad"]
        self.vocabulary = frozenset(data["vocabulary"])
        self.settings: dict[str, list[list[Any]]] = defaultdict(list)
        for table, *row in data["settings"]:
            self.settings[table].append(row)

    def side(self, step: int) -> str:
        """Where the step takes its element: left, right or none."""
        return str(self._steps[step - 1][0])

    def shape(self, step: int) -> StringShape | None:
        """The string that the step finishes, if it finishes one."""
        entry = self._steps[step - 1]
        if len(entry) == 1:
            return None
        if step not in self._shapes:
            _, name, adjunct_list, category, roles = entry
            self._shapes[step] = StringShape(
                name, None if adjunct_list == "none" else adjunct_list, category, tuple(roles)
            )
        return self._shapes[step]

    @cached_property
    def string_names(self) -> frozenset[str]:
        return frozenset(entry[1] for entry in self._steps if len(entry) > 1)
