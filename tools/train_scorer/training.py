"""The stages of training. Each keeps its result in one directory, and is taken up where it stopped."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import torch

from tools.train_scorer.calibration import calibrate
from tools.train_scorer.curriculum import Batch, batches
from tools.train_scorer.fitting import fit
from tools.train_scorer.labelling import labelled, quantize
from tools.train_scorer.lessons import Lesson, read_lessons, write_lessons
from tools.train_scorer.settings import Settings
from tools.train_scorer.student import Student
from tools.train_scorer.teacher import Teacher, fine_tune
from tools.train_scorer.texts import harder_half, sentences_in
from tools.train_scorer.treebank import Tree, split_held_out
from tools.train_scorer.vocabulary import Vocabulary
from tools.train_scorer.weights_file import read_weights, write_weights
from tools.train_scorer.word_classes import Lexicon
from zellig.ranking.scorer import Scorer

_log = logging.getLogger(__name__)
_SAMPLE = 24


@dataclass(frozen=True)
class Sources:
    """A shard is some paragraphs for the teacher to label. `start` is a file of weights to go on from: then only the
    half of each of `shards` that it finds harder is labelled."""

    trees: Sequence[Tree]
    whole_shards: Sequence[Sequence[str]]
    shards: Sequence[Sequence[str]]
    lexicon: Lexicon
    start: Path | None = None


def train(sources: Sources, settings: Settings, stages: Path, output: Path) -> None:
    torch.set_flush_denormal(True)
    torch.manual_seed(0)
    trees, held_out = split_held_out(sources.trees)
    teacher = Teacher(settings.encoder)
    fine_tune(teacher, trees, settings.teacher_updates, stages / "teacher.pt")
    quantize(teacher, [[token.word for token in tree] for tree in trees[:: len(trees) // _SAMPLE + 1]])
    lessons = _lessons(teacher, sources, stages)
    vocabulary = Vocabulary(trees, (lesson.words for lesson in lessons), sources.lexicon, settings.min_count)
    meanings = teacher.meanings(vocabulary.spellings, len(vocabulary.features))
    torch.manual_seed(settings.seed)
    student = Student(settings.width, 8 * vocabulary.classes.profiles.shape[1], meanings)
    if sources.start:
        student.start_from(read_weights(sources.start, vocabulary))
    _distil(student, trees, lessons, vocabulary, settings, stages / "student.pt")
    weights = student.exported()
    write_weights(output, vocabulary, weights)
    if held_out:
        write_weights(output, vocabulary, calibrate(weights, Scorer(output), held_out))


def _lessons(teacher: Teacher, sources: Sources, stages: Path) -> list[Lesson]:
    shards, lessons = [*sources.whole_shards, *sources.shards], []
    for number, shard in enumerate(shards, 1):
        path = stages / f"labels-{number:03}.npz"
        if not path.exists() and (sentences := sentences_in(shard)):
            if sources.start and number > len(sources.whole_shards):
                sentences = harder_half(sentences, Scorer(sources.start))
            write_lessons(path, list(labelled(teacher, sentences)))
            _log.info("labels: shard %d of %d", number, len(shards))
        lessons += read_lessons(path) if path.exists() else []
    return lessons


def _distil(
    student: Student,
    trees: Sequence[Tree],
    lessons: Sequence[Lesson],
    vocabulary: Vocabulary,
    settings: Settings,
    checkpoint: Path,
) -> None:
    def loss(pair: tuple[Batch, Batch]) -> torch.Tensor:
        return (student.loss(pair[0]) + student.loss(pair[1])) / (2 * settings.batch_tokens)

    dense = [parameter for parameter in student.parameters() if parameter is not student.embeddings]
    optimizers = [
        torch.optim.AdamW(dense, settings.rate, betas=(0.9, 0.98), weight_decay=0.03, fused=True),
        torch.optim.SparseAdam([student.embeddings], settings.rate, betas=(0.8, 0.98)),
    ]
    stream = batches(trees, lessons, vocabulary, settings.batch_tokens, settings.seed)
    # A batch holds sentences of one length, so an update takes two.
    fit(student, optimizers, zip(stream, stream, strict=False), loss, settings.updates, checkpoint)
