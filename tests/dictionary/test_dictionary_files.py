"""Lexicon files and users' dictionaries."""

import shutil
import subprocess

import pytest

from zellig.dictionary import Dictionary
from zellig.errors import GrammarError
from zellig.resources import ENGLISH


@pytest.fixture
def extended(tmp_path):
    def make(text):
        (tmp_path / "lexicon").mkdir()
        (tmp_path / "lexicon/mine.pl").write_text(text, encoding="utf-8")
        return Dictionary([ENGLISH, tmp_path])

    return make


@pytest.fixture
def with_words(tmp_path):
    def make(text, encoding="utf-8"):
        (tmp_path / "words.txt").write_bytes(text.encode(encoding))
        return Dictionary(user_files=[tmp_path / "words.txt"])

    return make


def properties(dictionary, word, word_class):
    return {text for entry in dictionary.lookup(word) if entry.word_class == word_class for text in entry.properties}


@pytest.mark.skipif(not shutil.which("swipl"), reason="needs SWI-Prolog")
def test_the_lexicon_is_ground_prolog():
    goal = "expand_file_name('*.pl', L), forall(member(F, L), (read_file_to_terms(F, T, [encoding(utf8)]), ground(T)))"
    run = subprocess.run(["swipl", "-q", "-g", goal, "-t", "halt"], cwd=ENGLISH / "lexicon", capture_output=True)
    assert (run.returncode, run.stderr) == (0, b"")


def test_listed_words_and_complexes(extended):
    dictionary = extended("""
        /* A comment. */ other(a-b, X) :- ignored(X).
        words(linker, ['IN'], [takes(pn(of))], [table, 'by dint of', 'o''er'/over]).  % Another.
    """)
    (entry,) = dictionary.lookup("table")
    assert (entry.word_class, entry.tags, entry.properties) == ("linker", ("IN",), ("takes(pn(of))", "word(table)"))
    assert dictionary.lookup("o'er")[0].lemma == "over"
    (complex_,) = [r for r in dictionary.readings(["won", "By", "dint", "of"]) if r.entry.word_class == "linker"]
    assert (complex_.start, complex_.end) == (1, 4)
    assert "word(by_dint_of)" in complex_.entry.properties


def test_also_open_keeps_the_other_classes(extended):
    dictionary = extended("words(noun, ['NN'], [odd], [table]). also_open([table]).")
    assert properties(dictionary, "table", "noun") == {"odd", "word(table)"}
    assert "takes(n)" in properties(dictionary, "table", "verb")


def test_subclasses_reach_inflected_and_derived_words(extended):
    dictionary = extended("subclass(verb, takes(pn(onto)), [arrive]). not_subclass(verb, takes(zero), [arrive]).")
    assert "takes(pn(onto))" in properties(dictionary, "arrived", "verb")
    assert "takes(zero)" not in properties(dictionary, "arrived", "verb")
    assert "base_takes(pn(onto))" in properties(dictionary, "arrivals", "noun")


def test_new_lemmas_inflections_and_derivations(extended):
    dictionary = extended("""
        irregular_verb(glink, [glank], [glunk]).  lemmas(noun, [glinkth]).  not_lemmas(verb, [book]).
        derivation(noun, [derived(nv)], [glinkth/glink]).  underived(noun, [teacher]).
    """)
    assert [(entry.lemma, entry.properties[0]) for entry in dictionary.lookup("glank")] == [("glink", "form(past)")]
    assert [entry.base for entry in dictionary.lookup("glinkths")] == ["glink"]
    assert [entry.base for entry in dictionary.lookup("teacher")] == [None]
    assert not properties(dictionary, "book", "verb")


@pytest.mark.parametrize(
    "fact, cause",
    [
        ("words(noun, [], [], [Paris]).", "lower case"),
        ("words(noun, [], [], [a b]).", "expected ',' or ']'"),
        ("words(noun, [], [], ['open]).", "closed quotes"),
        ("words(noun, [], [], [a])", "expected a period"),
        ("words(noun, [], [a]).", "takes 4 arguments"),
        ("words(noun, [], ['a. :- halt'], [a]).", "plain lower-case"),
        ("subclass(noun, count, book).", "expected a list"),
        ("lemmas(article, [ye]).", "not an open class"),
        ("derivation(noun, [derived(xy)], [a/b]).", "derived"),
    ],
)
def test_a_mistake_in_a_lexicon_is_located(extended, fact, cause):
    with pytest.raises(GrammarError, match=rf"mine\.pl:3: .*{cause}"):
        extended(f"% First.\nalso_open([a]).\n{fact}\n")


def test_a_word_behaves_like_another(with_words):
    dictionary = with_words("frobnicate like adjust\nfrobnicator like teacher  # A comment.\nZorb like London")
    assert properties(dictionary, "frobnicated", "verb") == properties(dictionary, "adjusted", "verb")
    assert [(entry.base, entry.tags) for entry in dictionary.lookup("frobnicators")] == [("frobnicate", ("NNS",))]
    assert [reading.entry.word_class for reading in dictionary.readings(["Zorb"])] == ["name"]


def test_a_model_replaces_a_known_word_s_properties_and_its_derivation(with_words):
    dictionary = with_words("pressure like valve\nserver like valve\nknow verb like sleep")
    for word in ("pressure", "server"):
        assert properties(dictionary, word, "noun") == properties(dictionary, "valve", "noun")
    assert properties(dictionary, "knows", "verb") == properties(dictionary, "sleeps", "verb")


def test_explicit_entries(with_words):
    dictionary = with_words("""
        glink verb takes(n) takes(pn_pn(from, unto)) past=glank en=glunk
        glinkth noun count plural=glinktha derived(nv) base=glink
        book noun -count
        steel noun count
    """)
    assert properties(dictionary, "glunk", "verb") == {"form(en)", "takes(n)", "takes(pn_pn(from,unto))"}
    assert {"number(plural)", "derived(nv)", "base_takes(n)"} <= properties(dictionary, "glinktha", "noun")
    assert "count" not in properties(dictionary, "book", "noun")
    assert "count" in properties(dictionary, "steel", "noun")
    assert properties(dictionary, "book", "verb")


def test_function_words_and_phrases(with_words):
    dictionary = with_words('"by dint of" like "because of"\n"heat sink" noun count\nflip-flop noun count')
    readings = dictionary.readings(["by", "dint", "of", "heat", "sinks", "flip", "-", "flops"])
    spans = {(r.start, r.end, r.entry.word_class, r.entry.lemma) for r in readings if r.end > r.start + 1}
    assert spans == {(0, 3, "preposition", "by dint of"), (3, 5, "noun", "heat sink"), (5, 8, "noun", "flip-flop")}


def test_a_code_can_be_a_noun(with_words):
    dictionary = with_words("mp3 noun count\nC# name")
    assert properties(dictionary, "mp3s", "noun") == {"number(plural)"}
    assert properties(dictionary, "C#", "name") == {"number(singular)"}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_ordinary_encodings(with_words, encoding, line_end):
    dictionary = with_words(f"# Mine{line_end}“glörp” noun count{line_end}", encoding)
    assert properties(dictionary, "glörp", "noun") == {"number(singular)", "count"}


@pytest.mark.parametrize(
    "line, cause",
    [
        ("glorp", "needs a class or a model"),
        ("glorp nuon", "did you mean 'noun'"),
        ("heat sink noun", "not a word class"),
        ("glorp like", "followed by a word"),
        ("glorp like zzyzzx", "no word 'zzyzzx'"),
        ("glorp like adjusted", "plain form, 'adjust'"),
        ("glorp noun cuont", "did you mean 'count'"),
        ("glorp verb takes(nn)", "no verb has the property"),
        ("glorp noun X:-halt", "not a property"),
        ("glorp noun past=glarp", "not an inflection"),
        ("glorp noun derived(nv)", "given together"),
        ('"glorp noun', "not closed"),
    ],
)
def test_a_mistake_in_a_dictionary_is_located(with_words, line, cause):
    with pytest.raises(GrammarError, match=rf"words\.txt:2: .*{cause}"):
        with_words(f"widget noun\n{line}\n")


def test_unreadable_dictionaries(with_words, tmp_path):
    with pytest.raises(GrammarError, match="missing.txt: No such file"):
        Dictionary(user_files=[tmp_path / "missing.txt"])
    with pytest.raises(GrammarError, match="not text"):
        with_words("PK\x03\x04\x00\x00")
