"""Runs a procedure that needs nothing but the dictionary: looks the words up, and hands them to Prolog."""

import re
from collections.abc import Iterator, Sequence

from zellig.dictionary import Dictionary, Entry
from zellig.dictionary.entry import RARE
from zellig.engines import swipl
from zellig.procedures import Trace
from zellig.text.tokens import Token, TokenizedSentence

# An adjective's ending and its adverb's: happy, happily; able, ably; basic, basically; full, fully; true, truly.
_ADVERB_ENDINGS = (("", "ly"), ("y", "ily"), ("le", "ly"), ("ic", "ically"), ("ll", "lly"), ("ue", "uly"))


def run_procedure(name: str, sentence: TokenizedSentence, dictionary: Dictionary) -> Trace:
    """Call `NAME_trace/2` of prolog/zellig/procedures/NAME.pl."""
    swipl.call(f"use_module(library(zellig/procedures/{name}), []), use_module(library(zellig/json_library), [])")
    # Only Json is left bound, so that pyswip converts nothing else.
    answer = swipl.call_for_json(
        f"findall(Text, (zellig_{name}:{name}_trace({tokens_term(sentence, dictionary)}, Trace),"
        " json:atom_json_dict(Text, Trace, [as(string), width(0)])), [Json])"
    )
    return Trace(**answer)


def tokens_term(sentence: TokenizedSentence, dictionary: Dictionary) -> str:
    """The Prolog list of `token(Form, LowerCaseSpelling, [entry(Class, Lemma, Properties), ...])`.

    A hyphenated word is one token. Word complexes are left out, and so are rare readings of a word that has others.
    The properties gain `base(Lemma)` for a derived word, `adverb(Word)` for an adjective and `figures` for a numeral.
    """
    tokens = _unhyphenated(sentence.unmarked_tokens)
    entries: list[list[Entry]] = [[] for _ in tokens]
    for reading in dictionary.readings([token.normal for token in tokens]):
        if reading.end == reading.start + 1:
            entries[reading.start].append(reading.entry)
    terms = []
    for token, found in zip(tokens, entries, strict=True):
        kept = [entry for entry in found if entry.rarity < RARE] or found
        listed = ",".join(_entry_term(entry, dictionary) for entry in kept)
        terms.append(f"token({swipl.quoted(token.form)},{swipl.quoted(token.normal.lower())},[{listed}])")
    return f"[{','.join(terms)}]"


def _unhyphenated(tokens: Sequence[Token]) -> list[Token]:
    joined: list[Token] = []
    for token in tokens:
        if len(joined) > 1 and _is_hyphenated(first := joined[-2], hyphen := joined[-1], token):
            form = first.form + hyphen.form + token.form
            joined[-2:] = [Token(form, first.start, token.end, f"{first.normal}-{token.normal}")]
        else:
            joined.append(token)
    return joined


def _is_hyphenated(first: Token, hyphen: Token, second: Token) -> bool:
    touching = first.end == hyphen.start and hyphen.end == second.start
    return touching and hyphen.normal == "-" and (first.normal[-1:] + second.normal[:1]).isalnum()


def _entry_term(entry: Entry, dictionary: Dictionary) -> str:
    properties = ",".join([*entry.properties, *_added_properties(entry, dictionary)])
    return f"entry({entry.word_class},{swipl.quoted(entry.lemma)},[{properties}])"


def _added_properties(entry: Entry, dictionary: Dictionary) -> Iterator[str]:
    if entry.base:
        yield f"base({swipl.quoted(entry.base)})"
    if entry.word_class == "number" and re.search(r"\d", entry.lemma):
        yield "figures"
    if entry.word_class == "adjective":
        for ending, adverb_ending in _ADVERB_ENDINGS:
            adverb = entry.lemma.removesuffix(ending) + adverb_ending
            if entry.lemma.endswith(ending) and any(map(_is_known_manner_adverb, dictionary.lookup(adverb))):
                yield f"adverb({swipl.quoted(adverb)})"


def _is_known_manner_adverb(entry: Entry) -> bool:
    return entry.word_class == "adverb" and "manner" in entry.properties and "guessed" not in entry.properties
