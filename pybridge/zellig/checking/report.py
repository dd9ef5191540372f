"""What a whole run of `zellig check` found."""

from dataclasses import dataclass, field
from typing import Any

from zellig.checking.finding import Finding
from zellig.text.source import Source


@dataclass
class Report:
    """`rules` has the summary of each rule that was used, and `unchecked` the sentences that had no whole analysis."""

    rules: dict[str, str]
    findings: list[Finding] = field(default_factory=list)
    unchecked: list[tuple[Source, str]] = field(default_factory=list)
    sentences: int = 0
    silenced: int = 0
    known: int = 0

    def add(self, record: dict[str, Any]) -> None:
        """The JSON record of one sentence."""
        self.sentences += 1
        self.findings += [Finding.from_record(own, record["source"]) for own in record["findings"]]
        self.silenced += record["silenced"]
        self.known += record["known"]
        if record["status"] in ("fragments", "refused") or not record["english"]:
            self.unchecked.append((Source(**record["source"]), record["text"]))

    @property
    def summary(self) -> str:
        parts = [f"{_counted(len(self.findings), 'finding')} in {_counted(self.sentences, 'sentence')}."]
        if self.silenced:
            parts.append(f"{self.silenced:,} silenced by comments.")
        if self.known:
            parts.append(f"{self.known:,} known to the baseline.")
        if self.unchecked:
            hint = "" if "unparsed" in self.rules else "; --select unparsed shows which"
            parts.append(f"{_counted(len(self.unchecked), 'sentence')} could not be checked{hint}.")
        return " ".join(parts).replace("0 findings", "No findings", not self.findings)


def _counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
