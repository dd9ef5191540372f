"""One LaTeX document: trees for forest, arcs for tikz-dependency, and tables of the strings and the kernels.

Each is written as an author would write it, to be pasted into a paper and edited there.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from zellig.analysis import Analysis, Sentence
from zellig.output import VIEWS
from zellig.output.pictures.analysis import faults_of, heading_of, standing_of
from zellig.output.pictures.arcs import arc_signs, arcs_in, tagged_words
from zellig.output.pictures.constituents import GAP, Constituent, constituents_of
from zellig.output.pictures.legend import kernel_signs, label_signs, legend_of, signs_of
from zellig.output.pictures.tex import tex
from zellig.output.pictures.words import Word, words_of

HEADER = (Path(__file__).with_name("pictures") / "preamble.tex").read_text(encoding="utf-8")
FOOTER = "\\end{document}\n"
# TeX has no length over 16,383 points, and stops at a drawing that needs one.
MOST_WORDS, MOST_BYTES = 80, 700

_View = tuple[list[str], frozenset[str]]


def render(sentence: Sentence, analyses: Iterable[Analysis], views: Sequence[str] = VIEWS) -> Iterator[str]:
    source = sentence.source
    notes = [str(source) if source.file is not None else source.label, standing_of(sentence)]
    notes += [] if sentence.is_english else ["this does not look like English"]
    yield f"\n\\subsection*{{Sentence {sentence.number:,}}}\n{tex(sentence.text)}\n\n"
    yield _note("; ".join(filter(None, notes)))
    signs: set[str] = set()
    for number, analysis in enumerate(analyses, 1):
        if number > 1 or analysis.folded:
            yield f"\\subsubsection*{{{heading_of(analysis, number)}}}\n"
        body, own = views_of(analysis, views)
        signs |= own
        yield body
    yield legend(signs)


def views_of(analysis: Analysis, views: Sequence[str]) -> tuple[str, set[str]]:
    """The LaTeX, and the signs that it uses."""
    made = [_WRITERS[view](analysis) for view in views]
    parts = [*map(_note, faults_of(analysis)), *("\n".join(lines) + "\n\n" for lines, _ in made)]
    return "".join(parts), {sign for _, signs in made for sign in signs}


def legend(signs: Iterable[str]) -> str:
    rows = [
        rf"\textit{{{heading}:}} "
        + "\\quad\n".join(rf"\textbf{{{tex(sign)}}}~{tex(meaning)}" for sign, meaning in entries.items())
        + "\\par\n"
        for heading, entries in legend_of(signs).items()
    ]
    return f"\\medskip{{\\footnotesize\n{''.join(rows)}}}\n" * bool(rows)


def _note(text: str) -> str:
    return f"{{\\small\\itshape {tex(text)}\\par}}\n\n"


def _table(columns: str, rows: Iterable[Iterable[str]]) -> list[str]:
    lines = [" & ".join(map(tex, row)) + r" \\" for row in rows]
    return [rf"\begin{{longtable}}{{{columns}}}", *lines, r"\end{longtable}"]


def _strings(analysis: Analysis) -> _View:
    lines = analysis.strings
    marks = {"*": r"\* \d+\.", GAP: r"\((?: |\w[^()]*)\)"}
    used = [mark for mark, pattern in marks.items() if any(re.search(pattern, line.text) for line in lines)]
    table = _table("@{}rl@{ = }L{.62}", ((f"{line.id}.", line.label, line.text) for line in lines))
    return table, label_signs(line.label for line in lines) | signs_of("strings", used)


def _kernels(analysis: Analysis) -> _View:
    if not analysis.kernels:
        return [_note("No kernels.").strip()], frozenset()
    rows = (
        (f"{k.id}.", str(k), "; ".join(k.transformations) + f" ({k.connective})" * bool(k.connective), f"→ {k.carrier}")
        for k in analysis.kernels
    )
    return _table("@{}rL{.44}L{.25}L{.18}@{}", rows), kernel_signs(analysis.kernels, "<1>")


def _tree(analysis: Analysis) -> _View:
    words = words_of(analysis)
    if _is_too_long(words):
        return _left_out("tree")
    root = constituents_of(analysis, words)
    style = r"for tree={parent anchor=south, child anchor=north, l=0, l sep=1.6ex, s sep=.4em, inner sep=1.5pt}"
    return _fitted("forest", [style, *_brackets(root, "")]), root.signs()


def _brackets(node: Constituent, indent: str) -> list[str]:
    label = f"{{{tex(node.label)}}}"
    if node.children:
        *lines, last = (line for child in node.children for line in _brackets(child, f"{indent}  "))
        return [f"{indent}[{label}", *lines, f"{last}]"]
    text = " ".join(word.text for word in node.words) or GAP
    leaf = rf"[{{\strut {tex(text)}}}, tier=word{', no edge' * node.is_loose}]"
    # A branch that ran straight down to a mark would cross the tree, so it bends at a point.
    return [indent + (leaf if node.is_loose else f"[{label if node.label else ', coordinate'} {leaf}]")]


def _arcs(analysis: Analysis) -> _View:
    words = tagged_words(analysis)
    if _is_too_long(words):
        return _left_out("arcs")
    *arcs, root = arcs_in(analysis)
    # Two short words are moved apart, until the label of an arc between them fits. The lengths are in letters.
    sizes = [max(len(word.text), len(word.symbol)) for word in words]
    lacks = {a.ends[0]: len(a.relation) - sum(sizes[a.ends[0] - 1 : a.ends[1]]) // 2 for a in arcs if a.level == 1}
    gaps = [f"[{lack * 0.4:.1f}em]" if (lack := lacks.get(word.token, 0)) > 0 else "" for word in words[:-1]]
    forms = "".join(f"{tex(word.text)} \\&{gap} " for word, gap in zip(words, gaps, strict=False)) + tex(words[-1].text)
    tags = r" \& ".join(rf"{{\scriptsize {tex(word.symbol)}}}" for word in words)
    lines = [r"\begin{deptext}[column sep=1em]", rf"{forms} \\", rf"{tags} \\", r"\end{deptext}"]
    lines += [rf"\depedge[edge height={3 * a.level}ex]{{{a.head}}}{{{a.dependent}}}{{{tex(a.relation)}}}" for a in arcs]
    lines.append(rf"\deproot[edge height={3 * root.level + 1}ex]{{{root.dependent}}}{{{tex(root.relation)}}}")
    return _fitted("dependency", lines), arc_signs([*arcs, root], words)


def _fitted(environment: str, lines: Iterable[str]) -> list[str]:
    return [rf"\begin{{fitted}}\begin{{{environment}}}", *lines, rf"\end{{{environment}}}\end{{fitted}}"]


def _is_too_long(words: Sequence[Word]) -> bool:
    """By bytes, since a letter that is not Latin may need a wide stand-in."""
    return len(words) > MOST_WORDS or sum(len(tex(word.text).encode()) for word in words) > MOST_BYTES


def _left_out(view: str) -> _View:
    return [_note(f"The sentence is too long for TeX to draw its {view}: use --format svg.").strip()], frozenset()


_WRITERS: dict[str, Callable[[Analysis], _View]] = {
    "strings": _strings,
    "tree": _tree,
    "arcs": _arcs,
    "kernels": _kernels,
}
