"""An analysis as a tree of Universal Dependencies."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from zellig.analysis.tree import String, core_of
from zellig.ranking.arcs import Relations
from zellig.ranking.lattice import Lattice, Word


@dataclass(frozen=True, slots=True)
class Dependency:
    head: int
    relation: str


def dependencies_of(tree: String, results: list[list[Any]], lattice: Lattice, relations: Relations) -> list[Dependency]:
    """The strings give the links, and the grammar's transformations amend them.

    The scores place what no string covers: absorbed marks, and fragments.
    """
    links: dict[int, tuple[int, str]] = {tree.core.token: (0, "root")}
    for string in tree.strings():
        for element in string.elements:
            if element.filler is not None and element.relation:
                links[core_of(element.filler).token] = (string.core.token, element.relation)
            if isinstance(word := element.filler, Word):
                links.update(dict.fromkeys(range(word.token + 1, word.last + 1), (word.token, "fixed")))
    for name, *arguments in results:
        if name == "reattached":
            token, head, relation = arguments
            if not _dominates(links, token, head):
                links[token] = (head, relation)
    _join_fragments(links, lattice)
    _place_absorbed(links, lattice)

    heads = [links[token][0] for token in range(1, lattice.length + 1)]
    scores = lattice.scores.relations(np.array(heads), np.arange(1, lattice.length + 1)).tolist()
    labels = [relations.label(links[token][1], row) for token, row in enumerate(scores, 1)]
    for name, *arguments in results:
        if name == "subtype" and labels[arguments[0] - 1] == arguments[1]:
            labels[arguments[0] - 1] += f":{arguments[2]}"
    return [Dependency(head, label) for head, label in zip(heads, labels, strict=True)]


def _dominates(links: dict[int, tuple[int, str]], ancestor: int, token: int) -> bool:
    while token and token != ancestor:
        token = links[token][0]
    return token == ancestor


def _likeliest_heads(lattice: Lattice, token: int) -> list[int]:
    return [int(head) for head in np.argsort(-lattice.scores.heads[token - 1], kind="stable")]


def _join_fragments(links: dict[int, tuple[int, str]], lattice: Lattice) -> None:
    """The likeliest root among the fragments becomes the root, and each other takes its likeliest head."""
    cores = [token for token, (_, relation) in links.items() if relation in ("dep", "root")]
    if len(cores) == 1:
        return
    root = max(cores, key=lambda token: lattice.scores.heads[token - 1, 0])
    links.update(dict.fromkeys(cores, (root, "any")) | {root: (0, "root")})
    for token in sorted(set(cores) - {root}, key=lambda token: -lattice.scores.heads[token - 1].max()):
        heads = (head for head in _likeliest_heads(lattice, token) if head in links and links[head][1] != "punct")
        links[token] = (next((head for head in heads if not _dominates(links, token, head)), root), "any")


def _place_absorbed(links: dict[int, tuple[int, str]], lattice: Lattice) -> None:
    for token in sorted(lattice.absorbed, key=lambda token: lattice.absorbed[token].word_class != "number"):
        if token not in links:
            heads = [head for head in _likeliest_heads(lattice, token) if head in links]
            head = next((head for head in heads if links[head][1] != "punct"), heads[0])
            links[token] = (head, "dep" if lattice.absorbed[token].word_class == "number" else "punct")
