"""All the calls of clingo. They run in the worker's process, and give back plain data."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any, ClassVar

from clingo import Control, Function, Model, Number, Symbol, SymbolType

from zellig.engines.clingo.checking import read_constraints
from zellig.engines.clingo.program import CONSTANTS, encodings, load_program
from zellig.errors import EngineError, GrammarError, ZelligError
from zellig.grammar.numbers import VIOLATION_COST

Results = list[list[Any]]
Assumptions = Sequence[tuple[Symbol, bool]]
# The indexes of the chosen edges, and the results of the transformations.
AnswerSet = tuple[list[int], Results]
# A search for answer sets stops after so many conflicts: work, not time, so that every machine gives the same answer.
MAX_CONFLICTS = 2_000_000
# Whatever the search's budget, grounding stops at so many steps of the chart, which take about a gigabyte.
MAX_STEPS = 600_000
# To test and price an edge of the forest takes as much memory as so many steps.
STEPS_AN_EDGE = 5


def answer(job: str, arguments: Sequence[Any]) -> Any:
    try:
        return _JOBS[job](*arguments)
    except ZelligError as error:
        return error
    except MemoryError:
        return EngineError("clingo has run out of memory")


class _Solver:
    # The process ends with its job, and that frees a ground program faster than clingo does.
    _kept: ClassVar[list["_Solver"]] = []

    def __init__(self) -> None:
        self._kept.append(self)
        self._messages: list[str] = []
        options = ["--warn=none", "--project=project", f"--solve-limit={MAX_CONFLICTS}"]
        self.control = Control(options, logger=lambda _, message: self._messages.append(message))

    def ground(self, text: str, part: str = "base", context: object = None) -> "_Solver":
        try:
            self.control.add(part, [], text)
            self.control.ground([(part, [])], context)
        except RuntimeError as error:
            raise EngineError(
                f"clingo reports: {' '.join(''.join(self._messages[:1] or str(error)).split())}"
            ) from None
        return self

    def atoms(self, name: str, arity: int) -> Iterator[list[Symbol]]:
        return (atom.symbol.arguments for atom in self.control.symbolic_atoms.by_signature(name, arity))

    def models(self, limit: int, assumed: Assumptions = (), mode: str = "auto") -> Iterator[Model]:
        """At most `limit` answer sets, or all, given 0. Each is valid only until the next."""
        configuration: Any = self.control.configuration.solve
        configuration.models, configuration.enum_mode = limit, mode
        with self.control.solve(assumed, yield_=True) as handle:
            found = 0
            for model in handle:
                found += 1
                yield model
            if not handle.get().exhausted and (not limit or found < limit):
                raise EngineError("choosing an analysis needs more work than the budget allows")


@cache
def _plain(symbol: Symbol) -> Any:
    """As the Prolog engine gives a term: an atom is a string, and a compound a list that starts with its name."""
    kind = symbol.type
    if kind == SymbolType.Number:
        return symbol.number
    if kind == SymbolType.String:
        return symbol.string
    name, arguments = symbol.name, [_plain(argument) for argument in symbol.arguments]
    return arguments if not name else [name, *arguments] if arguments else name


@cache
def _in_order(symbol: Symbol) -> tuple[tuple[Any, ...], Any]:
    return _standard_order(_plain(symbol)), _plain(symbol)


def _standard_order(term: Any) -> tuple[Any, ...]:
    """Prolog's: numbers, then atoms, then compounds by arity, name and arguments."""
    return (2, len(term), *map(_standard_order, term)) if isinstance(term, list) else (isinstance(term, str), term)


class _OverBudget(Exception):
    pass


class _Budget:
    """asp/budget.lp calls `spend`."""

    def __init__(self, steps: int) -> None:
        self.spent, self._limit = 0, min(steps, MAX_STEPS)
        self._nothing = Number(0)

    def spend(self, steps: Symbol) -> Symbol:
        self.spent += steps.number
        if self.spent > self._limit:
            raise _OverBudget
        return self._nothing


def chart(folder: Path, steps: list[int], facts: str, budget: int) -> list[tuple[Any, ...]] | None:
    """The fields of each `Edge` of the forest, with no restriction applied yet; or None, over the budget."""
    program = load_program(folder)
    text = encodings("input", "chart", "budget") + program.strings.text(steps) + program.tables.text(steps) + facts
    work = _Budget(budget)
    try:
        solver = _Solver().ground(CONSTANTS + text, context=work)
    except _OverBudget:
        return None
    size = sum(1 for _ in solver.control.symbolic_atoms.by_signature("edge", 6))
    if work.spent + STEPS_AN_EDGE * size > MAX_STEPS:
        return None
    if used := [step for (symbol,) in solver.atoms("used", 1) if isinstance(step := _plain(symbol), int)]:
        solver.ground(encodings("constraints", "costs") + program.restrictions.text(used), "judgment")

    costs: dict[Symbol, int] = defaultdict(int)
    for edge, _, amount in solver.atoms("cost", 3):
        costs[edge] += amount.number
    faults: dict[Symbol, dict[int, Any]] = defaultdict(dict)
    for edge, nth, violation in solver.atoms("fault", 3):
        faults[edge].setdefault(nth.number, _plain(violation))

    numbers = {Function("none"): -1, Function("top"): 0}
    by_node: dict[int, list[tuple[Any, ...]]] = defaultdict(list)
    for edge, item, step, host, dependent, link in solver.atoms("edge", 6):
        node, *children = (numbers.setdefault(symbol, len(numbers) - 1) for symbol in (item, host, dependent))
        broken = tuple(violation for _, violation in sorted(faults[edge].items(), reverse=True))
        kind, relation = _plain(step), _plain(link)
        label: int | str
        if kind == "word":
            label = item.arguments[-1].number
        else:
            label = "root" if kind == "root" else relation if relation == "none" else relation[1]
        cost = costs[edge] + VIOLATION_COST * len(broken)
        by_node[node].append((node, kind if isinstance(kind, int) else 0, *children, label, cost, broken))
    graph = {node: [child for edge in edges for child in edge[2:4]] for node, edges in by_node.items()}
    try:
        return [edge for node in TopologicalSorter(graph).static_order() for edge in by_node.get(node, ())]
    except CycleError as error:
        item = next(symbol for symbol, number in numbers.items() if number == error.args[1][0])
        raise GrammarError(f"the strings make {item.arguments[0]} of itself alone, in endlessly many ways") from None


def answer_sets(text: str, limit: int) -> list[AnswerSet]:
    return [_answer_set(model.symbols(shown=True)) for model in _Solver().ground(text).models(limit)]


def results(stage: str, text: str) -> Results:
    """The program is of one analysis, so the grounder settles all."""
    atoms = (term for (term,) in _Solver().ground(text).atoms(f"t_{stage}_result", 1))
    return [term for _, term in sorted(map(_in_order, atoms))]


def count(text: str, limit: int) -> int:
    return sum(1 for _ in _Solver().ground(text).models(limit))


def consequences(text: str, limit: int) -> tuple[Results, Results, list[tuple[Any, list[AnswerSet]]]]:
    """See asp/consequences.lp: the cautious and the brave consequences, and each kernel in up to `limit` forms."""
    solver = _Solver().ground(text)
    kernels = [kernel for (kernel,) in solver.atoms("focus", 1)]
    unfocused = [(Function("focus", [kernel]), False) for kernel in kernels]

    def results(mode: str) -> Results:
        last: Sequence[Symbol] = ()
        for model in solver.models(0, unfocused, mode):
            last = model.symbols(shown=True)
        return _answer_set(last)[1]

    def forms(kernel: Symbol) -> list[AnswerSet]:
        models = solver.models(limit, [(Function("focus", [kernel]), True)])
        return [_answer_set(model.symbols(shown=True)) for model in models]

    return results("cautious"), results("brave"), [(_plain(kernel), forms(kernel)) for kernel in kernels]


def _answer_set(atoms: Sequence[Symbol]) -> AnswerSet:
    chosen, results = [], []
    for _, (name, argument) in sorted(map(_in_order, atoms)):
        if name == "chosen":
            chosen.append(argument)
        else:
            results.append(argument)
    return chosen, results


_JOBS: dict[str, Callable[..., Any]] = {
    job.__name__: job for job in (chart, answer_sets, results, count, consequences, read_constraints)
}
