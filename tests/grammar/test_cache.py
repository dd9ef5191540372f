"""The cache of compiled grammars."""

import os
import subprocess
import sys
import tempfile

import pytest

from zellig.errors import EngineError, GrammarError
from zellig.grammar.cache import cached_folder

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
