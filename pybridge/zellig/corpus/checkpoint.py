"""How far a run has come, so that --resume can carry it on."""

import hashlib
import json
from dataclasses import dataclass, replace
from pathlib import Path

from zellig.errors import UsageError

SUFFIX = ".resume"
# Version 1 has no number. Its runs read every file as running text, markup and all.
LITERAL_VERSION, VERSION = 1, 2


@dataclass(frozen=True)
class Checkpoint:
    """The first `size` bytes of the output answer so many `sentences`, whose text has the digest `read`.

    `run` is the digest of the options.
    """

    run: str
    sentences: int = 0
    size: int = 0
    read: str = ""
    has_fault: bool = False
    version: int = VERSION

    def after(self, text: str, size: int, is_fault: bool = False) -> "Checkpoint":
        read = digest(self.read + text)
        return replace(self, sentences=self.sentences + 1, size=size, read=read, has_fault=self.has_fault or is_fault)

    def encoded(self) -> bytes:
        """Always of one length, so that one write replaces the last."""
        return json.dumps(vars(self)).encode().ljust(255) + b"\n"


def digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:32]


def checkpoint_path(output: Path) -> Path:
    return output.with_name(output.name + SUFFIX)


def last_checkpoint(output: Path, run: str, is_jsonl: bool) -> Checkpoint:
    size = output.stat().st_size if output.is_file() else 0
    if not size:
        return Checkpoint(run)
    try:
        saved = Checkpoint(**{"version": LITERAL_VERSION} | json.loads(checkpoint_path(output).read_bytes()))
    except (OSError, ValueError, TypeError):
        saved = None
    if saved and saved.version not in (LITERAL_VERSION, VERSION):
        raise cannot_resume(output, "it was written by a later release")
    if saved and saved.run != run:
        raise cannot_resume(output, "it was written with other options")
    if saved and saved.size <= size:
        return saved
    if is_jsonl:
        return _from_records(output, run)
    cause = "it is shorter than its run left it" if saved else f"it has no {SUFFIX} file, so its run may have finished"
    raise cannot_resume(output, cause)


def _from_records(output: Path, run: str) -> Checkpoint:
    """JSON Lines tell for themselves which sentences they answer."""
    checkpoint = Checkpoint(run)
    with output.open("rb") as file:
        for line in file:
            if not line.endswith(b"\n") and b'{"version"'.startswith(line[:10]):
                break
            try:
                record = json.loads(line)
                if "source" not in record:
                    checkpoint = replace(checkpoint, version=LITERAL_VERSION)
                checkpoint = checkpoint.after(record["text"], checkpoint.size + len(line), "error" in record)
            except (ValueError, TypeError, KeyError) as error:
                raise cannot_resume(output, f"line {checkpoint.sentences + 1} is not a record of Zellig's") from error
    return checkpoint


def cannot_resume(output: Path, cause: str) -> UsageError:
    return UsageError(f"{output} cannot be resumed: {cause}. Leave out --resume to write it anew")
