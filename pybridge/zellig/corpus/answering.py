"""One sentence's answer, made so that a failure costs no other sentence."""

import itertools
from typing import TYPE_CHECKING

from zellig.corpus.task import Answer, Task
from zellig.errors import EngineError, ZelligError
from zellig.text.tokens import TokenizedSentence

if TYPE_CHECKING:
    from zellig.parsing.analyzer import Analyzer

# In characters. So much is made before any is written, so that a failure leaves no half record.
HELD_BACK = 1 << 16
# A longer answer, which --all may give, is not sent by a worker: the command makes it again and streams it.
LARGEST_SENT = 1 << 21


def answer_here(task: Task, sentence: TokenizedSentence, analyzer: "Analyzer", held_back: int = HELD_BACK) -> Answer:
    """Its `pieces` are a list if the answer is complete within `held_back` characters."""
    try:
        answer = task.answer(sentence, analyzer)
        pieces, made, size = iter(answer.pieces), [], 0
        for piece in pieces:
            made.append(piece)
            size += len(piece)
            if size > held_back:
                return Answer(itertools.chain(made, pieces), answer.is_fault)
        return Answer(["".join(made)], answer.is_fault, answer.draft)
    except EngineError as error:
        cause = str(error)
    except ZelligError:
        raise
    except MemoryError:
        cause = "the sentence needs more memory than this process may use"
    except Exception as error:
        cause = f"internal error: {error!r:.300}"
    return task.refused(sentence, cause)


def answer_to_send(task: Task, sentence: TokenizedSentence, analyzer: "Analyzer") -> Answer | None:
    answer = answer_here(task, sentence, analyzer, LARGEST_SENT)
    return answer if isinstance(answer.pieces, list) else None
