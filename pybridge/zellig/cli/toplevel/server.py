"""Answers the requests of library(zellig): a line of JSON in, a Prolog term out."""

import itertools
import json
import os
import sys
from argparse import ArgumentError, ArgumentParser
from collections.abc import Generator, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TextIO

from zellig.analysis import Analyses, Sentence
from zellig.answers import Reply
from zellig.cli import options
from zellig.cli.toplevel import terms
from zellig.cli.tracing import MOST_ANALYSES, Tracing, subrule_table
from zellig.documents import Options
from zellig.errors import InputError, UsageError, ZelligError
from zellig.facts import MIN_CONFIDENCE
from zellig.facts.reading import Reader, draft_of
from zellig.grammar.extension import FOLDERS
from zellig.output.report import one_line
from zellig.output.twins import Twins
from zellig.parsing.analyzer import Analyzer
from zellig.parsing.settings import Settings
from zellig.text import sentences_of
from zellig.text.tokens import TokenizedSentence

Request = dict[str, Any]
# Each answer, and whether it is known to be the last: Prolog then leaves no choice point.
Answers = Generator[tuple[str, bool], None, None]

LARGEST_BATCH = 64


@dataclass
class _Stream:
    """Batches of analyses grow, so that a few come at once and thousands cost few round trips."""

    answers: Answers
    largest_batch: int
    given: int = 0


def serve() -> None:
    # Whatever else prints must not fall among the replies.
    replies = os.fdopen(os.dup(1), "w", encoding="utf-8", errors="replace")
    os.dup2(2, 1)
    server = Server(replies)
    for line in sys.stdin.buffer:
        server.reply(json.loads(line.decode(errors="replace"), strict=False))


class Server:
    """A method `_ask_QUESTION` gives one answer, and `_stream_QUESTION` many."""

    _analyzer: Analyzer
    _settings: Settings

    def __init__(self, replies: TextIO) -> None:
        self._replies = replies
        self._streams: dict[int, _Stream] = {}
        self._keys = itertools.count(1)

    def reply(self, request: Request) -> None:
        try:
            self._send("answer", getattr(self, f"_ask_{request['question']}")(request))
        except ZelligError as error:
            self._send("error", terms.string(str(error)))
        except Exception as error:
            self._send("error", terms.string(f"internal error: {error!r:.300}"))

    def _send(self, kind: str, term: str) -> None:
        print(f"{kind}({term}).", file=self._replies, flush=True)

    def _warn(self, message: str) -> None:
        self._send("warning", terms.string(message))

    def _ask_load(self, request: Request) -> str:
        parser = ArgumentParser(exit_on_error=False)
        options.add_grammar_options(parser)
        try:
            settings = options.settings_of(parser.parse_args(request["arguments"]))
            self._analyzer, self._settings = settings.analyzer(), settings
        except ArgumentError as error:
            raise UsageError(str(error)) from None
        return "true"

    def _ask_open(self, request: Request) -> str:
        key, name = next(self._keys), request["of"]
        largest_batch = LARGEST_BATCH if name in ("analyses", "sentences") else 1
        self._streams[key] = _Stream(getattr(self, f"_stream_{name}")(request), largest_batch)
        return str(key)

    def _ask_next(self, request: Request) -> str:
        stream = self._streams[request["key"]]
        size = min(1 + stream.given // 4, stream.largest_batch)
        batch = list(itertools.islice(stream.answers, size))
        stream.given += size
        has_more = len(batch) == size and not batch[-1][1]
        return f"batch({terms.listed(answer for answer, _ in batch)},{terms.dict_term(has_more)})"

    def _ask_close(self, request: Request) -> str:
        self._streams.pop(request["key"]).answers.close()
        return "true"

    def _ask_folders(self, request: Request) -> str:
        directories = terms.listed(terms.atom(str(path)) for path in self._analyzer.grammar.directories)
        return f"folders({os.getpid()},{directories},{terms.listed(FOLDERS)})"

    def _ask_count(self, request: Request) -> str:
        sentence = self._analyzed(request)
        return str(sentence.count if sentence.status == "complete" else 0)

    def _ask_entries(self, request: Request) -> str:
        word = request["text"].strip()
        return terms.listed(map(terms.entry_term, self._analyzer.dictionary.lookup(word) if word else ()))

    def _ask_trace(self, request: Request) -> str:
        settings = {name: request[name] for name in ("table", "analyses", "limit") if name in request}
        if "table" in settings:
            settings["table"] = subrule_table(request["table"])
            if settings["table"] is None:
                raise UsageError(f"{request['table']} is no table of subrules, such as kuno1962")
        if "analyses" in settings:
            settings["analyses"] = min(settings["analyses"], MOST_ANALYSES)
        task = Tracing(request["procedure"].replace("_", "-"), "jsonl", tuple(settings.items()))
        sentence = _only_sentence(request)
        trace = task.trace(sentence, self._analyzer)
        if trace.error:
            self._warn(trace.error)
        record = task.record(sentence, trace) | {"printed": trace.text.strip("\n")}
        return terms.dict_term(record, "trace")

    def _stream_analyses(self, request: Request) -> Answers:
        sentence = self._analyzed(request)
        if sentence.status == "complete" and isinstance(sentence.analyses, Analyses):
            last = None if sentence.analyses.found.outcome.is_capped else sentence.count
            twins = Twins()
            for rank, analysis in enumerate(sentence.analyses, 1):
                lines = twins.told_apart(str(analysis), analysis, rank)
                yield terms.analysis_term(sentence, analysis, rank, lines), rank == last

    def _stream_kernels(self, request: Request) -> Answers:
        for given, is_last in _sentences(request):
            sentence = self._analyzer.analyze(given)
            if sentence.status != "complete":
                self._warn(f"sentence {given.number} has the status {sentence.status}: why/1 gives the cause")
            for number, term in enumerate(terms.kernel_terms(sentence.best) if sentence.best else (), 1):
                yield term, is_last and number == len(sentence.kernels)

    def _stream_facts(self, request: Request) -> Answers:
        reader = Reader(lambda: self._analyzer.engine)
        for given, is_last in _sentences(request):
            sentence = self._analyzer.analyze(given)
            if sentence.error:
                self._warn(f"sentence {given.number} is refused: {sentence.error}")
            facts = reader.read(sentence, draft_of(sentence, request.get("min_confidence", MIN_CONFIDENCE)))
            for number, fact in enumerate(facts, 1):
                yield terms.fact_term(fact), is_last and number == len(facts)

    def _stream_findings(self, request: Request) -> Answers:
        from zellig.checking.checker import Checker
        from zellig.checking.policy import Policy

        select, ignore = tuple(request.get("select", Policy.select)), tuple(request.get("ignore", ()))
        checker = Checker(self._analyzer, Policy(select, ignore, request.get("sensitivity", Policy.sensitivity)))
        for given, is_last in _sentences(request):
            findings = checker.check(self._analyzer.analyze(given)).findings
            for number, finding in enumerate(findings, 1):
                yield terms.finding_term(finding), is_last and number == len(findings)

    def _stream_answers(self, request: Request) -> Answers:
        answers = self._reply_to(request).answers
        for number, answer in enumerate(answers, 1):
            yield terms.answer_term(answer), number == len(answers)

    def _ask_verdict(self, request: Request) -> str:
        if not (verdict := self._reply_to(request).verdict):
            raise InputError("the question cannot be answered with yes or no: use answer/3")
        return verdict

    def _reply_to(self, request: Request) -> Reply:
        from zellig.answers.asking import asked

        source = Path(request["index"]) if "index" in request else (each for each, _ in _sentences(request))
        reply = asked(request["asked"], source, self._analyzer, request.get("wordnet", False), request.get("limit"))
        if reply.error:
            raise InputError(reply.error)
        return reply

    def _ask_index(self, request: Request) -> str:
        from zellig.corpus.indexing import Indexing

        reading = Options(on_error=lambda error: self._warn(str(error)), on_notice=self._warn)
        Indexing(self._settings).update(Path(request["index"]), request["paths"], reading)
        return "true"

    def _stream_sentences(self, request: Request) -> Answers:
        for sentence, is_last in _sentences(request):
            yield terms.string(sentence.text), is_last

    def _stream_why(self, request: Request) -> Answers:
        from zellig.checking.diagnosis import diagnose

        for sentence, is_last in _sentences(request):
            yield _findings(sentence, is_last, diagnose(sentence, self._analyzer))

    def _stream_ambiguities(self, request: Request) -> Answers:
        for sentence, is_last in _sentences(request):
            yield _findings(sentence, is_last, self._analyzer.analyze(sentence).ambiguities)

    def _stream_examples(self, request: Request) -> Answers:
        from zellig.evaluation.examples import failed_examples

        for fault in failed_examples(self._analyzer):
            yield terms.string(fault), False

    def _analyzed(self, request: Request) -> Sentence:
        exhaustive = request.get("exhaustive", True)
        sentence = self._analyzer.analyze(_only_sentence(request), exhaustive)
        if sentence.error and not sentence.error.startswith("the constraints leave"):
            raise InputError(sentence.error)
        if exhaustive and not sentence.exhaustive and sentence.status == "complete":
            self._warn("the whole search is past its budget, so there may be more analyses than are counted")
        return sentence


def _sentences(request: Request) -> Iterator[tuple[TokenizedSentence, bool]]:
    """Each with its number, and whether it is the last."""
    pairs = itertools.pairwise(itertools.chain(sentences_of(request["text"]), [None]))
    for number, (sentence, following) in enumerate(pairs, 1):
        assert sentence
        yield replace(sentence, number=number, number_in_file=number), following is None


def _only_sentence(request: Request) -> TokenizedSentence:
    text = request["text"]
    found = sentences_of(text) if request.get("split", True) else sentences_of(one_line(text), "lines")
    sentences = list(itertools.islice(found, 2))
    if not sentences:
        raise InputError("the text holds no sentence")
    if len(sentences) > 1:
        raise InputError("the text is several sentences: take each with text_sentence/2, or give split(false)")
    return sentences[0]


def _findings(sentence: TokenizedSentence, is_last: bool, findings: object) -> tuple[str, bool]:
    is_alone = sentence.number == 1 and is_last
    heading = "" if is_alone else f"SENTENCE {sentence.number}. {one_line(sentence.text)}\n"
    return terms.string(f"{heading}{findings}"), is_last
