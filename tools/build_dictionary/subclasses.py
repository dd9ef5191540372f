"""The properties that WordNet, pyrealb and the treebank give to each lemma. The lexicon amends them at run time."""

import re
from collections import Counter, defaultdict

from tools.build_dictionary import wordnet
from tools.build_dictionary.sources import Sources

# WordNet's sentence frames, by number. Those of clauses and double objects are too noisy for a rare sense to count.
_INTRANSITIVE = {1, 2, 3, 4, 12, 13, 22, 23, 27}
_TRANSITIVE = {5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 24, 30, 31}
_FRAMES = {
    12: "pn(to)",
    13: "pn(on)",
    14: "n_n",
    15: "n_pn(to)",
    16: "n_pn(from)",
    17: "n_pn(with)",
    18: "n_pn(of)",
    19: "n_pn(on)",
    24: "n_to_v",
    26: "that",
    27: "pn(to)",
    28: "to_v",
    29: "wh",
    30: "n_p_ving(into)",
    31: "n_pn(with)",
    33: "ving",
}
_LEAST_SENSE_SHARE = 0.2
_LEAST_OBSERVED = {"n": 1, "zero": 2, "that": 3, "to_v": 3, "n_to_v": 3, "wh": 3, "ving": 3}
_SELDOM = 0.06
_PARTICLES = {"about", "across", "ahead", "along", "apart", "around", "aside", "away", "back", "behind", "by", "down"}
_PARTICLES |= {"forth", "forward", "in", "off", "on", "out", "over", "round", "through", "together", "under", "up"}
_PREPOSITIONS = {"about", "across", "after", "against", "at", "by", "for", "from", "into", "of", "on", "through", "to"}
_PREPOSITIONS |= {"upon", "with"}
_GOVERNABLE = {"about", "against", "for", "from", "into", "on", "to", "toward", "towards", "with"}
_UNITS = ("unit_of_measurement", "time_unit", "monetary_unit")
_KINDS_OF_THING = {"concrete": wordnet.CONCRETE | {wordnet.NATURAL_OBJECT, wordnet.PLANT}, "made": {wordnet.ARTIFACT}}


class Subclasses:
    def __init__(self, sources: Sources) -> None:
        self._sources, self._wordnet = sources, sources.wordnet
        self._phrasal: dict[str, set[str]] = defaultdict(set)
        for (word_class, phrase), senses in self._wordnet.senses.items():
            verb, *rest = phrase.split("_")
            if word_class == "verb" and rest:
                self._phrasal[verb] |= _phrasal_frames(rest, {frame for sense in senses for frame in sense.frames})

    def of(self, word_class: str, lemma: str) -> list[str]:
        finders = {"verb": self._verb, "noun": self._noun, "adjective": self._adjective, "adverb": self._adverb}
        return finders[word_class](lemma)

    def _verb(self, lemma: str) -> list[str]:
        if not self._wordnet.of("verb", lemma):
            lemma = self._sources.lexicon.usual_spelling(lemma)
        shares: dict[str, float] = defaultdict(float)
        for sense, share in self._wordnet.weighted("verb", lemma):
            frames = {_FRAMES[number] for number in sense.frames if number in _FRAMES}
            frames |= {name for name, group in (("zero", _INTRANSITIVE), ("n", _TRANSITIVE)) if sense.frames & group}
            for frame in frames:
                shares[frame] += share
        found = {frame for frame, share in shares.items() if frame in ("zero", "n") or share >= _LEAST_SENSE_SHARE}
        observed = self._sources.treebank.frames.get(lemma, Counter())
        total = observed.total()
        for frame, count in observed.items():
            if frame.startswith("particle"):
                found |= {frame} if frame[frame.index("(") + 1 : -1] in _PARTICLES else set()
            elif frame in _LEAST_OBSERVED and count >= max(_LEAST_OBSERVED[frame], 0.05 * total):
                found.add(frame)
        if not shares or not found:
            found |= {"zero", "n"}
        seldom = [
            f"seldom({frame})"
            for frame in ("zero", "n")
            if {"zero", "n"} <= found
            and shares
            and (observed[frame] + 5 * shares.get(frame, 0)) / (total + 5) < _SELDOM
        ]
        return [f"takes({frame})" for frame in sorted(found | self._phrasal[lemma])] + seldom

    def _noun(self, lemma: str) -> list[str]:
        senses = self._wordnet.weighted("noun", lemma)
        is_person = sum(share for sense, share in senses if sense.topic == wordnet.PERSON) >= 0.5
        found = self._countability(lemma, is_person) + ["person"] * is_person + self._governed("noun", lemma)
        if senses and any(self._wordnet.is_kind_of(senses[0][0].synset, unit) for unit in _UNITS):
            found.append("measure")
        for name, topics in _KINDS_OF_THING.items():
            found += [name] * (sum(share for sense, share in senses if sense.topic in topics) >= 0.6)
        table = self._sources.pyrealb.get(("noun", lemma), {}).get("tab")
        if table == "n4" or re.search(r"[^suiao']s$", lemma):
            found.append("number(any)")
        return found

    def _countability(self, lemma: str, is_person: bool) -> list[str]:
        listed = self._sources.pyrealb.get(("noun", lemma), {}).get("cnt")
        articles = self._sources.treebank.articles.get(lemma, Counter())
        bare, total = articles["bare"], articles.total()
        plurals = self._sources.inflections.get(("noun", lemma), [[]])[0]
        topics = [sense.topic for sense in self._wordnet.of("noun", lemma)]
        if bare >= 2 and bare >= 0.15 * total and not is_person:
            return ["mass"]
        if is_person or (total >= 12 and articles["a"] >= 3 and bare == 0):
            return ["count"]
        if listed in ("no", "both") or (listed is None and (lemma in plurals or wordnet.SUBSTANCE in topics)):
            return ["mass"]
        # lemminflect gives the lemma as its own plural where a mass use exists; for things, pyrealb judges better.
        is_thing = bool(topics) and topics[0] in (wordnet.ARTIFACT, wordnet.ANIMAL, wordnet.GROUP, wordnet.LOCATION)
        is_stuff = wordnet.SUBSTANCE in topics[:2] or wordnet.FOOD in topics[:2]
        in_doubt = is_stuff or (lemma in plurals and not is_thing) or (bare and bare >= 0.15 * total)
        return ["count"] if listed == "yes" and not in_doubt else []

    def _adjective(self, lemma: str) -> list[str]:
        senses = self._wordnet.of("adjective", lemma)
        found = self._governed("adjective", lemma)
        if lemma.startswith("a") and senses and all(sense.position == "p" for sense in senses):
            found.append("predicative")
        if any(sense.position == "ip" for sense in senses[:1]) or lemma.endswith(("able", "ible")):
            found.append("postposed")
        weighted = self._wordnet.weighted("adjective", lemma)
        if sum(share for sense, share in weighted if sense.topic != wordnet.PERTAINYM and sense.position != "a") < 0.6:
            found.append("classifying")
        adverbs = (lemma + "ly", lemma + "ally", lemma[:-1] + "ily", lemma[:-1] + "y")
        if any(self._wordnet.count("adverb", adverb) for adverb in adverbs if adverb != lemma):
            found.append("has_adverb")
        return found

    def _adverb(self, lemma: str) -> list[str]:
        return ["manner"] if lemma.endswith("ly") else []

    def _governed(self, word_class: str, lemma: str) -> list[str]:
        following = self._sources.treebank.prepositions.get((word_class, lemma), Counter())
        least = max(3, 0.15 * self._sources.treebank.lemmas[word_class, lemma])
        return [f"governs({word})" for word in sorted(_GOVERNABLE) if following[word] >= least]


def _phrasal_frames(words: list[str], numbers: set[int]) -> set[str]:
    """The frames shown by WordNet's phrasal verbs, such as give_up and rely_on."""
    word = words[0]
    if len(words) == 2 and word in _PARTICLES and words[1] in _PREPOSITIONS:
        return {f"particle({word})"}
    if len(words) > 1:
        return set()
    frames = set()
    if numbers & _TRANSITIVE and word in _PREPOSITIONS | _PARTICLES:
        frames.add(f"pn({word})" if word in _PREPOSITIONS else f"particle_n({word})")
    if numbers - _TRANSITIVE and word in _PARTICLES:
        frames.add(f"particle({word})")
    return frames
