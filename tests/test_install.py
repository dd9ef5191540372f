"""What ./run asks pip for. A script stands in for Python, so nothing is fetched."""

import os
import shutil
import subprocess
import tomllib

import pytest
from packaging.requirements import Requirement

from zellig.resources import ROOT

PYTHON = """#!/bin/sh
[ "$2" = venv ] || exit 0
mkdir -p "$3/bin" && cd "$3/bin"
for name in pip zellig pytest; do
    printf '#!/bin/sh\\necho %s "$@"\\n' $name > $name && chmod +x $name
done
"""


@pytest.fixture
def installs(tmp_path):
    """Gives what a call of ./run has installed."""
    for name in ("run", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    for name, script in (("python3", PYTHON), ("swipl", "#!/bin/sh\n")):
        (tmp_path / name).write_text(script)
        (tmp_path / name).chmod(0o755)

    def run(*arguments):
        environment = os.environ | {"PATH": f"{tmp_path}:{os.environ['PATH']}"}
        done = subprocess.run([tmp_path / "run", *arguments], env=environment, capture_output=True, text=True)
        assert (done.returncode, done.stdout) == (0, f"{' '.join(arguments)}\n")
        calls = [line for line in done.stderr.splitlines() if line.startswith("pip install")]
        assert not any("--quiet" in call for call in calls), "an install shows its progress"
        return [call.replace(str(tmp_path), ".").split()[-1] for call in calls]

    return run


def test_each_job_installs_what_it_needs_once(installs):
    assert installs("zellig", "kernels") == ["."]
    assert installs("zellig", "parse") == []
    assert installs("zellig", "parse", "--scheduler", "address") == [".[dask]"]
    assert installs("pytest") == [".[test]"]
    assert installs("pytest") == []


def test_the_tests_packages_serve_the_command_until_the_requirements_change(installs, tmp_path):
    assert installs("pytest") == [".[test]"]
    assert installs("zellig") == []
    with (tmp_path / "pyproject.toml").open("a") as file:
        file.write("# Changed.\n")
    assert installs("zellig") == ["."]


def test_clingo_6_is_ruled_out():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    (clingo,) = (found for found in map(Requirement, project["dependencies"]) if found.name == "clingo")
    assert "5.8.0" in clingo.specifier and "6.0.0" not in clingo.specifier
