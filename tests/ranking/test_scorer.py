"""The shipped scorer, as the engines use it."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from zellig.errors import GrammarError
from zellig.ranking.scorer import Scorer
from zellig.ranking.scorer.features import normalize

SENTENCE = ["The", "committee", "rejected", "a", "new", "proposal", "."]


@pytest.fixture(scope="module")
def scorer():
    return Scorer()


def best(scorer, words):
    scores = scorer.score(words)
    heads = scores.heads.argmax(1)
    relations = scores.relations(heads, np.arange(1, len(words) + 1)).argmax(1)
    return [scorer.tags[i] for i in scores.tags.argmax(1)], heads.tolist(), [scorer.relations[i] for i in relations]


def test_plain_sentence(scorer):
    assert best(scorer, SENTENCE) == (
        ["DT", "NN", "VBD", "DT", "JJ", "NN", "."],
        [2, 3, 0, 6, 6, 3, 3],
        ["det", "nsubj", "root", "det", "amod", "obj", "punct"],
    )


def test_invented_words_are_classed_by_ending_and_place(scorer):
    tags, heads, _ = best(scorer, ["The", "wugs", "were", "zorping", "a", "glorptious", "dax", "."])
    assert tags[1:7] == ["NNS", "VBD", "VBG", "DT", "JJ", "NN"]
    assert heads == [2, 4, 4, 0, 7, 7, 4, 4]


def test_capitals_throughout_change_nothing(scorer):
    assert best(scorer, [word.upper() for word in SENTENCE]) == best(scorer, SENTENCE)


def test_citation_hangs_from_the_sentence(scorer):
    _, heads, relations = best(scorer, [*SENTENCE, "[", "12", "]"])
    assert (heads[8], relations[8]) == (3, "dep")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("He said “ it ’s late ” .", "He said `` it 's late '' ."),
        ("Iron ( a metal ) rusts", "Iron -LRB- a metal -RRB- rusts"),
        ("It failed — twice – in 1987", "It failed -- twice -- in 2011"),
        ("See pages 23 – 45 of the résumé", "See pages 67 - 89 of the resume"),
    ],
)
def test_text_conventions_do_not_matter(scorer, one, other):
    assert np.array_equal(scorer.score(one.split()).heads, scorer.score(other.split()).heads)


def test_one_acronym_is_not_a_sentence_in_capitals():
    assert normalize(["NASA", "."]) == (["NASA", "."], False)


@pytest.mark.parametrize(
    "words", [["Go"], SENTENCE, ["", " ", "\n", "\0", "\ud800", "\u0301", "猫", "🙂", "x" * 5000], SENTENCE * 72]
)
def test_scores_are_log_probabilities(scorer, words):
    n = len(words)
    scores = scorer.score(words)
    relations = scores.relations(np.arange(n), np.arange(n, 0, -1))
    for table, columns in (scores.tags, len(scorer.tags)), (scores.heads, n + 1), (relations, len(scorer.relations)):
        assert (table.shape, table.dtype) == ((n, columns), np.float32)
        assert np.isfinite(table).all()
        assert np.allclose(np.exp(table).sum(axis=1), 1, atol=1e-4)
    assert (scores.heads.diagonal(1) < -1000).all()


def test_no_words_and_no_arcs(scorer):
    scores = scorer.score([])
    assert scores.heads.shape == (0, 1)
    assert scores.relations(np.array([]), np.array([])).shape == (0, len(scorer.relations))


def test_scores_depend_on_no_other_sentence_or_thread(scorer):
    sentences = [SENTENCE[:n] for n in range(1, 8)] * 5
    fresh = Scorer()
    expected = [fresh.score(words).heads for words in reversed(sentences)][::-1]
    with ThreadPoolExecutor(4) as pool:
        for scores, heads in zip(pool.map(scorer.score, sentences), expected, strict=True):
            assert np.array_equal(scores.heads, heads)


@pytest.mark.parametrize("content", [None, b"", b"not weights", b"PK\x05\x06" + bytes(18)])
def test_unreadable_weights_are_named(tmp_path, content):
    path = tmp_path / "broken.npz"
    if content is not None:
        path.write_bytes(content)
    with pytest.raises(GrammarError, match="broken.npz"):
        Scorer(path)
