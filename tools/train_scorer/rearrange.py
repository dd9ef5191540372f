"""New sentences by transformation: questions, relatives, inversions and others of which a treebank has few."""

from collections.abc import Sequence
from random import Random

from lemminflect import getInflection, getLemma

from tools.train_scorer.augment import insert
from tools.train_scorer.clause import NOUN_TAGS, Clause, Word
from tools.train_scorer.treebank import Tree

_DO = {"VBP": "do", "VBZ": "does", "VBD": "did"}
_BEFORE_NOT = {"can": "ca", "will": "wo"}


def question(tree: Tree, random: Random) -> Tree | None:
    """Has the firm hired a clerk? Who has the firm hired?"""
    clause = Clause(tree)
    root, subject = clause.root, clause.strip()
    auxiliaries = clause.auxiliaries()
    if subject is None or not (auxiliaries or root.tag in _DO and getLemma(root.word, "VERB")[:1] not in ((), ("be",))):
        return None
    if auxiliaries:
        first = auxiliaries[0]
        if not first.word.isalpha():
            return None
    else:
        first = Word(_DO[root.tag], root.tag, "aux", root)
        root.word, root.tag = getLemma(root.word, "VERB")[0], "VB"
    moved = [first, *(word for word in clause.children(root, "advmod") if word.word == "n't")]
    if len(moved) == 1 and first.word not in ("am", "may", "shall") and random.random() < 0.15:
        first.word = _BEFORE_NOT.get(first.word, first.word)
        moved.append(Word("n't", "RB", "advmod", root))
    clause.put(moved, 0)
    if random.random() < 0.75:
        clause.front_question_word(root, 0, random)
    return clause.sentence("?")


def indirect_question(tree: Tree, random: Random) -> Tree | None:
    """We know who the firm hired."""
    clause = Clause(tree)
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
    clause = Clause(tree)
    subject = clause.strip()
    copulas = clause.auxiliaries()
    if subject is None or subject.tag[:2] != "NN" or len(copulas) != 1 or not clause.children(clause.root, "case"):
        return None
    moved = [*copulas, *clause.phrase(subject)]
    clause.put(moved, len(clause.words))
    return clause.sentence(".")


def relative(tree: Tree, donor: Tree, random: Random) -> Tree | None:
    """The tree with the donor as a relative clause on a subject or object."""
    clause = Clause(donor)
    subject = clause.strip()
    hosts = [
        number
        for number, token in enumerate(tree, 1)
        if token.tag in NOUN_TAGS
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
    if noun.relation == "obj" and clause.phrase(noun) == [noun] and random.random() < 0.25:
        clause.remove([noun])
    clause.root.relation = "acl:relcl"
    host = random.choice(hosts)
    return insert(tree, host, clause.tree(), host) if len(clause.words) <= 10 else None


def gapping(tree: Tree, donor: Tree, random: Random) -> Tree | None:
    """Ann chose a rose and Bo a poppy."""
    first, second = Clause(tree), Clause(donor)
    ends = [_subject_and_complement(clause) for clause in (first, second)]
    if ends[0] is None or ends[1] is None:
        return None
    (subject, complement), (other_subject, other_complement) = ends[0], ends[1]
    if subject.tag[:3] != other_subject.tag[:3] and "PRP" not in (subject.tag, other_subject.tag):
        return None
    if complement.relation != other_complement.relation or "PRP" in (complement.tag, other_complement.tag):
        return None
    remnant = second.phrase(other_subject) + second.phrase(other_complement)
    other_subject.head, other_subject.relation = first.root, "conj"
    other_complement.head, other_complement.relation = other_subject, "orphan"
    comma = [Word(",", ",", "punct", other_subject)] if random.random() < 0.3 else []
    first.words += [*comma, Word("and", "CC", "cc", other_subject), *remnant]
    return first.sentence(".")


def _subject_and_complement(clause: Clause) -> tuple[Word, Word] | None:
    """Cut the clause after the noun that follows its verb, and both nouns down to their left adjuncts."""
    subject = clause.strip()
    if subject is None or clause.root.tag[:2] != "VB":
        return None
    after = clause.words[clause.words.index(clause.root) + 1 :]
    others = [word for word in after if word.head is clause.root]
    if not others or others[0].relation not in ("obj", "obl"):
        return None
    complement = others.pop(0)
    for noun in (subject, complement):
        later = clause.words[clause.words.index(noun) :]
        others += [word for word in later if word.head is noun and word.relation != "flat"]
    clause.remove([word for other in others for word in clause.phrase(other)])
    return subject, complement


def sentential_subject(tree: Tree, donor: Tree, random: Random) -> Tree | None:
    """That the firm hires clerks is known. Hiring clerks is dear. Firms hiring clerks is unusual."""
    main, clause = Clause(tree), Clause(donor)
    subject, inner = main.strip(), clause.strip()
    if subject is None or inner is None or len(clause.words) > 9 or main.children(main.root, "expl"):
        return None
    tensed = (main.auxiliaries() or [main.root])[0]
    if subject.word not in ("it", "this", "that") or tensed.tag not in ("VBZ", "VBD", "MD") or "'" in tensed.word:
        return None
    verb = clause.root
    if random.random() < 0.35:
        clause.put([Word("that", "IN", "mark", verb)], 0)
    elif verb.tag in _DO and not clause.children(verb, "aux") and (lemmas := getLemma(verb.word, "VERB")):
        verb.word, verb.tag = (*getInflection(lemmas[0], "VBG"), verb.word)[0], "VBG"
        # With any other subject, the verb could as well be an adjunct of the noun.
        if inner.tag != "NNS" or tensed.tag != "VBZ":
            clause.remove(clause.phrase(inner))
    else:
        return None
    verb.head, verb.relation = main.root, "csubj"
    main.remove(main.phrase(subject))
    main.put(clause.words, 0)
    return main.sentence(".")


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
    with_pronoun = [tree for tree in short if tree[0].word in ("It", "This", "That")]
    for combination, hosts, tries in ((gapping, short, 2), (sentential_subject, with_pronoun, 0.6)):
        for tree in random.choices(hosts, k=round(tries * share * len(trees))) if hosts else ():
            found = combination(tree, random.choice(short), random)
            made += [found] if found else []
    return made
