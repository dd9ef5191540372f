"""An analysis as the numbered lines of Sager 1967, 3.5."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from zellig.analysis.sager.groups import Gap, Group, Item, Kind, grouped
from zellig.analysis.sager.names import label_of
from zellig.analysis.sager.tables import Tables
from zellig.analysis.tree import String
from zellig.ranking.lattice import Word
from zellig.text.tokens import Token

CONJUNCT_LABEL = "CONJ STG"
SENTENCE_ADJUNCT = "*"


@dataclass(frozen=True, slots=True)
class Line:
    """One of Sager's strings. In its `text`, `4.` stands for line 4, and parentheses hold what is omitted or zeroed.

    `tokens` are its own, `parent` is the line that it enters, `place` is where an adjunct or replacement stands
    there, and `rules` name the grammar's strings that make it up.
    """

    id: int
    label: str
    text: str
    kind: Kind
    place: str | None
    parent: int | None
    tokens: tuple[int, ...]
    rules: tuple[str, ...]


def lines_of(tree: String, tokens: Sequence[Token], tables: Tables) -> list[Line]:
    return list(_Writer(tokens, tables).lines(grouped(tree, tables)))


def table_of(lines: Sequence[Line]) -> str:
    digits, width = len(str(len(lines))), max(len(line.label) for line in lines)
    return "\n".join(f"{line.id:{digits}}. {line.label:{width}} = {line.text}" for line in lines)


class _Writer:
    def __init__(self, tokens: Sequence[Token], tables: Tables) -> None:
        self._forms = [" ".join(token.form.split()) for token in tokens]
        self._tables = tables
        # The lines met so far, each as its groups and its parent. The list grows as it is read: level by level.
        self._met: list[tuple[list[Group], int | None]] = []
        self._number = 0
        self._tokens: list[int] = []
        self._rules: list[str] = []

    def lines(self, sentence: Group) -> Iterator[Line]:
        self._met.append(([sentence], None))
        for number, (groups, parent) in enumerate(self._met, 1):
            self._number, self._tokens, self._rules = number, [], []
            first = groups[0]
            is_shared = first.place in self._tables.shared_lines
            text = " ".join(self._shared_text(group) if is_shared else self._text(group, True) for group in groups)
            yield Line(
                number, self._label(first), text, first.kind, first.place, parent, (*self._tokens,), (*self._rules,)
            )

    def _label(self, group: Group) -> str:
        if group.kind == "conjunct":
            return CONJUNCT_LABEL
        if group.place in self._tables.shared_lines:
            return self._tables.shared_lines[group.place]
        label = label_of(group.elements, self._tables)
        if group.kind != "adjunct" or group.place is None:
            return label
        position = self._tables.positions.get(group.place, group.place.upper())
        return label if position == SENTENCE_ADJUNCT else f"{label} IN {position}"

    def _text(self, group: Group, is_whole_line: bool = False) -> str:
        self._rules += group.rules
        # A line that would only point to another takes its place.
        if is_whole_line and group.kind != "sentence" and len(group.items) == 1:
            only = group.items[0]
            if isinstance(only, Group) and only.kind in ("clause", "replacement"):
                return self._text(only, True)
        parts, open_place = [], None
        for item in group.items:
            place = item.place if isinstance(item, Group) else None
            if isinstance(item, Group) and place == open_place and place in self._tables.shared_lines:
                self._met[-1][0].append(item)
            else:
                parts.append(self._part(item))
            open_place = place
        return " ".join(parts)

    def _shared_text(self, group: Group) -> str:
        """An adjunct that has such adjuncts of its own stays in the line, in brackets: the [calcium carbonate]."""
        if not any(isinstance(item, Group) and item.place == group.place for item in group.items):
            return self._text(group)
        self._rules += group.rules
        parts = [
            self._shared_text(item) if isinstance(item, Group) and item.place == group.place else self._part(item)
            for item in group.items
        ]
        return f"[{' '.join(parts)}]"

    def _part(self, item: Item) -> str:
        if isinstance(item, Word):
            self._tokens += range(item.start + 1, item.end + 1)
            return " ".join(self._forms[item.start : item.end])
        if isinstance(item, Gap):
            repeated = [form for word in item.words for form in self._forms[word.token - 1 : word.last]]
            if item.is_untensed and repeated:
                repeated[0] = item.words[0].entry.lemma
            return f"({' '.join(repeated) or ' '})"
        is_one_word = item.kind == "replacement" and len(item.items) == len(item.rules) == 1
        if item.kind == "object" or is_one_word or item.rule in self._tables.elements_since_1967:
            return self._text(item)
        self._met.append(([item], self._number))
        is_starred = self._tables.positions.get(item.place or "") == SENTENCE_ADJUNCT
        return f"{SENTENCE_ADJUNCT} {len(self._met)}." if is_starred else f"{len(self._met)}."
