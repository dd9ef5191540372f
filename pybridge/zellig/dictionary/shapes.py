"""Entries for tokens that are known by their shape: numbers, codes, addresses and symbols."""

import re
import unicodedata

from zellig.dictionary.entry import UNCOMMON, Entry

_NUMBER = re.compile(r"[-+−±~#']?[.,]?\d+(?:[-–.,:/⁄^x×]\d+|[eE][-+]?\d+)*(?:[kKmMB]|bn|mn|[ap]m|[+.%½¼¾⅓⅔])?")
_ORDINAL = re.compile(r"\d[\d,]*(?:st|nd|rd|th)", re.IGNORECASE)
_DECADE = re.compile(r"(?:mid-?)?'?\d*0'?s", re.IGNORECASE)
_QUANTITY = re.compile(r"\d[\d.,]*[-°]?[^\W\d_]+")
_ROMAN = re.compile(r"(?=.)M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})")
_ADDRESS = re.compile(r"://|^www\.|\w@\w|^[@#]\w|\w\w\.(?:com|org|net|edu|gov|io)\b", re.IGNORECASE)
_ITEM_LABEL = re.compile(r"\((?:[a-z]|[ivx]{2,4}|\d\d?)\)")
_EQUATION = re.compile(r"\w.*[=<>].*\w")
_WORD = re.compile(r"[-']?[a-z]+(?:[-'][a-z]+)*[-']?")


def unaccented(word: str) -> str:
    return "".join(char for char in unicodedata.normalize("NFD", word) if not unicodedata.combining(char))


def is_word(token: str) -> bool:
    """Whether a token is spelled as an English word could be."""
    return len(token) > 1 and bool(_WORD.fullmatch(unaccented(token.lower())))


def roman_numeral(token: str) -> list[Entry]:
    if not _ROMAN.fullmatch(token) or (len(token) == 1 and token not in "IVX"):
        return []
    return [Entry("number", token, ("CD", "NNP"), (_number(token == "I"), "roman"), rarity=UNCOMMON)]


def shape_entries(token: str) -> list[Entry]:
    """At least one entry for a token that is not a word."""
    if _NUMBER.fullmatch(token) or (token.isnumeric() and not token.isalpha()):
        return [Entry("number", token, ("CD", "LS"), _number_properties(token))]
    if _ORDINAL.fullmatch(token):
        return [Entry("adjective", token.lower(), ("JJ", "NN", "RB"), ("degree(positive)", "ordinal"))]
    if _DECADE.fullmatch(token):
        return [Entry("noun", token.lower(), ("NNS", "CD"), ("number(plural)", "decade"))]
    if not any(char.isalnum() for char in token):
        return [Entry("symbol", token, ("SYM", "NFP"))]
    if _ADDRESS.search(token):
        return [Entry("name", token, ("ADD", "NNP"), ("number(singular)", "address"))]
    if _ITEM_LABEL.fullmatch(token):
        return [Entry("name", token, ("LS", "NNP", "NN"), ("number(any)", "item_label"))]
    if _EQUATION.fullmatch(token):
        return [Entry("name", token, ("NN", "NNP", "SYM", "FW"), ("number(any)", "code", "equation"))]
    if len(token) == 1:
        return [Entry("name", token, ("NN", "NNP", "LS", "SYM"), ("number(singular)", "letter"))]
    plural = _QUANTITY.fullmatch(token) or token.endswith("s")
    return [Entry("name", token, ("NNP", "NN", "CD", "FW"), ("number(any)" if plural else "number(singular)", "code"))]


def _number(singular: bool) -> str:
    return "number(singular)" if singular else "number(plural)"


def _number_properties(token: str) -> tuple[str, ...]:
    properties = [_number(token in ("1", "01", "-1", "+1"))]
    if re.fullmatch(r"(?:1\d{3}|2[01]\d\d)(?:[-–/]\d{2,4})?|'\d\d", token):
        properties.append("year")
    if re.fullmatch(r"0?[1-9]|[12][0-9]|3[01]", token):
        properties.append("day")
    if re.fullmatch(r"\d\d?(?::\d\d){1,2}(?:[ap]m)?|\d\d?[ap]m", token):
        properties.append("clock")
    if re.fullmatch(r"\d{1,4}([-/.])\d\d?\1\d{2,4}", token):
        properties.append("date")
    if re.fullmatch(r"\d+[/⁄]\d+|[¼-¾⅐-⅞]", token):
        properties.append("fraction")
    return tuple(properties)
