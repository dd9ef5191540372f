"""A document of 2,000 pages against one of 200, in each kind of file, under a 2 GB cap on memory."""

import argparse
import tempfile
from pathlib import Path

from tools.benchmarks.command import measured, warm_cache
from tools.benchmarks.limits import MEMORY_CAP
from tools.benchmarks.long_documents import WRITERS, Pages
from zellig.parsing.settings import ENGINES

SHORT, LONG = 200, 2000
PARTS = ["pump", "valve", "motor", "alarm", "display", "battery", "sensor"]


def pages_of(count: int, sentences: int) -> Pages:
    texts = [f"REQ-{n + 1}: The {PARTS[n % len(PARTS)]} shall stop." for n in range(count * sentences)]
    return [texts[start : start + sentences] for start in range(0, len(texts), sentences)]


def resumes_on_two_jobs(folder: Path, options: list[str]) -> bool:
    """Whether a run over a folder, cut in mid-record and resumed on two jobs, gives what one whole run gives."""
    output = folder.with_suffix(".jsonl")
    call = ["-i", str(folder), "-o", str(output), *options]
    measured(*call, memory_cap=MEMORY_CAP)
    whole = output.read_bytes()
    output.write_bytes(whole[: len(whole) // 2])
    measured(*call, "--resume", "--jobs", "2", memory_cap=MEMORY_CAP)
    return bool(whole) and output.read_bytes() == whole


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--engine", choices=ENGINES, default="prolog")
    parser.add_argument("--sentences", type=int, choices=range(1, 41), default=2, metavar="N", help="to a page")
    parser.add_argument("--kinds", nargs="+", choices=WRITERS, default=list(WRITERS))
    arguments = parser.parse_args()
    options = ["--engine", arguments.engine]
    warm_cache(*options)
    with tempfile.TemporaryDirectory() as scratch:
        for kind in arguments.kinds:
            runs = []
            for count in (1, SHORT, LONG):
                path = Path(scratch, str(count), f"specification.{kind}")
                path.parent.mkdir(exist_ok=True)
                WRITERS[kind](path, pages_of(count, arguments.sentences))
                runs.append(measured("-i", str(path), *options, memory_cap=MEMORY_CAP))
            start, short, long = (run.cpu_seconds for run in runs)
            is_whole = [run.records for run in runs[1:]] == [count * arguments.sentences for count in (SHORT, LONG)]
            print(
                f"{kind:5}{short:6.1f} s and {long:6.1f} s of CPU; {(long - start) / (short - start):4.1f} times "
                f"as long after start-up; {runs[-1].megabytes:4.0f} MB; "
                f"{'every' if is_whole else 'NOT EVERY'} sentence",
                flush=True,
            )
        verdict = "the same" if resumes_on_two_jobs(Path(scratch, str(SHORT)), options) else "DIFFERENT"
        print(f"a folder, resumed on two jobs: {verdict} output")


if __name__ == "__main__":
    main()
