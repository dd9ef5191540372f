"""Which findings a writer wants."""

from dataclasses import dataclass

from zellig.checking.rulebook import DEFAULT, Rulebook
from zellig.errors import UsageError

NEVER = 1.0
# The share that the second reading needs, by the grade that the rules give the finding.
SENSITIVITIES = {
    "low": {"plain": 0.3, "contested": NEVER, "faint": NEVER},
    "normal": {"plain": 0.03, "contested": 0.3, "faint": NEVER},
    "high": {"plain": 0.0, "contested": 0.03, "faint": 0.0},
}


@dataclass(frozen=True)
class Policy:
    select: tuple[str, ...] = (DEFAULT,)
    ignore: tuple[str, ...] = ()
    sensitivity: str = "normal"

    def __post_init__(self) -> None:
        if self.sensitivity not in SENSITIVITIES:
            raise UsageError(f"unknown sensitivity {self.sensitivity!r}; choose one of {', '.join(SENSITIVITIES)}")

    def rules(self, rulebook: Rulebook) -> set[str]:
        return rulebook.named(self.select) - rulebook.named(self.ignore)

    def least_share(self, grade: str) -> float:
        return SENSITIVITIES[self.sensitivity][grade]
