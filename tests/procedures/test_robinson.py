"""Robinson's procedure against her Appendix C and her prose, and on sentences that she did not try."""

from pathlib import Path
from types import SimpleNamespace

import pytest

from zellig.dictionary import Dictionary
from zellig.engines import swipl
from zellig.errors import EngineError
from zellig.procedures import robinson
from zellig.procedures.lookup import tokens_term
from zellig.text import sentences_of

DICTIONARY = Dictionary()
APPENDIX_C = [line.split("\t") for line in (Path(__file__).parents[1] / "cases/robinson.tsv").read_text().splitlines()]
# Our parsings and resultants, by sentence number, where they differ from the paper's, which prints only the
# resultants that survive in a tree.
#
# 2, 4  The tree is the paper's, code for code. Each lacks one resultant that is in no tree. Both sentences use R20.
# 14    Three causes. (1) Section II codes `no` as a noun, 3000, besides the determiner; the paper's trees, coded by
#       hand, have only the determiner. Without 3000 we have 18 parsings and 226 resultants. (2) Appendix B joins a
#       conjunction to what follows it, but the trees join it to what precedes. In Appendix B's order, U99 can
#       coordinate a verb phrase with the whole second clause. With the trees' order as well, we have 12 and 233.
#       (3) Those 12 are the 2 places of `occasionally`, times the 2 of `in a new way`, times 3 readings of `modified
#       code combines`: 4 with `combines` as a verb and 8 as a noun. The paper reports 3 and 7. The printed rules do
#       not show why it lacks two.
# 16    The parsings agree in number, so the 122 missing resultants are dead ends. The order of coordination is not the
#       cause: the trees' order gives 245.
#
# The order of coordination also shows in the trees of sentences 3 and 16, where we have `and going` for `coming and`.
# Appendix C may come from another version of the rules, but not from a plain mirror image of Appendix B: that would
# give sentence 3 fourteen resultants.
DIFFERENT = {2: (1, 18), 4: (1, 5), 14: (36, 465), 16: (5, 246)}


def run(text, dictionary=DICTIONARY):
    return robinson.trace(next(sentences_of(text, "lines")), SimpleNamespace(dictionary=dictionary))


def ask(goal, text="word"):
    """The text that the goal prints, with Tokens bound."""
    swipl.call("use_module(library(zellig/robinson))")
    tokens = tokens_term(next(sentences_of(text, "lines")), DICTIONARY)
    return swipl.call(f"findall(A, (Tokens = {tokens}, with_output_to(atom(A), ({goal}))), [Out])")["Out"]


def bracketed(tree):
    if "word" in tree:
        return tree["word"]
    return f"[{tree['code']} {tree['rule']} {bracketed(tree['first'])} {bracketed(tree['second'])}]"


@pytest.mark.parametrize("number", range(1, 17))
def test_counts_of_appendix_c(number):
    parsings, resultants, text = APPENDIX_C[number - 1]
    trace = run(text)
    assert (trace.count, trace.extra["resultants"]) == DIFFERENT.get(number, (int(parsings), int(resultants)))


@pytest.mark.parametrize(
    ("number", "tree"),
    [
        (1, "[1000 R4 Let's [1001 R25 try [2005 R69 to [1001 R25 parse [8150 U2 this one]]]]]"),
        (2, "[1000 R4 We [1001 R25 hope [2005 U63 that [1000 R1 this [1101 R20 will run]]]]]"),
        (4, "[1108 R10 Why [1107 R20 [9327 U52 did he] go]]"),
        (5, "[9110 U36 [9110 U38 There [9117 U51 is [2005 R50 a man]]] there]"),
        (7, "[9118 U53 [9117 U51 [9113 U37 Is there] [2005 R50 a man]] there]"),
        (8, "[9110 U33 [2004 R60 The man] [9112 U35 [9112 U35 is happy] there]]"),
        (11, "[9116 U36 [9116 U36 [9116 U83 Who is] [0300 U73 in [2800 R38 charge [0300 U73 of production]]]] there]"),
        (
            12,
            "[1000 R1 [2004 R60 The boy] [1601 R27 [1601 R25 put [2004 R60 the book]]"
            " [0300 U73 on [2004 R60 the table]]]]",
        ),
    ],
)
def test_trees_of_appendix_c(number, tree):
    assert tree in map(bracketed, run(APPENDIX_C[number - 1][2]).extra["trees"])


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("who came", {"1106", "0340", "2005"}),
        ("Whose books are here?", {"9106"}),
        ("can be", {"9121"}),
        ("The men went there.", {"1000"}),
        # These are not in the paper.
        ("The engineers have been testing three new valves.", {"1000"}),
        ("She doesn't admire the neighbour's dogs.", {"1000"}),
        ("Mary walks.", {"1000"}),
        ("The woman who resigned is here.", {"9110"}),
        ("Has the committee approved it?", {"1017"}),
        ("under a very old bridge", {"0300"}),
        ("Every zorb frobnicates.", {"1000"}),
        ("The children arrives.", set()),
    ],
)
def test_final_resultants(text, codes):
    assert {tree["code"] for tree in run(text).extra["trees"]} == codes


@pytest.mark.parametrize(
    ("word", "codes"),
    [
        ("civilize", ["1002"]),
        ("took", ["1103"]),
        ("death", ["2000"]),
        ("him", ["2065"]),
        ("John's", ["2904"]),
        ("women's", ["2920"]),
        ("fish", ["3042"]),
        ("dances", ["3032"]),
        ("nicest", ["4800"]),
        ("truly", ["4050"]),
        ("five", ["8260"]),
        ("1962", ["9620"]),
        ("if", ["0430"]),
        ("he'll", ["9541"]),
        ("isn't", ["9111"]),
        ("had", ["1402", "9221"]),
        ("thought", ["1403", "2000"]),
    ],
)
def test_codes_from_the_dictionary(word, codes):
    assert run(word).extra["words"] == [{"word": word, "codes": codes}]


def test_a_users_word_is_coded(tmp_path):
    (tmp_path / "words.txt").write_text("glink verb takes(n_n) past=glank en=glunk\n")
    trace = run("Mary glank him a book.", Dictionary(user_files=[tmp_path / "words.txt"]))
    assert (trace.count, trace.extra["words"][1]["codes"]) == (1, ["1103"])


def test_a_block_stands_for_every_combination_of_its_columns():
    assert "[8210 U5 some three]" in map(bracketed, run("some three").extra["trees"])


def test_every_symbol_in_the_rules_is_defined():
    undefined = """
        forall((robinson1962_rules:parsing_rule(Rule, First, Second, Resultants),
                member(Kind-Field, [constituent-First, constituent-Second, resultant-Resultants]),
                zellig_robinson_expansion:field_blocks(Field, Blocks),
                member(Block, Blocks), nth1(Position, Block, Column), member(Symbol, Column),
                \\+ atom_number(Symbol, _),
                \\+ (Kind = constituent, robinson1962_symbols:cover(Position, Symbol, _)),
                \\+ (Kind = resultant, robinson1962_symbols:instruction(Symbol, _))),
               write(Rule))"""
    assert ask(undefined) == ""


def test_the_text_has_the_layout_of_appendix_c():
    text = run("Is the man there?").text
    assert "8470 + 3002 -> 2004  R60  the / man" in text
    assert "  9118 ***** 9117 ***** 9111\n  U53        U51        IS\n" in text
    assert text.endswith("Number of parsings:   1\nNumber of resultants: 4\n")


def test_a_word_without_a_code_is_marked():
    assert "Wow               no code" in run("Wow!").text


def test_a_million_parsings_are_counted_and_thirty_shown():
    trace = run("I saw the man" + " in the park" * 20)
    assert (trace.count, len(trace.extra["trees"]), trace.error) == (2**20, 30, None)
    assert sum(step["ways"] for step in trace.steps) == trace.extra["resultants"]


@pytest.mark.parametrize(("text", "limit"), [("set " * 40, "limit of 20,000"), ("the " * 101, "stops at 100")])
def test_limits(text, limit):
    assert limit in run(text).error
    with pytest.raises(EngineError, match="resource_error"):
        ask("robinson_counts(Tokens, _, _)", text)


@pytest.mark.parametrize("word", ["null", "café", "中", "o'clock", "halt"])
def test_words_stay_text(word):
    assert run(word).extra["words"][0]["word"] == word


def test_punctuation_alone_has_no_parsing():
    assert run("...").count == 0


def test_prolog_enumerates_as_many_trees_as_it_counts():
    goal = "robinson_counts(Tokens, P, R), setof(T, robinson_parsing(Tokens, T), Ts), length(Ts, N), write(P/R/N)"
    assert ask(goal, APPENDIX_C[14][2]) == "30/264/30"
