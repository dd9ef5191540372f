"""Build the dictionary from WordNet, lemminflect, pyrealb, a treebank and QANom.

    pip install -e '.[dictionary]'
    SITE=$(python -c 'import sysconfig; print(sysconfig.get_path("purelib"))')
    python -m tools.build_dictionary --wordnet /usr/share/wordnet \\
        --lemminflect "$SITE/lemminflect/resources/infl_lu.csv.gz" --pyrealb "$SITE/pyrealb/data/lexicon-en.json" \\
        --treebank en_ewt-ud-train.conllu --nominals qanom-train.csv
    python -m tools.build_dictionary.thesaurus /usr/share/wordnet    # thesaurus.tsv, for `ask --wordnet`

WordNet is Debian's wordnet-base. QANom is one CSV file with the columns sentence, target_idx, noun, is_verbal and
verb_form.

It writes three sorted text files, which are searched in place. lexemes.tsv has each lemma's properties, base and
irregular forms; forms.tsv leads from each spelling to its lemmas; terms.tsv has the terms of two words.
"""

import argparse
from dataclasses import replace
from pathlib import Path

from tools.build_dictionary.derivations import Derivations
from tools.build_dictionary.inventory import collect_lexemes
from tools.build_dictionary.names import collect_names
from tools.build_dictionary.rarity import rank_forms
from tools.build_dictionary.sources import Sources, read_lemminflect, read_nominals, read_pyrealb
from tools.build_dictionary.subclasses import Subclasses
from tools.build_dictionary.terms import collect_terms
from tools.build_dictionary.treebank import Treebank
from tools.build_dictionary.wordnet import WordNet
from zellig.dictionary.lexeme import Lexeme
from zellig.dictionary.lexicon import Lexicon
from zellig.dictionary.store import write_store
from zellig.resources import ENGLISH


def build_lexemes(sources: Sources) -> list[Lexeme]:
    bare = collect_lexemes(sources)
    subclasses, derivations = Subclasses(sources), Derivations(sources, bare)
    lexemes = []
    for lexeme in bare.values():
        properties = subclasses.of(lexeme.word_class, lexeme.lemma)
        if derivation := derivations.of(lexeme):
            properties += [*derivation.properties, *derivations.usage(lexeme, derivation)]
        lexemes.append(replace(lexeme, properties=tuple(properties), base=derivation.base if derivation else None))
    return lexemes + collect_names(sources, {spelling for lexeme in lexemes for spelling, _ in lexeme.forms()})


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="python -m tools.build_dictionary",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--wordnet", type=Path, required=True, help="the folder of WordNet 3.0's data.noun")
    parser.add_argument("--lemminflect", type=Path, required=True, help="lemminflect's resources/infl_lu.csv.gz")
    parser.add_argument("--pyrealb", type=Path, required=True, help="pyrealb's data/lexicon-en.json")
    parser.add_argument("--treebank", type=Path, required=True, help="the training part of UD English EWT")
    parser.add_argument("--nominals", type=Path, required=True, help="the training part of QANom, as CSV")
    parser.add_argument("--output", type=Path, default=ENGLISH / "dictionary")
    arguments = parser.parse_args()
    try:
        sources = Sources(
            WordNet(arguments.wordnet),
            Treebank(arguments.treebank),
            read_lemminflect(arguments.lemminflect),
            read_pyrealb(arguments.pyrealb),
            read_nominals(arguments.nominals),
            Lexicon([ENGLISH]),
        )
    except OSError as error:
        parser.error(str(error))
    lexemes = build_lexemes(sources)
    forms = rank_forms(lexemes, sources)
    write_store(arguments.output, lexemes, forms, collect_terms(sources.wordnet, lexemes))
    print(f"{len(lexemes):,} lexemes and {len(forms):,} forms in {arguments.output}")


if __name__ == "__main__":
    main()
