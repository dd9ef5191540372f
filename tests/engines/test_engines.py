"""The clingo engine gives what the Prolog engine gives, and works where SWI-Prolog is missing."""

import itertools
import os
import random
import re
import subprocess
import sys

import pytest

import zellig
from tests.running import COMMAND, run
from tools.benchmarks import limits
from tools.benchmarks.command import measured
from tools.compare_engines import differences, solved
from zellig.engines.clingo.program import generate
from zellig.evaluation.cases import example_cases
from zellig.grammar import Grammar
from zellig.parsing.analyzer import Analyzer
from zellig.resources import SHIPPED
from zellig.text import sentences_of

MANIFEST = Grammar().manifest
# clingo is slow, so each string and restriction gives one good example and one bad.
CHOSEN = {*dict(MANIFEST.good).values(), *dict(MANIFEST.bad).values()}
EXAMPLES = [case.sentence for case in example_cases(MANIFEST) if case.sentence.text in CHOSEN]
SEED, GENERATED = 1967, 20

# Nothing here makes the words agree, so some sentences are complete, some relaxed and some fragments.
PHRASES = {
    "S": ["N V", "N V", "N V and N V", "if N V , N V", "V1 N", "N V P", "N P and"],
    "N": ["the N1", "the N1", "N2", "N2", "the N1 P", "N2 and N2", "the N1 that V", "she", "V3 N2"],
    "N1": ["pump", "teacher", "A report", "light", "growth"],
    "N2": ["engineers", "planes", "A valves", "water", "John"],
    "A": ["old", "broken", "flying", "very light"],
    "V": ["V2 N", "V2 N", "V2 N P", "may V1 N", "is A", "are V3 N", "did not V1 N2", "wants to V1 N2", "failed"],
    "V1": ["test", "watch", "open and close"],
    "V2": ["saw", "needs", "has moved"],
    "V3": ["testing", "visiting"],
    "P": ["with N2", "in the N1", "of N2"],
}


def expanded(symbol, chance):
    if symbol not in PHRASES:
        return [symbol]
    return [word for part in chance.choice(PHRASES[symbol]).split() for word in expanded(part, chance)]


def generated():
    chance = random.Random(SEED)
    short = (words for _ in itertools.count() if len(words := expanded("S", chance)) <= 11)
    return [f"{words[0].title()} {' '.join(words[1:])}." for words in itertools.islice(short, GENERATED)]


@pytest.fixture(scope="module")
def prolog():
    return Analyzer(engine="prolog")


@pytest.fixture(scope="module")
def clingo():
    return Analyzer(engine="clingo")


@pytest.mark.parametrize("sentence", EXAMPLES, ids=lambda sentence: sentence.text)
def test_the_engines_agree_on_an_example(prolog, clingo, sentence):
    """With the default pruning. `python -m tools.compare_engines --examples --exhaustive` tries all, unpruned."""
    analyses = prolog.analyze(sentence).analyses
    expected = solved(prolog.engine, analyses)
    assert expected["forest"]
    assert solved(clingo.engine, analyses) == expected


@pytest.mark.parametrize("text", generated())
def test_the_engines_agree_on_a_generated_sentence(prolog, clingo, text):
    (sentence,) = sentences_of(text, "lines")
    assert differences(sentence, prolog, clingo, exhaustive=True) == []


def test_the_engines_print_the_same_folded_analyses():
    text = "I saw the man with the telescope in the park. We saw a and the book."
    assert run("parse", "-n", 3, "--engine", "clingo", text) == run("parse", "-n", 3, "--engine", "prolog", text)


def stock_clingo(program, *options):
    command = [sys.executable, "-m", "clingo", *options]
    done = subprocess.run(command, input=program, capture_output=True, encoding="utf-8")
    assert done.stderr == ""
    return done.stdout


@pytest.mark.parametrize("text", ["They are flying planes.", 'She called the "old" man in C:\\temp.', "The men goes."])
def test_the_program_has_a_model_for_each_analysis(text):
    (sentence,) = zellig.parse(text, exhaustive=True)
    models = re.search(r"Models +: (\d+)\n", stock_clingo(run("asp", text).out, "0", "--quiet"))
    assert int(models[1]) == (sentence.count if sentence.status == "complete" else 0)


def test_the_program_relaxes_the_fewest_restrictions():
    options = ["-c", "fewest_violations=1", "-c", "lowest_cost=1", "--quiet=1"]
    output = stock_clingo(run("asp", "The men goes.").out, *options)
    assert re.findall(r"violation\((\S+?),", output) == ['"NMBR"']
    assert {'kernel(3,"go")', "argument(3,subject,2)", "string(3,assertion,1,3)"} <= set(output.split())


def test_a_program_is_for_one_sentence():
    done = run("asp", "He left. She came.")
    assert (done.status, done.out) == (2, "")
    assert "one sentence" in done.err


def test_the_generated_program_is_not_stale(tmp_path):
    generate(Grammar(), tmp_path)
    fresh, shipped = ({path.name: path.read_bytes() for path in folder.glob("*")} for folder in (tmp_path, SHIPPED))
    stale = sorted(name for name in fresh | shipped if fresh.get(name) != shipped.get(name))
    assert not stale, "run `python -m tools.generate`, and commit asp/generated"


def without_prolog(folder, *arguments):
    environment = os.environ | {"PATH": str(folder), "XDG_CACHE_HOME": str(folder)}
    return subprocess.run([*COMMAND, *arguments], env=environment, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize(
    ("command", "text"),
    [("kernels", "The teacher left."), ("why", "The men goes."), ("ambiguities", "Old men and women left.")],
)
def test_clingo_stands_in_for_a_missing_prolog(tmp_path, command, text):
    done, usual = without_prolog(tmp_path, command, text), run(command, text)
    assert done.stderr == "zellig: SWI-Prolog is not installed, so clingo is used\n"
    assert (done.returncode, done.stdout) == (usual.status, usual.out)


def test_an_extended_grammar_needs_prolog_even_for_clingo(tmp_path):
    (tmp_path / "mine.pl").write_text("% Nothing yet.\n")
    done = without_prolog(tmp_path, "parse", "--engine", "clingo", "--grammar", tmp_path, "He left.")
    assert done.returncode == 2
    assert "must be compiled" in done.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on memory")
@pytest.mark.parametrize(
    "text",
    [
        pytest.param(f"I saw the man {limits.repeated(limits.PHRASES, 24)}.", id="a large forest"),
        pytest.param(f"I saw the man {limits.repeated(limits.PHRASES, 30)}.", id="a large chart"),
        pytest.param(limits.repeated(limits.AMBIGUOUS, 400), id="a large input"),
    ],
)
def test_clingo_falls_back_before_it_runs_out_of_memory(text):
    record = measured(text, "--engine", "clingo", "--exhaustive", memory_cap=limits.MEMORY_CAP).first_record
    assert (record.get("error"), record["exhaustive"], len(record["analyses"])) == (None, False, 1)
