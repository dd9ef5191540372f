"""Run the manual's examples, and report those that print something else than their page shows.

    python -m tools.manual [--update] [PAGE...]

The examples of a page run in order, in one empty folder with links to the project's own folders.

    ```console            `$ COMMAND`, then what it prints on both streams. `...` stands for any lines, or any text
                          within a line. `$ cat FILE` of a file that no command made creates it, as shown.
    ?- QUERY.             After `$ zellig prolog`, in a console block or at the start of a prolog one: typed into
                          that top level, through a terminal. An answer that ends in ` ;` asks for the next.
    ```pycon              As for doctest. The names of one block stay for the next.
    ```console not-run    Not run: an install or a benchmark. The same goes for pycon, and for any other language.
    % File: NAME          As the first line of any block, also after `#`: the block becomes that file.
"""

import argparse
import difflib
import doctest
import io
import os
import re
import shlex
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Iterator
from contextlib import chdir, closing, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tools.terminal import PROMPT, TopLevel
from zellig import cli
from zellig.resources import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
SECONDS_FOR_A_COMMAND = 300
ELLIPSIS = "..."

_BLOCK = re.compile(r"^```(?P<info>.*)\n(?P<body>(?s:.*?))^```$", re.MULTILINE)
_COMMAND = re.compile(
    r"^(?:\$ (?P<console>(?:.*\\\n)*.*)|\?- (?P<query>(?s:.*?)\.))\n(?P<shown>(?:(?!\$ |\?- ).*\n)*)", re.MULTILINE
)
_FILE = re.compile(r"[%#] File: (\S+)\n")
_QUOTED = re.compile(r"""'[^']*'|"[^"$`\\]*\"""")


@dataclass(frozen=True)
class Example:
    """`kind` is console, query, pycon or file. `line` is the page's first line of `shown`, counted from 0."""

    kind: str
    source: str
    shown: str
    line: int


@dataclass(frozen=True)
class Mismatch:
    page: Path
    example: Example
    printed: str

    def __str__(self) -> str:
        shown, printed = _lines(self.example.shown), _lines(self.printed)
        difference = difflib.unified_diff(shown, _elided_like(shown, printed), "shown", "printed", lineterm="")
        return "\n".join([f"{self.page}:{self.example.line}: {self.example.source.strip()}", *difference])


def examples_of(page: Path) -> Iterator[Example]:
    text = page.read_text(encoding="utf-8")
    for block in _BLOCK.finditer(text):
        info, body, first = block["info"].split(), block["body"], text.count("\n", 0, block.start("body"))
        is_query = body.startswith(PROMPT) and "\n$ zellig prolog" in text[: block.start()]
        if "not-run" in info:
            continue
        if named := _FILE.match(body):
            yield Example("file", named[1], body, first)
        elif info[:1] == ["pycon"]:
            for found in doctest.DocTestParser().get_examples(body):
                yield Example("pycon", found.source, found.want, first + found.lineno + found.source.count("\n"))
        elif info[:1] == ["console"] or info[:1] == ["prolog"] and is_query:
            if not body.startswith(("$ ", PROMPT)):
                raise ValueError(f"{page}:{first + 1}: a console block must begin with `$ `")
            for command in _COMMAND.finditer(body):
                line = first + body.count("\n", 0, command.start("shown"))
                kind = "query" if command["query"] else "console"
                yield Example(kind, command[kind], command["shown"], line)


def mismatches_of(page: Path) -> list[Mismatch]:
    examples = list(examples_of(page))
    with tempfile.TemporaryDirectory() as scratch:
        reader = _Reader(Path(scratch).resolve())
        with chdir(reader.folder), closing(reader):
            results = [(example, reader.follow(example)) for example in examples]
    return [Mismatch(page, example, printed) for example, printed in results if not matches(example.shown, printed)]


def matches(shown: str, printed: str) -> bool:
    return re.fullmatch(_pattern(_lines(shown)), "".join(f"{line}\n" for line in _lines(printed))) is not None


def _lines(text: str) -> list[str]:
    return [line.rstrip() for line in text.replace("<BLANKLINE>", "").rstrip().lstrip("\n").splitlines()]


def _pattern(lines: list[str]) -> str:
    return "".join(
        r"(?:.*\n)*?" if line.strip() == ELLIPSIS else ".*".join(map(re.escape, line.split(ELLIPSIS))) + r"\n"
        for line in lines
    )


class _Reader:
    """Does what the reader of one page would do."""

    def __init__(self, scratch: Path) -> None:
        self.folder, programs = scratch / "work", scratch / "bin"
        self.folder.mkdir()
        programs.mkdir()
        for name in ("asp", "docs", "grammars", "notebooks", "prolog", "tests", "tools"):
            (self.folder / name).symlink_to(ROOT / name)
        for name, arguments in (("zellig", "-m zellig"), ("python", "")):
            (programs / name).write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} {arguments} "$@"\n')
            (programs / name).chmod(0o755)
        self._environment = os.environ | {"PATH": f"{programs}{os.pathsep}{os.environ['PATH']}", "COLUMNS": "120"}
        self._names: dict[str, Any] = {"__name__": "__main__"}
        self._shown_files: set[str] = set()
        self._status = 0
        self._top_level: TopLevel | None = None

    def close(self) -> None:
        if self._top_level:
            self._top_level.close()

    def follow(self, example: Example) -> str:
        """What the example prints, with the files of the folder under their short names."""
        if example.kind == "file":
            return self._write(example.source, example.shown)
        printed = {"pycon": self._python, "console": self._console, "query": self._query}[example.kind](example)
        return printed.replace(f"{self.folder}{os.sep}", "")

    def _write(self, name: str, text: str) -> str:
        path = self.folder / name
        if not path.resolve().is_relative_to(self.folder):
            return f"{name} is not in the reader's own folder"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        self._shown_files.add(name)
        return text

    def _python(self, example: Example) -> str:
        with redirect_stdout(io.StringIO()) as printed, redirect_stderr(printed):
            hook, sys.displayhook = sys.displayhook, sys.__displayhook__
            try:
                exec(compile(example.source, "<example>", "single"), self._names)
            except Exception as error:
                print("Traceback (most recent call last):\n  ...\n", *traceback.format_exception_only(error), sep="")
            finally:
                sys.displayhook = hook
        return printed.getvalue()

    def _query(self, example: Example) -> str:
        self._top_level = self._top_level or TopLevel("zellig prolog", self._environment)
        keys = ";" * len(re.findall(r" ;$", example.shown, re.MULTILINE))
        return self._top_level.ask(re.sub(r"\n *", " ", example.source), keys)

    def _console(self, example: Example) -> str:
        command = example.source.replace("\\\n", "")
        is_plain = not re.search(r"[|&;<>()$`*?~\\]", _QUOTED.sub("", command))
        words = shlex.split(command, comments=True) if is_plain else []
        if len(words) == 2 and words[0] == "cat" and (words[1] in self._shown_files or not Path(words[1]).exists()):
            return self._write(words[1], example.shown)
        if words[:2] == ["zellig", "prolog"] and not {"-g", "--goal", "--library", "--help"}.intersection(words):
            self.close()
            self._top_level = TopLevel(command, self._environment)
            return self._top_level.greeting
        # The top level takes over its process, and workers need a main module that they can import.
        if words[:1] == ["zellig"] and not {"prolog", "--jobs"}.intersection(words):
            return self._in_process(words[1:])
        done = subprocess.run(
            ["bash", "-c", f"(exit {self._status}); {command}"],
            env=self._environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=SECONDS_FOR_A_COMMAND,
        )
        self._status = done.returncode
        return done.stdout.decode(errors="replace")

    def _in_process(self, arguments: list[str]) -> str:
        with tempfile.TemporaryFile("w+", encoding="utf-8", buffering=1) as printed:
            with redirect_stdout(printed), redirect_stderr(printed):
                try:
                    self._status = cli.main(arguments)
                except SystemExit as stop:
                    self._status = int(stop.code or 0)
            printed.seek(0)
            return printed.read()


def _elided_like(shown: list[str], printed: list[str]) -> list[str]:
    """The printed lines, with about those left out that the page leaves out."""
    parts: list[list[str]] = [[]]
    for line in shown:
        parts += [[line], []] if line.strip() == ELLIPSIS else []
        parts[-1] += [] if line.strip() == ELLIPSIS else [line]
    if len(parts) == 1:
        return printed
    kept, start = [], 0
    for number, part in enumerate(parts):
        if number % 2 or not part:
            kept += part
            continue
        last = max(start, len(printed) - len(part))
        starts = [0] if number == 0 else [last] if number == len(parts) - 1 else range(start, last + 1)
        start = max(starts, key=lambda at: _likeness(part, printed[at : at + len(part)]))
        window = printed[start : start + len(part)]
        kept += part if matches("\n".join(part), "\n".join(window)) else window
        start += len(part)
    return kept


def _likeness(shown: list[str], printed: list[str]) -> float:
    first, second = "\n".join(shown), "\n".join(printed)
    return 2 if matches(first, second) else difflib.SequenceMatcher(None, first.split(), second.split()).ratio()


def update(page: Path, mismatches: list[Mismatch]) -> None:
    lines = page.read_text(encoding="utf-8").split("\n")
    for mismatch in reversed(mismatches):
        example = mismatch.example
        new = _elided_like(_lines(example.shown), _lines(mismatch.printed))
        if example.kind == "pycon":
            new = [line or "<BLANKLINE>" for line in new]
        lines[example.line : example.line + example.shown.rstrip().count("\n") + bool(example.shown.strip())] = new
    page.write_text("\n".join(lines), encoding="utf-8")


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pages", nargs="*", type=Path, default=PAGES, metavar="PAGE", help="default: all")
    parser.add_argument("--update", action="store_true", help="write what is printed into the pages; read the diff")
    arguments = parser.parse_args(argv)
    failed = False
    for page in arguments.pages:
        if mismatches := mismatches_of(page):
            print(*mismatches, sep="\n\n", end="\n\n")
            failed = True
            if arguments.update:
                update(page, mismatches)
    return int(failed and not arguments.update)


if __name__ == "__main__":
    sys.exit(main())
