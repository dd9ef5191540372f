"""The files that a path stands for."""

import os
from collections.abc import Container, Iterator
from pathlib import Path

from zellig.documents.content import Options
from zellig.documents.kinds import EXTENSIONS, extension_of
from zellig.errors import InputError

# These hold prose too, so the user is told how to save them.
_OTHER_DOCUMENTS = (".doc", ".xls", ".odt", ".ods", ".rtf")
# Word and Excel keep a lock file, which Windows hides, beside an open document.
_HIDDEN = (".", "~$")
_NAMED_IN_NOTICE = 5


def files_in(path: str, options: Options, written: Container[Path] = ()) -> list[str]:
    """A file itself, or a folder's documents at any depth, sorted. `written` are resolved paths to leave out."""
    if not os.path.isdir(path):  # noqa: PTH112
        return [path]
    found = [file for file in _walk(path, options, frozenset()) if Path(file).resolve() not in written]
    files = [file for file in found if options.input_format or _may_be_document(file)]
    if others := sorted(set(found).difference(files)):
        more = f" and {len(others) - _NAMED_IN_NOTICE:,} more" if others[_NAMED_IN_NOTICE:] else ""
        options.on_notice(f"{path}: passed over, as no kind of document: {', '.join(others[:_NAMED_IN_NOTICE])}{more}")
    elif not files:
        options.on_notice(f"{path}: this folder has no files to read")
    return files


def _may_be_document(file: str) -> bool:
    extension = extension_of(file)
    return extension in (*EXTENSIONS, *_OTHER_DOCUMENTS) or not extension[1:2].isalpha()


def _walk(folder: str, options: Options, above: frozenset[Path]) -> Iterator[str]:
    resolved = Path(folder).resolve()
    try:
        entries = [] if resolved in above else sorted(os.scandir(folder), key=lambda entry: entry.name)
    except OSError as error:
        options.on_error(InputError(f"{folder}: cannot be read: {error.strerror}"))
        return
    for entry in entries:
        if entry.name.startswith(_HIDDEN):
            continue
        if os.path.isdir(entry.path):  # noqa: PTH112
            yield from _walk(entry.path, options, above | {resolved})
        elif os.path.isfile(entry.path):  # noqa: PTH113
            yield entry.path
