"""WordNet's nouns of two words, which mean more than their parts: blood pressure, hot dog."""

from collections import defaultdict
from collections.abc import Iterable

from tools.build_dictionary.wordnet import ACT, PROCESS, WordNet
from zellig.dictionary.lexeme import Lexeme


def collect_terms(wordnet: WordNet, lexemes: Iterable[Lexeme]) -> dict[str, set[str]]:
    """For each first word, the spellings of the nouns with which it makes a term."""
    known = {(lexeme.word_class, lexeme.lemma): lexeme for lexeme in lexemes}
    terms: dict[str, set[str]] = defaultdict(set)
    for (word_class, phrase), senses in wordnet.senses.items():
        first, _, last = phrase.partition("_")
        head = known.get(("noun", last))
        if word_class != "noun" or head is None or not phrase.islower():
            continue
        # "Air pollution" is still the polluting of air.
        is_action = senses[0].topic in (ACT, PROCESS) and "often_plain" not in head.properties
        # And an old woman is still old.
        is_described = "person" in head.properties and ("adjective", first) in known
        is_modifier = ("adjective", first) in known or first.endswith("ing")
        if is_modifier and not is_described or head.base and not is_action:
            terms[first].update(spelling for spelling, _ in head.forms())
    return terms
