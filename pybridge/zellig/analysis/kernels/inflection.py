"""A kernel's tense, modal and aspects, spelled out as a verb with its auxiliaries."""

from collections.abc import Sequence

from zellig.analysis.kernels.spelling import table
from zellig.dictionary import Dictionary

# The form that each auxiliary asks of the next verb.
_GOVERNED_FORMS = {"perfect": "en", "progressive": "ing", "passive": "en", "support": "base"}


class Inflector:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary

    def verb_group(
        self,
        lemma: str,
        form: str,
        agreement: str,
        modal: str | None,
        auxiliaries: Sequence[str],
        adverbs: Sequence[str],
        needs_support: bool,
    ) -> str:
        """`form` is a tense, base or ing. The `adverbs` follow the first auxiliary, which `do` may have to be."""
        plain = table("plain")
        is_copula = lemma == plain["copula"]
        if needs_support and not (modal or auxiliaries) and (not is_copula or form == "base"):
            auxiliaries = ["support"]
        words = []
        if modal:
            words.append(table("modals").get(modal, modal))
            form = "base"
        for auxiliary in auxiliaries:
            words.append(self._inflected(plain[auxiliary], form, agreement))
            form = _GOVERNED_FORMS[auxiliary]
        place = 1 if words or is_copula and form in ("present", "past") else 0
        words.append(self._inflected(lemma, form, agreement))
        words[place:place] = adverbs
        if words[1:2] == [plain["negation"]] and modal in table("negated_modals"):
            words[:2] = [table("negated_modals")[modal]]
        return " ".join(words)

    def _inflected(self, lemma: str, form: str, agreement: str) -> str:
        """The lemma may have a hyphenated prefix and particles: double-check, throw away."""
        whole, space, particles = lemma.partition(" ")
        prefix, hyphen, verb = whole.rpartition("-")
        if verb in table("auxiliaries"):
            forms = table("auxiliaries")[verb]
            verb = forms.get(f"{form}_{agreement}") or forms.get(form, verb)
        elif form in ("past", "en", "ing"):
            verb = self._dictionary.inflect(verb, "verb", form)
        elif form == "present" and agreement == "singular":
            verb = self._dictionary.inflect(verb, "verb", "s")
        return prefix + hyphen + verb + space + particles
