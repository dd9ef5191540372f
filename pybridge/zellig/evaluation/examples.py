"""Tries the examples that stand beside the rules of a user's grammar."""

from collections.abc import Iterator

from zellig.analysis import Analyses, Sentence
from zellig.dictionary.terms import read_facts
from zellig.errors import UsageError
from zellig.evaluation.progress import Progress
from zellig.grammar import Grammar
from zellig.parsing.analyzer import Analyzer
from zellig.text import sentences_of


def failed_examples(analyzer: Analyzer) -> Iterator[str]:
    """A line for each example that does not hold, among those that are not English's own."""
    *extended, folder = analyzer.grammar.directories
    if not extended:
        raise UsageError("only the examples of your own grammar are checked, and none is loaded: see use_grammar/1")
    manifest, english = analyzer.grammar.manifest, Grammar(extended).manifest
    good = [example for example in manifest.good if example not in english.good]
    strings = sorted({name for name, _ in good} & manifest.string_names)
    progress = Progress(analyzer, strings)
    for name, text in good:
        sentence = _analyzed(analyzer, text, exhaustive=True)
        if sentence.status != "complete":
            fault = "is rejected"
        elif name not in manifest.restrictions and name not in _names_in(sentence):
            fault = "has no analysis with that string"
        else:
            continue
        broken = "; ".join(f"{violation.restriction}: {violation.message}" for violation in sentence.violations)
        cause = progress.cause(name, sentence) if name in strings and not sentence.error else broken
        yield f'good({name}, "{text}") {fault}{cause and f": {cause}"}'
    for name, text in (example for example in manifest.bad if example not in english.bad):
        if _analyzed(analyzer, text, exhaustive=True).status == "complete":
            yield f'bad({name}, "{text}") is accepted'
    for path in sorted(folder.glob("transformations/*.pl")):
        for fact in read_facts(path, ["decomposes"]):
            text, expected = str(fact.arguments[0]), fact.arguments[-1]
            kernels = _analyzed(analyzer, text, exhaustive=False).kernels
            found = {shown for k in kernels for shown in (k.text, str(k), f"{k.text} [negated]" if k.negated else "")}
            for missing in (kernel for kernel in expected if str(kernel) not in found):
                yield f'decomposes("{text}", ...) lacks "{missing}", and has: {" | ".join(map(str, kernels))}'
        for fact in read_facts(path, ["never_decomposes"]):
            text, wrong = str(fact.arguments[0]), fact.arguments[-1]
            found = set(map(str, _analyzed(analyzer, text, exhaustive=False).kernels))
            yield from (f'never_decomposes("{text}", ...) has "{kernel}"' for kernel in wrong if str(kernel) in found)
    for path in sorted(folder.glob("facts/*.pl")):
        for fact in read_facts(path, ["states", "never_states"]):
            text, is_wanted = str(fact.arguments[0]), fact.functor == "states"
            stated = [*map(str, _analyzed(analyzer, text, exhaustive=False).facts)]
            for line in (line for line in fact.arguments[-1] if (str(line) in stated) != is_wanted):
                yield f'{fact.functor}("{text}", ...) fails on "{line}", and has: {" | ".join(stated)}'


def _analyzed(analyzer: Analyzer, text: str, exhaustive: bool) -> Sentence:
    for sentence in sentences_of(" ".join(text.split()), "lines"):
        return analyzer.analyze(sentence, exhaustive)
    raise UsageError("an example is empty")


def _names_in(sentence: Sentence) -> set[str]:
    assert isinstance(sentence.analyses, Analyses)
    engine = sentence.analyses.engine
    forest = engine.forest(sentence.analyses.found.problem)
    shapes = [engine.grammar.manifest.shape(edge.step) for edge in (forest.edges if forest else ()) if edge.step]
    return {name for shape in shapes if shape for name in (shape.name, shape.category)}
