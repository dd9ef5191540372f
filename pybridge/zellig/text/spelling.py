"""The plain spelling of a token, which the dictionary and the tagger see. It keeps its case.

Accents are composed (NFC) and ligatures expanded. Soft hyphens and zero-width characters are dropped. Curly quotes and
TeX's become straight. An em dash or `---` becomes `--`, and an ellipsis `...`. An en dash becomes `-` when it is tight
between words or numbers, or between numbers in CoNLL-U, and else `--`. `-LRB-`, `-RSB-` and the like become brackets.
"""

import re
import unicodedata

SOFT_HYPHEN = "\u00ad"
EN_DASH = "\u2013"
# Soft hyphen, zero-width characters, direction marks, variation selectors and the byte-order mark.
INVISIBLE = "\u00ad\u034f\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff"
UNREADABLE = "\ufffd"
# Stands for each character of inline code or a formula, while tokens and sentences are found.
NAME_MARK = "\ufffc"

_DROPPED = re.compile(rf"[{INVISIBLE}\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f]")
_THOUSANDS_SPACE = re.compile(r"(?<=\d) (?=\d{3}\b)")
_WORD_OR_MARKS = re.compile(r"[-']?[^\W\d_]+(?:[-'][^\W\d_]+)*[-'.]?|[\W_]+")
_SURROGATE = re.compile("[\ud800-\udfff]")

# One character for one, so that the tokenizer can use the table and keep its offsets.
PLAIN_CHARACTERS = str.maketrans(
    {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # full-width ASCII
    | dict.fromkeys("“”„‟«»", '"')
    | dict.fromkeys("‘’‚‛‹›ʼ´", "'")
    | dict.fromkeys("\u2010\u2011\u2212", "-")
    | {"\u2012": EN_DASH, "\u2015": "—"}
)
_EXPANSIONS = str.maketrans(
    {"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "ﬅ": "st", "ﬆ": "st", "ĳ": "ij", "Ĳ": "IJ"}
    | {"œ": "oe", "æ": "ae", "Œ": "Oe", "Æ": "Ae", "—": "--", "…": "...", "`": "'"}
)
_WHOLE_TOKENS = {
    "''": '"',
    "---": "--",
    EN_DASH: "--",
    "-LRB-": "(",
    "-RRB-": ")",
    "-LSB-": "[",
    "-RSB-": "]",
    "-LCB-": "{",
    "-RCB-": "}",
}


def name_spelling(name: str) -> str:
    """Code that the dictionary would take for a word or a mark is put in backticks."""
    plain = plain_spelling(name)
    return f"`{plain}`" if _WORD_OR_MARKS.fullmatch(plain) else plain


def plain_spelling(form: str, *, joins: bool = False) -> str:
    """Never empty. `joins` says that an en dash here would be a hyphen, as in 600–1000."""
    if form.isascii() and form.isalnum():
        return form
    plain = unicodedata.normalize("NFC", _SURROGATE.sub(UNREADABLE, _DROPPED.sub("", form)))
    in_capitals = plain.isupper()
    plain = " ".join(plain.translate(PLAIN_CHARACTERS).translate(_EXPANSIONS).split())
    if in_capitals and ("Œ" in form or "Æ" in form):
        plain = plain.upper()
    if plain == ". . .":
        return "..."
    if plain[:1].isdigit():
        plain = _THOUSANDS_SPACE.sub(",", plain)
    if plain == EN_DASH and joins:
        return "-"
    return _WHOLE_TOKENS.get(plain) or unicodedata.normalize("NFC", plain.replace(EN_DASH, "-")) or UNREADABLE
