"""The formats of `zellig facts`."""

import csv
import io

import pytest
import rdflib

import zellig
from tests.running import run

TEXT = "Lena Marsh, a chemist, won the prize in 1990. If the pump fails, the valve closes the pipe. Did it fail?"
Z = rdflib.Namespace("urn:zellig:1:")


def output(name, text=TEXT, *options):
    done = run("facts", "--format", name, *options, "--", text)
    assert (done.status, done.err) == (0, "")
    return done


def test_text_lists_the_facts_and_says_where_there_are_none():
    lines = output("text").out.splitlines()
    assert lines[1:3] == ["- Lena Marsh was a chemist.", "- Lena Marsh won the prize in 1990."]
    assert lines[-2].startswith("NO FACTS: ")


def test_jsonl_has_a_record_for_each_sentence():
    records = output("jsonl").records
    assert [len(record["facts"]) for record in records] == [2, 1, 0]
    assert {"version", "text", "source", "status", "tokens", "facts"} <= set(records[0])


def test_csv_has_a_row_for_each_fact():
    rows = list(csv.DictReader(io.StringIO(output("csv").out, newline="")))
    assert [(row["sentence"], row["object"], row["asserted"]) for row in rows] == [
        ("1", "a chemist", "True"),
        ("1", "the prize", "True"),
        ("2", "the pipe", "False"),
    ]


@pytest.mark.parametrize("name", ["=SUM", "+5", "-5", "@home"])
def test_a_cell_is_never_a_formula(name):
    table = output("csv", given(name, "is", "the", "value", "."), "--input-format=conllu", "--min-confidence=0").out
    rows = list(csv.reader(io.StringIO(table, newline="")))
    assert f"'{name}" in rows[1]
    assert not [cell for row in rows for cell in row if cell.startswith(("=", "+", "-", "@"))]


def test_a_triple_that_is_not_asserted_has_its_frame_beside_it():
    assert output("triples").out.splitlines()[-2:] == [
        "Lena Marsh\twon the prize in\t1990",
        "the valve\tcloses\tthe pipe\tcondition: If the pump fails",
    ]


def test_turtle_states_only_what_is_asserted():
    graph = rdflib.Graph().parse(data=output("turtle").out, format="turtle")
    assert len(set(graph.subjects(rdflib.RDF.type, Z.Fact))) == 3
    assert (Z["thing:lena_marsh"], Z["relation:won"], Z["thing:the_prize"]) in graph
    assert (None, Z["relation:closes"], None) not in graph
    assert (None, rdflib.RDF.predicate, Z["relation:closes"]) in graph


def given(*forms):
    """One sentence of CoNLL-U, so that any text can be one word."""
    return "".join(f"{number}\t{form}" + "\t_" * 8 + "\n" for number, form in enumerate(forms, 1))


def test_a_user_s_text_stays_text():
    word = 'Zorb"\\<b></script>{x}'
    text, options = given("We", "visited", word, "."), ("--input-format=conllu", "--min-confidence=0")
    graph = rdflib.Graph().parse(data=output("turtle", text, *options).out, format="turtle")
    assert word in set(map(str, graph.objects(None, rdflib.RDFS.label)))
    page = output("html", text, *options).out.partition("<main>")[2]
    assert "<b>" not in page and "</script>" not in page and page.count("&lt;b&gt;") == 2


def test_the_page_ties_each_word_to_its_facts():
    page = output("html").out
    assert '<span data-facts="1 2">Lena</span>' in page and '<span data-facts="2">won</span>' in page


def test_a_notebook_shows_the_facts():
    assert "<li tabindex" in zellig.parse(TEXT).facts._repr_html_()


@pytest.mark.parametrize("share", ["2", "-0.1", "much", "nan"])
def test_a_wrong_confidence_is_named(share):
    done = run("facts", f"--min-confidence={share}", TEXT)
    assert done.status == 2 and f"{share!r} is not a number from 0 to 1" in done.err


def test_lp_and_facts_name_one_format():
    assert run("kernels", "--format=lp", TEXT).out == run("kernels", "--format=facts", TEXT).out != ""
