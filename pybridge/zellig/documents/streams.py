"""Look at the head of a file or a pipe, and leave it to be read."""

import io
import select
from typing import Any, BinaryIO, cast

_HEAD_BYTES = 1 << 16
_SIGNATURE_BYTES = 8
# A program that fills its buffer has more to write, and is waited for. One that writes a line may await an answer.
_FULL_BUFFER = 4096
_PATIENCE_SECONDS = 1


def with_head(stream: BinaryIO) -> tuple[bytes, BinaryIO]:
    """The first bytes, and a stream that still begins with them."""
    if stream.seekable():
        position, head = stream.tell(), stream.read(_HEAD_BYTES)
        stream.seek(position)
        return head, stream
    head = b""
    while chunk := _available(stream, _HEAD_BYTES - len(head)):
        head += chunk
        is_begun = len(head) >= _SIGNATURE_BYTES or head.endswith((b"\n", b"\r"))
        if len(head) == _HEAD_BYTES or (is_begun and not (len(chunk) >= _FULL_BUFFER and _has_more(stream))):
            break
    return head, cast(BinaryIO, io.BufferedReader(_Rewound(head, stream if chunk else io.BytesIO())))


def _available(stream: BinaryIO, size: int) -> bytes:
    data: bytes = getattr(stream, "read1", stream.read)(size)
    return data


def _has_more(stream: BinaryIO) -> bool:
    try:
        return bool(select.select([stream], [], [], _PATIENCE_SECONDS)[0])
    except (OSError, ValueError, TypeError):
        return False


class _Rewound(io.RawIOBase):
    def __init__(self, head: bytes, rest: BinaryIO) -> None:
        self._head, self._rest = head, rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._head[: len(buffer)] or _available(self._rest, len(buffer))
        self._head = self._head[len(data) :]
        buffer[: len(data)] = data
        return len(data)
