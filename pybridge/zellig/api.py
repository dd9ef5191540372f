"""The Python entry point. docs/python.md describes it."""

import os
import threading
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict, Unpack, overload

from zellig.analysis import Sentence, Sentences
from zellig.documents import Options, given_sentences
from zellig.documents.content import warn
from zellig.errors import EngineError, InputError, UsageError
from zellig.parsing.analyzer import Analyzer, refused
from zellig.parsing.settings import ENGINES, Settings
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.answers import Reply
    from zellig.checking.finding import Finding
    from zellig.corpus.indexing import Summary

PathName = str | os.PathLike[str]

_loading = threading.Lock()


class _Keywords(TypedDict, total=False):
    input_format: str | None
    encoding: str | None
    column: str | Iterable[str] | None
    on_error: Callable[[InputError], None] | None
    analyses: int
    exhaustive: bool
    engine: str | None
    grammar: PathName | None
    dictionary: PathName | Iterable[PathName] | None
    constraints: PathName | Iterable[PathName] | None
    open_all: bool


@overload
def parse(text: PathName, **options: Unpack[_Keywords]) -> Sentences: ...  # type: ignore[overload-overlap]


@overload
def parse(text: Iterable[PathName], **options: Unpack[_Keywords]) -> Iterator[Sentence]: ...


def parse(
    text: PathName | Iterable[PathName],
    *,
    input_format: str | None = None,
    encoding: str | None = None,
    column: str | Iterable[str] | None = None,
    on_error: Callable[[InputError], None] | None = None,
    analyses: int = 1,
    exhaustive: bool = False,
    engine: str | None = None,
    grammar: PathName | None = None,
    dictionary: PathName | Iterable[PathName] | None = None,
    constraints: PathName | Iterable[PathName] | None = None,
    open_all: bool = False,
) -> Sentences | Iterator[Sentence]:
    """Analyze each sentence of a text, or of the file or folder at a `Path`. The options are those of `zellig parse`.

    Given a list or an iterator of texts or paths, it gives an iterator, which reads and analyzes only when asked.
    The search is pruned: it widens until it holds `analyses` analyses, and with `exhaustive` it prunes nothing.
    """
    sentences = given_sentences(text, input_format, encoding, column, on_error)
    if not isinstance(analyses, int) or analyses < 1:
        raise UsageError(f"analyses must be a whole number of at least 1, not {analyses!r}")
    analyzer = _loaded(engine, grammar, _paths(dictionary), _paths(constraints), open_all)
    found = (_analyzed(analyzer, sentence, exhaustive, analyses) for sentence in sentences)
    return Sentences(found) if isinstance(text, str | os.PathLike) else found


def check(
    text: PathName,
    *,
    select: str | Iterable[str] = "default",
    ignore: str | Iterable[str] = (),
    sensitivity: str = "normal",
    input_format: str | None = None,
    encoding: str | None = None,
    column: str | Iterable[str] = (),
    exhaustive: bool = False,
    engine: str | None = None,
    grammar: PathName | None = None,
    dictionary: PathName | Iterable[PathName] | None = None,
    constraints: PathName | Iterable[PathName] | None = None,
) -> "list[Finding]":
    """The findings in a text, or in the file or folder at a `Path`. The options are those of `zellig check`.

    Comments in the text count, but no settings and no baseline are read.
    """
    from zellig.checking.checker import Checker
    from zellig.checking.policy import Policy
    from zellig.checking.reading import placed_sentences

    analyzer = _loaded(engine, grammar, _paths(dictionary), _paths(constraints))
    checker = Checker(analyzer, Policy(_names(select), _names(ignore), sensitivity))
    sentences = placed_sentences(text, Options(input_format, encoding, _names(column)), checker.rulebook.rules)
    return [each for own in sentences for each in checker.check(_analyzed(analyzer, own, exhaustive)).findings]


def ask(
    question: str,
    text: PathName | Iterable[PathName] | None = None,
    *,
    index: PathName | None = None,
    wordnet: bool = False,
    limit: int | None = None,
    input_format: str | None = None,
    encoding: str | None = None,
    column: str | Iterable[str] | None = None,
    on_error: Callable[[InputError], None] | None = None,
    engine: str | None = None,
    grammar: PathName | None = None,
    dictionary: PathName | Iterable[PathName] | None = None,
    constraints: PathName | Iterable[PathName] | None = None,
    open_all: bool = False,
) -> "Reply":
    """Answer from a `text`, which is given as to `parse`, or from an `index`. The options are those of `zellig ask`."""
    from zellig.answers.asking import asked

    if not isinstance(question, str):
        raise TypeError(f"the question must be a str, not {type(question).__name__}")
    if (text is None) == (index is None):
        raise UsageError("give either a text or an index")
    if limit is not None and (not isinstance(limit, int) or limit < 1):
        raise UsageError(f"limit must be a whole number of at least 1, not {limit!r}")
    analyzer = _loaded(engine, grammar, _paths(dictionary), _paths(constraints), open_all)
    source = Path(index or "") if text is None else given_sentences(text, input_format, encoding, column, on_error)
    return asked(question, source, analyzer, wordnet, limit)


def index(
    paths: PathName | Iterable[PathName],
    output: PathName,
    *,
    jobs: int = 1,
    scheduler: str | None = None,
    input_format: str | None = None,
    encoding: str | None = None,
    column: str | Iterable[str] = (),
    on_error: Callable[[InputError], None] = warn,
    engine: str | None = None,
    grammar: PathName | None = None,
    dictionary: PathName | Iterable[PathName] | None = None,
    constraints: PathName | Iterable[PathName] | None = None,
    open_all: bool = False,
) -> "Summary":
    """Make or update the index `output` of these files and folders. The options are those of `zellig index`."""
    from zellig.corpus.indexing import Indexing

    if not isinstance(jobs, int) or jobs < 1:
        raise UsageError(f"jobs must be a whole number of at least 1, not {jobs!r}")
    settings = _settings(engine, grammar, _paths(dictionary), _paths(constraints), open_all)
    options = Options(input_format, encoding, _names(column), on_error)
    return Indexing(settings, jobs, scheduler).update(Path(output), [*map(str, _paths(paths))], options)


def _names(given: str | Iterable[str]) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given)


def _loaded(
    engine: str | None,
    grammar: PathName | None,
    dictionaries: tuple[Path, ...],
    constraints: tuple[Path, ...],
    open_all: bool = False,
) -> Analyzer:
    settings = _settings(engine, grammar, dictionaries, constraints, open_all)
    with _loading:
        return _analyzer(settings, _modification_times(settings))


def _settings(
    engine: str | None,
    grammar: PathName | None,
    dictionaries: tuple[Path, ...],
    constraints: tuple[Path, ...],
    open_all: bool,
) -> Settings:
    if engine not in (None, *ENGINES):
        raise UsageError(f"unknown engine {engine!r}; choose one of {', '.join(ENGINES)}")
    name = None if grammar is None else os.fspath(grammar)
    return Settings(name, dictionaries, engine, constraints, open_all).with_absolute_paths()


def _analyzed(analyzer: Analyzer, sentence: TokenizedSentence, exhaustive: bool, wanted: int = 1) -> Sentence:
    try:
        return analyzer.analyze(sentence, exhaustive, wanted)
    except EngineError as error:
        return refused(sentence, str(error))


def _paths(given: PathName | Iterable[PathName] | None) -> tuple[Path, ...]:
    return (Path(given),) if isinstance(given, str | os.PathLike) else tuple(map(Path, given or ()))


def _modification_times(settings: Settings) -> tuple[int, ...]:
    """So that an edit to the user's files takes effect at the next call."""
    paths = [*settings.dictionaries, *settings.constraints]
    if isinstance(settings.grammar, Path):
        paths += sorted([*settings.grammar.glob("*.pl"), *settings.grammar.glob("*/*.pl")])
    return tuple(path.stat().st_mtime_ns for path in paths if path.exists())


@lru_cache(maxsize=4)
def _analyzer(settings: Settings, modification_times: tuple[int, ...]) -> Analyzer:
    return settings.analyzer()
