"""What a command does to each sentence."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.parsing.analyzer import Analyzer


@dataclass(frozen=True)
class Answer:
    """The output for one sentence, in pieces that may be made as they are written. A fault makes the exit status 1."""

    pieces: Iterable[str]
    is_fault: bool = False


class Task(ABC):
    """A task is pickled for the workers, and its repr tells --resume one run from another: use a frozen dataclass."""

    @property
    def header(self) -> str:
        return ""

    @property
    def footer(self) -> str:
        return ""

    @abstractmethod
    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer: ...

    @abstractmethod
    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        """The output for a sentence on which the engine failed, or its workers died."""

    def refused(self, sentence: TokenizedSentence, error: str) -> Answer:
        return Answer(list(self.refusal(sentence, error)), is_fault=True)
