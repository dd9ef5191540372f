"""The text of a user's files of constraints, made safe for clingo's parser.

That parser takes no byte-order mark, and its message about a character outside ASCII is cut inside the character,
which kills the process. So it is given no file, but only text that is read and checked here.
"""

import codecs
import os
import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

from zellig.errors import GrammarError

_IN_CODE = re.compile(
    r"""\#include\s*"(?P<included>[^"\n]*)"\s*\. | "(?:[^\\"\n]|\\["\\n])*" | %\* | (?:%|\#!).*
      | (?P<foreign>[^\t\r\n -~])""",
    re.VERBOSE,
)
_IN_COMMENT = re.compile(r"%\*|\*%|%.*")
_PLACE = re.compile(r"<string>:(\d+)")
_CURLY_QUOTES = "“”„‘’"


class Sources:
    """The `texts` of the files and of those that they include.

    clingo knows a text by no name, so each starts with enough empty lines to have line numbers of its own.
    """

    def __init__(self, paths: Iterable[Path]) -> None:
        self.texts: list[str] = []
        self._lines_before: dict[Path, int] = {}
        self._lines = 0
        for path in paths:
            self._add(path)

    def placed(self, message: str) -> str:
        """A message of clingo's, with each place as FILE:LINE."""

        def place(found: re.Match[str]) -> str:
            line = int(found[1])
            path, before = next(item for item in reversed(self._lines_before.items()) if item[1] < line)
            return f"{path}:{line - before}"

        return _PLACE.sub(place, message)

    def _add(self, path: Path) -> None:
        if any(os.path.realpath(path) == os.path.realpath(known) for known in self._lines_before):
            return
        text, included = _read(path), []
        for token in _code_tokens(text):
            line = text.count("\n", 0, token.start()) + 1 if token.lastgroup else 0
            if token["foreign"]:
                raise GrammarError(f"{path}:{line}: {_misplaced(token['foreign'])}")
            if token["included"] is not None:
                included.append(_found(token["included"], path, line))
                text = text[: token.start()] + re.sub(".", " ", token[0]) + text[token.end() :]
        self.texts.append("\n" * self._lines + text)
        self._lines_before[path] = self._lines
        # clingo counts the end of a text as one more line.
        self._lines += text.count("\n") + 2
        for other in included:
            self._add(other)


def _read(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise GrammarError(f"{path}: {error.strerror}") from None
    try:
        text = data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
    else:
        if "\0" not in text:
            return text
        line = text.count("\n", 0, text.index("\0")) + 1
    raise GrammarError(f"{path}:{line}: the file is not UTF-8 text")


def _code_tokens(text: str) -> Iterator[re.Match[str]]:
    """The matches of `_IN_CODE` outside block comments, which nest."""
    position = depth = 0
    while token := (_IN_COMMENT if depth else _IN_CODE).search(text, position):
        if not depth:
            yield token
        depth += {"%*": 1, "*%": -1}.get(token[0], 0)
        position = token.end()


def _misplaced(character: str) -> str:
    if character in _CURLY_QUOTES:
        return f'{character} is a curly quote: write a string between straight ones, as in "word"'
    name = unicodedata.name(character, "a control character").lower()
    return f"U+{ord(character):04X} ({name}) can stand only in a string or a comment"


def _found(name: str, includer: Path, line: int) -> Path:
    """Where clingo would look."""
    for folder in (".", str(includer.parent), *os.environ.get("CLINGOPATH", "").split(os.pathsep)):
        if os.path.exists(path := Path(folder, name)):  # noqa: PTH110
            return path
    raise GrammarError(f"{includer}:{line}: there is no file {name} to include")
