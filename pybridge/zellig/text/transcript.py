"""A passage as one bare text for the tokenizer, and the way back from its tokens to the original."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from operator import itemgetter

from zellig.text import english
from zellig.text.lines import LINE_END, Line
from zellig.text.original import Original
from zellig.text.prose import ProseLine, Run
from zellig.text.spelling import NAME_MARK, SOFT_HYPHEN, name_spelling
from zellig.text.tokens import Token, TokenizedSentence

_FORGOTTEN_AT_ONCE = 1024
_HYPHENS = ("-", "\u2010", SOFT_HYPHEN)


class Transcript:
    """In the bare text a name is a row of `NAME_MARK`, so that nothing inside it ends a token or a sentence."""

    def __init__(self, original: Original) -> None:
        self._original = original
        self._runs: list[tuple[int, Run]] = []
        self._length = 0

    def lines(self, lines: Iterable[ProseLine]) -> Iterator[Line]:
        for number, line in enumerate(lines, 1):
            ending = line.ending if self._length else ""
            self._add(Run(ending, 0, 0))
            start = self._length
            yield Line("".join(map(self._add, line.runs)), start, number, ending)

    def text(self, start: int, end: int) -> str:
        return "".join(run.text[max(0, start - at) : end - at] for at, run in self._between(start, end))

    def sentence(self, tokens: Sequence[Token], label: str | None, keeps_layout: bool) -> TokenizedSentence:
        """The sentence of these tokens of the bare text, which must be later than the last."""
        written, shift = self.text(tokens[0].start, tokens[-1].end), self._shift(tokens)
        if shift is None:
            placed, unmarked = self._placed(tokens)
        else:
            placed = unmarked = tuple(Token(t.form, t.start + shift, t.end + shift, t.normal) for t in tokens)
        if (passed := bisect_right(self._runs, tokens[-1].end, key=itemgetter(0)) - 1) > _FORGOTTEN_AT_ONCE:
            del self._runs[:passed]
        source = self._original.source(placed[0].start, label)
        text = written if keeps_layout else _spelt(unmarked)
        return TokenizedSentence(text, placed, source=source, unmarked_tokens=unmarked)

    def _shift(self, tokens: Sequence[Token]) -> int | None:
        """How much further on the tokens are in the original, if it has them just as they are, as it usually does."""
        runs = [(at, run) for at, run in self._between(tokens[0].start, tokens[-1].end) if not run.text.isspace()]
        shifts = {run.start - at if _is_literal(run) and not run.name else None for at, run in runs}
        is_mended = any(run.text.rstrip().endswith(_HYPHENS) for _, run in runs[:-1])
        return shifts.pop() if len(shifts) == 1 and not is_mended and all(" " not in t.form for t in tokens) else None

    def _placed(self, tokens: Sequence[Token]) -> tuple[tuple[Token, ...], tuple[Token, ...]]:
        """The tokens as the original has them, and as they are shown."""
        placed, unmarked, length = [], [], 0
        for index, token in enumerate(tokens):
            runs = self._between(token.start, token.end)
            form, normal = token.form, token.normal
            if NAME_MARK in form and any(run.name for _, run in runs):
                form = "".join(run.name or run.text[max(0, token.start - at) : token.end - at] for at, run in runs)
                normal = name_spelling(form)
            elif LINE_END.search(form):
                form = normal
            start, end = _start_in(*runs[0], token.start), _end_in(*runs[-1], token.end)
            placed.append(Token(self._original.slice(start, end), start, end, normal))
            length += len(form) + (index > 0 and self._has_space_before(tokens, index))
            unmarked.append(Token(form, length - len(form), length, normal))
        return tuple(placed), tuple(unmarked)

    def _add(self, run: Run) -> str:
        if run.text:
            self._runs.append((self._length, run))
            self._length += len(run.text)
        return NAME_MARK * len(run.text) if run.name else run.text

    def _between(self, start: int, end: int) -> list[tuple[int, Run]]:
        first = bisect_right(self._runs, start, key=itemgetter(0)) - 1
        return self._runs[first : bisect_left(self._runs, end, first, key=itemgetter(0))]

    def _has_space_before(self, tokens: Sequence[Token], index: int) -> bool:
        """A line end after the hyphen of "well-known" is no space."""
        before, token = tokens[index - 1], tokens[index]
        if before.end == token.start:
            return False
        is_hyphen = before.normal == "-" and index > 1 and tokens[index - 2].end == before.start
        if not is_hyphen or token.normal.lower() in english.words("suspending"):
            return True
        return not LINE_END.search(self.text(before.end, token.start))


def _spelt(tokens: Sequence[Token]) -> str:
    return tokens[0].form + "".join(" " * (before.end < token.start) + token.form for before, token in pairwise(tokens))


def _is_literal(run: Run) -> bool:
    return len(run.text) == run.end - run.start


def _start_in(at: int, run: Run, position: int) -> int:
    return run.start + position - at if _is_literal(run) else run.start


def _end_in(at: int, run: Run, position: int) -> int:
    return run.start + position - at if _is_literal(run) else run.end
