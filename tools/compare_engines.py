"""Run both engines on the same sentences, and print each on which they differ.

python -m tools.compare_engines --examples --exhaustive
python -m tools.compare_engines FILE.conllu --max-tokens 12 --limit 200 --exhaustive
"""

import itertools
import sys
from argparse import ArgumentParser
from collections import Counter
from pathlib import Path
from typing import Any

from zellig.analysis import Analyses, Analysis, Sentence
from zellig.engines.engine import Engine
from zellig.evaluation.cases import example_cases
from zellig.parsing.analyzer import Analyzer
from zellig.text import read_sentences
from zellig.text.tokens import TokenizedSentence

# Up to so many analyses are compared one by one, with their kernels. The packed forests are compared at any size.
MAX_LISTED = 500


def differences(sentence: TokenizedSentence, prolog: Analyzer, clingo: Analyzer, exhaustive: bool) -> list[str]:
    """The names of whatever the engines disagree on."""
    one, other = (_summary(analyzer.analyze(sentence, exhaustive)) for analyzer in (prolog, clingo))
    return [name for name in one | other if one.get(name) != other.get(name)]


def _summary(sentence: Sentence) -> dict[str, Any]:
    summary: dict[str, Any] = {"status": sentence.status, "count": sentence.count, "exhaustive": sentence.exhaustive}
    if isinstance(analyses := sentence.analyses, Analyses):
        summary |= {"best": _content(analyses.best), **solved(analyses.engine, analyses)}
    return summary


def solved(engine: Engine, analyses: Analyses) -> dict[str, Any]:
    """What an engine makes of the readings and links in which these analyses were found, by whichever engine."""
    problem = analyses.found.problem
    forest = engine.forest(problem)
    if not forest:
        return {}
    edges = ((e.step, e.label, e.cost, *(forest.places[child] for child in e.children)) for e in forest.edges)
    solutions = itertools.islice(engine.solutions(problem), 0 if problem.mode == "fragments" else MAX_LISTED)
    listed = [Analysis(analyses.best.context, solution) for solution in solutions]
    # Where the list is cut, the engines may have taken different ones of the dearest.
    whole = [analysis for analysis in listed if len(listed) == forest.count or analysis.cost < listed[-1].cost]
    return {
        "forest": Counter(edges),
        "costs": [analysis.cost for analysis in listed],
        "analyses": Counter(map(_content, whole)),
    }


def _content(analysis: Analysis) -> str:
    kernels = [kernel.record() for kernel in analysis.kernels]
    return repr((analysis.cost, analysis.solution.derivation, kernels, analysis.dependencies, analysis.violations))


def main() -> int:
    parser = ArgumentParser(description="Compare the Prolog and clingo engines.")
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("treebank", nargs="?", type=Path, metavar="FILE.conllu")
    source.add_argument("--examples", action="store_true", help="the grammar's good and bad examples")
    parser.add_argument("--max-tokens", type=int, default=sys.maxsize, help="pass over longer sentences")
    parser.add_argument("--limit", type=int, help="only the first so many")
    parser.add_argument("--exhaustive", action="store_true", help="prune nothing")
    arguments = parser.parse_args()

    prolog, clingo = Analyzer(engine="prolog"), Analyzer(engine="clingo")
    if arguments.examples:
        sentences = (case.sentence for case in example_cases(prolog.grammar.manifest))
    else:
        sentences = (sentence for sentence in read_sentences(arguments.treebank, "conllu"))
    chosen = list(itertools.islice((s for s in sentences if len(s.tokens) <= arguments.max_tokens), arguments.limit))
    failed = 0
    for sentence in chosen:
        if names := differences(sentence, prolog, clingo, arguments.exhaustive):
            failed += 1
            print(f"{', '.join(names)}: {sentence.text}", flush=True)
    print(f"the engines agree on {len(chosen) - failed} of {len(chosen)} sentences")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
