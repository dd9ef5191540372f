"""The identifier at the head of a sentence, such as REQ-12 or 3.2.1, which is its label and no token."""

import re
from typing import NamedTuple

from zellig.text import english
from zellig.text.periods import opens_sentence
from zellig.text.spelling import NAME_MARK, PLAIN_CHARACTERS

_CODE = r"[A-Za-z][A-Za-z0-9]{0,15}(?:[-–_./][A-Za-z0-9]{1,16}){0,6}(?:(?<=\d)|(?<=\d[a-z]))"
_SECTION = r"\d{1,3}(?:\.\d{1,3})+[a-z]?"
_TAG = r"[(\[](?P<tag>[A-Z]{1,2})[)\]]"
_IDENTIFIER = re.compile(rf"[\[(]?(?:{_CODE}|{_SECTION})[\])]?[.:]?")
_LEADING = re.compile(
    rf"""(?: (?P<open>[\[(])?
             (?> (?P<code>{_CODE}) | (?P<spaced>(?P<word>[A-Za-z]+)\.?\ \#?\d+(?:[-.]\d+)*) | (?P<section>{_SECTION}) )
             (?(open)[\])]) (?:\s*[(\[][A-Z]{{1,2}}[)\]])?
           | {_TAG} )
         (?P<mark> \ ?:(?!\d)\s* | [.)](?:\s+|\Z) | \s+[-–—|]+\s+ | — | \s+ | \Z | (?<=\]) )""",
    re.VERBOSE,
)
_PREFIX = re.compile(r"[A-Za-z]*")
_NUMBERED_LIKE_A_LIST = re.compile(r"[-_.]0\d|[A-Za-z]0\d|[A-Z]{2}[-_][A-Z]{2,}[-_]\d")
_LONGEST = 120


class Label(NamedTuple):
    """The sentence begins `length` characters on. A label that `is_sure` could be nothing else."""

    text: str
    length: int
    is_sure: bool


class Labels:
    """Finds labels in one document, and remembers their prefixes: after "PMP-1: The", "PMP-2 Nurses" has one too."""

    def __init__(self) -> None:
        self._prefixes = set(english.words("identifiers"))

    def leading(self, text: str) -> Label | None:
        found = _LEADING.match(text[:_LONGEST].translate(PLAIN_CHARACTERS))
        if not found:
            return None
        name = found["code"] or found["spaced"] or found["section"] or found["tag"]
        rest, mark = text[found.end() : found.end() + _LONGEST], found["mark"]
        prefix = _prefix(name)
        is_known = prefix in self._prefixes or bool(found["code"] and _NUMBERED_LIKE_A_LIST.search(name))
        if found["tag"] or found["section"]:
            is_label, is_sure = _number_is_label(name, mark, rest), name.count(".") > 1
        elif found["spaced"]:
            is_label = found["word"].lower() in english.words("identifiers") and (_sets_off(mark) or _opens(rest))
            is_sure = True
        elif is_known or (name[0].isupper() and (found["open"] or _sets_off(mark))):
            is_label, is_sure = mark.strip(" ") in (":", ".", "\t") or not rest[:1].islower(), is_known or ":" in mark
            is_label = is_label and (_sets_off(mark) or not rest or _may_open(rest))
        else:
            is_label, is_sure = name[0].isupper() and _opens(rest), False
        if is_label and found["code"] and rest and len(self._prefixes) < 1000:
            self._prefixes.add(prefix)
        return Label(name.replace("–", "-"), found.end(), is_sure) if is_label else None

    def begins_line(self, text: str) -> bool:
        """Whether a line begins with a label that wrapping cannot have brought there."""
        text = text.lstrip()
        label = self.leading(text)
        if not label or not label.is_sure or label.text[0].isdigit() or label.length == len(text):
            return False
        return not text[: label.length].rstrip().endswith((".", ")")) and _may_open(text[label.length :])


def is_identifier(text: str) -> bool:
    return bool(_IDENTIFIER.fullmatch(text[:_LONGEST].translate(PLAIN_CHARACTERS)))


def marker_label(marker: str) -> str | None:
    """The label in a list's marker. A bullet, or a number or letter that only counts the items, is none."""
    found = re.fullmatch(rf"({_SECTION})\.?|{_TAG}", marker.strip())
    return found and (found[1] or found[2])


def _prefix(name: str) -> str:
    found = _PREFIX.match(name)
    return found[0].lower() if found else ""


def _sets_off(mark: str) -> bool:
    return bool(mark.strip()) or "\t" in mark


def _opens(rest: str) -> bool:
    """Whether a capitalized word follows that cannot go on a name."""
    word = rest.split(None, 1)[0] if rest.strip() else ""
    if len(word) > 1 and word.isupper():
        return word.lower() in english.words("subjects")
    return word[:1].isupper() and opens_sentence(word)


def _may_open(rest: str) -> bool:
    first = rest.lstrip("\"'“‘([")[:1]
    return first.isupper() or first.isdigit() or first == NAME_MARK


def _number_is_label(name: str, mark: str, rest: str) -> bool:
    """A number of two parts may be a quantity, as in "3.2 V is the limit"."""
    if not rest.strip():
        return name.count(".") > 1 or (mark.strip() == "." and not name.isalpha())
    if name.isalpha() or name.count(".") > 1 or mark.strip() in (".", ")", ":"):
        return _may_open(rest) and not rest[0].isdigit()
    return _opens(rest) or (is_identifier(rest.split()[0]) and _prefix(rest) in english.words("identifiers"))
