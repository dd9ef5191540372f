"""What a sentence says, as short sentences. The rules in the grammar's facts/ find them; this room prints them."""

from zellig.facts.extraction import facts_of
from zellig.facts.fact import Fact, Facts, Phrase
from zellig.facts.reading import facts_alone, facts_of_all, read
from zellig.parsing.settings import MIN_CONFIDENCE

__all__ = ["MIN_CONFIDENCE", "Fact", "Facts", "Phrase", "facts_alone", "facts_of", "facts_of_all", "read"]
