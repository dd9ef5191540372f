"""One sentence as a program for stock clingo."""

from collections.abc import Sequence
from pathlib import Path

from zellig.engines.clingo.constrained import read_constraints
from zellig.engines.clingo.engine import ClingoEngine
from zellig.engines.clingo.instance import problem_facts, spelling_facts
from zellig.engines.clingo.program import CONSTANTS, encodings
from zellig.engines.problem import Problem


def standalone_program(engine: ClingoEngine, problem: Problem, constraints: Sequence[Path] = ()) -> str:
    """The encodings, the part of the grammar that the sentence's words can use, and the sentence itself."""
    program, steps = engine.program, engine.steps(problem)
    generated = (program.strings, program.tables, program.restrictions, program.shapes, program.transformations)
    rules, shows = read_constraints(engine, constraints) if constraints else ("", "")
    sections = [
        "% THE SENTENCE\n\n" + spelling_facts(problem.lattice, problem.words) + problem_facts(problem),
        CONSTANTS,
        encodings("input", "chart", "constraints", "costs", "choice", "relaxation", "vocabulary", "output", "show"),
        *(blocks.text(steps) for blocks in generated),
        f"% YOUR CONSTRAINTS\n\n{rules}{shows}" if constraints else "",
    ]
    return "\n".join(sections)
