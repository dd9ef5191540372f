"""The tree, the arcs, the legend, and the pictures of ambiguities."""

from itertools import combinations
from xml.etree import ElementTree

import pytest

import zellig
from tests.output.markup import having, parsed, shown, texts, words
from tests.output.texts import FIVE_WORDS, FORTY_WORDS, MARKUP, TEACHER, TOO_LONG, TWO_QUESTIONS
from tests.running import run
from zellig.output.pictures.arcs import arcs_in
from zellig.output.pictures.constituents import constituents_of
from zellig.output.pictures.legend import table
from zellig.output.pictures.words import words_of

MARKS = '"What did you talk about, because of him?"'


def tree_in(analysis):
    return constituents_of(analysis, words_of(analysis))


def bracketed(node):
    inside = " ".join([*map(bracketed, node.children), *(word.text for word in node.words)])
    return f"[{node.label} {inside}]" if node.label else inside


def legend(result):
    return {entry[0].text: entry[0].tail.strip() for dd in shown(result).iter("dd") for entry in dd}


def drawn(*arguments):
    return ElementTree.fromstring(run(*arguments, "--format", "svg").out)


def test_the_tree_has_the_grammars_constituents():
    assert bracketed(tree_in(parsed("Ann fixed the pump, which Bruce bought.").best)) == (
        "[sentence [S [NP [N Ann]] [VP [V fixed] [NP [NP [T the] [NP [N pump]]] , "
        "[wh string [K which] [S [NP [N Bruce]] [VP [V bought] [object ]]]]]]] .]"
    )


def test_two_attachments_are_two_trees():
    trees = [bracketed(tree_in(analysis)) for analysis in parsed(FIVE_WORDS, exhaustive=True).analyses]
    assert any("[NP [NP [N men]] [PP [P with]" in tree for tree in trees)
    assert any("[VP [VP [V saw] [NP [N men]]] [PP [P with]" in tree for tree in trees)


@pytest.mark.parametrize("text", [FORTY_WORDS, MARKS, MARKUP, "Of the the and.", "(1) Pumps fail."])
@pytest.mark.parametrize("view", ["tree", "arcs"])
def test_a_view_has_each_word_once_and_in_order(text, view):
    sentence = parsed(text)
    assert words(shown(sentence.best.picture(view))) == [token.form for token in sentence.unmarked_tokens]


def test_the_arcs_are_the_dependencies_and_none_hides_another():
    analysis = parsed(FORTY_WORDS).best
    labels = [arc for arc in having(shown(analysis.picture("arcs")), "z-arc") if arc.get("data-tokens")]
    assert sorted((arc.get("data-tokens"), *texts(arc, "z-label")) for arc in labels) == sorted(
        (f"{link.head or ''} {token}".strip(), link.relation) for token, link in enumerate(analysis.dependencies, 1)
    )
    for lower, higher in combinations(arcs_in(analysis), 2):
        assert lower.level < higher.level or not set(range(*lower.ends)) & set(range(*higher.ends))


def test_the_legend_explains_the_signs_that_are_used_and_no_others():
    nominal, plain = legend(parsed("The algebra teacher's arrival surprised us.")), legend(parsed("Ann saw x."))
    assert "noun" in nominal["Ñ"] and "the one who" in nominal["x"] and "left adjuncts" in nominal["L-A OF N"]
    assert nominal["T"] == "article"
    assert not {"Ñ", "x", "L-A OF N", "T", "NP", "nsubj"} & set(plain)
    assert {"NP", "nsubj", ":pass", "dashed", "ordered"} <= set(legend(parsed(TEACHER).best.picture()))


def test_the_legend_knows_the_grammars_labels():
    settings = parsed(TEACHER).best.context.manifest.settings
    labels = {label for *_, label in [*settings["label"], *settings["shared_line"]] if " " in label}
    labels |= {f"IN {position}" for _, position in settings["position"] if position != "*"}
    assert labels - set(table("strings")) == {"WH QUESTION"}


def test_every_format_has_a_legend():
    for name in ("svg", "html", "latex"):
        assert run("kernels", "--format", name, TEACHER).out.count("the left adjuncts of a noun") == 1
    assert run("kernels", "--format", "svg", f"{TEACHER} {TEACHER}").out.count("the one who does it") == 1


def test_views_are_chosen():
    picture = drawn("parse", "--view", "arcs", "--view", "tree", "--view", "arcs", TEACHER)
    assert words(picture) == 2 * words(drawn("parse", TEACHER))
    assert having(picture, "z-branch") and having(picture, "z-arc") and not having(picture, "z-kernel")
    page = run("parse", "--format", "html", "--view", "tree", TEACHER).out
    assert '<details class="z-view z-tree" open>' in page and 'class="z-view z-arcs"' not in page
    assert words(ElementTree.fromstring(parsed(TEACHER).best.picture("arcs", "tree").svg)) == words(picture)


def test_a_wrong_view_is_named():
    done = run("parse", "--view", "tree", TEACHER)
    assert (done.status, done.out) == (2, "") and "--view needs --format" in done.err
    with pytest.raises(zellig.UsageError, match="no view 'trees'; choose from strings, tree"):
        parsed(TEACHER).best.picture("trees")


def test_the_picture_of_ambiguities_has_each_answer_with_its_kernels():
    found, picture = parsed(TWO_QUESTIONS).ambiguities, drawn("ambiguities", TWO_QUESTIONS)
    said = " ".join(texts(picture, "z-ink"))
    assert all(question.text in said for question in found.questions) and str(found.certain[0]) in said
    marked = {card.get("aria-label") for card in having(picture, "z-differs")}
    for option in (option for question in found.questions for option in question.options):
        assert marked & {f"{kernel.id}. {kernel}" for kernel in found.choose(option).best.kernels}


@pytest.mark.parametrize("name", ["html", "svg"])
def test_the_pictures_of_ambiguities_obey_the_options(name):
    usual, narrow, brief = (
        run("ambiguities", "--format", name, *options, TWO_QUESTIONS).out
        for options in ((), ("--margin", 1), ("--questions",))
    )
    assert usual.count(" go with ") == brief.count(" go with ") > narrow.count(" go with ")
    assert "Certain" in usual and "Certain" not in brief
    assert usual.endswith(f"</{name}>\n")
    done = run("ambiguities", "--format", name, "--input-format", "lines", f"{TOO_LONG}\nOf the the and.")
    assert done.status == 1 and "the limit is" in done.out and "best fragments" in done.out
