"""The prose of LaTeX. Only macros without arguments are expanded, and no other file is opened."""

import logging
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from pylatexenc import latexwalker as walker
from pylatexenc.latex2text import LatexNodes2Text
from pylatexenc.macrospec import EnvironmentSpec, MacroSpec

from zellig.documents.composer import Composer
from zellig.documents.content import Content
from zellig.text.original import Original
from zellig.text.prose import Document, Run

# For each role, its macros by the arguments that they take. Of those that hold prose, the last argument is read.
_MACROS = {
    "citation": {"*[[{": "cite citep parencite autocite footcite citeyearpar nocite"},
    "name": {
        "*[[{": "citet textcite citeauthor citealt Citet",
        "*{": "ref eqref pageref autoref cref Cref nameref url path texttt code ensuremath gls Gls ac num si",
    },
    "dropped": {
        "": "noindent indent centering raggedright small footnotesize scriptsize tiny large Large LARGE huge Huge "
        "normalsize bf it em rm sc sf tt sl bfseries itshape ttfamily normalfont hline toprule midrule bottomrule "
        "endhead endfirsthead endfoot endlastfoot tightlist strut protect relax xspace newpage clearpage pagebreak "
        "nopagebreak smallskip medskip bigskip hfill vfill maketitle tableofcontents listoffigures listoftables "
        "appendix printbibliography arraybackslash footnotemark phantomsection - / @ !",
        "*[{": "label index includegraphics vspace hspace bibliography bibliographystyle usepackage documentclass "
        "pagestyle thispagestyle color cline cmidrule todo marginpar sout st deleted author date thanks phantom "
        "lstinputlisting noalign",
        "{{": "setlength setcounter addtocounter markboth rule",
        "*{[[{": "newcommand renewcommand providecommand",
    },
    "included": {"{": "input include subfile"},
    "heading": {"*[{": "part chapter section subsection subsubsection paragraph subparagraph caption title"},
    "note": {"[{": "footnote footnotetext"},
    "prose": {"[{{": "href textcolor colorbox hypertarget hyperlink", "{{{": "multicolumn multirow", "[{": "hyperref"},
    "break": {"": "par", "[": "item"},
    "line": {"*[": "\\", "": "newline tabularnewline"},
}
_ROLES = {name: role for role, groups in _MACROS.items() for names in groups.values() for name in names.split()}
_TABLES = {"tabular": "[{", "longtable": "[{", "tabularx": "{{", "tabular*": "{{", "tabulary": "{{"}
_WITH_ARGUMENTS = _TABLES | {"minipage": "[{", "multicols": "{", "wrapfigure": "[{{", "subfigure": "[{"}
_FORMULAS = re.compile(r"(?:equation|align|alignat|eqnarray|gather|multline|displaymath|math)\*?")
_UNREAD = re.compile(
    r"(?P<verb>\\verb\*?(?P<mark>[^\w\s])[^\r\n]*?(?P=mark))|"
    r"(?P<comment>(?<!\\)%[^\r\n]*)|\\iffalse\b.*?\\fi\b|\\def\\[A-Za-z@]+[^\r\n]*|"
    r"\\begin\{(?P<name>[vV]erbatim\*?|lstlisting|minted|alltt|comment|Shaded|thebibliography|tikzpicture|algorithmic)\}"
    r".*?\\end\{(?P=name)\}",
    re.DOTALL,
)
_DEFINITION = re.compile(r"\\(?:(?:re)?newcommand\*?|def)\s*\{?\\([A-Za-z]+)\}?\s*\{((?:[^{}#]|\{[^{}#]*\})*)\}")
_PARAGRAPH_END = re.compile(r"((?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n])")
_FORMULA = re.compile(r"(?s)(?:\$\$?|\\[(\[]|\\begin\{[^}]*\})(.*?)([.,;]?)\s*(?:\$\$?|\\[)\]]|\\end\{[^}]*\})")
_SPECIALS = {"~": " ", "``": "“", "''": "”", "--": "–", "---": "—"}

logging.getLogger("pylatexenc").addHandler(logging.NullHandler())


def read(content: Content) -> Iterator[Document]:
    text = content.text(declares_encoding=True)
    yield Document(Original(content.file, text), _Reader(text, content).composer.finished())


@cache
def _context() -> Any:
    context = walker.get_default_latex_context_db()
    macros = [
        MacroSpec(name, arguments)
        for groups in _MACROS.values()
        for arguments, names in groups.items()
        for name in names.split()
    ]
    environments = [EnvironmentSpec(name, arguments) for name, arguments in _WITH_ARGUMENTS.items()]
    context.add_context_category("zellig", macros=macros, environments=environments, prepend=True)
    return context


class _Reader:
    def __init__(self, text: str, content: Content) -> None:
        self.composer = Composer(content)
        self._content = content
        self._converter = LatexNodes2Text()
        self._definitions = dict(_DEFINITION.findall(text))
        self._text = _UNREAD.sub(
            lambda found: found["verb"] or ("%" if found["comment"] else " ") * len(found[0]), text
        )
        self._notes: list[Any] = []
        self._in_table = False
        start = self._text.find(r"\begin{document}")
        self._nodes(
            walker.LatexWalker(self._text, _context(), tolerant_parsing=True).get_latex_nodes(max(start, 0))[0][
                : 1 if start >= 0 else None
            ]
        )
        self._end_paragraph()

    def _end_paragraph(self) -> None:
        """Its footnotes come after it."""
        self.composer.end_passage()
        while self._notes:
            self._nodes([self._notes.pop(0)])
            self.composer.end_passage()

    def _nodes(self, nodes: Sequence[Any]) -> None:
        for node, following in zip(nodes, [*nodes[1:], None], strict=False):
            if isinstance(node, walker.LatexCharsNode):
                self._characters(node.pos, node.chars)
            elif isinstance(node, walker.LatexCommentNode) and _PARAGRAPH_END.search(node.comment_post_space):
                self._end_paragraph()
            elif isinstance(node, walker.LatexGroupNode):
                self._nodes(node.nodelist)
            elif isinstance(node, walker.LatexMathNode):
                self._formula(node)
            elif isinstance(node, walker.LatexEnvironmentNode):
                self._environment(node)
            elif isinstance(node, walker.LatexMacroNode):
                self._macro(node, isinstance(following, walker.LatexGroupNode) and bool(following.nodelist))
            elif isinstance(node, walker.LatexSpecialsNode) and node.specials_chars == "&" and self._in_table:
                self.composer.begin_cell()
            elif isinstance(node, walker.LatexSpecialsNode):
                self.composer.add(
                    Run(_SPECIALS.get(node.specials_chars, node.specials_chars), node.pos, node.pos + node.len)
                )

    def _characters(self, start: int, text: str) -> None:
        for index, part in enumerate(_PARAGRAPH_END.split(text)):
            self._end_paragraph() if index % 2 else self.composer.add(Run.at(start, part))
            start += len(part)

    def _formula(self, node: Any) -> None:
        """A displayed formula may hold the sentence's stop."""
        if found := _FORMULA.fullmatch(self._text, node.pos, node.pos + node.len):
            space = Run(" " * (getattr(node, "displaytype", None) != "inline"), 0, 0)
            for run in (space, Run.at(found.start(1), found[1]).as_name(), Run.at(found.start(2), found[2]), space):
                self.composer.add(run)

    def _environment(self, node: Any) -> None:
        name, was_in_table = node.environmentname, self._in_table
        if _FORMULAS.fullmatch(name):
            self._formula(node)
        elif name in _TABLES:
            self._in_table = True
            self.composer.begin_table()
            self.composer.begin_cell()
            self._nodes(node.nodelist)
            self.composer.end_table()
            self._in_table = was_in_table
        else:
            self._end_paragraph()
            first = node.nodelist[0] if node.nodelist else None
            # The option of an environment that is not known.
            option = re.match(r"\[[^\]]*\]", first.chars) if isinstance(first, walker.LatexCharsNode) else None
            if first and option:
                self._characters(first.pos + option.end(), first.chars[option.end() :])
            self._nodes(node.nodelist[bool(option) :])
            self._end_paragraph()

    def _macro(self, node: Any, has_group: bool) -> None:
        name, role = node.macroname, _ROLES.get(node.macroname)
        arguments = [each for each in getattr(node.nodeargd, "argnlist", None) or () if each is not None]
        end = node.pos + node.len - (0 if arguments else len(node.macro_post_space))
        if role == "citation":
            self.composer.drop_space()
        elif (role == "name" or name == "verb") and arguments:
            last = arguments[-1]
            inner = Run.at(last.pos, self._text[last.pos : last.pos + last.len])
            if isinstance(last, walker.LatexGroupNode):
                inner = Run(re.sub(r"\\(\W)", r"\1", inner.text[1:-1]), inner.start + 1, inner.end - 1)
            self.composer.add(inner.as_name())
        elif role == "included":
            self._content.notify(f"{self._text[node.pos : end]} is not followed; give that file too")
        elif role == "note":
            self._notes += arguments[-1:]
        elif role in ("heading", "break"):
            self._end_paragraph()
            self._nodes(arguments[-1:])
            self.composer.end_passage()
        elif role == "line" and self._in_table and name != "newline":
            self.composer.begin_row()
            self.composer.begin_cell()
        elif role == "line":
            self.composer.line_break()
        elif role == "prose" or (arguments and role is None and len(name) > 1):
            self._nodes(arguments[-1:])
        elif role is None and not (has_group and len(name) > 1):
            self._symbol(node, end)
        if not arguments and node.macro_post_space:
            self._characters(end, node.macro_post_space)

    def _symbol(self, node: Any, end: int) -> None:
        """An accent, a sign, or the author's own macro, which is a name if it cannot be expanded."""
        name = node.macroname
        definition = self._definitions.get(name)
        text = self._converter.latex_to_text(self._text[node.pos : end] if definition is None else definition)
        if text or definition is not None or not name.isalpha():
            self.composer.add(Run(text, node.pos, end))
        else:
            self.composer.add(Run(name, node.pos, end).as_name())
