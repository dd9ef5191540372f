"""Types at a Prolog top level through a terminal, as a person would. For the tests and the manual's examples."""

import os
import re
import termios
import time
from collections.abc import Iterable, Mapping

import pexpect

from zellig.grammar.installation import COMPILING

PATIENCE_SECONDS = 60
PROMPT = "?- "

_COLOUR = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]|\r")
# Without a line editor, Prolog numbers its prompts.
_LAST_PROMPT = re.compile(r"^(?:\d+ )?\?- \Z", re.MULTILINE)


class TopLevel:
    """Each method returns what was printed until Prolog next waits for the user, without the prompt."""

    def __init__(self, command: str, environment: Mapping[str, str] = os.environ) -> None:
        variables = {**environment, "TERM": "dumb"}
        self._process = pexpect.spawn("bash", ["-c", f"exec {command}"], env=variables, dimensions=(50, 1000))
        self._process.delaybeforesend = None
        self.is_at_prompt = False
        self.greeting = self._printed()

    def ask(self, query: str, keys: Iterable[str] = ()) -> str:
        """`keys` are pressed as long as there are more answers, and after them a period."""
        printed, keys = self.start(query), iter(keys)
        while not self.is_at_prompt and self._process.isalive():
            printed += self.press(next(keys, "."))
        return printed

    def start(self, query: str) -> str:
        self._process.sendline(query)
        return self._printed().partition("\n")[2]

    def interrupt(self, query: str, cue: str) -> str:
        """Press Ctrl-C once the query has printed the line `cue`."""
        self._process.sendline(query)
        self._process.expect_exact(f"\n{cue}\r", timeout=PATIENCE_SECONDS)
        return self.press("\x03")

    def press(self, key: str) -> str:
        self._process.send(key)
        return self._printed()

    def close(self) -> int | None:
        """The exit status, if Prolog has left by itself."""
        self._process.close(force=True)
        status: int | None = self._process.exitstatus
        return status

    def _printed(self) -> str:
        received, deadline = b"", time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline:
            text = _COLOUR.sub("", received.decode(errors="replace"))
            # Whether this is said depends on the cache.
            text = text.replace(f"zellig: {COMPILING}\n", "")
            self.is_at_prompt = bool(_LAST_PROMPT.search(text))
            try:
                received += self._process.read_nonblocking(1 << 16, timeout=0.02)
            except pexpect.EOF:
                self._process.wait()
                return text
            except pexpect.TIMEOUT:
                if self.is_at_prompt or text.endswith(" ") and self._awaits_key():
                    return _LAST_PROMPT.sub("", text)
        raise TimeoutError(f"Prolog neither ends nor waits, after printing {received!r}")

    def _awaits_key(self) -> bool:
        return not termios.tcgetattr(self._process.child_fd)[3] & termios.ICANON
