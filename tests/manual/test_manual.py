"""The manual's examples print what their pages show. tools/manual.py says how to write one."""

import pytest

from tools import manual


@pytest.mark.parametrize("page", manual.PAGES, ids=lambda page: page.name)
def test_page(page):
    if mismatches := manual.mismatches_of(page):
        advice = f"If the new output is right: python -m tools.manual --update {page}"
        pytest.fail("\n\n".join([*map(str, mismatches), advice]), pytrace=False)


PAGE = """\
```console
$ cat numbers.txt
one
two
three
$ sort numbers.txt; false
...
{last}
$ echo $?
1
```

```console not-run
$ echo skipped
```

```pycon
>>> words = open("numbers.txt").read().split()
>>> len(words)
{count}
>>> words[3]
Traceback (most recent call last):
  ...
IndexError: list index ...
```
"""


def test_wrong_output_is_found_and_updated(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(PAGE.format(last="three", count=4))
    mismatches = manual.mismatches_of(page)
    assert [mismatch.printed for mismatch in mismatches] == ["one\nthree\ntwo\n", "3\n"]
    manual.update(page, mismatches)
    assert page.read_text() == PAGE.format(last="two", count=3)
    assert manual.mismatches_of(page) == []
