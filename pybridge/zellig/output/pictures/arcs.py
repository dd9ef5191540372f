"""The dependencies of an analysis, as labelled arrows from each head to its dependents."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from zellig.analysis import Analysis
from zellig.output.pictures.drawing import Drawing, Font, rectangle
from zellig.output.pictures.legend import signs_of
from zellig.output.pictures.words import WORD_HEIGHT, Word, words_of

RELATION = Font("label", 11)
LEVEL, PORT, SPACE, TURN, LABEL_MARGIN, MARGIN = 24, 8, 14, 6, 10, 2


@dataclass(frozen=True)
class Arc:
    """The root's `head` is 0. `level` counts from 1, and an arc is above every shorter one that it overlaps."""

    head: int
    dependent: int
    relation: str
    level: int

    @property
    def ends(self) -> tuple[int, int]:
        left, right = sorted((self.head or self.dependent, self.dependent))
        return left, right


def arcs_in(analysis: Analysis) -> list[Arc]:
    """Shortest first, and the root last."""
    arcs = [Arc(link.head, token, link.relation, 0) for token, link in enumerate(analysis.dependencies, 1)]
    arcs.sort(key=lambda arc: (not arc.head, abs(arc.head - arc.dependent)))
    # The highest level so far over the space after each token.
    levels = [0] * (len(arcs) + 1)
    for index, arc in enumerate(arcs):
        left, right = arc.ends
        arcs[index] = replace(arc, level=1 + max(levels[left:right] or levels))
        levels[left:right] = [arcs[index].level] * (right - left)
    return arcs


def tagged_words(analysis: Analysis, marked: Collection[int] = ()) -> list[Word]:
    """Each with its universal tag for a symbol, as in CoNLL-U."""
    pairs = zip(words_of(analysis, marked=marked), analysis.words, strict=True)
    return [replace(word, symbol=tagged.universal_tag * (tagged.universal_tag != "PUNCT")) for word, tagged in pairs]


def arc_signs(arcs: Sequence[Arc], words: Sequence[Word]) -> frozenset[str]:
    parts = [part for arc in arcs for part in arc.relation.replace(":", " :").split()]
    return signs_of("arcs", [*parts, *(word.symbol for word in words)])


def arcs_of(analysis: Analysis, marked_tokens: Collection[int] = ()) -> Drawing:
    """As wide as the sentence is long. The arc to a marked word is marked too."""
    arcs, words = arcs_in(analysis), tagged_words(analysis, marked_tokens)
    ports = _ports(arcs)
    middles, width = _spread(words, arcs, ports)
    floor = arcs[-1].level * LEVEL + 8
    lines, labels = [], []
    for arc in arcs:
        start, end = (middles[token] + ports[token][arc] for token in (arc.head or arc.dependent, arc.dependent))
        y, turn = floor - arc.level * LEVEL, TURN if end > start else -TURN
        route = f"M{start:.1f} {floor}V{y + TURN}q0 -{TURN} {turn} -{TURN}H{end - turn:.1f}q{turn} 0 {turn} {TURN}"
        opening = f'<g class="z-arc{" z-differs" * (arc.dependent in marked_tokens)}"'
        lines.append(
            f'{opening}><path class="z-link" d="{route if arc.head else f"M{end:.1f} {y}"}V{floor - 5}"/>'
            f'<path d="M{end:.1f} {floor}l-3.5 -7h7z"/></g>'
        )
        middle, size = (start + end) / 2, RELATION.width(arc.relation) + 6
        labels.append(
            f'{opening} data-tokens="{f"{arc.head} " * bool(arc.head)}{arc.dependent}">'
            f"{rectangle('mask', middle - size / 2, y - 8, size, 15, 3)}"
            f"{RELATION.centered(arc.relation, middle, y + 3.5)}</g>"
        )
    # The labels come last, to stay legible where two arcs cross.
    content = [*lines, *labels, *(word.drawn(middles[word.token] - word.width / 2, floor) for word in words)]
    return Drawing(width, floor + WORD_HEIGHT, "".join(content), arc_signs(arcs, words))


def _ports(arcs: Sequence[Arc]) -> dict[int, dict[Arc, float]]:
    """Where each arc meets a word, from the word's middle. The highest are innermost, so that they do not cross."""
    meeting: dict[int, list[tuple[int, int, Arc]]] = defaultdict(list)
    for arc in arcs:
        left, right = arc.ends
        meeting[right].append((0, arc.level, arc))
        meeting[left] += [(1, -arc.level, arc)] if arc.head else []
    return {
        token: {arc: (place - (len(own) - 1) / 2) * PORT for place, (*_, arc) in enumerate(sorted(own, key=_order))}
        for token, own in meeting.items()
    }


def _order(end: tuple[int, int, Arc]) -> tuple[int, int]:
    return end[:2]


def _spread(
    words: Sequence[Word], arcs: Sequence[Arc], ports: dict[int, dict[Arc, float]]
) -> tuple[dict[int, float], float]:
    """The middle of each word, far enough apart for every label to fit its arc; and the width of them all."""
    middles: dict[int, float] = {}
    edge, root = float(MARGIN - SPACE), arcs[-1]
    for word in words:
        own = ports[word.token]
        root_width = RELATION.width(root.relation) + 6 + 2 * abs(own[root]) if root in own else 0
        half = max(word.width, len(own) * PORT, root_width) / 2
        needs = [
            middles[left] + ports[left][arc] + RELATION.width(arc.relation) + 2 * LABEL_MARGIN - offset
            for arc, offset in own.items()
            if (left := arc.ends[0]) < word.token
        ]
        middles[word.token] = max([edge + SPACE + half, *needs])
        edge = middles[word.token] + half
    return middles, edge + MARGIN
