"""Where a sentence came from."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class Source:
    """`file` is as the user named it, and the numbers count from 1. `label` is the identifier that the text gives.

    `sheet` is that of a workbook, and `item` the text's place in a list that was given to `parse`.
    """

    file: str | None = None
    line: int = 1
    column: int = 1
    page: int | None = None
    label: str | None = None
    sheet: str | None = None
    item: int | None = None

    def record(self) -> dict[str, Any]:
        record = {"file": self.file, "line": self.line, "column": self.column, "page": self.page, "label": self.label}
        return record | {name: value for name, value in (("sheet", self.sheet), ("item", self.item)) if value}

    def __str__(self) -> str:
        """FILE:LINE:COLUMN, as editors read it, and then the rest in brackets."""
        place = f"{self.line}:{self.column}" if self.file is None else f"{self.file}:{self.line}:{self.column}"
        details = [self.page and f"page {self.page}", self.sheet and f"sheet {self.sheet}", self.label]
        given = ", ".join(detail for detail in details if detail)
        return f"{place} ({given})" if given else place
