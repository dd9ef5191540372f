"""Builds grammars/english/dictionary from public sources. See docs/dictionary.md."""
