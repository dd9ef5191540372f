"""Print the dictionary's readings of words: class, lemma, Penn tags and properties."""

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from zellig.cli import options
from zellig.errors import UsageError

if TYPE_CHECKING:
    from zellig.dictionary import Entry

EXAMPLES = """\
  zellig lookup increase
  zellig lookup "because of" "didn't" --format jsonl
  zellig lookup --dictionary my-words.txt sinter"""

RARITIES = ("usual", "uncommon", "rare")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("words", nargs="+", metavar="WORD", help="a word, or a word complex in quotes")
    parser.add_argument("--format", choices=("text", "jsonl"), default="text", help="default: text")
    options.add_grammar_options(parser, with_engine=False)


def run(arguments: Namespace) -> int:
    import json

    from zellig.dictionary import Dictionary
    from zellig.grammar import grammar_directories
    from zellig.text import sentences_of

    dictionary = Dictionary(grammar_directories(arguments.grammar), arguments.dictionary)
    for given in arguments.words:
        if not given.strip():
            raise UsageError("a WORD is empty")
        # Split as a sentence would be: didn't is two words, and `because of` is also one.
        tokens = [token.normal for sentence in sentences_of(given, "lines") for token in sentence.tokens] or [given]
        whole = [r.entry for r in dictionary.readings(tokens) if r.end - r.start == len(tokens) > 1]
        for word, entries in [(" ".join(tokens), whole)] if whole else [(t, dictionary.lookup(t)) for t in tokens]:
            if arguments.format == "jsonl":
                print(json.dumps({"word": word, "readings": list(map(_record, entries))}, ensure_ascii=False))
            else:
                print(word, *map(_line, entries), sep="\n")
    return 0


def _record(entry: "Entry") -> dict[str, object]:
    return {
        "class": entry.word_class,
        "lemma": entry.lemma,
        "tags": entry.tags,
        "properties": entry.properties,
        "base": entry.base,
        "rarity": RARITIES[entry.rarity],
    }


def _line(entry: "Entry") -> str:
    notes = [*([f"from {entry.base}"] if entry.base else []), *([RARITIES[entry.rarity]] if entry.rarity else [])]
    lemma = f"{entry.lemma} ({', '.join(notes)})" if notes else entry.lemma
    return f"  {entry.word_class:12} {lemma:24} {'/'.join(entry.tags):8} {' '.join(entry.properties)}".rstrip()
