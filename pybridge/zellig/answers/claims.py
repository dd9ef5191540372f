"""What the grammar's claims/ derive from one sentence, numbered, in a form that can be stored."""

import json
import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

from zellig.analysis import Analyses, Sentence
from zellig.analysis.kernels.spelling import Speller
from zellig.engines.problem import Terms
from zellig.facts.writing import Writing

# A node is written as # and four digits, so that each sentence of a batch can be given a prefix of its own.
NODES = 10_000
# A token is its own node. The others are numbered from here.
_FIRST_MADE = 1000
_PLAIN_NUMBERS = ("value", "cost")
_FIGURE = re.compile(r"[0-9]{1,9}|[0-9]{1,3}(,[0-9]{3}){1,2}")
# Beside its words, a sentence is found by these marks, which the rules give it.
SWEEPING, GENERAL, LINKING = " sweeping", " general", " linking"
# These matter only in the question itself, and a text may hold questions too.
_OF_QUESTION = ("goal", "asks(", "question(", "required(")
_QUOTES = ('"', "``", "''", "“", "”")
_TERMS = re.compile(r"[a-zA-Z0-9_(),# ]*")


@dataclass
class Claims:
    """`terms` are for the rules, parted by spaces, and hold none of the user's text. The rest is by node."""

    terms: str = ""
    words: dict[int, list[str]] = field(default_factory=dict)
    # The token that each made node is known by, and the nodes that are whole lists.
    tokens: dict[int, int] = field(default_factory=dict)
    groups: list[int] = field(default_factory=list)
    # The tree that an answer's words are read from. Of a node's parts, the `loose` are left out, the `leads` introduce
    # it, the `later` are the other members of its list, and the `joins` tie it to what stands outside. The `trailing`
    # are left out of an answer that is the node itself.
    parts: dict[int, list[int]] = field(default_factory=dict)
    loose: list[int] = field(default_factory=list)
    leads: list[int] = field(default_factory=list)
    later: list[int] = field(default_factory=list)
    joins: list[int] = field(default_factory=list)
    trailing: list[int] = field(default_factory=list)
    # Each token with the space after it, and the last token of each word that has several.
    forms: list[str] = field(default_factory=list)
    ends: dict[int, int] = field(default_factory=dict)
    # Each resolved pronoun's token, its antecedent's sentence in the file and node, and its name.
    pronouns: list[tuple[int, int, int, str]] = field(default_factory=list)
    # Each fact's sentence and tokens.
    facts: list[tuple[str, list[int]]] = field(default_factory=list)

    # What it is found by: its words, those of its antecedents, and its marks.
    keys: list[str] = field(default_factory=list)

    def encoded(self) -> str:
        return json.dumps(vars(self), separators=(",", ":"))

    @staticmethod
    def decoded(text: str) -> "Claims":
        """Raises ValueError on anything but plain terms, since an index may come from anyone."""
        try:
            fields = json.loads(text)
            for name in ("words", "tokens", "parts", "ends"):
                fields[name] = {int(node): value for node, value in fields[name].items()}
            claims = Claims(**fields)
            if not _TERMS.fullmatch(claims.terms):
                raise ValueError("they are not plain terms")
        except (TypeError, KeyError, AttributeError) as error:
            raise ValueError(repr(error)) from error
        return claims

    def token(self, node: int) -> int:
        return self.tokens.get(node, node)

    def given(self, prefix: int, is_asked: bool = True) -> list[str]:
        terms = self.terms.replace("#", str(prefix)).split()
        return terms if is_asked else [term for term in terms if not term.startswith(_OF_QUESTION)]

    def has(self, term: str) -> bool:
        return f" {term} " in f" {self.terms} "

    def nodes(self, name: str, rest: str = "") -> list[int]:
        """The first arguments of the terms of this name that end so."""
        return [int(node) for node in re.findall(rf"\b{name}\(#(\d+){rest}\)", self.terms)]

    @property
    def nouns(self) -> set[str]:
        events = self.nodes("trait", ",event")
        return {word for node, words in self.words.items() if node not in events for word in words}

    def refer(self, pronoun: int, sentence: int, tokens: Collection[int], name: str, other: "Claims") -> None:
        """The pronoun means the phrase of these `tokens` in the `other` claims, which are those of that `sentence`."""
        inner = {part for token in tokens for part in other.parts.get(token, ())}
        tops = [token for token in tokens if token not in inner and token in other.words]
        if tops:
            is_list = any(token in other.later and token in other.parts.get(tops[0], ()) for token in tokens)
            node = next((group for group in other.groups if is_list and other.token(group) == tops[0]), tops[0])
            self.pronouns.append((pronoun, sentence, node, name))
            self.keys = sorted(
                {*self.keys, *(word for own in other._below(tops[0], set()) for word in other.words.get(own, ()))}
            )

    def span(self, node: int, is_led: bool, apart_from: int) -> range:
        """The tokens of a phrase, short of the part that holds the token `apart_from`."""
        top = self.token(node) if node in self.groups else node
        left_out = {*self.loose, *self._own(top, self.trailing), *self._own(top, self.joins)}
        left_out.update(() if node in self.groups else self._own(top, self.later))
        left_out.update(() if is_led else self._own(top, self.leads))
        kernel = next(
            (own for part in self.parts.get(top, ()) if apart_from in (own := self._below(part, set()))), set()
        )
        head = self.token(top)
        bar = min(map(self.token, kernel), key=lambda token: abs(token - head), default=head)
        kept = {self.token(own) for own in self._below(top, left_out | kernel)}
        kept = {token for token in kept if not (head < bar <= token or token <= bar < head)}
        first, last = min(kept), self.ends.get(max(kept), max(kept))
        marks = [token for token in range(first, last + 2) if "".join(self.forms[token - 1 : token]).strip() in _QUOTES]
        is_closed_after = len(marks) % 2 == 0 and last + 1 in marks
        return range(first, last + 1 + is_closed_after)

    def text(self, tokens: range, names: dict[int, str] | None = None) -> str:
        """With `names` in place of some tokens."""
        forms = (self.forms[token - 1] for token in tokens)
        own = names or {}
        return "".join(
            own[t] + " " * f.endswith(" ") if t in own else f for t, f in zip(tokens, forms, strict=True)
        ).strip()

    def _own(self, node: int, among: list[int]) -> list[int]:
        return [part for part in self.parts.get(node, ()) if part in among]

    def _below(self, top: int, left_out: set[int]) -> set[int]:
        found, pending = {top}, [top]
        while pending:
            parts = [part for part in self.parts.get(pending.pop(), ()) if part not in left_out and part not in found]
            found.update(parts)
            pending += parts
        return found


def claims_of(sentence: Sentence, rank: int = 0) -> Claims:
    """Those of the best analysis, or of a later one."""
    if not isinstance(sentence.analyses, Analyses) or not sentence.is_english:
        return Claims()
    analyses, analysis = sentence.analyses, sentence.analyses[rank]
    figures = [
        (number, f"value({int(token.normal.replace(',', ''))})")
        for number, token in enumerate(sentence.tokens, 1)
        if number in analysis.speller.words and _FIGURE.fullmatch(token.normal)
    ]
    marks = [*Writing(analysis.speller, analysis.context.lattice).marks(), *figures]
    return _Numbering(analysis.speller).claims(analyses.engine.derived("claims", analyses.found.problem, marks, rank))


class _Numbering:
    def __init__(self, speller: Speller) -> None:
        self._speller, self._claims = speller, Claims()
        self._made: dict[str, int] = {}

    def claims(self, terms: Terms) -> Claims:
        claims, speller = self._claims, self._speller
        claims.terms = " ".join(self._read(terms))
        marks = [mark for mark in (SWEEPING, GENERAL, LINKING) if claims.has(mark.strip())]
        claims.keys = sorted({*marks, *(word for words in claims.words.values() for word in words)})
        tokens = speller.tokens
        spaces = [" " * (token.end != following.start) for token, following in zip(tokens, tokens[1:], strict=False)]
        claims.forms = [token.form + space for token, space in zip(tokens, [*spaces, ""], strict=True)]
        claims.ends = {token: word.last for token, word in speller.words.items() if word.last > token}
        return claims

    def _read(self, terms: Terms) -> Iterator[str]:
        claims = self._claims
        counts: dict[int, int] = defaultdict(int)
        for term in terms:
            match term:
                case ["says", node, [source, word]]:
                    claims.words.setdefault(self._node(node), []).append(self._word(source, word))
                case ["holds", head, part]:
                    claims.parts.setdefault(self._node(head), []).append(self._node(part))
                case ["loose" | "leads" | "later" | "joins" | "trailing" as name, part]:
                    getattr(claims, name).append(self._node(part))
                case ["need", node, *rest]:
                    counts[number := self._node(node)] += 1
                    yield f"need(#{number:04},{counts[number] - 1},{counts[number]},{','.join(map(self._text, rest))})"
                case _:
                    yield self._text(term)
        yield from (f"needs(#{node:04},{count})" for node, count in counts.items())

    def _word(self, source: str, word: Any) -> str:
        speller = self._speller
        spelling = {"lemma": speller.lemma, "base": speller.base, "spelt": speller.form}.get(source, str)
        return spelling(word).casefold().encode(errors="replace").decode()

    def _node(self, term: Any) -> int:
        if isinstance(term, int):
            return term
        if (key := str(term)) not in self._made:
            number = self._made[key] = _FIRST_MADE + len(self._made)
            self._claims.tokens[number] = self._claims.token(self._node(term[1]))
            if term[0] == "group":
                self._claims.groups.append(number)
        return self._made[key]

    def _text(self, term: Any) -> str:
        if isinstance(term, str):
            return term
        if isinstance(term, int) or term[0] in ("restored", "group", "deed", "converse"):
            return f"#{self._node(term):04}"
        if term[0] in _PLAIN_NUMBERS:
            return f"{term[0]}({term[1]})"
        return f"{term[0]}({','.join(map(self._text, term[1:]))})"
