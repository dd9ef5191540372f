"""The errors and notices that Zellig reports to its user. Each message names the cause."""

import sys

# Exit statuses. The last two are what a shell reports for a death by SIGINT and by SIGPIPE.
FAULT = 1
WRONG_CALL = 2
INTERRUPTED = 130
PIPE_CLOSED = 141


class ZelligError(Exception):
    """The base of every error that Zellig raises on purpose."""


class UsageError(ZelligError):
    """A call asks for something that does not exist, or for options that do not go together."""


class InputError(ZelligError):
    """The text to analyze cannot be read."""


class OutputError(ZelligError):
    """The results cannot be written."""


class GrammarError(ZelligError):
    """A grammar, dictionary or constraints file has a mistake."""


class EngineError(ZelligError):
    """An engine is missing or has failed."""


def notify(message: object) -> None:
    # On a terminal, first wipe the line: it may hold the progress bar.
    wipe = "\r\x1b[K" if sys.stderr.isatty() else ""
    print(f"{wipe}zellig: {message}", file=sys.stderr, flush=True)
