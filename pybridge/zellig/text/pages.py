"""Printed pages: drop their running heads and numbers, and mend the paragraphs that a page's end breaks."""

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import Generic, NamedTuple, Protocol, TypeVar

from zellig.text import english
from zellig.text.clauses import has_verb
from zellig.text.labels import is_identifier
from zellig.text.layout import BULLETS, leads_on, starts_item
from zellig.text.lines import Line
from zellig.text.periods import opens_sentence

# How many pages on each side may show that a line repeats, and how many lines deep a head or foot may be.
_NEIGHBOURS = 4
_DEPTH = 4
# How many notes, captions or cells may come between the two parts of a paragraph.
_INTERRUPTIONS = 8
_LONGEST_PAGE = 2000
_LONGEST_NOTES = 25
_FULL, _USUAL_WIDTH = 0.7, 60
_NUMBER = re.compile(r"\d{1,9}")
_FINISHED = re.compile(r"""[.?!:;]["'”’)\]*_]*(?:\[[\d, -]+\]|(?<![\dA-Z].)\d{1,2})?\s*\Z""")
_SENTENCE = re.compile(r"""(?:\S+\s+){2}.*[^\W\d_]{2}[.?!]["'”’)\]]*\Z|(?:\S+\s+){4}.*\w[.?!]\Z""")
_LEADER = re.compile(r"(?:\. ?){5} *\w{1,5}\s*\Z")
NOTE_MARK = re.compile(r"\s*(\d{1,3}|[*†‡¹²³⁴-⁹]+)\s*(?=[A-Z]|\Z)")
_CALL = re.compile(r"""[a-z]{3}[.,;:”")]*(\d{1,3}|[*†‡¹²³⁴-⁹]+)(?![\w-]|[.,]\d)""")


class _Written(Protocol):
    @property
    def text(self) -> str: ...


L = TypeVar("L", bound=_Written)


@dataclass
class Paragraph(Generic[L]):
    """`is_aside` marks a note or a heading. The last line of one that `reaches_margin` was not ended on purpose."""

    lines: list[L]
    opens_column: bool = False
    is_aside: bool = False
    reaches_margin: bool = False
    is_cell: bool = False
    column: int = 0


class EdgeLine(NamedTuple):
    """A line near the top or the foot of a page. One `in_margin` is known to lie outside the body."""

    text: str
    stands_apart: bool
    in_margin: bool = False


class Edges(NamedTuple):
    """Each from the outside in."""

    top: Sequence[EdgeLine]
    foot: Sequence[EdgeLine]


P = TypeVar("P")


def with_furniture(pages: Iterable[P], edges_of: Callable[[P], Edges]) -> Iterator[tuple[P, int, int]]:
    """Each page, with how many lines at its top and at its foot are running heads or page numbers."""
    window: deque[tuple[P, Edges]] = deque()

    def judged(index: int) -> tuple[P, int, int]:
        page, edges = window[index]
        others = [(at - index, other) for at, (_, other) in enumerate(window) if at != index]
        top, foot = (_depth(edges[side], [(apart, other[side]) for apart, other in others]) for side in (0, 1))
        return page, top, foot

    waiting = 0
    for page in pages:
        top, foot = edges_of(page)
        window.append((page, Edges(top[:_DEPTH], foot[:_DEPTH])))
        waiting += 1
        if waiting > _NEIGHBOURS:
            yield judged(len(window) - waiting)
            waiting -= 1
        if len(window) > 2 * _NEIGHBOURS:
            window.popleft()
    yield from map(judged, range(len(window) - waiting, len(window)))


def mended(paragraphs: Iterable[Paragraph[L]]) -> Iterator[list[L]]:
    """The lines of each paragraph. What interrupted a paragraph comes after it."""
    held: deque[Paragraph[L]] = deque()
    column = 0
    for paragraph in paragraphs:
        paragraph.column = column = column + paragraph.opens_column
        if first_part := _first_part(held, paragraph):
            first_part.lines += paragraph.lines
            first_part.reaches_margin, first_part.column = paragraph.reaches_margin, column
        else:
            held.append(paragraph)
        if len(held) > 2 * _INTERRUPTIONS or len(held[0].lines) > _LONGEST_PAGE:
            yield held.popleft().lines
    yield from (paragraph.lines for paragraph in held)


def unpaged(lines: Iterable[Line], has_pages: Callable[[], bool]) -> Iterator[Line]:
    """Plain text whose pages end with form feeds, as pdftotext writes it. No line waits until there is one."""
    remaining = iter(lines)
    for line in remaining:
        if not has_pages():
            yield line
            continue
        pages = with_furniture(_pages(line, remaining), _edges)
        for paragraph in mended(each for page in pages for each in _paragraphs(*page)):
            yield from paragraph
            yield Line("", paragraph[-1].start, paragraph[-1].number, "\n")


def is_finished(text: str) -> bool:
    return bool(_FINISHED.search(text[-40:]))


def is_contents_entry(text: str) -> bool:
    return bool(_LEADER.search(text[-40:]))


def _depth(lines: Sequence[EdgeLine], others: Sequence[tuple[int, Sequence[EdgeLine]]]) -> int:
    has_number = False
    for depth, line in enumerate(lines):
        counts_pages = _page_of_pages().search(line.text) and _may_be_furniture(line)
        if counts_pages or (_page_number().fullmatch(line.text) and not has_number):
            has_number = True
        elif not _may_be_furniture(line) or not any(
            _repeats(line.text, other.text, apart) for apart, edge in others for other in edge
        ):
            return depth
    return len(lines)


@cache
def _page_number() -> re.Pattern[str]:
    word = "|".join(sorted(english.words("paging")))
    return re.compile(rf"(?i:[-–—(\[| ]*(?:(?:{word})\.? ?)?\d{{1,4}}(?: ?(?:{word}|/) ?\d{{1,4}})?[-–—)\]| ]*)|[ivx]+")


@cache
def _page_of_pages() -> re.Pattern[str]:
    word = "|".join(sorted(english.words("paging")))
    return re.compile(rf"(?i)\b(?:{word}) \d+ ?(?:{word}|/) ?\d+\b")


def _may_be_furniture(line: EdgeLine) -> bool:
    """The body can repeat itself too, so a sentence must show that it is a notice."""
    if line.in_margin:
        return True
    if _SENTENCE.match(line.text[-200:]):
        return not english.words("notices").isdisjoint(re.findall(r"\w+|©", line.text.lower()))
    if is_identifier(line.text) or leads_on(line.text):
        return False
    return line.stands_apart or not (line.text[0].islower() or opens_sentence(line.text) or has_verb(line.text.split()))


def _repeats(text: str, other: str, pages_apart: int) -> bool:
    """Whether the two are alike but for the page's number, or both begin or end with it."""
    if _NUMBER.sub("0", text) == _NUMBER.sub("0", other):
        pairs = zip(_NUMBER.findall(text), _NUMBER.findall(other), strict=True)
        return all(int(theirs) - int(ours) in (0, pages_apart) for ours, theirs in pairs)
    return any(ours + pages_apart in _outer_numbers(other) for ours in _outer_numbers(text))


def _outer_numbers(text: str) -> list[int]:
    words = text.split()
    return [int(word) for word in words[:1] + words[-1:] if _NUMBER.fullmatch(word)]


def _first_part(held: Sequence[Paragraph[L]], paragraph: Paragraph[L]) -> Paragraph[L] | None:
    """The paragraph that this one goes on from, if any."""
    opening = paragraph.lines[0].text.strip()
    earlier = [each for each in reversed(held) if each.is_aside == paragraph.is_aside]
    if not earlier or starts_item(opening) or is_identifier(opening):
        return None
    last = earlier[0]
    is_first = last.column < paragraph.column
    in_lower_case = opening.lstrip("\"'“‘([")[:1].islower()
    is_cut = _is_open(last) and (last.reaches_margin or (_has_words(last) and leads_on(last.lines[-1].text)))
    if is_cut and (in_lower_case or (is_first and not _caption().match(opening))):
        return last
    if not in_lower_case or not (" " in opening or is_finished(opening)):
        return None
    for each in earlier[:_INTERRUPTIONS]:
        if each.column < paragraph.column and _is_open(each) and _has_words(each):
            is_next = each is last or (is_first and each.is_cell)
            if is_next or each.reaches_margin or leads_on(each.lines[-1].text):
                return each
        if not _may_interrupt(each):
            break
    return None


def _may_interrupt(paragraph: Paragraph[L]) -> bool:
    """A cell, a caption, or a word or two, as in a figure."""
    return paragraph.is_cell or bool(_caption().match(paragraph.lines[0].text)) or not _has_words(paragraph)


@cache
def _caption() -> re.Pattern[str]:
    return re.compile(rf"\s*(?i:{'|'.join(sorted(english.words('captions')))})\.? ?[\dIVX.-]*(?:[:.]|\s+[-–—A-Z])")


def _is_open(paragraph: Paragraph[L]) -> bool:
    return not is_finished(paragraph.lines[-1].text)


def _has_words(paragraph: Paragraph[L]) -> bool:
    """Whether it is more than a heading or a cell."""
    words = " ".join(line.text for line in paragraph.lines[-2:]).split()
    return len(words) > 2 and sum(word.islower() for word in words) > 1


def _pages(first: Line, rest: Iterator[Line]) -> Iterator[list[Line]]:
    page: list[Line] = []
    line: Line | None = first
    while line is not None:
        before, form_feed, _ = line.text.partition("\f")
        page.append(line._replace(text=before))
        if form_feed or (len(page) > _LONGEST_PAGE and not before.strip()):
            yield page
            page = []
        line = line.after(len(before) + 1)._replace(ending=line.ending or "\n") if form_feed else next(rest, None)
    yield page


def _edges(page: list[Line]) -> Edges:
    texts = ["", *(" ".join(line.text.split()) for line in page), ""]
    width = max(map(len, texts))

    def inwards(ordered: list[str]) -> list[EdgeLine]:
        return [
            EdgeLine(text, not inner or (len(text) < _FULL * width and not text[0].islower()))
            for text, inner in zip(ordered, ordered[1:], strict=False)
            if text
        ]

    return Edges(inwards(texts), inwards(texts[::-1]))


def _paragraphs(page: list[Line], top: int, foot: int) -> list[Paragraph[Line]]:
    written = [index for index, line in enumerate(page) if line.text.strip()]
    kept = written[top : len(written) - foot]
    if not kept:
        return []
    # Under two columns, the page's number may come out between them.
    lines = [line for line in page[kept[0] : kept[-1] + 1] if not _page_of_pages().fullmatch(line.text.strip())]
    lines = [line._replace(text="") if _is_no_prose(line.text) else line for line in lines]
    width = max([_USUAL_WIDTH * (len(kept) < _DEPTH), *(len(line.text.strip()) for line in lines)])
    body, notes = _without_notes(lines)
    groups = [list(group) for is_blank, group in groupby(body, lambda line: not line.text.strip()) if not is_blank]
    paragraphs = [
        Paragraph(group, opens_column=not index, reaches_margin=len(group[-1].text.strip()) > _FULL * width)
        for index, group in enumerate(groups)
    ]
    return paragraphs + [Paragraph(note, is_aside=True) for note in notes]


def _is_no_prose(text: str) -> bool:
    """An entry of the contents, or a bullet that has come apart from its item."""
    return is_contents_entry(text) or (len(text.strip()) == 1 and text.strip() in BULLETS)


def _without_notes(lines: list[Line]) -> tuple[list[Line], list[list[Line]]]:
    """The body of a page and its footnotes. The first note begins with a mark that ends a word above it."""
    called: set[str] = set()
    body: list[Line] = []
    notes: list[list[Line]] = []
    for index, line in enumerate(lines):
        mark = NOTE_MARK.match(line.text)
        if mark and mark[1] in called and len(lines) - index < _LONGEST_NOTES:
            notes.append([line.after(mark.end())])
        elif not notes:
            body.append(line)
            called.update(_CALL.findall(line.text))
        elif line.text.strip():
            notes[-1].append(line)
    return body, [kept for note in notes if (kept := [line for line in note if line.text.strip()])]
