"""Report each place where a reader could go wrong, with a rewording for each reading.

Settings are read from the nearest zellig.toml, or pyproject.toml with [tool.zellig]. The comment
<!-- zellig: ignore[RULE] --> silences a rule in one sentence. The exit status is 1 if there is a finding.
"""

import json
import os
import re
import shutil
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from zellig.checking.baseline import Baseline
from zellig.checking.policy import SENSITIVITIES, Policy
from zellig.checking.project import Project, nearest_project, project_at
from zellig.checking.report import Report
from zellig.checking.rulebook import DEFAULT, Rulebook, rulebook_of
from zellig.cli import options
from zellig.cli.checking import Checking, WrittenInputs, known_to
from zellig.cli.gathering import spooled
from zellig.corpus.inputs import STANDARD_INPUT
from zellig.corpus.output import Output
from zellig.corpus.run import Run
from zellig.documents import Options
from zellig.errors import FAULT, WRONG_CALL, UsageError, notify
from zellig.grammar import grammar_directories
from zellig.output import check as formats

EXAMPLES = """\
  zellig check specification.md
  zellig check "The nurse shall identify the patient with the barcode."
  zellig check docs/ --select default,agent --ignore only --format sarif -o findings.sarif
  zellig check docs/ --write-baseline"""
BASELINE = "zellig-baseline.json"


def _names(text: str) -> list[str]:
    return text.replace(",", " ").split()


def add_arguments(parser: ArgumentParser) -> None:
    options.add_input_options(parser)
    parser.add_argument("paths", nargs="*", metavar="PATH", help="files and folders may be named without -i")
    group = parser.add_argument_group("rules")
    listed = {"type": _names, "action": "extend", "metavar": "RULES"}
    group.add_argument("--select", **listed, help="parted by commas; also default, all")  # type: ignore[arg-type]
    group.add_argument("--ignore", **listed, default=[], help="leave these out")  # type: ignore[arg-type]
    group.add_argument("--sensitivity", choices=SENSITIVITIES, help="default: normal")
    group.add_argument("--rules", action="store_true", help="list the rules and exit")
    group.add_argument("--exhaustive", action="store_true", help="prune nothing")
    group = parser.add_argument_group("project")
    settings = group.add_mutually_exclusive_group()
    settings.add_argument("--config", type=Path, metavar="FILE", help="take the settings from FILE")
    settings.add_argument("--isolated", action="store_true", help="take no settings from a file")
    group.add_argument("--baseline", type=Path, metavar="FILE", help="report only the findings that are not in FILE")
    group.add_argument(
        "--write-baseline", action="store_true", help=f"accept the present findings; by default into {BASELINE}"
    )
    options.add_grammar_options(parser)
    options.add_output_options(parser, formats.FORMATS, "text")
    parser.add_argument("--color", choices=("auto", "always", "never"), default="auto", help="auto: on a terminal")


def run(arguments: Namespace) -> int:
    project = _project(arguments)
    arguments.grammar = arguments.grammar or project.grammar
    arguments.dictionary = [*project.dictionary, *arguments.dictionary]
    rulebook = rulebook_of(grammar_directories(arguments.grammar))
    policy = _policy(arguments, project, rulebook)
    if arguments.rules:
        for name, summary in sorted(rulebook.rules.items()):
            print(f"{name:12}{'on' if name in policy.select else 'off':5}{summary}")
        return 0

    options.check_workers(arguments)
    output, baseline_path = options.output_of(arguments), _baseline_path(arguments, project)
    inputs = _inputs(arguments, project, output, rulebook)
    files = [None if path == STANDARD_INPUT else path for path in inputs.paths] + [None] * (arguments.text is not None)
    read = [*inputs.paths, *arguments.dictionary, *arguments.constraints, baseline_path, project.path]
    if output and any(path and os.path.realpath(path) == os.path.realpath(output) for path in read):
        raise UsageError(f"{output} is read by this run, and would be overwritten")
    is_needed = baseline_path and (baseline_path.exists() or not arguments.write_baseline)
    baseline = Baseline.read(baseline_path) if baseline_path and is_needed else None
    known = () if arguments.write_baseline else known_to(baseline, files)
    task = Checking(policy, arguments.exhaustive, not arguments.write_baseline, known)

    def run_into(path: Path | None) -> int:
        workers = (arguments.jobs, arguments.scheduler)
        return Run(task, inputs, options.settings_of(arguments), *workers, path, arguments.resume, True).execute()

    if arguments.format == "jsonl" and not output and not arguments.write_baseline:
        return run_into(None)
    report = Report({name: rulebook.rules[name] for name in policy.select})
    with spooled(run_into, output) as (status, records):
        lines = records.read_text(encoding="utf-8").split("\n")[:-1] if records.exists() else []
    for record in map(json.loads, lines):
        report.add(record)
        if "error" in record:
            notify(f"{report.unchecked[-1][0]}: not checked: {record['error']}")
    if arguments.write_baseline and baseline_path:
        return _accept(report, baseline, baseline_path, files, status)
    if report.sentences or status != WRONG_CALL:
        with closing(Output(output)) as destination:
            destination.write(_rendered(report, lines, arguments, output))
            destination.finish()
    return status if status == WRONG_CALL else FAULT if report.findings else 0


def _project(arguments: Namespace) -> Project:
    if arguments.isolated:
        return Project()
    return project_at(arguments.config) if arguments.config else nearest_project(Path.cwd())


def _policy(arguments: Namespace, project: Project, rulebook: Rulebook) -> Policy:
    """As in ruff, --select replaces the file's choice, and --ignore narrows it."""
    try:
        stored = Policy(project.select or (DEFAULT,), project.ignore, project.sensitivity or Policy.sensitivity)
        rules = stored.rules(rulebook) if project.select != () else set()
    except UsageError as error:
        raise UsageError(f"{project.path}: {error}") from error
    if arguments.select is not None:
        rules = rulebook.named(arguments.select)
    rules -= rulebook.named(arguments.ignore)
    return Policy(tuple(sorted(rules)), (), arguments.sensitivity or stored.sensitivity)


def _baseline_path(arguments: Namespace, project: Project) -> Path | None:
    """One with the usual name is used as soon as it exists."""
    if arguments.write_baseline and arguments.output:
        raise UsageError("--write-baseline writes no report; name its file with --baseline, not with -o")
    usual = (project.path.parent if project.path else Path()) / BASELINE
    is_used = arguments.write_baseline or (usual.exists() and not arguments.isolated)
    path: Path | None = arguments.baseline or project.baseline or (usual if is_used else None)
    return path


def _inputs(arguments: Namespace, project: Project, output: Path | None, rulebook: Rulebook) -> WrittenInputs:
    """TEXT is a path if such a file exists, or if it looks like one: a misspelt name must not pass as a sentence."""
    text = arguments.text
    if text is not None and (arguments.paths or arguments.input or _is_path(text)):
        arguments.text, arguments.input = None, [text, *arguments.paths, *arguments.input]
    reading = Options(arguments.input_format, arguments.encoding, tuple(arguments.column))
    inputs = WrittenInputs(arguments.text, arguments.input, reading, output, rulebook.rules)
    words = {path.resolve() for path in arguments.dictionary}
    inputs.paths = [path for path in inputs.paths if not project.excludes(path) and Path(path).resolve() not in words]
    return inputs


def _is_path(text: str) -> bool:
    return os.path.lexists(text) or bool(re.fullmatch(r"\S*[^\s.?!]|[^\n]*\w\.[a-z]{2,8}", text))


def _accept(report: Report, baseline: Baseline | None, path: Path, files: list[str | None], status: int) -> int:
    if status == WRONG_CALL:
        raise UsageError(f"{path} is left as it was, since not all of the input could be read")
    (baseline or Baseline(path.absolute().parent, {})).updated(files, report.findings).write(path)
    print(f"{report.summary} The baseline is written to {path}.")
    return 0


def _rendered(report: Report, lines: list[str], arguments: Namespace, output: Path | None) -> Iterable[str]:
    if arguments.format == "jsonl":
        return (f"{line}\n" for line in lines)
    if arguments.format != "text":
        return formats.load(arguments.format).render(report)
    from zellig.output.check import text

    is_terminal = output is None and sys.stdout.isatty()
    may_colour = is_terminal and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    has_colour = may_colour if arguments.color == "auto" else arguments.color == "always"
    return text.render(report, has_colour, shutil.get_terminal_size().columns if is_terminal else text.WIDTH)
