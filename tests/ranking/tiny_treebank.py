"""A treebank and a lexicon small enough to write here."""

from itertools import product

from tools.train_scorer.treebank import Token
from tools.train_scorer.word_classes import Form, Lexicon

NOUNS = ["dog", "cat", "clerk", "judge"]
VERBS = ["saw", "chased"]
PATTERNS = [
    "The/DT/2/det {0}/NN/3/nsubj {1}/VBD/0/root a/DT/5/det {2}/NN/3/obj ././3/punct",
    "A/DT/2/det {0}/NN/4/nsubj was/VBD/4/aux:pass seen/VBN/0/root ././4/punct",
    "He/PRP/2/nsubj {1}/VBD/0/root the/DT/4/det {0}/NN/2/obj and/CC/8/cc the/DT/8/det old/JJ/8/amod {2}/NN/4/conj "
    "././2/punct",
]
LEXICON = Lexicon(
    {word: Form(word, frozenset({tag})) for tag, words in (("NN", NOUNS), ("VBD", VERBS)) for word in words}
    | {word: Form(word, frozenset({"NN"})) for word in ("the", "old")},
    {"old dog": "noun"},
)


def written_tree(text):
    return tuple(Token(w, t, int(h), r) for w, t, h, r in (token.split("/") for token in text.split()))


def tiny_trees():
    return [written_tree(pattern.format(*words)) for words in product(NOUNS, VERBS, NOUNS) for pattern in PATTERNS]
