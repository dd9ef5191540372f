"""What a command does to each sentence."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Protocol

from zellig.parsing.settings import Settings
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.parsing.analyzer import Analyzer


@dataclass(frozen=True)
class Answer:
    """The output for one sentence, in pieces that may be made as they are written. A fault makes the exit status 1.

    Where the output depends on earlier sentences, there is instead a `draft`, which the task's `Sequel` finishes.
    """

    pieces: Iterable[str]
    is_fault: bool = False
    draft: Any = None


class Sequel(Protocol):
    """Is given every answer, in order, in the command's own process. The last `recalled` settle what it does next."""

    recalled: int

    def finished(self, sentence: TokenizedSentence, answer: Answer) -> Answer: ...


class Task(ABC):
    """A task is pickled for the workers, and its repr tells --resume one run from another: use a frozen dataclass."""

    @property
    def header(self) -> str:
        return ""

    @property
    def footer(self) -> str:
        return ""

    def sequel(self, settings: Settings) -> Sequel | None:
        return None

    @abstractmethod
    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer: ...

    @abstractmethod
    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        """The output for a sentence on which the engine failed, or its workers died."""

    def refused(self, sentence: TokenizedSentence, error: str) -> Answer:
        return Answer(list(self.refusal(sentence, error)), is_fault=True)
