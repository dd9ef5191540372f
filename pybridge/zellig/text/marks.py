"""The markup that people type in plain text: quoted lines, *emphasis*, `code` and [Illustration]."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from zellig.text import english
from zellig.text.lines import Line
from zellig.text.prose import BLANK_LINE, ProseLine, Run

# Emphasis may go on over so many lines.
_MOST_LINES = 12
_LONGEST_WRAPPED = 200
_QUOTE = re.compile(r"[ \t]*+(?:>(?!=)[ \t]*+)++")
_HAS_MARK = re.compile(r"[*_`\[]")
_CODE = re.compile(r"(?<![`\w])(``?)(?![`\s])((?:(?!' )[^`]){1,200}+)(?<!\s)\1(?!`|(?!s\b)\w)")
_OPENER = r"(?<![^\W_])(?<![*_/\\])(\*{1,3}+|_{1,3}+)(?=[\w*(\[\"'“‘$£€§<~-]|\.\.\.|…)"
_EMPHASIS = re.compile(rf"{_OPENER}(.{{1,900}}?)(?<![\s/(\\])\1(?![^\W_]|\1|/[*_])", re.DOTALL)
_CLOSER = re.compile(r"\S[*_](?![^\W_])")
_LEFT_OPEN = re.compile(rf"{_OPENER}.|(?<!\S)[`\[]\w")
_UNFINISHED = re.compile(r"[\w,-]\s*\Z")
_DROPPED = "\0"


def unmarked(lines: Iterable[Line]) -> Iterator[ProseLine]:
    """A blank line is put in where a quotation begins or ends."""
    held: list[Line] = []
    for line in _unquoted(lines):
        if line is None or not line.text.strip():
            yield from _without_marks(held)
            yield BLANK_LINE if line is None else _as_written(line)
            held = []
        elif not held and not _HAS_MARK.search(line.text):
            yield _as_written(line)
        else:
            held.append(line)
            if (
                len(held) == _MOST_LINES
                or len(line.text) > _LONGEST_WRAPPED
                or not _LEFT_OPEN.search(_masked(_joined(held))[0])
            ):
                yield from _without_marks(held)
                held = []
    yield from _without_marks(held)


def unmarked_line(line: Line) -> ProseLine:
    """A line that stands alone."""
    quote = _QUOTE.match(line.text)
    return next(_without_marks([line.after(quote.end()) if quote else line]))


def _as_written(line: Line) -> ProseLine:
    return ProseLine([Run.at(line.start, line.text)], line.ending)


def _unquoted(lines: Iterable[Line]) -> Iterator[Line | None]:
    depth, is_open = 0, False
    for line in lines:
        quote = _QUOTE.match(line.text)
        # Wrapping can bring "> 5 bar" to the start of a line.
        if quote and is_open and not depth and line.text[quote.end() :][:1].isdigit():
            quote = None
        if line.ending or not line.start or line.number == 1 and not is_open:
            line, own_depth = (line.after(quote.end()), quote[0].count(">")) if quote else (line, 0)
            if own_depth != depth and not (is_open and line.text.lstrip()[:1].islower()):
                yield None
            depth = own_depth
        is_open = bool(_UNFINISHED.search(line.text[-80:]))
        yield line


def _joined(lines: Sequence[Line]) -> str:
    return "".join(" " * bool(line.ending) + line.text for line in lines)


def _masked(text: str) -> tuple[str, dict[int, re.Match[str]]]:
    """The text with `_DROPPED` for each character of markup, and its inline code by position."""
    text = text.replace(_DROPPED, " ")
    codes = {code.start(): code for code in _CODE.finditer(text)}
    text = _CODE.sub(lambda code: "x" * len(code[0]), text)
    text = _placeholder().sub(lambda found: _DROPPED * len(found[0]), text)
    for _ in "*_":  # one kind may hold the other
        text = _EMPHASIS.sub(_mask_emphasis, text) if _CLOSER.search(text) else text
    return text, codes


def _mask_emphasis(found: re.Match[str]) -> str:
    mask = _DROPPED * len(found[1])
    return mask + found[2] + mask if any(map(str.isalnum, found[2])) else found[0]


@cache
def _placeholder() -> re.Pattern[str]:
    return re.compile(rf"\[(?i:{'|'.join(sorted(english.words('placeholders')))})(?::[^\]]{{0,900}})?\]")


def _without_marks(lines: Sequence[Line]) -> Iterator[ProseLine]:
    masked, codes = _masked(_joined(lines))
    position = code_end = 0
    for line in lines:
        position += bool(line.ending)
        first, last, runs = position, position + len(line.text), []
        position = max(position, min(code_end, last))
        while position < last:
            if code := codes.get(position):
                # Code that is wrapped is all given to its first line.
                end = _offset(lines, code.end() - 1) + 1
                runs.append(Run(code[0], line.start + position - first, end, " ".join(code[2].split())))
                code_end, position = code.end(), min(code.end(), last)
            elif masked[position] == _DROPPED:
                position += 1
            else:
                dropped = masked.find(_DROPPED, position, last)
                end = min([last if dropped < 0 else dropped, *(at for at in codes if at > position)])
                runs.append(Run.at(line.start + position - first, line.text[position - first : end - first]))
                position = end
        yield ProseLine(runs, "" if code_end > first and not codes.keys() & range(first, last) else line.ending)


def _offset(lines: Sequence[Line], position: int) -> int:
    """From a position in the joined lines to one in the original."""
    for line in lines:
        position -= bool(line.ending)
        if position < len(line.text):
            break
        position -= len(line.text)
    return line.start + position
