"""The key under which the weights file lists a word."""

import zlib


def checksum(text: str) -> int:
    return zlib.crc32(text.encode("utf-8", "replace"))
