"""What the transformations derive from one analysis, indexed, and the order in which its kernels are numbered."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from zellig.grammar.manifest import ROLES

# A node is a token; the rules' restored(Token) is its negative.
Node = int

_RANKS = {role: rank for rank, role in enumerate(ROLES)}


class Slot(NamedTuple):
    """An argument. `kind` is the filler's functor, and `preposition` a node, a supplied word or None."""

    role: str
    kind: str
    node: Node
    preposition: Node | str | None


def node_of(term: Any) -> Node:
    return term if type(term) is int else -int(term[1])


class Results:
    def __init__(self, terms: list[list[Any]]) -> None:
        self.predicates: dict[Node, list[Any]] = {}
        self.slots: dict[Node, list[Slot]] = defaultdict(list)
        self.marks: dict[Node, dict[str, list[Any]]] = defaultdict(dict)
        self.carriers: dict[Node, Node] = {}
        self.carried: dict[Node, list[Node]] = defaultdict(list)
        self.symbols: dict[Node, str] = {}
        self.clauses: set[Node] = set()
        self._determiners: set[Node] = set()
        self.stays: dict[Node, list[Node]] = defaultdict(list)
        self.conjuncts: dict[Node, list[Node]] = defaultdict(list)
        self.introducers: dict[Node, list[Node]] = defaultdict(list)
        self.preceding: dict[Node, list[Node]] = defaultdict(list)
        self.joiners: dict[Node, list[Node]] = defaultdict(list)
        self.retained: dict[Node, list[tuple[Node, str, int, int]]] = defaultdict(list)
        self.quotable: dict[Node, tuple[int, int]] = {}
        # What each plain sentence says, by its kernel and whether it stands inside another: a place and an item.
        self.lines: dict[tuple[Node, bool], list[tuple[int, Any]]] = defaultdict(list)
        self.places: dict[str, int] = {}
        sets = {"clause": self.clauses, "determines": self._determiners}
        lists = {
            "stays": self.stays,
            "conjunct": self.conjuncts,
            "introduces": self.introducers,
            "precedes": self.preceding,
            "joins": self.joiners,
        }
        for term in terms:
            name, key = term[0], term[1]
            is_inner = type(key) is list and key[0] == "inner"
            node = node_of(key[1] if is_inner else key)
            if name == "worded":
                self.lines[node, is_inner].append((term[2], term[3]))
            elif name == "place":
                self.places[term[2]] = node
            elif name == "mark":
                mark = term[2]
                kind, value = (mark, True) if type(mark) is str else mark
                self.marks[node].setdefault(kind, []).append(value)
            elif name == "argument":
                _, _, role, (kind, filler), by = term
                preposition = (
                    None if by == "none" else by[1] if type(by) is list and by[0] == "supplied" else node_of(by)
                )
                self.slots[node].append(Slot(role, kind, node_of(filler), preposition))
            elif name in lists:
                lists[name][node].append(node_of(term[2]))
            elif name == "kernel":
                self.predicates[node] = min(term[2], self.predicates.get(node, term[2]), key=str)
            elif name == "carrier":
                self.carriers[node] = carrier = node_of(term[2])
                self.carried[carrier].append(node)
            elif name in sets:
                sets[name].add(node)
            elif name == "retains":
                self.retained[node].append((node_of(term[2]), term[3], term[4], term[5]))
            elif name == "quotable":
                self.quotable[node] = (term[2], term[3])
            elif name == "symbol":
                self.symbols[node] = term[2]
        # The engines give their results in different orders.
        for slots in self.slots.values():
            slots.sort(key=lambda slot: (_RANKS[slot.role], abs(slot.node), slot.kind))
        for carrier, kernels in self.carried.items():
            kernels.sort(key=lambda kernel: (abs(kernel) > carrier, abs(abs(kernel) - carrier), kernel < 0))  # noqa: B023
        self._later = {node for nodes in self.conjuncts.values() for node in nodes}
        self._phrases: dict[tuple[Node, str], list[Node]] = {}

    def heads(self, slot: Slot) -> list[Node]:
        if slot.kind not in ("all", "each") or slot.node not in self.conjuncts:
            return [slot.node]
        later = self.conjuncts[slot.node]
        if slot.node in self.clauses:
            later = [node for node in later if node in self.clauses]
        return [slot.node, *sorted(later, key=abs)]

    def phrase(self, slot: Slot) -> list[Node]:
        """The nodes that an argument prints, in order, without the words that introduce it."""
        if slot.kind == "x":
            return [slot.node]
        key = (slot.node, slot.kind)
        if key not in self._phrases:
            first, *later = self.heads(slot)
            if first not in self.clauses:
                later += self.stays.get(first, ())
            if slot.kind == "all" and first in self.conjuncts and first not in self._later:
                later += self.joiners.get(first, ())
            nodes = self._reach(later) | {first}
            if slot.kind in ("one", "each"):
                stays = [node for head in self.heads(slot) for node in self.stays.get(head, ())]
                nodes -= self._reach([node for node in stays if node in self._determiners])
            self._phrases[key] = sorted(nodes, key=abs)
        return self._phrases[key]

    def lead(self, node: Node) -> list[Node]:
        """The words that introduce a node, with those that limit them."""
        return sorted(self._reach([*self.introducers.get(node, ()), *self.preceding.get(node, ())]), key=abs)

    def connective(self, kernel: Node) -> list[Node]:
        if kernel not in self.clauses:
            return []
        return sorted([*self._reach(self.joiners.get(kernel, [])), *self.lead(kernel)], key=abs)

    def after_commas(self, nodes: list[Node]) -> set[int]:
        """Where each conjunct begins that no conjunction joins to the one before."""
        bare = [node for node in nodes[1:] if node in self._later and node not in self.joiners]
        return {min(map(abs, self._reach([node]))) for node in bare}

    def _reach(self, nodes: list[Node]) -> set[Node]:
        found: set[Node] = set()
        pending = [*nodes]
        while pending:
            node = pending.pop()
            if node not in found:
                found.add(node)
                for table in (self.stays, self.conjuncts, self.introducers, self.preceding, self.joiners):
                    if node in table:
                        pending += table[node]
        return found

    @cached_property
    def numbers(self) -> dict[Node, int]:
        """Each kernel's number. It comes after those that it refers to, and otherwise in the order of the words."""
        mentioned = {node for slots in self.slots.values() for slot in slots for node in self.phrase(slot)}
        starts = sorted(
            self.predicates, key=lambda kernel: (kernel in mentioned or kernel in self.carriers, abs(kernel), kernel)
        )
        numbers: dict[Node, int] = {}
        begun: set[Node] = set()
        # A stack of our own, since a long sentence nests deeper than Python allows.
        stack = [(0, iter(starts))]
        while stack:
            kernel, needed = stack[-1]
            for other in needed:
                if other not in begun and other in self.predicates:
                    begun.add(other)
                    stack.append((other, self._needed(other, begun, numbers)))
                    break
            else:
                stack.pop()
                if kernel:
                    numbers[kernel] = len(numbers) + 1
        return numbers

    def _needed(self, kernel: Node, begun: set[Node], numbers: dict[Node, int]) -> Iterator[Node]:
        nodes = {node for slot in self.slots.get(kernel, ()) for node in self.phrase(slot)}
        for node in sorted(nodes, key=lambda node: (abs(node), node)):
            if node in self.clauses:
                yield node
            for other in self.carried.get(node, ()):
                # A noun's later kernels wait for the one that is being numbered.
                if other in begun and other not in numbers:
                    break
                yield other
