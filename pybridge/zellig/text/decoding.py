"""Bytes to text, as they arrive: tell the encoding, and refuse what is not text."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO

from zellig.errors import InputError
from zellig.text.lines import LINE_END

_CHUNK_BYTES = 1 << 16
_SAVE_AS_TEXT = "save it as plain text"
_LEAVE_OUT = "give it to -i without --input-format"
_NAME_ENCODING = "name its encoding with --encoding"

_SIGNATURES = {
    rb"\s*%PDF-\d": f"a PDF file, not text; {_LEAVE_OUT}",
    rb"PK\x03\x04.*(?:word/|\[Content_Types\])": f"a Word or other Office document, not text; {_LEAVE_OUT}",
    rb"PK\x03\x04": f"a zip archive, such as a Word or OpenDocument file, not text; unpack it or {_SAVE_AS_TEXT}",
    rb"\xd0\xcf\x11\xe0": f"a Word or other Office document, not text; {_SAVE_AS_TEXT}",
    rb"\{\\rtf": f"a Rich Text (RTF) document; {_SAVE_AS_TEXT}",
    rb"%!PS": "a PostScript file, not text; extract its text first, for example with ps2ascii",
    rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd": "a compressed binary file, not text; decompress it first",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "an image, a binary file and not text",
}
# UTF-32 first: its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
# A capital with an accent and then a quote or a dash, as in CAFÉ’S, happens to be valid UTF-8 too.
_CAPITAL_AND_QUOTE = re.compile(rb"(?<=[A-Z])[\xc8-\xcb][\x85\x92-\x94\x96\x97]")
# What other encodings look like in Windows-1252: another alphabet, Mac Roman's apostrophe, and UTF-8.
_NOT_WINDOWS_1252 = re.compile(
    r"(?!(.)\1{3})[^\x00-\x7f\xa0‘’“”«»…–—•·]{4}|(?<=[a-z])Õ(?=[a-z ])|â€|(?<=[a-z])Ã[\xa1-\xbf]"
)


def decoded(stream: BinaryIO, name: str, encoding: str | None) -> Iterator[str]:
    """Yield the text of `stream` without its byte-order mark. All the text before a fault is yielded."""
    if encoding is not None:
        encoding = _codec_name(encoding, name)
    chunks = _chunks(stream, name)
    head = _head(chunks)
    for signature, description in _SIGNATURES.items():
        if re.match(signature, head, re.DOTALL):
            raise InputError(f"{name}: this is {description}")
    encoding = _encoding_of(head, encoding)
    decoder = _Decoder(encoding)
    line, last = 1, ""
    for chunk in chain([head] if head else [], chunks, [b""]):
        text, fault = decoder.decode(chunk)
        if not last:
            text = text.removeprefix("\ufeff")
            if _is_binary(text if encoding else head.decode("latin-1")):
                raise InputError(f"{name}: this is a binary file, not text; if it is text, {_NAME_ENCODING}")
        if "\0" in text:
            text, fault = text[: text.index("\0")], f"binary data (a NUL byte); if this is text, {_NAME_ENCODING}"
        if text:
            line += len(LINE_END.findall(text)) - (last == "\r" and text[0] == "\n")
            last = text[-1]
            yield text
        if fault:
            raise InputError(f"{name}, line {line}: {fault}")


def _codec_name(encoding: str, name: str) -> str:
    try:
        "a".encode(encoding)  # refuses the codecs that are not for text too, such as base64
        return codecs.lookup(encoding).name
    except (LookupError, ValueError) as error:
        raise InputError(
            f"{name}: unknown encoding {encoding!r}; give a name such as utf-8, utf-16, cp1252 or mac-roman"
        ) from error


def _chunks(stream: BinaryIO, name: str) -> Iterator[bytes]:
    read = getattr(stream, "read1", stream.read)  # read1 returns what a pipe holds, and waits for no more
    try:
        while chunk := read(_CHUNK_BYTES):
            yield chunk
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror or error}") from error


def _head(chunks: Iterator[bytes]) -> bytes:
    """Enough bytes to tell the kind of file, but never more than a line that someone has typed."""
    head = b""
    for chunk in chunks:
        head += chunk
        if len(head) >= 64 or (head.endswith((b"\n", b"\r")) and len(head) > 1):
            break
    return head


def _encoding_of(head: bytes, given: str | None) -> str | None:
    """None where only the first byte past ASCII can tell."""
    if given not in (None, "utf-16", "utf-32"):
        return given
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if head.startswith(mark) and encoding.startswith(given or ""):
            return encoding
    if given == "utf-32":
        return "utf-32-be" if head.startswith(b"\0\0") else "utf-32-le"
    # English in UTF-16 has a zero in every other byte.
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if given or (max(even, odd) * 4 >= len(head) and max(even, odd) > 8 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _is_binary(beginning: str) -> bool:
    sample = beginning[:1024]
    return len(_CONTROL.findall(sample)) > max(2, len(sample) // 25)


class _Decoder:
    """An incremental decoder that, given no encoding, chooses UTF-8 or Windows-1252 where ASCII ends."""

    def __init__(self, encoding: str | None) -> None:
        self._encoding = encoding
        self._guessed = encoding is None
        self._decoder = codecs.getincrementaldecoder(encoding or "ascii")()
        self._undecided = b""

    def decode(self, chunk: bytes) -> tuple[str, str | None]:
        """The text up to any fault, and that fault. An empty chunk ends the input."""
        final = not chunk
        if self._encoding is None:
            chunk, self._undecided = self._undecided + chunk, b""
            ascii_part = chunk.rstrip(bytes(range(0x80, 0x100)))
            if ascii_part.isascii() and (chunk == ascii_part or (not final and len(chunk) - len(ascii_part) < 8)):
                self._undecided = chunk[len(ascii_part) :]  # perhaps half a character
                return ascii_part.decode("ascii"), None
            self._encoding = _utf8_or_windows(chunk)
            self._decoder = codecs.getincrementaldecoder(self._encoding)()
        text, fault = self._decode_until_fault(chunk, final)
        if self._guessed and self._encoding == "cp1252" and (odd := _NOT_WINDOWS_1252.search(text)):
            return text[: odd.start()], f"the text is neither all UTF-8 nor all Windows-1252; {_NAME_ENCODING}"
        return text, fault

    def _decode_until_fault(self, chunk: bytes, final: bool) -> tuple[str, str | None]:
        state = self._decoder.getstate()
        try:
            return self._decoder.decode(chunk, final), None
        except UnicodeDecodeError as error:
            self._decoder.setstate(state)
            sound = chunk[: max(0, len(chunk) - len(error.object) + error.start)]
            fault = f"byte 0x{error.object[error.start]:02X} cannot be decoded as {self._encoding}"
            return self._decoder.decode(sound), f"{fault}; repair the file, or {_NAME_ENCODING}"
        except UnicodeError as error:
            return "", f"cannot be decoded as {self._encoding} ({error}); {_NAME_ENCODING}"


def _utf8_or_windows(sample: bytes) -> str:
    """UTF-8 with a stray byte is still UTF-8, so that the byte is reported and the rest not garbled."""
    text, _ = codecs.utf_8_decode(sample, "replace", sample[-4:].isascii() or len(sample) < 8)
    invalid = text.count("\ufffd") - sample.count("\ufffd".encode())
    valid = len(text) - len(text.encode("ascii", "ignore")) - invalid - len(_CAPITAL_AND_QUOTE.findall(sample))
    return "utf-8" if valid > 0 and valid >= invalid else "cp1252"
