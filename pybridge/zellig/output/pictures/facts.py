"""Facts as a list, for the page and for notebooks."""

from collections.abc import Iterable

from zellig.facts import Fact
from zellig.output.pictures.drawing import escaped


def list_of(facts: Iterable[Fact]) -> str:
    return f'<ul class="z-facts">{"".join(map(_item, facts))}</ul>'


def _item(fact: Fact) -> str:
    notes = [*dict.fromkeys(str(frame.kind) for frame in fact.frames)]
    notes += [f"{fact.confidence:.0%} sure"] if fact.confidence < 0.995 else []
    caption = f' <span class="z-caption">{", ".join(notes)}</span>' if notes else ""
    return f'<li tabindex="0">{escaped(fact.sentence)}{caption}</li>'
