"""Whether a spelling is an English word, which tells "reduc-tion" from "well-known" at the end of a line."""

from collections.abc import Callable
from functools import cache

from zellig.errors import GrammarError
from zellig.resources import ENGLISH
from zellig.text import english
from zellig.text.checksum import checksum


def is_word(spelling: str) -> bool:
    """`spelling` is in lower case."""
    return spelling in english.words("openers") or spelling in english.words("linking") or _content_words()(spelling)


@cache
def _content_words() -> Callable[[str], bool]:
    """The inflected forms that the scorer knows. Few texts need them, so NumPy is imported late."""
    import numpy as np

    path = ENGLISH / "weights.npz"
    try:
        with np.load(path) as arrays:
            keys = arrays["form_keys"]
    except (OSError, ValueError, KeyError) as error:
        raise GrammarError(f"cannot read the word forms in {path}: {error}") from error

    def is_known(spelling: str) -> bool:
        key = np.uint32(checksum(spelling))
        return bool(keys[keys.searchsorted(key, side="right") - 1] == key)

    return is_known
