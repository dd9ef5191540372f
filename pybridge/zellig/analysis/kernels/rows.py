"""Kernels as flat rows, for `pandas.DataFrame` or `csv.DictWriter`. docs/python.md lists the columns."""

from typing import Any

from zellig.analysis.kernels import Argument, Kernel


def row_of(kernel: Kernel) -> dict[str, Any]:
    return {
        "id": kernel.id,
        "text": kernel.text,
        "subject": kernel.subject and kernel.subject.text,
        "predicate": kernel.predicate.lemma,
        "objects": "; ".join(map(_phrase, kernel.objects)),
        "adjuncts": "; ".join(map(_phrase, kernel.adjuncts)),
        "source": kernel.predicate.source,
        "tense": kernel.tense,
        "modal": kernel.modal,
        "aspects": "; ".join(kernel.aspects),
        "negated": kernel.negated,
        "asserted": kernel.asserted,
        "reasons": "; ".join(kernel.reasons),
        "transformations": "; ".join(kernel.transformations),
        "connective": kernel.connective,
        "carrier": kernel.carrier,
        "tokens": kernel.tokens,
    }


def _phrase(argument: Argument) -> str:
    return f"{argument.preposition} {argument.text}" if argument.preposition else argument.text
