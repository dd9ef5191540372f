"""Sentences and forests, written as the facts that the encodings read. A user's text is only ever a quoted string."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from zellig.engines.forest import NO_NODE, Forest
from zellig.engines.problem import Problem
from zellig.ranking.lattice import Lattice, Word

_ESCAPES = {ord("\\"): "\\\\", ord('"'): '\\"', ord("\n"): "\\n"} | {c: " " for c in range(32) if c != ord("\n")}


def quoted(text: str) -> str:
    return '"' + text.encode(errors="replace").decode().translate(_ESCAPES) + '"'


@lru_cache(maxsize=4096)
def term(text: str) -> str:
    """A term of the grammar, spelled as prolog/zellig/compiler/asp_rules.pl spells it."""
    return re.sub(r"\w+", lambda name: name[0] if name[0].isascii() and name[0] != "not" else f'"{name[0]}"', text)


def problem_facts(problem: Problem) -> str:
    """What asp/input.lp describes."""
    length = problem.lattice.length
    facts = [f"length({length}).", *_reading_facts(problem.words)]
    facts += [f"boundary({position},{term(mark)})." for position, mark in problem.lattice.boundaries]
    for arc in problem.arcs:
        facts.append(f"arc({arc.head},{arc.dependent},{arc.cost}).")
        facts += [f"label({arc.head},{arc.dependent},{term(name)},{cost})." for name, cost in arc.relations]
    for start, ends in enumerate(problem.phrases or ()):
        facts += [f"likely_span({start},{end})." for end in range(start + 1, length + 1) if ends >> end & 1]
    if problem.phrases is None:
        facts.append("any_span.")
    if problem.unlisted_arc is not None:
        facts.append(f"unlisted_arc({problem.unlisted_arc}).")
    if problem.unlisted_relation is not None:
        facts.append(f"unlisted_label({problem.unlisted_relation}).")
    if problem.mode == "fragments":
        facts.append("fragments.")
    return "\n".join(facts) + "\n"


def _reading_facts(words: Iterable[Word]) -> Iterator[str]:
    for word in words:
        yield f"reading({word.id},{word.start},{word.end},{term(word.entry.word_class)},{word.cost})."
        yield from (f"has({word.id},{term(name)})." for name in word.properties)


def spelling_facts(lattice: Lattice, words: Iterable[Word]) -> str:
    """What only the user's constraints and the output need: the words themselves, and all their properties."""
    facts = [f"token({token},{quoted(form)})." for token, form in enumerate(lattice.forms, 1)]
    for word in words:
        lemma, base = quoted(word.entry.lemma), quoted(word.entry.base or word.entry.lemma)
        facts.append(f"spelled({word.id},{lemma},{base}).")
        facts += [f"has({word.id},{term(name)})." for name in word.entry.properties if name not in word.properties]
    return "\n".join(facts) + "\n"


def forest_facts(forest: Forest) -> str:
    """The forest as asp/chart.lp leaves it, but with numbers for its items, and each edge's index for the edge."""
    names = {NO_NODE: "none", forest.root: "top"}
    facts = list(_reading_facts(forest.lattice.words[reading] for reading in forest.readings()))
    facts += [f"phrase({node},{start},{end},{core})." for node, (start, end, core) in forest.places.items()]
    for index, edge in enumerate(forest.edges):
        item, host, dependent = (names.get(node, node) for node in (edge.node, edge.host, edge.dependent))
        step = "word" if edge.host == NO_NODE else edge.step
        link = "none" if edge.dependent == NO_NODE else f"to({term(edge.label)})"
        facts.append(f"edge({index},{item},{step},{host},{dependent},{link}).")
        if regret := forest.regret(edge):
            facts.append(f"regret({index},{regret}).")
    return "\n".join(facts) + "\n"
