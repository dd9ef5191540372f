"""A kernel's arguments in plain words: the sentence's own, where the notation has carriers and references."""

from collections.abc import Callable

from zellig.analysis.kernels.results import Node, Results, Slot
from zellig.analysis.kernels.spelling import Speller, indefinite_article, table

# The words of a phrase by token, each with its spelling if that is not the sentence's.
Words = dict[int, str | None]


class Phraser:
    def __init__(self, results: Results, speller: Speller, embedded: Callable[[Node], str]) -> None:
        self._results, self._speller, self._embedded = results, speller, embedded
        self._plain = table("plain")

    def argument(self, kernel: Node, slot: Slot, is_subject: bool = False) -> str:
        """With the words that introduce it."""
        results = self._results
        lead = ""
        if isinstance(slot.preposition, int):
            lead = self._speller.quoted(dict.fromkeys(map(abs, results.lead(slot.preposition))))
        elif slot.preposition == "appropriate":
            if slot.kind == "base" and slot.role == "complement":
                return self._phrase(kernel, slot._replace(kind="one"), False)
            is_in_verb = results.predicates[kernel] == ["supplied", "appropriate"]
            lead = "" if is_in_verb else self._plain["appropriate_preposition"]
        elif slot.preposition:
            lead = slot.preposition
        return f"{lead} {self._phrase(kernel, slot, is_subject)}".strip()

    def _phrase(self, kernel: Node, slot: Slot, is_subject: bool) -> str:
        results, speller = self._results, self._speller
        if slot.kind == "lemma" or slot.kind == "base" and slot.node in results.symbols:
            return speller.lemma(slot.node) if slot.kind == "lemma" else speller.base(slot.node)
        words, is_determined = self._words(kernel, slot)
        if slot.kind in ("base", "manner"):
            words[slot.node] = speller.base(slot.node) if slot.kind == "base" else speller.adverb(slot.node)
        for head in results.heads(slot):
            if head not in results.clauses and (case := speller.pronoun(head, is_subject)):
                words[head] = case
        text = speller.quoted(words)
        if slot.node in results.clauses or speller.words[slot.node].entry.word_class not in ("noun", "verb"):
            return text
        defers = any(why == "defers" for _, why, _, _ in results.retained.get(slot.node, ()))
        if slot.kind in ("x", "one", "each") or defers:
            return text if is_determined else self._with_article(kernel, slot, text)
        is_bare = all(speller.words[token].entry.word_class in ("noun", "adjective", "name") for token in words)
        is_compounded = slot.preposition in (None, "appropriate") and slot.node not in results.introducers
        if is_bare and is_compounded and kernel not in results.clauses and self._is_counted(slot.node):
            return self._indefinite(text) if speller.has(slot.node, "count") else f"{self._plain['definite']} {text}"
        return text

    def _words(self, kernel: Node, slot: Slot) -> tuple[Words, bool]:
        """The phrase, and whether a possessive determines it."""
        results = self._results
        elsewhere = {other.node for other in results.slots[kernel]}
        words: Words = {}
        is_determined = False
        for node in results.phrase(slot):
            if node in results.quotable:
                outside = results.lead(node) + results.joiners.get(node, []) if node == slot.node else []
                quoted = self._speller.within(*results.quotable[node])
                words |= dict.fromkeys(token for token in quoted if token not in outside)
            elif abs(node) in words:
                continue
            elif node in results.clauses:
                words[abs(node)] = self._embedded(node)
            else:
                words[node] = None
                for part, why, first, last in results.retained.get(node, ()) if slot.kind != "x" else ():
                    is_said = part in elsewhere or part == kernel or why == "restricts" and slot.kind != "all"
                    is_aside = why == "restricts" and first > node and self._speller.follows_comma(first)
                    if not is_said and not is_aside and why != "defers":
                        words |= dict.fromkeys(self._speller.within(first, last))
                        is_determined |= why == "determines"
        return self._with_articles_mended(words), is_determined

    def _with_articles_mended(self, words: Words) -> Words:
        """`An old pump` without its adjective is `a pump`."""
        tokens = sorted(words)
        for token, following in zip(tokens, tokens[1:], strict=False):
            if following > token + 1 and self._speller.lemma(token) == self._plain["indefinite"]:
                words[token] = self._indefinite(self._speller.form(following)).split(" ")[0]
        return words

    def _with_article(self, kernel: Node, slot: Slot, text: str) -> str:
        """A noun that has left its determiner in another kernel."""
        if slot.role != "object" or self._results.predicates[kernel] != ["supplied", "have"]:
            return f"{self._plain['definite']} {text}"
        return self._indefinite(text) if self._is_counted(slot.node) else text

    def _is_counted(self, noun: Node) -> bool:
        return self._speller.has(noun, "number(singular)") and not self._speller.has(noun, "mass")

    def _indefinite(self, text: str) -> str:
        return f"{indefinite_article(text)} {text}"
