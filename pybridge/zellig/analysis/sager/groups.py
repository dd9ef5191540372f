"""An analysis regrouped into Sager's strings.

The grammar builds a sentence in many small steps. For Sager a string is one row of words, such as subject, verb and
object, into which other strings are inserted. A `Group` is such a row.
"""

from dataclasses import dataclass, field
from typing import Literal

from zellig.analysis.sager.tables import Tables, keys_of
from zellig.analysis.sager.zeroing import members_of, zeroed_words
from zellig.analysis.tree import Element, String
from zellig.ranking.lattice import Word

# A clause is any other element that is a string in its own right.
Kind = Literal["sentence", "clause", "adjunct", "object", "replacement", "conjunct"]


@dataclass(slots=True)
class Gap:
    """An omitted element; or a zeroed one, with the words that it repeats. An auxiliary may have taken their tense."""

    words: list[Word]
    is_untensed: bool = False


@dataclass(slots=True)
class Group:
    """`elements` are the grammar's elements that it was made from, and `rules` the strings that it takes in.

    An adjunct has the `place` where it stands and the name of its `rule`; a replacement has a place. A conjunct's
    `conjunction` is the item before it.
    """

    kind: Kind
    elements: list[Element]
    place: str | None = None
    rule: str | None = None
    conjunction: Word | None = None
    items: list["Item"] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)

    @property
    def category(self) -> str | None:
        filler = self.elements[-1].filler
        return filler.category if isinstance(filler, String) else None


Item = Word | Gap | Group


def grouped(tree: String, tables: Tables) -> Group:
    return _Grouper(tables).group("sentence", [Element(tree.name, tree, None)])


class _Grouper:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._enclosing: list[String] = []

    def group(self, kind: Kind, elements: list[Element], place: str | None = None, rule: str | None = None) -> Group:
        group = Group(kind, elements, place, rule, rules=[rule] if rule else [])
        for element in elements:
            if isinstance(element.filler, String) and kind != "replacement":
                self._add_string(element.filler, group)
            elif isinstance(element.filler, String):
                self._add_elements(element.filler, group)
            elif element.filler:
                group.items.append(element.filler)
        return group

    def _add_string(self, string: String, group: Group) -> None:
        if not string.adjunct_list and (place := self._tables.replacements.get(string.name)):
            group.items.append(self.group("replacement", [Element(string.name, string, None)], place))
        else:
            self._add_elements(string, group)

    def _add_elements(self, string: String, group: Group) -> None:
        self._enclosing.append(string)
        if string.adjunct_list:
            self._add_adjoined(string, string.adjunct_list, group)
        else:
            group.rules.append(string.name)
            self._add_members(string, group)
        self._enclosing.pop()

    def _add_members(self, string: String, group: Group) -> None:
        keys = keys_of(string)[:2]
        last_role = self._tables.object_after.get(keys[0]) or self._tables.object_after.get(keys[1])
        for index, element in enumerate(string.elements):
            self._add_element(string, keys, element, group)
            if element.role == last_role and (rest := string.elements[index + 1 :]):
                object_string = Group("object", rest)
                for member in rest:
                    self._add_element(string, keys, member, object_string)
                group.items.append(object_string)
                return

    def _add_element(self, string: String, keys: tuple[str, ...], element: Element, group: Group) -> None:
        filler, role = element.filler, (element.role,)
        if filler is None:
            part = self._tables.zeroed.find(keys, role)
            group.items.append(Gap(*zeroed_words(part, self._enclosing, self._tables)) if part else Gap([]))
        elif place := self._tables.adjoined.find(keys, role):
            group.items.append(self.group("adjunct", [element], place))
        elif isinstance(filler, Word):
            group.items.append(filler)
        elif element.relation == "conj":
            self._add_conjunct(element, filler, group)
        elif self._has_own_line(string, element, filler):
            group.items.append(self.group("clause", [element]))
        else:
            self._add_string(filler, group)

    def _has_own_line(self, string: String, element: Element, filler: String) -> bool:
        continues = element.relation is None and filler.category == string.category
        return not continues and self._tables.own_lines.find(keys_of(filler), (element.role,)) is not None

    def _add_conjunct(self, element: Element, conjunct: String, group: Group) -> None:
        """Sager prints the conjunction in the string that it interrupts."""
        first, *rest = conjunct.elements
        if first.relation != "cc" or not isinstance(first.filler, Word):
            group.items.append(self.group("conjunct", [element]))
            return
        repeated = Group("conjunct", rest, conjunction=first.filler, rules=[conjunct.name])
        self._enclosing.append(conjunct)
        for member in rest:
            if isinstance(member.filler, String) and member.relation is None:
                self._add_string(member.filler, repeated)
            else:
                self._add_element(conjunct, keys_of(conjunct), member, repeated)
        self._enclosing.pop()
        group.items += [first.filler, repeated]

    def _add_adjoined(self, string: String, adjunct_list: str, group: Group) -> None:
        place = self._tables.places.find((adjunct_list,), (string.name,)) or adjunct_list
        host = string.core_filler
        elements = [element for element in string.elements if element.filler is not host]
        if isinstance(host, String) and all(element.relation == "punct" or not element.filler for element in elements):
            # An adjunct with no word, as in `what is it worth`, has no line.
            self._add_string(host, group)
            group.items += [element.filler if isinstance(element.filler, Word) else Gap([]) for element in elements]
            return
        adjunct = self.group("adjunct", elements, place, string.name)
        adjunct.items += [Gap([]) for element in elements if element.filler is None]
        is_left = self._tables.sides[adjunct_list] == "left"
        if is_left:
            group.items.append(adjunct)
        start = len(group.items)
        if isinstance(host, Word):
            group.items.append(host)
        else:
            self._add_string(host, group)
        if not is_left:
            group.items.append(adjunct)
            return
        # A left adjunct of conjoined strings is zeroed in each conjunct after the first.
        for item in group.items[start:]:
            if isinstance(item, Group) and item.kind == "conjunct" and item.category == string.category:
                words = [word for element in elements if element.filler for word in members_of(element.filler)]
                item.items.insert(0, Gap(words))
