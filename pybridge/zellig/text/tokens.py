"""A sentence as the analyzer receives it."""

from dataclasses import dataclass

from zellig.text.language import is_english
from zellig.text.source import Source


@dataclass(frozen=True, slots=True)
class Token:
    """`form` is the user's text from `start` to `end`; `normal` is its plain spelling, for the dictionary."""

    form: str
    start: int
    end: int
    normal: str


@dataclass(frozen=True, slots=True)
class ConlluExtras:
    """What a CoNLL-U sentence has beside its forms: comment lines, multiword rows by their first ID, and each MISC."""

    comments: tuple[str, ...]
    ranges: tuple[tuple[int, str], ...]
    misc: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class TokenizedSentence:
    """`number` is the sentence's place in a run, from 1. One that `starts_anew` cannot refer to those before it.

    `unmarked_tokens` are the tokens to show: they have no markup in their forms, and their offsets only tell where the
    spaces are.
    """

    text: str
    tokens: tuple[Token, ...]
    number: int = 1
    source: Source = Source()
    unmarked_tokens: tuple[Token, ...] = ()
    conllu: ConlluExtras | None = None
    number_in_file: int = 1
    starts_anew: bool = False

    def __post_init__(self) -> None:
        if not self.unmarked_tokens:
            object.__setattr__(self, "unmarked_tokens", self.tokens)

    @property
    def is_english(self) -> bool:
        return is_english([token.normal for token in self.tokens])
