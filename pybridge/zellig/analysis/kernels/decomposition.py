"""The kernels of one analysis, in the notation of Hiż and Joshi (1967)."""

from zellig.analysis.kernels.kernel import Argument, Kernel, Predicate
from zellig.analysis.kernels.results import Node, Results, Slot
from zellig.analysis.kernels.spelling import Speller, table

BLANK = "-"


class Decomposition:
    def __init__(self, results: Results, speller: Speller) -> None:
        self._results = results
        self._speller = speller
        self._numbers = results.numbers
        self._symbols = table("symbols")

    def kernels(self) -> list[Kernel]:
        return [self._kernel(node, number) for node, number in self._numbers.items()]

    def _kernel(self, node: Node, number: int) -> Kernel:
        results, speller = self._results, self._speller
        marks, slots = results.marks.get(node, {}), results.slots.get(node, [])
        predicate = self._predicate(node)
        modal_phrases = (results.phrase(Slot("", "all", token, None)) for token in marks.get("modal", ()))
        modal_words = [word for phrase in modal_phrases for word in phrase if word > 0]
        modal = " ".join([*map(speller.lemma, modal_words), *marks.get("supplied_modal", ())]) or None
        tense = min(marks["tense"]) if "tense" in marks else None
        aspects = tuple(sorted(marks.get("aspect", ())))
        connective = results.connective(node)

        subjects: list[Argument] = []
        objects: list[Argument] = []
        adjuncts: list[Argument] = []
        after = [predicate.lemma, BLANK] if "blank_object" in marks else [predicate.lemma]
        tokens = {abs(word) for word in connective + modal_words} | ({predicate.token or node} - {min(node, 0)})
        tokens.update(marks.get("particle", ()), marks.get("word", ()), marks.get("prefix", ()), [node] * (node > 0))
        for slot in slots:
            argument, lead = self._argument(slot, number)
            tokens.update(argument.tokens)
            if slot.role == "subject":
                subjects.append(argument)
            else:
                (adjuncts if slot.role == "adjunct" else objects).append(argument)
                after[-1] += ";" * (slot.role == "adjunct")
                after.append(f"{lead} {argument.text}" if lead else argument.text)
        subject = _merged(subjects)

        auxiliaries = [modal or tense or BLANK, *["not"] * ("negation" in marks), *aspects]
        if "negation" in marks and modal in table("negated_modals"):
            auxiliaries[:2] = [table("negated_modals")[modal]]
        reasons = tuple(sorted(marks.get("unasserted", ())))
        names = [
            table("transformations").get(name) or name.replace("_", " ") for name in marks.get("transformation", ())
        ]
        said = tuple(
            [(slot.role, *results.phrase(slot), *self._lead(slot), slot.kind in ("base", "manner")) for slot in slots]
        )
        return Kernel(
            id=number,
            text=" ".join([subject.text if subject else BLANK, *auxiliaries, *after]),
            transformations=tuple(sorted(names, key=lambda name: (not name.endswith("ization"), name))),
            carrier=self._carrier(node, number),
            predicate=predicate,
            subject=subject,
            objects=tuple(objects),
            adjuncts=tuple(adjuncts),
            negated="negated" in marks,
            reasons=reasons,
            tense=tense,
            modal=modal,
            aspects=aspects,
            connective=self._words(connective, number) or None,
            tokens=tuple(sorted(tokens)),
            key=(node, predicate, said, tense, modal, aspects, "negated" in marks, not reasons),
        )

    def _predicate(self, node: Node) -> Predicate:
        source, word = self._results.predicates[node]
        if source == "supplied":
            return Predicate(self._symbols["verb"] if word == "appropriate" else word, None, source)
        speller, marks = self._speller, self._results.marks.get(node, {})
        lemma = speller.lemma(word) if source == "verb" else speller.base(word)
        for token in marks.get("prefix", ()):
            lemma = self._words(self._results.phrase(Slot("", "all", token, None)), 0).replace(" ", "") + lemma
        return Predicate(" ".join([lemma, *map(speller.lemma, sorted(marks.get("particle", ())))]), word, source)

    def _lead(self, slot: Slot) -> list[Node]:
        return self._results.lead(slot.preposition) if isinstance(slot.preposition, int) else []

    def _argument(self, slot: Slot, number: int) -> tuple[Argument, str]:
        """The argument, and the words that go before it."""
        results, speller = self._results, self._speller
        heads, nodes, lead = results.heads(slot), results.phrase(slot), self._lead(slot)
        preposition = None
        if isinstance(slot.preposition, str):
            preposition = self._symbols["preposition"] if slot.preposition == "appropriate" else slot.preposition
        elif lead and slot.preposition in results.introducers:
            preposition = " ".join(speller.lemma(word) for word in sorted(results.introducers[slot.preposition]))
        text = self._phrase(slot, nodes, heads, number)
        references = [n for head in heads for n in self._references(head, number)]
        named = [head for head in heads if head not in results.clauses or head in results.symbols and head > 0]
        tokens = [token for node in lead + nodes if node not in results.clauses for token in speller.span(node)]
        argument = Argument(text, tuple(named), tuple(references), preposition, tuple(sorted(tokens)))
        return argument, self._words(lead, number) if lead else preposition or ""

    def _phrase(self, slot: Slot, nodes: list[Node], heads: list[Node], number: int) -> str:
        speller, head = self._speller, slot.node
        spelled: dict[Node, str] = {}
        if slot.kind in ("base", "lemma", "manner"):
            spell = {"base": speller.base, "lemma": speller.lemma, "manner": speller.adverb}[slot.kind]
            if slot.kind == "lemma" or head in self._results.symbols:
                return spell(head)
            spelled[head] = spell(head)
        for node in heads:
            if node not in self._results.clauses and (case := speller.pronoun(node, slot.role == "subject")):
                spelled[node] = case + _brackets(self._references(node, number))
        articles = table("articles")
        for node in nodes:
            if node not in heads and node > 0 and speller.words[node].entry.word_class == "article":
                written = articles.get(speller.lemma(node))
                if written == "" or written and nodes[-1] == head and node in self._results.stays.get(head, ()):
                    spelled[node] = ""
                    spelled[head] = f"{spelled.get(head) or self._word(head, number)} {written}".rstrip()
        return self._words(nodes, number, spelled)

    def _words(self, nodes: list[Node], number: int, spelled: dict[Node, str] | None = None) -> str:
        pieces = [(abs(n), spelled[n] if spelled and n in spelled else self._word(n, number)) for n in nodes]
        return pieces[0][1] if len(pieces) == 1 else self._speller.joined(pieces, self._results.after_commas(nodes))

    def _word(self, node: Node, number: int) -> str:
        """A word or its carrier, with the numbers of the kernels before `number` that it carries."""
        results = self._results
        if node in results.symbols:
            text = self._symbols[results.symbols[node]]
        elif node in results.clauses:
            text = self._symbols["clause"]
        else:
            text = self._speller.form(node)
            if node not in results.carried:
                return text
        return str(text) + _brackets(self._references(node, number))

    def _references(self, node: Node, number: int) -> list[int]:
        kernels = [node] if node in self._results.clauses else self._results.carried.get(node)
        return sorted(n for kernel in kernels if (n := self._numbers.get(kernel, number)) < number) if kernels else []

    def _carrier(self, node: Node, number: int) -> str:
        if node in self._results.carriers or node in self._results.symbols:
            return self._word(self._results.carriers.get(node, node), number + 1)
        return str(self._symbols["clause"])


def _brackets(references: list[int]) -> str:
    return f"<{','.join(map(str, references))}>" if references else ""


def _merged(subjects: list[Argument]) -> Argument | None:
    """A kernel has one subject, though it may be named twice, as by two agents."""
    if len(subjects) < 2:
        return subjects[0] if subjects else None
    heads = tuple(dict.fromkeys(head for subject in subjects for head in subject.heads))
    kernels = tuple(dict.fromkeys(kernel for subject in subjects for kernel in subject.kernels))
    tokens = tuple(sorted({token for subject in subjects for token in subject.tokens}))
    return Argument(", ".join(dict.fromkeys(subject.text for subject in subjects)), heads, kernels, None, tokens)
