"""Writes dictionary/thesaurus.tsv: a line for each sense, with its class, its words and the senses above it.

A sense is numbered by its place among the lines of its class, from 0.
"""

import argparse
from collections import defaultdict
from pathlib import Path

from tools.build_dictionary.wordnet import SynsetId, WordNet
from zellig.answers.thesaurus import PATH

# A word is followed in its first sense, and in any other that has this share of its uses.
USUAL = 0.2


def write_thesaurus(wordnet: WordNet, path: Path) -> None:
    words: dict[SynsetId, list[str]] = defaultdict(list)
    for word_class, word in sorted(key for key, senses in wordnet.senses.items() if senses):
        if word.isalpha() and word.islower():
            for rank, (sense, share) in enumerate(wordnet.weighted(word_class, word)):
                if not rank or share >= USUAL and sense.count:
                    words[sense.synset].append(word)

    def above(synset: SynsetId, passed: frozenset[SynsetId] = frozenset()) -> set[SynsetId]:
        """The nearest that have words."""
        wider = [each for each in wordnet.hypernyms(synset) if each not in passed]
        return {found for each in wider for found in ([each] if each in words else above(each, passed | {synset}))}

    wider = {synset: above(synset) for synset in words}
    used = {each for synsets in wider.values() for each in synsets}
    with path.open("w", encoding="utf-8", newline="\n") as file:
        for word_class in sorted({word_class for word_class, _ in words}):
            own = [s for s in sorted(words) if s[0] == word_class and (wider[s] or s in used or words[s][1:])]
            numbers = {synset: number for number, synset in enumerate(own)}
            for synset in own:
                links = " ".join(map(str, sorted(numbers[each] for each in wider[synset])))
                print(word_class, " ".join(words[synset]), links, sep="\t", file=file)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m tools.build_dictionary.thesaurus", description=__doc__)
    parser.add_argument("wordnet", type=Path, help="the folder of WordNet 3.0's data.noun")
    write_thesaurus(WordNet(parser.parse_args().wordnet), PATH)
