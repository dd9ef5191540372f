"""Folders that are built once and kept, such as a compiled grammar. Many processes may ask for one at once."""

import fcntl
import json
import os
import shutil
import stat
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from zellig.errors import EngineError

# It lists the files that were built, each with its checksum.
_BUILT_MARK = ".zellig"
_MARK_VERSION = 1
# Every edit of a grammar leaves a folder behind.
_KEPT_SECONDS = 30 * 24 * 60 * 60


def cached_folder(name: str, build: Callable[[Path], None]) -> Path:
    """The folder of this name, which `build` fills unless it is there and whole.

    A read-only cache still serves what it has.
    """
    preferred = _preferred_root()
    if _is_whole(preferred / name):
        return preferred / name
    folder = cache_root() / name
    lock_path = folder.with_name(f"{name}.lock")
    try:
        with lock_path.open("ab") as lock:
            # The lock only saves work, so a file system without locks does no harm.
            with suppress(OSError):
                fcntl.flock(lock, fcntl.LOCK_EX)
            if not _is_whole(folder):
                _build_aside(folder, build)
                _remove_old(folder.parent)
    except OSError as error:
        raise EngineError(f"{folder.parent} cannot be written ({error.strerror}); set ZELLIG_CACHE") from error
    finally:
        with suppress(OSError):
            lock_path.unlink()
    return folder


def cache_root() -> Path:
    """ZELLIG_CACHE, else the user's cache folder, else a private temporary one where that cannot be written."""
    root = _preferred_root()
    with suppress(OSError):
        root.mkdir(parents=True, exist_ok=True)
        if os.access(root, os.W_OK):
            return root
    return _temporary_root()


def _preferred_root() -> Path:
    if chosen := os.environ.get("ZELLIG_CACHE"):
        return Path(chosen).absolute()
    # Path.home() raises for a user with no home, as in many containers.
    home = Path(os.path.expanduser("~"))  # noqa: PTH111
    # The XDG specification says to ignore a relative path.
    caches = Path(os.environ.get("XDG_CACHE_HOME", ""))
    if not caches.is_absolute():
        caches = (home if home.is_absolute() else Path(os.devnull)) / ".cache"
    return caches / "zellig"


def _temporary_root() -> Path:
    """The same for each run, but trusted only if no other user can have put code in it."""
    import tempfile

    try:
        root = Path(tempfile.gettempdir(), f"zellig-{os.getuid()}")
        root.mkdir(mode=0o700, exist_ok=True)
        found = root.lstat()
    except OSError as error:
        raise EngineError(f"no folder for the compiled grammar can be made ({error}); set ZELLIG_CACHE") from error
    if not stat.S_ISDIR(found.st_mode) or found.st_uid != os.getuid() or found.st_mode & 0o022:
        raise EngineError(f"{root} is not yours alone, so the compiled grammar cannot go there; set ZELLIG_CACHE")
    return root


def _build_aside(folder: Path, build: Callable[[Path], None]) -> None:
    """Renamed when it is whole, so that no other process sees half of it."""
    import tempfile

    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        Path(scratch, _BUILT_MARK).touch()
        staging = Path(scratch, "staging")
        staging.mkdir()
        build(staging)
        checksums = {path.name: _checksum(path) for path in staging.iterdir()}
        (staging / _BUILT_MARK).write_text(json.dumps({"version": _MARK_VERSION, "files": checksums}))
        if not _is_whole(folder):
            with suppress(FileNotFoundError):
                folder.rename(Path(scratch, "damaged"))
        try:
            staging.rename(folder)
        except OSError:
            if not _is_whole(folder):
                raise


def _is_whole(folder: Path) -> bool:
    """SWI-Prolog trusts a .qlf file, and one that is cut short can make it hang or abort."""
    try:
        mark = json.loads((folder / _BUILT_MARK).read_bytes())
        files = mark["files"].items()
        return mark["version"] == _MARK_VERSION and all(_checksum(folder / name) == stored for name, stored in files)
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return False


def _checksum(path: Path) -> int:
    return zlib.crc32(path.read_bytes())


def _remove_old(root: Path) -> None:
    """Only folders with our mark: ZELLIG_CACHE may name one that holds other things."""
    for mark in root.glob(f"*/{_BUILT_MARK}"):
        with suppress(OSError):
            if mark.is_file() and time.time() - mark.stat().st_mtime > _KEPT_SECONDS:
                shutil.rmtree(mark.parent)
