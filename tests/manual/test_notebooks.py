"""The notebooks run from top to bottom in a Jupyter kernel, and show what their text says."""

import re
from pathlib import Path

import nbformat
from nbclient import NotebookClient

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


def outputs_of(name):
    """What the notebook prints, and the HTML that it shows."""
    notebook = nbformat.read(NOTEBOOKS / f"{name}.ipynb", as_version=4)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": NOTEBOOKS}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    # Jupyter reports a failure to draw as an output, and goes on.
    assert [output for output in outputs if output.output_type == "error" or output.get("name") == "stderr"] == []
    printed = "".join(output.text for output in outputs if output.output_type == "stream")
    return printed, [output.data["text/html"] for output in outputs if output.output_type == "execute_result"]


def test_decompositions():
    printed, shown = outputs_of("decompositions")
    teacher, acquisition, readings, views, questions, narrowed, asserted, unasserted = shown
    assert 'class="z-branch"' in views and 'class="z-arc"' in views
    assert "teach algebra" in teacher
    assert "company - acquire mill" in acquisition
    assert "<details" in questions
    assert all('class="z-kernel z-differs"' in pair for pair in (readings, narrowed))
    remaining, total = map(int, re.search(r"(\d+) of (\d+) analyses remain", printed).groups())
    assert 0 < remaining < total
    assert "<td>find</td>" in asserted
    assert "leak" in unasserted
    assert "leak" not in asserted


def test_reasoning():
    printed, (_, constrained, _) = outputs_of("reasoning")
    analyses, answer_sets, passing, _ = map(int, re.findall(r"\d+", printed))
    assert 0 < passing < analyses == answer_sets
    assert "man - be with telescope" in constrained
    assert printed.endswith("The bank controls: company, forest, mill\n")


def test_procedures():
    printed, (_, teller) = outputs_of("procedures")
    sager, kuno, robinson, hiz_joshi = printed.split("SENTENCE 1.")[1:]
    assert "ACCEPTED" in sager
    assert "ACCEPTED: 3 analyses" in kuno
    assert "Parsing 1" in robinson
    assert "story - be good" in hiz_joshi
    assert "story - be good" in teller


def test_questions():
    printed, (answers, facts) = outputs_of("questions")
    assert "3 read" in printed
    assert "lose a job? no\nDid the railway acquire the bridge? unknown\n" in printed
    assert answers.index("The bank") < answers.index("the railway")
    assert "<td>founded</td>" in facts
    assert "The bank acquired the mill, which Ana Holt founded.\n" in printed
