"""Each kernel as a plain sentence. The grammar's word_order.pl says which words, and in what order."""

from typing import Any

from zellig.analysis.kernels.inflection import inflected
from zellig.analysis.kernels.kernel import Kernel
from zellig.analysis.kernels.phrasing import Phraser
from zellig.analysis.kernels.results import Node, Results, Slot, node_of
from zellig.analysis.kernels.spelling import Speller, as_sentence, table
from zellig.dictionary import Dictionary


class Writer:
    def __init__(self, kernels: dict[Node, Kernel], results: Results, speller: Speller, dictionary: Dictionary) -> None:
        self._kernels, self._results, self._speller, self._dictionary = kernels, results, speller, dictionary
        self._phraser = Phraser(results, speller, self._embedded)
        self._plain = table("plain")
        self._open: set[Node] = set()

    def sentence(self, node: Node) -> str:
        kernel, speller = self._kernels[node], self._speller
        is_question = "asked" in kernel.reasons and any(
            token in speller.words and speller.has(token, "interrogative") for token in kernel.tokens
        )
        return as_sentence(self._line(node, False), "?" if is_question else ".")

    def _embedded(self, node: Node) -> str:
        """A clause that cannot be quoted, because one of its arguments stood elsewhere."""
        if node in self._open or node not in self._kernels:
            return str(self._plain["blank_thing"])
        return self._line(node, (node, True) in self._results.lines)

    def _line(self, node: Node, is_inner: bool) -> str:
        self._open.add(node)
        results = self._results
        unplaced = [*results.slots.get(node, ())]
        said: list[tuple[int, int, str]] = []
        for place, item in results.lines.get((node, is_inner), ()):
            name = item if type(item) is str else item[0]
            if name == "unsaid":
                unplaced = [slot for slot in unplaced if slot.role != item[1]]
            elif name in ("argument", "bare_argument"):
                own = [slot for slot in unplaced if (slot.role, slot.node) == (item[1], node_of(item[2]))]
                unplaced = [slot for slot in unplaced if slot not in own]
                for slot in own[:1]:
                    bare = slot._replace(preposition=None) if name == "bare_argument" else slot
                    said.append((place, abs(slot.node), self._argument(node, bare, place)))
            elif not any(place == other and not position for other, position, _ in said):
                said.append((place, 0, self._word(node, item)))
        said += [(results.places["arguments"], n, self._argument(node, slot, 0)) for n, slot in enumerate(unplaced)]
        self._open.remove(node)
        words = [text for _, _, text in sorted(said)]
        modal = self._kernels[node].modal
        if modal in table("negated_modals") and modal in words[:-1]:
            at = words.index(modal)
            if words[at + 1] == self._plain["negation"]:
                words[at : at + 2] = [table("negated_modals")[modal]]
        return " ".join(words)

    def _argument(self, node: Node, slot: Slot, place: int) -> str:
        places = self._results.places
        text = self._phraser.argument(node, slot, slot.role == "subject" or place == places["subject"])
        return f"{text}," if place == places["front"] else text

    def _word(self, node: Node, item: Any) -> str:
        kernel = self._kernels[node]
        if item == "modal":
            return str(table("modals").get(kernel.modal or "", kernel.modal))
        if item[0] == "supplied":
            return str(self._plain[item[1]])
        _, source, form = item
        if source == "written":
            *prefixes, _ = kernel.predicate.lemma.split(" ")[0].split("-")
            verb = self._speller.form(node)
            verb = verb if "-" in verb else "-".join([*prefixes, verb])
            return " ".join([verb, *kernel.predicate.lemma.split(" ")[1:]])
        if source != "predicate":
            return inflected(self._dictionary, source[1], form)
        is_appropriate = self._results.predicates[node] == ["supplied", "appropriate"]
        lemma = self._plain["appropriate_verb"] if is_appropriate else kernel.predicate.lemma
        return inflected(self._dictionary, lemma, form)
