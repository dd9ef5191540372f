"""Each token's reading in an analysis, with its tags."""

from collections.abc import Sequence
from dataclasses import dataclass

from zellig.analysis.dependencies import Dependency
from zellig.analysis.sager.tables import Tables
from zellig.analysis.tree import String
from zellig.ranking.lattice import Lattice
from zellig.text.tokens import Token

OTHER = "X"


@dataclass(frozen=True, slots=True)
class TaggedWord:
    """`tag` is of the Penn Treebank; `universal_tag` and `features` are of Universal Dependencies."""

    lemma: str
    word_class: str
    tag: str
    universal_tag: str
    features: str | None


def tagged_words(
    tree: String,
    tokens: Sequence[Token],
    dependencies: Sequence[Dependency],
    lattice: Lattice,
    tag_numbers: dict[str, int],
    tables: Tables,
) -> list[TaggedWord]:
    """A reading allows a few tags, and the tagger chooses among them. In a word complex it chooses freely."""
    entries = dict(lattice.absorbed)
    in_complex: set[int] = set()
    for word in tree.words():
        span = range(word.token, word.last + 1)
        entries.update(dict.fromkeys(span, word.entry))
        in_complex.update(span if len(span) > 1 else ())
    tagged = []
    for number, (token, link, scores) in enumerate(zip(tokens, dependencies, lattice.scores.tags, strict=True), 1):
        entry, is_whole = entries[number], number not in in_complex
        allowed = [tag for tag in entry.tags if tag in tag_numbers and is_whole] or list(tag_numbers)
        tag = allowed[0] if len(allowed) == 1 else max(allowed, key=lambda tag: scores[tag_numbers[tag]])
        keys = (entry.word_class, tag) if is_whole else (tag,)
        universal = tables.universal_tags.find(keys, (link.relation.partition(":")[0],)) or OTHER
        # The viewing of `viewing experience` is a verb to the strings, but its own lemma as a noun.
        is_plain = is_whole and not (entry.word_class in tables.verb_classes and universal in ("NOUN", "ADJ"))
        lemma = tables.lemmas.find(keys, (entry.lemma,)) or (entry.lemma if is_plain else token.normal.lower())
        tagged.append(TaggedWord(lemma, entry.word_class, tag, universal, tables.features.get(tag)))
    return tagged
