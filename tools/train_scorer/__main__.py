"""python -m tools.train_scorer TRAIN.conllu --text FILE... --stages DIRECTORY -o FILE"""

import argparse
import logging
from pathlib import Path

from tools.train_scorer.settings import Settings
from tools.train_scorer.texts import SHARD_WORDS, in_shards, read_paragraphs
from tools.train_scorer.treebank import read_treebank
from tools.train_scorer.wordnet import read_wordnet
from zellig.errors import ZelligError


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m tools.train_scorer", description="Train the ranking weights.")
    add = parser.add_argument
    add("treebank", type=Path, help="CoNLL-U with Penn tags in the XPOS column")
    add("-o", "--output", type=Path, required=True, help="the file of weights to write")
    add("--stages", type=Path, required=True, help="a directory for what each stage makes; a later run resumes it")
    add("--text", type=Path, nargs="+", default=[], help="paragraphs with no labels, of which a sample is labelled")
    add("--whole-text", type=Path, nargs="+", default=[], help="the same, but labelled first and whole")
    add("--start", type=Path, help="weights to go on from, in place of random ones")
    add("--wordnet", type=Path, default=Path("/usr/share/wordnet"), help="WordNet 3.0's database")
    add("--encoder", default=Settings.encoder, help="the teacher's name or directory; default: %(default)s")
    add("--teacher-updates", type=int, default=Settings.teacher_updates, help="default: %(default)s")
    add("--shards", type=int, default=Settings.shards, help=f"of {SHARD_WORDS:,} words to label; default: %(default)s")
    add("--updates", type=int, default=Settings.updates, help="of the small network; default: %(default)s")
    add("--seed", type=int, default=Settings.seed, help="of the small network; default: %(default)s")
    return parser


def main() -> None:
    parser = _parser()
    options = parser.parse_args()
    if min(options.updates, options.teacher_updates) < 1 or min(options.seed, options.shards) < 0:
        parser.error("the numbers of updates must be positive, and --shards and --seed not negative")
    if not options.output.parent.is_dir() or options.output.is_dir():
        parser.error(f"cannot write a file at {options.output}")
    try:
        from tools.train_scorer.training import Sources, train
    except ModuleNotFoundError as error:
        parser.exit(1, f"training needs {error.name}: pip install -e '.[training]'\n")
    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%X")
    logging.getLogger("tools").setLevel(logging.INFO)
    settings = Settings(options.encoder, options.teacher_updates, options.shards, options.updates, options.seed)
    try:
        whole, sampled = (
            in_shards([paragraph for path in paths for paragraph in read_paragraphs(path)])
            for paths in (options.whole_text, options.text)
        )
        trees, lexicon = read_treebank(options.treebank), read_wordnet(options.wordnet)
        sources = Sources(trees, whole, sampled[: settings.shards], lexicon, options.start)
        options.stages.mkdir(parents=True, exist_ok=True)
        train(sources, settings, options.stages, options.output)
    except (ZelligError, OSError) as error:
        parser.exit(1, f"{error}\n")


if __name__ == "__main__":
    main()
