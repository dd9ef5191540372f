"""The words that a zeroed element repeats (Sager 1967, 2.2)."""

from collections.abc import Iterator, Sequence
from itertools import dropwhile, takewhile

from zellig.analysis.sager.tables import Tables
from zellig.analysis.tree import String
from zellig.ranking.lattice import Word


def members_of(filler: String | Word, tables: Tables | None = None) -> Iterator[Word]:
    """The filler's own words, without adjuncts and further conjuncts. Given `tables`, with those that are elements."""
    if isinstance(filler, Word):
        yield filler
        return
    is_row = not filler.adjunct_list or (tables is not None and filler.name in tables.elements_since_1967)
    for element in filler.elements:
        if element.filler and (element.relation is None or (is_row and element.relation not in ("conj", "punct"))):
            yield from members_of(element.filler, tables)


def zeroed_words(part: str, enclosing: Sequence[String], tables: Tables) -> tuple[list[Word], bool]:
    """The words, and whether the first loses its tense.

    `enclosing` ends with the string that has the gap. The nearest whose verb comes before that string is repeated.
    """
    for string in reversed(enclosing):
        if string.core.token <= enclosing[-1].start and (found := _subject_and_predicate(string, tables)):
            subject, predicate = found
            if part == "verb":
                return list(takewhile(lambda word: word.entry.word_class in tables.verb_classes, predicate)), False
            if part == "after_auxiliary":
                rest = list(dropwhile(lambda word: word.entry.word_class in tables.auxiliary_classes, predicate))
                return rest, len(rest) == len(predicate)
            return subject if part == "subject" else predicate, False
    return [], False


def _subject_and_predicate(string: String, tables: Tables) -> tuple[list[Word], list[Word]] | None:
    filler: String | Word | None = string
    while isinstance(filler, String):
        if subject := filler.element("subject"):
            words = list(members_of(subject.filler)) if subject.filler else []
            return words, [word for word in members_of(filler, tables) if word not in words]
        filler = filler.core_filler
    return None
