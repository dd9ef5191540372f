"""The parts of the trainer that need no PyTorch."""

from itertools import islice
from random import Random

import numpy as np
import pytest

from tests.ranking.tiny_treebank import LEXICON, tiny_trees, written_tree
from tools.train_scorer.augment import vary
from tools.train_scorer.calibration import best_temperature
from tools.train_scorer.curriculum import batches
from tools.train_scorer.interrupt import conjoined, interposed
from tools.train_scorer.lessons import HEAD, lesson_of, read_lessons, tree_of, write_lessons
from tools.train_scorer.measure import calibration_error
from tools.train_scorer.phrasal import with_phrase
from tools.train_scorer.texts import SHARD_WORDS, harder_half, in_shards, read_paragraphs, sentences_in
from tools.train_scorer.treebank import read_treebank
from tools.train_scorer.vocabulary import Vocabulary
from tools.train_scorer.wordnet import read_wordnet
from zellig.errors import InputError
from zellig.ranking.scorer import Scorer


def conllu(sentence):
    tokens = (token.split("/") for token in sentence.split())
    return "".join(f"{i}\t{w}\t_\t_\t{t}\t_\t{h}\t{r}\t_\t_\n" for i, (w, t, h, r) in enumerate(tokens, 1)) + "\n"


@pytest.fixture
def trees():
    return tiny_trees()


def test_lessons_are_stored_whole(trees, tmp_path):
    write_lessons(tmp_path / "labels.npz", [lesson_of(tree) for tree in trees])
    assert [tree_of(lesson) for lesson in read_lessons(tmp_path / "labels.npz")] == trees
    np.savez(tmp_path / "other.npz", version=0)
    with pytest.raises(InputError, match="other.npz holds no labels"):
        read_lessons(tmp_path / "other.npz")


def test_a_circle_or_a_doubt_makes_no_tree(trees):
    circular, doubtful = lesson_of(trees[0]), lesson_of(trees[0])
    circular.answers[1, HEAD, 0] = 1
    doubtful.chances[1, HEAD, 0] = 0.5
    assert tree_of(circular) is None and tree_of(doubtful) is None


def test_shards_hold_every_paragraph_once():
    paragraphs = [f"{number} " * (SHARD_WORDS // 4) for number in range(10)]
    shards = in_shards(paragraphs)
    assert [len(shard) for shard in shards] == [4, 4, 2]
    assert sorted(sum(shards, [])) == paragraphs != sum(shards, [])


def test_text_is_split_as_the_analyzer_splits_it():
    assert sentences_in(["It won't run. Stop.", "Stop.", "word " * 100]) == [
        ("It", "wo", "n't", "run", "."),
        ("Stop", "."),
    ]


def test_the_harder_half_is_of_doubtful_prose():
    plain, formula, odd = (
        tuple(text.split()) for text in ("He saw it .", "x = ( 3 + y ) / 2", "of by run of can that")
    )
    assert harder_half([odd, plain], Scorer()) == harder_half([odd, formula], Scorer()) == [odd]


def test_unreadable_text_is_named(tmp_path):
    (tmp_path / "plain.txt.gz").write_text("not compressed")
    with pytest.raises(InputError, match="plain.txt.gz"):
        read_paragraphs(tmp_path / "plain.txt.gz")


def test_batches_hold_the_teachers_lessons_and_the_treebank(trees):
    lesson = lesson_of(written_tree("Go/VB/0/root"))
    vocabulary = Vocabulary(trees, [lesson.words], LEXICON, 1)
    drawn = list(islice(batches(trees, [lesson], vocabulary, 100, 0), 60))
    assert {1, 5, 6, 9} <= {batch.answers.shape[1] for batch in drawn}
    assert all(batch.rows.shape[1] == batch.answers.shape[1] + 1 for batch in drawn)


def test_calibration_error_is_the_gap_between_chance_and_truth():
    assert calibration_error([(0.75, True)] * 3 + [(0.75, False)]) == 0
    assert calibration_error([(1, True), (1, False), (0.2, True), (0.2, True)]) == pytest.approx(65)


def test_temperature_undoes_overconfidence():
    scores = np.tile(2 * np.log([0.8, 0.2]), (10, 1))
    assert best_temperature([(scores, np.array([0] * 8 + [1] * 2))]) == pytest.approx(2)


def arcs(tree):
    return [(t.word.lower(), t.relation, tree[t.head - 1].word.lower() if t.head else None) for t in tree]


def test_variations_keep_the_arcs_of_the_sentence(trees):
    random = Random(0)
    varied = {vary(trees[2], random, ["Smith"]) for _ in range(1000)}
    assert {"[", "Smith", "HE"} <= {token.word for tree in varied for token in tree}
    for tree in varied:
        assert set(arcs(trees[2][:-1])) <= set(arcs(tree))
        assert all(head in ("saw", "dog") for _, relation, head in arcs(tree) if relation == "dep")


DUTY = written_tree("We/PRP/3/nsubj should/MD/3/aux repair/VB/0/root it/PRP/3/obj ././3/punct")
PLAN = written_tree("They/PRP/3/nsubj will/MD/3/aux pay/VB/0/root on/IN/5/case request/NN/3/obl ././3/punct")


def test_an_adjunct_is_put_between_a_modal_and_its_verb():
    made = interposed(DUTY, PLAN, Random(0))
    assert " ".join(token.word for token in made[2:]) == ", on request , repair it ."
    assert {("request", "obl", "repair"), ("we", "nsubj", "repair"), (",", "punct", "request")} <= set(arcs(made))


def test_no_adjunct_follows_an_auxiliary_that_stands_before_the_subject():
    inverted = written_tree("Nor/CC/4/cc is/VBZ/4/aux:pass oil/NN/4/nsubj needed/VBN/0/root ././4/punct")
    assert interposed(inverted, PLAN, Random(0)) is None


def test_a_second_predicate_is_conjoined():
    made = conjoined(DUTY, PLAN, Random(0))
    assert [token.word for token in made[5:]] == ["pay", "on", "request", "."]
    assert {("pay", "conj", "repair"), ("request", "obl", "pay"), ("it", "obj", "repair")} <= set(arcs(made))


def test_a_phrase_takes_the_place_of_a_function_word():
    made = {with_phrase(DUTY, Random(seed)) for seed in range(20)}
    texts = {" ".join(token.word for token in tree) for tree in made}
    assert texts == {"We ought to repair it .", "We ought not to repair it ."}
    assert all(head in ("repair", None) for tree in made for _, _, head in arcs(tree))
    assert with_phrase(PLAN, Random(0)) == PLAN


def test_only_some_subtypes_are_kept(tmp_path):
    (tmp_path / "one.conllu").write_text(conllu("It/PRP/3/nsubj:pass was/VBD/3/aux:pass seen/VBN/0/root"))
    assert [token.relation for token in read_treebank(tmp_path / "one.conllu")[0]] == ["nsubj", "aux:pass", "root"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no CoNLL-U sentence"),
        ("1\tGo\n", "line 1: a token needs ten columns"),
        (conllu("Go/VERB/0/root"), "VERB is not a Penn tag"),
        (conllu("Go/VB/0/top"), "top is not"),
        (conllu("Go/VB/2/root"), "not another of its tokens"),
    ],
)
def test_bad_treebank_is_explained(tmp_path, text, message):
    (tmp_path / "bad.conllu").write_text(text)
    with pytest.raises(InputError, match=message):
        read_treebank(tmp_path / "bad.conllu")


def test_wordnet_gives_classes_frames_and_pairs(tmp_path):
    pytest.importorskip("lemminflect")
    with pytest.raises(InputError, match="wordnet-base"):
        read_wordnet(tmp_path)
    files = dict.fromkeys(("data.adj", "data.adv", "index.adj", "index.adv"), "") | {
        "data.noun": "00000001 04 n 01 run 0 000 | a gloss\n",
        "index.noun": "run n 1 0 1 0 00000001\n",
        "data.verb": "00000002 38 v 02 run 0 run_off 0 000 01 + 02 00 | a gloss\n",
        "index.verb": "run v 1 0 1 1 00000002\nrun_off v 1 0 1 0 00000002\n",
        "cntlist.rev": "run%2:38:00:: 1 100\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    lexicon = read_wordnet(tmp_path)
    assert lexicon.forms["ran"].lemma == "run"
    assert {"VBZ>0.8", "NNS>0", "frame02>0.5"} <= lexicon.forms["runs"].properties
    assert "NNS>0.1" not in lexicon.forms["runs"].properties
    assert lexicon.pairs["ran off"] == "verb"
