"""Counts how a treebank uses each word."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

TAGS = {
    "NN": ("noun", "singular"),
    "NNS": ("noun", "plural"),
    "NNP": ("name", "singular"),
    "NNPS": ("name", "plural"),
    "VB": ("verb", "base"),
    "VBP": ("verb", "base"),
    "VBZ": ("verb", "s"),
    "VBD": ("verb", "past"),
    "VBG": ("verb", "ing"),
    "VBN": ("verb", "en"),
    "JJ": ("adjective", "positive"),
    "JJR": ("adjective", "comparative"),
    "JJS": ("adjective", "superlative"),
    "RB": ("adverb", "positive"),
    "RBR": ("adverb", "comparative"),
    "RBS": ("adverb", "superlative"),
}


@dataclass
class Word:
    index: int
    form: str
    lemma: str
    upos: str
    tag: str
    features: str
    head: int
    relation: str
    children: list["Word"] = field(default_factory=list)

    def dependents(self, *relations: str) -> list["Word"]:
        return [child for child in self.children if child.relation in relations]

    def marker(self, relation: str) -> str | None:
        return next((child.lemma.lower() for child in self.dependents(relation)), None)


def read_sentences(path: Path) -> Iterator[list[Word]]:
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        rows = [row for row in (line.split("\t") for line in block.split("\n")) if row[0].isdigit()]
        words = [Word(int(row[0]), row[1], row[2], row[3], row[4], row[5], int(row[6]), row[7]) for row in rows]
        for word in words:
            if word.head:
                words[word.head - 1].children.append(word)
        yield words


def observed_frame(verb: Word) -> str | None:
    """The object string that a verb has here, where the tree shows it plainly."""
    passive = "Voice=Pass" in verb.features or bool(verb.dependents("aux:pass"))
    if verb.dependents("expl") or verb.relation in ("amod", "compound", "case", "mark"):
        return None
    objects = len(verb.dependents("obj", "iobj")) + passive
    if particle := verb.marker("compound:prt"):
        return f"particle_n({particle})" if objects else f"particle({particle})"
    if verb.dependents("csubj:pass"):
        return "that"
    for clause in verb.dependents("xcomp", "ccomp"):
        frame = _clause_frame(verb, clause)
        return frame and ("n_" + frame.removeprefix("bare_") if objects and frame != "quote" else frame)
    if objects:
        return "n_n" if objects > 1 else "n"
    # An object may be missing only because it is shared, relativized or quoted.
    has_gap = verb.relation.startswith(("acl", "parataxis", "advcl:")) or verb.dependents("conj", "parataxis")
    return "zero" if verb.dependents("nsubj") and not has_gap else None


def _clause_frame(verb: Word, clause: Word) -> str | None:
    mark = clause.marker("mark")
    if clause.relation == "xcomp":
        if mark == "to":
            return "to_v"
        forms = {"VBG": "ving", "VB": "v", "VBN": "ven"}
        return forms.get(clause.tag) or {"ADJ": "adjective", "NOUN": "predicate_n"}.get(clause.upos)
    if clause.index < verb.index or any(child.tag == "``" for child in clause.children):
        return "quote"
    openers = [word for child in (clause, *clause.children) for word in (child, *child.children)]
    if mark in ("whether", "if") or (mark != "that" and any(word.tag.startswith("W") for word in openers)):
        return "wh"
    return {"that": "that", None: "bare_that"}.get(mark)


class Treebank:
    def __init__(self, path: Path) -> None:
        self.forms: Counter[tuple[str, str, str]] = Counter()  # By lower-case spelling, class and inflection.
        self.lemmas: Counter[tuple[str, str]] = Counter()
        self.frames: dict[str, Counter[str]] = defaultdict(Counter)
        self.prepositions: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        self.articles: dict[str, Counter[str]] = defaultdict(Counter)
        self.lone_names: Counter[str] = Counter()
        for words in read_sentences(path):
            for word in words:
                if word.tag in TAGS and "Typo" not in word.features and "Abbr" not in word.features:
                    self._count(word, words)

    def _count(self, word: Word, words: list[Word]) -> None:
        word_class, inflection = TAGS[word.tag]
        self.forms[word.form.lower(), word_class, inflection] += 1
        self.lemmas[word_class, word.lemma] += 1
        if word.upos == "VERB" and (frame := observed_frame(word)):
            self.frames[word.lemma][frame] += 1
        if word_class in ("noun", "adjective"):
            for phrase in word.dependents("obl", "nmod"):
                for case in phrase.dependents("case"):
                    if case.index == word.index + 1 and case.tag == "IN":
                        self.prepositions[word_class, word.lemma][case.lemma] += 1
        is_argument = word.relation in ("nsubj", "nsubj:pass", "obj")
        if word.tag == "NN" and is_argument:
            determined = word.dependents("det", "nmod:poss", "nummod")
            # Notes and headlines drop every article, so a bare noun counts only beside one that is written.
            if determined or any(other.lemma in ("the", "a") for other in words):
                self.articles[word.lemma]["a" if word.marker("det") == "a" else "other" if determined else "bare"] += 1
        if word.tag == "NNP" and is_argument and not word.dependents("det", "compound", "amod", "flat", "nmod"):
            self.lone_names[word.form] += 1
