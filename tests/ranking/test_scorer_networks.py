"""The stages that need PyTorch, with an encoder small enough to make here. They skip without the `training` extra."""

import numpy as np
import pytest

from tests.ranking.tiny_treebank import LEXICON, tiny_trees

torch = pytest.importorskip("torch")
transformers = pytest.importorskip("transformers")

from tokenizers import Tokenizer, models  # noqa: E402

from tools.train_scorer.curriculum import batch_of  # noqa: E402
from tools.train_scorer.fitting import fit  # noqa: E402
from tools.train_scorer.lessons import HEAD, lesson_of, read_lessons  # noqa: E402
from tools.train_scorer.measure import accuracy  # noqa: E402
from tools.train_scorer.settings import Settings  # noqa: E402
from tools.train_scorer.student import Student  # noqa: E402
from tools.train_scorer.teacher import LAYERS  # noqa: E402
from tools.train_scorer.training import Sources, train  # noqa: E402
from tools.train_scorer.vocabulary import Vocabulary  # noqa: E402
from tools.train_scorer.weights_file import read_weights, write_weights  # noqa: E402
from zellig.errors import InputError  # noqa: E402
from zellig.ranking.scorer import Scorer  # noqa: E402

TREES = tiny_trees()
VOCABULARY = Vocabulary(TREES, (), LEXICON, 1)


@pytest.fixture(autouse=True)
def one_thread():
    torch.set_num_threads(1)


def random_student(seed):
    torch.manual_seed(seed)
    student = Student(8, 8 * VOCABULARY.classes.profiles.shape[1], torch.randn(len(VOCABULARY.features), 3))
    for parameter in student.parameters():
        parameter.data += 0.2 * torch.randn_like(parameter)
    return student.eval()


def loss(student, tree):
    return student.loss(batch_of([lesson_of(tree)], VOCABULARY)).item()


@pytest.mark.parametrize("tree", TREES[:3])
def test_the_shipped_scorer_computes_what_was_trained(tree, tmp_path):
    student = random_student(0)
    write_weights(tmp_path / "weights.npz", VOCABULARY, student.exported())
    scorer = Scorer(tmp_path / "weights.npz")
    scores = scorer.score([token.word for token in tree])
    relations = scores.relations(np.array([token.head for token in tree]), np.arange(1, len(tree) + 1))
    likelihood = sum(
        scores.tags[i, scorer.tags.index(t.tag)]
        + scores.heads[i, t.head]
        + relations[i, scorer.relations.index(t.relation)]
        for i, t in enumerate(tree)
    )
    assert -likelihood == pytest.approx(loss(student, tree), rel=3e-3)


def test_training_can_start_from_a_file_of_weights(tmp_path):
    first, second = random_student(0), random_student(1)
    write_weights(tmp_path / "weights.npz", VOCABULARY, first.exported())
    second.start_from(read_weights(tmp_path / "weights.npz", VOCABULARY))
    assert loss(second, TREES[2]) == pytest.approx(loss(first, TREES[2]), rel=3e-3)
    with pytest.raises(InputError, match="another treebank"):
        read_weights(tmp_path / "weights.npz", Vocabulary(TREES[:1], (), LEXICON, 1))


def test_a_resumed_fit_ends_where_an_unbroken_one_does(tmp_path, monkeypatch):
    monkeypatch.setattr("tools.train_scorer.fitting._SECONDS_BETWEEN_CHECKPOINTS", -1)

    def fitted(name, count, inputs=2):
        torch.manual_seed(0)
        network = torch.nn.Sequential(torch.nn.Linear(inputs, 4), torch.nn.Dropout(0.5))
        batches = (torch.full((2,), float(number)) for number in range(count))
        fit(network, [torch.optim.AdamW(network.parameters())], batches, lambda x: network(x).sum(), 8, tmp_path / name)
        return network[0].weight

    assert not torch.equal(fitted("broken", 3), whole := fitted("whole", 8))
    assert torch.equal(fitted("broken", 8), whole)
    with pytest.raises(InputError, match="another network"):
        fitted("whole", 8, inputs=3)


def tiny_encoder(folder):
    words = ["<s>", "<pad>", "</s>", "<unk>", *sorted({token.word for tree in TREES for token in tree})]
    splitter = Tokenizer(models.WordLevel({word: number for number, word in enumerate(words)}, "<unk>"))
    special = {"cls_token": "<s>", "pad_token": "<pad>", "sep_token": "</s>", "unk_token": "<unk>"}
    transformers.PreTrainedTokenizerFast(tokenizer_object=splitter, **special).save_pretrained(folder)
    sizes = {"hidden_size": 32, "intermediate_size": 16, "num_attention_heads": 1, "num_hidden_layers": LAYERS}
    torch.manual_seed(0)
    transformers.RobertaModel(transformers.RobertaConfig(vocab_size=len(words), **sizes)).save_pretrained(folder)
    return str(folder)


def test_the_teacher_labels_text_and_the_student_learns(tmp_path):
    settings = Settings(
        tiny_encoder(tmp_path / "encoder"), 120, 1, 150, width=16, batch_tokens=60, rate=0.02, min_count=1
    )
    sources = Sources(TREES, [["A judge was seen. Go"]], [[" "]], LEXICON)
    (stages := tmp_path / "stages").mkdir()
    train(sources, settings, stages, tmp_path / "first")
    lessons = read_lessons(stages / "labels-001.npz")
    assert {tuple(lesson.words) for lesson in lessons} == {("Go",), ("A", "judge", "was", "seen", ".")}
    assert max(lessons, key=lambda lesson: len(lesson.words)).answers[:, HEAD, 0].tolist() == [2, 4, 4, 0, 4]
    figures = accuracy(Scorer(tmp_path / "first"), TREES)
    assert min(figures["tags %"], figures["LAS %"]) > 95

    (stages / "student.pt").unlink()
    train(sources, settings, stages, tmp_path / "again")
    assert (tmp_path / "first").read_bytes() == (tmp_path / "again").read_bytes()
