"""A rough test for a clause, from the dictionary's tags alone. It is quick, and needs no engine."""

from collections.abc import Sequence

from zellig.text import english
from zellig.text.vocabulary import properties, usual_tags

_FINITE = frozenset({"VBD", "VBZ", "VBP", "MD"})
_NOUN = frozenset({"NN", "NNS", "NNP", "NNPS"})
_BEFORE_NOUN = frozenset({"DT", "PRP$", "POS", "JJ", "CD"})
_BEGINS_OBJECT = frozenset({"DT", "PRP$", "PRP"})
_PREPOSITION = frozenset({"IN", "TO"})
_LONGEST_SUBJECT = 6


def has_verb(words: Sequence[str]) -> bool:
    return any(_is_finite(words, index) for index in range(len(words)))


def is_complete(words: Sequence[str]) -> bool:
    """Whether a sentence could end here: every clause has its verb, and the last phrase is not a new subject."""
    verbs = [index for index in range(len(words)) if _is_finite(words, index)]
    verbs = [index for index in verbs if index - 1 not in verbs] or [0] * _is_order(words)
    joints = [index for index, word in enumerate(words) if word.lower() in english.words("subordinating")]
    if len(verbs) <= len(joints) or (joints and joints[-1] > verbs[-1]):
        return False
    head = len(words) - 1
    while head > verbs[-1] and (words[head][0].isupper() or usual_tags(words[head]) & _BEFORE_NOUN):
        head -= 1
    has_new_subject = any(word in (",", ";", ":", "--", "(") for word in words[verbs[-1] : -2])
    has_new_subject = has_new_subject or (head > verbs[-1] and "CC" in usual_tags(words[head]))
    return not has_new_subject and words[verbs[-1]].lower() not in english.words("asserting")


def begins_clause(words: Sequence[str], is_likely: bool = False) -> bool:
    """Whether the words begin with an order, or with a bare subject and its verb.

    Unless a clause `is_likely`, what could be the rest of a name is not taken for one: "Army based in Texas".
    """
    first = words[0].lower()
    if _is_order(words) or first in english.words("subjects"):
        return True
    tags, kinds = usual_tags(first), properties(first)
    if words[1:2] == [","] and "RB" in tags:
        return True
    if first in english.words("days") or "month" in kinds:
        return False
    if not is_likely and not (tags & {"NNS", "JJ"} or kinds & {"given_name", "mass"}):
        return False
    if not is_likely and "given_name" not in kinds and words[1:] and words[1][0].isupper():
        return False
    for index, word in enumerate(words[1 : _LONGEST_SUBJECT + 1], 1):
        if _is_finite(words, index) and _agrees(words[index - 1], word):
            following = usual_tags(words[index + 1]) if words[index + 1 :] else frozenset()
            may_modify = "VBN" in usual_tags(word) and bool(following & _PREPOSITION)
            is_noun = bool(usual_tags(word) & _NOUN) and not following & _BEGINS_OBJECT
            if is_likely or not (may_modify or is_noun):
                return True
        if not (word[0].isupper() or usual_tags(word) & (_NOUN | {"RB"})):
            break
    return False


def _is_order(words: Sequence[str]) -> bool:
    return len(words) > 1 and "VB" in usual_tags(words[0]) and bool(usual_tags(words[1]) & _BEGINS_OBJECT)


def _is_finite(words: Sequence[str], index: int) -> bool:
    if index == 0 or not words[index].islower() or not usual_tags(words[index]) & _FINITE:
        return False
    before = usual_tags(words[index - 1])
    if words[index - 1] == "-" or (before & _PREPOSITION and words[index - 1] not in english.words("subordinating")):
        return False
    return not before & _BEFORE_NOUN or bool(before & (_NOUN | {"PRP"})) or not usual_tags(words[index]) & _NOUN


def _agrees(subject: str, verb: str) -> bool:
    tags, is_plural = usual_tags(verb), bool(usual_tags(subject) & {"NNS", "NNPS"})
    return bool(tags & {"VBD", "MD"}) or ("VBP" if is_plural else "VBZ") in tags or "RB" in usual_tags(subject)
