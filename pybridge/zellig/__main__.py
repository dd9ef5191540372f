"""`python -m zellig` is the `zellig` command."""

import sys

from zellig.cli import main

if __name__ == "__main__":
    sys.exit(main())
