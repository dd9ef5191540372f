"""The one type of analysis that both engines give, and the sentence that holds them."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, overload

from zellig import hooks
from zellig.analysis.context import Context
from zellig.analysis.dependencies import Dependency, dependencies_of
from zellig.analysis.displayed import Displayed, DisplayedList
from zellig.analysis.kernels import Kernel
from zellig.analysis.kernels.decomposition import Decomposition
from zellig.analysis.kernels.results import Results
from zellig.analysis.kernels.rows import row_of
from zellig.analysis.kernels.sentences import Writer
from zellig.analysis.kernels.spelling import Speller
from zellig.analysis.sager.brackets import brackets_of
from zellig.analysis.sager.lines import Line, lines_of, table_of
from zellig.analysis.sager.tables import tables_of
from zellig.analysis.tree import String, build_tree
from zellig.analysis.violations import Violation, violations_of
from zellig.analysis.words import TaggedWord, tagged_words
from zellig.engines.engine import Engine
from zellig.engines.problem import Found, Solution
from zellig.text.source import Source
from zellig.text.tokens import ConlluExtras, Token


class Kernels(DisplayedList[Kernel]):
    """A decomposition."""

    def rows(self) -> list[dict[str, Any]]:
        """A flat dict for each kernel, as `pandas.DataFrame` takes them."""
        return [row_of(kernel) for kernel in self]


class Analysis(Displayed):
    """One string analysis of a sentence. A lower `cost` is likelier; `folded` others hide behind it in a listing."""

    def __init__(self, context: Context, solution: Solution, folded: int = 0) -> None:
        self.context = context
        self.solution = solution
        self.cost = solution.cost
        self.folded = folded

    @cached_property
    def tree(self) -> String:
        return build_tree(self.solution.derivation, self.context.manifest, self.context.lattice)

    @cached_property
    def dependencies(self) -> list[Dependency]:
        return dependencies_of(self.tree, self.solution.results, self.context.lattice, self.context.relations)

    @cached_property
    def results(self) -> Results:
        return Results(self.solution.results)

    @cached_property
    def speller(self) -> Speller:
        return Speller(self.solution.derivation, self.context.lattice, self.context.tokens)

    @cached_property
    def kernels(self) -> Kernels:
        """The decomposition of Hiż and Joshi 1967."""
        return Kernels(Decomposition(self.results, self.speller).kernels())

    @cached_property
    def kernel_sentences(self) -> list[str]:
        """Each of the `kernels` as a plain sentence that stands alone."""
        kernels = dict(zip(self.results.numbers, self.kernels, strict=True))
        return [*map(Writer(kernels, self.results, self.speller, self.context.dictionary).sentence, kernels)]

    @cached_property
    def strings(self) -> list[Line]:
        """The numbered lines of Sager 1967."""
        return lines_of(self.tree, self.context.tokens, tables_of(self.context.manifest))

    @cached_property
    def brackets(self) -> str:
        """The bracketing of Sager 1960."""
        return brackets_of(self.tree, self.context.tokens, tables_of(self.context.manifest))

    @cached_property
    def words(self) -> list[TaggedWord]:
        context, tables = self.context, tables_of(self.context.manifest)
        return tagged_words(self.tree, context.tokens, self.dependencies, context.lattice, context.tag_numbers, tables)

    def compare(self, other: "Analysis") -> Any:
        """This analysis beside another of the same sentence, with the differences marked."""
        return hooks.call("comparison", self, other)

    def picture(self, *views: str) -> Any:
        """Any of "strings", "tree", "arcs" and "kernels", or else all: for a notebook, and as `svg` and `latex`."""
        return hooks.call("picture", self, views)

    def __str__(self) -> str:
        return table_of(self.strings)

    def __repr__(self) -> str:
        return f"<Analysis {self.brackets}>"

    @cached_property
    def violations(self) -> list[Violation]:
        verb_classes = [name for (name,) in self.context.manifest.settings["verb_class"]]
        return violations_of(self.tree, self.context.tokens, verb_classes)


class AnalysisList(DisplayedList[Analysis]):
    """Some analyses of one sentence."""


class Analyses(Displayed):
    """A sentence's analyses, best first. They are found as they are asked for, and not kept."""

    def __init__(self, engine: Engine, context: Context, found: Found) -> None:
        assert found.outcome.best
        self.engine = engine
        self._context = context
        self.found = found
        self.best = Analysis(context, found.outcome.best)

    def __iter__(self) -> Iterator[Analysis]:
        yield self.best
        if self.found.outcome.status != "fragments" and self.found.outcome.count > 1:
            for solution in self.engine.solutions(self.found.problem):
                if solution.derivation != self.best.solution.derivation:
                    yield Analysis(self._context, solution)

    @overload
    def __getitem__(self, index: int) -> Analysis: ...

    @overload
    def __getitem__(self, index: slice) -> AnalysisList: ...

    def __getitem__(self, index: int | slice) -> Analysis | AnalysisList:
        if isinstance(index, slice):
            return AnalysisList(itertools.islice(self, index.start, index.stop, index.step))
        for analysis in itertools.islice(self, index, None) if 0 <= index < self.found.outcome.count else ():
            return analysis
        raise IndexError(f"the sentence has no analysis {index}; they are counted from 0, and never from the end")

    def folded(self, limit: int) -> AnalysisList:
        """The best that differ by more than Sager's permanent predictable ambiguities."""
        if self.found.outcome.status == "fragments" or self.found.outcome.count == 1:
            return AnalysisList([self.best])
        listing = self.engine.folded(self.found.problem, limit)
        return AnalysisList(Analysis(self._context, solution, others) for solution, others in listing)


@dataclass(frozen=True, repr=False)
class Sentence(Displayed):
    """`status` is complete, relaxed, fragments, or refused with an `error`.

    `count` is the exact number of analyses in the forest searched, and `exhaustive` says whether that was the whole.
    `tokens` have offsets into the file, markup and all; `unmarked_tokens` are the same ones as they are to be shown.
    """

    text: str
    tokens: Sequence[Token]
    status: str
    count: int
    exhaustive: bool
    analyses: Analyses | tuple[()]
    error: str | None = None
    number: int = 1
    source: Source = Source()
    is_english: bool = True
    unmarked_tokens: Sequence[Token] = ()
    conllu: ConlluExtras | None = None
    number_in_file: int = 1
    starts_anew: bool = False

    def __post_init__(self) -> None:
        if not self.unmarked_tokens:
            object.__setattr__(self, "unmarked_tokens", self.tokens)

    def __str__(self) -> str:
        return "".join(hooks.call("numbered_lines", self, self.listing())).rstrip("\n")

    def __repr__(self) -> str:
        return f"Sentence(text={self.text!r}, status={self.status!r}, count={self.count})"

    def listing(self, limit: int | None = 1) -> Iterable[Analysis]:
        """The `limit` best analyses, with predictable ambiguities folded; or every one, lazily, given None."""
        if limit is None or not isinstance(self.analyses, Analyses):
            return self.analyses
        return [self.analyses.best] if limit == 1 else self.analyses.folded(limit)

    @cached_property
    def ambiguities(self) -> Any:
        """The plausible choices as questions, whose answers narrow the analyses."""
        return hooks.call("ambiguities", self)

    @cached_property
    def facts(self) -> Any:
        """What the sentence says, as short sentences that are true if it is."""
        return hooks.call("facts", self)

    @property
    def best(self) -> Analysis | None:
        return self.analyses.best if isinstance(self.analyses, Analyses) else None

    @property
    def kernels(self) -> Kernels:
        """Those of the best analysis."""
        return self.best.kernels if self.best else Kernels()

    def rows(self) -> list[dict[str, Any]]:
        """Those of `kernels`, with the sentence's number and status, and the words that each kernel comes from."""
        return [
            {"sentence": self.number, "status": self.status}
            | row
            | {"words": " ".join(self.unmarked_tokens[token - 1].form for token in row["tokens"])}
            for row in self.kernels.rows()
        ]

    @property
    def violations(self) -> list[Violation]:
        return self.best.violations if self.best and self.status == "relaxed" else []


class Sentences(DisplayedList[Sentence]):
    """The sentences of a text."""

    @property
    def facts(self) -> Any:
        """Those of all the sentences."""
        return hooks.call("facts_of_all", self)

    def rows(self) -> list[dict[str, Any]]:
        """A flat dict for each kernel of each sentence's best analysis, as `pandas.DataFrame` takes them."""
        return [row for sentence in self for row in sentence.rows()]

    def __str__(self) -> str:
        return "\n\n".join(map(str, self))
