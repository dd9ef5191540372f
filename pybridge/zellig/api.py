"""The Python entry point. docs/python.md describes it."""

import os
import threading
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from zellig.analysis import Sentence, Sentences
from zellig.errors import EngineError, UsageError
from zellig.parsing.analyzer import Analyzer, refused
from zellig.parsing.settings import ENGINES, Settings
from zellig.text import sentences_of
from zellig.text.tokens import TokenizedSentence

PathName = str | os.PathLike[str]

_loading = threading.Lock()


def parse(
    text: str,
    *,
    input_format: str = "text",
    analyses: int = 1,
    exhaustive: bool = False,
    engine: str | None = None,
    grammar: PathName | None = None,
    dictionary: PathName | Iterable[PathName] | None = None,
    constraints: PathName | Iterable[PathName] | None = None,
) -> Sentences:
    """Analyze each sentence of `text`. The options are those of `zellig parse`.

    The search is pruned: it widens until it holds `analyses` analyses, and with `exhaustive` it prunes nothing.
    """
    if not isinstance(text, str):
        raise TypeError(f"the text must be a str, not {type(text).__name__}")
    if not isinstance(analyses, int) or analyses < 1:
        raise UsageError(f"analyses must be a whole number of at least 1, not {analyses!r}")
    if engine not in (None, *ENGINES):
        raise UsageError(f"unknown engine {engine!r}; choose one of {', '.join(ENGINES)}")
    sentences = sentences_of(text, input_format)
    name = None if grammar is None else os.fspath(grammar)
    settings = Settings(name, _paths(dictionary), engine, _paths(constraints)).with_absolute_paths()
    with _loading:
        analyzer = _analyzer(settings, _modification_times(settings))

    def analyzed(sentence: TokenizedSentence) -> Sentence:
        try:
            return analyzer.analyze(sentence, exhaustive, analyses)
        except EngineError as error:
            return refused(sentence, str(error))

    return Sentences(analyzed(replace(sentence, number=number)) for number, sentence in enumerate(sentences, 1))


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
