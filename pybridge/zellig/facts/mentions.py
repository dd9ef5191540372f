"""What the grammar's mentions/ derive from one sentence: its noun phrases and pronouns, as plain data."""

import re
from collections import defaultdict
from collections.abc import Container
from dataclasses import dataclass, field

from zellig.analysis import Analyses, Sentence
from zellig.analysis.kernels.results import Node, node_of
from zellig.analysis.kernels.spelling import Speller, table
from zellig.engines.problem import Terms
from zellig.facts.writing import Writing

# A sentence is worded before the antecedents of its pronouns are known, so each pronoun carries a tag with its token.
# The tags are noncharacters, which Unicode keeps for a program's own use.
PLAIN_TAG, POSSESSIVE_TAG, _FIRST_TOKEN = "\ufdd0", "\ufdd1", 0xF0000
TAGGED = re.compile(f"([^\\W\\d_]+)([{PLAIN_TAG}{POSSESSIVE_TAG}])(.)(['’][^\\W\\d_]+)?")


@dataclass(slots=True)
class Mention:
    """`text` is as written. `name` may stand for a pronoun, and has its own pronouns tagged."""

    head: int
    traits: set[str] = field(default_factory=set)
    lasts: int = 0
    tokens: tuple[int, ...] = ()
    text: str = ""
    name: str | None = None
    keys: set[str] = field(default_factory=set)
    known_by: set[str] = field(default_factory=set)
    recalls: bool = False
    is_pronoun: bool = False
    ties: list[tuple[Node, str]] = field(default_factory=list)
    # The verb that leans on a pronoun, spelt out.
    verb: str | None = None


Mentions = dict[Node, Mention]


def token_of(tag: str) -> int:
    return ord(tag) - _FIRST_TOKEN


def untagged(text: str) -> str:
    return TAGGED.sub(r"\1\4", text)


def mentions_of(sentence: Sentence) -> Mentions:
    if not isinstance(sentence.analyses, Analyses) or not sentence.is_english:
        return {}
    analyses, best = sentence.analyses, sentence.analyses.best
    marks = Writing(best.speller, best.context.lattice).marks()
    return _read(analyses.engine.derived("mentions", analyses.found.problem, marks), best.speller)


def tagging(speller: Speller, mentions: Mentions) -> Speller:
    """A speller that tags these pronouns. A text that has the tags' characters itself is left alone."""
    if any(PLAIN_TAG in token.form or POSSESSIVE_TAG in token.form for token in speller.tokens):
        return speller
    own = _TaggingSpeller.__new__(_TaggingSpeller)
    vars(own).update(vars(speller))
    own.pronouns = {node: "possessive" in each.traits for node, each in mentions.items() if each.is_pronoun}
    return own


class _TaggingSpeller(Speller):
    # Whether each is possessive.
    pronouns: dict[int, bool]

    def written(self, token: int) -> str:
        return self._tagged(super().written(token), token, self.pronouns.get(token, False))

    def pronoun(self, token: int, is_subject: bool) -> str | None:
        text = super().pronoun(token, is_subject)
        return text and self._tagged(text, token, False)

    def _tagged(self, text: str, token: int, is_possessive: bool) -> str:
        if token not in self.pronouns or not text.isalpha():
            return text
        return f"{text}{POSSESSIVE_TAG if is_possessive else PLAIN_TAG}{chr(_FIRST_TOKEN + token)}"


def _read(terms: Terms, speller: Speller) -> Mentions:
    mentions = {node_of(term[1]): Mention(term[2]) for term in terms if term[0] == "mention"}
    words: dict[Node, dict[int, str | None]] = defaultdict(dict)
    articles: dict[Node, dict[int, str | None]] = defaultdict(dict)
    nameless: set[Node] = set()
    for name, key, *values in terms:
        node = node_of(key)
        if not (mention := mentions.get(node)):
            continue
        match name:
            case "trait":
                mention.traits.add(values[0])
            case "lasts":
                mention.lasts = values[0]
            case "tie":
                mention.ties.append((node_of(values[0]), values[1]))
            case "key" | "known_by":
                (mention.keys if name == "key" else mention.known_by).add(speller.form(values[0]).casefold())
            case "recalls":
                mention.recalls = True
            case "pronoun":
                mention.is_pronoun, mention.verb = True, _leaning_verb(node, speller)
            case "name_word":
                words[node][values[0]] = None
            case "article_for":
                articles[node][values[0]] = values[1]
            case "article_before":
                articles[node][values[0]] = f"{values[1]} {speller.form(values[0])}"
            case "nameless":
                nameless.add(node)
    _spell(mentions, words, articles, nameless, speller)
    return dict(sorted(mentions.items(), key=lambda item: (item[1].head, -item[0])))


def _spell(
    mentions: Mentions,
    words: dict[Node, dict[int, str | None]],
    articles: dict[Node, dict[int, str | None]],
    nameless: Container[Node],
    speller: Speller,
) -> None:
    tagged = tagging(speller, mentions)
    for node, own in words.items():
        mention = mentions[node]
        mention.tokens = tuple(sorted(own))
        mention.text = speller.quoted({token: speller.uncapitalized(token) for token in own})
        if node not in nameless:
            mention.name = speller.quoted({token: tagged.uncapitalized(token) for token in own} | articles[node])


def _leaning_verb(pronoun: int, speller: Speller) -> str | None:
    if pronoun + 1 not in speller.words:
        return None
    spellings = table("contractions").get(speller.tokens[pronoun].normal.lower(), {})
    return spellings.get(speller.lemma(pronoun + 1))  # type: ignore[no-any-return]
