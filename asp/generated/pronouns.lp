% Generated from the grammar by `python -m tools.generate`. Do not edit.
