"""Which SWI-Prolog is used, and what it may say. Scripts stand in for other installations."""

import os
import re
import shutil
import subprocess
import sys

import pexpect
import pytest

from tests.running import COMMAND, PATIENCE
from zellig.resources import PROLOG

SWIPL = shutil.which("swipl")
LIGHT = ("kernels", "Light travels.")
KERNEL = "light present travel"


@pytest.fixture
def with_swipl(tmp_path):
    """An environment with an empty cache, where `swipl` is this script."""

    def environment(script):
        (tmp_path / "swipl").write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / "swipl").chmod(0o755)
        return os.environ | {"PATH": f"{tmp_path}:{os.environ['PATH']}", "ZELLIG_CACHE": str(tmp_path / "cache")}

    return environment


def zellig(environment, *arguments):
    return subprocess.run([*COMMAND, *map(str, arguments)], env=environment, capture_output=True, text=True)


def real_library():
    said = subprocess.run([SWIPL, "--dump-runtime-variables"], capture_output=True, text=True).stdout
    variables = dict(re.findall(r'(\w+)="(.*)";', said))
    return {"LIBSWIPL_PATH": variables["PLLIBSWIPL"], "SWI_HOME_DIR": variables["PLBASE"]}


def test_a_notice_is_no_mistake_in_the_grammar(with_swipl, tmp_path):
    environment = with_swipl(f'echo "% library(http/json) has moved" >&2; exec {SWIPL} "$@"')
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "mine.pl").write_text("cost(pn_on_noun, [], 1).\n")
    # This compiles for both engines.
    done = zellig(environment, *LIGHT, "--engine", "clingo", "--grammar", tmp_path / "mine")
    assert (done.returncode, done.stderr) == (0, "") and KERNEL in done.stdout


def test_a_warning_is_still_a_mistake(with_swipl):
    warn = "print_message(warning, format('something is amiss', []))"
    done = zellig(with_swipl(f'echo "% A notice" >&2; exec {SWIPL} -g "{warn}" "$@"'), *LIGHT)
    assert done.returncode == 2 and re.fullmatch("zellig: Warning: .*something is amiss\n", done.stderr)


def test_the_json_library_is_loaded_by_its_new_name_where_it_has_one(tmp_path):
    (tmp_path / "json.pl").write_text(":- module(new_json, [is_new/0]).\nis_new.\n")
    goal = "use_module(library(zellig/json_library)), is_new, \\+ current_module(json)"
    paths = ["-p", f"library={PROLOG}", "-g", f"asserta(file_search_path(library, '{tmp_path}'))"]
    assert subprocess.run([SWIPL, *paths, "-g", goal, "-t", "halt"]).returncode == 0
    naming = [path.name for path in PROLOG.rglob("*.pl") if "library(http/json)" in path.read_text(encoding="utf-8")]
    assert naming == ["json_library.pl"]


def test_the_prolog_that_pyswip_is_told_to_load_also_compiles(with_swipl):
    done = zellig(with_swipl("echo 'another build' >&2; exit 1") | real_library(), *LIGHT)
    assert (done.returncode, done.stderr) == (0, "") and KERNEL in done.stdout


@pytest.mark.parametrize(
    ("variable", "cause"), [("LIBSWIPL_PATH", "cannot load SWI-Prolog's library"), ("SWI_HOME_DIR", "is no folder")]
)
def test_clingo_stands_in_for_a_prolog_that_cannot_be_loaded(tmp_path, variable, cause):
    environment = os.environ | real_library() | {variable: str(tmp_path / "missing")}
    done = zellig(environment, *LIGHT)
    assert done.returncode == 0 and KERNEL in done.stdout
    assert re.fullmatch(f"zellig: .*{cause}.*, so clingo is used\n", done.stderr)

    asked = zellig(environment, *LIGHT, "--engine", "prolog")
    assert (asked.returncode, asked.stdout) == (2, "") and cause in asked.stderr

    script = "import zellig; print(zellig.parse('Light travels.')[0].status)"
    called = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True)
    assert called.stdout == "complete\n" and cause in called.stderr


def test_compiling_says_so_on_a_terminal(tmp_path):
    def printed():
        environment = os.environ | {"ZELLIG_CACHE": str(tmp_path)}
        return pexpect.spawn(COMMAND[0], [*COMMAND[1:], *LIGHT], env=environment, timeout=PATIENCE).read().decode()

    first, second = printed(), printed()
    assert "compiling the grammar" in first and "compiling" not in second
    assert KERNEL in first and KERNEL in second
