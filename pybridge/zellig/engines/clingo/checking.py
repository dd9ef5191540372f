"""Reading a user's file of constraints, so that any mistake is reported with its line. This runs in the worker."""

import difflib
import os
import re
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path

from clingo import Control, MessageCode, ast

from zellig.engines.clingo.source import Sources
from zellig.errors import GrammarError

# The atoms that a user may read, as docs/clingo.md lists them, and what each argument is if it is not a token.
_VOCABULARY = {
    ("token", 2): {1: "word"},
    ("lemma", 2): {1: "word"},
    ("word", 2): {1: "word class"},
    ("property", 2): {1: "property"},
    ("string", 4): {1: "string"},
    ("element", 4): {1: "string", 2: "element"},
    ("adjunct", 4): {1: "adjunct list", 2: "string"},
    ("omitted", 3): {1: "string"},
    ("link", 3): {},
    ("extent", 3): {},
    ("kernel", 2): {1: "word"},
    ("argument", 3): {1: "role"},
    ("negated", 1): {},
    ("unasserted", 1): {},
}
# The grammar's names of each such kind. A kind that is left out is not checked.
Names = Mapping[str, Collection[str]]
_UNSUPPORTED = {
    ast.ASTType.Minimize: "a preference cannot be stated here: write a constraint",
    ast.ASTType.Definition: "#const would change the grammar's own names too: write the value, or a fact",
    ast.ASTType.Script: "scripts are not run",
    ast.ASTType.ProjectAtom: "#project cannot be used here",
    ast.ASTType.ProjectSignature: "#project cannot be used here",
}
_SHOWS = (ast.ASTType.ShowSignature, ast.ASTType.ShowTerm)


def read_constraints(folder: Path, paths: list[Path], encodings: str, names: Names) -> tuple[str, str]:
    """The files' rules, and their #show statements, as text. `encodings` derive the vocabulary."""
    # The paths are relative to the caller's folder, which may have changed since this worker began.
    os.chdir(folder)
    sources = Sources(paths)
    messages: list[str] = []

    def log(code: MessageCode, message: str) -> None:
        if code in (MessageCode.RuntimeError, MessageCode.AtomUndefined) and message.startswith("<string>"):
            messages.append(message)

    statements: list[ast.AST] = []
    control = Control(logger=log, message_limit=10_000)
    control.add("base", [], encodings)
    taken = _signatures(encodings)
    try:
        for text in sources.texts:
            ast.parse_string(text, statements.append, logger=log)
        with ast.ProgramBuilder(control) as builder:
            for statement in statements:
                _check(statement, taken, names)
                builder.add(statement)
        control.ground([("base", [])])
    except (RuntimeError, GrammarError) as error:
        messages.append(str(error))
    if messages:
        raise GrammarError(sources.placed(_readable(messages[0])))
    kept = [statement for statement in statements if statement.ast_type != ast.ASTType.Program]
    return (
        "".join(f"{statement}\n" for statement in kept if statement.ast_type not in _SHOWS),
        "".join(f"{statement}\n" for statement in kept if statement.ast_type in _SHOWS),
    )


def _signatures(encodings: str) -> set[tuple[str, int]]:
    control = Control(["--warn=none"])
    control.add("base", [], encodings)
    control.ground([("base", [])])
    return {(name, arity) for name, arity, _ in control.symbolic_atoms.signatures}


def _check(statement: ast.AST, taken: set[tuple[str, int]], names: Names) -> None:
    begin = statement.location.begin
    place = f"{begin.filename}:{begin.line}"
    if statement.ast_type in _UNSUPPORTED:
        raise GrammarError(f"{place}: {_UNSUPPORTED[statement.ast_type]}")
    if statement.ast_type == ast.ASTType.Program and statement.name != "base":
        raise GrammarError(f"{place}: only the program part `base` is used")
    if statement.ast_type != ast.ASTType.Rule:
        return
    for atom in _atoms(statement.head, with_conditions=False):
        if (atom.name, len(atom.arguments)) in taken:
            raise GrammarError(
                f"{place}: {atom.name}/{len(atom.arguments)} is Zellig's own, so no rule can derive it. "
                "Choose another name, or to require it write `:- not ...`"
            )
    for atom in _atoms(statement, with_conditions=True):
        signature = (atom.name, len(atom.arguments))
        if signature in taken and signature not in _VOCABULARY:
            raise GrammarError(f"{place}: {atom.name}/{len(atom.arguments)} is no part of the vocabulary")
        for index, kind in _VOCABULARY.get(signature, {}).items():
            if mistake := _misnamed(atom.arguments[index], kind, names):
                raise GrammarError(f"{place}: in {atom.name}/{len(atom.arguments)}, {mistake}")


def _misnamed(term: ast.AST, kind: str, names: Names) -> str | None:
    """A misspelt name would match nothing, and the constraint would silently do nothing."""
    if term.ast_type == ast.ASTType.Pool:
        return next(filter(None, (_misnamed(each, kind, names) for each in term.arguments)), None)
    if term.ast_type not in (ast.ASTType.SymbolicTerm, ast.ASTType.Function):
        return None
    name = str(term).partition("(")[0]
    if kind == "word":
        return None if name.startswith('"') else f'a word is a string: write "{term}"'
    if not name or kind not in names or name in names[kind]:
        return None
    close = difflib.get_close_matches(name, names[kind], 1)
    return f"there is no {kind} {name}" + (f"; did you mean {close[0]}?" if close else "")


def _atoms(node: ast.AST, with_conditions: bool) -> Iterator[ast.AST]:
    if node.ast_type == ast.ASTType.SymbolicAtom:
        terms = node.symbol.arguments if node.symbol.ast_type == ast.ASTType.Pool else [node.symbol]
        yield from (term for term in terms if term.ast_type == ast.ASTType.Function)
        return
    for key in node.child_keys:
        child = getattr(node, key)
        if child is not None and (with_conditions or key != "condition" or isinstance(child, ast.AST)):
            for part in [child] if isinstance(child, ast.AST) else child:
                yield from _atoms(part, with_conditions)


def _readable(message: str) -> str:
    """One line, that starts with the file and the line."""
    if unsafe := re.findall(r"note: '(\w+)' is unsafe", message):
        place = message.partition(" error:")[0]
        message = f"{place} no positive atom of the rule binds the variable {', '.join(unsafe)}"
    message = message.replace("info: atom does not occur in any rule head:", "neither the vocabulary nor a rule has")
    message = re.sub(r"#Anon\d+", "_", message)
    return " ".join(re.sub(r"(:\d+):\d+-[\d:]*\d: (error: )?", r"\1: ", message, count=1).split())
