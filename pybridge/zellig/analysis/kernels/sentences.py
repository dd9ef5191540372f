"""Each kernel as a plain sentence, inflected and in need of no other line."""

from zellig.analysis.context import Context
from zellig.analysis.kernels.decomposition import Decomposition
from zellig.analysis.kernels.inflection import Inflector
from zellig.analysis.kernels.phrasing import Phraser
from zellig.analysis.kernels.results import Node, Results, Slot
from zellig.analysis.kernels.spelling import Speller, table
from zellig.engines.problem import Solution


def sentences_of(context: Context, solution: Solution) -> list[str]:
    """One sentence for each kernel, in the same order."""
    speller = Speller(solution.derivation, context.lattice, context.tokens)
    writer = Writer(Results(solution.results), speller, Inflector(context.dictionary))
    return [writer.sentence(node) for node in writer.kernels]


class Writer:
    def __init__(self, results: Results, speller: Speller, inflector: Inflector) -> None:
        self._results, self._speller, self._inflector = results, speller, inflector
        self.kernels = dict(zip(results.numbered(), Decomposition(results, speller).kernels(), strict=True))
        self._phraser = Phraser(results, speller, self._embedded)
        self._plain = table("plain")
        self._open: set[Node] = set()

    def sentence(self, node: Node) -> str:
        text = self._clause(node, None)
        is_question = "asked" in self.kernels[node].reasons and any(
            token in self._speller.words and self._speller.has(token, "interrogative")
            for token in self.kernels[node].tokens
        )
        start = next((index for index, letter in enumerate(text) if letter.isalnum()), 0)
        if text[start:].split(" ")[0].islower():
            text = text[:start] + text[start].upper() + text[start + 1 :]
        return text if text.endswith((".", "?", "!")) else text + ("?" if is_question else ".")

    def _embedded(self, node: Node) -> str:
        """A clause that cannot be quoted, because one of its arguments stood elsewhere."""
        if node in self._open or node not in self.kernels:
            return str(self._plain["blank_thing"])
        kernel = self.kernels[node]
        if kernel.tense or kernel.modal:
            return self._clause(node, None)
        if node in self._results.infinitives:
            return f"{self._plain['infinitive']} {self._clause(node, 'base')}"
        return self._clause(node, "ing" if node > 0 and self._speller.has(node, "form(ing)") else "base")

    def _clause(self, node: Node, form: str | None) -> str:
        """The clause with its subject and tense; or, given the `form` of its first verb, without them."""
        self._open.add(node)
        kernel, marks, slots = self.kernels[node], self._results.marks[node], self._results.slots[node]
        plain, made_by = self._plain, marks.get("transformation", ())
        subjects = [slot for slot in slots if slot.role == "subject"]
        rest = [slot for slot in slots if slot.role != "subject"]
        lacks_object, is_passive, subject = "blank_object" in marks, False, ""
        if "imperative" in made_by and not subjects:
            form = "base"
        elif not subjects and not form:
            subjects = [slot for slot in rest if slot.role in ("recipient", "object")][:1]
            is_passive = bool(subjects) or lacks_object or "passive" in made_by and self._holds_clause(rest)
            rest = [slot for slot in rest if slot not in subjects]
            if not subjects and not is_passive and node < 0 and "fragment" in kernel.reasons:
                self._open.remove(node)
                return " ".join(self._phraser.argument(node, slot) for slot in rest)
            if is_passive:
                subject, lacks_object = plain["blank_thing" if lacks_object else "anticipator"], False
            else:
                subject = plain["blank_thing" if kernel.predicate.lemma == plain["copula"] else "blank"]

        front, middle, end = self._placed(node, rest)
        after = [self._phraser.argument(node, slot) for slot in end]
        if lacks_object and not (kernel.predicate.token and self._speller.has(node, "base_takes(zero)")):
            after.insert(0, plain["blank"])
        if subjects and not form:
            subject = ", ".join(dict.fromkeys(self._phraser.argument(node, slot, True) for slot in subjects))
        agreement = self._agreement(node, subjects, subject, is_passive)
        if "there" in made_by and subjects and not form:
            subject, after = plain["expletive"], [subject, *after]
        elif "extraposition" in made_by and subjects and subjects[0].node in self._results.clauses and not form:
            subject, after = plain["anticipator"], [*after, subject]

        is_appropriate = self._results.predicates[node] == ["supplied", "appropriate"]
        verbs = self._inflector.verb_group(
            plain["appropriate_verb"] if is_appropriate else kernel.predicate.lemma,
            form or kernel.tense or ("past" if node in self._results.past_events else "present"),
            agreement,
            kernel.modal,
            [*kernel.aspects, *["passive"] * is_passive],
            [*[plain["negation"]] * ("negation" in marks), *(self._phraser.argument(node, slot) for slot in middle)],
            needs_support="negation" in marks and (form is None or "imperative" in made_by),
        )
        before = [self._phraser.argument(node, slot) + "," for slot in front]
        self._open.remove(node)
        return " ".join(filter(None, [*before, subject, verbs, *after]))

    def _holds_clause(self, slots: list[Slot]) -> bool:
        return any(slot.role == "complement" and slot.node in self._results.clauses for slot in slots)

    def _placed(self, node: Node, slots: list[Slot]) -> tuple[list[Slot], list[Slot], list[Slot]]:
        """What goes before the subject, before the verb and after it. An adjunct keeps its place where it can."""
        core = [abs(slot.node) for slot in self._results.slots[node] if slot.role != "adjunct"]
        front: list[Slot] = []
        middle: list[Slot] = []
        end: list[Slot] = []
        has_own_verb = self.kernels[node].predicate.source == "verb" and node > 0
        state = max(core, default=0) if self.kernels[node].predicate.lemma == self._plain["copula"] else 0
        for slot in slots:
            place = abs(slot.node)
            if slot.role != "adjunct" or slot.kind != "all" or not has_own_verb or place > max(node, state):
                end.append(slot)
            elif place < min([node, *core]) and node not in self._results.carriers:
                front.append(slot)
            else:
                is_adverb = slot.node > 0 and self._speller.words[slot.node].entry.word_class != "noun"
                is_bare = slot.node not in self._results.introducers and slot.node not in self._results.clauses
                (middle if is_adverb and is_bare else end).append(slot)
        # A clause goes last, so that what follows is not taken for a part of it.
        end.sort(key=lambda slot: slot.node in self._results.clauses and slot.role != "object")
        return front, middle, end

    def _agreement(self, node: Node, subjects: list[Slot], text: str, is_passive: bool) -> str:
        """singular, plural or first."""
        agreements, speller = table("agreement"), self._speller
        if text in agreements:
            return str(agreements[text])
        if not subjects or subjects[0].node in self._results.clauses:
            return "singular"
        # Where the sentence has this very subject, its verb shows what no noun does: some were, the team are.
        marks = self._results.marks[node]
        if node > 0 and is_passive == ("passive" in marks.get("transformation", ())):
            for word in (node, *marks.get("word", ())):
                if speller.has(word, "form(s)", "form(was)"):
                    return "singular"
                if speller.has(word, "form(present)", "form(are)", "form(were)"):
                    return "plural"
        heads = self._results.heads(subjects[0])
        joiners = [speller.lemma(word) for word in self._results.joiners.get(heads[-1], ())] if heads[1:] else []
        is_plural = any(agreements.get(word) == "plural" for word in joiners)
        return "plural" if is_plural or speller.has(abs(heads[-1]), "number(plural)") else "singular"
