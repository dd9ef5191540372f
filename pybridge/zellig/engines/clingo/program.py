"""A grammar's generated ASP program: where it is, and the part of it that one sentence can use."""

import json
import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from zellig.grammar import Grammar
from zellig.grammar.cache import cached_folder
from zellig.grammar.installation import run_compiler
from zellig.grammar.numbers import READINGS_PER_TOKEN
from zellig.resources import ASP, SHIPPED

# The encodings need this once in each program.
CONSTANTS = f"#const readings_per_token = {READINGS_PER_TOKEN}.\n"
_STEPS = re.compile(r"% step ([0-9 ]+):")


def program_folder(grammar: Grammar) -> Path:
    if grammar.is_shipped:
        return SHIPPED
    return cached_folder(f"{grammar.fingerprint}-asp", partial(generate, grammar))


def generate(grammar: Grammar, folder: Path) -> None:
    run_compiler("asp_program.pl", "build_asp", folder, *grammar.directories)
    (folder / "fingerprint").write_text(grammar.fingerprint + "\n", encoding="utf-8")


@lru_cache(maxsize=4)
def load_program(folder: Path) -> "Program":
    return Program(folder)


@lru_cache
def encodings(*names: str) -> str:
    """The text of written encodings."""
    return "\n".join((ASP / f"{name}.lp").read_text(encoding="utf-8") for name in names)


class Blocks:
    """A generated file. The first line of each block names the steps to which it matters."""

    def __init__(self, path: Path) -> None:
        self._texts = path.read_text(encoding="utf-8").split("\n\n")
        self._always: set[int] = set()
        self._by_step: dict[int, list[int]] = defaultdict(list)
        for index, text in enumerate(self._texts):
            if named := _STEPS.match(text):
                for step in named[1].split():
                    self._by_step[int(step)].append(index)
            else:
                self._always.add(index)

    def text(self, steps: Iterable[int]) -> str:
        indexes = self._always.union(*(self._by_step.get(step, ()) for step in steps))
        return "\n\n".join(self._texts[index] for index in sorted(indexes)) + "\n"


class Step(NamedTuple):
    """It takes the element `role` of the string `name`, in a sentence with a property or mark from each of `needs`."""

    name: str
    adjunct_list: str
    role: str
    parent: str
    children: list[str]
    needs: list[list[str]]


class Program:
    """Setting up a rule takes clingo longer than running it on a sentence, so it is given only those that may apply."""

    def __init__(self, folder: Path) -> None:
        summary = json.loads((folder / "steps.json").read_text(encoding="utf-8"))
        self.steps = {number: Step(*step) for number, step in enumerate(summary["steps"], 1)}
        self.predictable = frozenset(summary["predictable"])
        self.start, self.fallback = summary["goals"]
        self.strings = Blocks(folder / "strings.lp")
        self.tables = Blocks(folder / "tables.lp")
        self.restrictions = Blocks(folder / "restrictions.lp")
        self.shapes = Blocks(folder / "shapes.lp")
        self.transformations = Blocks(folder / "transformations.lp")
        self._folder = folder

    def stage(self, name: str) -> str:
        """The rules of a stage that runs on demand."""
        return (self._folder / f"{name}.lp").read_text(encoding="utf-8")

    def possible_steps(self, classes: Collection[str], features: set[str], goal: str) -> list[int]:
        """The steps that could lead from words of these classes, with these properties and marks, to the goal."""
        takers: dict[str, list[tuple[int, str, list[str]]]] = defaultdict(list)
        for step, (_, _, _, parent, children, choices) in self.steps.items():
            if not any(map(features.isdisjoint, choices)):
                for child in children:
                    takers[child].append((step, parent, children))

        makers: dict[str, dict[int, list[str]]] = defaultdict(dict)
        made, pending = set(classes), list(classes)
        while pending:
            for step, parent, children in takers[pending.pop()]:
                if made.issuperset(children):
                    makers[parent][step] = children
                    if parent not in made:
                        made.add(parent)
                        pending.append(parent)

        steps, pending = [], [goal]
        while pending:
            for step, children in makers.pop(pending.pop(), {}).items():
                steps.append(step)
                pending += children
        return steps
