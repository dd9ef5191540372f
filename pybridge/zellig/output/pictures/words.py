"""A word as the pictures draw it: its form, over the symbol of its class."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from zellig.analysis import Analysis
from zellig.output.pictures.drawing import Font, rectangle
from zellig.output.pictures.legend import word_sign

WORD, SYMBOL = Font("ink", 16), Font("note", 10)
WORD_HEIGHT = 38
WIDEST_WORD = 320


@dataclass(frozen=True)
class Word:
    """A punctuation mark has no `symbol`."""

    token: int
    text: str
    symbol: str
    word_class: str
    is_marked: bool = False

    @property
    def width(self) -> float:
        return max(WORD.width(self.text), SYMBOL.width(self.symbol))

    def drawn(self, x: float, top: float) -> str:
        middle, glow = x + self.width / 2, rectangle("glow", x - 2, top + 1, self.width + 4, 22, 4)
        texts = WORD.centered(self.text, middle, top + 18) + SYMBOL.centered(self.symbol, middle, top + 34)
        return f'<g class="z-word{" z-differs" * self.is_marked}" data-token="{self.token}">{glow}{texts}</g>'


def words_of(analysis: Analysis, widest: float = WIDEST_WORD, marked: Collection[int] = ()) -> list[Word]:
    """One for each token, shortened if it is wider than `widest`."""
    symbols = analysis.context.manifest.word_classes
    words = []
    for number, (token, tagged) in enumerate(zip(analysis.context.tokens, analysis.words, strict=True), 1):
        text, *rest = WORD.pieces(" ".join(token.form.split()), widest)
        symbol = symbols.get(tagged.word_class, "") if any(map(str.isalnum, text)) else ""
        words.append(Word(number, text + "…" * bool(rest), symbol, tagged.word_class, number in marked))
    return words


def class_signs(words: Iterable[Word]) -> frozenset[str]:
    return frozenset(word_sign(word.symbol, word.word_class) for word in words if word.symbol)
