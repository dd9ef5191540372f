"""The words that are known as names, and so may be names even at the start of a sentence."""

import re
from collections.abc import Container

from tools.build_dictionary import wordnet
from tools.build_dictionary.sources import Sources
from tools.build_dictionary.treebank import TAGS
from zellig.dictionary.lexeme import Lexeme, regular_spelling

_NAME = re.compile(r"[A-Z][A-Za-z]+(?:['-][A-Za-z]+)*")
# A country, a state or province, and a county: each a noun and the number of its sense.
_REGIONS = (("country", 1), ("state", 0), ("county", 0), ("county", 1))


def collect_names(sources: Sources, common_spellings: Container[str]) -> list[Lexeme]:
    """One name for each spelling. A spelling that is also a common word needs better evidence."""
    treebank = sources.treebank
    candidates = {word for word_class, word in sources.wordnet.senses if word_class == "noun"}
    candidates |= {word for (word_class, word), count in treebank.lemmas.items() if word_class == "name" and count > 1}
    candidates |= {word for word_class, word in sources.inflections if word_class == "noun"}
    given_names = sources.wordnet.given_names()
    candidates |= given_names
    names: dict[str, Lexeme] = {}
    for word in sorted(filter(_NAME.fullmatch, candidates), key=lambda w: (-treebank.lemmas["name", w], w.swapcase())):
        senses = sources.wordnet.of("noun", word)
        if word.lower() in common_spellings:
            is_place = any(sense.is_instance and sense.topic == wordnet.LOCATION for sense in senses[:1])
            is_met = any(sense.count and (sense.is_instance or sense.topic == wordnet.PERSON) for sense in senses)
            is_proper_adjective = senses and sources.wordnet.of("adjective", word)
            lower_uses = sum(treebank.forms[word.lower(), *kind] for kind in TAGS.values() if kind[0] != "name")
            is_lone = treebank.lone_names[word] >= max(2, 0.1 * lower_uses)
            # "Veronica" and "Newton" are far likelier than the plant and the unit.
            is_obscure = not lower_uses and not any(sources.wordnet.count(c, word.lower()) for c in wordnet.FILES)
            is_somebody = word in given_names or any(sense.is_instance for sense in senses)
            is_likelier = ((is_place or is_met) and lower_uses < 5) or (is_obscure and is_somebody)
            if not (is_proper_adjective or is_lone or is_likelier):
                continue
        names.setdefault(word.lower(), _name(word, senses, sources))
    plurals = {text.lower() for name in names.values() for text in name.spellings("plural")}
    written = {lemma.lower(): lemma for word_class, lemma in sources.lexicon.added if word_class == "name"}
    return [
        name
        for spelling, name in names.items()
        if written.get(spelling, name.lemma) == name.lemma
        and (spelling not in plurals or any(sense.is_instance for sense in sources.wordnet.of("noun", name.lemma)))
    ]


def _name(word: str, senses: list[wordnet.Sense], sources: Sources) -> Lexeme:
    is_person = bool(senses) and senses[0].topic == wordnet.PERSON
    is_kind = bool(senses) and not senses[0].is_instance
    is_place = bool(senses) and senses[0].is_instance and senses[0].topic == wordnet.LOCATION
    is_region = is_place and any(sources.wordnet.is_kind_of(senses[0].synset, *kind) for kind in _REGIONS)
    properties = ["person"] * is_person + ["located"] * is_place + ["region"] * is_region
    # "the Chinese are", "the Alps are", "the Netherlands is".
    is_people = word.endswith(("ese", "ish", "ch", "ss")) and sources.wordnet.of("adjective", word)
    if is_people or (re.search(r"[^suiao]s$", word) and not is_person):
        return Lexeme("name", word, (*properties, "number(any)"))
    plural = word[:-2] + "en" if re.search(r"(?:sh|ch|wo|s)man$", word) else regular_spelling(word, "plural")
    if (is_kind and any(s.topic == wordnet.PERSON for s in senses)) or sources.treebank.forms[
        plural.lower(), "name", "plural"
    ]:
        return Lexeme("name", word, tuple(properties), irregular={"plural": (plural,)})
    return Lexeme("name", word, tuple(properties))
