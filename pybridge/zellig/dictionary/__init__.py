"""The dictionary: every reading of every word of a sentence. See docs/dictionary.md."""

from zellig.dictionary.dictionary import Dictionary
from zellig.dictionary.entry import Entry, Reading

__all__ = ["Dictionary", "Entry", "Reading"]
