"""The cache of compiled grammars."""

import os
import resource
import shutil
import subprocess
import sys
import tempfile

import pytest

from tests.running import COMMAND, PATIENCE
from zellig.errors import EngineError, GrammarError
from zellig.grammar import Grammar
from zellig.grammar.cache import cache_root, cached_folder

SLOW_BUILD = """
import time
from zellig.grammar.cache import cached_folder

def build(folder):
    print("built")
    (folder / "program").write_text("first half")
    time.sleep(0.5)
    (folder / "program").write_text("whole")

print((cached_folder("grammar", build) / "program").read_text())
"""


def fill(folder):
    (folder / "program").write_text("whole")


def fail(folder):
    fill(folder)
    raise GrammarError("a mistake")


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("ZELLIG_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    return tmp_path / "cache"


def test_processes_that_start_together_build_once(cache):
    processes = [subprocess.Popen([sys.executable, "-c", SLOW_BUILD], stdout=subprocess.PIPE) for _ in range(4)]
    said = sorted(word for process in processes for word in process.communicate()[0].split())
    assert said == [b"built", *[b"whole"] * 4]
    assert [path.name for path in cache.iterdir()] == ["grammar"]


def test_a_failed_build_leaves_nothing(cache):
    with pytest.raises(GrammarError):
        cached_folder("grammar", fail)
    assert not list(cache.iterdir())


def test_a_read_only_cache_serves_what_it_has_and_builds_elsewhere(cache, monkeypatch):
    cached_folder("old", fill)
    # Permissions do not bind root.
    access = os.access
    monkeypatch.setattr(os, "access", lambda path, mode: access(path, mode) and (path, mode) != (cache, os.W_OK))
    assert cached_folder("old", fail) == cache / "old"
    new = cached_folder("new", fill)
    assert new.parent != cache and cached_folder("new", fail) == new


def test_a_temporary_folder_that_others_can_write_is_not_trusted(cache):
    cache.write_text("a file, so that no cache can be made here")
    cached_folder("grammar", fill).parent.chmod(0o777)
    with pytest.raises(EngineError, match="ZELLIG_CACHE"):
        cached_folder("grammar", fill)


def test_only_its_own_old_folders_are_removed(cache):
    cached_folder("old", fill)
    (cache / "foreign").mkdir()
    for path in cache.rglob("*"):
        os.utime(path, (0, 0))
    cached_folder("recent", fill)
    cached_folder("new", fill)
    assert sorted(path.name for path in cache.iterdir()) == ["foreign", "new", "recent"]


@pytest.mark.parametrize("name", ["program", ".zellig"])
@pytest.mark.parametrize("content", [None, "", "who", "whale", "[]", '{"version": 1, "files": 1}'])
def test_a_damaged_folder_is_built_again(cache, name, content):
    path = cached_folder("grammar", fill) / name
    path.unlink() if content is None else path.write_text(content)
    assert (cached_folder("grammar", fill) / "program").read_text() == "whole"
    assert cached_folder("grammar", fail) == cache / "grammar"
    assert [path.name for path in cache.iterdir()] == ["grammar"]


def test_damaged_compiled_files_cost_only_time(tmp_path):
    def cap_memory():
        if sys.platform == "linux":
            resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))

    def traced():
        environment = os.environ | {"ZELLIG_CACHE": str(tmp_path)}
        command = [*COMMAND, "why", "Of the the."]
        done = subprocess.run(command, env=environment, capture_output=True, timeout=PATIENCE, preexec_fn=cap_memory)
        return done.returncode, done.stdout, done.stderr

    compiled = Grammar().compiled
    copy = shutil.copytree(compiled, tmp_path / compiled.name, ignore=shutil.ignore_patterns("zellig_predictions_*"))
    expected = traced()
    assert expected[0] == 1 and expected[2] == b""

    (table,) = copy.glob("zellig_predictions_*")
    table.write_bytes(table.read_bytes()[:1000] + bytes(table.stat().st_size - 1000))
    assert traced() == expected
    os.truncate(copy / "grammar.qlf", (copy / "grammar.qlf").stat().st_size // 2)
    assert traced() == expected


def test_a_relative_xdg_cache_home_is_ignored(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("ZELLIG_CACHE", raising=False)
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.setenv("XDG_CACHE_HOME", "here")
    assert cache_root() == tmp_path / "home" / ".cache" / "zellig"
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "there"))
    assert cache_root() == tmp_path / "there" / "zellig"
