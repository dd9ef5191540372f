"""Compressed files, which are refused before they are read if they unpack to too much."""

import gzip
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO, cast

from zellig.documents.content import Content

MOST_UNPACKED_MEGABYTES = 256
_MEGABYTE = 1 << 20
_ENCRYPTED = 1
_TOO_LARGE = f"this unpacks to more than {MOST_UNPACKED_MEGABYTES} MB, which is the limit"


@contextmanager
def gunzipped(content: Content) -> Iterator[BinaryIO]:
    """The size that a gzip file states cannot be trusted, so it is unpacked first, to a temporary file."""
    with tempfile.SpooledTemporaryFile(16 * _MEGABYTE) as unpacked:
        try:
            with gzip.open(cast(BinaryIO, content.data)) as packed:
                while chunk := packed.read(_MEGABYTE):
                    unpacked.write(chunk)
                    if unpacked.tell() > MOST_UNPACKED_MEGABYTES * _MEGABYTE:
                        raise content.error(f"{_TOO_LARGE}; if you trust it, unpack it yourself")
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise content.error(f"this gzip file is damaged: {error}") from error
        unpacked.seek(0)
        yield cast(BinaryIO, unpacked)


def opened_zip(content: Content) -> zipfile.ZipFile:
    """Python unpacks no member past its stated size."""
    content.data = content.binary()
    try:
        archive = zipfile.ZipFile(content.data)
    except (zipfile.BadZipFile, ValueError, NotImplementedError) as error:
        raise content.error("this file is damaged or cut short: it is not a whole zip archive") from error
    if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_MEGABYTES * _MEGABYTE:
        raise content.error(_TOO_LARGE)
    if any(member.flag_bits & _ENCRYPTED for member in archive.infolist()):
        raise content.error("this archive is encrypted; save it without a password")
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in archive.infolist()):
        raise content.error("this zip archive is compressed in a way that no document is; unpack it")
    return archive
