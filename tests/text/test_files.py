"""Files as people save them, files that are not text, and streams."""

import gzip
import io
import itertools
import re
import textwrap
import zipfile
from pathlib import Path

import pytest

from zellig.errors import InputError, UsageError
from zellig.text import read_sentences, sentences_of
from zellig.text.splitter import MOST_TOKENS

CLEAN = (Path(__file__).parents[1] / "cases" / "metallurgy.txt").read_text(encoding="utf-8").strip()
SENTENCES = re.split(r"(?<=\.) ", CLEAN)
ACCENTED = "The café’s “crème” costs £3 – or so."


def normals(sentences):
    return [[token.normal.lower() for token in sentence.tokens] for sentence in sentences]


def read(data, *arguments, **options):
    return list(read_sentences(io.BytesIO(data), *arguments, **options))


class Pipe:
    """Gives one chunk a read, and counts the reads."""

    def __init__(self, chunks):
        self.chunks, self.reads = iter(chunks), 0

    def read(self, _size):
        self.reads += 1
        return next(self.chunks, b"")


EXPECTED = normals(sentences_of(CLEAN))
LAYOUTS = {
    "clean": CLEAN,
    **{f"wrapped at {width}": textwrap.fill(CLEAN, width) for width in (20, 30, 41, 60, 72, 80)},
    "hyphenated": textwrap.fill(CLEAN, 72).replace("reduction", "reduc-\ntion").replace("porosity", "po-\nrosity"),
    "ligatures": CLEAN.replace("ff", "ﬀ"),
    "no-break spaces": CLEAN.replace(" ", "\u00a0"),
    "soft hyphens": CLEAN.replace("carbonate", "car\u00adbon\u00adate"),
    "other hyphens": CLEAN.replace("-in-", "\u2011in–"),
    "paragraphs": "\n\n".join("\t" + sentence for sentence in SENTENCES),
    **{f"bullets {mark}": "\n".join(f"{mark} {each}" for each in SENTENCES) for mark in "•-*–"},
    **{
        f"numbered {mark}": "\n".join(
            textwrap.fill(f"{mark.format(number)} {each}", 60) for number, each in enumerate(SENTENCES, 1)
        )
        for mark in ("{}.", "{})", "({})", "[{}]")
    },
}


def test_the_clean_text_has_its_seven_sentences():
    assert [sentence.text for sentence in sentences_of(CLEAN)] == SENTENCES
    assert len(SENTENCES) == 7


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout_changes_nothing(layout):
    for line_end, case in itertools.product(["\n", "\r\n", "\r"], [str, str.upper]):
        text = case(LAYOUTS[layout]).replace("\n", line_end)
        sentences = read(text.encode())
        assert normals(sentences) == EXPECTED
        assert all(text[token.start : token.end] == token.form for each in sentences for token in each.tokens)


@pytest.mark.parametrize("title", ["Abstract", "Reduction of iron oxide", "THE REDUCTION OF IRON OXIDE BRIQUETTES"])
@pytest.mark.parametrize("gap", ["\n", "\n\n", "\n=====\n"])
@pytest.mark.parametrize("layout", ["clean", "wrapped at 41", "wrapped at 72", "bullets -", "numbered {}."])
def test_a_title_is_a_sentence_of_its_own(title, gap, layout):
    assert normals(sentences_of(title + gap + LAYOUTS[layout])) == [title.lower().split(), *EXPECTED]


def test_periods_may_be_missing():
    assert normals(sentences_of(CLEAN[:-1])) == [*EXPECTED[:-1], EXPECTED[-1][:-1]]
    for mark in ("- ", ""):
        items = "\n".join(mark + sentence[:-1] for sentence in SENTENCES)
        assert normals(sentences_of(items)) == [tokens[:-1] for tokens in EXPECTED]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("text", [ACCENTED, f"{CLEAN}\r\n{ACCENTED}\r\n", "THE CAFÉ’S SHUT.", "Go to the café"])
def test_encodings_are_told_apart(encoding, text):
    assert read(text.encode(encoding)) == list(sentences_of(text))


def test_windows_1252_is_told_long_after_the_start():
    assert read(b"\n" * 200_000 + ACCENTED.encode("cp1252"))[0].text == ACCENTED


@pytest.mark.parametrize(
    ("encoding", "text"), [("mac-roman", "It doesn’t."), ("cp1251", "He said спасибо."), ("gbk", "In 北京.")]
)
def test_other_encodings_must_be_named(encoding, text):
    assert read(text.encode(encoding), "text", encoding)[0].text == text
    with pytest.raises(InputError, match="line 1.*--encoding"):
        read(text.encode(encoding))


@pytest.mark.parametrize("input_format", ["text", "lines", "conllu"])
@pytest.mark.parametrize("data", [b"", b" \r\n\t\n", b"\xef\xbb\xbf", b"\xff\xfe"])
def test_empty_input_gives_nothing(data, input_format):
    assert read(data, input_format) == []


def word_document():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("word/document.xml", CLEAN)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.7\n1 0 obj", "PDF"),
        (word_document(), "Word"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "Word"),
        (rb"{\rtf1 Dogs bark.}", "RTF"),
        (gzip.compress(b"Dogs bark."), "compressed"),
        (bytes(range(256)), "binary"),
        (bytes(500), "binary"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_text_is_named(tmp_path, data, cause):
    (tmp_path / "notes.txt").write_bytes(data)
    with pytest.raises(InputError, match=f"notes.txt: .*{cause}"):
        next(read_sentences(tmp_path / "notes.txt"))


def test_wrong_calls_are_named(tmp_path):
    with pytest.raises(InputError, match="absent.txt: no such file"):
        list(read_sentences(tmp_path / "absent.txt"))
    with pytest.raises(InputError, match="directory"):
        list(read_sentences(tmp_path))
    for encoding in ("klingon", "base64"):
        with pytest.raises(InputError, match=f"unknown encoding '{encoding}'"):
            read(b"Go.", "text", encoding)
    with pytest.raises(UsageError, match="unknown input format 'xml'"):
        sentences_of("Go.", "xml")


@pytest.mark.parametrize("input_format", ["text", "lines"])
def test_sentences_before_a_bad_byte_are_kept(input_format):
    sentences = read_sentences(io.BytesIO("Café.\r\nCrème.\r\nIt is ".encode() + b"\xff.\n"), input_format)
    assert [next(sentences).text, next(sentences).text] == ["Café.", "Crème."]
    with pytest.raises(InputError, match="line 3: byte 0xFF .* utf-8"):
        next(sentences)


@pytest.mark.parametrize("line", [b"Go\n", b"Go\r", "é\n".encode(), b"\xe9\n"])
def test_a_typed_line_does_not_wait_for_the_next(line):
    pipe = Pipe(itertools.repeat(line))
    next(read_sentences(pipe, "lines"))
    assert pipe.reads == 1


def test_an_endless_paragraph_streams():
    pipe = Pipe(itertools.repeat(b"Dogs bark. " * 100))
    assert {each.text for each in itertools.islice(read_sentences(pipe), 5000)} == {"Dogs bark."}
    assert pipe.reads < 100


def test_an_endless_sentence_is_cut():
    assert len(next(read_sentences(Pipe(itertools.repeat(b"word " * 1000)))).tokens) == MOST_TOKENS


def rows(*pairs):
    return "".join(f"{identifier}\t{form}" + "\t_" * 8 + "\n" for identifier, form in pairs)


def test_conllu_tokens_are_kept_as_given():
    text = "# text = x\n" + rows(("1-2", "don't"), (1, "do"), (2, "n’t"), ("2.1", "go"), (3, "15-year"), (4, "#"))
    text += "\n" + rows((1, "1"), (2, "–"), (3, "2"), (4, "–"), (5, "-LRB-"))
    first, second = sentences_of(text.replace("\n", "\r\n"), "conllu")
    assert first.text == "do n’t 15-year #"
    assert normals([first, second]) == [["do", "n't", "15-year", "#"], ["1", "-", "2", "--", "("]]
    assert all(text.replace("\n", "\r\n")[token.start : token.end] == token.form for token in second.tokens)


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        ("Dogs bark.\n", "line 3: .*no tabs"),
        ("1\tDogs\t_\n", "line 3: .*3 columns"),
        (rows((1, "a"), (1, "b")), "line 4: .*blank line"),
        (rows(("x", "a")), "line 3: .*ID 'x'"),
        (rows((1, "")), "line 3: .*FORM"),
    ],
)
def test_a_malformed_conllu_sentence_is_raised_or_skipped(bad, cause):
    text = "\n".join([rows((1, "Go")), bad, rows((1, "Stop"))])
    sentences = sentences_of(text, "conllu")
    assert next(sentences).text == "Go"
    with pytest.raises(InputError, match=cause):
        next(sentences)
    errors = []
    assert [each.text for each in read(text.encode(), "conllu", on_error=errors.append)] == ["Go", "Stop"]
    assert len(errors) == 1
