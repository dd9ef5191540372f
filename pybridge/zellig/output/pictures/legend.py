"""The legend of the signs that some pictures use.

A drawing names its signs, each as `group:sign`, and its SVG keeps them in an attribute. So one legend can be made for
any markup, however many pictures it holds and whichever process drew them.
"""

import html
import re
from collections.abc import Iterable, Iterator
from typing import Any

from zellig.analysis.kernels import Kernel, spelling
from zellig.output.pictures.drawing import NOTE, Drawing, Font, escaped

HEADINGS = {"kernels": "Kernels", "strings": "Strings", "tree": "Tree", "words": "Words", "arcs": "Arcs"}
SIGN, HEADING = Font("ink", 12, is_bold=True), Font("note", 12, is_bold=True)
INDENT, LEADING, SIGN_GAP, ENTRY_GAP, GROUP_GAP = 58, 18, 5, 16, 4
_ATTRIBUTE = re.compile(r'<svg [^<>]*data-signs="([^"]*)"')

Legend = dict[str, dict[str, str]]


def table(name: str) -> dict[str, Any]:
    return spelling.table(name, "legend.toml")


def signs_of(group: str, signs: Iterable[str]) -> frozenset[str]:
    """Those that have a meaning to give."""
    return frozenset(f"{group}:{sign}" for sign in signs if sign in table(group))


def word_sign(symbol: str, word_class: str) -> str:
    """Its meaning is the name of the class, so a user's own classes are explained too."""
    return f"words:{symbol}={word_class.replace('_', ' ')}"


def label_signs(labels: Iterable[str]) -> frozenset[str]:
    return signs_of("strings", (part for label in labels for part in re.split(r" (?=IN )", label)))


def kernel_signs(kernels: Iterable[Kernel], reference: str) -> frozenset[str]:
    """`reference` is the sign for one. An x or an S is a sign only as a carrier: any other is the user's own word."""
    found = {"→"}
    for kernel in kernels:
        words = kernel.text.replace(";", " ; ").split()
        carriers = [kernel.carrier, *(word for word in words if "<" in word)]
        found |= {carrier.partition("<")[0] for carrier in carriers} & {"Ñ", "Ã", "x", "S"}
        found |= {"-", "(a)", ";"}.intersection(words) | set(kernel.reasons)
        found |= {reference} if re.search(r"<\d", " ".join(carriers)) else set()
        arguments = (*kernel.objects, *kernel.adjuncts)
        found |= {kernel.predicate.lemma, *(argument.preposition or "" for argument in arguments)} & {"V", "P"}
    return signs_of("kernels", found)


def signs_in(markup: str) -> set[str]:
    return {sign for signs in _ATTRIBUTE.findall(markup) for sign in html.unescape(signs).split("|")}


def legend_of(signs: Iterable[str]) -> Legend:
    """Under each heading, the meaning of each sign."""
    used = set(signs)
    groups = {
        heading: _classes(used)
        if group == "words"
        else {sign: meaning for sign, meaning in table(group).items() if f"{group}:{sign}" in used}
        for group, heading in HEADINGS.items()
    }
    return {heading: entries for heading, entries in groups.items() if entries}


def _classes(signs: Iterable[str]) -> dict[str, str]:
    names: dict[str, list[str]] = {}
    for sign in sorted(sign for sign in signs if sign.startswith("words:")):
        symbol, _, name = sign.removeprefix("words:").rpartition("=")
        names.setdefault(symbol, []).append(name)
    return {symbol: " or ".join(own) for symbol, own in names.items() if own != [symbol]}


def folded_legend(signs: Iterable[str], is_open: bool) -> str:
    """In HTML, and empty if there is nothing to explain."""
    rows = [
        f"<dt>{heading}</dt><dd>"
        + " ".join(f"<span><b>{escaped(sign)}</b> {escaped(meaning)}</span>" for sign, meaning in entries.items())
        + "</dd>"
        for heading, entries in legend_of(signs).items()
    ]
    state = ' open=""' * is_open
    return f'<details class="z-legend"{state}><summary>Legend</summary><dl>{"".join(rows)}</dl></details>' * bool(rows)


def drawn_legend(signs: Iterable[str], room: float) -> Drawing:
    parts, y = [], 0.0
    for heading, entries in legend_of(signs).items():
        parts.append(HEADING.text(heading, 0, y + 13))
        for row in _rows(entries, room):
            for x, sign, meaning in row:
                parts += [SIGN.text(sign, x, y + 13), NOTE.text(meaning, x + SIGN.width(sign) + SIGN_GAP, y + 13)]
            y += LEADING
        y += GROUP_GAP
    return Drawing(room, max(y - GROUP_GAP, 0), "".join(parts))


def _rows(entries: dict[str, str], room: float) -> Iterator[list[tuple[float, str, str]]]:
    row: list[tuple[float, str, str]] = []
    x: float = INDENT
    for sign, meaning in entries.items():
        width = SIGN.width(sign) + SIGN_GAP + NOTE.width(meaning)
        if row and x + width > room:
            yield row
            row, x = [], INDENT
        row.append((x, sign, meaning))
        x += width + ENTRY_GAP
    yield row
