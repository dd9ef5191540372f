"""A progress bar, for a terminal that the results do not go to."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

DELAY_SECONDS = 0.5


@contextmanager
def progress(total: int | None, start: int, is_wanted: bool) -> Iterator[Callable[[int, int], None]]:
    """Gives a function to call with the number of sentences done and the position reached, out of `total`."""
    if not is_wanted or not sys.stderr.isatty():
        yield lambda sentences, position: None
        return
    from tqdm import tqdm

    # Its default lock would start a helper process.
    tqdm.set_lock(threading.RLock())
    layout = "{percentage:3.0f}%|{bar}| {desc} [{elapsed}<{remaining}]" if total else "{desc} [{elapsed}]"
    with tqdm(total=total, initial=start, bar_format=layout, delay=DELAY_SECONDS, leave=False, miniters=0) as bar:

        def advance(sentences: int, position: int) -> None:
            bar.set_description_str(f"{sentences:,} sentences", refresh=False)
            bar.update(min(position, total or 0) - bar.n)

        yield advance
