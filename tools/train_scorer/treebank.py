"""Reading CoNLL-U, with relations merged to the ones that the scorer tells apart."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from zellig.errors import InputError

TAGS = (
    *("$", "''", ",", "-LRB-", "-RRB-", ".", ":", "ADD", "AFX", "CC", "CD", "DT", "EX", "FW", "GW", "HYPH", "IN", "JJ"),
    *("JJR", "JJS", "LS", "MD", "NFP", "NN", "NNP", "NNPS", "NNS", "PDT", "POS", "PRP", "PRP$", "RB", "RBR", "RBS"),
    *("RP", "SYM", "TO", "UH", "VB", "VBD", "VBG", "VBN", "VBP", "VBZ", "WDT", "WP", "WP$", "WRB", "``"),
)
RELATIONS = (
    *("acl", "acl:relcl", "advcl", "advmod", "amod", "appos", "aux", "aux:pass", "case", "cc", "cc:preconj", "ccomp"),
    *("clf", "compound", "compound:prt", "conj", "cop", "csubj", "dep", "det", "det:predet", "discourse"),
    *("dislocated", "expl", "fixed", "flat", "goeswith", "iobj", "list", "mark", "nmod", "nmod:desc", "nmod:poss"),
    *("nmod:unmarked", "nsubj", "nummod", "obj", "obl", "obl:unmarked", "orphan", "parataxis", "punct"),
    *("reparandum", "root", "vocative", "xcomp"),
)


class Token(NamedTuple):
    word: str
    tag: str
    head: int
    relation: str


Tree = tuple[Token, ...]


def _token(columns: list[str]) -> Token:
    if len(columns) != 10 or not columns[6].isdecimal():
        raise ValueError("a token needs ten columns and a numbered head")
    if columns[4] not in TAGS:
        raise ValueError(f"{columns[4]} is not a Penn tag")
    relation = columns[7] if columns[7] in RELATIONS else columns[7].partition(":")[0]
    if relation not in RELATIONS:
        raise ValueError(f"{columns[7]} is not a Universal Dependencies relation")
    return Token("".join(columns[1].split()), columns[4], int(columns[6]), relation)


def read_treebank(path: Path) -> list[Tree]:
    try:
        lines = path.read_text(encoding="utf-8").split("\n")
    except (OSError, UnicodeError) as error:
        raise InputError(f"cannot read {path}: {error}") from error
    trees: list[Tree] = []
    tokens: list[Token] = []
    for number, line in enumerate([*lines, ""], 1):
        columns = line.split("\t")
        try:
            if columns[0].isdecimal():
                tokens.append(_token(columns))
            elif tokens and not line.strip():
                if any(token.head > len(tokens) or token.head == own for own, token in enumerate(tokens, 1)):
                    raise ValueError("the sentence that ends here has a head that is not another of its tokens")
                trees.append(tuple(tokens))
                tokens = []
        except ValueError as error:
            raise InputError(f"{path}, line {number}: {error}") from error
    if not trees:
        raise InputError(f"{path} holds no CoNLL-U sentence")
    return trees


def split_held_out(trees: Sequence[Tree]) -> tuple[list[Tree], list[Tree]]:
    """The distinct trees to learn from, and a fiftieth to calibrate on: whole runs, whose topics are new."""
    parts: tuple[list[Tree], list[Tree]] = ([], [])
    for index, tree in enumerate(dict.fromkeys(trees)):
        parts[index // 25 % 50 == 49].append(tree)
    return parts
