"""Decides which lexemes there are, and how each is inflected."""

import re
from collections.abc import Iterable

from tools.build_dictionary import wordnet
from tools.build_dictionary.sources import Sources
from zellig.dictionary.lexeme import INFLECTIONS, Lexeme, Spellings, regular_spelling
from zellig.dictionary.lexicon import Key

_SPELLING = re.compile(r"[A-Za-z]{2,}(?:['-][A-Za-z]+)*|[a-z]-[a-z]+")
_LEAST_TREEBANK_USES = 3
_NO_PLURAL = "n5"  # pyrealb's table for nouns that have none.


def collect_lexemes(sources: Sources) -> dict[Key, Lexeme]:
    keys = {*sources.wordnet.senses, *sources.inflections, *sources.pyrealb, *sources.lexicon.added}
    keys |= {key for key, count in sources.treebank.lemmas.items() if count >= _LEAST_TREEBANK_USES}
    keys |= {("verb", lemma[:-2] + "se") for word_class, lemma in keys if word_class == "verb" and _is_ize(lemma)}
    lexemes = {
        (word_class, lemma): _inflected(word_class, lemma, sources)
        for word_class, lemma in sorted(keys - sources.lexicon.removed)
        if word_class != "name" and _is_common_word(word_class, lemma, sources)
    }
    inflected: dict[tuple[str, str], Lexeme] = {}
    for lexeme in lexemes.values():
        for spelling, form in lexeme.forms():
            if spelling != lexeme.lemma.lower():
                inflected[spelling, form.inflection] = lexeme
    return {key: lexeme for key, lexeme in lexemes.items() if not _is_only_inflection(lexeme, inflected, sources)}


def _is_ize(lemma: str) -> bool:
    return len(lemma) > 6 and lemma.endswith(("ize", "yze")) and not lemma.endswith(("size", "prize", "seize"))


def _is_common_word(word_class: str, lemma: str, sources: Sources) -> bool:
    key = (word_class, lemma)
    if not _SPELLING.fullmatch(lemma):
        return False
    if key in sources.lexicon.added:
        return True
    if not lemma.islower():
        # "French" and "Victorian" keep their capital; capitalized nouns are names.
        return (
            word_class == "adjective"
            and key in sources.wordnet.senses
            and not sources.wordnet.of(word_class, lemma.lower())
        )
    if key in sources.wordnet.senses:
        return True
    # The other sources have some names in lower case, and some inflections as lemmas.
    if any(
        sources.wordnet.of(other, text) for other in ("noun", word_class) for text in (lemma.title(), lemma.upper())
    ):
        return word_class == "verb"
    return len(lemma) > 2


def _is_only_inflection(lexeme: Lexeme, inflected: dict[tuple[str, str], Lexeme], sources: Sources) -> bool:
    """Whether a source's lemma is no more than a form of another: "years", "larger", "sintering", "crushed"."""
    word_class, lemma = key = lexeme.word_class, lexeme.lemma
    written = any(lemma in group.lemmas for group in sources.lexicon.subclasses[word_class] if group.member)
    if written or key in sources.lexicon.added or sources.lexicon.derivations.get(key):
        return False
    uses = sources.treebank.forms
    as_itself = uses[lemma, word_class, INFLECTIONS[word_class][0]]
    if word_class == "noun" and (singular := inflected.get((lemma, "plural"))):
        is_own_word = lemma.endswith(("ss", "us", "is")) or len(singular.lemma) < 3 or not lemma.endswith(("s", "men"))
        return as_itself <= uses[lemma, "noun", "plural"] and not (is_own_word and not uses[lemma, "noun", "plural"])
    if word_class == "noun" and (lemma, "ing") in inflected:
        return not _is_true_noun(lemma, sources)
    if word_class in ("adjective", "adverb"):
        for degree in ("comparative", "superlative"):
            if (lemma, degree) in inflected and as_itself <= uses[lemma, word_class, degree]:
                return True
    if word_class == "adjective" and ((lemma, "ing") in inflected or (lemma, "en") in inflected):
        verb = inflected.get((lemma, "ing")) or inflected[lemma, "en"]
        as_verb = uses[lemma, "verb", "ing"] + uses[lemma, "verb", "en"]
        if as_itself >= 2 and as_itself >= as_verb:
            return False
        if not sources.wordnet.count("verb", verb.lemma) and sources.wordnet.count("adjective", lemma) > 1:
            return False
        return not (lemma.endswith("ing") and sources.wordnet.of("adverb", lemma + "ly") and not as_verb)
    if word_class == "verb" and key not in sources.wordnet.senses:
        return any((lemma, inflection) in inflected for inflection in INFLECTIONS["verb"])
    return False


def _is_true_noun(lemma: str, sources: Sources) -> bool:
    """Whether an -ing form names more than its verb's action, which the grammar gets from the verb."""
    if sources.treebank.forms[lemma + "s", "noun", "plural"]:
        return True
    senses = sources.wordnet.of("noun", lemma)
    return bool(senses) and senses[0].topic not in wordnet.ABSTRACT | {wordnet.RELATION}


def _inflected(word_class: str, lemma: str, sources: Sources) -> Lexeme:
    columns = sources.inflections.get((word_class, lemma), [])
    exceptions = [form for form in sources.wordnet.exceptions.get((word_class, lemma), []) if "_" not in form]
    if word_class == "noun":
        spellings: Spellings = {"plural": _plurals(lemma, columns[0] if columns else [], exceptions, sources)}
    elif word_class == "verb":
        spellings = _verb_forms(lemma, columns, exceptions, sources)
    else:
        spellings = _degrees(word_class, lemma, columns, exceptions, sources)
    spellings = {**spellings, **sources.lexicon.added.get((word_class, lemma), {})}
    regular = Lexeme(word_class, lemma)
    irregular = {name: texts for name, texts in spellings.items() if texts != regular.spellings(name)}
    return Lexeme(word_class, lemma, irregular=irregular)


def _distinct(spellings: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(text for text in spellings if _SPELLING.fullmatch(text)))


def _plurals(lemma: str, listed: list[str], exceptions: list[str], sources: Sources) -> tuple[str, ...]:
    regular = regular_spelling(lemma, "plural")
    attested = [regular] if sources.treebank.forms[regular, "noun", "plural"] else []
    if found := _distinct(text for text in listed + exceptions + attested if text != lemma):
        return found
    if lemma.endswith("man") and any(sense.topic == wordnet.PERSON for sense in sources.wordnet.of("noun", lemma)):
        return (lemma[:-2] + "en",)
    has_none = listed and sources.pyrealb.get(("noun", lemma), {}).get("tab") == _NO_PLURAL
    return () if has_none or re.search(r"[^sui]s$|ness$", lemma) else (regular,)


def _verb_forms(lemma: str, columns: list[list[str]], exceptions: list[str], sources: Sources) -> Spellings:
    if columns:
        found = {"past": columns[0], "en": columns[1] or columns[0], "ing": columns[2], "s": columns[3]}
    else:
        endings = {"past": "ed", "en": "ed", "ing": "ing", "s": "s"}
        found = {name: [text for text in exceptions if text.endswith(ending)] for name, ending in endings.items()}
        # "outswim" goes like "swim", if WordNet knows that it is irregular.
        for start in range(2, len(lemma) - 2):
            for name, texts in sources.lexicon.added.get(("verb", lemma[start:]), {}).items():
                if any(lemma[:start] + text in exceptions for text in texts):
                    found[name] = [lemma[:start] + text for text in texts]
    for name in found:
        found[name] = found[name] or [regular_spelling(lemma, name)]
        ending = "ing" if name == "ing" else "ed"
        if re.search(r"[aeiou].*[^aeiou][aeiou]l$", lemma) and lemma + ending in found[name]:
            found[name] = [*found[name], f"{lemma}l{ending}"]
    # A regular past is a participle too, where the source gives only "learnt".
    if all(text.endswith(("ed", "t")) for text in found["en"]):
        found["en"] = [text for text in found["past"] if text.endswith("ed")] + found["en"]
    return {name: _distinct(texts) for name, texts in found.items()}


def _degrees(
    word_class: str, lemma: str, columns: list[list[str]], exceptions: list[str], sources: Sources
) -> Spellings:
    found = {}
    table = sources.pyrealb.get((word_class, lemma), {}).get("tab", "a1")
    for column, (name, ending) in enumerate((("comparative", "er"), ("superlative", "est"))):
        texts = (columns[column] if columns else []) + [text for text in exceptions if text.endswith(ending)]
        regular = regular_spelling(lemma, name)
        if not texts and (table in ("a2", "a3", "a4") or sources.treebank.forms[regular, word_class, name]):
            texts = [regular]
        found[name] = _distinct(text for text in texts if text != lemma)
    return found
