"""The subcommands, one module each. Only the one that is called is imported."""

import importlib
from argparse import ArgumentParser, Namespace
from typing import Protocol, cast

COMMANDS = {
    "facts": "say what the text says, in short true sentences",
    "check": "find where a reader could go wrong",
    "ask": "answer a question from the text",
    "index": "read files into a database, to ask or to query in SQL",
    "kernels": "decompose each sentence into kernel sentences",
    "parse": "print each sentence's string analysis",
    "why": "say why a sentence is rejected",
    "ambiguities": "ask the questions on which a sentence's readings differ",
    "asp": "print a program for clingo whose answer sets are a sentence's analyses",
    "lookup": "print the dictionary's readings of words",
    "trace": "run a paper's own procedure, step by step",
    "prolog": "start SWI-Prolog with the library loaded",
    "evaluate": "measure coverage, attachment and speed against a treebank",
}


class Command(Protocol):
    """A module of this package. Its docstring and EXAMPLES go into its --help."""

    EXAMPLES: str

    def add_arguments(self, parser: ArgumentParser) -> None: ...

    def run(self, arguments: Namespace) -> int:
        """The exit status. A `ZelligError` becomes a message, and the status 2."""


def load(name: str) -> Command:
    return cast(Command, importlib.import_module(f"{__name__}.{name}"))
