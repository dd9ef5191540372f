"""The SQLite file of an index. Users' text is only ever a bound parameter."""

import json
import sqlite3
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from zellig.answers.claims import Claims
from zellig.errors import InputError, OutputError, UsageError
from zellig.facts import Fact
from zellig.text.source import Source
from zellig.text.tokens import TokenizedSentence

APPLICATION_ID = int.from_bytes(b"Zlig")
# Of the tables, and of the terms in `claims`.
VERSION = 1
_HEADER, _ID_AT = b"SQLite format 3\0", 68
_FACT_COLUMNS = ("fact", "subject", "relation", "object", "qualifiers", "negated", "modal", "asserted", "frames")


class File(NamedTuple):
    id: int
    digest: str
    recipe: str
    is_complete: bool
    sentences: int


class Stored(NamedTuple):
    id: int
    file_id: int
    text: str
    source: Source
    claims: Claims


class Store:
    def __init__(self, path: Path | None = None, is_written: bool = False) -> None:
        """With no `path`, the index lasts until it is closed."""
        self._name, self._is_written = str(path or "the temporary index"), is_written or path is None
        if path:
            _check_kind(path, is_written)
        address = f"{path.absolute().as_uri()}?mode={'rwc' if is_written else 'rw'}" if path else ""
        with self._named_errors():
            self._database = sqlite3.connect(address, uri=True, isolation_level=None, check_same_thread=False)
            try:
                self._prepare(path is not None)
            except BaseException:
                self._database.close()
                raise

    def _prepare(self, is_kept: bool) -> None:
        database = self._database
        (version,) = database.execute("PRAGMA user_version").fetchone()
        if not version and self._is_written:
            schema = Path(__file__).with_name("schema.sql").read_text(encoding="utf-8")
            marks = f"PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {VERSION};"
            database.executescript(f"BEGIN; {marks} {schema} COMMIT;")
        elif version != VERSION:
            raise UsageError(f"{self._name} is an index of version {version}, and this release reads version {VERSION}")
        if self._is_written and is_kept:
            # Each sentence is a transaction. With a log, one costs no wait for the disk, and survives the process.
            database.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;")
        database.execute("PRAGMA foreign_keys = ON" if self._is_written else "PRAGMA query_only = ON")

    def close(self) -> None:
        """A finished index is one file, which can be copied, or read from a folder that cannot be written."""
        if self._is_written:
            with suppress(sqlite3.Error):  # somebody is reading it
                self._database.executescript("PRAGMA busy_timeout = 0; PRAGMA journal_mode = DELETE;")
        self._database.close()

    # Writing

    def paths(self) -> list[str]:
        return [path for (path,) in self._rows("SELECT path FROM files WHERE path IS NOT NULL")]

    def file(self, path: str) -> File | None:
        count = "SELECT count(*) FROM sentences WHERE file_id = files.id"
        rows = self._rows(f"SELECT id, digest, recipe, complete, ({count}) FROM files WHERE path = ?", path)
        return File(*rows[0]) if rows else None

    def drop(self, path: str) -> None:
        self._rows("DELETE FROM files WHERE path = ?", path)

    def begin_file(
        self, path: str | None, name: str | None, digest: str | None = None, recipe: str | None = None
    ) -> int:
        """In place of any that the index has at this path."""
        with self._transaction():
            self._rows("DELETE FROM files WHERE path = ?", path)
            return self._insert("INSERT INTO files VALUES (NULL, ?, ?, ?, ?, 0)", path, name, digest, recipe)

    def end_file(self, file_id: int, name: str | None) -> None:
        self._rows("UPDATE files SET complete = 1, name = ? WHERE id = ?", name, file_id)

    def add(
        self, file_id: int, sentence: TokenizedSentence, status: str, facts: Iterable[Fact], claims: Claims
    ) -> None:
        source = sentence.source
        place = (source.line, source.column, source.page, source.label, source.sheet, source.item)
        with self._transaction():
            own = (file_id, sentence.number_in_file, sentence.text, status, *place)
            key = self._insert("INSERT INTO sentences VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", *own)
            self._insert("INSERT INTO claims VALUES (?, ?)", key, claims.encoded())
            self._database.executemany("INSERT INTO words VALUES (?, ?)", ((word, key) for word in claims.keys))
            for fact in facts:
                row = fact.row()
                values = (key, *(row[name] for name in _FACT_COLUMNS), fact.relation.lemma, fact.confidence)
                columns = f"sentence_id, {', '.join(_FACT_COLUMNS)}, lemma, confidence"
                fact_id = self._insert(
                    f"INSERT INTO facts ({columns}) VALUES ({', '.join('?' * len(values))})", *values
                )
                for triple in fact.named_triples:
                    self._insert("INSERT INTO triples VALUES (?, ?, ?, ?)", fact_id, *triple)

    # Reading

    def unfinished(self) -> list[str]:
        return [name for (name,) in self._rows("SELECT name FROM files WHERE path IS NOT NULL AND NOT complete")]

    def having(self, choices: Sequence[Collection[str]]) -> list[int]:
        """The sentences that have a word of each collection."""
        one = "SELECT DISTINCT sentence_id FROM words WHERE word IN (SELECT value FROM json_each(?))"
        query = " INTERSECT ".join([one] * len(choices)) or "SELECT id FROM sentences"
        rows = self._rows(query, *(json.dumps([*each]) for each in choices))
        return sorted(key for (key,) in rows)

    def sentence(self, key: int) -> Stored | None:
        return self._sentence("sentences.id = ?", key)

    def numbered(self, file_id: int, number: int) -> Stored | None:
        return self._sentence("file_id = ? AND number = ?", file_id, number)

    def _sentence(self, condition: str, *values: int) -> Stored | None:
        columns = 'sentences.id, file_id, text, graph, name, line, "column", page, label, sheet, item'
        tables = "sentences JOIN files ON files.id = file_id JOIN claims ON sentence_id = sentences.id"
        for key, file_id, text, graph, *place in self._rows(
            f"SELECT {columns} FROM {tables} WHERE {condition}", *values
        ):
            try:
                return Stored(key, file_id, text, Source(*place), Claims.decoded(graph))
            except ValueError as error:
                raise InputError(f"{self._name} is damaged: the claims of sentence {key}: {error}") from error
        return None

    def _rows(self, statement: str, *values: object) -> list[Any]:
        with self._named_errors():
            return self._database.execute(statement, [*map(_storable, values)]).fetchall()

    def _insert(self, statement: str, *values: object) -> int:
        return self._database.execute(statement, [*map(_storable, values)]).lastrowid or 0

    @contextmanager
    def _transaction(self) -> Iterator[None]:
        with self._named_errors(), self._database:
            self._database.execute("BEGIN IMMEDIATE")
            yield

    @contextmanager
    def _named_errors(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.IntegrityError as error:
            raise OutputError(f"{self._name}: another run is writing this index; try again when it ends") from error
        except sqlite3.Error as error:
            if self._is_written:
                raise OutputError(f"{self._name}: cannot be written: {error}") from error
            raise InputError(f"{self._name}: cannot be read: {error}") from error


def _storable(value: object) -> object:
    """SQLite takes no lone surrogate, which a file's name may hold."""
    return value.encode(errors="backslashreplace").decode() if isinstance(value, str) else value


def _check_kind(path: Path, is_written: bool) -> None:
    """By its first bytes, since even to open another program's database may change it."""
    if not path.exists():
        if not is_written:
            raise InputError(f"{path}: no such index; make one with `zellig index`")
        return
    head = None
    if path.is_file():
        try:
            with path.open("rb") as file:
                head = file.read(_ID_AT + 4)
        except OSError as error:
            raise InputError(f"{path}: cannot be read: {error.strerror}") from error
    is_index = head and head.startswith(_HEADER) and int.from_bytes(head[_ID_AT:]) == APPLICATION_ID
    if not is_index and not (is_written and head == b""):
        raise UsageError(f"{path} is not an index of Zellig's" + (", and is left as it is" if is_written else ""))
