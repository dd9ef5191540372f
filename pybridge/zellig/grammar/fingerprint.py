"""A digest of Prolog files that changes with their clauses, and not with their comments or layout."""

import hashlib
import re
from binascii import hexlify
from collections.abc import Iterable
from pathlib import Path

# Each branch starts with a literal, which lets the search skip ahead.
_QUOTED_OR_COMMENT = re.compile(
    rb"""( '(?<=\W0')(?:\\.|''|.)                   # a character code
         | '(?<=\d')                                # a radix
         | '(?:[^'\\]++|\\(?:x[0-9a-fA-F]+|[0-7]+)\\|\\.)*+'
         | "(?:[^"\\]++|\\(?:x[0-9a-fA-F]+|[0-7]+)\\|\\.)*+"
         | `(?:[^`\\]++|\\.)*+`
         | %[^\n]*+
         | /\*(?<![-+*/\\^<>=~:.?@\#&$]/\*).*?\*/ )""",
    re.VERBOSE | re.DOTALL,
)


def fingerprint_of(roots: Iterable[Path]) -> str:
    """Of the files in each root and its folders. A lexicon is read afresh by each run, and so is left out."""
    digest = hashlib.sha256()
    for root in roots:
        for path in sorted(root.glob("*.pl")) + sorted(root.glob("*/*.pl")):
            if path.parent == root or path.parent.name != "lexicon":
                digest.update(b"%b\0%b\0" % (bytes(path.relative_to(root)), _clauses(path.read_bytes())))
    return digest.hexdigest()[:16]


def _clauses(source: bytes) -> bytes:
    """With one space for any run of layout and comments, outside quoted text."""
    parts = _QUOTED_OR_COMMENT.split(source)
    # In hexadecimal, quoted text keeps its own spaces.
    parts[1::2] = [b" " if part[0] in b"%/" else b"'%b'" % hexlify(part) for part in parts[1::2]]
    return b" ".join(b"".join(parts).split())
