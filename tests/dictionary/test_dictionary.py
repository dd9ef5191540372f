"""The English dictionary: classes, inflections, subclasses, derivations, names and guesses."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from zellig.dictionary import Dictionary, Entry
from zellig.dictionary.lexeme import Lexeme
from zellig.dictionary.store import Store, write_store
from zellig.errors import GrammarError, UsageError
from zellig.resources import ENGLISH

DICTIONARY = Dictionary()
FORMS = [line.partition("\t")[0] for line in (ENGLISH / "dictionary/forms.tsv").read_text("utf-8").splitlines()]


def entries(word, word_class):
    return [entry for entry in DICTIONARY.lookup(word) if entry.word_class == word_class]


def properties(word, word_class):
    found = entries(word, word_class)
    assert found, f"{word} is no {word_class}"
    return {text for entry in found for text in entry.properties}


def classes_at(sentence, index):
    return {reading.entry.word_class for reading in DICTIONARY.readings(sentence.split()) if reading.start == index}


def test_holds_over_100000_forms_and_finds_them():
    assert len(FORMS) > 100_000
    sample = [FORMS[0], *FORMS[::97], FORMS[-1]]
    guessed = [form for form in sample if any("guessed" in entry.properties for entry in DICTIONARY.lookup(form))]
    assert guessed == []


def test_no_two_open_class_readings_are_alike():
    for form in FORMS[::53] + ["axes", "leaves", "bases", "means", "data", "lay", "routed", "better", "labor"]:
        for spelling in (form, form.title()):
            keys = [
                (e.word_class, e.properties[:1], [text for text in e.properties if text.startswith("derived")])
                for e in DICTIONARY.lookup(spelling)
                if not any(text.startswith("word(") for text in e.properties)
            ]
            assert all(keys.count(key) == 1 for key in keys), spelling


@pytest.mark.parametrize(
    "word, lemma, forms",
    [
        ("hid", "hide", "past"),
        ("worn", "wear", "en"),
        ("put", "put", "base present past en"),
        ("sintered", "sinter", "past en"),
        ("travelled", "travel", "past en"),
        ("realising", "realise", "ing"),
        ("learnt", "learn", "past en"),
        ("tries", "try", "s"),
    ],
)
def test_verb_forms_are_exact(word, lemma, forms):
    found = {(entry.lemma, entry.properties[0]) for entry in entries(word, "verb")}
    assert found == {(lemma, f"form({form})") for form in forms.split()}


@pytest.mark.parametrize(
    "word, word_class, has, lacks",
    [
        ("book", "noun", "count number(singular)", "mass"),
        ("office", "noun", "count", "mass"),
        ("manager", "noun", "count person", ""),
        ("books", "noun", "number(plural)", "count"),
        ("steel", "noun", "mass", "count"),
        ("school", "noun", "mass", "count"),
        ("porosity", "noun", "mass", "count"),
        ("sheep", "noun", "number(any)", "number(singular) number(plural)"),
        ("people", "noun", "number(plural) person", "number(singular)"),
        ("findings", "noun", "number(plural)", "number(singular)"),
        ("fact", "noun", "takes(that) takes(bare_that)", ""),
        ("reliance", "noun", "governs(on) base_takes(pn(on))", "object_after(of)"),
        ("attack", "noun", "object_after(on) base_takes(n)", "object_after(of)"),
        ("construction", "noun", "object_after(of)", "often_plain"),
        ("government", "noun", "collective often_plain", ""),
        ("conceal", "verb", "takes(n)", "takes(zero)"),
        ("hire", "verb", "takes(n)", "takes(zero)"),
        ("arrive", "verb", "takes(zero) takes(pn(at))", "takes(n)"),
        ("give", "verb", "takes(n_n) takes(n_pn(to)) takes(particle(up))", ""),
        ("donate", "verb", "takes(n_pn(to))", "takes(n_n)"),
        ("range", "verb", "takes(pn_pn(from,to))", ""),
        ("seem", "verb", "raising takes(to_v) takes(adjective)", "takes(n)"),
        ("promise", "verb", "subject_control takes(n_to_v)", "object_raising"),
        ("emphasise", "verb", "takes(that) takes(wh)", ""),
        ("easier", "adjective", "degree(comparative) tough", "raising"),
        ("asleep", "adjective", "predicative", ""),
        ("21st", "adjective", "ordinal", ""),
        ("evidently", "adverb", "ly sentential", "manner"),
        ("1", "number", "number(singular) day", "year"),
        ("1967", "number", "number(plural) year", "day"),
        ("1,200", "number", "number(plural)", "year"),
        ("dozen", "number", "multiplier", ""),
        ("XIV", "number", "roman", ""),
        ("1990s", "noun", "number(plural)", ""),
        ("March", "name", "month", ""),
        ("Dr.", "name", "title", ""),
        ("Americans", "name", "number(plural)", ""),
        ("H2O", "name", "code", ""),
        ("nora@example.org", "name", "address", ""),
        ("cafés", "noun", "number(plural)", "guessed"),
    ],
)
def test_subclasses(word, word_class, has, lacks):
    found = properties(word, word_class)
    assert set(has.split()) <= found
    assert not set(lacks.split()) & found


@pytest.mark.parametrize(
    "word, base, has",
    [
        ("insurance", "insure", "derived(nv)"),
        ("life", "live", "derived(nv)"),
        ("decisions", "decide", "derived(nv)"),
        ("building", "build", "derived(ingv)"),
        ("teacher", "teach", "derived(erv)"),
        ("employee", "employ", "derived(eev)"),
        ("bravery", "brave", "derived(na)"),
        ("porosity", "porous", "derived(na)"),
        ("brotherhood", "brother", "derived(nn)"),
        ("principal", "head", "derived(nf)"),
        ("economic", "economy", "derived(an)"),
        ("helpful", "help", "derived(av) describes(subject)"),
        ("unbearable", "bear", "derived(av) describes(object) modal(can) negative"),
        ("unsatisfactory", "satisfy", "derived(av) negative object_after(to)"),
        ("unsinterable", "sinter", "guessed derived(av) modal(can) negative"),
        ("sinterer", "sinter", "guessed derived(erv)"),
    ],
)
def test_derived_words(word, base, has):
    assert any(entry.base == base and set(has.split()) <= set(entry.properties) for entry in DICTIONARY.lookup(word))


@pytest.mark.parametrize("word", ["corner", "department", "furniture", "stranger", "story", "hammer", "pronounced"])
def test_words_that_only_look_derived_stay_whole(word):
    assert {entry.base for entry in DICTIONARY.lookup(word)} == {None}


def test_labor_is_both_the_work_and_the_workers():
    assert {"derived(nv)", "derived(erv)"} <= properties("labor", "noun")
    assert len(entries("labor", "noun")) == 2


def test_participles_are_adjectives_only_in_their_own_right():
    assert entries("interested", "adjective")
    assert not entries("crushed", "adjective")
    assert not entries("sharing", "noun")


@pytest.mark.parametrize(
    "sentence, index, is_name",
    [
        ("Managers works .", 0, False),
        ('He said : " Managers work . "', 4, False),
        ("In Paris it rains .", 0, False),
        ("Then I left .", 1, False),
        ("MANAGERS MET MARY .", 0, False),
        ("MANAGERS MET MARY .", 2, True),
        ("Mark works .", 0, True),
        ("Will works .", 0, True),
        ("Okafor works .", 0, True),
        ("General Motors grew .", 0, True),
        ("Figure 2 shows it .", 0, True),
        ("We met Managers .", 2, True),
        ("The US grew .", 1, True),
        ("we met mary .", 2, True),
        ("We visited 東京 .", 2, True),
    ],
)
def test_capitals(sentence, index, is_name):
    assert ("name" in classes_at(sentence, index)) == is_name


@pytest.mark.parametrize(
    "word, word_class, lemma, has",
    [
        ("glorpified", "verb", "glorpify", "form(past) takes(n) takes(zero)"),
        ("glorps", "noun", "glorp", "number(plural)"),
        ("glorpishly", "adverb", "glorpishly", "ly"),
        ("re-hid", "verb", "re-hide", "form(past)"),
        ("co-teachers", "noun", "co-teacher", "number(plural) person"),
        ("glorp-owned", "adjective", "glorp-owned", "degree(positive)"),
    ],
)
def test_guesses(word, word_class, lemma, has):
    wanted = {"guessed", *has.split()}
    assert any(entry.lemma == lemma and wanted <= set(entry.properties) for entry in entries(word, word_class))


def test_inflect():
    assert DICTIONARY.inflect("hide", "verb", "en") == "hidden"
    assert DICTIONARY.inflect("child", "noun", "plural") == "children"
    assert DICTIONARY.inflect("glorpify", "verb", "s") == "glorpifies"
    with pytest.raises(UsageError, match="no inflection"):
        DICTIONARY.inflect("hide", "verb", "plural")


@pytest.mark.parametrize("text", ["X", "a(b", "a(b)).", "a :- b", "a('b')", "a()", "a(b)(c)", "a,b", "a\n", "", "7"])
def test_only_plain_terms_are_properties(text):
    with pytest.raises(GrammarError, match="property"):
        Entry("noun", "book", ("NN",), (text,))


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.text(st.characters(), max_size=8) | st.text("aeIdsun-'.1 \t", max_size=8), max_size=5))
def test_every_token_has_a_reading(words):
    readings = DICTIONARY.readings(words)
    assert {reading.start for reading in readings if reading.end == reading.start + 1} == set(range(len(words)))
    assert readings == sorted(readings, key=lambda reading: (reading.start, reading.end))


def test_the_store_finds_every_line_and_no_other(tmp_path):
    lemmas = [f"word{number}" for number in range(0, 3000, 2)]
    write_store(tmp_path, [Lexeme("noun", lemma, ("count",)) for lemma in lemmas], {})
    store = Store(tmp_path)
    assert all(store.lexeme("noun", lemma) == Lexeme("noun", lemma, ("count",)) for lemma in lemmas)
    assert not any(store.lexeme("noun", lemma) for lemma in ("", "a", "word", "word1", "word1001", "zebra"))
