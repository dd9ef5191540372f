"""Measure coverage, attachment and speed against a treebank, or run the grammar's own examples.

Save a profile before you change the grammar, and compare with it after, to see each sentence gained and lost.
"""

import json
import time
from argparse import ArgumentParser, Namespace
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from zellig.cli import options
from zellig.corpus.ordering import answers
from zellig.corpus.progress import progress
from zellig.corpus.stopping import prompt_stops
from zellig.errors import FAULT, InputError, UsageError
from zellig.evaluation.cases import Case, example_cases, treebank_cases
from zellig.evaluation.guided import Guided, MissingLink, missing_links, with_tree
from zellig.evaluation.measuring import Measuring, Result, figures_of, result_of
from zellig.evaluation.profile import changes, profile_of, read_profile, write_profile

EXAMPLES = """\
  zellig evaluate en_ewt-ud-dev.conllu --limit 200
  zellig evaluate --guided en_ewt-ud-train.conllu
  zellig evaluate --examples --save before.tsv
  zellig evaluate --examples --grammar my-grammar --against before.tsv"""

LABELS = {
    "complete": "complete, %",
    "relaxed": "relaxed, %",
    "fragments": "fragments, %",
    "refused": "refused, %",
    "whole_trees": "complete, every head right, %",
    "uas": "right head (UAS), %",
    "las": "right head and relation (LAS), %",
    "upos": "right part of speech, %",
    "lemmas": "right lemma, %",
    "good_accepted": "good examples accepted, %",
    "bad_rejected": "bad examples rejected, %",
    "tokens_per_second": "tokens a second",
}


def add_arguments(parser: ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("treebank", nargs="?", type=Path, metavar="FILE.conllu", help="a Universal Dependencies file")
    source.add_argument("--examples", action="store_true", help="the grammar's good and bad examples")
    parser.add_argument("--encoding", help="the treebank's, if it is not detected")
    parser.add_argument("--limit", type=options.positive, metavar="N", help="an evenly spaced sample of N sentences")
    parser.add_argument("--exhaustive", action="store_true", help="prune nothing")
    parser.add_argument(
        "--guided",
        action="store_true",
        help="steer the search by the treebank's tree, and list the links still missing",
    )
    parser.add_argument("--format", choices=("text", "jsonl"), default="text", help="default: text")
    parser.add_argument("--save", type=Path, metavar="PROFILE", help="store each sentence's result")
    parser.add_argument("--against", type=Path, metavar="PROFILE", help="list what has changed since it was stored")
    options.add_grammar_options(parser)
    options.add_worker_options(parser)


def run(arguments: Namespace) -> int:
    options.check_workers(arguments)
    if arguments.guided and arguments.examples:
        raise UsageError("--guided needs a treebank, and the grammar's examples have no trees")
    before = read_profile(arguments.against) if arguments.against else {}
    cases = _cases(arguments)
    started = time.perf_counter()
    results = _results(cases, arguments)
    figures = figures_of(results, time.perf_counter() - started)
    changed = sorted(changes(before, results), key=lambda change: change["change"])
    missing = missing_links(results) if arguments.guided else {}
    if arguments.format == "jsonl":
        record: dict[str, object] = {**figures, **({"changes": changed} if arguments.against else {})}
        if arguments.guided:
            record["missing"] = {kind: [link._asdict() for link in links] for kind, links in missing.items()}
        print(json.dumps(record, ensure_ascii=False))
    else:
        _print_missing(missing)
        for change in changed:
            print("{change:8}{text}\n        {detail}".format(**change))
        for kind in ("gained", "lost", "changed") if arguments.against else ():
            figures[kind] = sum(change["change"] == kind for change in changed)
        for name, value in figures.items():
            print(f"{LABELS.get(name, name):34}{value:>9,}")
    if arguments.save:
        write_profile(profile_of(results), arguments.save)
    return FAULT if any(result.status == "refused" for result in results) else 0


def _print_missing(missing: dict[str, list[MissingLink]]) -> None:
    for kind, links in missing.items():
        print(f"{kind}: {len(links)} {'sentence' if len(links) == 1 else 'sentences'}")
        for link in links:
            print(f"  {link.head} -> {link.dependent} ({link.status}): {link.text}")
        print()


def _cases(arguments: Namespace) -> list[Case]:
    if arguments.examples:
        cases = list(example_cases(options.settings_of(arguments).analyzer().grammar.manifest))
    else:
        cases = list(treebank_cases(arguments.treebank, arguments.encoding))
    if not cases:
        raise InputError(f"{arguments.treebank or 'the grammar'} has no sentences to evaluate")
    size = min(arguments.limit or len(cases), len(cases))
    return [cases[index * len(cases) // size] for index in range(size)]


def _results(cases: list[Case], arguments: Namespace) -> list[Result]:
    sentences = (
        (replace(with_tree(case) if arguments.guided else case.sentence, number=number), case)
        for number, case in enumerate(cases, 1)
    )
    task = (Guided if arguments.guided else Measuring)(arguments.exhaustive)
    settings = options.settings_of(arguments)
    results = []
    with (
        prompt_stops(watches_output=True),
        progress(len(cases), 0, is_wanted=True) as advance,
        closing(answers(task, sentences, settings, arguments.jobs, arguments.scheduler)) as answered,
    ):
        for sentence, case, answer in answered:
            results.append(result_of(case, answer))
            advance(sentence.number, sentence.number)
    return results
