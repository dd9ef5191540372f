"""Kernel sentences. The grammar's transformations derive them; this package numbers and prints them."""

from zellig.analysis.kernels.kernel import Argument, Kernel, Predicate

__all__ = ["Argument", "Kernel", "Predicate"]
