"""Answer a question from a text, or from an index, with each answer's sentence and place."""

import os
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

from zellig.cli import options
from zellig.corpus.checkpoint import Checkpoint, cannot_resume, digest, last_checkpoint
from zellig.corpus.output import Output
from zellig.corpus.stopping import prompt_stops
from zellig.errors import FAULT, WRONG_CALL, UsageError, notify
from zellig.text import read_text

if TYPE_CHECKING:
    from zellig.answers.asking import Asker

EXAMPLES = """\
  zellig ask "Who destroyed the bridge?" "The army's destruction of the bridge delayed us."
  zellig ask "Did a patient develop symptoms?" -i trials/
  zellig ask --questions questions.txt --index reports.db --format csv"""
FORMATS = ("text", "jsonl", "csv")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("question", nargs="?", metavar="QUESTION", help="left out with --questions")
    options.add_input_options(parser)
    group = parser.add_argument_group("questions")
    group.add_argument("--questions", type=Path, metavar="FILE", help="one question a line")
    group.add_argument("--index", type=Path, metavar="FILE.db", help="answer from what `zellig index` has read")
    group.add_argument("--wordnet", action="store_true", help="follow synonyms and hypernyms too")
    group.add_argument("--limit", type=options.positive, metavar="N", help="stop at N answers to a question")
    options.add_grammar_options(parser)
    options.add_output_options(parser, FORMATS, "text")


def run(arguments: Namespace) -> int:
    from zellig.answers.asking import Asker
    from zellig.answers.store import Store
    from zellig.corpus.indexing import Indexing

    questions = _questions(arguments)
    options.check_workers(arguments)
    output = options.output_of(arguments)
    if arguments.index and (arguments.text is not None or arguments.input):
        raise UsageError("give either --index or a text, not both")
    inputs = None if arguments.index else options.inputs_of(arguments, output)
    read = [*(inputs.paths if inputs else [arguments.index]), *arguments.dictionary, *arguments.constraints]
    if output and os.path.realpath(output) in map(os.path.realpath, filter(None, [*read, arguments.questions])):
        raise UsageError(f"{output} is read by this run, and would be overwritten")
    settings = options.settings_of(arguments)
    with prompt_stops(watches_output=output is None), closing(Store(arguments.index)) as store:
        if inputs:
            indexing = Indexing(settings, arguments.jobs, arguments.scheduler, bool(inputs.paths))
            if refused := indexing.fill(store, inputs.with_positions(), inputs.size).refused:
                notify(f"sentences that were refused, and answer nothing: {refused:,}")
        elif unfinished := store.unfinished():
            notify(f"{arguments.index} has only a part of {unfinished[0]}; run `zellig index` again")
        run_key = digest(repr((arguments.format, arguments.wordnet, arguments.limit, read, arguments.text, settings)))
        asker = Asker(store, settings.analyzer(), arguments.wordnet)
        has_fault = _write(asker, questions, arguments, output, run_key)
    return WRONG_CALL if inputs and inputs.faults else FAULT if has_fault else 0


def _questions(arguments: Namespace) -> list[str]:
    if arguments.questions is None:
        if arguments.question is None:
            raise UsageError("give a QUESTION, or --questions FILE")
        return [arguments.question]
    if arguments.text is not None or arguments.question is not None and (arguments.input or arguments.index):
        raise UsageError("give either QUESTION or --questions, not both")
    arguments.text = arguments.question
    return [line.strip() for line in read_text(arguments.questions).split("\n") if line.strip()]


def _write(asker: "Asker", questions: Sequence[str], arguments: Namespace, path: Path | None, run_key: str) -> bool:
    """Whether some question could not be read."""
    from zellig.output import answers as formats

    done = passed = Checkpoint(run_key)
    if arguments.resume and path:
        done = last_checkpoint(path, run_key, is_jsonl=False)
        for question in questions[: done.sentences]:
            passed = passed.after(question, 0)
        if passed.read != done.read:
            raise cannot_resume(path, "it was written for other questions")
    with closing(Output(path, done.size)) as output:
        output.write(["" if done.size else formats.HEADERS.get(arguments.format, "")])
        for question in questions[done.sentences :]:
            reply = asker.ask(question, arguments.limit)
            output.write([formats.render(reply, arguments.format, arguments.questions is None)])
            done = done.after(question, output.size, reply.error is not None)
            output.save(done)
        output.finish()
    return done.has_fault
