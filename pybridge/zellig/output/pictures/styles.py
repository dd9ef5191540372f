"""The colours, and the style sheet for each place where a picture is shown."""

import base64
import hashlib
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

LIGHT, DARK = 0, 1
PALETTE = {
    "paper": ("#ffffff", "#14181f"),
    "card": ("#f7f8fa", "#1d232c"),
    "rule": ("#d5dae1", "#39424f"),
    "ink": ("#1c2330", "#e8ecf2"),
    "faint": ("#596475", "#a3aebe"),
    "glow": ("#ffe27a", "#6b5410"),
    "doubt": ("#9a5400", "#f2b35e"),
    "fault": ("#c0262d", "#ff9088"),
    "differs": ("#b81f78", "#ff8fcb"),
    "differs-tint": ("#fde7f3", "#42203a"),
    "clause": ("#2b58b5", "#93b7ff"),
    "clause-tint": ("#eef3fe", "#1a2539"),
    "adjunct": ("#0d6e53", "#6fd7b0"),
    "adjunct-tint": ("#e9f7f0", "#152d29"),
    "conjunct": ("#7142bd", "#c4a7ff"),
    "conjunct-tint": ("#f4effd", "#28213c"),
    "hue0": ("#2563d4", "#7fabff"),
    "hue1": ("#bd4f08", "#ffa566"),
    "hue2": ("#0b7d5c", "#55d3a5"),
    "hue3": ("#8347d1", "#c0a0ff"),
    "hue4": ("#08758f", "#5ccbe6"),
    "hue5": ("#806a00", "#dcc652"),
}
# How JupyterLab, VS Code and Colab say that their theme is dark, whatever the system's is.
_DARK_NOTEBOOKS = '[data-jp-theme-light="false"], .vscode-dark, .vscode-high-contrast, html[theme="dark"]'


@cache
def source(name: str) -> str:
    """A file of this package, without its comments and indents."""
    text = re.sub(r"(?s)/\*.*?\*/", "", Path(__file__).with_name(name).read_text(encoding="utf-8"))
    return "\n".join(line.strip() for line in text.splitlines() if line.strip()) + "\n"


def for_page() -> str:
    themes = _variables(":root", LIGHT) + _if_dark(_variables(":root", DARK))
    return themes + source("picture.css") + source("figure.css") + source("page.css")


def for_notebook(tokens: Iterable[int]) -> str:
    """A notebook may not run scripts, so a rule for each token lights it up."""
    themes = _variables(".zellig", LIGHT) + _variables(f":is({_DARK_NOTEBOOKS}) .zellig", DARK)
    lit = ",".join(
        f'.z-figure:has([data-tokens~="{token}"]:is(:hover,:focus)) [data-token="{token}"]' for token in sorted(tokens)
    )
    return themes + source("picture.css") + source("figure.css") + (lit and f"{lit}{{--z-light:var(--z-glow)}}")


def for_svg() -> str:
    """With the colours written out, since drawing programs know no variables."""

    def written_out(theme: int) -> str:
        rules = source("picture.css").replace("var(--z-light, none)", "none")
        return re.sub(r"var\(--z-([\w-]+)\)", lambda name: PALETTE[name[1]][theme], rules)

    return written_out(LIGHT) + _if_dark(written_out(DARK))


def _variables(selector: str, theme: int) -> str:
    return selector + "{" + ";".join(f"--z-{name}:{colours[theme]}" for name, colours in PALETTE.items()) + "}\n"


def _if_dark(rules: str) -> str:
    return f"@media (prefers-color-scheme: dark) {{\n{rules}}}\n"


def page_head(title: str, style: str = "", script: str = "") -> str:
    """Up to a page's body. The browser is told to fetch nothing, and to run no script but this one."""
    policy, element = "default-src 'none'; img-src data:; style-src 'unsafe-inline'", ""
    if script:
        digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
        policy, element = f"{policy}; script-src 'sha256-{digest}'", f"<script>{script}</script>\n"
    return f"""\
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title} · Zellig</title>
<link rel="icon" href="data:,">
<style>{for_page()}{style}</style>
{element}</head>"""
