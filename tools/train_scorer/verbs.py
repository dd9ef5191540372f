"""New sentences from old: a verb gives way to another that had the same kind of object, in the form needed.

A small treebank shows `documents` and `estimates` only as nouns, though it has their verbs in other forms.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from random import Random

from lemminflect import getInflection, getLemma

from tools.train_scorer.treebank import Tree

_TAGS = ("VB", "VBZ", "VBP", "VBD", "VBN", "VBG")
_OBJECTS = ("obj", "iobj", "ccomp", "xcomp", "compound:prt", "expl")
_AUXILIARIES = ("be", "have", "do")

Frame = frozenset[str]


@cache
def _lemma(word: str) -> str:
    return str((*getLemma(word, "VERB"), word)[0])


@cache
def _inflected(lemma: str, tag: str) -> str:
    return str((*getInflection(lemma, tag), lemma)[0])


def _verbs(tree: Tree) -> Iterator[tuple[int, Frame]]:
    """The index and the objects of each full verb. A participle's objects are unclear, so it has a frame of its own."""
    for index, token in enumerate(tree):
        is_verb = token.tag[:2] == "VB" and token.word.isalpha() and token.word.islower()
        if is_verb and token.relation not in ("case", "amod") and _lemma(token.word) not in _AUXILIARIES:
            objects = {other.relation for other in tree if other.head == index + 1 and other.relation in _OBJECTS}
            yield index, frozenset(objects | ({"VBN"} if token.tag == "VBN" else set()))


class VerbChanger:
    def __init__(self, donors: Sequence[Tree]) -> None:
        lemmas: dict[Frame, set[str]] = defaultdict(set)
        for tree in donors:
            for index, frame in _verbs(tree):
                lemmas[frame].add(_lemma(tree[index].word))
        self._lemmas = {frame: sorted(found) for frame, found in lemmas.items()}

    def change(self, tree: Tree, random: Random) -> Tree:
        """The tree with one verb changed, if it has one with an object. Others need their own prepositions."""
        sites = [
            (index, frame)
            for index, frame in _verbs(tree)
            if tree[index].tag in _TAGS and frame in self._lemmas and frame - {"VBN"} and "compound:prt" not in frame
        ]
        if not sites:
            return tree
        index, frame = random.choice(sites)
        verb = tree[index]
        subjects = [token.tag for token in tree if token.head == index + 1 and token.relation == "nsubj"]
        is_joined = any(token.head == index + 1 and token.relation in ("conj", "aux") for token in tree)
        # The present, which looks most like a noun, is commoner in edited prose.
        if verb.tag == "VBD" and subjects in (["NN"], ["NNP"], ["NNS"]) and not is_joined and random.random() < 0.5:
            verb = verb._replace(tag="VBP" if subjects == ["NNS"] else "VBZ")
        word = _inflected(random.choice(self._lemmas[frame]), verb.tag)
        return (*tree[:index], verb._replace(word=word), *tree[index + 1 :])
