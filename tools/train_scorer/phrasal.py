"""New sentences in which a function word gives way to a phrase that does the same work, linked as the strings link it.

A treebank has few of these phrases, and hangs some of them otherwise: it makes `ought` a full verb.
"""

from random import Random

from tools.train_scorer.augment import insert
from tools.train_scorer.treebank import Token, Tree

# For a word and its relation, the phrases. Each word after the first is word/tag/head/relation, where the head counts
# from the first word, and 0 is the head of the whole.
_PHRASES = {
    ("should", "aux"): ["ought to/TO/0/mark", "ought not/RB/0/advmod to/TO/0/mark"],
    ("if", "mark"): [
        "if and/CC/4/cc only/RB/4/advmod if/IN/1/conj",
        "if and/CC/3/cc when/IN/1/conj",
        "unless and/CC/3/cc until/IN/1/conj",
    ],
    ("into", "case"): ["into and/CC/3/cc out/IN/1/conj of/IN/3/case", "to and/CC/3/cc from/IN/1/conj"],
    ("before", "case"): ["on or/CC/3/cc before/IN/1/conj", "at or/CC/3/cc above/IN/1/conj"],
    ("without", "case"): ["regardless of/IN/1/fixed", "irrespective of/IN/1/fixed"],
    ("whether", "mark"): ["whether or/CC/1/fixed not/RB/1/fixed"],
}


def with_phrase(tree: Tree, random: Random) -> Tree:
    """The tree with one of its function words replaced, if it has one for which there is a phrase."""
    sites = [number for number, token in enumerate(tree, 1) if (token.word, token.relation) in _PHRASES and token.head]
    if not sites:
        return tree
    number = random.choice(sites)
    old = tree[number - 1]
    if old.relation == "aux" and number != old.head - 1 and tree[number].tag[:2] != "VB":
        return tree  # a question, or a negative
    first, *others = random.choice(_PHRASES[old.word, old.relation]).split()
    made = list(insert(tree, number, [old] * len(others), number))
    made[number - 1] = made[number - 1]._replace(word=first)
    for index, text in enumerate(others, number):
        word, tag, head, relation = text.split("/")
        made[index] = Token(word, tag, number - 1 + int(head) if int(head) else made[number - 1].head, relation)
    return tuple(made)
