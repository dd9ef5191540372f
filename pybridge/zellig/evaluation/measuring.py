"""Each case's result, and the figures over all of them."""

import json
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from zellig.corpus import Answer, Task
from zellig.evaluation.cases import Case, Row
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.parsing.analyzer import Analyzer

STATUSES = ("complete", "relaxed", "fragments", "refused")


@dataclass(frozen=True)
class Measuring(Task):
    """Answers with [status, count, rows], as JSON."""

    exhaustive: bool

    def answer(self, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer:
        found = analyzer.analyze(sentence, self.exhaustive)
        pairs = zip(found.best.words, found.best.dependencies, strict=True) if found.best else ()
        rows = [Row(word.lemma, word.universal_tag, link.head, link.relation.partition(":")[0]) for word, link in pairs]
        return Answer([json.dumps([found.status, found.count, rows])])

    def refusal(self, sentence: TokenizedSentence, error: str) -> Iterable[str]:
        return [json.dumps(["refused", 0, []])]


@dataclass(frozen=True)
class Result:
    """`right` counts the tokens that agree with the treebank, under the name of each figure.

    `misplaced` are the words that lack the treebank's head.
    """

    case: Case
    status: str
    count: int
    right: Counter[str]
    misplaced: tuple[int, ...] = ()


def result_of(case: Case, answer: Answer) -> Result:
    status, count, rows = json.loads("".join(answer.pieces))
    right: Counter[str] = Counter()
    misplaced = []
    for token, (gold, found) in enumerate(zip(case.gold, map(Row._make, rows), strict=False), 1):
        is_attached = _is_word(gold) and found.head == gold.head
        if _is_word(gold) and not is_attached:
            misplaced.append(token)
        right["uas"] += is_attached
        right["las"] += is_attached and found.relation == gold.relation
        right["upos"] += found.universal_tag == gold.universal_tag
        right["lemmas"] += found.lemma == gold.lemma
    return Result(case, status, count, right, tuple(misplaced))


def figures_of(results: Sequence[Result], seconds: float) -> dict[str, float]:
    """Shares are percentages. Attachment leaves out punctuation."""
    tokens = sum(len(result.case.sentence.tokens) for result in results)
    figures: dict[str, float] = {"sentences": len(results), "tokens": tokens}
    if words := sum(_is_word(row) for result in results for row in result.case.gold):
        statuses = Counter(result.status for result in results)
        right = sum((result.right for result in results), Counter[str]())
        figures |= {status: _percent(statuses[status], len(results)) for status in STATUSES}
        whole_trees = sum(result.status == "complete" and not result.misplaced for result in results)
        figures["whole_trees"] = _percent(whole_trees, len(results))
        figures |= {name: _percent(right[name], words) for name in ("uas", "las")}
        figures |= {name: _percent(right[name], tokens) for name in ("upos", "lemmas")}
    else:
        for name, is_good in (("good_accepted", True), ("bad_rejected", False)):
            verdicts = [(r.status == "complete") == is_good for r in results if r.case.is_good == is_good]
            figures[name] = _percent(sum(verdicts), len(verdicts))
    return figures | {"seconds": round(seconds, 1), "tokens_per_second": round(tokens / seconds)}


def _is_word(row: Row) -> bool:
    return row.universal_tag != "PUNCT"


def _percent(part: int, whole: int) -> float:
    return round(100 * part / whole, 1) if whole else 0.0
