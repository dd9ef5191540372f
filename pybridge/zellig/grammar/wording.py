"""The tables of a grammar's wording.pl, and the turns of phrase that `why` and `ambiguities` share."""

from collections.abc import Sequence

from zellig.grammar.manifest import Manifest
from zellig.text.tokens import Token

# A longer phrase is quoted by its ends.
MAX_QUOTED = 8


class Wording:
    def __init__(self, manifest: Manifest) -> None:
        rows = manifest.settings
        self.glosses: dict[str, str] = dict(rows["gloss"])
        self._manifest = manifest
        self._functions: dict[str, str] = dict(rows["function"])
        self._string_functions: dict[str, str] = dict(rows["string_function"])
        self.always_asked = {self._string_functions.get(name) for (name,) in rows["always_asked"]}
        self.never_asked = {name for (name,) in rows["never_asked"]}
        self.asked_last = {name for (name,) in rows["asked_last"]}
        self.scope_relations = {name for (name,) in rows["scope_relation"]}
        self.shared_freely = {name for (name,) in rows["shared_freely"]}

    def function(self, step: int, relation: str) -> str | None:
        """What the dependent that a step takes is to its head, unless it only goes with it."""
        shape = self._manifest.shape(step)
        return shape and self._string_functions.get(shape.name) or self._functions.get(relation)

    def kind(self, name: str) -> str:
        """A word class or a category, with its article."""
        return self.glosses.get(name) or ("an " if name[0] in "aeiou" else "a ") + name.replace("_", " ")


def text_of(tokens: Sequence[Token], first: int, last: int) -> str:
    """The tokens from `first` to `last`, counted from 1, spaced as they were written."""
    own = tokens[first - 1 : last]
    spaced = (" " * (before.end != token.start) + token.form for before, token in zip(own, own[1:], strict=False))
    return " ".join((own[0].form + "".join(spaced)).split())


def quotation(tokens: Sequence[Token], first: int, last: int) -> str:
    if last - first >= MAX_QUOTED:
        return f"'{text_of(tokens, first, first + 3)} ... {text_of(tokens, last - 1, last)}'"
    return f"'{text_of(tokens, first, last)}'"


def either(texts: Sequence[str]) -> str:
    return texts[0] if len(texts) == 1 else f"{', '.join(texts[:-1])} or {texts[-1]}"
