"""A sentence's words in a new order, as a sentence that can be parsed and printed."""

from collections.abc import Sequence

from zellig.analysis import Analysis, Sentence
from zellig.checking.places import Piece
from zellig.text.tokens import Token, TokenizedSentence

_LEANS_LEFT = ("'", "'s")
_ENDS_PHRASE = (",", ".", ";", ":", "?", "!", ")")


class Rewording:
    """`origins` has, for each new token, the number of the old one, or 0 for a word that is added."""

    def __init__(self, sentence: Sentence, best: Analysis, pieces: Sequence[Piece]) -> None:
        self._sentence, self._speller = sentence, best.speller
        self._old = sentence.unmarked_tokens
        kept = [
            piece
            for piece, following in zip(pieces, [*pieces[1:], "."], strict=True)
            if piece != "," or self._normal(following) not in _ENDS_PHRASE
        ]
        self.origins = [0 if isinstance(piece, str) else piece for piece in kept]
        text, tokens = "", []
        for index, piece in enumerate(kept):
            form, normal = self._spelling(piece, index == 0)
            text += " " * (index > 0 and self._is_spaced(kept[index - 1], piece))
            tokens.append(Token(form, len(text), len(text) + len(form), normal))
            text += form
        self.sentence = TokenizedSentence(text, tuple(tokens))

    def _normal(self, piece: Piece) -> str:
        return piece if isinstance(piece, str) else self._old[piece - 1].normal

    def _spelling(self, piece: Piece, is_first: bool) -> tuple[str, str]:
        form = normal = self._normal(piece)
        if isinstance(piece, int):
            written = self._sentence.tokens[piece - 1].form
            form = written if written[0] == written[-1] == "`" else self._old[piece - 1].form
        if is_first and piece != 1 and self._old[0].form[0].isupper() and form.islower():
            return form[0].upper() + form[1:], normal[0].upper() + normal[1:]
        if piece == 1 and not is_first and 1 in self._speller.words and self._speller.uncapitalized(1)[0].islower():
            return form[0].lower() + form[1:], normal[0].lower() + normal[1:]
        return form, normal

    def _is_spaced(self, before: Piece, piece: Piece) -> bool:
        if isinstance(piece, int) and before == piece - 1:
            return self._old[piece - 2].end != self._old[piece - 1].start
        return piece not in _LEANS_LEFT and self._normal(piece) not in _ENDS_PHRASE and self._normal(before) != "("
