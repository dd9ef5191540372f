"""What `analysis.picture(...)` gives."""

from collections.abc import Sequence
from dataclasses import dataclass

from zellig.analysis import Analysis
from zellig.analysis.displayed import Displayed
from zellig.errors import UsageError
from zellig.output import VIEWS, latex, svg
from zellig.output.pictures.analysis import picture_of
from zellig.output.pictures.notebook import figure_of_views, html_of


@dataclass(repr=False)
class Picture(Displayed):
    """Some views of one analysis. A notebook shows them."""

    analysis: Analysis
    views: Sequence[str]

    def __post_init__(self) -> None:
        if unknown := [view for view in self.views if view not in VIEWS]:
            raise UsageError(f"there is no view {unknown[0]!r}; choose from {', '.join(VIEWS)}")
        self.views = tuple(dict.fromkeys(self.views)) or VIEWS

    @property
    def svg(self) -> str:
        """A whole file."""
        drawing = picture_of(self.analysis, views=self.views)
        label = " ".join(token.form for token in self.analysis.context.tokens)
        return "".join(svg.framed([drawing.svg(label) + "\n"], [drawing.size], drawing.signs))

    @property
    def latex(self) -> str:
        """A whole document."""
        body, signs = latex.views_of(self.analysis, self.views)
        return latex.HEADER + body + latex.legend(signs) + latex.FOOTER

    def __repr__(self) -> str:
        return f"<Picture: {', '.join(self.views)}>"


@html_of.register
def _picture(picture: Picture) -> str:
    return figure_of_views(picture.analysis, picture.views)
