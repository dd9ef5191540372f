"""Documents of any length, in each kind of file. A page is a list of paragraphs."""

import csv
import zipfile
from collections.abc import Callable, Sequence
from pathlib import Path

import openpyxl

Pages = Sequence[Sequence[str]]

HEAD = "Pump controller specification"
_WORD_NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


def _text(path: Path, pages: Pages) -> None:
    path.write_text("".join("\n\n".join([HEAD, *page, f"{number}\n\f"]) for number, page in enumerate(pages, 1)))


def _markdown(path: Path, pages: Pages) -> None:
    path.write_text("".join(f"- {text.replace('shall', '**shall**')}\n" for page in pages for text in page))


def _html(path: Path, pages: Pages) -> None:
    path.write_text("".join(f"<p>{text.replace('shall', '<b>shall</b>')}</p>\n" for page in pages for text in page))


def _rows(pages: Pages) -> list[list[str]]:
    return [["ID", "Requirement"], *(text.split(": ") for page in pages for text in page)]


def _csv(path: Path, pages: Pages) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file).writerows(_rows(pages))


def _excel(path: Path, pages: Pages) -> None:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in _rows(pages):
        sheet.append(row)
    book.save(path)


def _word(path: Path, pages: Pages) -> None:
    body = '<p><r><br w:type="page"/></r></p>'.join(
        "".join(f"<p><r><t>{text}</t></r></p>" for text in page) for page in pages
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        names = f'xmlns="{_WORD_NAMESPACE}" xmlns:w="{_WORD_NAMESPACE}"'
        archive.writestr("word/document.xml", f"<document {names}><body>{body}</body></document>")


def _pdf(path: Path, pages: Pages) -> None:
    kids = " ".join(f"{4 + 2 * index} 0 R" for index in range(len(pages)))
    objects = [
        "<</Type/Catalog/Pages 2 0 R>>",
        f"<</Type/Pages/Count {len(pages)}/Kids[{kids}]/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>>>",
        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>",
    ]
    for number, page in enumerate(pages, 1):
        lines = [(800, HEAD), *((760 - 17 * index, text) for index, text in enumerate(page)), (40, number)]
        stream = "".join(f"BT /F 10 Tf 70 {height} Td ({text}) Tj ET\n" for height, text in lines)
        objects.append(f"<</Type/Page/Parent 2 0 R/Contents {len(objects) + 2} 0 R>>")
        objects.append(f"<</Length {len(stream)}>>stream\n{stream}endstream")
    file, table = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(file):010} 00000 n \n"
        file += f"{number} 0 obj\n{body}\nendobj\n"
    path.write_text(f"{file}{table}trailer<</Size {len(objects) + 1}/Root 1 0 R>>\nstartxref\n{len(file)}\n%%EOF\n")


WRITERS: dict[str, Callable[[Path, Pages], None]] = {
    "txt": _text,
    "md": _markdown,
    "html": _html,
    "csv": _csv,
    "xlsx": _excel,
    "docx": _word,
    "pdf": _pdf,
}
