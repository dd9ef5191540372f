"""The shape of the package. `lint-imports` checks the layers."""

from graphlib import TopologicalSorter

import grimp

from zellig.resources import PACKAGE


def test_few_modules_are_loose():
    assert len(list(PACKAGE.glob("*.py"))) <= 6


def test_no_files_import_each_other_in_a_circle():
    """import-linter compares siblings, and so would miss a circle through a package's __init__.py."""
    graph = grimp.build_graph("zellig", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert len(list(TopologicalSorter(imports).static_order())) == len(list(PACKAGE.rglob("*.py")))
