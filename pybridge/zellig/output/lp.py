"""The kernels as facts that SWI-Prolog and clingo both load. docs/clingo.md lists the predicates."""

from collections.abc import Iterable, Iterator

from zellig.analysis import Analysis, Sentence
from zellig.analysis.kernels import Kernel
from zellig.engines.clingo.instance import quoted

# SWI-Prolog wants each predicate declared, since its facts are scattered or missing, and clingo would reject the
# declarations. To clingo they are inside a block comment, whose first and last lines are comments to Prolog too.
_PREDICATES = "sentence/3, kernel/3, argument/4, head/4, refers/3, negated/1, asserted/1, modal/2, tense/2"
HEADER = f"""\
%* For SWI-Prolog only:
:- encoding(utf8).
:- discontiguous {_PREDICATES}.
:- dynamic {_PREDICATES}.
/* *% % */
"""


def render(sentence: Sentence, analyses: Iterable[Analysis]) -> Iterator[str]:
    yield f"\nsentence({sentence.number}, {sentence.status}, {quoted(' '.join(sentence.text.split()))}).\n"
    for number, analysis in enumerate(analyses, 1):
        lemmas = {word.token: word.entry.lemma for word in analysis.tree.words()}
        for kernel in analysis.kernels:
            yield "".join(f"{fact}.\n" for fact in _facts(kernel, f"{sentence.number},{number}", lemmas))


def _facts(kernel: Kernel, place: str, lemmas: dict[int, str]) -> Iterator[str]:
    name = f"k({place},{kernel.id})"
    yield f"kernel({name}, {quoted(kernel.predicate.lemma)}, {quoted(kernel.text)})"
    subjects = [kernel.subject] if kernel.subject else []
    for role, arguments in (("subject", subjects), ("object", kernel.objects), ("adjunct", kernel.adjuncts)):
        for position, argument in enumerate(arguments, 1):
            slot = role if role == "subject" else f"{role}({position})"
            yield f"argument({name}, {slot}, {quoted(argument.preposition or '')}, {quoted(argument.text)})"
            for token in argument.heads:
                if token in lemmas:
                    yield f"head({name}, {slot}, {token}, {quoted(lemmas[token])})"
            yield from (f"refers({name}, {slot}, k({place},{other}))" for other in argument.kernels)
    if kernel.negated:
        yield f"negated({name})"
    if kernel.asserted:
        yield f"asserted({name})"
    if kernel.modal:
        yield f"modal({name}, {quoted(kernel.modal)})"
    if kernel.tense:
        yield f"tense({name}, {quoted(kernel.tense)})"
