"""Each sentence's place, label and language."""

import io

import pytest

from tests.running import run
from zellig.text import read_sentences, sentences_of

NURSE = "The nurse shall identify the patient."


def places(sentences):
    return [(each.source.line, each.source.column) for each in sentences]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_lines_and_columns_count_from_one(line_end):
    text = "\n  It rained. It\nstopped. We left.\n\n- It ended.".replace("\n", line_end)
    assert places(sentences_of(text)) == [(2, 3), (2, 14), (3, 10), (5, 3)]
    assert places(sentences_of(text, "lines")) == [(2, 3), (3, 1), (5, 3)]


def test_places_stay_right_far_into_a_stream():
    data = ("It rained." + " " * 1000 + "\r\n").encode() * 3000
    assert places(read_sentences(io.BytesIO(data))) == [(line, 1) for line in range(1, 3001)]


@pytest.mark.parametrize("command", ["parse", "kernels", "why", "ambiguities", "trace"])
def test_every_command_says_where_a_sentence_came_from(command, tmp_path):
    path = tmp_path / "pump.txt"
    path.write_text("\nREQ-02: Light travels.\n")
    (record,) = run(command, "-i", path, "--format", "jsonl").records
    assert record["source"] == {"file": str(path), "line": 2, "column": 9, "page": None, "label": "REQ-02"}
    assert f"SENTENCE 1. Light travels.\nFROM {path}:2:9 (REQ-02)\n" in run(command, "-i", path).out
    assert "FROM" not in run(command, "Light travels.").out


@pytest.mark.parametrize("input_format", ["text", "lines"])
@pytest.mark.parametrize(
    ("head", "label"),
    [
        *[(form.format("REQ-02"), "REQ-02") for form in ("{}", "{}:", "{}.", "[{}]", "**{}**:", "**{}:**", "{} –")],
        *[(f"{code}:", code) for code in ("R1", "SYS_REQ_001", "FR-1.2", "PMP-12a", "Requirement 12")],
        *[(number + mark, number) for number in ("3.2.1", "3.2", "433.1.2") for mark in ("", ".")],
        ("(M)", "M"),
        ("REQ-02 (M):", "REQ-02"),
        ("- 3.2 REQ\u201102", "REQ-02"),
        ("1.", None),
    ],
)
def test_a_leading_identifier_is_the_label(head, label, input_format):
    (sentence,) = sentences_of(f"{head} {NURSE}", input_format)
    assert (sentence.source.label, sentence.text, sentence.tokens[0].form) == (label, NURSE, "The")


@pytest.mark.parametrize(
    "text",
    [
        "IEC 62304 applies.",
        "REQ-12 applies to the pump.",
        "[RFC2119] defines the terms.",
        "RS-232 Ports are common.",
        "3.2 V is the limit.",
        "F-16 AND F-18 JETS FLY.",
        "REQ-12",
    ],
)
def test_an_identifier_that_is_the_subject_stays(text):
    assert [(each.text, each.source.label) for each in sentences_of(text)] == [(text, None)]


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("REQ-1: It stops. It beeps. REQ-2: It starts.\n\nIt ends.", ["REQ-1", "REQ-1", "REQ-2", None]),
        ("REQ-1: The pump shall stop.\nThe pump shall then beep.", ["REQ-1", None]),
        ("PMP-1: The pump shall stop\nPMP-2 Nurses shall listen", ["PMP-1", "PMP-2"]),
        ("REQ-1\n\nIt stops.", ["REQ-1"]),
        ("REQ-1\n\nREQ-2\n\nIt stops.", [None, None, None]),
    ],
)
def test_how_far_a_label_holds(text, labels):
    assert [each.source.label for each in sentences_of(text)] == labels


FOREIGN = [
    "Der Ingenieur hat die Pumpe gebaut.",
    "Le chat mange la souris.",
    "El ingeniero construyó la bomba.",
    "De pomp moet binnen twee seconden stoppen.",
    "Pompa musi się zatrzymać.",
    "Инженер построил насос.",
    "工程师建造了水泵。",
]
ENGLISH = ["Rio de Janeiro", "Dogs die.", "He said спасибо.", "Ludwig van Beethoven died.", "The slithy toves gyred."]


def test_foreign_text_is_told_from_english():
    assert [next(sentences_of(text)).is_english for text in FOREIGN + ENGLISH] == [False] * 7 + [True] * 5


def test_foreign_text_is_never_accepted():
    done = run("why", " ".join(FOREIGN))
    assert done.out.count("NOT ENGLISH") == len(FOREIGN)
    assert "ACCEPTED" not in done.out
    assert done.status == 1
