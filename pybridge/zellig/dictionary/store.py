"""The built dictionary: sorted text files, searched in place so that opening them costs nothing."""

import mmap
from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path

from zellig.dictionary.lexeme import Form, Lexeme
from zellig.errors import GrammarError

FORMS, LEXEMES, TERMS = "forms.tsv", "lexemes.tsv", "terms.tsv"
_BLOCK = 4096

# One letter in the forms file stands for a class and an inflection.
_KINDS = {
    "n": ("noun", "singular"),
    "p": ("noun", "plural"),
    "N": ("name", "singular"),
    "P": ("name", "plural"),
    "v": ("verb", "base"),
    "z": ("verb", "s"),
    "d": ("verb", "past"),
    "g": ("verb", "ing"),
    "e": ("verb", "en"),
    "a": ("adjective", "positive"),
    "c": ("adjective", "comparative"),
    "s": ("adjective", "superlative"),
    "r": ("adverb", "positive"),
    "C": ("adverb", "comparative"),
    "S": ("adverb", "superlative"),
}


class _SortedTable:
    def __init__(self, path: Path) -> None:
        self._path = path

    @cached_property
    def _data(self) -> mmap.mmap:
        try:
            with self._path.open("rb") as file:
                return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        except (OSError, ValueError) as error:
            raise GrammarError(f"{self._path}: the built dictionary cannot be read ({error})") from error

    @cached_property
    def _landmarks(self) -> tuple[list[bytes], list[int]]:
        """A line from each block of the file, and where each of these lines starts."""
        data = self._data
        starts = sorted({data.rfind(b"\n", 0, place) + 1 for place in range(0, len(data), _BLOCK)})
        return [self._line(start) for start in starts], [*starts, len(data)]

    def _line(self, start: int) -> bytes:
        return self._data[start : self._data.find(b"\n", start) + 1 or None]

    def find(self, key: str) -> list[str] | None:
        """The remaining fields of the line that starts with the key."""
        wanted = key.encode(errors="replace") + b"\t"
        lines, starts = self._landmarks
        block = bisect_left(lines, wanted)
        if block < len(lines) and lines[block].startswith(wanted):
            start = starts[block]
        elif not block or not (start := self._data.find(b"\n" + wanted, starts[block - 1], starts[block]) + 1):
            return None
        return self._line(start)[len(wanted) :].decode().rstrip("\r\n").split("\t")


class Store:
    def __init__(self, folder: Path) -> None:
        self._forms, self._lexemes = _SortedTable(folder / FORMS), _SortedTable(folder / LEXEMES)
        self._terms = _SortedTable(folder / TERMS) if (folder / TERMS).is_file() else None

    def term_heads(self, spelling: str) -> list[str]:
        """The spellings of the nouns that make a fixed term after this one."""
        return self._terms and self._terms.find(spelling) or []

    def forms(self, spelling: str) -> list[Form]:
        """What a lower-case spelling can be, likeliest first."""
        forms = []
        for text in (self._forms.find(spelling) or ()) if "\t" not in spelling else ():
            word_class, inflection = _KINDS[text[0]]
            forms.append(Form(word_class, text[2:] or spelling, inflection, int(text[1])))
        return forms

    def lexeme(self, word_class: str, lemma: str) -> Lexeme | None:
        fields = self._lexemes.find(f"{lemma} {word_class}")
        if fields is None:
            return None
        properties, base, irregular = (*fields, "", "")[:3]
        pairs = (item.split("=") for item in irregular.split())
        spellings = {inflection: tuple(filter(None, texts.split(","))) for inflection, texts in pairs}
        return Lexeme(word_class, lemma, tuple(properties.split()), base or None, spellings)


def write_store(
    folder: Path,
    lexemes: Iterable[Lexeme],
    forms: Mapping[str, Sequence[Form]],
    terms: Mapping[str, Iterable[str]] | None = None,
) -> None:
    letters = {kind: letter for letter, kind in _KINDS.items()}

    def form_field(spelling: str, form: Form) -> str:
        lemma = form.lemma if form.lemma != spelling else ""
        return f"{letters[form.word_class, form.inflection]}{form.rarity}{lemma}"

    def lexeme_line(lexeme: Lexeme) -> str:
        irregular = " ".join(f"{name}={','.join(texts)}" for name, texts in sorted(lexeme.irregular.items()))
        fields = "\t".join((" ".join(lexeme.properties), lexeme.base or "", irregular))
        return f"{lexeme.lemma} {lexeme.word_class}\t{fields.rstrip()}"

    form_lines = ("\t".join([text, *(form_field(text, form) for form in found)]) for text, found in forms.items())
    term_lines = ("\t".join([first, *sorted(heads)]) for first, heads in (terms or {}).items())
    folder.mkdir(parents=True, exist_ok=True)
    for name, lines in ((FORMS, form_lines), (LEXEMES, map(lexeme_line, lexemes)), (TERMS, term_lines)):
        (folder / name).write_bytes(b"".join(sorted(line.encode() + b"\n" for line in lines)))
