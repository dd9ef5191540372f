"""One run of the `zellig` command, measured."""

import json
import os
import resource
import subprocess
import sys
import time
from dataclasses import dataclass
from typing import Any

MEGABYTE = 1 << 20


@dataclass(frozen=True)
class Measurement:
    """`megabytes` is the peak resident memory of the largest process. Start-up is included throughout.

    Under --jobs, clingo's processes outlive their worker by a moment, and so their CPU and memory go uncounted.
    """

    seconds: float
    cpu_seconds: float
    megabytes: float
    records: int
    first_record: dict[str, Any]

    def __str__(self) -> str:
        return f"{self.seconds:7.2f} s  {self.cpu_seconds:7.2f} s of CPU  {self.megabytes:5.0f} MB"


def measured(
    *arguments: str,
    command: str = "parse",
    format: str | None = "jsonl",
    memory_cap: int | None = None,
    cpu_cap: int | None = None,
) -> Measurement:
    """Run a command with further arguments. The caps are bytes of address space, and seconds."""

    def set_caps() -> None:
        for limit, cap in ((resource.RLIMIT_AS, memory_cap), (resource.RLIMIT_CPU, cpu_cap)):
            if cap:
                resource.setrlimit(limit, (cap, cap))

    call = [sys.executable, "-m", "zellig", command, *(["--format", format] if format else []), *arguments]
    started = time.perf_counter()
    with subprocess.Popen(call, stdout=subprocess.PIPE, preexec_fn=set_caps) as process:
        assert process.stdout
        first = process.stdout.readline()
        records = bool(first) + sum(1 for _ in process.stdout)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    seconds = time.perf_counter() - started
    failure = {"status": "no record", "error": f"exit status {process.returncode}"}
    record = json.loads(first) if first.startswith(b"{") and first.endswith(b"\n") else failure
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / MEGABYTE
    return Measurement(seconds, usage.ru_utime + usage.ru_stime, peak, records, record)


def warm_cache(*arguments: str) -> None:
    measured("Light travels.", *arguments)
