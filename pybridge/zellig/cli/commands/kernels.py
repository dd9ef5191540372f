"""Print each sentence's decomposition: numbered kernels, transformation and carrier, as in Hiż and Joshi 1967."""

from argparse import ArgumentParser, Namespace

from zellig.cli import listing

EXAMPLES = """\
  zellig kernels "The company's acquisition of the mill angered the workers."
  zellig kernels --all "John is a good story teller."
  zellig kernels -i report.txt --format html -o report.html
  zellig kernels -i report.txt --format sentences"""


def add_arguments(parser: ArgumentParser) -> None:
    listing.add_arguments(parser, "kernels")


def run(arguments: Namespace) -> int:
    return listing.run(arguments)
