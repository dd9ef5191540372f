"""A reader of ground Prolog facts, so that the lexicon loads without Prolog."""

import re
from collections.abc import Container, Iterator
from pathlib import Path
from typing import NamedTuple, NoReturn, TypeAlias

from zellig.errors import GrammarError

# An atom or number is its text, a list is a list, and a compound is a tuple that starts with its functor.
Term: TypeAlias = "str | list[Term] | tuple[Term, ...]"

_TOKEN = re.compile(
    r"""(?:\s+|%[^\n]*|/\*.*?\*/)*+
    (?: (?P<atoms>\[\s*+[a-z]\w*+(?:\s*+,\s*+[a-z]\w*+)*+\s*+\])  # Most of a lexicon: read it in one step.
      | (?P<functor>[a-z]\w*)\(
      | (?P<atom>[^\W\d_A-Z]\w*|\d+(?:\.\d+)?)
      | (?P<quoted>'(?:[^'\\\n]|''|\\x[0-9a-fA-F]+\\|\\.)*+'|"(?:[^"\\\n]|""|\\.)*+")
      | (?P<end>\.(?=\s|%|\Z))
      | (?P<symbol>[-+*/\\^<>=~:.?@\#&$]+|[!;]|[^\x00-\x7f])
      | (?P<variable>\w+)
      | (?P<mark>.)
      | (?P<eof>\Z))""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = re.compile(r"\\(?:x([0-9a-fA-F]{1,5})\\|u([0-9a-fA-F]{4})|(.))")


class Fact(NamedTuple):
    functor: str
    arguments: tuple[Term, ...]
    place: str


def read_facts(path: Path, functors: Container[str]) -> Iterator[Fact]:
    """The facts of a file that have one of the functors. Other clauses are passed over."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise GrammarError(f"{path}: {error.strerror}") from error
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise GrammarError(f"{path}:{line}: the file is not UTF-8 text") from error
    return _Reader(path, text).facts(functors)


def write_term(term: Term) -> str:
    if isinstance(term, str):
        return term
    if isinstance(term, list):
        return f"[{','.join(map(write_term, term))}]"
    return f"{term[0]}({','.join(map(write_term, term[1:]))})"


def _unquote(text: str) -> str:
    body = text[1:-1].replace(text[0] * 2, text[0]) if "\\" + text[0] not in text else text[1:-1]
    return _ESCAPE.sub(lambda match: match[3] or chr(int(match[1] or match[2], 16)), body)


class _Reader:
    def __init__(self, path: Path, text: str) -> None:
        self._path, self._source = path, text
        self._tokens = _TOKEN.finditer(text)
        self._line, self._counted = 1, 0
        self._advance()

    def facts(self, functors: Container[str]) -> Iterator[Fact]:
        while self._kind != "eof":
            if self._kind == "functor" and self._text in functors:
                functor, place = self._text, self._place()
                self._advance()
                arguments = self._sequence(")")
                if self._kind != "end":
                    self._fail("a period")
                yield Fact(functor, tuple(arguments), place)
            else:
                while self._kind != "end":
                    if self._kind == "eof":
                        self._fail("a period")
                    self._advance()
            self._advance()

    def _advance(self) -> None:
        self._match = next(self._tokens)
        self._kind: str = self._match.lastgroup or "eof"
        self._text: str = self._match[self._kind]

    def _sequence(self, closer: str) -> list[Term]:
        terms = [self._term()]
        while self._text == ",":
            self._advance()
            terms.append(self._term())
        if self._text != closer:
            self._fail(f"',' or '{closer}'")
        self._advance()
        return terms

    def _term(self) -> Term:
        term = self._primary()
        while self._text == "/":
            self._advance()
            term = ("/", term, self._primary())
        return term

    def _primary(self) -> Term:
        kind, text = self._kind, self._text
        if kind in ("variable", "end", "eof") or (kind == "mark" and text != "["):
            self._fail("a word in lower case or in closed quotes, a list or a term")
        self._advance()
        if kind == "atoms":
            return list(text[1:-1].replace(",", " ").split())
        if kind == "functor":
            return (text, *self._sequence(")"))
        if kind == "quoted":
            return _unquote(text)
        if text != "[":
            return text
        if self._text == "]":
            self._advance()
            return []
        return self._sequence("]")

    def _place(self) -> str:
        position = self._match.start(self._kind) if self._kind != "eof" else len(self._source.rstrip())
        self._line += self._source.count("\n", self._counted, position)
        self._counted = position
        return f"{self._path}:{self._line}"

    def _fail(self, expected: str) -> NoReturn:
        found = "the end of the file" if self._kind == "eof" else repr(self._text[:30])
        raise GrammarError(f"{self._place()}: expected {expected}, but found {found}")
