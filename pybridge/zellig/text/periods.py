"""Which periods belong to an abbreviation, and which abbreviations can end a sentence."""

import re

from zellig.text import english

_DOTTED_LETTERS = re.compile(r"[^\W\d_](?:\.[^\W\d_])+")
_LABEL = re.compile(r"[(\[$£€]?(?:[A-Z]{0,3}\d|[IVX]{2,}\b)")
_FIRST_WORD = re.compile(r"""["'“‘(\[]*([^\W\d_]+)(\.?)""")
_CONSONANTS = re.compile(r"[B-DF-HJ-NP-TV-XZb-df-hj-np-tv-xz][b-df-hj-np-tv-xz]+")


def keeps_period(stem: str, before: str, after: str) -> bool:
    """Whether `stem` and the period after it are one token, given the text on each side up to a space."""
    lower = stem.lower()
    goes_on = after.startswith((",", ";", ":")) or (after[:1].islower() and not opens_sentence(after))
    if lower in english.abbreviations("numbering") and _LABEL.match(after):
        return len(stem) > 1 or not _is_quantity(before)
    if len(stem) == 1 and stem.isalpha():
        follows_bracket = before.endswith("(") and stem.islower()  # (b. March 2009)
        return goes_on or follows_bracket or (stem == "v" and after[:1].isupper()) or _is_initial(stem, before, after)
    if lower in english.abbreviations("leading") or _DOTTED_LETTERS.fullmatch(stem):
        return True
    if stem.istitle() and lower in english.abbreviations("names"):
        return goes_on or bool(_LABEL.match(after))
    if lower in english.abbreviations("general"):
        return goes_on or not _is_quantity(before) or stem[0].isupper()  # "took 5 ms." ends with a unit
    if lower in english.abbreviations("titles"):
        return stem[0].isupper() and after[:1].isalnum() and not opens_sentence(after)
    return goes_on and (
        lower in english.abbreviations("medial")
        or bool(_CONSONANTS.fullmatch(stem))
        or (stem.isalpha() and (after[0] == "," or _is_quantity(before)) and len(stem) <= 3)
    )


def can_end_sentence(abbreviation: str) -> bool:
    return abbreviation.lower().removesuffix(".") not in english.abbreviations("leading")


def opens_sentence(text: str) -> bool:
    """Whether `text` begins with a word that is likelier to begin a sentence than to go on a name."""
    word = _FIRST_WORD.match(text)
    return word is not None and word[1].lower() in english.words("openers") and not (len(word[1]) == 1 and word[2])


def _is_quantity(word: str) -> bool:
    return word[-1:].isdigit() or word.endswith("°")


def _is_initial(letter: str, before: str, after: str) -> bool:
    """John F. Kennedy has an initial; "vitamin C. It" and "at 600 C. Iron" do not."""
    if not letter.isupper() or not after or _is_quantity(before) or opens_sentence(after):
        return False
    return before.lower() not in english.words("lettered")
