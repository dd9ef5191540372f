"""The words of a fact's pieces, and how they are joined into text."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from zellig.analysis.kernels.inflection import inflected
from zellig.analysis.kernels.results import Node, node_of
from zellig.analysis.kernels.spelling import Speller, indefinite_article, table
from zellig.dictionary import Dictionary
from zellig.facts.plans import Item, Plan, Plans
from zellig.facts.writing import Writing

_LEANS_LEFT = tuple(",.;:!?)]}%'’")
_LEANS_RIGHT = ("(", "[", "{")


class Said(NamedTuple):
    """One word. `token` is 0 if the rules supply it, and `text` is None if it is spelt as it was written."""

    token: int
    text: str | None = None


class Wording:
    def __init__(self, plans: Plans, speller: Speller, writing: Writing, dictionary: Dictionary) -> None:
        self.plans, self._speller, self._writing, self._dictionary = plans, speller, writing, dictionary
        self._plain = table("plain")

    def words(self, plan: Plan, item: Item) -> list[Said]:
        if item == "nothing":
            return []
        kind, value = item[0], item[1]
        if kind == "phrase":
            return self.phrase(plan, node_of(value))
        if kind == "word":
            return self._word(plan, int(value))
        if kind == "verb":
            source = value[1] if value[0] != "supplied" else 0
            return [Said(int(source), inflected(self._dictionary, self.lemma(value), item[2]))]
        if kind == "supplied":
            return [self._supplied(value)]
        noun = self.phrase(plan, node_of(value))
        if kind == "within":
            return [self._supplied("in"), *noun]
        is_plural = self._speller.has(noun[-1].token, "number(plural)") and self._spelt(noun[-1]).endswith("s")
        return [*noun, self._supplied("plural_possessive" if is_plural else "possessive")]

    def lemma(self, source: Item) -> str:
        if source[0] == "supplied":
            return str(source[1])
        return (self._speller.lemma if source[0] == "lemma" else self._speller.base)(int(source[1]))

    def phrase(self, plan: Plan, top: Node) -> list[Said]:
        tokens, pending, parts, cut = [], [top], self.plans.parts, plan.cut
        while pending:
            node = pending.pop()
            if node > 0:
                tokens.append(node)
            if node in parts:
                pending += [part for part in parts[node] if part not in cut]
        tokens.sort()
        found = [self._supplied(plan.determiners[top])] if top in plan.determiners else []
        for token in tokens:
            found += self._word(plan, token) if token in plan.respelt else [Said(token)]
        return found

    def _word(self, plan: Plan, token: int) -> list[Said]:
        item = plan.respelt.get(token)
        if item is None:
            return [Said(token)]
        if item[0] == "case":
            return [Said(token, self._speller.pronoun(token, item[1] == "subject"))]
        return self.words(plan, item)

    def _supplied(self, word: str) -> Said:
        return Said(0, self._plain.get(word, word))

    def _spelt(self, word: Said) -> str:
        return word.text or self._speller.written(word.token)

    def in_place_of(self, plan: Plan, node: Node | None) -> list[Node]:
        """The node, and any later member of its list that stands in its place."""
        if node is None:
            return []
        is_replaced = plan.respelt.get(node) == "nothing"
        return [node, *(part for part in self.plans.parts.get(node, ()) if is_replaced and part not in plan.cut)]

    def lead(self, plan: Plan, node: Node | None, words: list[Said]) -> list[Said]:
        """Those of a phrase's words that introduce it."""
        leads = [lead for head in self.in_place_of(plan, node) for lead in self.plans.leads.get(head, ())]
        tokens = {word.token for lead in leads for word in self.phrase(plan, lead)}
        return words[: next((index for index, word in enumerate(words) if word.token not in tokens), 0)]

    def holds_comma(self, words: Sequence[Said]) -> bool:
        return any(self._are_neighbours(a, b) and self._writing.is_before_comma(a.token) for a, b in pairwise(words))

    def bare(self, words: Sequence[Said]) -> str:
        """As written, with the spaces and commas that stood between neighbours."""
        return self._joined(words, [*map(self._spelt, words)], 0)

    def written(self, words: Sequence[Said]) -> str:
        """The same with its quotation marks."""
        return self._joined(words, self._quoted(words, [*map(self._spelt, words)], False), 0)

    def clause(self, words: Sequence[Said], no_comma_after: int = 0) -> str:
        """With plain quotation marks, and without a capital that only began a sentence."""
        speller, texts = self._speller, [*map(self._spelt, words)]
        for index, (token, text) in enumerate(words):
            if text is None and (index == 0 or speller.words[token].start == 0):
                texts[index] = speller.uncapitalized(token)
        return self._joined(words, self._quoted(words, texts, True), no_comma_after)

    def _joined(self, words: Sequence[Said], texts: list[str], no_comma_after: int) -> str:
        parts = texts[:1]
        for before, word, text in zip(words, words[1:], texts[1:], strict=False):
            may_pause = before.token != no_comma_after
            if self._are_neighbours(before, word):
                has_comma = may_pause and self._writing.is_before_comma(before.token)
                parts.append(", " if has_comma else " " * self._writing.is_spaced(before.token))
            elif text.startswith(_LEANS_LEFT) and text[1:2] in ("", "s", ")") or parts[-1] in _LEANS_RIGHT:
                pass
            else:
                if self._is_indefinite_article(before):
                    parts[-1] = _like(parts[-1], indefinite_article(text))
                has_comma = may_pause and self._writing.is_comma_after_aside(before.token, word.token)
                parts.append(", " if has_comma else " ")
            parts.append(text)
        return "".join(parts)

    def _are_neighbours(self, before: Said, word: Said) -> bool:
        return bool(before.token) and self._speller.words[before.token].end == word.token - 1

    def _is_indefinite_article(self, word: Said) -> bool:
        lemma = self._speller.lemma(word.token) if word.token else word.text
        return bool(lemma == self._plain["indefinite"])

    def _quoted(self, words: Sequence[Said], texts: list[str], is_clause: bool) -> list[str]:
        """A pair of marks is kept if what it encloses begins and ends among the words, unless it is a whole clause."""
        tokens = self._speller.tokens
        places = {word.token: index for index, word in enumerate(words)} if self._writing.quotations else {}
        for opening, closing in self._writing.quotations:
            inside = [t for t in self._speller.within(opening + 1, closing - 1) if not self._speller.has(t, "stop")]
            if opening and closing <= len(tokens) and inside and inside[0] in places and inside[-1] in places:
                first, last = places[inside[0]], places[inside[-1]]
                if first <= last and not (is_clause and last - first == len(words) - 1):
                    marks = [
                        mark.normal if is_clause else mark.form for mark in (tokens[opening - 1], tokens[closing - 1])
                    ]
                    texts[first] = marks[0] + texts[first]
                    texts[last] += marks[1]
        return texts


def _like(model: str, article: str) -> str:
    """The article in place of the one that ends `model`, with its capital."""
    start = len(model.rstrip("aAnN"))
    return model[:start] + (article.capitalize() if model[start : start + 1].isupper() else article)
