"""How a result offers what a room above it makes, such as its picture, with no import that points upward."""

import pkgutil
from typing import Any, Literal

Hook = Literal["ambiguities", "comparison", "facts", "facts_of_all", "html", "numbered_lines", "picture"]

_providers: dict[Hook, str] = {}


def fill(hook: Hook, provider: str) -> None:
    """`provider` is "module:function", so that its room is loaded only if the hook is called."""
    _providers[hook] = provider


def call(hook: Hook, *arguments: Any) -> Any:
    return pkgutil.resolve_name(_providers[hook])(*arguments)
