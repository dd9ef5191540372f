"""A question, parsed by the grammar that parses the text."""

import itertools
import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field, replace

from zellig.answers import thesaurus
from zellig.answers.claims import Claims, claims_of
from zellig.errors import InputError
from zellig.parsing.analyzer import Analyzer
from zellig.text import sentences_of

# Where a question's best analysis asks nothing, or something unlikely, so many are tried.
MOST_READINGS = 6


@dataclass(frozen=True)
class Question:
    """A sentence that answers it has the `required` words, or by WordNet one of their `relatives`.

    `steps` has for each relative the pairs of a word and a wider one that it is in. `classes` are the words' own.
    """

    claims: Claims
    classes: dict[str, str]
    relatives: dict[str, set[str]] = field(default_factory=dict)
    steps: dict[str, list[tuple[str, str]]] = field(default_factory=dict)

    @property
    def is_polar(self) -> bool:
        return self.claims.has("question(polar)")

    @property
    def takes_either(self) -> bool:
        return self.claims.has("goals(either)")

    @property
    def shares_subject(self) -> bool:
        return self.claims.has("goals(shared)")

    @property
    def has_alternatives(self) -> bool:
        return bool(self.claims.groups)

    @property
    def goals(self) -> list[int]:
        return self.claims.nodes("goal")

    @property
    def nodes(self) -> list[int]:
        return sorted({int(node) for node in re.findall(r"#(\d+)", self.claims.terms)} | {*self.claims.words})

    @property
    def words(self) -> set[str]:
        return {word for words in self.claims.words.values() for word in words}

    @property
    def required(self) -> set[str]:
        return self._words_of(self.claims.nodes("required"))

    @property
    def predicates(self) -> set[str]:
        return self._words_of(self.goals)

    def _words_of(self, nodes: Collection[int]) -> set[str]:
        return {word for node in nodes for word in self.claims.words.get(node, ())}

    def choices(self, words: Collection[str]) -> list[set[str]]:
        return [{word, *self.relatives.get(word, ())} for word in sorted(words)]

    def alternatives(self, words: Collection[str]) -> set[str]:
        return set().union(*self.choices(words))

    def widened(self) -> "Question":
        """With the synonyms and kinds of its words; and for yes or no, where a denial turns things round, with the
        wider words too."""
        relatives: dict[str, set[str]] = defaultdict(set)
        steps: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for word, word_class in self.classes.items():
            pairs = [(other, word) for other in thesaurus.narrower(word, word_class)]
            pairs += [(word, other) for other in thesaurus.wider(word, word_class) if self.is_polar]
            for narrow, wide in pairs:
                if (other := wide if narrow == word else narrow) not in self.classes:
                    relatives[word].add(other)
                    steps[other].append((narrow, wide))
        return replace(self, relatives=relatives, steps=steps)

    def via(self, claims: Claims) -> tuple[str, ...]:
        """The steps from a sentence's words to those of the question that it lacks."""
        pairs = {pair for word in claims.keys for pair in self.steps.get(word, ()) if not {*pair} <= {*claims.keys}}
        return tuple(
            sorted({thesaurus.step(*pair, self.classes.get(pair[0]) or self.classes[pair[1]]) for pair in pairs})
        )


def read_question(text: str, analyzer: Analyzer) -> Question:
    """Raises `InputError` if it cannot be read."""
    line = " ".join(text.split())
    given = list(itertools.islice(sentences_of(line if line.endswith(("?", ".", "!")) else f"{line}?", "lines"), 1))
    if not line or not given:
        raise InputError("the question is empty")
    sentence = analyzer.analyze(given[0])
    if sentence.error:
        raise InputError(sentence.error)
    claims, rank = claims_of(sentence), 0
    if not _is_question(claims) or claims.has("unlikely"):
        wider = analyzer.analyze(given[0], wanted=MOST_READINGS)
        readings = ((claims_of(wider, rank), rank) for rank in range(min(wider.count, MOST_READINGS)))
        if other := next((each for each in readings if _is_question(each[0]) and not each[0].has("unlikely")), None):
            sentence, (claims, rank) = wider, other
    if not _is_question(claims):
        is_unparsed = sentence.status == "fragments" or not sentence.is_english
        raise InputError("the question has no analysis" if is_unparsed else "this is not read as a question")
    words, events = sentence.analyses[rank].speller.words, claims.nodes("trait", ",event")
    classes = {
        word: "verb" if node in events else words[node].entry.word_class
        for node, own in claims.words.items()
        for word in own
        if node in events or node in words
    }
    return Question(claims, classes)


def _is_question(claims: Claims) -> bool:
    return claims.has("question(open)") or claims.has("question(polar)")
