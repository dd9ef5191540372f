"""Analyses, kernels and records, written as the Prolog terms of prolog/zellig/toplevel/structure.pl."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from zellig.analysis import Analysis, Sentence
from zellig.analysis.tree import String
from zellig.answers import Answer
from zellig.checking.finding import Finding
from zellig.dictionary import Entry
from zellig.engines.swipl import quoted
from zellig.facts import Fact
from zellig.grammar.wording import text_of
from zellig.output.jsonl import kernel_records
from zellig.output.kernels import table_of
from zellig.ranking.lattice import Word

_ESCAPED = re.compile(r'["\\\x00-\x1f\x7f]')
_NAME = r"[a-z]\w*"
_TERM = re.compile(rf"{_NAME}\((?:{_NAME}\(|(?:{_NAME}|\d+)\)*,)*(?:{_NAME}|\d+)\)+", re.ASCII)

atom = lru_cache(maxsize=4096)(quoted)


def string(text: str) -> str:
    return '"' + _ESCAPED.sub(lambda found: f"\\x{ord(found[0]):x}\\", text) + '"'


def listed(terms: Iterable[str]) -> str:
    return f"[{','.join(terms)}]"


@lru_cache(maxsize=4096)
def _grammar_term(text: str) -> str:
    """A name or a property, such as `object(n)`, which the grammar wrote as a term."""
    return text if _TERM.fullmatch(text) and text.count("(") == text.count(")") else atom(text)


def entry_term(entry: Entry) -> str:
    return f"entry({atom(entry.word_class)},{atom(entry.lemma)},{listed(map(_grammar_term, entry.properties))})"


def dict_term(value: Any, tag: str = "json") -> str:
    """As library(http/json) would read the value."""
    if isinstance(value, dict):
        return f"{tag}{{{','.join(f'{atom(str(name))}: {dict_term(inner)}' for name, inner in value.items())}}}"
    if isinstance(value, list | tuple):
        return listed(map(dict_term, value))
    return string(value) if isinstance(value, str) else _constant(value)


def _constant(value: Any) -> str:
    return "null" if value is None else str(value).lower()


def _properties(value: Any) -> str:
    """A record as a list of Field(Value), with atoms for its texts."""
    if isinstance(value, dict):
        return listed(f"{name}({_properties(inner)})" for name, inner in value.items())
    if isinstance(value, list | tuple):
        return listed(map(_properties, value))
    return atom(value) if isinstance(value, str) else _constant(value)


def answer_term(answer: Answer) -> str:
    return f"answer({atom(answer.named)},{atom(answer.fact)},{_properties(answer.record())})"


def fact_term(fact: Fact) -> str:
    texts = (fact.sentence, fact.subject.text, fact.relation.text, fact.object.text if fact.object else "-")
    return f"fact({','.join(map(atom, texts))},{_properties(fact.record())})"


def finding_term(finding: Finding) -> str:
    texts = (finding.rule, finding.excerpt[1], finding.message)
    readings = listed(f"reading({atom(reading.text)},{reading.probability})" for reading in finding.readings)
    return f"finding({','.join(map(atom, texts))},{readings})"


def kernel_terms(analysis: Analysis) -> Iterator[str]:
    kernels = analysis.kernels
    for kernel, record, line in zip(kernels, kernel_records(analysis), table_of(kernels).split("\n"), strict=False):
        subject = atom(kernel.subject.text if kernel.subject else "-")
        objects = listed(atom(" ".join(filter(None, (o.preposition, o.text)))) for o in kernel.objects)
        properties = _properties(record | {"line": line})
        yield f"kernel({kernel.id},{subject},{atom(kernel.predicate.lemma)},{objects},{properties})"


def analysis_term(sentence: Sentence, analysis: Analysis, rank: int, lines: str) -> str:
    return _AnalysisWriter(sentence, analysis).term(rank, lines)


class _AnalysisWriter:
    def __init__(self, sentence: Sentence, analysis: Analysis) -> None:
        self._sentence, self._analysis = sentence, analysis
        self._words = [
            f"word({number},{atom(token.form)},{atom(word.lemma)},{atom(word.word_class)})"
            for number, (token, word) in enumerate(zip(sentence.unmarked_tokens, analysis.words, strict=True), 1)
        ]

    def term(self, rank: int, lines: str) -> str:
        sentence, analysis = self._sentence, self._analysis
        heading = f"PARSE {rank} of {'' if sentence.exhaustive else 'at least '}{sentence.count:,}"
        properties = [
            f"rank({rank})",
            f"cost({analysis.cost})",
            f"kernels({listed(kernel_terms(analysis))})",
            f"tree({self._tree(analysis.tree)})",
            f"brackets({string(analysis.brackets)})",
            f"heading({string(heading)})",
            f"lines({listed(map(string, lines.splitlines()))})",
        ]
        dependencies = [
            f"depends({word},{atom(link.relation)},{self._words[link.head - 1] if link.head else 'root'})"
            for word, link in zip(self._words, analysis.dependencies, strict=True)
        ]
        strings = list(analysis.tree.strings())
        constituents = [
            f"constituent({self._phrase(s.start, s.end)},{_grammar_term(s.name)},{atom(s.category)})" for s in strings
        ]
        adjuncts = [term for _, term in sorted(self._adjunct(s) for s in strings if s.adjunct_list)]
        return f"analysis({','.join(map(listed, (properties, self._words, dependencies, constituents, adjuncts)))})"

    def _tree(self, filler: String | Word | None) -> str:
        if not isinstance(filler, String):
            return "omitted" if filler is None else self._words[filler.token - 1]
        elements = listed([f"({atom(element.role)})-{self._tree(element.filler)}" for element in filler.elements])
        return f"string({_grammar_term(filler.name)},{atom(filler.category)},{elements})"

    def _adjunct(self, whole: String) -> tuple[int, str]:
        fillers = [element.filler for element in whole.elements if element.filler and element.role != "host"]
        start, end = (fillers[0].start, fillers[-1].end) if fillers else (whole.end, whole.end)
        host = self._words[whole.core.token - 1]
        return start, f"adjoins({self._phrase(start, end)},{host},{atom(str(whole.adjunct_list))})"

    def _phrase(self, start: int, end: int) -> str:
        """Without the commas and quotes around it."""
        own = [token for token in range(start + 1, end + 1) if token not in self._analysis.context.lattice.absorbed]
        return string(text_of(self._sentence.unmarked_tokens, own[0], own[-1]) if own else "")
