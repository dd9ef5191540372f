"""A sentence in capitals throughout, respelt as it would be in ordinary case, so that both are analyzed alike."""

from collections.abc import Sequence

from zellig.dictionary import Dictionary
from zellig.ranking.scorer import Scorer

_NAME_TAGS = ("NNP", "NNPS")
# An unknown name as short as this is likelier an acronym.
_LONGEST_ACRONYM = 3


def recased(words: Sequence[str], dictionary: Dictionary, scorer: Scorer) -> Sequence[str]:
    """The tagger, which has learnt from capitals too, says which words are names. Any other sentence is unchanged."""
    if sum(map(str.isalpha, words)) < 2 or not "".join(words).isupper():
        return words
    named = [scorer.tags[tag] in _NAME_TAGS for tag in scorer.score(words).tags.argmax(axis=1)]
    spelt = [
        _spelling(word, named[index], sum(named[max(index - 1, 0) : index + 2]) > 1, dictionary)
        for index, word in enumerate(words)
    ]
    first = next(index for index, word in enumerate(spelt) if any(map(str.isalnum, word)))
    spelt[first] = spelt[first][0].upper() + spelt[first][1:]
    return spelt


def _spelling(word: str, is_name: bool, is_beside_name: bool, dictionary: Dictionary) -> str:
    if word == "I" or not word.isupper():
        return word
    known = [entry for entry in dictionary.lookup(word.lower()) if entry.base or "guessed" not in entry.properties]
    if known and all(entry.word_class == "name" for entry in known):
        return known[0].lemma if known[0].lemma.upper() == word else word.capitalize()
    if not is_name or any(entry.base and "guessed" in entry.properties for entry in known):
        return word.lower()
    # An adjective can be part of a name, as in NEW YORK, but is none by itself.
    if known and not is_beside_name and all(e.word_class == "adjective" and e.lemma.islower() for e in known):
        return word.lower()
    return word if not known and len(word) <= _LONGEST_ACRONYM else word.capitalize()
