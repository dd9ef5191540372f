"""Any text as LaTeX that prints it, under every engine. preamble.tex defines the macros."""

import itertools
import re
import unicodedata

from zellig.output.pictures.drawing import printable

_COMMANDS = {character: f"\\{character}" for character in "#$%_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "`": r"\textasciigrave{}",
    '"': r"\textquotedbl{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    # In a row of tikz-dependency, \& parts the words.
    "&": r"\symbol{38}",
    "[": "{[}",
    "]": "{]}",
    "→": r"$\rightarrow$",
}
# What pdfLaTeX can set with no further package.
_LATIN = re.compile("(?![ĦħĸĿŀŉŦŧſ\xad])[ -~¡-ſ‘’‚“”„–—…†‡•‰‹›€™→]")
_GREEK = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma"
_GREEK += " tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
_SIGNS = {"≤": "leq", "≥": "geq", "≠": "neq", "≈": "approx", "∞": "infty", "−": "mathord{-}", "←": "leftarrow"}
_MATHEMATICS = dict(zip("αβγδεζηθικλμνξοπρςστυφχψωΓΔΘΛΞΠΣΦΨΩ", _GREEK.split(), strict=True)) | _SIGNS
# Two of these would be joined into another mark.
_LIGATURE = re.compile(r"(?<=[-–])(?=-)|(?<=')(?=')|(?<=,)(?=,)|(?<=[!?‘])(?=‘)|(?<=[’'])(?=[’'])")
LONGEST_UNBROKEN = 24


def tex(text: str) -> str:
    return " ".join(map(_word, unicodedata.normalize("NFC", printable(text)).split(" ")))


def _word(word: str) -> str:
    """A long one, such as an address, may be broken."""
    pieces = (word[start : start + LONGEST_UNBROKEN] for start in range(0, len(word), LONGEST_UNBROKEN))
    runs = ("".join(_run("".join(run), name) for name, run in itertools.groupby(piece, _script)) for piece in pieces)
    return r"\allowbreak{}".join(runs)


def _script(character: str) -> str:
    """Empty for Latin. A run of one script is likely to be all in one font."""
    return "" if _LATIN.match(character) else unicodedata.name(character, "?").partition(" ")[0]


def _run(text: str, script: str) -> str:
    if not script:
        return _LIGATURE.sub(r"\\kern0pt{}", "".join(_COMMANDS.get(character, character) for character in text))
    stand_in = (rf"$\{_MATHEMATICS[c]}$" if c in _MATHEMATICS else rf"\codepoint{{{ord(c):04X}}}" for c in text)
    return rf"\letters{{{text}}}{{{''.join(stand_in)}}}"
