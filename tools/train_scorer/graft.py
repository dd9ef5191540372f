"""New sentences from old: a noun phrase gives way to another that had the same role elsewhere.

Pronouns are replaced but never put in, since edited prose has fewer of them than web text, and longer phrases.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from random import Random
from typing import NamedTuple

from tools.train_scorer.treebank import Tree

_RELATIONS = ("nsubj", "obj", "obl", "nmod")
_NUMBER_OF_TAG = {"NN": "singular", "NNP": "singular", "NNS": "plural", "NNPS": "plural"}
_NUMBER_OF_PRONOUN = dict.fromkeys(("he", "she", "it", "him", "her"), "singular") | dict.fromkeys(
    ("they", "we", "them", "us"), "plural"
)
_LONGEST_PHRASE = 20


class Site(NamedTuple):
    """The phrase tree[start:end], whose head is token number `head`."""

    start: int
    end: int
    head: int
    role: tuple[str, ...]


def sites(tree: Tree) -> Iterator[Site]:
    below = [{number} for number in range(len(tree) + 1)]
    for number, token in enumerate(tree, 1):
        ancestor = token.head
        while ancestor and number not in below[ancestor]:
            below[ancestor].add(number)
            ancestor = tree[ancestor - 1].head
    for number, token in enumerate(tree, 1):
        plurality = _NUMBER_OF_TAG.get(token.tag) or _NUMBER_OF_PRONOUN.get(token.word.lower())
        start, end = min(below[number]) - 1, max(below[number])
        if token.relation not in _RELATIONS or not plurality or end - start != len(below[number]):
            continue
        # "it 's" has no counterpart with a full phrase, and punctuation at an edge belongs to the sentence.
        before_clitic = end < len(tree) and tree[end].word[:1] in "'’"
        if not before_clitic and "punct" not in (tree[start].relation, tree[end - 1].relation):
            markers = (t.word.lower() for t in tree[start:end] if t.head == number and t.relation == "case")
            side = "before" if number < token.head else "after"
            yield Site(start, end, number, (token.relation, plurality, side, *markers))


def _phrase(tree: Tree, site: Site) -> Tree:
    """The site as a tree of its own, spelled as in the middle of a sentence."""
    first, *rest = (
        token._replace(head=0 if number == site.head else token.head - site.start)
        for number, token in enumerate(tree[site.start : site.end], site.start + 1)
    )
    if site.start == 0 and first.word.istitle() and not first.tag.startswith("NNP"):
        first = first._replace(word=first.word.lower())
    return (first, *rest)


def replace(tree: Tree, site: Site, phrase: Tree) -> Tree:
    def moved(number: int) -> int:
        return number + len(phrase) - (site.end - site.start) if number > site.end else number

    old = [token._replace(head=moved(token.head)) for token in tree]
    new = [token._replace(head=site.start + token.head if token.head else old[site.head - 1].head) for token in phrase]
    if site.start == 0:
        new[0] = new[0]._replace(word=new[0].word[:1].upper() + new[0].word[1:])
    return (*old[: site.start], *new, *old[site.end :])


class Grafter:
    def __init__(self, donors: Sequence[Tree]) -> None:
        self._phrases: dict[tuple[str, ...], list[Tree]] = defaultdict(list)
        for tree in donors:
            for site in sites(tree):
                if tree[site.head - 1].tag in _NUMBER_OF_TAG and site.end - site.start <= _LONGEST_PHRASE:
                    self._phrases[site.role].append(_phrase(tree, site))

    def graft(self, tree: Tree, random: Random) -> Tree:
        """The tree with one short phrase replaced, if it has one that can be."""
        open_sites = [site for site in sites(tree) if site.role in self._phrases and site.end - site.start <= 6]
        if not open_sites:
            return tree
        site = random.choice(open_sites)
        return replace(tree, site, max(random.choices(self._phrases[site.role], k=2), key=len))
