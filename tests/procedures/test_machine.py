"""The left-to-right machine: against the chart, against the two papers, and on what neither paper has."""

import json
import os

import pytest

from zellig.analysis.tree import String
from zellig.cli import main
from zellig.errors import GrammarError
from zellig.parsing.analyzer import Analyzer
from zellig.procedures import kuno, sager
from zellig.procedures.machine import may_come_next, run_machine, stopping_point
from zellig.resources import GRAMMARS
from zellig.text import sentences_of

KUNO = GRAMMARS / "kuno1962"
PLANES = "They are flying planes."
RESPONSE = (
    "It has already been mentioned that a response may be learned by the machine if encouraged by the experimenter."
)
# With more analyses than this, only the count and the best cost are compared.
MOST_COMPARED = 60
# All the grammar's examples take most of a minute.
STRIDE = 1 if os.environ.get("ZELLIG_ALL_EXAMPLES") else 4


@pytest.fixture(scope="module")
def analyzer():
    return Analyzer()


def sentence(text):
    return next(iter(sentences_of(text, "lines")))


def nested(filler):
    if not isinstance(filler, String):
        return filler.id
    return [filler.name, *(nested(element.filler) for element in filler.elements if element.filler)]


def differences_from_chart(text, analyzer):
    run = run_machine(sentence(text), analyzer, f"trees({MOST_COMPARED})")
    chart = analyzer.analyze(sentence(text), exhaustive=True)
    count = chart.count if chart.status == "complete" else 0
    if run.count != count:
        return f"{run.count} analyses, and the chart has {count}"
    if count > MOST_COMPARED:
        return run.view[0][0] != chart.best.cost and "another best cost"
    charted = {json.dumps([analysis.cost, nested(analysis.tree)]) for analysis in chart.analyses if count}
    return set(map(json.dumps, run.view)) != charted and "other trees or costs"


def test_the_machine_finds_the_analyses_of_the_chart_on_the_examples_of_the_grammar(analyzer):
    manifest = analyzer.grammar.manifest
    examples = sorted({text for _, text in manifest.good + manifest.bad})[::STRIDE]
    assert len(examples) > 50
    assert {text: fault for text in examples if (fault := differences_from_chart(text, analyzer))} == {}


def test_the_machine_runs_on_a_users_extension_of_the_grammar(analyzer, tmp_path):
    (tmp_path / "postposed.pl").write_text("adjunct(postposed, ran(shape=extended), [article(definite)/det]).\n")
    extended, text = Analyzer(tmp_path), "We saw dogs the."
    assert run_machine(sentence(text), analyzer).count == 0
    assert run_machine(sentence(text), extended).count > 0
    # Only the chart discounts a user's strings, so the costs differ.
    trees = [tree for _, tree in run_machine(sentence(text), extended, f"trees({MOST_COMPARED})").view]
    charted = [nested(analysis.tree) for analysis in extended.analyze(sentence(text), exhaustive=True).analyses]
    assert sorted(map(json.dumps, trees)) == sorted(map(json.dumps, charted))


# For each word of Appendix B: its symbol, the list that holds the match (None for a string member), the depth of that
# list, and the depth of the word.
EXAMPLE_1 = [
    ("Several", "Q", "lan", 0, 1),
    ("different", "A", "lan", 0, 1),
    ("radio", "N", "lan", 0, 1),
    ("astronomy", "N", "lan", 0, 1),
    ("stations", "N", None, 0, 0),
    ("will", "W", "lav", 0, 1),
    ("make", "V", None, 0, 0),
    ("fully", "D", "os", 0, 3),
    ("systematically", "D", "laa", 2, 3),
    ("planned", "S", None, 2, 2),
    ("measurements", "N", None, 1, 1),
    (".", ".", None, 0, 0),
]
EXAMPLE_2 = [
    ("The", "T", "lan", 0, 1),
    ("experiment", "N", None, 0, 0),
    ("which", "K", "ran", 0, 1),
    ("we", "R", "rn", 1, 2),
    ("started", "V", None, 1, 1),
    ("and", "C", None, 0, 0),
    ("for", "P", "ran", 0, 1),
    ("which", "K", None, 1, 1),
    ("you", "R", "rn", 1, 2),
    ("were", "V", None, 1, 1),
    ("waiting", "G", None, 1, 1),
    ("was", "V", None, 0, 0),
    ("interrupted", "S", None, 0, 0),
    (".", ".", None, 0, 0),
]


def paths_of(trace):
    paths = {}
    for step in trace.steps:
        paths.setdefault(step["path"], []).append(step)
    return list(paths.values())


def matched(step):
    match = step["match"]
    return (
        step["word"],
        match["symbol"],
        match["opens"][0]["list"] if match["opens"] else None,
        match["sip"],
        match["depth"],
    )


def sager_paths(example, analyzer):
    text = " ".join(row[0] for row in example)
    return paths_of(sager.trace(sentence(text), analyzer, analyses=10))


@pytest.mark.parametrize("example", [EXAMPLE_1, EXAMPLE_2])
def test_the_frames_of_appendix_b(analyzer, example):
    assert example in [[matched(step) for step in path] for path in sager_paths(example, analyzer)]


def test_the_output_of_the_first_example_and_both_readings_of_pdnd(analyzer):
    outputs = [path[-1]["output"] for path in sager_paths(EXAMPLE_1, analyzer)]
    frame = (
        "⟨N V+; lan(Q; Several) lan(A; different) lan(N; radio astronomy) stations lav(W; will) make "
        "{N; lan(A; %s planned) measurements}⟩ ."
    )
    assert frame % "laa(D; fully) laa(D; systematically)" in outputs
    assert frame % "laa(D; lad(D; fully) systematically)" in outputs


def test_the_combined_list_ends_at_the_first_string_that_wants_a_member(analyzer):
    steps = sager.trace(sentence("The pump which failed was old."), analyzer).steps
    assert [(entry["sip"], entry["member"]) for entry in steps[3]["list"]] == [(1, "V+")]
    assert [(entry["sip"], entry["member"]) for entry in steps[4]["list"]] == [(1, None), (0, "V+")]


def test_every_frame_has_its_match_in_its_list(analyzer):
    for _, text in analyzer.grammar.manifest.good[:: STRIDE**2]:
        trace = sager.trace(sentence(text), analyzer)
        for step in trace.steps:
            match = step["match"]
            if match and match["kind"] in ("head", "member"):
                (active,) = (entry for entry in step["list"] if entry["sip"] == match["sip"])
                sections = [section["list"] for section in active["sections"]]
                assert (match["opens"][0]["list"] if match["opens"] else match["member"]) in [
                    active["member"],
                    *sections,
                ]
        output = trace.steps[-1]["output"]
        assert not trace.count or [*map(output.count, "⟨{")] == [*map(output.count, "⟩}")]


def test_the_pools_and_the_analyses_of_table_4(analyzer):
    trace = kuno.trace(sentence(PLANES), analyzer, KUNO)
    assert [step["subpools"] for step in trace.steps[:2]] == [8, 12]
    assert all(len(step["pool"]) == step["subpools"] for step in trace.steps[:2])
    assert {subpool[0] for subpool in trace.steps[1]["pool"]} == {"period"}
    assert trace.count == 3
    assert [[row["class"] for row in rows] for rows in trace.extra["analyses"]] == [
        ["prn", "be2", "ri1", "nou", "prd"],
        ["prn", "be3", "rt1", "nou", "prd"],
        ["prn", "be2", "gi1", "vi1", "prd"],
    ]
    assert [(row["role"], row["level"], row["predictions"]) for row in trace.extra["analyses"][2][2:4]] == [
        ("gerund_subject", "complement_clause", ["period", "declarative_clause"]),
        ("predicate_verb", "complement_clause", ["period", "predicate"]),
    ]
    assert [row["reconstructed"] for row in trace.extra["analyses"][0]] == [False, False, True, True, True]


def test_the_analyses_of_tables_5_and_6(analyzer):
    trace = kuno.trace(sentence(RESPONSE), analyzer, KUNO)
    assert trace.count == 2
    first, second = trace.extra["analyses"]
    assert [(rows[0]["role"], rows[7]["level"]) for rows in (first, second)] == [
        ("temporary_subject", "subject_clause"),
        ("subject_of_predicate_verb", "adverbial_clause"),
    ]
    # The slashes of section 4: where PERIOD stands alone, the sentence could have ended.
    assert [row["word"] for row in second if row["predictions"] == ["period"]] == ["that", "by", "if", "by", "."]


def test_without_the_subrule_g4_two_analyses_are_left(analyzer, tmp_path):
    for path in KUNO.glob("*.pl"):
        lines = path.read_text(encoding="utf-8").splitlines(keepends=True)
        (tmp_path / path.name).write_text("".join(line for line in lines if "The fact is it smells" not in line))
    assert kuno.trace(sentence(PLANES), analyzer, tmp_path).count == 2


@pytest.mark.parametrize(
    "text",
    [
        "The facts are smoking kills.",
        "They and John came.",
        "They, knowing the truth, came to the right conclusion.",
        "The old farmer sold his horses in the spring.",
        "If the pump fails, the valve will close.",
        "She gave him a book and left.",
        "The children who saw the film want to read the book.",
    ],
)
@pytest.mark.parametrize("view", [kuno, sager])
def test_sentences_beyond_the_tables(analyzer, view, text):
    for table in (KUNO, None):
        trace = view.trace(sentence(text), analyzer, table)
        assert trace.count > 0 and trace.error is None
        assert trace.text.splitlines()[-1].startswith("ACCEPTED")


def test_the_adverbial_that_clause(analyzer):
    tables = kuno.trace(sentence("We eat that we may live."), analyzer, KUNO).extra["analyses"]
    assert "adverbial_clause" in [rows[3]["level"] for rows in tables]


def test_subpools_are_counted_as_they_are_listed(analyzer):
    for table, text in ((KUNO, RESPONSE), (None, "Dogs bark.")):
        pools = run_machine(sentence(text), analyzer, "kuno(0,3000)", table).view["pools"]
        listed = [pool for pool in pools if pool["subpools"] <= 3000]
        assert len(listed) > 1
        assert [len(pool["pool"]) for pool in listed] == [pool["subpools"] for pool in listed]


def test_a_rejected_sentence_shows_the_path_that_gets_furthest(analyzer):
    trace = sager.trace(sentence("The dog chased the."), analyzer)
    assert (trace.count, trace.error, trace.extra["stop"]["token"]) == (0, None, 5)
    assert [step["match"] is None for step in trace.steps] == [False] * 4 + [True]
    assert "REJECTED: no path takes word 5, '.'" in trace.text
    assert "gives no class" in kuno.trace(sentence("They are ( flying."), analyzer, KUNO).text


@pytest.mark.parametrize(
    ("text", "token", "word_class"),
    [("The dog chased the.", 5, "noun"), ("He left because", 4, "noun"), ("The, man left.", 2, "noun")],
)
def test_where_a_sentence_stops(analyzer, text, token, word_class):
    stop = stopping_point(sentence(text), analyzer)
    assert (stop.token, stop.classes[0], stop.may_end) == (token, word_class, False)


def test_an_accepted_sentence_does_not_stop(analyzer):
    assert stopping_point(sentence("The dog chased the cat."), analyzer) is None


def test_what_may_come_next(analyzer):
    assert "end_mark" not in may_come_next(sentence("The dog chased the"), analyzer)
    assert "end_mark" in may_come_next(sentence("The dog chased the cat"), analyzer)
    assert {"be1", "rel", "cma", "xco"} <= set(may_come_next(sentence("They"), analyzer, KUNO))
    assert "nou" not in may_come_next(sentence("They"), analyzer, KUNO)
    assert may_come_next(sentence("They the"), analyzer, KUNO) == ()


@pytest.mark.parametrize("view", [kuno, sager])
def test_the_limit_stops_the_run_and_keeps_what_was_read(analyzer, view):
    trace = view.trace(sentence(RESPONSE), analyzer, limit=2000)
    assert "the limit of 2,000 moves was reached at word" in trace.error
    assert trace.count == 0 and trace.steps[0]["word"] == "It"


@pytest.mark.parametrize(
    ("clause", "message"),
    [
        ("subrule(s, n, [rest], role).", "no subrule fulfils the prediction rest"),
        ("subrule(s, v, [], role).", "no word_class/2 declares v"),
        ("subrule(s, n, rest, role).", "a subrule needs"),
        ("word(dog, [v]).", "no word_class/2 declares v"),
        ("subrule(s, n", "[Ss]yntax error"),
    ],
)
def test_a_mistake_in_a_table_is_shown_at_its_line(analyzer, tmp_path, clause, message):
    (tmp_path / "subrules.pl").write_text(f"start(s). word_class(n, noun). subrule(s, n, [], role).\n{clause}")
    with pytest.raises(GrammarError, match=f"subrules.pl:2: {message}"):
        kuno.trace(sentence("dog"), analyzer, tmp_path)


def test_the_command(capsys):
    assert main(["trace", "--procedure", "kuno", "--grammar", "kuno1962", "--format", "jsonl", PLANES]) == 0
    record = json.loads(capsys.readouterr().out)
    assert (record["count"], record["steps"][0]["subpools"]) == (3, 8)
    assert main(["trace", "--limit", "3000", f"{RESPONSE} Go."]) == 1
    first, second = capsys.readouterr().out.split("SENTENCE 2.")
    assert "STOPPED: " in first and "ACCEPTED" in second


@pytest.mark.parametrize(
    "options",
    [
        ["--procedure", "robinson", "--grammar", "kuno1962"],
        ["--procedure", "kuno", "--grammar", "robinson1962"],
        ["--procedure", "hiz-joshi", "-n", "2"],
    ],
)
def test_options_that_do_not_go_together(capsys, options):
    assert main(["trace", *options, PLANES]) == 2
    assert options[1] in capsys.readouterr().err
