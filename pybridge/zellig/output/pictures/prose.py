"""A sentence as running text whose words can light up, with its ambiguous places marked."""

from collections.abc import Sequence

from zellig.ambiguities import Question
from zellig.analysis import Sentence
from zellig.output.pictures.drawing import escaped, listed
from zellig.output.pictures.questions import letter_of


def prose_of(sentence: Sentence, questions: Sequence[Question] = (), anchor: str = "") -> str:
    """The words that a question asks about are underlined, and followed by a link to it: `anchor` and its letter."""
    blamed = {token for violation in sentence.violations for token in violation.tokens}
    parts, tokens = [], sentence.unmarked_tokens
    for number, token in enumerate(tokens, 1):
        asking = [(letter_of(index), asked) for index, asked in enumerate(questions) if number in asked.tokens]
        if number > 1 and tokens[number - 2].end != token.start:
            is_inside = any(number - 1 in asked.tokens for _, asked in asking)
            parts.append('<span class="z-open"> </span>' if is_inside else " ")
        classes = " ".join(["z-open"] * bool(asking) + ["z-blamed"] * (number in blamed))
        attribute = classes and f' class="{classes}"'
        parts.append(f'<span{attribute} data-token="{number}">{escaped(token.form)}</span>')
        parts += [
            f'<a class="z-letter" href="#{anchor}{letter}" data-tokens="{listed(asked.tokens)}"'
            f' title="{escaped(asked.text)}">{letter}</a>'
            for letter, asked in asking
            if number == asked.tokens[-1]
        ]
    return f'<p class="z-prose">{"".join(parts) or escaped(sentence.text)}</p>'
