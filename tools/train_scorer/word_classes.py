"""Packing a lexicon into the tables that travel with the weights."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from zellig.ranking.scorer.features import PAIR_KINDS, WordClasses, pack_strings
from zellig.text.checksum import checksum


class Form(NamedTuple):
    lemma: str
    properties: frozenset[str]


class Lexicon(NamedTuple):
    forms: dict[str, Form]
    pairs: dict[str, str]  # two words -> one of PAIR_KINDS


def pack_lexicon(lexicon: Lexicon, words: Iterable[str], min_count: int, more_words: Iterable[str]) -> WordClasses:
    """Keeps the properties that `words` show often enough to learn from, and the lemmas of `more_words` too."""
    seen = [lexicon.forms[word] for word in words if word in lexicon.forms]
    met = seen + [lexicon.forms[word] for word in more_words if word in lexicon.forms]
    lemmas = {lemma: line for line, lemma in enumerate(["", *sorted({form.lemma for form in met})])}
    counts = Counter(name for form in set(seen) for name in form.properties)
    properties = sorted(name for name, count in counts.items() if count >= min_count)
    forms = {checksum(text): form for text, form in lexicon.forms.items()} | {0: Form("", frozenset())}
    pairs = {checksum(text): kind for text, kind in lexicon.pairs.items()} | {0: "none"}
    form_keys, pair_keys = sorted(forms), sorted(pairs)
    profiles: dict[frozenset[str], int] = {}
    kept = frozenset(properties)
    form_profiles = [profiles.setdefault(forms[key].properties & kept, len(profiles)) for key in form_keys]
    return WordClasses(
        form_keys=np.array(form_keys, np.uint32),
        form_profiles=np.array(form_profiles, np.min_scalar_type(len(profiles))),
        form_lemmas=np.array([lemmas.get(forms[key].lemma, 0) for key in form_keys], np.min_scalar_type(len(lemmas))),
        profiles=np.packbits(np.array([[name in row for name in properties] for row in profiles], bool), axis=1),
        lemmas=pack_strings(lemmas),
        pair_keys=np.array(pair_keys, np.uint32),
        pair_kinds=np.array([PAIR_KINDS.index(pairs[key]) for key in pair_keys], np.uint8),
    )
