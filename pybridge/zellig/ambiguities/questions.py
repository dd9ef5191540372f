"""The independent choices in a packed forest, as questions in plain words."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from zellig.ambiguities.decisions import Attachment, Decision, Decisions, Rivals, Value, WordValue
from zellig.engines.forest import NO_NODE, Forest
from zellig.grammar.wording import Wording, either, quotation
from zellig.text.tokens import Token

# An option's text, and the tokens that it points to.
_Answer = tuple[str, Sequence[int]]


@dataclass(frozen=True)
class Option:
    """One answer. `count` analyses give it, and the best of them costs `margin` more than the best of all.

    `tokens` are the words that the answer points to, and `probability` is its share among the analyses in play.
    """

    text: str
    tokens: tuple[int, ...]
    margin: int
    count: int
    _settles: tuple[Decision, Value] = field(repr=False)
    probability: float = field(default=0.0, compare=False)

    def record(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("text", "tokens", "margin", "count", "probability")}


@dataclass(frozen=True)
class Question:
    """`kind` is attachment or word, `tokens` are the words asked about, and `options` come likeliest first."""

    text: str
    kind: str
    tokens: tuple[int, ...]
    options: tuple[Option, ...]

    @property
    def margin(self) -> int:
        """By how much the first option leads. At 0 the contest is even."""
        return self.options[1].margin

    def record(self) -> dict[str, Any]:
        options = [option.record() for option in self.options]
        return {
            "question": self.text,
            "kind": self.kind,
            "tokens": self.tokens,
            "margin": self.margin,
            "options": options,
        }

    def __str__(self) -> str:
        return self.text


class Questioner:
    def __init__(self, forest: Forest, tokens: Sequence[Token], wording: Wording) -> None:
        self._forest = forest
        self._tokens = tokens
        self._wording = wording
        self._decisions = Decisions(forest, wording)

    def narrowed(self, option: Option) -> Forest:
        """Empty if no analysis gives this answer."""
        return self._decisions.where(*option._settles)

    def questions(self) -> list[Question]:
        """Closest contest first. A question is left out if the answer to an earlier one always answers it too."""
        contested = self._decisions.contested

        def urgency(decision: Decision) -> tuple[int, ...]:
            rivals = contested[decision]
            clarity = 0 if _is_plain(rivals) else 1 if decision.kind == "word" else 2
            is_minor = any(edge.label in self._wording.asked_last for _, edge in rivals.values())
            return (is_minor, [*rivals.values()][1][0], -len(rivals), clarity, decision.token)

        questions = []
        still_open = {decision for decision, rivals in contested.items() if self._is_asked(decision, rivals)}
        for decision in sorted(still_open, key=urgency):
            if decision in still_open:
                outcomes = [self._decisions.given(decision, value) for value in contested[decision]]
                still_open &= set().union(*(left_open for _, left_open in outcomes))
                questions.append(self._question(decision, contested[decision], [count for count, _ in outcomes]))
        return sorted(questions, key=lambda question: question.margin)

    def _is_asked(self, decision: Decision, rivals: Rivals) -> bool:
        return decision.kind == "word" or not any(
            isinstance(value, WordValue) or edge.label in self._wording.never_asked
            for value, (_, edge) in rivals.items()
        )

    def _question(self, decision: Decision, rivals: Rivals, counts: list[int]) -> Question:
        first = last = decision.token
        answers: list[_Answer]
        words = [value for value in rivals if isinstance(value, WordValue)]
        is_plain = _is_plain(rivals)
        if words:
            answers = [(self._word_text(word, words), range(word.first, word.last + 1)) for word in words]
        elif shared := self._shared_or_not(rivals):
            (first, last), answers, is_plain = *shared, True
        else:
            edges = [edge for _, edge in rivals.values()]
            spans = (self._span(edge.host if edge.dependent == NO_NODE else edge.dependent) for edge in edges)
            first, last = min(spans, key=lambda span: span[1] - span[0])
            answers = self._attachment_texts(rivals)
        shares = self._decisions.probabilities
        options = tuple(
            Option(text, tuple(tokens), margin, count, (decision, value), round(shares[decision, value], 3))
            for (text, tokens), (value, (margin, _)), count in zip(answers, rivals.items(), counts, strict=True)
        )
        asked = quotation(self._tokens, first, last)
        alternatives = either(_shortened([option.text for option in options]))
        text = f"Does {asked} go {alternatives}?" if is_plain else f"Is {asked} {alternatives}?"
        return Question(text, decision.kind, tuple(range(first, last + 1)), options)

    def _word_text(self, word: WordValue, rivals: list[WordValue]) -> str:
        """The class, and as much more as tells the word from its rivals."""
        if word.last > word.first:
            return f"part of {quotation(self._tokens, word.first, word.last)} as {self._wording.kind(word.word_class)}"
        text = self._wording.kind(word.word_class)
        alike = [rival for rival in rivals if rival != word and rival[:3] == word[:3]]
        if any(rival.lemma != word.lemma for rival in alike):
            text += f" from '{word.lemma}'"
        if word.forms and any(rival.lemma == word.lemma for rival in alike):
            text += f" ({either(word.forms)})"
        return text

    def _shared_or_not(self, rivals: Rivals) -> tuple[tuple[int, int], list[_Answer]] | None:
        """Where the doubt is only whether a conjunct shares some words, ask about those: 'old' men and women."""
        values = [value for value in rivals if isinstance(value, Attachment)]
        if len(values) != 2 or values[0][:2] != values[1][:2]:
            return None
        wide, narrow = sorted(values, key=lambda value: value.scope)
        last = max(set(range(wide.scope, narrow.scope)) - self._decisions.shared_freely)
        edge = rivals[narrow][1]
        if not self._decisions.may_depend(last, edge.node):
            return None
        earlier, later = self._decisions.conjuncts(edge.host), self._decisions.conjuncts(edge.dependent)
        (alone, own), (together, everyone) = self._named(earlier), self._named(earlier + later)
        # What stands inside the first conjunct is its own; what is left outside goes with them all.
        answers = {wide: (f"with {alone} alone", own), narrow: (f"with {together}", everyone)}
        return (wide.scope, last), [answers[value] for value in values]

    def _attachment_texts(self, rivals: Rivals) -> list[_Answer]:
        answers: list[_Answer] = []
        for value, (_, edge) in rivals.items():
            assert isinstance(value, Attachment)
            if not value.head:
                answers.append(("the main part of the sentence", ()))
                continue
            hosts = self._decisions.conjuncts(edge.host)
            if edge.label in self._wording.scope_relations:
                hosts = [range(value.scope, hosts[-1].stop)]
            text, tokens = self._named(hosts)
            answers.append((f"{'with' if _is_plain(rivals) else value.function or 'attached to'} {text}", tokens))
        texts = [text for text, _ in answers]
        return [(f"{text} (word {span[0]})" if texts.count(text) > 1 else text, span) for text, span in answers]

    def _named(self, spans: list[range]) -> _Answer:
        *others, final = (quotation(self._tokens, span[0], span[-1]) for span in spans)
        listed = f"{', '.join(others)} and {final}"
        text = f"{listed} together" if len(others) > 1 else f"both {listed}" if others else final
        return text, [token for span in spans for token in span]

    def _span(self, node: int) -> tuple[int, int]:
        """In tokens, without the marks at either end."""
        start, end, _ = self._forest.places[node]
        own = [token for token in range(start + 1, end + 1) if token not in self._forest.lattice.absorbed]
        return own[0], own[-1]


def _shortened(texts: list[str]) -> list[str]:
    """Where all the answers begin alike, the later ones repeat only the last word: the object of this or of that."""
    leads = {text.partition(" '")[0] for text in texts}
    repeated = leads.pop().rpartition(" ")[0] if len(leads) == 1 else ""
    return [texts[0], *(text.removeprefix(repeated).lstrip() for text in texts[1:])]


def _is_plain(rivals: Rivals) -> bool:
    """Whether the phrase only goes with one word or another."""
    return all(isinstance(value, Attachment) and value.head and not value.function for value in rivals)
