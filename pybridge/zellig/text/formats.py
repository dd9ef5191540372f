"""The sentences of running text, and of one sentence a line."""

from collections import deque
from collections.abc import Iterable, Iterator

from zellig.errors import InputError
from zellig.text.layout import blocks_of, without_marker
from zellig.text.lines import Line, lines_of
from zellig.text.spelling import UNREADABLE
from zellig.text.splitter import is_finished, split_sentences
from zellig.text.tokenizer import tokens_of
from zellig.text.tokens import Token, TokenizedSentence
from zellig.text.words import words_of

_LONGEST_LINE = 4096


def line_sentences(chunks: Iterable[str]) -> Iterator[TokenizedSentence]:
    for line in lines_of(chunks):
        if content := line.text.strip():
            start = line.start + line.text.index(content)
            tokens = tuple(tokens_of(words_of([without_marker(line)])))
            # A line of invisible characters still gets its record, so that records and lines stay in step.
            tokens = tokens or (Token(content, start, start + len(content), UNREADABLE),)
            yield TokenizedSentence(line.text[tokens[0].start - line.start : tokens[-1].end - line.start], tokens)


def running_sentences(chunks: Iterable[str]) -> Iterator[TokenizedSentence]:
    """Where reading fails, the sentences held for look-ahead come out first, except one that the fault cut short."""
    faults: list[InputError] = []

    def until_fault() -> Iterator[str]:
        try:
            yield from chunks
        except InputError as fault:
            faults.append(fault)

    last: list[TokenizedSentence] = []
    for block in blocks_of(lines_of(until_fault(), _LONGEST_LINE)):
        transcript = _Transcript()
        for tokens in split_sentences(tokens_of(words_of(transcript.recording(block)))):
            sentence = TokenizedSentence(transcript.take(tokens[0].start, tokens[-1].end), tuple(tokens))
            if faults:
                last.append(sentence)
            else:
                yield sentence
    if faults:
        yield from last if last and is_finished(last[-1].tokens) else last[:-1]
        raise faults[0]


class _Transcript:
    """The lines of a block that have been read and whose sentences have not all come out."""

    def __init__(self) -> None:
        self._pieces: deque[tuple[int, str]] = deque()

    def recording(self, lines: Iterable[Line]) -> Iterator[Line]:
        for line in lines:
            self._pieces.append((line.start - len(line.ending), line.ending + line.text))
            yield line

    def take(self, start: int, end: int) -> str:
        """The text from `start` to `end`. What comes before `end` is then forgotten."""
        parts = []
        while True:
            offset, text = self._pieces[0]
            parts.append(text[max(0, start - offset) : end - offset])
            if offset + len(text) >= end:
                return "".join(parts)
            self._pieces.popleft()
