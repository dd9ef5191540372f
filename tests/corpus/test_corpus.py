"""Streaming, workers, stopping and resuming."""

import json
import os
import pty
import re
import signal
import socket
import termios
from contextlib import suppress
from pathlib import Path

import psutil
import pytest
from distributed import LocalCluster

from tests.running import METALLURGY, PATIENCE, Failing, numbered_lines, run, send, started, wait_until
from zellig.cli.listing import Listing
from zellig.corpus import cluster, ordering
from zellig.corpus.checkpoint import checkpoint_path
from zellig.parsing.settings import Settings
from zellig.text import sentences_of

LINES = ("--input-format", "lines")
JSONL = ("--format", "jsonl")
LOOPBACK = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
VAST = f"He photographed the girl{' with a woman' * 9}."
SLOW = f"I saw the man{' in the park' * 40}."


def answered(task, text, **options):
    sentences = ((sentence, None) for sentence in sentences_of(text, "lines"))
    return [
        json.loads("".join(answer.pieces)) for *_, answer in ordering.answers(task, sentences, Settings(), **options)
    ]


def is_gone(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


def test_jobs_give_the_output_of_one():
    call = ["kernels", "-i", METALLURGY, "-i", METALLURGY]
    assert run(*call, "--jobs", 2) == run(*call)
    assert not any(
        "zellig.corpus.worker" in child.cmdline() for child in psutil.Process().children() if not is_gone(child)
    )


def test_a_sentence_has_one_record_alone_in_a_file_and_with_jobs(tmp_path):
    def unplaced(done):
        return [record | {"source": None, "tokens": [t["form"] for t in record["tokens"]]} for record in done.records]

    texts = [sentence.text for sentence in sentences_of(METALLURGY.read_text(encoding="utf-8"))]
    texts += [VAST, "The dogs barks.", "Of the and under.", "THE PUMP SHALL STOP."]
    (file := tmp_path / "in.txt").write_text("\n".join(texts), encoding="utf-8")
    together = unplaced(run("parse", *LINES, *JSONL, "-i", file))
    assert {record["status"] for record in together} == {"complete", "relaxed", "fragments"}
    assert unplaced(run("parse", *LINES, *JSONL, "-i", file, "--jobs", 2)) == together
    assert [unplaced(run("parse", *LINES, *JSONL, text))[0] for text in reversed(texts)] == together[::-1]


def test_workers_read_only_a_window_ahead(monkeypatch):
    monkeypatch.setattr(ordering, "WINDOW", 2)
    read = []
    sentences = ((read.append(each) or each, None) for each in sentences_of(numbered_lines(1, 100), "lines"))
    for done, _ in enumerate(ordering.answers(Listing("jsonl"), sentences, Settings(), jobs=2), 1):
        assert len(read) <= done + 2 * 2
    assert done == 100


def test_a_killed_worker_costs_no_sentence():
    with started("parse", *LINES, *JSONL, "--jobs", 2) as command:
        send(command, numbered_lines(1, 6))
        first = [command.stdout.readline() for _ in range(6)]
        for worker in psutil.Process(command.pid).children():
            worker.kill()
        send(command, numbered_lines(7, 12))
        command.stdin.close()
        assert "".join(first) + command.stdout.read() == run("parse", numbered_lines(1, 12), *LINES, *JSONL).out
        assert command.wait(PATIENCE) == 0 and "a worker died" in command.stderr.read()


def test_a_sentence_that_kills_every_worker_is_refused(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).parents[2]), prepend=os.pathsep)
    records = answered(Failing("jsonl"), "Light travels.\nIt is fatal.\nSound travels.", jobs=2)
    assert [record["status"] for record in records] == ["complete", "refused", "complete"]
    assert "workers died" in records[1]["error"]


def test_a_failure_in_mid_record_leaves_a_whole_record():
    records = answered(Failing("jsonl"), "It is faulty.\nSound travels.")
    assert [record["status"] for record in records] == ["refused", "complete"]


@pytest.mark.parametrize("jobs", [1, 2])
def test_all_streams_until_the_pipe_closes(jobs):
    with started("parse", "--all", "--format", "conllu", "--jobs", jobs, VAST) as command:
        assert command.stdout.readline() == "# sent_id = 1\n"
        workers = psutil.Process(command.pid).children()
        command.stdout.close()
        assert (command.wait(PATIENCE), command.stderr.read()) == (141, "")
    wait_until(lambda: all(map(is_gone, workers)))


@pytest.mark.parametrize(
    "jobs, stop, status", [(1, "SIGINT", 130), (2, "SIGINT", 130), (2, "SIGKILL", -9), (1, "", 141)]
)
def test_a_run_stops_in_the_middle_of_a_search(jobs, stop, status):
    with started("parse", *LINES, *JSONL, "--exhaustive", "--jobs", jobs) as command:
        send(command, f"Light travels.\n{SLOW}\n")
        assert "Light" in command.stdout.readline()
        workers = psutil.Process(command.pid).children()
        if stop:
            command.send_signal(signal.Signals[stop])
        else:
            command.stdout.close()
        assert (command.wait(PATIENCE), command.stderr.read()) == (status, "")
    wait_until(lambda: all(map(is_gone, workers)))


def test_a_terminal_gets_a_progress_bar(tmp_path):
    (tmp_path / "in.txt").write_text(numbered_lines(1, 5000))
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    with started("parse", *LINES, "-i", tmp_path / "in.txt", "-o", tmp_path / "out", stderr=terminal):
        os.close(terminal)
        shown = b""
        while b"sentences" not in shown:
            shown += os.read(screen, 1000)
    os.close(screen)
    assert b"%|" in shown


def test_an_interrupted_run_is_resumed_without_loss_or_repetition(tmp_path):
    source, output = tmp_path / "in.txt", tmp_path / "out.conllu"
    text = f"{'word ' * 501}\n{numbered_lines(2, 4)}"
    source.write_text(text + numbered_lines(5, 8))
    call = ["parse", *LINES, "--format", "conllu"]
    with started(*call, "-o", output) as command:
        send(command, text)
        wait_until(lambda: output.exists() and "failed 4 times" in output.read_text())
    with output.open("a") as file:
        file.write("# sent_id = 5\n# te")
    interrupted = output.read_text()

    for arguments, cause in [(["-i", source, "-n", 2], "other options"), (["-i", METALLURGY], "other input")]:
        refused = run(*call, *arguments, "-o", output, "--resume")
        assert (refused.status, output.read_text()) == (2, interrupted) and cause in refused.err
    done = run(*call, "-i", source, "-o", output, "--resume")
    assert done.status == 1 and "resuming after sentence" in done.err
    # The first sentences came from a pipe, and so name no file.
    resumed, whole = (
        re.sub("# source = .*\n", "", each) for each in (output.read_text(), run(*call, "-i", source).out)
    )
    assert resumed == whole
    assert not checkpoint_path(output).exists()
    assert "may have finished" in run(*call, "-i", source, "-o", output, "--resume").err


def test_records_are_resumed_from_any_byte(tmp_path):
    call, output = ["parse", numbered_lines(1, 3), *LINES, *JSONL], tmp_path / "out.jsonl"
    whole = run(*call).out
    first = whole.index("\n") + 1
    for size in (0, 3, first, first + 50, len(whole)):
        output.write_text(whole[:size])
        assert run(*call, "-o", output, "--resume").status == 0
        assert output.read_text() == whole
    output.write_text("my notes")
    assert (run(*call, "-o", output, "--resume").status, output.read_text()) == (2, "my notes")


def test_a_cluster_survives_the_death_of_a_worker():
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, **LOOPBACK) as dask,
        started("parse", *LINES, *JSONL, "--scheduler", dask.scheduler_address) as command,
    ):
        send(command, numbered_lines(1, 40))
        first = command.stdout.readline()
        os.kill(dask.workers[0].pid, signal.SIGKILL)
        send(command, numbered_lines(41, 60))
        command.stdin.close()
        assert first + command.stdout.read() == run("parse", numbered_lines(1, 60), *LINES, *JSONL).out
        assert command.wait(PATIENCE) == 0


def test_the_loss_of_the_scheduler_is_told_in_one_line():
    with (
        LocalCluster(n_workers=1, threads_per_worker=1, **LOOPBACK) as dask,
        started("parse", *LINES, *JSONL, "--scheduler", dask.scheduler_address) as command,
    ):
        send(command, numbered_lines(1, 1))
        assert command.stdout.readline()
        dask.close()
        _, error = command.communicate(numbered_lines(2, 3), PATIENCE)
    assert command.returncode == 2 and len(error.splitlines()) == 1 and "--resume" in error


def test_a_scheduler_that_does_not_answer_is_named(monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.2)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        done = run("parse", "Light travels.", "--scheduler", address)
        both = run("parse", "Light travels.", "--scheduler", address, "--jobs", 2)
    assert done.status == 2 and address in done.err
    assert both.status == 2 and "either --jobs or --scheduler" in both.err
