"""The large model: a pretrained encoder under the scorer's decisions, fine-tuned on a treebank."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from random import Random

import torch
from torch import Tensor, nn
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence
from transformers import AutoModel, AutoTokenizer

from tools.train_scorer.decisions import Decisions, Logits
from tools.train_scorer.fitting import fit, in_batches
from tools.train_scorer.treebank import RELATIONS, TAGS, Tree
from zellig.ranking.scorer.features import normalize

# The upper layers know little of syntax that the middle ones do not, and the lowest need no change.
LAYERS = 8
FROZEN_LAYERS = 2
WIDTH = 256
BATCH_WORDS = 400
ENCODER_RATE = 8e-5
DECISIONS_RATE = 1e-3
# Spaces and rare characters can split a word without end, and its first pieces say enough.
_MOST_PIECES = 4
_COMPONENTS = 192


class Teacher(nn.Module):
    def __init__(self, encoder: str) -> None:
        super().__init__()
        self._tokenizer = AutoTokenizer.from_pretrained(encoder, add_prefix_space=True)
        self._pieces: dict[str, list[int]] = {}
        self.encoder = AutoModel.from_pretrained(
            encoder, num_hidden_layers=LAYERS, add_pooling_layer=False, attention_probs_dropout_prob=0.0
        )
        self.encoder.embeddings.requires_grad_(False)
        self.encoder.encoder.layer[:FROZEN_LAYERS].requires_grad_(False)
        self.decisions = Decisions(self.encoder.config.hidden_size, WIDTH, len(TAGS), len(RELATIONS))

    def pieces(self, words: Sequence[str]) -> list[list[int]]:
        """The subwords of the root and of each word."""
        plain = normalize(words)[0]
        for word in plain:
            if word not in self._pieces:
                found = self._tokenizer.encode(word, add_special_tokens=False) or [self._tokenizer.unk_token_id]
                self._pieces[word] = found[: _MOST_PIECES - 1] + found[_MOST_PIECES - 1 :][-1:]
        return [[self._tokenizer.cls_token_id], *(self._pieces[word] for word in plain)]

    def size(self, words: Sequence[str]) -> int:
        return sum(map(len, self.pieces(words)))

    def meanings(self, spellings: Mapping[int, str], rows: int) -> Tensor:
        """A table with the main components of each word's pretrained embedding in its row, and zeros in the others."""
        embeddings = self.encoder.get_input_embeddings().weight
        vectors = torch.stack([embeddings[self.pieces([word])[1]].mean(0) for word in spellings.values()])
        components = torch.linalg.svd(vectors - vectors.mean(0), full_matrices=False).U[:, :_COMPONENTS]
        table = torch.zeros(rows, components.shape[1])
        table[list(spellings)] = components * (len(vectors) / components.shape[1]) ** 0.5
        return table

    def forward(self, sentences: Sequence[Sequence[str]]) -> Logits:
        """A word's state is the mean of its subwords' states."""
        split = [self.pieces(words) for words in sentences]
        rows = [
            torch.tensor([piece for word in words for piece in word] + [self._tokenizer.sep_token_id])
            for words in split
        ]
        numbers = pad_sequence(rows, batch_first=True, padding_value=self._tokenizer.pad_token_id)
        states = self.encoder(numbers, attention_mask=numbers != self._tokenizer.pad_token_id).last_hidden_state
        counts = pad_sequence([torch.tensor([len(word) for word in words]) for words in split], batch_first=True)
        ends, places = counts.cumsum(1)[..., None], torch.arange(numbers.shape[1])
        shares = ((places >= ends - counts[..., None]) & (places < ends)) / counts.clamp(min=1)[..., None]
        logits: Logits = self.decisions(functional.dropout(shares @ states, 0.1, self.training), counts > 0)
        return logits

    def loss(self, trees: Sequence[Tree]) -> Tensor:
        logits = self([[token.word for token in tree] for tree in trees])
        rows = [
            torch.tensor([(TAGS.index(t.tag), t.head, RELATIONS.index(t.relation)) for t in tree]) for tree in trees
        ]
        tags, heads, relations = pad_sequence(rows, batch_first=True, padding_value=-1).unbind(2)
        labels = self.decisions.relations(logits, heads.clamp(min=0)[..., None])[:, :, 0]
        cases = ((logits.tags, tags), (logits.heads, heads), (labels, relations))
        losses = [functional.cross_entropy(s.mT, answers, ignore_index=-1, reduction="sum") for s, answers in cases]
        return torch.stack(losses).sum() / BATCH_WORDS


def fine_tune(teacher: Teacher, trees: Sequence[Tree], updates: int, checkpoint: Path) -> None:
    sizes = [teacher.size([token.word for token in tree]) for tree in trees]

    def batches() -> Iterator[list[Tree]]:
        random = Random(0)
        while True:
            yield from in_batches(trees, sizes, BATCH_WORDS, random)

    tuned = [parameter for parameter in teacher.encoder.parameters() if parameter.requires_grad]
    groups = [{"params": tuned, "lr": ENCODER_RATE}, {"params": teacher.decisions.parameters(), "lr": DECISIONS_RATE}]
    fit(
        teacher,
        [torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)],
        batches(),
        teacher.loss,
        updates,
        checkpoint,
    )
