"""Index a tenth of some sentences and then all of them, and time questions on the index against `zellig kernels`.

Times are of the processor, start-up included. With --copies, the questions are also timed on an index that holds each
sentence so many times, which is far quicker to make than one of as many new sentences.
"""

import argparse
import itertools
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path
from statistics import median

from tools.benchmarks.command import measured, warm_cache
from zellig.documents import Options, file_sentences

QUESTIONS = (
    "Who signed the agreement?",
    "What did the government announce?",
    "When was the company founded?",
    "Where does the protein bind?",
    "Which functions return a value?",
    "Did the president visit China?",
    "Is the server running?",
    "Who said something?",
)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--sentences", type=int, default=50_000, help="in all, from the start of each file")
    parser.add_argument("--copies", type=int, default=1)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the texts and indexes here")
    arguments = parser.parse_args()
    warm_cache()
    with tempfile.TemporaryDirectory() as scratch:
        for count in (arguments.sentences // 10, arguments.sentences):
            folder = Path(arguments.keep or scratch, str(count))
            _write_sample(arguments.files, count, folder)
            index = folder.with_suffix(".db")
            run = measured("-i", str(folder), "--input-format", "text", "-o", str(index), command="index", format=None)
            print(f"index {_size(index):7,} sentences  {run}  {index.stat().st_size >> 20} MB on disk", flush=True)
        _time_questions(index)
        if arguments.copies > 1:
            _time_questions(_multiplied(index, arguments.copies))


def _write_sample(files: list[str], count: int, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for number, file in enumerate(files):
        sentences = itertools.islice(file_sentences(file, Options(on_notice=lambda _: None)), count // len(files))
        text = "".join(" ".join(sentence.text.split()) + "\n\n" for sentence in sentences)
        (folder / f"{number}.txt").write_text(text, encoding="utf-8")


def _size(index: Path) -> int:
    with closing(sqlite3.connect(index)) as database:
        return int(database.execute("SELECT count(*) FROM sentences").fetchone()[0])


def _multiplied(index: Path, copies: int) -> Path:
    larger = index.with_suffix(".copies.db")
    larger.write_bytes(index.read_bytes())
    with closing(sqlite3.connect(larger)) as database, database:
        (last,) = database.execute("SELECT max(id) FROM sentences").fetchone()
        for shift in range(last, last * copies, last):
            for statement in (
                "files SELECT id + :shift, NULL, name, digest, recipe, complete FROM files WHERE id <= :last",
                'sentences SELECT id + :shift, file_id + :shift, number, text, status, line, "column", page, label, '
                "sheet, item FROM sentences WHERE id <= :last",
                "words SELECT word, sentence_id + :shift FROM words WHERE sentence_id <= :last",
                "claims SELECT sentence_id + :shift, graph FROM claims WHERE sentence_id <= :last",
            ):
                database.execute(f"INSERT INTO {statement}", {"shift": shift, "last": last})
    return larger


def _time_questions(index: Path) -> None:
    kernels = median(measured("The pump failed.", command="kernels").cpu_seconds for _ in range(3))
    print(f"on {_size(index):,} sentences, where `zellig kernels` takes {kernels:.2f} s")
    for question in QUESTIONS:
        run = measured(question, "--index", str(index), command="ask")
        answers = len(run.first_record["answers"])
        print(f"  {run.cpu_seconds:5.2f} s  {run.cpu_seconds / kernels:5.2f} times  {answers:5} answers  {question}")


if __name__ == "__main__":
    main()
