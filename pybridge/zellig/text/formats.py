"""The sentences of a document's prose, of running text, and of one sentence a line."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain

from zellig.errors import InputError
from zellig.text.ends import reconsidered
from zellig.text.labels import Labels, marker_label
from zellig.text.layout import blocks_of, leads_on, without_marker
from zellig.text.lines import LINE_END, Line, lines_of
from zellig.text.marks import unmarked, unmarked_line
from zellig.text.original import Original
from zellig.text.pages import unpaged
from zellig.text.prose import Document, Passage, ProseLine, Run
from zellig.text.spelling import UNREADABLE
from zellig.text.splitter import is_finished, split_sentences
from zellig.text.tokenizer import tokens_of
from zellig.text.tokens import Token, TokenizedSentence
from zellig.text.transcript import Transcript
from zellig.text.words import words_of

_LONGEST_LINE = 4096
_LONGEST_LABEL = 24  # in tokens
_IN_LABEL = re.compile(r"[\d(\[]")


def line_sentences(chunks: Iterable[str], file: str | None, is_literal: bool = False) -> Iterator[TokenizedSentence]:
    """`is_literal` is as for `running_sentences`."""
    original, labels = Original(file), Labels()
    for line in lines_of(original.recording(chunks)):
        if not line.text.strip():
            continue
        written = ProseLine([Run.at(line.start, line.text)])
        for prose in (written,) if is_literal else (unmarked_line(line), written):
            transcript = Transcript(original)
            bare = without_marker(next(transcript.lines([prose])))
            if tokens := list(tokens_of(words_of([bare]))):
                break
        else:
            # A line of invisible characters still gets its record, so that records and lines stay in step.
            content = line.text.strip()
            tokens = [Token(content, start := line.text.index(content), start + len(content), UNREADABLE)]
        label, rest = (None, tokens) if is_literal else _without_label(tokens, transcript, labels)
        sentence = transcript.sentence(rest or tokens, (label if rest else None) or marker_label(bare.marker), True)
        yield replace(sentence, starts_anew=True)
        original.forget_before(line.start)


def running_sentences(chunks: Iterable[str], file: str | None, is_literal: bool = False) -> Iterator[TokenizedSentence]:
    """Where reading fails, the sentences held for look-ahead come out first, except one that the fault cut short.

    `is_literal` reads as release 0.1 did, by punctuation and layout alone, so that its runs can be resumed.
    """
    faults: list[InputError] = []

    def until_fault() -> Iterator[str]:
        try:
            yield from chunks
        except InputError as fault:
            faults.append(fault)

    original = Original(file)
    lines = lines_of(original.recording(until_fault()), _LONGEST_LINE)
    if is_literal:
        sentences = _literal_sentences(original, lines)
    else:
        passage = Passage(unmarked(unpaged(lines, lambda: original.has_form_feeds)))
        sentences = document_sentences(Document(original, [passage]), keeps_layout=True)
    last: list[TokenizedSentence] = []
    for sentence in sentences:
        if faults:
            last.append(sentence)
        else:
            yield sentence
            original.forget_before(sentence.tokens[0].start)
    if faults:
        yield from last if last and is_finished(last[-1].tokens) else last[:-1]
        raise faults[0]


def document_sentences(document: Document, keeps_layout: bool = False) -> Iterator[TokenizedSentence]:
    """The first starts anew, and so does the first of each row of a table, and the first after a table."""
    is_new = True

    def passages() -> Iterator[Passage]:
        nonlocal is_new
        row = None
        for passage in document.passages:
            is_new, row = is_new or passage.row != row, passage.row
            yield passage

    for sentence in _labelled_sentences(document._replace(passages=passages()), keeps_layout):
        yield replace(sentence, starts_anew=True) if is_new else sentence
        is_new = False


def _labelled_sentences(document: Document, keeps_layout: bool) -> Iterator[TokenizedSentence]:
    """A label holds for the rest of its block. One that stands alone is that of the next block."""
    labels = Labels()
    alone: list[tuple[str, TokenizedSentence]] = []
    for passage in document.passages:
        transcript = Transcript(document.original)
        for block in blocks_of(_parted_at_labels(transcript.lines(passage.lines), labels)):
            first = next(block)
            label, last_end, is_wrapped = marker_label(first.marker), first.start, not keeps_layout
            for tokens in reconsidered(split_sentences(tokens_of(words_of(chain([first], block))))):
                # Where each sentence has a line to itself, the next line is no part of the labelled paragraph.
                if label and not is_wrapped and LINE_END.search(transcript.text(last_end, tokens[0].start)):
                    label = None
                is_wrapped = is_wrapped or bool(LINE_END.search(transcript.text(tokens[0].start, tokens[-1].end)))
                last_end = tokens[-1].end
                own, rest = _without_label(tokens, transcript, labels)
                if own and not rest:
                    alone.append((own, transcript.sentence(tokens, None, keeps_layout)))
                    continue
                if len(alone) == 1 and len(rest) > 1 and not (own or passage.label):
                    own = alone.pop()[0]
                yield from (sentence for _, sentence in alone)
                alone, label = [], own or label
                # A row's own identifier is a better label than its number.
                is_named = passage.label and not (label and passage.label.isdigit())
                yield transcript.sentence(rest, passage.label if is_named else label, keeps_layout)
    yield from (sentence for _, sentence in alone)


def _literal_sentences(original: Original, lines: Iterable[Line]) -> Iterator[TokenizedSentence]:
    transcript = Transcript(original)
    for block in blocks_of(transcript.lines(ProseLine([Run.at(line.start, line.text)], line.ending) for line in lines)):
        for tokens in split_sentences(tokens_of(words_of(block))):
            yield transcript.sentence(tokens, None, True)


def _parted_at_labels(lines: Iterable[Line], labels: Labels) -> Iterator[Line]:
    above = ""
    for line in lines:
        if labels.begins_line(line.text) and above and line.ending and not leads_on(above):
            yield line._replace(text="")
        above = line.text.strip()
        yield line


def _without_label(
    tokens: Sequence[Token], transcript: Transcript, labels: Labels
) -> tuple[str | None, Sequence[Token]]:
    """Of "3.2 REQ-12 (M)", the code is the label."""
    found: list[str] = []
    while len(found) < 3 and any(_IN_LABEL.search(token.form) for token in tokens[:12]):
        head, starts = "", []
        for index, token in enumerate(tokens[:_LONGEST_LABEL]):
            if index and (end := tokens[index - 1].end) < token.start:
                head += "\t" if "\t" in transcript.text(end, token.start) else " "
            starts.append(len(head))
            head += token.form
        label = labels.leading(head)
        if label is None or (label.length == len(head) and not label.is_sure):
            break
        if label.length not in (*starts, len(head)):
            break
        found.append(label.text)
        tokens = tokens[sum(start < label.length for start in starts) :]
    codes = [text for text in found if text[0].isalpha() and not text.isalpha()]
    return next(iter(codes + found), None), tokens
