"""Print each sentence's string analysis, in the numbered lines of Sager 1967."""

from argparse import ArgumentParser, Namespace

from zellig.cli import listing

EXAMPLES = """\
  zellig parse "The growth may increase."
  zellig parse --all --format brackets "People wearing hats can be unusual."
  zellig parse -i paper.txt --format conllu -o paper.conllu"""


def add_arguments(parser: ArgumentParser) -> None:
    listing.add_arguments(parser, "strings")


def run(arguments: Namespace) -> int:
    return listing.run(arguments)
