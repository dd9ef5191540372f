"""Where the grammars, the Prolog library and the ASP encodings are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent

# A wheel carries the folders inside the package; a checkout has them at its root.
ROOT = PACKAGE / "share" if (PACKAGE / "share").is_dir() else PACKAGE.parents[1]

GRAMMARS = ROOT / "grammars"
ENGLISH = GRAMMARS / "english"
PROLOG = ROOT / "prolog"
ASP = ROOT / "asp"
SHIPPED = ASP / "generated"
