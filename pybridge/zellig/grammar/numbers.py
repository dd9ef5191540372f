"""The numbers that Prolog, ASP and Python share. prolog/zellig/engine/numbers.pl states them."""

from zellig.dictionary.terms import read_facts, write_term
from zellig.resources import PROLOG

_FACTS = read_facts(PROLOG / "zellig" / "engine" / "numbers.pl", ("readings_per_token", "violation_cost"))
_NUMBERS = {fact.functor: int(write_term(fact.arguments[0])) for fact in _FACTS}

READINGS_PER_TOKEN = _NUMBERS["readings_per_token"]
VIOLATION_COST = _NUMBERS["violation_cost"]
