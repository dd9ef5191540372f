"""What a Word file's styles and numbering say of its paragraphs and runs."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from zellig.documents.typefaces import is_monospaced
from zellig.text.labels import is_identifier

_CODE_STYLE = re.compile(r"(?i)\bcode\b|verbatim|preformatted|source text|teletype|listing|macro text")
_SKIPPED_STYLE = re.compile(r"(?i)(?:toc|contents|index) ?\d|header$|footer$|table of figures")
_NOTE_MARK_STYLE = re.compile(r"(?i)(?:foot|end)note (?:reference|anchor)")
_OFF = ("0", "false", "off")
_LEVELS = 9


def value(element: Element | None, path: str, attribute: str = "val") -> str | None:
    """The tags and attributes have lost their namespaces."""
    found = None if element is None else element.find(path)
    return None if found is None else found.get(attribute, "")


class Styles:
    def __init__(self, styles: Element | None, numbering: Element | None) -> None:
        self._styles = {each.get("styleId"): each for each in _all(styles, "style")}
        self._lists = {each.get("numId"): each for each in _all(numbering, "num")}
        self._schemes = {each.get("abstractNumId"): each for each in _all(numbering, "abstractNum")}
        self._counts: dict[str | None, dict[int, int]] = {}
        self._begun: set[str | None] = set()

    def is_skipped(self, paragraph: Element) -> bool:
        """A table of contents or a block of code."""
        name = self._name(value(paragraph, "pPr/pStyle"))
        return bool(_SKIPPED_STYLE.match(name) or _CODE_STYLE.search(name))

    def is_unseen(self, run: Element, paragraph: Element) -> bool:
        """Hidden, struck out, or the mark of a note."""
        is_off = all(self._of_run(run, paragraph, name) in (None, *_OFF) for name in ("vanish", "strike", "dstrike"))
        return not is_off or bool(_NOTE_MARK_STYLE.match(self._name(value(run, "rPr/rStyle"))))

    def is_code(self, run: Element, paragraph: Element) -> bool:
        font = self._of_run(run, paragraph, "rFonts", "ascii") or ""
        return is_monospaced(font) or bool(_CODE_STYLE.search(self._name(value(run, "rPr/rStyle"))))

    def next_number(self, paragraph: Element) -> str | None:
        """Count a paragraph of a list, and give the number that Word shows if it is an identifier such as 3.2.1."""
        holders = [paragraph, *self._ancestry(value(paragraph, "pPr/pStyle"))]
        identifier, depth = (_first(holders, f"pPr/numPr/{name}") for name in ("numId", "ilvl"))
        if (listed := self._lists.get(identifier)) is None:
            return None
        scheme = self._schemes.get(value(listed, "abstractNumId"))
        if link := value(scheme, "numStyleLink"):
            scheme = next((each for each in self._schemes.values() if value(each, "styleLink") == link), scheme)
        levels = {int(each.get("ilvl", 0)): each for each in [*_all(scheme, "lvl"), *_all(listed, "lvlOverride/lvl")]}
        level = min(int(depth or 0), _LEVELS)
        counts = self._counts.setdefault(None if scheme is None else scheme.get("abstractNumId"), {})
        if identifier not in self._begun:
            self._begun.add(identifier)
            for override in _all(listed, "lvlOverride"):
                if start := value(override, "startOverride"):
                    counts[int(override.get("ilvl", 0))] = int(start) - 1
        for above in range(level + 1):
            start = value(levels.get(above), "start")
            counts[above] = counts[above] + (above == level) if above in counts else int(start or 1)
        for below in range(level + 1, _LEVELS):
            counts.pop(below, None)

        def shown(found: re.Match[str]) -> str:
            return _numeral(counts.get(int(found[1]) - 1, 1), levels.get(int(found[1]) - 1))

        number = re.sub(r"%(\d)", shown, value(levels.get(level), "lvlText") or "").strip(" []():.")
        return number if is_identifier(number.replace(" ", "-")) else None

    def _name(self, style: str | None) -> str:
        return value(self._styles.get(style), "name") or style or ""

    def _ancestry(self, style: str | None) -> Iterator[Element]:
        for _ in range(_LEVELS):
            if style is None or (found := self._styles.get(style)) is None:
                return
            yield found
            style = value(found, "basedOn")

    def _of_run(self, run: Element, paragraph: Element, name: str, attribute: str = "val") -> str | None:
        styles = [*self._ancestry(value(run, "rPr/rStyle")), *self._ancestry(value(paragraph, "pPr/pStyle"))]
        return _first([run, *styles], f"rPr/{name}", attribute)


def _all(element: Element | None, path: str) -> list[Element]:
    return [] if element is None else element.findall(path)


def _first(holders: list[Element], path: str, attribute: str = "val") -> str | None:
    return next((found for holder in holders if (found := value(holder, path, attribute)) is not None), None)


def _numeral(count: int, level: Element | None) -> str:
    """A style of numeral that is not known spoils the number, so that no wrong label is given."""
    style = value(level, ".//numFmt") or "decimal"
    if style == "custom":
        return str(count).zfill(len((value(level, ".//numFmt", "format") or "").partition(",")[0]))
    if style in ("upperLetter", "lowerLetter") and 0 < count <= 26:
        return chr(ord("A" if style == "upperLetter" else "a") + count - 1)
    return {"decimal": str(count), "decimalZero": f"{count:02}"}.get(style, "?")
