"""Where no markup says so, code is told by its typewriter face."""

import re

_MONOSPACED = re.compile(r"(?i)mono(?!type)|courier|consol|menlo|monaco|typewriter|code|nimbusmon|cm\w?tt|[a-z]{2}tt\d")
_WORD = re.compile(r"""["'“‘(]?[^\W\d_]+(?:[-'’][^\W\d_]+)*[.,;:?!"'”’)]*|[\d.,%]+|[A-Z]+-\d+:?""")


def is_monospaced(font: str) -> bool:
    return bool(_MONOSPACED.search(font))


def reads_as_prose(text: str) -> bool:
    """Of a paragraph that is all in such a face, as a whole document may be."""
    words = text.split()
    is_worded = 5 * sum(bool(_WORD.fullmatch(word)) for word in words) >= 4 * len(words)
    return is_worded and len(words) > 1 and bool(re.search(r"\w[.?!](?:\s|\Z)", text))
