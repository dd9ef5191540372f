"""One sentence on its way into an index: analyzed anywhere, and then entered in the order of its file."""

from collections.abc import Callable
from dataclasses import dataclass

from zellig.analysis import Sentence
from zellig.answers.claims import Claims, claims_of
from zellig.answers.store import Store
from zellig.engines.engine import Engine
from zellig.facts.discourse import name_for
from zellig.facts.reading import Draft, Reader, draft_of
from zellig.text.tokens import TokenizedSentence


@dataclass(frozen=True)
class Entry:
    draft: Draft
    claims: Claims


def entry_of(sentence: Sentence) -> Entry:
    return Entry(draft_of(sentence), claims_of(sentence))


class Clerk:
    def __init__(self, store: Store, engine: Callable[[], Engine]) -> None:
        self._store, self._reader = store, Reader(engine)
        self._file_id = 0

    def passing_file(self, sentence: TokenizedSentence) -> int:
        """The file of a sentence that is in a temporary index, which knows no paths."""
        if sentence.number_in_file == 1 or not self._file_id:
            self._file_id = self._store.begin_file(None, sentence.source.file)
        return self._file_id

    def enter(self, file_id: int, sentence: TokenizedSentence, entry: Entry | None, is_new: bool = True) -> None:
        """A sentence on which the engine failed has no `entry`. One that is not new is read only for its mentions."""
        facts = self._reader.read(sentence, entry.draft if entry else None)
        if not is_new:
            return
        claims = entry.claims if entry else Claims()
        claims.facts = [(fact.sentence, [*fact.tokens]) for fact in facts]
        for pronoun in facts.pronouns:
            if entry and (noun := pronoun.antecedent) and noun.name:
                is_own = noun.sentence == sentence.number_in_file
                earlier = None if is_own else self._store.numbered(file_id, noun.sentence)
                name = name_for(pronoun.token, {each.token: each for each in facts.pronouns}, entry.draft.mentions)
                claims.refer(pronoun.token, noun.sentence, noun.tokens, name, earlier.claims if earlier else claims)
        self._store.add(file_id, sentence, entry.draft.sentence.status if entry else "refused", facts, claims)
