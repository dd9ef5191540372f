"""Lines to blocks that no sentence crosses: paragraphs, titles and the items of lists."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import groupby, islice
from operator import itemgetter

from zellig.text import english
from zellig.text.lines import Line
from zellig.text.periods import can_end_sentence, opens_sentence
from zellig.text.spelling import INVISIBLE
from zellig.text.words import VISIBLE

# How many lines on each side show the width that a paragraph was wrapped to.
_NEIGHBOURS = 6
# A line was ended on purpose if the next word would have fitted in this share of the width.
_FULL = 0.8
_NARROWEST_COLUMN = 30

BULLETS = "•◦▪▫■□●○‣⁃∙·►▶➢➤✓✔☐\uf0b7\uf0a7"  # the last two are Word's, from its symbol fonts
_MARKER = re.compile(
    rf"""[\s{INVISIBLE}]*+
    (?: (?P<bullet> [{BULLETS}]\s* | (?:\*|\#{{1,6}}|o(?=\t))\s+ ) (?:\[[ xX]\]\s+)?
      | (?P<dash> [-+–—] ) \s+ (?:\[[ xX]\]\s+)?
      | (?P<section> \d{{1,2}}(?:\.\d{{1,2}})+ ) (?:\.\s+ | \t\s* | \s+(?=[A-Z][a-z]{{2}}|A\ ))
      | [(\[]? (?P<label> \d{{1,3}} | [a-zA-Z] | [ivx]{{2,5}} | [IVX]{{2,5}} ) (?P<close> \.?\) | [.\]] | (?=\t) ) \s+
    )(?=\S)""",
    re.VERBOSE,
)
_RULE = re.compile(r"\s*+(?:[-=_*~#—─]\s*+){3,}+")
_ENDS_CLAUSE = re.compile(r"""[.?!:;]["'”’)\]]*\Z""")
_ENDS_OPEN = re.compile(r"[-,(\[/&\u00ad\u2010–—]\Z")
_INNER_PUNCTUATION = re.compile(r"[a-z]{3}[.;] |[(\[][^)\]]*+\Z")
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv", "xvi")


def blocks_of(lines: Iterable[Line]) -> Iterator[Iterator[Line]]:
    """Each block's lines, the first without its list marker. Read each block before asking for the next."""
    layout = _Layout()
    for is_blank, paragraph in groupby(lines, _is_blank):
        if not is_blank:
            for _, block in groupby(layout.numbered(paragraph), itemgetter(0)):
                yield (line for _, line in block)


def without_marker(line: Line) -> Line:
    """A line that stands alone, without its bullet or number. "A." is kept, since it may be an initial."""
    marker = _MARKER.match(line.text)
    return _after(marker, line) if marker and not _may_be_initial(marker) else line


def starts_item(text: str) -> bool:
    return bool(_MARKER.match(text))


def _is_blank(line: Line) -> bool:
    return not VISIBLE.search(line.text) or bool(_RULE.fullmatch(line.text))


def _width(line: Line) -> int:
    """One long word, such as an address, runs past any margin and so does not show it."""
    return len(line.text.rstrip()) if len(line.text.split(None, 1)) > 1 else min(len(line.text), _NARROWEST_COLUMN)


def _after(marker: re.Match[str], line: Line) -> Line:
    return line.after(marker.end())._replace(marker=marker[0])


def _may_be_initial(marker: re.Match[str]) -> bool:
    label = marker["label"] or ""
    return marker["close"] == "." and len(label) == 1 and label.isalpha() and label not in "abi"


def _follows(label: str, earlier: str) -> bool:
    if label.isdecimal() and earlier.isdecimal():
        return int(label) == int(earlier) + 1
    label, earlier = label.lower(), earlier.lower()
    in_roman = earlier in _ROMAN[:-1] and label == _ROMAN[_ROMAN.index(earlier) + 1]
    return in_roman or (len(label) == len(earlier) == 1 and ord(label) == ord(earlier) + 1)


class _Layout:
    def __init__(self) -> None:
        self._block = 0
        self._labels: deque[str] = deque(maxlen=_NEIGHBOURS)  # of the latest items, so that lists can nest
        self._in_list = False

    def numbered(self, paragraph: Iterator[Line]) -> Iterator[tuple[int, Line]]:
        """Each line of a paragraph with the number of its block."""
        behind: deque[Line] = deque(maxlen=_NEIGHBOURS)
        ahead = deque(islice(paragraph, _NEIGHBOURS))
        above, above_is_first, self._in_list = "", True, False
        while ahead:
            line = ahead.popleft()
            ahead.extend(islice(paragraph, 1))
            width = max(_width(each) for each in (*behind, line, *ahead))
            rest_of_long_line = not line.ending and line.start > 0
            # How much of the width the line above would fill with this line's first word added.
            fill = (len(behind[-1].text.rstrip()) + 1 + len(line.text.split()[0])) / width if behind else 1
            behind.append(line)
            marker = None if rest_of_long_line else _MARKER.match(line.text)
            if marker and self._is_item(marker, above, fill <= _FULL, ahead):
                line, starts, self._in_list = _after(marker, line), True, True
                if marker["label"]:
                    self._labels.append(marker["label"])
            elif not above or rest_of_long_line:
                starts = not above
            else:
                starts = _ends_block(above, line.text.strip(), fill, above_is_first)
            self._block += starts
            yield self._block, line
            above, above_is_first = line.text.strip(), starts or bool(_ENDS_CLAUSE.search(above[-8:]))

    def _is_item(self, marker: re.Match[str], above: str, is_short: bool, ahead: Iterable[Line]) -> bool:
        """Wrapping can bring a dash or "10." to the start of a line, so a marker needs some support."""
        if marker["bullet"]:
            return True
        stands_apart = not above or bool(_ENDS_CLAUSE.search(above[-8:]) and not leads_on(above))
        later = [found for line in ahead if (found := _MARKER.match(line.text))]
        if marker["dash"]:
            return stands_apart or is_short or self._in_list or (len(later) > 1 and bool(later[0]["dash"]))
        label = marker["label"]
        if not label:
            return stands_apart or is_short
        goes_on = any(_follows(label, earlier) for earlier in self._labels)
        if marker["close"] == "]":  # otherwise a citation mark of the sentence above
            return not above or (goes_on and self._in_list)
        if goes_on and (self._in_list or stands_apart):
            return True
        is_continued = any(_follows(found["label"], label) for found in later if found["label"])
        if _may_be_initial(marker):
            return label in "AI" and (is_continued or (stands_apart and opens_sentence(marker.string[marker.end() :])))
        return stands_apart or is_short or (is_continued and label in "1ai" and not leads_on(above))


def leads_on(line: str) -> bool:
    """Whether the line's last word promises another."""
    last = line.rsplit(None, 1)[-1]
    if last.endswith("."):
        stem = last.lstrip("([").lower()[:-1]
        return not can_end_sentence(stem) or stem in english.abbreviations("numbering")
    return bool(_ENDS_OPEN.search(last[-1])) or (last.lower() in english.words("linking") and last != "A")


def _ends_block(above: str, below: str, fill: float, is_first: bool) -> bool:
    """Whether the line `above` is a title or lacks its period, rather than being wrapped onto `below`."""
    opening = below.lstrip("\"'“‘([")[:1]
    if leads_on(above) or not (opening.isupper() or opening.isdigit()):
        return False
    if _ENDS_CLAUSE.search(above[-8:]) and not above.endswith(":"):
        return False  # the punctuation decides
    if fill <= _FULL and below.isupper():  # capitals throughout say nothing of where a sentence begins
        return is_first or below.split()[0].lower() in english.words("subjects")
    if fill <= _FULL:
        return is_first or opening.isupper()
    if is_first and fill <= 1 and _is_heading(above):
        return True
    if below.isupper() or not opening.isupper() or above.endswith(":"):
        return False
    if opens_sentence(below) and not re.match(r"\W*I\b", below) and opening == below[0]:
        return True
    is_narrow = len(above) + len(below.split()[0]) < _FULL * _NARROWEST_COLUMN and not _is_title_case(below)
    is_title = _is_title_case(above) and not _is_title_case(below) and not _INNER_PUNCTUATION.search(above)
    return is_first and (is_title or (is_narrow and _is_heading(above)))


def _is_heading(line: str) -> bool:
    return line[0].isupper() and not opens_sentence(line) and "," not in line


def _is_title_case(line: str) -> bool:
    words = [word for word in line.split() if word[0].isalpha() and word not in english.words("linking")]
    return bool(words) and not line[0].islower() and all(word[0].isupper() for word in words)
