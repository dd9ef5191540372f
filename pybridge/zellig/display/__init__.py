"""Pictures of analyses, for notebooks and the formats svg and html. Nothing that draws is imported until it is used."""

from typing import Self, SupportsIndex, TypeVar, overload

Item = TypeVar("Item")


class Displayed:
    """Shows itself in a notebook, by its entry in `notebook.html_of`."""

    def _repr_html_(self) -> str:
        from zellig.display.notebook import output_of

        return output_of(self)


class DisplayedList(Displayed, list[Item]):
    """A list whose slices show themselves too."""

    @overload
    def __getitem__(self, index: SupportsIndex) -> Item: ...

    @overload
    def __getitem__(self, index: slice) -> Self: ...

    def __getitem__(self, index: SupportsIndex | slice) -> Item | Self:
        return type(self)(super().__getitem__(index)) if isinstance(index, slice) else super().__getitem__(index)
