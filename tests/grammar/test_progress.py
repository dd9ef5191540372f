"""What a linguist is told when the good example of a new string fails."""

import pytest

from zellig.evaluation.examples import failed_examples
from zellig.parsing.analyzer import Analyzer

STRINGS = """
string(npn, pn(preposition=P),
       [first:noun(word(W), number(singular))/core, preposition(word(P), words([in, by, to, after]))/case,
        second:noun(word(W))/nmod]).
good(npn, "They walked arm in arm.").
good(npn, "They sat elbow to elbow.").
bad(npn, "They walked arm in leg.").
adjunct(galore, ran, [host(number(plural)), adjective(word(galore))/amod]).
"""
CAUSES = {
    ("npn", "They walked arm in leg."): "as far as 'arm in leg', where the condition word(_) on second fails",
    ("npn", "They walked arm in."): "its element second finds no noun after 'arm in'",
    ("npn", "They walks arm in arm."): "the string is found, but the sentence breaks NMBR",
    ("galore", "Friend galore arrived."): "the condition number(plural) on host fails",
    ("galore", "Friends galore arrive of of the."): "the string covers 'Friends galore', but",
}


@pytest.fixture(scope="module")
def faults(tmp_path_factory):
    folder = tmp_path_factory.mktemp("grammar")
    (folder / "strings").mkdir()
    (folder / "strings" / "new.pl").write_text(STRINGS + "".join(f'good({n}, "{text}").\n' for n, text in CAUSES))
    return list(failed_examples(Analyzer(folder)))


def test_a_variable_takes_any_lemma(faults):
    assert len(faults) == len(CAUSES)


@pytest.mark.parametrize("name, text", CAUSES)
def test_the_cause_is_named(faults, name, text):
    (fault,) = (fault for fault in faults if fault.startswith(f'good({name}, "{text}")'))
    assert CAUSES[name, text] in fault
