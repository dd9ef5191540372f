"""--dictionary and --grammar: additions take effect in the pruned search of both engines, and mistakes are placed."""

import pytest

from tests.running import run
from zellig.evaluation.examples import failed_examples
from zellig.parsing.analyzer import Analyzer
from zellig.text import sentences_of

# None of this is English, so neither the grammar nor the scorer will ever come to know it.
GRAMMAR = {
    "strings/new.pl": """\
string(postposition, pn(preposition=despite), [object:noun_phrase/core, preposition(word(despite))/case]).
adjunct(twice, rav, [noun(word(page))/obl, preposition(word(from))/case, second:noun(word(page))/obl]).
word_class(evidential, 'EV').
adjunct(evidential, sa_right, [evidential/discourse]).
object_string(whether_not, whether_not, [complement:predicate(form=base)/xcomp, negation/advmod]).
good(postposition, "The rain despite, we sailed.").
good(postposition, "We sailed.").
bad(postposition, "The rain with, we sailed.").
bad(postposition, "We left.").
""",
    "lexicon/new.pl": "words(evidential, [], [], [shtu]).\nsubclass(verb, takes(whether_not), [arrive]).\n",
    "restrictions/new.pl": """\
restriction('NAMED', "A requirement names its subject").
rejects('NAMED', assertion, [subject(kind=pronoun), predicate(begins_with(word(shall)))], ["name", subject]).
""",
    "transformations/new.pl": """\
doubted(Clause, hearsay) :- adjunct(Clause, _, evidential, _).
spent(Word) :- adjunct(_, _, evidential, Word).
decomposes("The pump failed shtu.", ["pump past fail [hearsay]", "pump past work"]).
""",
    "words.txt": 'wug like send\niff like if\nkettle like boil\n"by ken of" like "because of"\n',
}


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(text.encode(errors="surrogateescape"))
    return folder


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write(tmp_path_factory.mktemp("grammar"), GRAMMAR)


@pytest.fixture(scope="module", params=["prolog", "clingo"])
def extended(request, folder):
    return Analyzer(folder, [folder / "words.txt"], request.param)


@pytest.fixture(scope="module")
def english():
    return Analyzer()


def analyzed(analyzer, text, exhaustive=False):
    return analyzer.analyze(next(sentences_of(text, "lines")), exhaustive)


def names_in(sentence):
    return {string.name for string in sentence.best.tree.strings()}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("postposition", "The rain despite, we sailed."),
        ("twice", "She read the report page from page."),
        ("evidential", "The pump failed shtu."),
        ("object(whether_not)", "They arrived sing not."),
    ],
)
def test_a_new_string_is_in_the_best_analysis(extended, name, text):
    sentence = analyzed(extended, text)
    assert sentence.status == "complete"
    assert name in names_in(sentence)


def test_a_new_string_is_found_in_a_long_sentence_and_when_nothing_is_pruned(folder):
    analyzer = Analyzer(folder)
    text = (
        "The committee that met on Monday approved the new budget for the city after a long debate about schools, "
        "the objections of several members despite."
    )
    assert "postposition" in names_in(analyzed(analyzer, text))
    assert "twice" in names_in(analyzed(analyzer, "She read the report page from page.", exhaustive=True))


@pytest.mark.parametrize(
    "text", ["We sailed despite the rain.", "The men goes despite the rain.", "The kettle are hot."]
)
def test_other_sentences_fare_as_before(extended, english, text):
    before, after = analyzed(english, text), analyzed(extended, text)
    assert (after.status, after.best.brackets) == (before.status, before.best.brackets)


@pytest.mark.parametrize(
    ("text", "kernel"),
    [
        ("Ann wugged Bruce the parcel.", "Ann past wug Bruce parcel"),
        ("The valve closes iff the pump stops.", "pump present stop"),
        ("The police kettle students.", "police present kettle students"),
        ("He won by ken of luck.", "he past win; by ken of luck"),
    ],
)
def test_a_new_word(extended, text, kernel):
    sentence = analyzed(extended, text)
    assert sentence.status == "complete"
    assert kernel in [found.text for found in sentence.kernels]


def test_a_new_restriction(extended):
    (violation,) = analyzed(extended, "It shall close.").violations
    assert (violation.restriction, violation.message) == ("NAMED", "name 'It'")
    assert analyzed(extended, "The valve shall close.").status == "complete"


def test_a_slip_beside_a_new_string_is_named(extended):
    sentence = analyzed(extended, "The men goes, the rain despite.")
    assert [violation.restriction for violation in sentence.violations] == ["NMBR"]
    assert "postposition" in names_in(sentence)


def test_a_new_transformation(extended):
    assert [str(kernel) for kernel in analyzed(extended, "The pump failed shtu.").kernels] == [
        "pump past fail [hearsay]"
    ]


def test_only_the_examples_that_do_not_hold_are_reported(folder):
    good, bad, decomposes = failed_examples(Analyzer(folder))
    assert good.startswith('good(postposition, "We sailed.") has no analysis with that string: its element')
    assert bad == 'bad(postposition, "We left.") is accepted'
    assert 'lacks "pump past work"' in decomposes


DECLARED = "restriction('X', \"x\"). "


@pytest.mark.parametrize(
    ("part", "clause", "cause"),
    [
        ("strings", "string(a, center [noun]).", "Syntax error"),
        ("strings", "strng(a, center, [noun]).", "nothing uses strng/3; did you mean string?"),
        ("strings", "string(a, center, [noun(persn)]).", "called persn; did you mean person?"),
        ("strings", "string(a, center, [noun/core, adverb/advmd]).", "did you mean advmod?"),
        ("strings", "string(a, center, [noun(word(Down))]).", "the variable Down stands only once"),
        ("strings", "string(a, center, [adjectiv]).", "neither a word class nor a category; did you mean adjective?"),
        ("strings", "string(a, center, [center]).", "can become itself"),
        ("strings", "string(a, center, X) :- string(a, center, X).", "does not finish"),
        ("strings", "object_string(a, a, [object:noun_phrse/obj]).", "did you mean noun_phrase?"),
        ("strings", "subclass(verb, a, [go]).", "belongs in the folder lexicon"),
        ("strings", "% caf\udce9", "not UTF-8"),
        ("restrictions", DECLARED + "rejects('X', assertion, [], [object]).", "neither a role of the string"),
        ("restrictions", DECLARED + "rejects('X', assertion, [{odd(1)}], []).", "a guard calls odd(1)"),
        ("transformations", "mark(K, a) :- string(K, asertion, _, _).", "did you mean assertion?"),
        ("transformations", "kernel(K, be) :- word(K, noun).", "cannot be printed from be"),
        ("lexicon", "subclas(verb, a, [go]).", "did you mean subclass?"),
        ("lexicon", "words(prepositon, [], [], [anent]).", "did you mean preposition?"),
    ],
)
def test_a_mistake_has_its_file_line_and_cause(tmp_path, part, clause, cause):
    write(tmp_path, {f"{part}/mine.pl": f"% A comment.\n\n{clause}\n"})
    done = run("parse", "--grammar", tmp_path, "He left.")
    assert (done.status, done.out) == (2, "")
    assert done.err.startswith(f"zellig: {tmp_path / part / 'mine.pl'}:3: ")
    assert cause in done.err


def test_a_file_in_a_misspelt_folder(tmp_path):
    done = run("parse", "--grammar", write(tmp_path, {"string/mine.pl": ""}), "He left.")
    assert "string/mine.pl:1: this file is never read" in done.err
