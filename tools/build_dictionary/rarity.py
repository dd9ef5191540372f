"""Orders the readings of each spelling, and marks those that are uncommon or rare."""

from collections import defaultdict
from collections.abc import Iterable

from tools.build_dictionary.sources import Sources
from zellig.dictionary.entry import RARE, UNCOMMON, USUAL
from zellig.dictionary.lexeme import Form, Lexeme

# Roughly how a lemma's uses divide among its inflections.
_SHARES = {"singular": 0.7, "plural": 0.3, "base": 0.35, "s": 0.1, "past": 0.2, "ing": 0.15, "en": 0.2, "positive": 1.0}
_SHARE_OF_DEGREES = 0.05
_UNCOMMON_BELOW, _RARE_BELOW = 0.15, 0.02


def rank_forms(lexemes: Iterable[Lexeme], sources: Sources) -> dict[str, list[Form]]:
    forms: dict[str, list[Form]] = defaultdict(list)
    for lexeme in lexemes:
        for spelling, form in lexeme.forms():
            forms[spelling].append(form)
    return {spelling: _ranked(spelling, found, sources) for spelling, found in forms.items()}


def _ranked(spelling: str, forms: list[Form], sources: Sources) -> list[Form]:
    weights = {form: _weight(spelling, form, sources) for form in forms}
    most = max(weights.values())
    return [
        form._replace(
            rarity=RARE if weight < _RARE_BELOW * most else UNCOMMON if weight < _UNCOMMON_BELOW * most else USUAL
        )
        for form, weight in sorted(weights.items(), key=lambda item: (-item[1], item[0]))
    ]


def _weight(spelling: str, form: Form, sources: Sources) -> float:
    key = (form.word_class, form.lemma)
    in_wordnet = ("noun" if form.word_class == "name" else form.word_class, form.lemma)
    listings = (in_wordnet in sources.wordnet.senses) + (key in sources.inflections) + (key in sources.pyrealb)
    of_lemma = sources.wordnet.count(*in_wordnet) + sources.treebank.lemmas[key] + 0.2 + 0.4 * listings
    of_form = sources.treebank.forms[spelling, form.word_class, form.inflection]
    return of_lemma * _SHARES.get(form.inflection, _SHARE_OF_DEGREES) + 2 * of_form
