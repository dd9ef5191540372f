"""`zellig index`: what it stores, what it reads again, and what it survives."""

import sqlite3
import time
from contextlib import closing

import pytest

import zellig
from tests.running import PATIENCE, run, started


def rows(index, query):
    with closing(sqlite3.connect(index)) as database:
        return database.execute(query).fetchall()


def contents(index):
    tables = "files JOIN sentences ON files.id = file_id LEFT JOIN facts ON sentence_id = sentences.id"
    return rows(index, f"SELECT name, complete, number, text, fact FROM {tables} ORDER BY name, number, fact")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "a.txt").write_text("Nora came. She sold the farm.", encoding="utf-8")
    (tmp_path / "b'); DROP TABLE files; --.txt").write_text('Omar said "\'); DROP TABLE facts; --". Omar sang.')
    (tmp_path / "empty.txt").write_text("")
    return tmp_path


def test_an_index_answers_as_its_text_does_and_can_be_queried(folder):
    index = folder.with_name(f"{folder.name}.db")
    assert run("index", "-i", folder, "-o", index).status == 0
    for question in ("What did Nora sell?", "Did Omar sing?"):
        assert zellig.ask(question, index=index) == zellig.ask(question, folder)
    assert rows(index, "SELECT subject, object FROM facts WHERE lemma = 'sell'") == [("Nora", "the farm")]
    assert ("Nora", "sold", "the farm") in rows(index, "SELECT subject, relation, object FROM triples")
    assert rows(index, "SELECT count(*) FROM files WHERE complete") == [(3,)]
    assert [*index.parent.glob(f"{index.name}*")] == [index]


def test_a_second_run_reads_only_what_changed_and_drops_what_is_gone(folder):
    index = folder / "index.db"
    zellig.index(folder, index)
    assert str(zellig.index(folder, index)) == "files: 0 read, 3 unchanged, 0 dropped; sentences: 0 read"
    (folder / "a.txt").write_text("Ines sold the farm.", encoding="utf-8")
    next(folder.glob("b*")).unlink()
    assert str(zellig.index(folder, index)) == "files: 1 read, 1 unchanged, 1 dropped; sentences: 1 read"
    assert rows(index, "SELECT fact FROM facts") == [("Ines sold the farm.",)]
    assert rows(index, "SELECT count(DISTINCT sentence_id) FROM words") == [(1,)]
    assert zellig.index(folder, index, input_format="lines").read == 2


def test_an_unreadable_file_costs_no_other(folder):
    done = run("index", "-i", folder / "no-such.txt", folder / "a.txt", "-o", folder / "index.db")
    assert done.status == 2 and "no such file" in done.err
    assert rows(folder / "index.db", "SELECT count(*) FROM sentences") == [(2,)]


def test_no_other_file_is_overwritten(folder):
    other = folder / "other.db"
    rows(other, "CREATE TABLE mine (x)")
    for path in (other, folder / "a.txt"):
        before = path.read_bytes()
        done = run("index", "-i", folder / "empty.txt", "-o", path)
        assert done.status == 2 and "is not an index" in done.err and path.read_bytes() == before


@pytest.mark.parametrize(
    "change, cause",
    [
        ("PRAGMA user_version = 99", "version 99"),
        ("UPDATE claims SET graph = json_set(graph, '$.terms', 'a]),halt,b([')", "is damaged"),
    ],
)
def test_an_index_that_cannot_be_trusted_is_refused(folder, change, cause):
    zellig.index(folder / "a.txt", folder / "index.db")
    with closing(sqlite3.connect(folder / "index.db", isolation_level=None)) as database:
        database.execute(change)
    done = run("ask", "Who came?", "--index", folder / "index.db")
    assert done.status == 2 and cause in done.err


def test_a_killed_run_is_carried_on(tmp_path):
    source, whole, killed = tmp_path / "a.txt", tmp_path / "whole.db", tmp_path / "killed.db"
    source.write_text("Nora came. She sang. Omar left. He thanked her. " * 25, encoding="utf-8")
    zellig.index(source, whole)
    with started("index", "-i", source, "-o", killed, "--jobs", "2") as process:
        deadline, log = time.monotonic() + PATIENCE, tmp_path / "killed.db-wal"
        while time.monotonic() < deadline and not (log.exists() and log.stat().st_size > 300_000):
            time.sleep(0.005)
        process.kill()
    ((done,),) = rows(killed, "SELECT count(*) FROM sentences")
    assert 0 < done < 100
    assert "only a part" in run("ask", "Who came?", "--index", killed).err
    assert zellig.index(source, killed).sentences == 100 - done
    assert contents(killed) == contents(whole)
