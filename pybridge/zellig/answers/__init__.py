"""Questions and the index. The rules in the grammar's claims/ and answers/ find the answers; this room stores and
numbers."""

from zellig.answers.reply import Answer, Reply

__all__ = ["Answer", "Reply"]
