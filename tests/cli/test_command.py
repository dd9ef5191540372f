"""The command's options, messages and exit statuses."""

import os
import shlex
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import zellig
from tests.running import COMMAND, METALLURGY, run
from zellig.cli import SHELLS, commands
from zellig.parsing.analyzer import MAX_TOKENS, Analyzer
from zellig.text import sentences_of

ROW = "{}\t{}\t_\t_\t_\t_\t_\t_\t_\t_\n"


def test_version_and_help():
    assert run("--version").out == f"zellig {zellig.__version__}\n"
    assert all(name in run("--help").out for name in commands.COMMANDS)
    assert (run().status, run().out) == (2, "")


@pytest.mark.parametrize("name", commands.COMMANDS)
def test_each_command_has_help_with_examples(name):
    done = run(name, "--help")
    assert done.status == 0 and f"zellig {name}" in done.out.partition("examples:")[2]


@pytest.mark.parametrize(
    "typed, offered",
    [
        ("ker", "kernels"),
        ("parse --exh", "--exhaustive"),
        ("trace --procedure h", "hiz-joshi"),
        ("why -i metal", "metallurgy.txt"),
    ],
)
def test_bash_completes_commands_options_choices_and_files(typed, offered):
    press_tab = f"""
        COMP_WORDS=(zellig {typed}); COMP_CWORD={len(typed.split())}
        _shtab_zellig; echo "${{COMPREPLY[@]}}"
    """
    script = run("--completion", "bash").out + press_tab
    done = subprocess.run(["bash"], input=script, capture_output=True, text=True, cwd=METALLURGY.parent)
    assert done.stdout.split() == [offered]


@pytest.mark.parametrize("shell", SHELLS)
def test_each_shell_has_a_completion_script(shell):
    assert "input-format" in run("--completion", shell).out


@pytest.mark.parametrize(
    "grammar, procedure", [("robinson1962", "robinson"), ("hiz_joshi1967", "hiz-joshi"), ("kuno1962", "kuno")]
)
def test_a_papers_tables_choose_its_procedure(grammar, procedure):
    (record,) = run("trace", "--grammar", grammar, "--format", "jsonl", "John bought a book.").records
    assert record["procedure"] == procedure and record["count"]


@pytest.mark.parametrize("example", [line for line in commands.load("parse").EXAMPLES.splitlines() if '"' in line])
def test_the_examples_run(example):
    done = run(*shlex.split(example)[1:])
    assert done.status == 0 and "PARSE 1" in done.out


def test_help_loads_no_engine():
    code = "import sys, zellig.cli.commands.parse; print({'numpy', 'pyswip', 'clingo'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"


def test_parse_and_kernels_print_the_same_record():
    text = "The algebra teacher did not resign."
    assert run("parse", text, "--format", "jsonl") == run("kernels", text, "--format", "jsonl")


@pytest.mark.parametrize(
    "arguments, cause",
    [
        (["-n", "0"], "at least 1"),
        (["-n", "2", "--all"], "not allowed with"),
        (["--format", "xml"], "invalid choice"),
        (["-i", METALLURGY], "either TEXT or --input"),
        (["--resume"], "needs -o"),
        (["--grammar", "klingon"], "no grammar named klingon"),
        (["--grammar", "klingon", "--jobs", "2"], "no grammar named klingon"),
        (["--dictionary", "absent.txt"], "absent.txt"),
        (["-o", "absent/folder/out.txt"], "cannot be written"),
    ],
)
def test_a_wrong_call_names_its_cause(arguments, cause):
    done = run("parse", "Light travels.", *arguments)
    assert (done.status, done.out) == (2, "")
    assert cause in done.err


def test_a_wrong_call_spoils_no_file(tmp_path):
    kept = tmp_path / "kept.txt"
    kept.write_text("Light travels.")
    for arguments in (["-i", kept], ["-i", tmp_path / "absent"], ["Light travels.", "--grammar", "klingon"]):
        assert run("parse", *arguments, "-o", kept).status == 2
        assert kept.read_text() == "Light travels."


def test_a_file_name_given_as_text_gets_a_hint(monkeypatch):
    monkeypatch.chdir(METALLURGY.parent)
    assert "-i metallurgy.txt" in run("parse", "metallurgy.txt").err


def test_empty_input_gives_empty_output(tmp_path):
    done = subprocess.run([*COMMAND, "parse"], input="", capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    assert run("parse", " \n", "-o", tmp_path / "out").status == 0
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out", "")]


def test_output_is_utf8_in_any_locale():
    environment = os.environ | {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    call = [*COMMAND, "parse", "--format", "brackets", "--encoding", "mac-roman"]
    done = subprocess.run(call, input="The café closed.".encode("mac-roman"), capture_output=True, env=environment)
    assert "⟨NV+; lan(T; The) café closed⟩" in done.stdout.decode()


def test_a_sentence_past_the_limit_is_refused_and_the_rest_goes_on():
    text = f"Light travels.\n{'word ' * (MAX_TOKENS + 1)}\nThe men goes.\n"
    done = run("parse", text, "--input-format", "lines", "--format", "jsonl")
    assert done.status == 1
    assert [record["status"] for record in done.records] == ["complete", "refused", "relaxed"]
    assert str(MAX_TOKENS) in done.records[1]["error"] and done.records[1]["analyses"] == []


@pytest.mark.parametrize("engine", ["prolog", "clingo"])
def test_past_the_budget_the_answer_is_fragments(engine, monkeypatch):
    analyzer = Analyzer(engine=engine)
    solve = analyzer.engine.solve

    def solve_on_a_shoestring(problem):
        return solve(problem if problem.mode == "fragments" else replace(problem, budget=1))

    monkeypatch.setattr(analyzer.engine, "solve", solve_on_a_shoestring)
    (sentence,) = sentences_of("The old pump in the cellar failed when the water rose over the floor.")
    found = analyzer.analyze(sentence)
    assert found.status == "fragments" and found.kernels


def test_an_unreadable_file_costs_no_other(tmp_path):
    (tmp_path / "paper.pdf").write_bytes(b"%PDF-1.7\n")
    (tmp_path / "good.txt").write_text("Light travels.")
    files = [part for name in ("absent.txt", "good.txt", "paper.pdf", "good.txt") for part in ("-i", tmp_path / name)]
    done = run("parse", *files)
    assert done.status == 2
    assert "SENTENCE 2. Light travels." in done.out
    assert "absent.txt: no such file" in done.err and "PDF" in done.err


def test_a_malformed_conllu_sentence_costs_no_other():
    good = ROW.format(1, "Light") + ROW.format(2, "travels")
    done = run("parse", f"{good}\n1\tbroken\n\n{good}", "--input-format", "conllu", "--format", "jsonl")
    assert done.status == 2 and "line 4" in done.err
    assert [record["text"] for record in done.records] == ["Light travels"] * 2


def test_missing_prolog_gives_the_command_that_installs_it(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    done = subprocess.run([*COMMAND, "parse", "--engine", "prolog", "Light travels."], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (2, "")
    assert "install swi-prolog" in done.stderr and "Traceback" not in done.stderr


def test_listings_fold_unless_all_is_asked():
    text = "He opened the box with a knife."
    assert "with 2 more folded in" in run("parse", "-n", 5, "--exhaustive", text).out
    (record,) = run("parse", "--all", "--format", "jsonl", text).records
    assert record["exhaustive"] and len(record["analyses"]) == record["count"] >= 3


@pytest.mark.parametrize(
    "text, status", [("He works for Acme Inc.", "complete"), ("The rapid growth of Acme Inc.", "relaxed")]
)
def test_a_final_abbreviation_is_also_the_period(text, status):
    assert zellig.parse(text)[0].status == status


def test_lookup(tmp_path):
    (tmp_path / "words.txt").write_text("frobnicate like adjust\n")
    words = ["increase", "because of", "didn't", "frobnicated"]
    records = run("lookup", *words, "--format", "jsonl", "--dictionary", tmp_path / "words.txt").records
    found = {record["word"]: {(each["class"], each["lemma"]) for each in record["readings"]} for record in records}
    assert found["increase"] == {("noun", "increase"), ("verb", "increase")}
    assert found["because of"] == {("preposition", "because of")}
    assert ("auxiliary", "do") in found["did"] and ("negation", "not") in found["n't"]
    assert ("verb", "frobnicate") in found["frobnicated"]
    assert "takes(n)" in run("lookup", "increase").out


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize(
    "arguments",
    [
        ["--version"],
        ["--help"],
        ["--completion", "bash"],
        ["lookup", "light"],
        ["asp", "Light travels."],
        ["evaluate", "--examples", "--limit", "1"],
        ["prolog", "--library"],
        ["kernels", "Light travels."],
    ],
    ids=lambda arguments: arguments[0],
)
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_full_disk_is_named_in_one_line(arguments, unbuffered, monkeypatch):
    monkeypatch.setenv("PYTHONUNBUFFERED", unbuffered)
    with Path("/dev/full").open("wb") as full:
        done = subprocess.run([*COMMAND, *arguments], stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr) == (
        2,
        "zellig: standard output: cannot be written: No space left on device\n",
    )
