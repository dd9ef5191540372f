"""The transformations: the paper's examples, the case files, each rule's own examples, and what is asserted."""

import re
from pathlib import Path

import pytest

import zellig
from tests.running import run
from zellig.dictionary.terms import read_facts
from zellig.grammar import Grammar
from zellig.output import sentences
from zellig.resources import ENGLISH

CASES = Path(__file__).parents[1] / "cases"
RULES = sorted((ENGLISH / "transformations").glob("*.pl"))


def rows(name):
    return [line.split("\t") for line in (CASES / name).read_text(encoding="utf-8").splitlines()]


def examples(functor):
    return [(str(fact.arguments[0]), fact.arguments[1]) for path in RULES for fact in read_facts(path, [functor])]


def kernels(text, **options):
    (sentence,) = zellig.parse(text, input_format="lines", **options)
    return sentence.kernels


# Examples 1 to 5 of Hiż and Joshi (1967), as kernel | carrier. docs/kernels.md lists the differences.
TEACHER = "Our algebra teacher was requested by the school principal to interview a woman candidate from Swarthmore."
INSURANCE = "Accident insurance of an employee by his employer protects both."
TELLER = "John is a good story teller."
PAPER = [
    (
        "The fact that John is a stranger makes his life here unbearable.",
        """John present be stranger (a) | fact<1>
        he - live; here | Ñ<2>
        - cannot bear Ñ<2> | Ã<3>
        fact<1> present make Ñ<2> Ã<3> | S""",
    ),
    (
        TEACHER,
        """x - teach algebra | x<1>
        we - have x<1> | x<1,2>
        x - head school | x<3>
        woman - V P candidate | candidate<4>
        candidate<4> - be from Swarthmore | candidate<4,5>
        x<1,2> - interview candidate<4,5> (a) | S
        x<3> past request x<1,2> S<6> | S""",
    ),
    (
        TEACHER,
        """x - teach us algebra | x<1>
        x - head school | x<2>
        woman - V P candidate | candidate<3>
        candidate<3> - be from Swarthmore | candidate<3,4>
        x<1> - interview candidate<3,4> (a) | S
        x<2> past request x<1> S<5> | S""",
    ),
    (
        INSURANCE,
        """- - employ x | x<1>
        x - employ him | x<2>
        x<2> - insure x<1> (a); P accident | Ñ<3>
        Ñ<3> present protect both | S""",
    ),
    (
        INSURANCE,
        """- - employ x | x<1>
        x - employ - | x<2>
        he - have x<2> | x<2,3>
        x<2,3> - insure x<1> (a); P accident | Ñ<4>
        Ñ<4> present protect both | S""",
    ),
    (
        "Crop sharing between the tenant and the land owner is an economic arrangement unsatisfactory to organized "
        "labor.",
        """x - own land | x<1>
        tenant and x<1> - share crop | Ñ<2>
        - - arrange -; P economy | Ñ<3>
        x - labor - | x<4>
        - - organize x<4> | x<4,5>
        Ñ<3> - not satisfy x<4,5> | Ñ<3,6>
        Ñ<2> present be Ñ<3,6> (a) | S""",
    ),
    (TELLER, "story - be good | story<1>\nx - tell story<1> | x<2>\nJohn present be x<2> (a) | S"),
    (TELLER, "x - tell story | x<1>\nx<1> - be good | x<1,2>\nJohn present be x<1,2> (a) | S"),
    (TELLER, "x - tell story; well | x<1>\nJohn present be x<1> (a) | S"),
]


@pytest.mark.parametrize("text, expected", PAPER)
def test_the_paper_s_decomposition_is_among_the_analyses(text, expected):
    (sentence,) = zellig.parse(text, exhaustive=True)
    lines = [line.strip() for line in expected.splitlines()]
    found = (analysis.kernels for analysis in sentence.analyses[:80])
    match = next((each for each in found if [f"{k.text} | {k.carrier}" for k in each] == lines), None)
    assert match
    for kernel in match:
        arguments = filter(None, [kernel.subject, *kernel.objects, *kernel.adjuncts])
        referred = {number for argument in arguments for number in argument.kernels}
        assert referred == {int(number) for number in re.findall(r"\d+", kernel.text)}


def says(kernel, expected, forms):
    """`expected` is like !give(subject, object, to=object): _ is anything, ! negated and ? not asserted."""
    mark, lemma, slots = re.fullmatch(r"([!?]?)(\w+)\((.*)\)", expected).groups()
    if kernel.predicate.lemma.split()[0] != lemma:
        return False
    if kernel.asserted if mark == "?" else kernel.negated != (mark == "!"):
        return False
    for place, slot in enumerate(slots.split(", ")):
        preposition, _, word = slot.rpartition("=")
        if preposition:
            arguments = [each for each in kernel.objects + kernel.adjuncts if each.preposition == preposition]
        else:
            arguments = kernel.objects if place else filter(None, [kernel.subject])
        words = {text for each in arguments for text in (each.text, *(forms[head - 1] for head in each.heads))}
        if word not in ("", "_", *words):
            return False
    return True


@pytest.mark.parametrize(
    "text, expected", rows("paper-kernels.tsv") + rows("constructions.tsv") + rows("more-constructions.tsv")
)
def test_the_best_analysis_has_the_listed_kernels(text, expected):
    (sentence,) = zellig.parse(text, input_format="lines")
    forms = [token.form for token in sentence.tokens]
    assert [each for each in expected.split("; ") if not any(says(k, each, forms) for k in sentence.kernels)] == []


@pytest.mark.parametrize("text, expected", examples("decomposes"))
def test_a_transformation_s_good_example(text, expected):
    found = {shown for k in kernels(text) for shown in (k.text, str(k), f"{k.text} [negated]" * k.negated)}
    assert set(map(str, expected)) <= found


@pytest.mark.parametrize("text, wrong", examples("never_decomposes"))
def test_a_transformation_s_bad_example(text, wrong):
    found = set(map(str, kernels(text)))
    assert found and found.isdisjoint(map(str, wrong))


@pytest.mark.parametrize(
    "text, lemma, reasons",
    [
        ("The minister denied that the bank hid losses.", "hide", ("denied",)),
        ("The minister knew that the bank hid losses.", "hide", ()),
        ("The minister said that the bank hid losses.", "hide", ("reported",)),
        ("Did the bank hide losses?", "hide", ("asked",)),
        ("Hide the key.", "hide", ("ordered",)),
        ("The bank wanted to hide the money.", "hide", ("wished",)),
        ("The bank failed to hide the money.", "hide", ("denied",)),
        ("The bank managed to hide the money.", "hide", ()),
        ("If the bank hid money, the auditor will resign.", "hide", ("supposed",)),
        ("The clerk resigned because the bank hid money.", "hide", ()),
        ("They prevented the destruction of the city.", "destroy", ("denied",)),
    ],
)
def test_why_a_kernel_is_not_asserted(text, lemma, reasons):
    (kernel,) = [k for k in kernels(text) if k.predicate.lemma == lemma]
    assert (kernel.reasons, kernel.asserted) == (reasons, not reasons)


def test_no_analysis_asserts_what_is_denied():
    (sentence,) = zellig.parse("The minister denied that the bank hid losses.", analyses=3)
    hiding = [k for each in sentence.analyses[:3] for k in each.kernels if k.predicate.lemma == "hide"]
    assert hiding and not any(kernel.asserted for kernel in hiding if kernel.tense)


def test_a_kernel_keeps_its_tense_modal_negation_quantifier_and_positions():
    (kernel,) = kernels("Every valve may not have leaked.")
    assert (kernel.modal, kernel.aspects, kernel.negated) == ("may", ("perfect",), True)
    assert (kernel.subject.text, kernel.subject.heads, kernel.tokens) == ("every valve", (2,), (1, 2, 3, 4, 5, 6))


def every_example():
    texts = [text for _, text in Grammar().manifest.good]
    texts += [text for text, _ in examples("decomposes") + rows("constructions.tsv") + rows("paper-kernels.tsv")]
    return zellig.parse("\n".join(texts), input_format="lines") + zellig.parse((CASES / "metallurgy.txt").read_text())


def test_no_content_word_is_lost_and_every_reference_points_back():
    """Of the best analysis of every example of the grammar; and each kernel can be said as a sentence."""
    lost = []
    for sentence in every_example():
        analysis = sentence.best
        kept = {token for kernel in analysis.kernels for token in kernel.tokens}
        kept |= {string.core.token for string in analysis.tree.strings() if string.category == "item_label"}
        for token, word in enumerate(analysis.words, 1):
            if word.word_class in ("noun", "name", "verb", "adjective", "adverb", "number") and token not in kept:
                lost.append((sentence.text, word.lemma))
        for kernel, plain in zip(analysis.kernels, analysis.kernel_sentences, strict=True):
            references = re.findall(r"\d+", " ".join(re.findall(r"<[\d,]+>", kernel.text)))
            assert all(int(number) < kernel.id for number in references), sentence.text
            assert len(plain) > 1 and not re.search(r"<\d|Ñ|Ã", plain), sentence.text
    assert lost == []


@pytest.mark.parametrize(
    "text, expected",
    [
        ("Our algebra teacher resigned.", "The teacher teaches algebra."),
        ("John was detained by the old woman.", "The woman detained John."),
        ("The army's destruction of the city shocked us.", "The army destroyed the city."),
        ("The army's destruction of the city shocked us.", "The army's destruction of the city shocked us."),
        ("Nora signed the lease, but Omar did not.", "Omar did not sign the lease."),
        ("The valves were being replaced.", "The valves were being replaced."),
        ("The noise is unbearable.", "The noise cannot be borne."),
        ("The pump never failed.", "The pump never failed."),
        ("The clerk threw the receipts away.", "The clerk threw away the receipts."),
        ("Do not open the valve.", "Do not open the valve."),
        ("There are two reasons.", "There are two reasons."),
        ("It is odd that he left.", "It is odd that he left."),
        ("I am a nurse.", "I am a nurse."),
        ("We bought an old pump.", "We bought a pump."),
        ("The farmer whose barn we painted left.", "We painted the barn."),
        ("If the pump fails, the valve closes.", "If the pump fails, the valve closes."),
        ("Dogs that bite are dangerous.", "Dogs that bite are dangerous."),
        ("No student who cheated passed.", "No student who cheated passed."),
        ('"The bridge is safe," the engineer said.', 'The engineer said "the bridge is safe".'),
    ],
)
def test_plain_sentences(text, expected):
    assert expected in zellig.parse(text)[0].best.kernel_sentences


def test_the_sentences_format_marks_what_is_not_asserted():
    (sentence,) = zellig.parse("The minister denied that the bank hid money.")
    lines = "".join(sentences.render(sentence, [sentence.best])).splitlines()
    assert "The bank hid money. [not asserted: denied]" in lines
    assert "The minister denied that the bank hid money." in lines


@pytest.mark.parametrize("text", [INSURANCE, "The firm doubled its sales, but its rival did not."])
def test_clingo_derives_the_same_kernels(text):
    assert kernels(text, engine="clingo") == kernels(text, engine="prolog")


@pytest.mark.parametrize(
    "text, expected",
    [
        ("Marie Curie was born in Warsaw.", "Marie Curie was born in Warsaw."),
        ("The patients with diabetes left.", "The patients have diabetes."),
        ("The tenant's nonpayment of the rent annoyed us.", "The tenant did not pay the rent."),
    ],
)
def test_a_kernel_s_record_has_its_plain_sentence(text, expected):
    (record,) = run("kernels", "--format=jsonl", text).records
    assert expected in [kernel["sentence"] for kernel in record["analyses"][0]["kernels"]]


@pytest.mark.parametrize("engine", ["prolog", "clingo"])
def test_an_option_opens_every_derived_word(engine):
    text = "The server recorded his blood pressure."
    assert [kernel.predicate.lemma for kernel in kernels(text, engine=engine)] == ["have", "record"]
    assert {"serve", "press"} <= {kernel.predicate.lemma for kernel in kernels(text, engine=engine, open_all=True)}
    assert "x - serve" in run("kernels", "--open-all", f"--engine={engine}", text).out
