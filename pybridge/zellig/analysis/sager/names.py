"""What a group is called: a label in the lines of 1967, and a row of symbols in the brackets of 1960."""

from collections.abc import Sequence

from zellig.analysis.sager.tables import Table, Tables, keys_of
from zellig.analysis.sager.zeroing import members_of
from zellig.analysis.tree import Element, String
from zellig.ranking.lattice import Word


def label_of(elements: Sequence[Element], tables: Tables) -> str:
    fillers = [element.filler for element in elements if element.filler and element.relation != "punct"]
    filler = fillers[-1]
    while not (label := _row(tables.labels, filler, tables)) and isinstance(filler, String):
        filler = filler.core_filler
    return label or keys_of(filler)[0].upper().replace("_", " ")


def symbols_of(elements: Sequence[Element], tables: Tables) -> str:
    members = [element.filler for element in elements if element.relation not in ("conj", "punct")]
    return "".join(_symbol(filler, tables) for filler in members if filler)


def _symbol(filler: String | Word, tables: Tables) -> str:
    if symbol := _row(tables.symbols, filler, tables):
        return symbol[:-1] + "-" if symbol.endswith("+") and _has_omission(filler, tables) else symbol
    if isinstance(filler, Word):
        return tables.word_symbols.get(filler.entry.word_class, "?")
    return _symbol(filler.core_filler, tables) if filler.adjunct_list else symbols_of(filler.elements, tables)


def _row(table: Table, filler: String | Word, tables: Tables) -> str | None:
    while isinstance(filler, String) and (filler.adjunct_list or filler.element("second")):
        if filler.name in tables.elements_since_1967 or keys_of(filler.core_filler)[-1] != filler.category:
            break
        filler = filler.core_filler
    keys = keys_of(filler)
    return table.find(keys, next(members_of(filler, tables)).entry.properties) if table.knows(keys) else None


def _has_omission(filler: String | Word | None, tables: Tables) -> bool:
    if isinstance(filler, String):
        is_open = filler.category not in tables.closes_omission
        return is_open and any(_has_omission(element.filler, tables) for element in filler.elements)
    return filler is None
