"""Small changes to a tree, for the conventions of print: citations, headings and capitals."""

from collections.abc import Sequence
from random import Random

from tools.train_scorer.treebank import Token, Tree


def insert(tree: Tree, after: int, phrase: Sequence[Token], host: int) -> Tree:
    """The tree with a phrase after token `after`. The phrase's own root, with head 0, depends on token `host`."""

    def moved(number: int) -> int:
        return number + len(phrase) if number > after else number

    old = [token._replace(head=moved(token.head)) for token in tree]
    new = [token._replace(head=after + token.head if token.head else moved(host)) for token in phrase]
    return (*old[:after], *new, *old[after:])


def _citation(random: Random, names: Sequence[str]) -> list[Token]:
    """[ 12 ], [ 3 , 4 ] or ( Smith , 1999 )."""
    if names and random.random() < 0.3:
        opening, closing = "()"
        inside = [Token(random.choice(names), "NNP", 0, "dep")]
        if random.random() < 0.6:
            inside.append(Token(",", ",", 4, "punct"))
        inside.append(Token("1999", "CD", 2, "nmod:unmarked"))
    else:
        opening, closing = "[]"
        inside = [Token(str(random.randint(1, 25)), "CD", 0, "dep")]
        if random.random() < 0.15:
            inside += [Token(",", ",", 4, "punct"), Token(str(random.randint(2, 25)), "CD", 0, "dep")]
    return [Token(opening, "-LRB-", 2, "punct"), *inside, Token(closing, "-RRB-", 2, "punct")]


def _cite(tree: Tree, random: Random, names: Sequence[str]) -> Tree:
    root = next((number for number, token in enumerate(tree, 1) if not token.head), 1)
    citation = _citation(random, names)
    phrase_ends = [i for i in range(1, len(tree) - 1) if tree[i - 1].tag[:2] == "NN" and tree[i].tag in (",", "CC")]
    if phrase_ends and random.random() < 0.3:
        end = random.choice(phrase_ends)
        return insert(tree, end, citation, tree[end - 1].head if tree[end - 1].relation == "flat" else end)
    after = len(tree) - (citation[0].word == "(" or random.random() < 0.35)
    tree = insert(tree, after, citation, root)
    if after + len(citation) == len(tree) and random.random() < 0.25:
        tree = insert(tree, len(tree), _citation(random, ()), root)
    return tree


def vary(tree: Tree, random: Random, names: Sequence[str]) -> Tree:
    """Usually the tree itself; sometimes with a citation, without its period, in capitals or as a heading."""
    draw = random.random()
    has_period = len(tree) > 2 and tree[-1].word == "." and all(token.head != len(tree) for token in tree)
    if draw < 0.06 and has_period and len(tree) > 8:
        return _cite(tree, random, names)
    if 0.06 <= draw < 0.1 and has_period:
        return tree[:-1]
    if 0.1 <= draw < 0.11:
        return tuple(token._replace(word=token.word.upper()) for token in tree)
    if 0.11 <= draw < 0.2 and len(tree) < 10 and tree[-1].tag != ".":
        return tuple(token._replace(word=token.word.title()) if token.tag[0] in "NJV" else token for token in tree)
    return tree
