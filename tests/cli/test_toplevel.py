"""`zellig prolog`, through a terminal and with -g, and library(zellig) in plain swipl."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.running import COMMAND, PATIENCE, run
from tools.terminal import TopLevel
from zellig.resources import ROOT

AMBIGUOUS = "She saw the man with the telescope in the park."


def finished(*command, **options):
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=PATIENCE, **options)


def prolog(*arguments, **options):
    return finished(*COMMAND, "prolog", *arguments, **options)


@pytest.fixture(scope="module")
def top_level():
    session = TopLevel(shlex.join([*COMMAND, "prolog"]))
    yield session
    session.start("halt.")
    assert session.close() == 0


def test_a_semicolon_steps_through_the_analyses_that_the_command_prints(top_level):
    printed = run("parse", "--all", AMBIGUOUS).out.replace("NO MORE PARSES", "").strip().split("\n\n")[1:]
    assert len(printed) > 2
    answers = [top_level.start(f'analysis("{AMBIGUOUS}", A).')]
    while not top_level.is_at_prompt:
        answers.append(top_level.press(";"))
    assert len(answers) == len(printed)
    for answer, analysis in zip(answers, printed, strict=True):
        assert " ".join(analysis.split()) in " ".join(answer.split())


@pytest.mark.parametrize("engine", ["prolog", "clingo"])
def test_a_goal_finds_as_many_solutions_as_the_command_counts(engine):
    (record,) = run("parse", "--exhaustive", "--format", "jsonl", AMBIGUOUS).records
    goal = f'findall(A, analysis("{AMBIGUOUS}", A), All), length(All, N), analysis_count("{AMBIGUOUS}", N), print(N)'
    done = prolog("--engine", engine, "-g", goal)
    assert (done.returncode, done.stdout, done.stderr) == (0, str(record["count"]), "")


def test_the_library_s_own_tests():
    done = prolog(str(Path(__file__).with_name("library.plt")), "-g", "run_tests")
    assert done.returncode == 0, done.stdout + done.stderr


def test_an_interrupt_stops_the_query_and_not_the_top_level(top_level):
    endless = AMBIGUOUS.replace(".", " near the house" * 12 + ".")
    assert "Action" in top_level.interrupt(f'forall(analysis("{endless}", _), writeln(found)).', "found")
    top_level.press("a")
    assert top_level.ask('kernel("Light travels.", kernel(_, _, Verb, _, _)).').strip() == "Verb = travel."


def test_an_error_returns_to_the_prompt(top_level):
    assert "ERROR" in top_level.start(f'analysis("{AMBIGUOUS}", _), atom_length(_, _).')
    assert top_level.is_at_prompt
    assert top_level.start('analysis(" ", _).').strip() == "ERROR: the text holds no sentence"
    assert top_level.is_at_prompt


def test_reload_reads_an_edit_and_survives_a_mistake(top_level, tmp_path):
    words = tmp_path / "words.txt"
    words.write_text("blick verb takes(n)\n")
    query = "dictionary_entry(blicks, entry(verb, _, _P)), memberchk(takes(Frame), _P)."
    top_level.ask(f'use_grammar([dictionary("{words}")]).')
    assert "Frame = n" in top_level.ask(query)
    words.write_text("blick verb takes(that)\n")
    assert top_level.ask("reload.").strip() == "true."
    assert "Frame = that" in top_level.ask(query)
    words.write_text("\nblick vreb\n")
    assert f"{words}:2: 'vreb' is not a word class" in top_level.ask("reload.")
    assert "Frame = that" in top_level.ask(query)
    top_level.ask("use_grammar([]).")


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["-g", 'analysis("The men goes.", _)'], 1, "the goal failed"),
        (["-g", "analysis("], 2, "Syntax error"),
        (["-g", "true", "--grammar", "klingon"], 2, "zellig: there is no grammar named klingon"),
        (["-g", "true", "missing.pl"], 2, "missing.pl: no such file"),
    ],
)
def test_exit_statuses(arguments, status, message):
    done = prolog(*arguments)
    assert (done.returncode, done.stdout) == (status, "")
    assert message in done.stderr


def test_a_goal_keeps_its_letters_in_any_locale():
    done = prolog("-g", 'kernel("Zoë left.", kernel(_, Who, _, _, _)), write(Who)', env=os.environ | {"LC_ALL": "C"})
    assert done.stdout == "Zoë"


def test_plain_swipl_finds_the_python_of_an_installed_library(tmp_path):
    """The folders of a wheel in a virtual environment that is not on the PATH."""
    library = tmp_path / "lib" / "python3" / "site-packages" / "zellig" / "share" / "prolog"
    shutil.copytree(ROOT / "prolog", library)
    script = tmp_path / "bin" / "zellig"
    script.parent.mkdir()
    script.write_text(f'#!/bin/sh\necho started >&2\nexec {shlex.quote(sys.executable)} -m zellig "$@"\n')
    script.chmod(0o755)
    goal = 'use_module(library(zellig)), kernel("Light travels.", K), print(K)'
    done = finished("swipl", "-p", f"library={library}", "-g", goal, "-t", "halt")
    assert (done.stdout, done.stderr) == ("kernel 1: light present travel", "started\n")
