"""Running one task over many sentences. docs/corpora.md describes the options."""

from zellig.corpus.task import Answer, Task

__all__ = ["Answer", "Task"]
