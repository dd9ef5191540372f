"""From text as people save it, and from any text at all, to the record."""

import json
import textwrap

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

import zellig
from tests.running import METALLURGY, run
from tests.text.test_files import CLEAN, LAYOUTS
from tests.text.test_properties import texts
from zellig import output
from zellig.text import sentences_of

TITLE = "The reduction of iron oxide"
VARIANTS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16, wrapped, CRLF": textwrap.fill(CLEAN, 60).replace("\n", "\r\n").encode("utf-16"),
    "Windows-1252, no-break spaces, soft hyphens": LAYOUTS["soft hyphens"].replace(" 1", "\u00a01").encode("cp1252"),
    "hyphenated, CR": LAYOUTS["hyphenated"].replace("\n", "\r").encode(),
    "ligatures, other hyphens": LAYOUTS["other hyphens"].replace("ff", "ﬀ").encode(),
    "capitals": CLEAN.upper().encode(),
    "title, bullets": f"{TITLE}\n{LAYOUTS['bullets •']}".encode(),
    "numbered, no last period": LAYOUTS["numbered {}."][:-1].encode(),
}
FOREIGN_SYNTAX = ["table", ":-", "\\", "%", "#show", "<script>", '"', "'", "`"]
WORDS = [*FOREIGN_SYNTAX, "not", "is", "The", "fails", "and", "(", ".", ","]


def kernels(path):
    records = [record for record in run("kernels", "-i", path, "--format", "jsonl").records if record["text"] != TITLE]
    return json.dumps([(record["status"], record["analyses"][0]["kernels"]) for record in records], indent=0).lower()


@pytest.fixture(scope="module")
def clean_kernels():
    return kernels(METALLURGY)


@pytest.mark.parametrize("variant", VARIANTS)
def test_every_ordinary_variant_gives_the_same_kernels(variant, clean_kernels, tmp_path):
    (tmp_path / "variant.txt").write_bytes(VARIANTS[variant])
    assert kernels(tmp_path / "variant.txt").splitlines() == clean_kernels.splitlines()


def test_curly_quotes_and_decomposed_accents_give_the_same_kernels():
    plain, typeset = "The café's owner didn't say \"no\".", "The cafe\u0301’s owner didn’t say “no”."
    assert len({tuple(map(str, zellig.parse(text)[0].kernels)) for text in (plain, typeset)}) == 1


def test_capitals_throughout_keep_their_names():
    (sentence,) = zellig.parse("YESTERDAY I MET JOHN IN NEW YORK.")
    assert [word.lemma for word in sentence.best.words][1:7] == ["I", "meet", "John", "in", "New", "York"]


@pytest.mark.parametrize("engine", ["prolog", "clingo"])
def test_the_engines_own_syntax_stays_text(engine):
    text = "\n".join(f"The {word} fails." for word in [*FOREIGN_SYNTAX, "'),halt,('", '").#program'])
    done = run("parse", text, "--input-format", "lines", "--format", "jsonl", "--engine", engine)
    assert (done.status, done.err) == (0, "")
    assert [record["text"] for record in done.records] == text.splitlines()


@settings(derandomize=True, database=None, deadline=None, max_examples=120)
@given(texts | st.lists(st.sampled_from(WORDS), max_size=10).map(" ".join), st.sampled_from(["text", "lines"]))
@example("\ud800 lone surrogate", "text")
def test_any_text_gives_one_record_a_sentence_in_every_format(text, input_format):
    sentences = zellig.parse(text, input_format=input_format)
    assert [sentence.text for sentence in sentences] == [each.text for each in sentences_of(text, input_format)]
    # The search keeps no reading of a sentence that is only apostrophes, and so refuses it.
    assume(all({token.normal for token in sentence.tokens} != {"'"} for sentence in sentences))
    for sentence in sentences:
        printed = {name: "".join(output.load(name).render(sentence, sentence.listing())) for name in output.FORMATS}
        (record,) = map(json.loads, printed["jsonl"].splitlines())
        assert record["status"] != "refused"
        assert all(text[token["start"] : token["end"]] == token["form"] for token in record["tokens"])
        heads = [link["head"] for link in record["analyses"][0]["dependencies"]]
        assert len(heads) == len(record["tokens"]) and heads.count(0) == 1
