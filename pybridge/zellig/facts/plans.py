"""What the rules for facts derive from one analysis, indexed. grammars/english/facts/results.pl lists the terms."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from zellig.analysis.kernels.results import Node, node_of
from zellig.engines.problem import Terms

Item = list[Any] | str


class Piece(NamedTuple):
    """`kind` is that of a qualifier or a frame. A piece at place 0 is in the record, and not in the sentence."""

    place: tuple[int, int, int]
    role: str
    kind: str | None
    item: Item

    @property
    def node(self) -> Node | None:
        return node_of(self.item[1]) if self.item[0] == "phrase" else None


@dataclass(slots=True)
class Plan:
    """How to say one fact."""

    pieces: list[Piece] = field(default_factory=list)
    cut: set[Node] = field(default_factory=set)
    respelt: dict[Node, Item] = field(default_factory=dict)
    determiners: dict[Node, str] = field(default_factory=dict)
    rests_on: set[int] = field(default_factory=set)
    parts_with: set[int] = field(default_factory=set)
    also_on: set[int] = field(default_factory=set)
    sheds: set[Node] = field(default_factory=set)
    no_nodes: set[Node] = field(default_factory=set)
    apart: set[Node] = field(default_factory=set)
    frames: list[str] = field(default_factory=list)
    variants: list[Node] = field(default_factory=list)
    verb: Item = ""
    kernels: list[Node] = field(default_factory=list)
    modal: int | None = None
    negated: bool = False


class Plans:
    def __init__(self, terms: Terms) -> None:
        self.parts: dict[Node, list[Node]] = defaultdict(list)
        self.leads: dict[Node, list[Node]] = defaultdict(list)
        self.hinges: dict[Node, list[tuple[Node, str]]] = defaultdict(list)
        # By the name of a fact, or by the member of a list, for what its variant changes.
        self._plans: dict[str, Plan] = defaultdict(Plan)
        for name, key, *values in terms:
            if name == "holds":
                self.parts[node_of(key)].append(node_of(values[0]))
            elif name == "leads":
                self.leads[node_of(key)].append(node_of(values[0]))
            elif name == "hinge":
                self.hinges[node_of(key)].append((node_of(values[0]), values[1]))
            else:
                _add(self._plans[str(key)], name, values)

    def __iter__(self) -> Iterator[Plan]:
        for plan in [plan for plan in self._plans.values() if plan.pieces]:
            # A word with two roles is said once.
            once: dict[object, Piece] = {}
            for piece in plan.pieces:
                once.setdefault((piece.place, str(piece.item)), piece)
            plan.pieces = sorted(once.values(), key=lambda piece: piece.place)
            yield plan

    def ways(self, plan: Plan) -> Iterator[list[Plan]]:
        """The fact for each member of its list; with the list whole; less its last qualifiers; and at last with the
        clauses that were split off."""
        parted = replace(plan, pieces=[piece for piece in plan.pieces if piece.role != "spare"])
        parted.rests_on = plan.rests_on | plan.parts_with
        if plan.variants:
            yield [_with_member(parted, self._plans[str(member)]) for member in plan.variants]
        yield [parted]
        for node in sorted(plan.sheds, key=abs, reverse=True):
            parted = replace(parted, pieces=[piece for piece in parted.pieces if piece.node != node])
            yield [parted]
        if plan.parts_with:
            kept = [p._replace(role="qualifier", kind="other") if p.role == "spare" else p for p in plan.pieces]
            yield [replace(plan, pieces=kept)]


def _with_member(plan: Plan, member: Plan) -> Plan:
    return replace(
        plan, cut=plan.cut | member.cut, respelt=plan.respelt | member.respelt, rests_on=plan.rests_on | member.rests_on
    )


def _add(plan: Plan, name: str, values: list[Any]) -> None:
    match name:
        case "piece":
            rank, node, side, role, item = values
            role, kind = (role, None) if type(role) is str else role
            plan.pieces.append(Piece((rank, abs(node_of(node)), side), role, kind, item))
        case "cut":
            plan.cut.add(node_of(values[0]))
        case "respelt":
            plan.respelt[values[0]] = values[1]
        case "determiner":
            plan.determiners[values[0]] = values[1]
        case "rests_on":
            plan.rests_on.add(values[0])
        case "parts_with":
            plan.parts_with.add(values[0])
        case "also_on":
            plan.also_on.add(values[0])
        case "sheds":
            plan.sheds.add(node_of(values[0]))
        case "no_node":
            plan.no_nodes.add(node_of(values[0]))
        case "apart":
            plan.apart.add(node_of(values[0]))
        case "framed":
            plan.frames.append(values[0])
        case "variant":
            plan.variants.append(node_of(values[0]))
        case "verb":
            plan.verb = values[0]
        case "kernel":
            plan.kernels.append(node_of(values[0]))
        case "modal":
            plan.modal = values[0]
        case "negated":
            plan.negated = True
