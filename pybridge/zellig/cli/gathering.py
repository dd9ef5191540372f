"""A run whose answers are gathered into one whole when all are made: a picture of panels, or a report."""

import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from zellig.corpus.output import Output
from zellig.errors import WRONG_CALL


@contextmanager
def spooled(run_into: Callable[[Path], int], output: Path | None) -> Iterator[tuple[int, Path]]:
    """The run's exit status, and a file of its answers that is not `output`."""
    with tempfile.TemporaryDirectory(prefix="zellig-") as folder:
        answers = Path(folder, "answers")
        # A plain file holds its own answers while the run lasts, so that --resume finds them.
        if output and (output.is_file() or not output.exists()) and not output.is_relative_to("/dev"):
            before = output.exists() and output.stat().st_mtime_ns
            status = run_into(output)
            if output.is_file() and (status != WRONG_CALL or output.stat().st_mtime_ns != before):
                shutil.copyfile(output, answers)
        else:
            status = run_into(answers)
        yield status, answers


def gathered(run_into: Callable[[Path], int], output: Path | None) -> int:
    """Have the panels written to a file, and write the picture of them to `output`. Returns the run's exit status."""
    from zellig.output import svg

    with spooled(run_into, output) as (status, panels):
        if sizes := svg.panel_sizes(panels):
            with closing(Output(output)) as destination:
                destination.write(svg.document(panels, sizes))
                destination.finish()
    return status
