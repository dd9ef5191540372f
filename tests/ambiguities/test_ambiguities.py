"""Questions, and the kernels that are certain and possible, checked against the analyses one by one."""

import math
import shlex

import pexpect
import pytest

import zellig
from tests.running import COMMAND, PATIENCE, run
from zellig.ambiguities import ambiguities_of
from zellig.errors import UsageError

TELESCOPE = "I saw the man with the telescope."
TEXTS = [
    TELESCOPE,
    "They are flying planes.",
    "Many old men and women were evacuated.",
    "The chicken is ready to eat.",
    "He is a good story teller.",
    "If it fails, we stop the pump and they close the valve.",
]
# So wide that the ranking plays no part.
ANY_MARGIN = 10_000


def everything(text, margin=None, **options):
    return ambiguities_of(zellig.parse(text, exhaustive=True, **options)[0], margin)


def texts_of(ambiguities):
    return [{option.text for option in question.options} for question in ambiguities.questions]


def said(kernel):
    """Its core, and each of its adjuncts."""
    arguments = [argument and argument.tokens for argument in (kernel.subject, *kernel.objects)]
    core = (kernel.predicate, *arguments, kernel.tense, kernel.modal, kernel.aspects, kernel.negated, kernel.asserted)
    return {(core, None), *((core, adjunct.tokens) for adjunct in kernel.adjuncts)}


@pytest.mark.parametrize("text", TEXTS)
def test_certain_kernels_are_in_every_analysis_and_possible_ones_in_some(text):
    ambiguities = everything(text)
    decompositions = [analysis.kernels for analysis in ambiguities.sentence.analyses]
    assert len(decompositions) == ambiguities.count > 1
    assert {kernel.key for kernel in ambiguities.possible} == {k.key for kernels in decompositions for k in kernels}
    shared = set.intersection(*(set().union(*map(said, kernels)) for kernels in decompositions))
    assert set().union(*map(said, ambiguities.certain)) == shared


@pytest.mark.parametrize("text", TEXTS)
def test_the_answers_to_a_question_divide_the_analyses(text):
    ambiguities = everything(text)
    margins = [question.margin for question in ambiguities.questions]
    assert margins and margins == sorted(margins)
    for question in ambiguities.questions:
        assert sum(option.count for option in question.options) == ambiguities.count
        assert len({option.text for option in question.options}) == len(question.options)
        for option in question.options:
            chosen = ambiguities.choose(option)
            assert (chosen.count, chosen.best.cost) == (option.count, ambiguities.best.cost + option.margin)


@pytest.mark.parametrize("text", TEXTS[:2])
def test_an_answer_s_probability_is_that_of_its_analyses(text):
    def weight(ambiguities):
        return sum(math.exp(-analysis.cost / 10) for analysis in ambiguities.analyses())

    ambiguities = everything(text)
    option = ambiguities.questions[0].options[0]
    assert option.probability == pytest.approx(weight(ambiguities.choose(option)) / weight(ambiguities), abs=0.001)


def test_the_questions_alone():
    whole, brief = (
        run("ambiguities", TELESCOPE, "--format", "jsonl", *own).records[0] for own in ([], ["--questions"])
    )
    assert brief["choices"] == whole["choices"] != [] and "certain" not in brief


@pytest.mark.parametrize(
    "text, kernels",
    [
        ("I saw her duck.", {"she - have duck", "she - duck"}),
        ("Time flies like an arrow.", {"time present fly; like arrow (a)", "time flies present like arrow (a)"}),
        ("Visiting relatives can be boring.", {"relatives - visit", "- - visit relatives"}),
        ("The shooting of the hunters was terrible.", {"- - shoot hunters", "hunters - shoot -"}),
    ],
)
def test_a_textbook_ambiguity_needs_no_option(text, kernels):
    (sentence,) = zellig.parse(text)
    assert kernels <= {kernel.text for kernel in sentence.ambiguities.possible}
    assert not kernels & {kernel.text for kernel in sentence.ambiguities.certain}


@pytest.mark.parametrize("text", ["Users can change passwords.", "The system logs user access.", "We need more time."])
def test_a_plain_short_sentence_raises_no_question(text):
    assert not zellig.parse(text)[0].ambiguities.questions


@pytest.mark.parametrize("command", ["kernels", "ambiguities"])
def test_a_terminal_is_told_how_to_see_more(command):
    assert "were pruned" in pexpect.run(shlex.join([*COMMAND, command, "It failed."]), timeout=PATIENCE).decode()


def test_an_attachment_is_asked_in_plain_words():
    question = next(question for question in everything(TELESCOPE).questions if question.tokens == (5, 6, 7))
    assert question.text in (
        "Does 'with the telescope' go with 'saw' or with 'man'?",
        "Does 'with the telescope' go with 'man' or with 'saw'?",
    )


def test_an_answer_makes_more_kernels_certain_and_rules_out_its_rival():
    ambiguities = everything(TELESCOPE)
    options = {option.tokens: option for question in ambiguities.questions for option in question.options}
    chosen = ambiguities.choose(options[4,])
    assert "man - be with telescope" not in [kernel.text for kernel in ambiguities.certain]
    assert "man - be with telescope" in [kernel.text for kernel in chosen.certain]
    assert all(analysis.dependencies[6].head == 4 for analysis in chosen.analyses())
    with pytest.raises(UsageError, match="no analysis"):
        chosen.choose(next(o for q in ambiguities.questions for o in q.options if o.text == "with 'saw'"))


@pytest.mark.parametrize(
    ("answer", "heads"), [("with both 'passwords' and 'tokens'", (6, 8)), ("with 'passwords' alone", (6,))]
)
def test_the_scope_of_a_modifier_is_asked_of_the_modifier(answer, heads):
    ambiguities = zellig.parse("The software shall encrypt stored passwords and tokens.")[0].ambiguities
    question = next(question for question in ambiguities.questions if question.tokens == (5,))
    option = next(option for option in question.options if option.text == answer)
    (storing,) = (kernel for kernel in ambiguities.choose(option).best.kernels if kernel.predicate.token == 5)
    assert storing.objects[0].heads == option.tokens == heads


def test_a_mere_label_is_asked_only_where_every_analysis_is_in_play():
    text = "They resigned in March."
    assert any({"a name", "a noun"} <= options for options in texts_of(everything(text)))
    assert not any({"a name", "a noun"} <= options for options in texts_of(everything(text, ANY_MARGIN)))


def test_a_change_of_meaning_is_asked_though_the_same_words_go_together():
    ambiguities = everything("The chicken is ready to eat.", ANY_MARGIN)
    assert any("done to what is 'ready'" in options for options in texts_of(ambiguities))


def test_the_margin_keeps_the_best_analysis_and_drops_unlikely_answers():
    text = "I saw the man with the telescope in the park."
    whole = everything(text)
    widest = max(option.margin for question in whole.questions for option in question.options)
    narrowed = ambiguities_of(whole.sentence, widest // 2)
    assert narrowed.count < whole.count
    assert narrowed.best.solution.derivation == whole.sentence.best.solution.derivation
    assert all(option.margin <= widest // 2 for question in narrowed.questions for option in question.options)


def test_a_million_analyses_are_not_listed():
    ambiguities = everything("I saw the man" + " in the park with a dog on the hill" * 4 + ".")
    assert ambiguities.count > 1_000_000
    assert 11 <= len(ambiguities.questions) < 40


def test_the_record_is_the_same_on_both_engines():
    text = f"{TELESCOPE} The men goes. We saw a and the of."
    one, other = (run("ambiguities", "--format", "jsonl", "--engine", name, text) for name in ("prolog", "clingo"))
    assert one == other
    ambiguous, relaxed, fragments = one.records
    assert ambiguous["choices"][0]["question"].endswith("?")
    assert len(ambiguous["possible"]) > len(ambiguous["certain"])
    assert [kernel["predicate"]["lemma"] for kernel in relaxed["certain"]] == ["go"]
    assert (fragments["considered"], fragments["choices"], fragments["possible"]) == (0, [], [])
