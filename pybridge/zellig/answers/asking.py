"""A question put to an index: find the sentences that have its words, and let the grammar's answers/ compare them."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from zellig.answers.claims import GENERAL, LINKING, NODES, SWEEPING, Claims
from zellig.answers.entering import Clerk, entry_of
from zellig.answers.question import Question, read_question
from zellig.answers.reply import Answer, Reply
from zellig.answers.store import Store, Stored
from zellig.engines.problem import Terms
from zellig.errors import EngineError, InputError
from zellig.parsing.analyzer import Analyzer
from zellig.text.tokens import TokenizedSentence

# So many sentences are compared with the question at once.
BATCH = 24
# A chain of inference looks at so many sentences that say what things are, in so many steps from the question.
MOST_LINKS, STEPS = 16, 2
_CACHED = 1024
_QUESTION = 1


@dataclass
class _Found:
    """What the rules found in one kernel of the text."""

    stored: Stored
    event: int
    cost: int = 0
    frames: list[str] = field(default_factory=list)
    # Each answer's node and form, with its cost; and the node that an answer runs on through.
    answers: dict[tuple[int, str], int] = field(default_factory=dict)
    through: dict[int, int] = field(default_factory=dict)
    verdicts: set[tuple[int, str]] = field(default_factory=set)
    guesses: set[int] = field(default_factory=set)
    witness: int = 0
    is_link: bool = False
    via: tuple[str, ...] = ()


class Asker:
    def __init__(self, store: Store, analyzer: Analyzer, wordnet: bool = False) -> None:
        self._store, self._analyzer, self._wordnet = store, analyzer, wordnet
        self._sentence = lru_cache(_CACHED)(store.sentence)
        self._numbered = lru_cache(_CACHED)(store.numbered)

    def ask(self, text: str, limit: int | None = None) -> Reply:
        """With a `limit`, the search ends when it has so many asserted answers."""
        try:
            question = read_question(text, self._analyzer)
        except (InputError, EngineError) as error:
            return Reply(text, error=str(error))
        try:
            return self._reply(text, question, limit)
        except EngineError as error:
            return Reply(text, error=str(error))

    def _reply(self, text: str, question: Question, limit: int | None) -> Reply:
        if question.is_polar:
            verdict, found = self._verdict(question)
            if self._wordnet and verdict == "unknown":
                verdict, found = self._verdict(question.widened())
            return Reply(text, verdict, tuple(dict.fromkeys(map(_evidence, found)))[:limit])
        found = self._open(question, limit)
        if self._wordnet:
            plain = {(each.stored.id, each.event) for each in found}
            found += [
                each for each in self._open(question.widened(), limit) if (each.stored.id, each.event) not in plain
            ]
        found.sort(key=lambda each: (bool(each.via), _is_framed(each), each.cost + min(each.answers.values())))
        answers: dict[tuple[int, str], Answer] = {}
        for each in found:
            for answer in _answers(each):
                answers.setdefault((each.stored.id, answer.text), answer)
        return Reply(text, None, tuple(answers.values())[:limit])

    def _open(self, question: Question, limit: int | None) -> list[_Found]:
        found: list[_Found] = []
        for batch in _batches(self._store.having(question.choices(question.required))):
            found += [each for each in self._compared(question, batch) if each.answers]
            if limit and sum(not _is_framed(each) for each in found) >= limit:
                break
        return found

    def _verdict(self, question: Question) -> tuple[str, list[_Found]]:
        keys = set(self._store.having(question.choices(question.required)))
        others = question.alternatives(question.required - question.predicates)
        for predicate in question.choices(question.predicates):
            # A denial or a generality may imply the question without having all its words.
            keys.update(self._store.having([predicate, [SWEEPING], *([{*others, GENERAL}] if others else [])]))
            if len(question.goals) > 1 or question.has_alternatives:
                keys.update(self._store.having([predicate, *([others] if others else [])]))
        found = [each for batch in _batches(sorted(keys)) for each in self._compared(question, batch)]
        verdict, evidence = _judged(question, found)
        return (verdict, evidence) if evidence else self._chained(question, others)

    def _chained(self, question: Question, words: set[str]) -> tuple[str, list[_Found]]:
        """Through the sentences that say what the question's things are, and what those are in turn."""
        links: dict[int, None] = {}
        words = set(words)
        for _ in range(STEPS):
            shared = Counter(key for word in sorted(words) for key in self._store.having([[word], [LINKING]]))
            for key, _ in shared.most_common(MOST_LINKS // STEPS + len(links)):
                if key not in links and len(links) < MOST_LINKS and (stored := self._sentence(key)):
                    links[key] = None
                    words |= stored.claims.nouns
        if not links:
            return "unknown", []
        keys = self._store.having([question.alternatives(question.predicates), words])
        batches = _batches([key for key in keys if key not in links][: MOST_LINKS * 4]) or [[]]
        return _judged(question, [each for own in batches for each in self._compared(question, [*links, *own], True)])

    def _compared(self, question: Question, keys: Sequence[int], is_linked: bool = False) -> list[_Found]:
        batch = _Batch(question, is_linked)
        for stored in filter(None, map(self._sentence, keys)):
            batch.add(stored)
        candidates = {*batch.prefixes}
        for stored in [*batch.members.values()]:
            for token, number, node, _ in stored.claims.pronouns:
                if earlier := self._numbered(stored.file_id, number):
                    batch.given.append(f"same({batch.add(stored) * NODES + token},{batch.add(earlier) * NODES + node})")
        found = batch.read(self._analyzer.engine.concluded("answers", batch.given))
        return [each for each in found if each.stored.id in candidates]


def asked(
    question: str, source: Path | Iterable[TokenizedSentence], analyzer: Analyzer, wordnet: bool, limit: int | None
) -> Reply:
    """One question, put to the index at a path, or to sentences that are read for it."""
    with closing(Store(source if isinstance(source, Path) else None)) as store:
        clerk = Clerk(store, lambda: analyzer.engine)
        for sentence in () if isinstance(source, Path) else source:
            try:
                entry = entry_of(analyzer.analyze(sentence))
            except EngineError:
                entry = None
            clerk.enter(clerk.passing_file(sentence), sentence, entry)
        return Asker(store, analyzer, wordnet).ask(question, limit)


class _Batch:
    """Each sentence has a prefix to its nodes' numbers, and each word a number."""

    def __init__(self, question: Question, is_linked: bool) -> None:
        self._question, self._is_linked = question, is_linked
        self._words = {word: number for number, word in enumerate(sorted(question.words), 1)}
        self.prefixes: dict[int, int] = {}
        self.members: dict[int, Stored] = {}
        self.given = [*question.claims.given(_QUESTION), *self._words_of(question.claims, _QUESTION)]
        self.given += [f"asked({_QUESTION * NODES + node})" for node in question.nodes]
        self.given += ["linked"] * is_linked

    def add(self, stored: Stored) -> int:
        if stored.id not in self.prefixes:
            prefix = self.prefixes[stored.id] = _QUESTION + 1 + len(self.prefixes)
            self.members[prefix] = stored
            self.given += [*stored.claims.given(prefix, is_asked=False), *self._words_of(stored.claims, prefix)]
        return self.prefixes[stored.id]

    def _words_of(self, claims: Claims, prefix: int) -> Iterator[str]:
        for node, words in claims.words.items():
            for word in words:
                if word not in self._words:
                    self._words[word] = len(self._words) + 1
                    for narrow, wide in self._question.steps.get(word, ()):
                        yield f"implied({self._words[narrow]},{self._words[wide]})"
                yield f"word({prefix * NODES + node},{self._words[word]})"

    def read(self, terms: Terms) -> list[_Found]:
        found: dict[int, _Found] = {}
        for name, *values in terms:
            event = values.pop(1 if name == "verdict" else 0)
            if not (stored := self.members.get(event // NODES)):
                continue
            own = found.setdefault(event, _Found(stored, event % NODES, via=self._question.via(stored.claims)))
            match name:
                case "answer" if values[0] // NODES == event // NODES:
                    key, cost = (values[0] % NODES, values[1]), values[2] + values[3]
                    own.answers[key] = min(cost, own.answers.get(key, cost))
                case "guessed":
                    own.guesses.add(values[0] % NODES)
                case "through":
                    own.through[values[0] % NODES] = values[1] % NODES
                case "rank":
                    own.cost += values[1]
                case "frame":
                    own.frames.append(values[0])
                case "verdict":
                    own.verdicts.add((values[0] % NODES, values[1]))
                case "witness":
                    own.witness = values[0] % NODES
                case "link":
                    own.is_link = True
        return [found[event] for event in sorted(found)]


def _batches(keys: Sequence[int]) -> list[Sequence[int]]:
    return [keys[start : start + BATCH] for start in range(0, len(keys), BATCH)]


def _is_framed(found: _Found) -> bool:
    return bool(found.frames) or found.guesses.issuperset(node for node, _ in found.answers)


def _judged(question: Question, found: list[_Found]) -> tuple[str, list[_Found]]:
    """Where the text says both yes and no, the verdict is unknown, and the evidence shows why."""
    having: dict[tuple[int, str], list[_Found]] = defaultdict(list)
    for each in found:
        for verdict in each.verdicts:
            having[verdict].append(each)
    yeses, noes = ([having[goal, verdict] for goal in question.goals] for verdict in ("yes", "no"))
    is_yes, is_no = (any(yeses), all(noes)) if question.takes_either else (all(yeses), any(noes))
    if is_yes and question.shares_subject and not question.takes_either:
        is_yes = bool(set.intersection(*({(each.stored.id, each.witness) for each in own} for own in yeses)))
    evidence = [*itertools.chain(*(yeses if is_yes else ()), *(noes if is_no else ()))]
    links = [each for each in found if each.is_link and evidence]
    return "yes" if is_yes > is_no else "no" if is_no > is_yes else "unknown", evidence + links


def _fact(found: _Found, *nodes: int) -> str:
    """The shortest fact that has the kernel and these nodes; or else the whole sentence."""
    claims = found.stored.claims
    needed = {claims.token(node) for node in (found.event, *nodes)}
    facts = [text for text, tokens in claims.facts if needed.issubset(tokens)]
    return min(facts, key=len, default=" ".join(found.stored.text.split()))


def _evidence(found: _Found) -> Answer:
    stored = found.stored
    fact = _fact(found)
    is_one_of_several = sum(found.stored.claims.token(found.event) in tokens for _, tokens in stored.claims.facts) > 1
    fact = " ".join(stored.text.split()) if is_one_of_several else fact
    return Answer(fact, fact, stored.text, stored.source, tuple(found.frames), via=found.via)


def _answers(found: _Found) -> Iterator[Answer]:
    stored, claims, least = found.stored, found.stored.claims, min(found.answers.values())
    for head, node, form in sorted(
        (claims.token(key[0]), *key) for key, cost in found.answers.items() if cost == least
    ):
        tokens = claims.span(node, form == "led", 0 if form == "predicate" else claims.token(found.event))
        if form == "predicate":
            tokens = range(head, tokens.stop)
        elif node in found.through:
            tokens = range(tokens.start, max(tokens.stop, claims.span(found.through[node], True, 0).stop))
        names = {token: name for token, *_, name in claims.pronouns if token in tokens and token <= head}
        frames = (*found.frames, *["guessed"] * (node in found.guesses))
        refers_to = claims.text(tokens, names) if names else None
        yield Answer(claims.text(tokens), _fact(found, node), stored.text, stored.source, frames, refers_to, found.via)
