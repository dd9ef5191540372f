"""What WordNet and lemminflect say of each word form: the network's evidence on words that the treebank lacks."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from tools.train_scorer.word_classes import Form, Lexicon
from zellig.errors import InputError

_FILES = {"noun": "1", "verb": "2", "adj": "35", "adv": "4"}  # with their synset types in sense keys
_PAIR_KINDS = {"noun": "noun", "name": "name", "verb": "verb", "adj": "adjective", "adv": "adverb"}
_UNIVERSAL_TAGS = {"noun": "NOUN", "verb": "VERB", "adj": "ADJ", "adv": "ADV"}
# Roughly how a lemma's uses divide among its forms.
_TAG_SHARES = {
    **{"NN": 0.7, "NNS": 0.3, "NNP": 1.0, "NNPS": 0.1, "JJ": 1.0, "JJR": 0.1, "JJS": 0.1, "RB": 1.0, "RBR": 0.1},
    **{"RBS": 0.1, "VB": 0.35, "VBD": 0.2, "VBN": 0.2, "VBG": 0.15, "VBZ": 0.1},
}
_POINTERS = {"+": "derived", "\\": "pertains", "@i": "instance", "=": "attribute"}
_UNSEEN_SENSE_COUNT = 0.5


@dataclass
class _Lemma:
    """The estimated uses of a lemma in one part of speech, in all and with each property."""

    uses: float = 0.0
    properties: defaultdict[str, float] = field(default_factory=lambda: defaultdict(float))


def _lines(path: Path) -> Iterator[list[str]]:
    try:
        text = path.read_text(encoding="utf-8")
    except OSError as error:
        raise InputError(f"cannot read WordNet (Debian's wordnet-base): {error}") from error
    return (line.partition(" | ")[0].split() for line in text.splitlines() if not line.startswith(" "))


def _senses(folder: Path, part: str) -> Iterator[tuple[str, str, set[str]]]:
    """Each word of each synset, with its synset and its properties."""
    for columns in _lines(folder / f"data.{part}"):
        pointers_at = 4 + 2 * int(columns[3], 16)
        frames_at = pointers_at + 1 + 4 * int(columns[pointers_at])
        for number, at in enumerate(range(4, pointers_at, 2), 1):
            properties = {f"field{columns[1]}"}
            for i in range(pointers_at + 1, frames_at, 4):
                if columns[i] in _POINTERS and int(columns[i + 3][:2], 16) in (0, number):
                    properties.add(f"{part}-{_POINTERS[columns[i]]}-{columns[i + 2]}")
            for i in range(frames_at + 1, len(columns), 3):
                if int(columns[i + 2], 16) in (0, number):
                    properties.add(f"frame{columns[i + 1]}")
            yield columns[at].partition("(")[0], columns[0], properties


def _lemmas(folder: Path) -> dict[tuple[str, str], _Lemma]:
    counts: Counter[tuple[str, str, str]] = Counter()
    for key, sense, count in _lines(folder / "cntlist.rev"):
        word, _, rest = key.partition("%")
        counts[word, next(part for part, types in _FILES.items() if rest[0] in types), sense] += int(count)
    lemmas: dict[tuple[str, str], _Lemma] = defaultdict(_Lemma)
    for part in _FILES:
        synsets = {columns[0]: columns[-int(columns[2]) :] for columns in _lines(folder / f"index.{part}")}
        for word, synset, properties in _senses(folder, part):
            lower = word.lower()
            rank = synsets[lower].index(synset) + 1
            uses = counts[lower, part, str(rank)] + _UNSEEN_SENSE_COUNT / rank
            lemma = lemmas[lower, "name" if part == "noun" and word != lower else part]
            lemma.uses += uses
            for name in properties:
                lemma.properties[name] += uses
    return lemmas


def _inflections(lemma: str, part: str) -> list[tuple[str, str]]:
    """The tags and forms of a lemma, by regular endings where lemminflect does not list it."""
    from lemminflect import getAllInflections

    with_s = re.sub(r"(?<=[^aeiou])y$", "ie", re.sub(r"([sxz]|[cs]h)$", r"\1e", lemma)) + "s"
    past = re.sub(r"(?<=[^aeiou])y$", "i", lemma).removesuffix("e") + "ed"
    regular = {
        "name": {"NNP": lemma, "NNPS": with_s},
        "noun": {"NN": lemma, "NNS": with_s},
        "verb": {"VB": lemma, "VBZ": with_s, "VBD": past, "VBG": lemma.removesuffix("e") + "ing"},
        "adj": {"JJ": lemma},
        "adv": {"RB": lemma},
    }[part]
    forms = {tag: (form,) for tag, form in regular.items()}
    if part != "name":
        forms |= getAllInflections(lemma, _UNIVERSAL_TAGS[part])
    if part == "verb":
        forms.setdefault("VBN", forms["VBD"])
    # lemminflect lists a mass noun as a second plural of itself.
    return [
        (tag, form)
        for tag, spellings in forms.items()
        for rank, form in enumerate(spellings)
        if tag in _TAG_SHARES and not (tag == "NNS" and rank and form == lemma)
    ]


def _pairs(words: list[str], part: str) -> list[str]:
    first, second = words
    if part == "verb":
        return [f"{form} {second}" for _, form in _inflections(first, part)]
    if part == "noun":
        return [f"{first} {form}" for _, form in _inflections(second, part)]
    return [f"{first} {second}"]


def _form(readings: list[tuple[str, str, _Lemma]]) -> Form:
    by_tag: dict[str, float] = defaultdict(float)
    by_lemma: dict[str, float] = defaultdict(float)
    properties = set()
    for tag, word, lemma in readings:
        by_tag[tag] += lemma.uses * _TAG_SHARES[tag]
        by_lemma[word] += lemma.uses * _TAG_SHARES[tag]
    total = sum(by_tag.values())
    for tag, _, lemma in readings:
        properties |= {f"{tag}>{step}" for step in (0, 0.1, 0.4, 0.8) if by_tag[tag] > step * total}
        if by_tag[tag] > 0.03 * total:
            for name, uses in lemma.properties.items():
                properties |= {f"{name}>{step}" for step in (0.05, 0.5) if uses > step * lemma.uses}
    properties |= {f"uses>{step}" for step in (0, 2, 20) if total > step}
    return Form(max(by_lemma, key=by_lemma.__getitem__), frozenset(properties))


def read_wordnet(folder: Path) -> Lexicon:
    readings: dict[str, list[tuple[str, str, _Lemma]]] = defaultdict(list)
    pairs: dict[str, str] = {}
    for (word, part), lemma in _lemmas(folder).items():
        if any(map(str.isdigit, word)):
            continue  # WordNet lists some numbers and not others, which says nothing of their syntax
        words = word.split("_")
        if len(words) == 1:
            for tag, form in _inflections(word, part):
                readings[form].append((tag, word, lemma))
        elif len(words) == 2:
            pairs |= dict.fromkeys(_pairs(words, part), _PAIR_KINDS[part])
    return Lexicon({form: _form(found) for form, found in readings.items()}, pairs)
