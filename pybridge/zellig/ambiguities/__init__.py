"""The choices on which a sentence's analyses differ, and the kernels that hold in all. See docs/ambiguities.md."""

from zellig.ambiguities.narrowing import PLAUSIBLE, Ambiguities, ambiguities_of
from zellig.ambiguities.questions import Option, Question

__all__ = ["PLAUSIBLE", "Ambiguities", "Option", "Question", "ambiguities_of"]
