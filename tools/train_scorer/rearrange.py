"""New sentences by transformation: questions, relatives and inversions, of which a treebank has few."""

from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

from lemminflect import getLemma

from tools.train_scorer.augment import insert
from tools.train_scorer.treebank import Token, Tree

_DO = {"VBP": "do", "VBZ": "does", "VBD": "did"}
_BEFORE_NOT = {"can": "ca", "will": "wo"}
_NOUN_TAGS = ("NN", "NNS")


@dataclass(eq=False)
class _Word:
    word: str
    tag: str
    relation: str
    head: "_Word | None" = None


class _Clause:
    """A tree whose words can be moved without renumbering."""

    def __init__(self, tree: Tree) -> None:
        self.words = [_Word(token.word, token.tag, token.relation) for token in tree]
        for word, token in zip(self.words, tree, strict=True):
            word.head = self.words[token.head - 1] if token.head else None
        self.root = next(word for word in self.words if word.head is None)
        first = self.words[0]
        if first.word.istitle() and first.word != "I" and not first.tag.startswith("NNP"):
            first.word = first.word.lower()

    def tree(self) -> Tree:
        numbers = {word: number for number, word in enumerate(self.words, 1)}
        return tuple(Token(w.word, w.tag, numbers[w.head] if w.head else 0, w.relation) for w in self.words)

    def sentence(self, end: str) -> Tree:
        self.words.append(_Word(end, ".", "punct", self.root))
        self.words[0].word = self.words[0].word[:1].upper() + self.words[0].word[1:]
        return self.tree()

    def children(self, head: _Word, *relations: str) -> list[_Word]:
        return [word for word in self.words if word.head is head and word.relation in relations]

    def phrase(self, head: _Word) -> list[_Word]:
        def is_below(word: _Word | None) -> bool:
            return word is not None and (word is head or is_below(word.head))

        return [word for word in self.words if is_below(word)]

    def remove(self, words: Sequence[_Word]) -> None:
        self.words = [word for word in self.words if word not in words]

    def put(self, words: Sequence[_Word], index: int) -> None:
        self.remove(words)
        self.words[index:index] = words

    def strip(self) -> _Word | None:
        """Cut a statement down to its subject and predicate, and return the subject."""
        subjects = self.children(self.root, "nsubj")
        if len(subjects) != 1 or self.words[-1].word != "." or any(w.tag[0] == "W" for w in subjects):
            return None
        start = self.words.index(self.phrase(subjects[0])[0])
        if start > self.words.index(self.root) or any(w.relation in ("aux", "cop", "expl") for w in self.words[:start]):
            return None
        extras = self.children(self.root, "parataxis", "conj", "punct")
        self.remove(self.words[:start] + [word for extra in extras for word in self.phrase(extra)])
        is_whole = all(w.tag != "." and (w.head is None or w.head in self.words) for w in self.words)
        return subjects[0] if is_whole else None

    def extract(self, verb: _Word, random: Random) -> tuple[_Word, list[_Word]] | None:
        """Choose a noun object, at any depth: it, and the words that must go to the front with it."""
        verbs, sites = [verb], []
        for current in verbs:
            verbs += self.children(current, "xcomp", "ccomp")
            for noun in self.children(current, "obj", "obl"):
                is_bare = noun.relation == "obj" or len(self.children(noun, "case")) == 1
                if is_bare and noun.tag[:2] in ("NN", "PR") and self.words.index(noun) > self.words.index(current):
                    sites += [noun] * (2 if noun.relation == "obj" else 1)
        if not sites:
            return None
        noun = random.choice(sites)
        markers = self.children(noun, "case")
        self.remove([word for word in self.phrase(noun) if word is not noun and word not in markers])
        return noun, [*markers, noun] if random.random() < 0.3 else [noun]

    def front_question_word(self, verb: _Word, index: int, random: Random) -> bool:
        extracted = self.extract(verb, random)
        if extracted is None:
            return False
        noun, moved = extracted
        if noun.tag in _NOUN_TAGS and random.random() < 0.4:
            asking = [("which", "WDT", "det"), ("what", "WDT", "det"), ("whose", "WP$", "nmod:poss")]
            moved.insert(-1, _Word(*random.choice(asking), noun))
        else:
            noun.word, noun.tag = random.choice(("what", "whom" if len(moved) > 1 else "who")), "WP"
        self.put(moved, index)
        return True


def question(tree: Tree, random: Random) -> Tree | None:
    """Has the firm hired a clerk? Who has the firm hired?"""
    clause = _Clause(tree)
    root, subject = clause.root, clause.strip()
    auxiliaries = clause.children(root, "aux", "aux:pass", "cop")
    if subject is None or not (auxiliaries or root.tag in _DO and getLemma(root.word, "VERB")[:1] not in ((), ("be",))):
        return None
    if auxiliaries:
        first = auxiliaries[0]
        if not first.word.isalpha():
            return None
    else:
        first = _Word(_DO[root.tag], root.tag, "aux", root)
        root.word, root.tag = getLemma(root.word, "VERB")[0], "VB"
    moved = [first, *(word for word in clause.children(root, "advmod") if word.word == "n't")]
    if len(moved) == 1 and first.word not in ("am", "may", "shall") and random.random() < 0.15:
        first.word = _BEFORE_NOT.get(first.word, first.word)
        moved.append(_Word("n't", "RB", "advmod", root))
    clause.put(moved, 0)
    if random.random() < 0.75:
        clause.front_question_word(root, 0, random)
    return clause.sentence("?")


def indirect_question(tree: Tree, random: Random) -> Tree | None:
    """We know who the firm hired."""
    clause = _Clause(tree)
    if clause.strip() is None:
        return None
    for verb in clause.words:
        words = clause.phrase(verb)
        is_statement = clause.children(verb, "nsubj") and not any(w.tag[0] == "W" or w.tag == "``" for w in words)
        if verb.relation == "ccomp" and is_statement and verb.head in clause.words[: clause.words.index(words[0])]:
            index = clause.words.index(words[0])
            clause.remove([word for mark in clause.children(verb, "mark") for word in clause.phrase(mark)])
            return clause.sentence(".") if clause.front_question_word(verb, index, random) else None
    return None


def inversion(tree: Tree, random: Random) -> Tree | None:
    """Among the guests was a doctor."""
    clause = _Clause(tree)
    subject = clause.strip()
    copulas = clause.children(clause.root, "cop", "aux", "aux:pass")
    if subject is None or subject.tag[:2] != "NN" or len(copulas) != 1 or not clause.children(clause.root, "case"):
        return None
    moved = [*copulas, *clause.phrase(subject)]
    clause.put(moved, len(clause.words))
    return clause.sentence(".")


def relative(tree: Tree, donor: Tree, random: Random) -> Tree | None:
    """The tree with the donor as a relative clause on a subject or object."""
    clause = _Clause(donor)
    subject = clause.strip()
    hosts = [
        number
        for number, token in enumerate(tree, 1)
        if token.tag in _NOUN_TAGS
        and token.relation in ("nsubj", "obj")
        and all(other.head != number for other in tree[number:])
    ]
    if subject is None or not hosts:
        return None
    if random.random() < 0.4:
        clause.remove([word for word in clause.phrase(subject) if word is not subject])
        noun, moved = subject, [subject]
    elif extracted := clause.extract(clause.root, random):
        noun, moved = extracted
    else:
        return None
    pronouns = [("that", "WDT"), ("that", "WDT"), ("which", "WDT"), ("who", "WP")]
    noun.word, noun.tag = ("which", "WDT") if len(moved) > 1 else random.choice(pronouns)
    clause.put(moved, 0)
    if noun.relation == "obj" and random.random() < 0.25:
        clause.remove([noun])
    clause.root.relation = "acl:relcl"
    host = random.choice(hosts)
    return insert(tree, host, clause.tree(), host) if len(clause.words) <= 10 else None


def rearranged(trees: Sequence[Tree], share: float, random: Random) -> list[Tree]:
    """New trees, about `share` as many as the old."""
    short = [tree for tree in trees if 3 < len(tree) <= 24]
    made: list[Tree] = []
    for tree in random.choices(short, k=round(2 * share * len(trees))) if short else ():
        if random.random() < 0.4:
            tree = relative(tree, random.choice(short), random) or tree
        transformation = random.choice((question, question, indirect_question, inversion))
        found = transformation(tree, random) or relative(tree, random.choice(short), random)
        made += [found] if found else []
    return made
