"""Tables as spreadsheets save them."""

import pytest

from tests.documents.reading import CASES, labelled, read, texts
from zellig.errors import InputError

STOP, CLOSE = "The pump shall stop.", "If it is hot, the valve shall close."
BOTH = [("R1", STOP), ("R2", CLOSE)]
TWO_TEXTS = f'id,before,after\nR1,{STOP},"{CLOSE}"\n'


@pytest.mark.parametrize(
    "table",
    [
        f'id,text\nR1,{STOP}\nR2,"{CLOSE}"',
        f"id,text\nR1,{STOP}\nR2,{CLOSE}\n",
        f"Nr;Anforderung;Wert\nR1;{STOP};1,5\nR2;{CLOSE};2,5\n",
        f"sep=;\nid;text\nR1;{STOP}\nR2;{CLOSE}\n",
        f'Pump requirements, as agreed in May\nVersion,3\n\nowner,id,text\n,,\na,R1,{STOP}\n\nb,R2,"{CLOSE}"\n,,\n',
        f'Requirements,,\n"No.","Req ID","Object Text"\n"1","R1","{STOP}"\nNo.,Req ID,Object Text\n2,R2,"{CLOSE}"\n',
        f'id, text\nR1, {STOP}\nR2, "{CLOSE}"\n',
        f'R1,{STOP}\nR2,"{CLOSE}"\n',
        f"R1\t{STOP}\nR2\t{CLOSE}\n",
        f"Text|Parent ID|ID\n{STOP}|S1|R1\n{CLOSE}|S2|R2\n",
        f'id,description\nR1,<p>{STOP}</p>\nR2,"If it is **hot**,\nthe valve shall close."\n',
    ],
)
def test_the_usual_variants_give_the_same(table, tmp_path):
    assert labelled(read(tmp_path / "a.csv", table)) == BOTH


@pytest.mark.parametrize("header", ["", "Requirement\n", "Anforderung\n"])
def test_a_table_of_one_column(header, tmp_path):
    assert texts(read(tmp_path / "a.csv", f"{header}{CLOSE}\n{STOP}\n{CLOSE}\n")) == [CLOSE, STOP, CLOSE]


def test_a_row_is_a_line_however_many_it_fills(tmp_path):
    table = 'id,text\n1,"It is ""hot"".\nIt ran."\n\n2,It ended.\n'
    sentences = read(tmp_path / "a.csv", table)
    assert [(each.text, each.source.line) for each in sentences] == [
        ('It is "hot".', 2),
        ("It ran.", 2),
        ("It ended.", 4),
    ]
    assert all(table[token.start : token.end] == token.form for each in sentences for token in each.tokens)


def test_an_unclear_table_lists_its_columns(tmp_path):
    with pytest.raises(InputError, match="unclear .* --column.*: 1 'id', 2 'before', 3 'after'"):
        read(tmp_path / "a.csv", TWO_TEXTS)
    with pytest.raises(InputError, match="no column 'text'.*2 'before'"):
        read(tmp_path / "a.csv", columns=("text",))


@pytest.mark.parametrize(
    ("columns", "expected"), [(("AFTER",), [CLOSE]), (("2",), [STOP]), (("B", "after"), [STOP, CLOSE])]
)
def test_a_column_can_be_named(columns, expected, tmp_path):
    assert labelled(read(tmp_path / "a.csv", TWO_TEXTS, columns=columns)) == [("R1", text) for text in expected]


def test_prose_that_is_left_out_is_mentioned(tmp_path):
    notices = []
    table = TWO_TEXTS.replace("before,after", "Rationale,Requirement")
    assert texts(read(tmp_path / "a.csv", table, on_notice=notices.append)) == [CLOSE]
    assert "2 'Rationale'" in notices[0]


@pytest.mark.parametrize(("row", "cause"), [(f"R0,{CLOSE},a", "4 cells under 3"), ('R0,"It ran,a', "quotation mark")])
def test_a_malformed_row_costs_only_itself(row, cause, tmp_path):
    errors = []
    table = f'id,text,owner\nR1,{STOP},a\n{row}\nR2,"{CLOSE}",b\n'
    assert labelled(read(tmp_path / "a.csv", table, on_error=errors.append)) == BOTH
    assert len(errors) == 1 and "row 3" in str(errors[0]) and cause in str(errors[0])


def test_each_visible_sheet_is_read_without_what_is_struck_out():
    notices = []
    (sentence,) = read(CASES / "revised.xlsx", on_notice=notices.append)
    assert (sentence.text, str(sentence.source)) == (STOP, f"{CASES / 'revised.xlsx'}:3:3 (sheet Pump, 1)")
    assert "sheet 'Sheet': no column holds sentences" in notices[0]


def test_reqif_with_its_own_attribute_names(tmp_path):
    value = '<ATTRIBUTE-VALUE-STRING THE-VALUE="{}"><DEFINITION><ATTRIBUTE-DEFINITION-STRING-REF>{}'
    value += "</ATTRIBUTE-DEFINITION-STRING-REF></DEFINITION></ATTRIBUTE-VALUE-STRING>"
    values = value.format("R1", "UID") + value.format("It is &quot;hot&quot;.&#10;It ran.", "STATEMENT")
    exchange = f"<REQ-IF><SPEC-OBJECT IDENTIFIER='a'>{values}</SPEC-OBJECT></REQ-IF>"
    assert labelled(read(tmp_path / "a.xml", exchange)) == [("R1", 'It is "hot".'), ("R1", "It ran.")]
