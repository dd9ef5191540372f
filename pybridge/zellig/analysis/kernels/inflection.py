"""The spelling of a verb in the form that the grammar's rules ask for."""

from zellig.analysis.kernels.spelling import table
from zellig.dictionary import Dictionary


def inflected(dictionary: Dictionary, lemma: str, form: str) -> str:
    """The lemma may have a hyphenated prefix and particles: double-check, throw away."""
    whole, space, particles = lemma.partition(" ")
    prefix, hyphen, verb = whole.rpartition("-")
    nearest = table("nearest_forms").get(form, form)
    if listed := table("auxiliaries").get(verb):
        verb = listed.get(form) or listed.get(nearest, verb)
    else:
        verb = dictionary.inflect(verb, "verb", nearest)
    return prefix + hyphen + verb + space + particles
