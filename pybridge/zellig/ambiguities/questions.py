"""The independent choices in a packed forest, as questions.

Every analysis settles two matters for each token: what word it is, and what it is attached to. Each edge settles some
of these. So an option is a set of edges, and to choose it is to drop the edges that settle the matter otherwise.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from zellig.engines.forest import NO_NODE, Edge, Forest
from zellig.lattice import READINGS_PER_TOKEN
from zellig.tokens import Token
from zellig.wording import Wording, either, quotation


class _Matter(NamedTuple):
    kind: str  # attachment or word
    token: int


class _Word(NamedTuple):
    """For each token of a word complex, `first` and `last` are those of the whole."""

    first: int
    last: int
    word_class: str
    lemma: str
    forms: tuple[str, ...]


class _Attachment(NamedTuple):
    """`head` is 0 for the root. `scope` is the first token of what the phrase is attached to, where that matters."""

    head: int
    function: str | None
    scope: int


_Value = _Word | _Attachment


@dataclass(frozen=True)
class Option:
    """One answer. `count` analyses give it, and the best of them costs `margin` more than the best of all.

    `tokens` are the words that the answer points to.
    """

    text: str
    tokens: tuple[int, ...]
    margin: int
    count: int
    _settles: tuple[_Matter, _Value] = field(repr=False)

    def record(self) -> dict[str, Any]:
        return {"text": self.text, "tokens": self.tokens, "margin": self.margin, "count": self.count}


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
        words = [forest.lattice.words[reading] for reading in forest.readings()]
        self._shared_freely = {word.token for word in words if word.entry.word_class in wording.shared_freely}
        self._shared_freely.update(forest.lattice.absorbed)
        self._settled = {_identity(edge): dict(self._settles(edge)) for edge in forest.edges}
        self._best_edges = {edge.node: edge for edge in forest.edges if forest.regret(edge) == 0}

    def narrowed(self, option: Option) -> Forest:
        """Empty if no analysis gives this answer."""
        matter, value = option._settles
        return self._where(matter, value)

    def questions(self) -> list[Question]:
        """Closest contest first. A question is left out if the answer to an earlier one always answers it too."""
        likeliest: dict[_Matter, dict[_Value, tuple[int, Edge]]] = defaultdict(dict)
        ranked = zip(self._forest.margins, self._forest.edges, strict=True)
        for margin, edge in sorted(ranked, key=lambda pair: (pair[0], pair[1].step, self._forest.places[pair[1].node])):
            for matter, value in self._settled[_identity(edge)].items():
                likeliest[matter].setdefault(value, (margin, edge))
        contested = {matter: values for matter, values in likeliest.items() if len(values) > 1}

        def urgency(matter: _Matter) -> tuple[int, ...]:
            values = contested[matter]
            clarity = 0 if _is_plain(values) else 1 if matter.kind == "word" else 2
            is_minor = any(edge.label in self._wording.asked_last for _, edge in values.values())
            return (is_minor, [*values.values()][1][0], -len(values), clarity, matter.token)

        questions, still_open = [], {matter for matter in contested if self._is_asked(matter, contested[matter])}
        for matter in sorted(still_open, key=urgency):
            if matter in still_open:
                forests = [self._where(matter, value) for value in contested[matter]]
                still_open &= set().union(*map(self._contested, forests))
                questions.append(self._question(matter, contested[matter], [forest.count for forest in forests]))
        return sorted(questions, key=lambda question: question.margin)

    def _settles(self, edge: Edge) -> Iterator[tuple[_Matter, _Value]]:
        places = self._forest.places
        if edge.host == NO_NODE:
            word = self._forest.lattice.words[edge.label]
            glosses = self._wording.glosses
            forms = tuple(glosses[name] for name in word.entry.properties if "(" in name and name in glosses)
            value = _Word(word.token, word.last, word.entry.word_class, word.entry.lemma, forms)
            for token in range(word.token, word.last + 1):
                yield _Matter("word", token), value
                if token > word.token:
                    yield _Matter("attachment", token), value
        elif edge.node == self._forest.root:
            yield _Matter("attachment", self._token(edge.host)), _Attachment(0, None, 0)
        elif edge.dependent != NO_NODE:
            head = scope = self._token(edge.host)
            if edge.label in self._wording.scope_relations:
                scope = next(t for t in range(places[edge.host].start + 1, head + 1) if self._bounds_scope(t, head))
            function = self._wording.functions.get(edge.label)
            yield _Matter("attachment", self._token(edge.dependent)), _Attachment(head, function, scope)

    def _bounds_scope(self, token: int, head: int) -> bool:
        return token == head or token not in self._shared_freely

    def _token(self, node: int) -> int:
        return self._forest.places[node].core // READINGS_PER_TOKEN

    def _where(self, matter: _Matter, value: _Value) -> Forest:
        return self._forest.where(lambda edge: self._settled[_identity(edge)].get(matter, value) == value)

    def _contested(self, forest: Forest) -> set[_Matter]:
        first: dict[_Matter, _Value] = {}
        settled = (pair for edge in forest.edges for pair in self._settled[_identity(edge)].items())
        return {matter for matter, value in settled if first.setdefault(matter, value) != value}

    def _is_asked(self, matter: _Matter, values: dict[_Value, tuple[int, Edge]]) -> bool:
        return matter.kind == "word" or not any(
            isinstance(value, _Word) or edge.label in self._wording.never_asked for value, (_, edge) in values.items()
        )

    def _question(self, matter: _Matter, values: dict[_Value, tuple[int, Edge]], counts: list[int]) -> Question:
        first = last = matter.token
        words = [value for value in values if isinstance(value, _Word)]
        if words:
            answers = [(self._word_text(word, words), range(word.first, word.last + 1)) for word in words]
        else:
            edges = [edge for _, edge in values.values()]
            spans = (self._span(edge.host if edge.dependent == NO_NODE else edge.dependent) for edge in edges)
            first, last = min(spans, key=lambda span: span[1] - span[0])
            answers = self._attachment_texts(values)
        options = tuple(
            Option(text, tuple(tokens), margin, count, (matter, value))
            for (text, tokens), (value, (margin, _)), count in zip(answers, values.items(), counts, strict=True)
        )
        asked, alternatives = (
            quotation(self._tokens, first, last),
            either(_shortened([option.text for option in options])),
        )
        text = f"Does {asked} go {alternatives}?" if _is_plain(values) else f"Is {asked} {alternatives}?"
        return Question(text, matter.kind, tuple(range(first, last + 1)), options)

    def _word_text(self, word: _Word, rivals: list[_Word]) -> str:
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

    def _attachment_texts(self, values: dict[_Value, tuple[int, Edge]]) -> list[tuple[str, range]]:
        answers = []
        for value, (_, edge) in values.items():
            assert isinstance(value, _Attachment)
            if value.head:
                lead = "with" if _is_plain(values) else value.function or "attached to"
                first, last = value.scope, self._last_conjunct(edge.host)
                answers.append((f"{lead} {quotation(self._tokens, first, last)}", range(first, last + 1)))
            else:
                answers.append(("the main part of the sentence", range(0)))
        texts = [text for text, _ in answers]
        return [(f"{text} (word {span[0]})" if texts.count(text) > 1 else text, span) for text, span in answers]

    def _last_conjunct(self, node: int) -> int:
        """The last token of the node's core word or, where it has conjuncts, of the last one's."""
        while (edge := self._best_edges[node]).host != NO_NODE:
            node = edge.dependent if edge.label in self._wording.scope_relations else edge.host
        return self._forest.lattice.words[edge.label].last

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


def _identity(edge: Edge) -> tuple[Any, ...]:
    return edge[:5]


def _is_plain(values: dict[_Value, tuple[int, Edge]]) -> bool:
    """Whether the phrase only goes with one word or another."""
    return all(isinstance(value, _Attachment) and value.head and not value.function for value in values)
