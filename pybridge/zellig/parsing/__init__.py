"""Which searches to try on a sentence, and in what order."""
