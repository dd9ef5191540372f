"""What a command tells its user beside the results."""

import sys


def notify(message: object) -> None:
    # On a terminal, first wipe the line: it may hold the progress bar.
    wipe = "\r\x1b[K" if sys.stderr.isatty() else ""
    print(f"{wipe}zellig: {message}", file=sys.stderr, flush=True)
