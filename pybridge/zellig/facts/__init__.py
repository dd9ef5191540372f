"""What a sentence says, as short sentences. The rules in the grammar's facts/ find them; this room prints them."""

from zellig.facts.extraction import facts_of, facts_of_all
from zellig.facts.fact import Fact, Facts, Phrase
from zellig.parsing.settings import MIN_CONFIDENCE

__all__ = ["MIN_CONFIDENCE", "Fact", "Facts", "Phrase", "facts_of", "facts_of_all"]
