"""A decomposition as a graph: a card for each kernel, and an arrow from each reference to the kernel that it names.

An arrow rises from its reference to a track over that line of text, runs left to the lane of its target, and follows
the lane up to the target's card. So it never crosses text, however many there are.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from zellig.analysis.kernels import Kernel
from zellig.output.pictures.drawing import NOTE, Drawing, Font, escaped, listed, rectangle
from zellig.output.pictures.legend import kernel_signs, signs_of

TEXT, AUXILIARY, VERB = Font("ink", 15), Font("note", 15), Font("ink", 15, is_bold=True)
REASON, NUMBER = Font("reason", 12), Font("number", 11, is_bold=True)
HUES = 6
LINE_HEIGHT, CARD_PADDING, CARD_GAP = 22, 5, 7
INDENT, RIGHT_PADDING, NOTE_GAP = 38, 12, 24
TRACK, LANE, ARROW_LENGTH, TURN = 5, 8, 16, 4
BADGE_RADIUS = 8.5
_REFERENCES = re.compile(r"<(\d{1,4}(?:,\d{1,4})*)>")


class _Run(NamedTuple):
    """Text in one font; or with a `target`, the badge that refers to that kernel."""

    text: str
    font: Font
    target: int | None = None

    @property
    def width(self) -> float:
        return _badge_width(self.target) + 2 if self.target else self.font.width(self.text)


@dataclass
class _Line:
    """`runs` each have their offset. `notes` stand at the right."""

    runs: list[tuple[float, _Run]] = field(default_factory=list)
    notes: list[_Run] = field(default_factory=list)

    @property
    def text_width(self) -> float:
        return self.runs[-1][0] + self.runs[-1][1].width if self.runs else 0

    @property
    def width(self) -> float:
        return self.text_width + sum(note.width + NOTE_GAP / 2 for note in self.notes) + NOTE_GAP / 2 * bool(self.notes)

    def add(self, run: _Run, is_spaced: bool) -> None:
        space = " " * (is_spaced and bool(self.runs))
        if self.runs and not run.target and (last := self.runs[-1])[1].font == run.font:
            self.runs[-1] = (last[0], _Run(last[1].text + space + run.text, run.font))
        else:
            self.runs.append((self.text_width + TEXT.width(space), run))


class Graph:
    """The kernels, broken into lines for a picture that is at most `room` wide, and needs `width`.

    Given `only`, just the kernels with these ids are drawn, and those that they name.
    """

    def __init__(self, kernels: Sequence[Kernel], room: float, only: Collection[int] | None = None) -> None:
        carriers = {kernel.id: _REFERENCES.sub("", kernel.carrier) for kernel in kernels}
        words_by_id = {kernel.id: list(_words(kernel, carriers)) for kernel in kernels}
        if only is not None:
            named = {run.target for number in only for word in words_by_id[number] for run in word}
            kernels = [kernel for kernel in kernels if kernel.id in only or kernel.id in named]
        self._kernels = kernels
        words = [words_by_id[kernel.id] for kernel in kernels]
        self._lanes = _lanes(words, {kernel.id: place for place, kernel in enumerate(kernels)})
        lane_count = len(set(self._lanes.values()))
        self._lane_width = min(LANE, room / 4 / max(lane_count, 1))
        self._left = ARROW_LENGTH + (lane_count - 1) * self._lane_width + 2 if lane_count else 0
        margins = self._left + INDENT + RIGHT_PADDING
        self._lines = [_lines(own, _notes(kernel), room - margins) for kernel, own in zip(kernels, words, strict=True)]
        self.width = margins + max((line.width for lines in self._lines for line in lines), default=0)

    def drawing(self, width: float = 0, marked: Collection[int] = ()) -> Drawing:
        """Stretched to `width`, with the kernels whose ids are `marked` standing out."""
        width, y = max(width, self.width), 0.0
        cards: list[str] = []
        entries: dict[int, float] = {}
        for kernel, lines in zip(self._kernels, self._lines, strict=True):
            parts, top = [], y
            for line in lines:
                targets = [run.target for _, run in line.runs if run.target in entries and run.target in self._lanes]
                tracks = {target: y + index * TRACK for index, target in enumerate(reversed(dict.fromkeys(targets)))}
                y += len(tracks) * TRACK
                if line is lines[0]:
                    top = y = y + 2 * bool(tracks)
                    y += CARD_PADDING
                for offset, run in line.runs:
                    if run.target and run.target in tracks:
                        x = self._left + INDENT + offset + run.width / 2 + 1
                        parts.append(self._arrow(run.target, x, y + 3, tracks[run.target] + 1, entries[run.target]))
                parts += self._line(line, y, width)
                y += LINE_HEIGHT
            y += CARD_PADDING
            middle = top + CARD_PADDING + LINE_HEIGHT / 2
            entries[kernel.id] = middle
            classes = "z-kernel" + " z-unasserted" * (not kernel.asserted) + " z-differs" * (kernel.id in marked)
            cards += [
                f'<g class="{classes}" tabindex="0" role="img" aria-label="{escaped(f"{kernel.id}. {kernel}")}"',
                f' data-tokens="{listed(kernel.tokens)}">',
                rectangle("card", self._left, top, width - self._left, y - top, 8),
                _badge(kernel.id, self._left + INDENT / 2, middle, "own"),
                *parts,
                "</g>",
            ]
            y += CARD_GAP
        looks = ["dashed"] * any(not kernel.asserted for kernel in self._kernels) + ["pink"] * bool(marked)
        signs = kernel_signs(self._kernels, "①") | signs_of("kernels", looks)
        return Drawing(width, max(y - CARD_GAP, 0), "".join(cards), signs)

    def _line(self, line: _Line, top: float, width: float) -> Iterator[str]:
        for offset, run in line.runs:
            x = self._left + INDENT + offset
            if run.target:
                yield _badge(run.target, x + run.width / 2 + 1, top + LINE_HEIGHT / 2, "reference")
            else:
                yield run.font.text(run.text, x, top + 16)
        x = width - RIGHT_PADDING
        for note in reversed(line.notes):
            yield note.font.text(note.text, x - note.width, top + 15)
            x -= note.width + NOTE_GAP / 2

    def _arrow(self, target: int, x: float, y: float, track: float, entry: float) -> str:
        lane, turn = self._left - ARROW_LENGTH - self._lanes[target] * self._lane_width, TURN
        route = (
            f"M{x:.1f} {y}V{track + turn}q0 -{turn} -{turn} -{turn}H{lane + turn:.1f}q-{turn} 0 -{turn} -{turn}"
            f"V{entry + turn}q0 -{turn} {turn} -{turn}H{self._left - 7:.1f}"
        )
        return (
            f'<g class="z-arrow {_hue(target)}" data-target="{target}"><path class="z-shaft" d="{route}"/>'
            f'<path d="M{self._left - 1:.1f} {entry}l-7 -4v8z"/></g>'
        )


def _hue(number: int) -> str:
    return f"z-hue{(number - 1) % HUES}"


def _badge_width(number: int) -> float:
    return max(2 * BADGE_RADIUS, NUMBER.width(str(number)) + 7)


def _badge(number: int, x: float, y: float, kind: str) -> str:
    width = _badge_width(number)
    disc = rectangle("disc", x - width / 2, y - BADGE_RADIUS, width, 2 * BADGE_RADIUS, BADGE_RADIUS)
    return f'<g class="z-{kind} {_hue(number)}">{disc}{NUMBER.centered(str(number), x, y + 4)}</g>'


def _words(kernel: Kernel, carriers: dict[int, str]) -> Iterator[list[_Run]]:
    """Each word of the kernel's text, with the references that follow it.

    A <1> may be the user's own text. It is a reference if an argument names that kernel, or it follows its carrier.
    """
    text = kernel.text
    after_subject = len(kernel.subject.text) if kernel.subject else 0
    verb = re.compile(rf"(?<!\S){re.escape(kernel.predicate.lemma)}(?![^\s;])").search(text, after_subject)
    start, end = verb.span() if verb else (after_subject, after_subject)
    arguments = (kernel.subject, *kernel.objects, *kernel.adjuncts)
    named = {number for argument in arguments if argument for number in argument.kernels}
    for word in re.finditer(r"\S+", text):
        font = VERB if start <= word.start() < end else AUXILIARY if after_subject <= word.start() < start else TEXT
        runs, parts = [], _REFERENCES.split(word[0])
        for index, part in enumerate(parts):
            targets = [int(number) for number in part.split(",")] if index % 2 else []
            if targets and all(n in named or parts[index - 1].endswith(carriers.get(n, " ")) for n in targets):
                runs += [_Run("", NUMBER, target) for target in targets]
            elif font is VERB and part.endswith(";"):
                runs += [_Run(part[:-1], VERB), _Run(";", TEXT)]
            elif part:
                runs.append(_Run(f"<{part}>" if targets else part, font))
        yield runs


def _notes(kernel: Kernel) -> list[_Run]:
    history = "; ".join(kernel.transformations) + (f" ({kernel.connective})" if kernel.connective else "")
    notes = [_Run(", ".join(kernel.reasons), REASON), _Run(f"{history} → {kernel.carrier}".strip(), NOTE)]
    return [note for note in notes if note.text]


def _lines(words: list[list[_Run]], notes: list[_Run], room: float) -> list[_Line]:
    lines = [_Line()]
    for word in words:
        if lines[-1].runs and lines[-1].width + TEXT.width(" ") + sum(run.width for run in word) > room:
            lines.append(_Line())
        runs = [run._replace(text=piece) for run in word for piece in run.font.pieces(run.text, room)]
        for index, run in enumerate(runs):
            if index and lines[-1].width + run.width > room:
                lines.append(_Line())
            lines[-1].add(run, is_spaced=index == 0)
    if _Line(lines[-1].runs, notes).width > room:
        lines.append(_Line())
    for note in [_Run(text, font) for whole, font, _ in notes for text in font.lines(whole, room - NOTE_GAP)]:
        if _Line(lines[-1].runs, [*lines[-1].notes, note]).width > room and lines[-1].notes:
            lines.append(_Line())
        lines[-1].notes.append(note)
    return lines


def _lanes(words: list[list[list[_Run]]], places: dict[int, int]) -> dict[int, int]:
    """A lane for each kernel that a later one names, counted from the cards. Short arrows get the inner lanes."""
    reaches = {
        run.target: range(places[run.target], place)
        for place, own in enumerate(words)
        for word in own
        for run in word
        if run.target and places.get(run.target, place) < place
    }
    lanes: dict[int, int] = {}
    taken: set[tuple[int, int]] = set()
    for target, reach in sorted(reaches.items(), key=lambda item: len(item[1])):
        lanes[target] = next(lane for lane in range(len(reaches)) if taken.isdisjoint((lane, gap) for gap in reach))
        taken.update((lanes[target], gap) for gap in reach)
    return lanes
