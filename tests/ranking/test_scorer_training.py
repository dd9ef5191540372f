"""The trainer, on a treebank small enough to write here."""

from dataclasses import replace
from itertools import product
from random import Random

import numpy as np
import pytest

from tools.train_scorer.augment import vary
from tools.train_scorer.calibration import best_temperature
from tools.train_scorer.graft import Grafter
from tools.train_scorer.interrupt import conjoined, interposed
from tools.train_scorer.measure import accuracy
from tools.train_scorer.model import Pass, initial_weights
from tools.train_scorer.phrasal import with_phrase
from tools.train_scorer.training import Corpus, Settings, save, train
from tools.train_scorer.treebank import RELATIONS, Token, read_treebank
from tools.train_scorer.word_classes import Form, Lexicon
from tools.train_scorer.wordnet import read_wordnet
from zellig.errors import InputError
from zellig.ranking.scorer import Scorer

NOUNS = ["dog", "cat", "clerk", "judge"]
VERBS = ["saw", "chased"]
PATTERNS = [
    "The/DT/2/det {0}/NN/3/nsubj {1}/VBD/0/root a/DT/5/det {2}/NN/3/obj ././3/punct",
    "A/DT/2/det {0}/NN/4/nsubj:pass was/VBD/4/aux:pass seen/VBN/0/root ././4/punct",
    "He/PRP/2/nsubj {1}/VBD/0/root the/DT/4/det {0}/NN/2/obj and/CC/8/cc the/DT/8/det old/JJ/8/amod {2}/NN/4/conj "
    "././2/punct",
]
LEXICON = Lexicon(
    {word: Form(word, frozenset({tag})) for tag, words in (("NN", NOUNS), ("VBD", VERBS)) for word in words}
    | {word: Form(word, frozenset({"NN"})) for word in ("the", "old")},
    {"old dog": "noun"},
)
SMALL = Settings(updates=160, width=16, batch_tokens=60, rate=0.03, dropout=0.1, min_count=1)


def conllu(sentence):
    tokens = (token.split("/") for token in sentence.split())
    return "".join(f"{i}\t{w}\t_\t_\t{t}\t_\t{h}\t{r}\t_\t_\n" for i, (w, t, h, r) in enumerate(tokens, 1)) + "\n"


@pytest.fixture
def trees(tmp_path):
    path = tmp_path / "tiny.conllu"
    path.write_text("".join(conllu(p.format(*words)) for words in product(NOUNS, VERBS, NOUNS) for p in PATTERNS))
    return read_treebank(path)


def random_weights(corpus):
    random = np.random.default_rng(0)
    bits = 8 * corpus.classes.profiles.shape[1]
    weights = initial_weights(6, len(corpus.features), bits, len(corpus.tags), len(RELATIONS), random)
    return {name: array + random.normal(0, 0.2, array.shape) for name, array in weights.items()}


def run(weights, batch, dropout):
    gradients = {name: np.zeros_like(array) for name, array in weights.items()}
    return Pass(weights, gradients, batch, dropout, np.random.default_rng(0)).loss, gradients


def test_gradient_matches_finite_differences(trees):
    corpus = Corpus(trees, LEXICON, SMALL)
    weights, batch = random_weights(corpus), corpus.batch(trees[:3])
    _, gradients = run(weights, batch, 0.2)
    random = np.random.default_rng(1)
    for name, array in weights.items():
        step = random.normal(0, 1e-6, array.shape)
        above, below = (run(weights | {name: array + sign * step}, batch, 0.2)[0] for sign in (1, -1))
        assert (above - below) / 2 == pytest.approx((gradients[name] * step).sum(), rel=1e-4), name


def test_saved_network_is_the_trained_one(trees, tmp_path):
    corpus = Corpus(trees, LEXICON, SMALL)
    weights = random_weights(corpus)
    save(tmp_path / "weights.npz", corpus, weights)
    scorer = Scorer(tmp_path / "weights.npz")
    loss = 0
    for tree in trees[:3]:
        scores = scorer.score([token.word for token in tree])
        relations = scores.relations(np.array([token.head for token in tree]), np.arange(1, len(tree) + 1))
        for i, token in enumerate(tree):
            loss -= scores.tags[i, scorer.tags.index(token.tag)] + scores.heads[i, token.head]
            loss -= relations[i, scorer.relations.index(token.relation)]
    assert loss == pytest.approx(run(weights, corpus.batch(trees[:3]), 0)[0], rel=2e-3)


def test_training_learns_and_repeats(trees, tmp_path):
    paths = [tmp_path / name for name in ("first", "again", "other")]
    for path, seed in zip(paths, (1, 1, 2), strict=True):
        train(trees, LEXICON, replace(SMALL, seed=seed), path)
    assert paths[0].read_bytes() == paths[1].read_bytes() != paths[2].read_bytes()
    figures = accuracy(Scorer(paths[0]), trees)
    assert min(figures["tags %"], figures["LAS %"]) > 95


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


def test_graft_puts_a_phrase_in_place_of_a_pronoun(trees):
    host = (Token("He", "PRP", 2, "nsubj"), Token("left", "VBD", 0, "root"), Token(".", ".", 2, "punct"))
    grafted = Grafter(trees[:1]).graft(host, Random(0))
    assert [(token.word, token.head) for token in grafted] == [("The", 2), ("dog", 3), ("left", 0), (".", 3)]


def tree_of(text):
    return tuple(Token(w, t, int(h), r) for w, t, h, r in (token.split("/") for token in text.split()))


DUTY = tree_of("We/PRP/3/nsubj should/MD/3/aux repair/VB/0/root it/PRP/3/obj ././3/punct")
PLAN = tree_of("They/PRP/3/nsubj will/MD/3/aux pay/VB/0/root on/IN/5/case request/NN/3/obl ././3/punct")


def test_an_adjunct_is_put_between_a_modal_and_its_verb():
    made = interposed(DUTY, PLAN, Random(0))
    assert " ".join(token.word for token in made[2:]) == ", on request , repair it ."
    assert {("request", "obl", "repair"), ("we", "nsubj", "repair"), (",", "punct", "request")} <= set(arcs(made))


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


def test_only_some_subtypes_are_kept(trees):
    assert [token.relation for token in trees[1]] == ["det", "nsubj", "aux:pass", "root", "punct"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no CoNLL-U sentence"),
        ("1\tGo\n", "line 1: a token needs ten columns"),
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
