"""Regenerate asp/generated from the English grammar: `python -m tools.generate`."""

from zellig.engines.clingo.program import generate
from zellig.grammar import Grammar
from zellig.resources import SHIPPED

if __name__ == "__main__":
    SHIPPED.mkdir(exist_ok=True)
    generate(Grammar(), SHIPPED)
    print(f"{SHIPPED} is up to date")
