"""One plan made into a sentence and its phrases."""

from itertools import pairwise, takewhile

from zellig.analysis.kernels.spelling import as_sentence, table
from zellig.facts.fact import Phrase, Triple
from zellig.facts.plans import Piece, Plan
from zellig.facts.triples import Complement, Parting
from zellig.facts.wording import Said, Wording

_QUOTATION_MARKS = (["supplied", "opening_quote"], ["supplied", "closing_quote"])
Worded = tuple[Piece, list[Said]]


class Composition:
    def __init__(self, plan: Plan, wording: Wording) -> None:
        self._plan, self._wording = plan, wording
        self._said = [(piece, wording.words(plan, piece.item)) for piece in plan.pieces]
        self._subject, self._verb, self._object = map(self._words, ("subject", "relation", "object"))
        self.tokens = {word.token for _, words in self._said for word in words}
        self.subject_tokens = {word.token for word in self._subject}
        self._object_node = next((piece.node for piece, _ in self._said if piece.role == "object"), None)
        self._lead = wording.lead(plan, self._object_node, self._object)

    def sentence(self) -> str:
        spoken = [said for said in self._said if said[0].place[0]]
        frame = [*takewhile(lambda said: _is_outer(said[0]) or said[0].role == "none", spoken)]
        opening, clause = self._text(frame), self._text(spoken[len(frame) :])
        if not any(piece.item in _QUOTATION_MARKS for piece, _ in frame):
            return as_sentence(f"{opening} {clause}".lstrip())
        plain = table("plain")
        return (
            f"{as_sentence(opening, '')} {plain['opening_quote']}{as_sentence(clause)}{plain['closing_quote']}".lstrip()
        )

    def _text(self, pieces: list[Worded]) -> str:
        """No comma parts a subject from its verb, unless it closes one that the subject holds."""
        words: list[Said] = []
        for piece, own in pieces:
            if piece.item not in _QUOTATION_MARKS and not (piece.role == "none" and own == words[-1:]):
                words += own
        last = self._subject[-1] if self._subject else Said(0)
        meets_verb = any(before == last and word in self._verb for before, word in pairwise(words))
        is_bare = meets_verb and not self._wording.holds_comma(self._subject)
        return self._wording.clause(words, last.token if is_bare else 0)

    def subject(self) -> Phrase:
        return self._phrase(self._subject) if self._subject else Phrase(table("plain")["addressee"], ())

    def relation(self) -> Phrase:
        words = self._verb + self._lead
        return Phrase(self._wording.clause(words), _tokens(words), lemma=self._wording.lemma(self._plan.verb))

    def object(self) -> Phrase | None:
        return self._phrase(self._object[len(self._lead) :]) if self._object else None

    def qualifiers(self) -> tuple[Phrase, ...]:
        return tuple(self._phrase(words, piece.kind) for piece, words in self._said if piece.role == "qualifier")

    def frames(self) -> tuple[Phrase, ...]:
        """A report, with its speaker before any words that the sentence leaves unsaid; then the clause's own."""
        outer = sorted((said for said in self._said if _is_outer(said[0])), key=lambda said: not said[0].place[0])
        report = [self._phrase([word for _, words in outer for word in words], outer[0][0].kind)] if outer else []
        conditions = [self._phrase(words, piece.kind) for piece, words in self._said if piece.kind == "condition"]
        return (*report, *(Phrase("", (), kind) for kind in self._plan.frames), *conditions)

    def triples(self) -> tuple[Triple, ...]:
        qualifiers = [Complement(piece.node, words) for piece, words in self._said if piece.role == "qualifier"]
        own = Complement(self._object_node, self._object) if self._object else None
        subject = self._wording.bare(self._subject) or self.subject().text
        return Parting(self._plan, self._wording).triples(subject, self._verb, own, qualifiers)

    def _words(self, role: str) -> list[Said]:
        return [word for piece, words in self._said if piece.role == role for word in words]

    def _phrase(self, words: list[Said], kind: str | None = None) -> Phrase:
        return Phrase(self._wording.written(words), _tokens(words), kind)


def _is_outer(piece: Piece) -> bool:
    return piece.role == "frame" and piece.kind != "condition"


def _tokens(words: list[Said]) -> tuple[int, ...]:
    return tuple(sorted({word.token for word in words if word.token}))
