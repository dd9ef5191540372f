"""Print a self-contained program for clingo, whose answer sets are the analyses of one sentence.

docs/clingo.md describes the atoms that it shows.
"""

import itertools
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from zellig.cli import options
from zellig.errors import InputError, UsageError
from zellig.parsing.settings import Settings

EXAMPLES = """\
  zellig asp "They are flying planes." | python -m clingo 0
  zellig asp "The men goes." | python -m clingo -c fewest_violations=1 -c lowest_cost=1 --quiet=1
  zellig asp --constraints mine.lp "I saw the man with the telescope." > telescope.lp"""


def add_arguments(parser: ArgumentParser) -> None:
    options.add_input_options(parser)
    options.add_grammar_options(parser, with_engine=False)
    parser.add_argument(
        "--constraints", action="append", type=Path, metavar="FILE.lp", help="add your own constraints; repeatable"
    )
    parser.add_argument("--exhaustive", action="store_true", help="prune nothing, as is always so here")


def run(arguments: Namespace) -> int:
    from zellig.engines.clingo.engine import ClingoEngine
    from zellig.engines.clingo.standalone import standalone_program
    from zellig.parsing.analyzer import MAX_TOKENS
    from zellig.parsing.search import EVERYTHING

    sentences = list(itertools.islice(options.input_sentences(arguments), 2))
    if len(sentences) != 1:
        raise UsageError(f"a program is for one sentence, and the text has {'more' if sentences else 'none'}")
    tokens = sentences[0].tokens
    if len(tokens) > MAX_TOKENS:
        raise InputError(f"the sentence has {len(tokens)} tokens, and the limit is {MAX_TOKENS}")
    analyzer = Settings(arguments.grammar, tuple(arguments.dictionary), "clingo").analyzer()
    problem = EVERYTHING.problem(analyzer.lattices.build([token.normal for token in tokens]), analyzer.relations)
    sys.stdout.write(standalone_program(ClingoEngine(analyzer.grammar), problem, arguments.constraints))
    return 0
