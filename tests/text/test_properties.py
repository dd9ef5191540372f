"""What holds of any text and any bytes."""

import io
import re
import unicodedata

from hypothesis import given, settings
from hypothesis import strategies as st

from zellig.errors import InputError
from zellig.text import INPUT_FORMATS, read_sentences, sentences_of

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)

PIECES = [
    *" \n\r\t.?!,:-–—…'’\"“()[]•*#@$`\u00ad\u200b\u0301\ufeff\x00\x0c\u2028\u202fİßﬁ²",
    *("\r\n", "\n\n", ". ", "-\n", "\n1. ", "\n- ", "\nb) ", " . . . ", "[4]", "n't", "'s", "http://", "non-"),
    *("The", "dog", "Dr", "U.S.", "No", "A", "12", "345", "cannot", "tion"),
]
texts = st.text() | st.lists(st.sampled_from(PIECES) | st.characters(), max_size=40).map("".join)


class Trickle(io.BytesIO):
    def read1(self, _size):
        return self.read(1)


@seeded
@given(texts, st.sampled_from(["text", "lines"]))
def test_offsets_slice_back_in_order(text, input_format):
    position = 0
    for sentence in sentences_of(text, input_format):
        assert sentence.text == text[sentence.tokens[0].start : sentence.tokens[-1].end]
        for token in sentence.tokens:
            assert position <= token.start < token.end
            assert text[token.start : token.end] == token.form
            assert token.normal and unicodedata.is_normalized("NFC", token.normal)
            position = token.end


@seeded
@given(texts)
def test_one_sentence_for_each_line(text):
    assert len(list(sentences_of(text, "lines"))) == sum(bool(line.strip()) for line in re.split("[\r\n]", text))


@seeded
@given(texts)
def test_no_letter_is_lost_but_a_list_marker(text):
    kept = {at for each in sentences_of(text) for token in each.tokens for at in range(token.start, token.end)}
    for word in re.finditer(r"[^\W\d_]+", text):
        assert kept.issuperset(range(*word.span())) or re.fullmatch("(?i)[a-z]|[ivx]+", word[0])


@seeded
@given(texts, st.sampled_from(["text", "lines"]), st.sampled_from(["utf-8-sig", "utf-16"]))
def test_the_size_of_reads_changes_nothing(text, input_format, encoding):
    text = "Go " + re.sub("[\x00-\x08\x0e-\x1f\ud800-\udfff]", "", text)
    assert list(read_sentences(Trickle(text.encode(encoding)), input_format)) == list(sentences_of(text, input_format))


@seeded
@given(st.binary(), st.sampled_from(INPUT_FORMATS), st.sampled_from([None, "utf-8", "utf-16", "shift-jis"]))
def test_any_bytes_give_sentences_or_a_message(data, input_format, encoding):
    try:
        assert all(sentence.tokens for sentence in read_sentences(io.BytesIO(data), input_format, encoding))
    except InputError as error:
        assert str(error).startswith("the input")
