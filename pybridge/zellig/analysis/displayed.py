"""Results that show themselves in a notebook."""

from typing import Self, SupportsIndex, TypeVar, overload

from zellig import hooks

Item = TypeVar("Item")


class Displayed:
    """Shows itself in a notebook, by its entry in `html_of` of output/pictures/notebook.py."""

    def _repr_html_(self) -> str:
        return str(hooks.call("html", self))


class DisplayedList(Displayed, list[Item]):
    """A list whose slices show themselves too."""

    @overload
    def __getitem__(self, index: SupportsIndex) -> Item: ...

    @overload
    def __getitem__(self, index: slice) -> Self: ...

    def __getitem__(self, index: SupportsIndex | slice) -> Item | Self:
        return type(self)(super().__getitem__(index)) if isinstance(index, slice) else super().__getitem__(index)
