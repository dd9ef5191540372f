"""`zellig check` as a team uses it: formats, settings, comments, the baseline and the hook."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.running import run
from zellig.resources import ROOT

ONLY = "The pump shall only deliver saline at night."
NEGATION = "All doors shall not be open."
CLEAR = "The pump shall stop."
DOCUMENTS = Path(__file__).parents[1] / "cases" / "documents"


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("spec.md", f"# Pump\n\n- **REQ-1**: {ONLY}\n- **REQ-2**: {NEGATION}\n")
    return tmp_path


def write(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_bytes(text.encode())


def findings(*arguments):
    return [own for record in run("check", *arguments, "--format", "jsonl").records for own in record["findings"]]


def rules(*arguments):
    return [finding["rule"] for finding in findings(*arguments)]


def test_text_has_the_place_underlined():
    done = run("check", "spec.md")
    assert done.status == 1 and "\x1b" not in done.out
    assert done.out.splitlines()[:3] == [
        "spec.md:3:29: only Does 'only' limit 'saline' or 'at night'? (REQ-1)",
        f"  | {ONLY}",
        "  |                ^^^^",
    ]
    assert done.out.endswith("2 findings in 3 sentences.\n")
    assert "\x1b[1;31monly\x1b[0m" in run("check", "spec.md", "--color", "always").out


def test_the_summary_counts_what_could_not_be_checked():
    text = f"{CLEAR} The system shall the reports of. " + "a " * 600
    done = run("check", text)
    assert done.status == 0 and "No findings in" in done.out and "could not be checked" in done.out
    assert "the limit is 500" in done.err
    assert set(rules(text, "--select", "unparsed")) == {"unparsed"}


@pytest.mark.parametrize("name, end", [("wrapped.md", "\n"), ("wrapped.txt", "\r\n")])
def test_a_place_on_a_later_line(name, end):
    write(name, f"{CLEAR} The pump{end}shall only deliver saline at night.{end}")
    (finding,) = findings(name)
    assert [finding[key] for key in ("line", "column", "end_line", "end_column")] == [2, 7, 2, 11]


def test_a_word_file_gives_its_paragraph():
    assert {own["line"] > 0 for own in findings(DOCUMENTS / "requirements" / "table.docx", "--select", "all")} == {True}


def test_sarif():
    write("a b.md", ONLY)
    done = run("check", "a b.md", "--format", "sarif", "-o", "out.sarif")
    log = json.loads(Path("out.sarif").read_text())
    ((result,),) = [each["results"] for each in log["runs"]]
    assert (done.status, log["version"]) == (1, "2.1.0")
    assert log["runs"][0]["tool"]["driver"]["rules"][result["ruleIndex"]]["id"] == result["ruleId"] == "only"
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "a%20b.md"},
        "region": {"startLine": 1, "startColumn": 16, "endLine": 1, "endColumn": 20},
    }
    assert json.loads(run("check", CLEAR, "--format", "sarif").out)["runs"][0]["results"] == []


def test_a_user_s_text_stays_text():
    write("a,b.md", "The pump shall only deliver `<b>%0A</b>` at night.")
    annotation, _ = run("check", "a,b.md", "--format", "github").out.splitlines()
    assert annotation.startswith("::error title=zellig (only),file=a%2Cb.md,line=1,endLine=1,col=16,endColumn=20::")
    assert "%250A" in annotation
    page = run("check", "a,b.md", "--format", "html").out
    assert "<b>" not in page and "&lt;b&gt;" in page and "<mark>only</mark>" in page


def test_the_page_gives_probabilities():
    assert "50% none" in run("check", NEGATION, "--format", "html").out


def test_select_and_ignore():
    assert rules("spec.md", "--select", "only") == rules("-i", "spec.md", "--ignore", "negation,scope") == ["only"]
    assert rules("The limit shall be approved.") == []
    assert rules("The limit shall be approved.", "--select", "default,agent") == ["agent"]
    assert "agent       off" in run("check", "--rules").out


@pytest.mark.parametrize("name, heading", [("zellig.toml", ""), ("pyproject.toml", "[tool.zellig]\n")])
def test_settings_are_found_above(name, heading, monkeypatch):
    write(name, f'{heading}ignore = ["only"]\ndictionary = "words.txt"\nexclude = ["docs/old*"]\n')
    write("words.txt", "glink noun count number(plural)\n")
    write("docs/spec.md", f"{ONLY} The glink stops.")
    write("docs/old.md", NEGATION)
    monkeypatch.chdir("docs")
    assert rules(".") == ["grammar"]
    assert rules("spec.md", "--select", "only") == rules("spec.md", "--isolated") == ["only"]


@pytest.mark.parametrize(
    "file, content, arguments, cause",
    [
        ("zellig.toml", "selct = []", [], "zellig.toml: there is no setting 'selct'; did you mean select?"),
        ("zellig.toml", "select = 3", [], "select must be a list of strings"),
        ("zellig.toml", 'ignore = ["onyl"]', [], "zellig.toml: there is no rule 'onyl'; did you mean only?"),
        ("zellig.toml", 'sensitivity = "max"', [], "unknown sensitivity"),
        ("zellig.toml", "select = [", [], "not valid TOML"),
        ("zellig-baseline.json", '{"version": 2}', [], "this baseline has version 2"),
        ("zellig-baseline.json", "[]", [], "not a baseline"),
        ("other.md", "", ["--baseline", "none.json"], "--write-baseline makes it"),
        ("other.md", "", ["-o", "spec.md"], "would be overwritten"),
    ],
)
def test_a_wrong_call_names_its_cause(file, content, arguments, cause):
    write(file, content)
    done = run("check", "spec.md", *arguments)
    assert done.status == 2 and cause in done.err


def test_a_missing_file_loses_no_other():
    assert run("check", "spce.md").status == 2
    done = run("check", "spce.md", "spec.md")
    assert done.status == 2 and "spce.md: no such file" in done.err and "2 findings" in done.out


@pytest.mark.parametrize(
    "name, text",
    [
        ("a.md", f"- {ONLY} <!-- zellig: ignore[only] -->\n- {NEGATION}\n"),
        ("a.md", f"<!-- zellig: ignore -->\n{ONLY}\n\n{NEGATION}\n"),
        ("a.md", f"| Text |\n|---|\n| {ONLY} <!-- zellig: ignore[scope, only] as agreed --> |\n| {NEGATION} |\n"),
        ("a.txt", f"{ONLY} # zellig: ignore[only]\n{NEGATION} # zellig: ignore[only]\n"),
        ("a.md", f"{ONLY} <!-- zellig: ignore --> {NEGATION}\n"),
        ("a.html", f"<p>{NEGATION}</p><p><b>{ONLY}</b><!-- zellig: ignore --></p>\n"),
        ("a.csv", f'Text,ID\n"{ONLY} # zellig: ignore[only] agreed, twice",R1\n{NEGATION},R2\n'),
        ("a.tex", f"{ONLY} % zellig: ignore[only]\n{NEGATION}\n"),
        ("a.rst", f".. zellig: ignore[only]\n\n{ONLY}\n\n{NEGATION}\n"),
    ],
)
def test_a_comment_silences_one_finding(name, text):
    write(name, text)
    done = run("check", name)
    assert ": negation " in done.out and "1 finding in" in done.out and "1 silenced by comments" in done.out
    assert "could not be checked" not in done.out


def test_a_comment_with_an_unknown_rule_is_noticed():
    done = run("check", f"{ONLY} <!-- zellig: ignore[onyl] -->")
    assert done.status == 1 and "line 1: the comment names 'onyl'" in done.err


def test_the_baseline_lets_only_new_findings_fail(monkeypatch):
    write("docs/other.md", ONLY)
    assert run("check", "spec.md", "docs", "--write-baseline").status == 0
    assert json.loads(Path("zellig-baseline.json").read_text())["version"] == 1
    write("spec.md", f"{CLEAR}\n\n1. {NEGATION}\n2. The pump shall\n   *only* deliver saline at night.\n")
    done = run("check", "spec.md")
    assert done.status == 0 and "2 known to the baseline" in done.out
    write("spec.md", ONLY.replace("saline", "water"))
    assert rules("spec.md") == ["only"]
    assert run("check", "spec.md", "--write-baseline").status == 0
    monkeypatch.chdir("docs")
    assert rules("other.md", "../spec.md", "--baseline", "../zellig-baseline.json") == []


def test_workers_give_the_same_report():
    write("spec.md", f"{ONLY} <!-- zellig: ignore -->\n\n{NEGATION}\n")
    assert run("check", "spec.md", "--jobs", 2) == run("check", "spec.md")


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_the_hook_under_pre_commit(project):
    """From a repository on disk, and with the Zellig that is installed here, so that nothing is fetched."""
    pytest.importorskip("pre_commit")
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")} | {
        "PRE_COMMIT_HOME": str(project / "home"),
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
    }

    def call(folder, *command):
        return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)

    def commit(folder):
        identity = ("-c", "user.name=test", "-c", "user.email=test@example.org")
        for command in (("init",), ("add", "."), (*identity, "commit", "-m", "Begin"), ("tag", "v1")):
            assert call(folder, "git", *command).returncode == 0

    write("hooks/.pre-commit-hooks.yaml", (ROOT / ".pre-commit-hooks.yaml").read_text())
    commit("hooks")
    hook = {"id": "zellig-check", "language": "system", "args": ["--ignore", "negation"]}
    repository = {"repo": str(project / "hooks"), "rev": "v1", "hooks": [hook]}
    write("team/.pre-commit-config.yaml", json.dumps({"repos": [repository]}))
    for name, text in (("a.md", NEGATION), ("b.md", ONLY), ("code.py", f"# {ONLY}")):
        write(f"team/{name}", text)
    commit("team")
    failed = call("team", sys.executable, "-m", "pre_commit", "run", "--all-files")
    assert failed.returncode == 1 and "b.md:1:16: only" in failed.stdout and "1 finding in 2" in failed.stdout
    assert call("team", sys.executable, "-m", "pre_commit", "run", "--files", "a.md").returncode == 0


def test_a_run_that_was_cut_short_is_resumed():
    whole = run("check", "spec.md", "--format", "jsonl").out
    write("out.sarif", "".join(whole.splitlines(keepends=True)[:2]))
    done = run("check", "spec.md", "--format", "sarif", "-o", "out.sarif", "--resume")
    assert done.status == 1 and "resuming after sentence 2" in done.err
    assert Path("out.sarif").read_text() == run("check", "spec.md", "--format", "sarif").out
