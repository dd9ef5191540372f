"""The errors that Zellig reports to its user. Each message names the cause."""


class ZelligError(Exception):
    """The base of every error that Zellig raises on purpose."""


class UsageError(ZelligError):
    """A call asks for something that does not exist, or for options that do not go together."""


class InputError(ZelligError):
    """The text to analyze cannot be read."""


class GrammarError(ZelligError):
    """A grammar, dictionary or constraints file has a mistake."""


class EngineError(ZelligError):
    """An engine is missing or has failed."""
