"""What the installed Zellig offers a program, one name a line.

After a release, store it: `python -m tests.release.surface > tests/release/surface.txt`.
"""

import inspect
import json
import pkgutil
import subprocess
import sys
from pathlib import Path

import zellig
from zellig import cli
from zellig.resources import PROLOG

TEXT = (
    "The company's acquisition of the mill did not anger the workers in May. They said that it closed. "
    "The men goes. Of the glorpx the."
)
HERE = Path(__file__).parent
JSON_RUNS = {
    "kernels": ["kernels", f"{TEXT}\n\n{'word ' * 501}"],
    "why": ["why", TEXT],
    "ambiguities": ["ambiguities", "--exhaustive", "I saw the man with the telescope."],
    "lookup": ["lookup", "teacher"],
    "evaluate": ["evaluate", HERE / "stored" / "treebank.conllu", "--against", HERE / "stored" / "profile.tsv"],
    "sager": ["trace", "--procedure", "sager", "The growth may increase."],
    "kuno": ["trace", "--procedure", "kuno", "--grammar", "kuno1962", "They are flying planes."],
    "robinson": ["trace", "--procedure", "robinson", "The growth may increase."],
    "hiz-joshi": ["trace", "--procedure", "hiz-joshi", "John is a good story teller."],
}
PYTHON_NAMES = {
    "zellig": "parse Analysis Sentence ZelligError UsageError InputError GrammarError EngineError __version__",
    "zellig.errors": "ZelligError UsageError InputError OutputError GrammarError EngineError",
    "zellig.analysis": "Analyses Analysis AnalysisList Kernels Sentence Sentence.listing Analysis.compare",
    "zellig.ambiguities": "ambiguities_of Ambiguities Ambiguities.choose Option Question",
    "zellig.dictionary": "Dictionary Dictionary.lookup Dictionary.readings Dictionary.inflect",
    "zellig.text": "sentences_of read_sentences",
    "zellig.text.agreement": "main",
    "zellig.cli": "main",
}
UNDOCUMENTED = {"context", "having", "key", "record", "solution", "tree"}
LIBRARIES = ["zellig", "zellig/hiz_joshi", "zellig/robinson", "zellig/machine"]
LIBRARIES += [f"zellig/machine/{name}" for name in ("kuno", "paths", "sager", "subrules", "table")]


def commands():
    main, others = cli._parsers(cli.commands.COMMANDS)
    for parser in (main, *others):
        for action in parser._actions:
            for name in action.option_strings or [action.dest]:
                yield f"{parser.prog} {name}"
                yield from (f"{parser.prog} {name} {choice}" for choice in action.choices or ())
                if action.option_strings and isinstance(action.default, str) and action.dest != "help":
                    yield f"{parser.prog} {name} is by default {action.default}"


def json_fields():
    for name, arguments in JSON_RUNS.items():
        command = [sys.executable, "-m", "zellig", *arguments, "--format", "jsonl"]
        for record in map(json.loads, subprocess.run(command, capture_output=True).stdout.splitlines()):
            yield from _fields(name, record)
            if "version" in record:
                yield f"{name}.version = {record['version']}"


def _fields(path, value):
    if value is not None:
        yield f"{path}: {type(value).__name__}"
    if isinstance(value, dict):
        for key, part in value.items():
            yield from _fields(f"{path}.{key}", part)
    elif isinstance(value, list):
        for part in value:
            yield from _fields(f"{path}[]", part)


def python_names():
    for module, names in PYTHON_NAMES.items():
        for name in names.split():
            found = pkgutil.resolve_name(f"{module}:{name}")
            yield f"{module}.{name}"
            if inspect.isfunction(found) or name == "Dictionary":
                for place, parameter in enumerate(inspect.signature(found).parameters.values(), 1):
                    how = "keyword" if parameter.kind == parameter.KEYWORD_ONLY else place
                    need = "required" if parameter.default is parameter.empty else "optional"
                    yield f"{module}.{name} takes {parameter.name}: {how}, {need}"


def attributes():
    sentences = zellig.parse("I saw the man with the telescope. The men goes.", exhaustive=True)
    sentence, best = sentences[0], sentences[0].best
    question, kernel = sentence.ambiguities.questions[0], best.kernels[-1]
    results = {
        "sentence": sentence,
        "token": sentence.tokens[0],
        "violation": sentences[1].violations[0],
        "analysis": best,
        "word": best.words[0],
        "string": best.strings[0],
        "dependency": best.dependencies[0],
        "kernel": kernel,
        "predicate": kernel.predicate,
        "argument": kernel.subject,
        "ambiguities": sentence.ambiguities,
        "question": question,
        "option": question.options[0],
        "entry": pkgutil.resolve_name("zellig.dictionary:Dictionary")().lookup("teacher")[0],
    }
    for name, result in results.items():
        yield from (
            f"{name}.{attribute}" for attribute in set(dir(result)) - UNDOCUMENTED if not attribute.startswith("_")
        )
    yield from (f"row.{column}" for column in sentences.rows()[0])


def prolog_exports():
    for library in LIBRARIES:
        goal = f"""use_module(library({library}), []),
            absolute_file_name(library({library}), File, [file_type(prolog), access(read)]),
            module_property(Module, file(File)), module_property(Module, exports(Exports)),
            forall(member(Export, Exports), writeln(Export))"""
        command = ["swipl", "-p", f"library={PROLOG}", "-g", goal, "-t", "halt"]
        yield from (f"library({library}) {export}" for export in subprocess.check_output(command, text=True).split())


PARTS = {part.__name__: part for part in (commands, json_fields, python_names, attributes, prolog_exports)}

if __name__ == "__main__":
    for name, part in PARTS.items():
        print(*(f"{name}\t{line}" for line in sorted(set(part()))), sep="\n")
