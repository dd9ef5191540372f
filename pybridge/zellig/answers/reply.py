"""What a question gets. docs/questions.md describes each field."""

from dataclasses import dataclass
from typing import Any

from zellig.text.source import Source

VERSION = 1


@dataclass(frozen=True, slots=True)
class Answer:
    """`text` is in the words of `sentence`. `via` has each step that was taken through WordNet."""

    text: str
    fact: str
    sentence: str
    source: Source
    frames: tuple[str, ...] = ()
    refers_to: str | None = None
    via: tuple[str, ...] = ()

    @property
    def asserted(self) -> bool:
        return not self.frames

    @property
    def named(self) -> str:
        return self.refers_to or self.text

    def record(self) -> dict[str, Any]:
        return {
            "text": self.text,
            **({"refers_to": self.refers_to} if self.refers_to else {}),
            "fact": self.fact,
            "asserted": self.asserted,
            "frames": [*self.frames],
            "via": [*self.via],
            "sentence": self.sentence,
            "source": self.source.record(),
        }

    def __str__(self) -> str:
        notes = [*self.frames, *(f"by WordNet: {step}" for step in self.via)]
        return self.named + (f" [{'; '.join(notes)}]" if notes else "")


@dataclass(frozen=True, slots=True)
class Reply:
    """The `answers` are best first. With a `verdict` of yes, no or unknown they are its evidence."""

    question: str
    verdict: str | None = None
    answers: tuple[Answer, ...] = ()
    error: str | None = None

    def record(self) -> dict[str, Any]:
        record = {"version": VERSION, "question": self.question, "verdict": self.verdict}
        answers = [answer.record() for answer in self.answers]
        return record | {"answers": answers} | ({"error": self.error} if self.error else {})

    def rows(self) -> list[dict[str, Any]]:
        """A flat dict with the keys of COLUMNS for each answer, or one for the question if it has none."""
        own = dict.fromkeys(COLUMNS) | {"question": self.question, "verdict": self.verdict, "error": self.error}
        return [own | _columns(answer) for answer in self.answers] or [own]

    def __str__(self) -> str:
        lines = [self.verdict.upper()] if self.verdict else []
        for answer in self.answers:
            place = f"{answer.source}: " if answer.source.file is not None else ""
            lines.append(f"- {_one_line(str(answer))}")
            if place or _one_line(answer.sentence) != answer.text:
                lines.append(f"  {_one_line(place + answer.sentence)}")
        return f"NOT READ: {self.error}" if self.error else "\n".join(lines) or "NO ANSWER"


def _one_line(text: str) -> str:
    return " ".join(text.split())


_PLACE = ("file", "line", "column", "page", "label")
COLUMNS = ("question", "verdict", "answer", "fact", "asserted", "frames", "via", "sentence", *_PLACE, "error")


def _columns(answer: Answer) -> dict[str, Any]:
    return {
        "answer": answer.named,
        "fact": answer.fact,
        "asserted": answer.asserted,
        "frames": "; ".join(answer.frames),
        "via": "; ".join(answer.via),
        "sentence": answer.sentence,
        **{name: getattr(answer.source, name) for name in _PLACE},
    }
