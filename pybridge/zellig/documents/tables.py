"""A table inside a document: each cell stands alone, and a row's identifier labels its prose."""

from collections.abc import Iterator, Sequence

from zellig.documents.columns import heading_key, id_rank, is_prose, is_text_heading
from zellig.text.labels import is_identifier
from zellig.text.prose import Passage

Cell = list[Passage]

_HEADER_WITHIN = 3


def table_passages(rows: Sequence[Sequence[Cell]], columns: Sequence[str] = ()) -> Iterator[Passage]:
    """If the table has any of the `columns`, only those are read."""
    texts = [[_text(cell) for cell in row] for row in rows]
    wanted = set(map(heading_key, columns))
    header = next((row for row in texts[:_HEADER_WITHIN] if _is_header(row, wanted)), [])
    chosen = [index for index, heading in enumerate(header) if heading_key(heading) in wanted]
    ids = max(range(len(header)), key=lambda index: id_rank(header[index]), default=0)
    table_label = None
    for row, cells in zip(rows, texts, strict=True):
        if len(cells) == 2 and id_rank(cells[0]) and _is_id(cells[1]):  # a table for each requirement
            table_label = _label(cells[1])
            continue
        is_aligned = len(cells) == len(header)
        if is_aligned and id_rank(header[ids]) and not is_prose(cells[ids]):
            own: int | None = ids
        else:
            has_prose = any(map(is_prose, cells))
            own = next((at for at, text in enumerate(cells[:2]) if has_prose and is_identifier(text)), None)
        label = table_label if own is None or cells is header else _label(cells[own])
        identity = object() if len(row) > 1 or len(rows) > 1 else None
        for index, cell in enumerate(row):
            if index == own or (chosen and is_aligned and (cells is header or index not in chosen)):
                continue
            is_text = is_prose(cells[index]) or (is_aligned and (index in chosen or is_text_heading(header[index])))
            for passage in filter(_has_words, cell):
                yield passage._replace(label=passage.label or (label if is_text else None), row=identity)


def _text(cell: Cell) -> str:
    return " ".join(word for passage in cell for line in passage.lines for word in line.text.split())


def _is_header(cells: Sequence[str], wanted: set[str]) -> bool:
    names_column = any(id_rank(text) or is_text_heading(text) or heading_key(text) in wanted for text in cells)
    return len(cells) > 1 and names_column and not any(is_prose(text) or _is_id(text) for text in cells[:2])


def _is_id(text: str) -> bool:
    return is_identifier(text) or text.isdecimal()


def _label(text: str) -> str | None:
    return text.strip("[]():.") or None


def _has_words(passage: Passage) -> bool:
    return any(not run.name and any(map(str.isalpha, run.text)) for line in passage.lines for run in line.runs)
