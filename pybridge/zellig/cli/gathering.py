"""A run in the format svg, whose panels are gathered into one picture when all are drawn."""

import shutil
import tempfile
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from zellig.corpus.output import Output
from zellig.output import svg


def gathered(run_into: Callable[[Path], int], output: Path | None) -> int:
    """Have the panels written to a file, and write the picture of them to `output`. Returns the run's exit status."""
    with tempfile.TemporaryDirectory(prefix="zellig-") as folder:
        panels = Path(folder, "panels")
        # A plain file holds its own panels while the run lasts, so that --resume finds them.
        if output and (output.is_file() or not output.exists()) and not output.is_relative_to("/dev"):
            status = run_into(output)
            if output.is_file():
                shutil.copyfile(output, panels)
        else:
            status = run_into(panels)
        if sizes := svg.panel_sizes(panels):
            with closing(Output(output)) as destination:
                destination.write(svg.document(panels, sizes))
                destination.finish()
    return status
