"""A tree whose words can be moved about, for making new sentences of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

from tools.train_scorer.treebank import Token, Tree

NOUN_TAGS = ("NN", "NNS")


@dataclass(eq=False)
class Word:
    word: str
    tag: str
    relation: str
    head: "Word | None" = None


class Clause:
    def __init__(self, tree: Tree) -> None:
        self.words = [Word(token.word, token.tag, token.relation) for token in tree]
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
        self.words.append(Word(end, ".", "punct", self.root))
        self.words[0].word = self.words[0].word[:1].upper() + self.words[0].word[1:]
        return self.tree()

    def children(self, head: Word, *relations: str) -> list[Word]:
        return [word for word in self.words if word.head is head and word.relation in relations]

    def auxiliaries(self) -> list[Word]:
        """Those of the root, with its copula, in the order of the sentence."""
        return self.children(self.root, "aux", "aux:pass", "cop")

    def phrase(self, head: Word) -> list[Word]:
        def is_below(word: Word | None) -> bool:
            return word is not None and (word is head or is_below(word.head))

        return [word for word in self.words if is_below(word)]

    def remove(self, words: Sequence[Word]) -> None:
        self.words = [word for word in self.words if word not in words]

    def put(self, words: Sequence[Word], index: int) -> None:
        self.remove(words)
        self.words[index:index] = words

    def strip(self) -> Word | None:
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

    def extract(self, verb: Word, random: Random) -> tuple[Word, list[Word]] | None:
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

    def front_question_word(self, verb: Word, index: int, random: Random) -> bool:
        extracted = self.extract(verb, random)
        if extracted is None:
            return False
        noun, moved = extracted
        if noun.tag in NOUN_TAGS and random.random() < 0.4:
            asking = [("which", "WDT", "det"), ("what", "WDT", "det"), ("whose", "WP$", "nmod:poss")]
            moved.insert(-1, Word(*random.choice(asking), noun))
        else:
            noun.word, noun.tag = random.choice(("what", "whom" if len(moved) > 1 else "who")), "WP"
        self.put(moved, index)
        return True
