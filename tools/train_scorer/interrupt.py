"""New sentences in which a verb is parted from its auxiliary or its subject, as in contracts and specifications.

What follows a comma or `and` there often looks like a noun: shall, on request, repair; opens at noon and closes.
"""

from collections import defaultdict
from collections.abc import Sequence
from random import Random

from tools.train_scorer.clause import Clause, Word
from tools.train_scorer.treebank import Tree

_MODALS = ("shall", "shall", "must", "may", "should", "will")
_LONGEST_PART = 9


def interposed(tree: Tree, donor: Tree, random: Random) -> Tree | None:
    """The firm shall, on request, repair the pump."""
    clause, other = Clause(tree), Clause(donor)
    auxiliaries = clause.auxiliaries()
    adjuncts = [
        word
        for word in other.children(other.root, "obl", "advcl")
        if other.children(word, "case", "mark") and _is_plain(other.phrase(word))
    ]
    if clause.strip() is None or not auxiliaries or not adjuncts or not auxiliaries[0].word.isalpha():
        return None
    if auxiliaries[0] not in clause.words:  # it stood before the subject, and was stripped
        return None
    index = clause.words.index(auxiliaries[0]) + 1
    following = [word.word for word in clause.words[index : index + 1]]
    if following in ([], ["n't"], [","]):
        return None
    if auxiliaries[0].tag == "MD":
        auxiliaries[0].word = random.choice(_MODALS)
    adjunct = random.choice(adjuncts)
    words = other.phrase(adjunct)
    adjunct.head = clause.root
    opening, closing = (Word(",", ",", "punct", adjunct) for _ in range(2))
    clause.put([opening, *words, closing], index + (following == ["not"]))
    return clause.sentence(".")


def conjoined(tree: Tree, donor: Tree, random: Random) -> Tree | None:
    """The valve opens at noon and closes at night. The sample was dried and weighed. The verbs have one form."""
    clause, other = Clause(tree), Clause(donor)
    if clause.strip() is None or other.strip() is None:
        return None
    verb = other.root
    predicate = other.words[other.words.index(verb) :]
    if not _is_plain(predicate) or any(word.head not in predicate for word in predicate[1:]):
        return None
    verb.head, verb.relation = clause.root, "conj"
    clause.words += [Word(random.choice(("and", "and", "and", "or")), "CC", "cc", verb), *predicate]
    return clause.sentence(".")


def _is_plain(words: Sequence[Word]) -> bool:
    return len(words) <= _LONGEST_PART and all(word.relation != "punct" for word in words)


def _form(tree: Tree) -> tuple[str, bool] | None:
    """The tag of the main verb, and whether it is passive."""
    number, root = next((number, token) for number, token in enumerate(tree, 1) if not token.head)
    is_passive = any(token.head == number and token.relation == "aux:pass" for token in tree)
    return (root.tag, is_passive) if root.tag[:2] == "VB" and root.word.isalpha() else None


def interrupted(trees: Sequence[Tree], share: float, random: Random) -> list[Tree]:
    """New trees, from `share` as many tries of each kind as there are old ones."""
    by_form: dict[tuple[str, bool] | None, list[Tree]] = defaultdict(list)
    short = [tree for tree in trees if 3 < len(tree) <= 20]
    for tree in short:
        by_form[_form(tree)].append(tree)
    made = []
    for tree in random.choices(short, k=round(share * len(trees))) if short else ():
        made.append(interposed(tree, random.choice(trees), random))
        if form := _form(tree):
            made.append(conjoined(tree, random.choice(by_form[form]), random))
    return [tree for tree in made if tree]
