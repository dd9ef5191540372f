"""The features that the small network has an embedding for."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from tools.train_scorer.treebank import Tree
from tools.train_scorer.word_classes import Lexicon, pack_lexicon
from zellig.ranking.scorer.features import PAIR_FEATURES, RESERVED, Encoder, normalize

# The commonest words are hidden so often, and rare ones more, so that unknown words are learned too.
_WORD_DROPOUT = 0.03
# Each takes a byte a unit in the file of weights, and time to load.
_MOST_FEATURES = 45_000


class Vocabulary:
    """`spellings` gives the commonest spelling of each feature that is a whole word, by its row."""

    def __init__(self, trees: Sequence[Tree], texts: Iterable[Sequence[str]], lexicon: Lexicon, min_count: int) -> None:
        words = _counted([token.word for token in tree] for tree in trees)
        in_treebank = [word.lower() for word, _ in words]
        words += _counted(texts)
        self.classes = pack_lexicon(lexicon, in_treebank, 5 * min_count, (word.lower() for word, _ in words))
        describer = Encoder(RESERVED, self.classes)
        counts: Counter[str] = Counter()
        spellings: dict[str, str] = {}
        for (word, in_capitals), count in words.most_common():
            names = describer.describe(word, in_capitals)[0]
            counts.update(dict.fromkeys(names, count))
            spellings.setdefault(names[0], word)
        frequent = sorted(name for name, count in counts.most_common(_MOST_FEATURES) if count >= min_count)
        self.features = [*RESERVED, *PAIR_FEATURES, *frequent]
        self.spellings = {row: spellings[name] for row, name in enumerate(self.features) if name in spellings}
        self.encoder = Encoder(self.features, self.classes)
        self.hide_chance = np.array([_WORD_DROPOUT + 2 / (2 + counts[name]) for name in self.features])
        self.hide_chance[: len(RESERVED) + len(PAIR_FEATURES)] = 0


def _counted(sentences: Iterable[Sequence[str]]) -> Counter[tuple[str, bool]]:
    return Counter((word, in_capitals) for plain, in_capitals in map(normalize, sentences) for word in plain)
