"""No two analyses print alike."""

import pytest

import zellig
from zellig.output import brackets, strings


@pytest.mark.parametrize("notation", [brackets, strings])
@pytest.mark.parametrize(
    "text", ["I saw her duck.", "The old men and women cut the cost.", "John is a good story teller."]
)
def test_each_analysis_has_its_own_text(notation, text):
    (sentence,) = zellig.parse(text, exhaustive=True)
    printed = "".join(notation.render(sentence, sentence.analyses)).removesuffix("\nNO MORE PARSES\n\n")
    bodies = [part.split("\n", 1)[1].strip() for part in printed.split("\n\nPARSE ")[1:]]
    assert len(set(bodies)) == len(bodies) == sentence.count > 1
