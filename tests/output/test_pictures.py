"""The pictures, read as XML, and the formats svg and html as the command writes them."""

import subprocess
import sys
from dataclasses import replace
from xml.etree import ElementTree

import pytest

import zellig
from tests.output.markup import having, parsed, shown, texts, words
from tests.output.texts import FIVE_WORDS, FORTY_WORDS, MARKUP, TEACHER, TOO_LONG, TWO_QUESTIONS
from tests.running import run
from tools.generate import PICTURE, PICTURED
from zellig.ambiguities import Ambiguities
from zellig.analysis import Kernels
from zellig.cli.listing import Listing
from zellig.output import svg
from zellig.output.pictures import styles
from zellig.output.pictures.comparison import differences
from zellig.output.pictures.notebook import MOST_SHOWN

THREE_SENTENCES = f"Light travels. {FIVE_WORDS} The men goes."


def arrows(root):
    cards = having(root, "z-kernel")
    return [{int(arrow.get("data-target")) for arrow in having(card, "z-arrow")} for card in cards]


def reading(sentence, head, dependent):
    return next(analysis for analysis in sentence.analyses if analysis.dependencies[dependent - 1].head == head)


@pytest.mark.parametrize("text", [TEACHER, FORTY_WORDS])
def test_a_sentence_shows_each_word_string_and_kernel_once(text):
    sentence = parsed(text)
    picture = shown(sentence)
    assert words(picture) == [token.form for token in sentence.tokens]
    assert sorted(texts(picture, "z-label")) == sorted(line.label for line in sentence.best.strings[1:])
    assert [card.get("aria-label") for card in having(picture, "z-kernel")] == [
        f"{kernel.id}. {kernel}" for kernel in sentence.kernels
    ]


def test_each_reference_is_an_arrow():
    kernels = parsed(TEACHER).kernels
    named = [{n for part in (k.subject, *k.objects, *k.adjuncts) if part for n in part.kernels} for k in kernels]
    assert arrows(shown(kernels)) == named
    assert any(named)


def test_only_a_true_reference_is_an_arrow():
    old, left = parsed("The old man left.").kernels
    left = replace(left, subject=None)
    inside, typed = (shown(Kernels([old, replace(left, text=text)])) for text in ("one of man<1>", "one of a<1>"))
    assert arrows(inside) == [set(), {1}]
    assert arrows(typed) == [set(), set()]
    assert "a<1>" in " ".join(texts(typed, "z-ink"))


def test_slices_show_themselves():
    sentences = zellig.parse("Light travels. " * (MOST_SHOWN + 3))
    assert len(having(shown(sentences), "z-figure")) == MOST_SHOWN
    assert "3 more sentences" in texts(shown(sentences), "z-caption")[-1]
    assert len(having(shown(sentences[MOST_SHOWN:]), "z-figure")) == 3
    assert len(having(shown(parsed(FIVE_WORDS, exhaustive=True).analyses[:2]), "z-figure")) == 2
    assert len(having(shown(parsed(TEACHER).kernels[1:3]), "z-kernel")) == 2
    assert texts(shown(zellig.parse("")), "z-caption") == ["No sentences."]


@pytest.mark.parametrize(
    ("text", "said"), [("The men goes.", "Breaks NMBR"), ("Of the the and.", "fragments"), (TOO_LONG, "the limit is")]
)
def test_a_sentence_that_fails_says_how(text, said):
    sentence = parsed(text)
    for result in (sentence, sentence.ambiguities):
        assert said in "".join(shown(result).itertext())
    assert said in "".join(ElementTree.fromstring(run("parse", "--format", "svg", text).out).itertext())
    assert said in run("parse", "--format", "html", text).out


def test_a_comparison_marks_only_the_differences():
    sentence = parsed("The old man saw birds with telescopes.", exhaustive=True)
    with_verb, with_noun = reading(sentence, 4, 7), reading(sentence, 5, 7)
    comparison = with_verb.compare(with_noun)
    for figure, changed in zip(having(shown(comparison), "z-figure"), (1, 2), strict=True):
        marked = having(figure, "z-differs")
        assert [word for element in marked for word in words(element)] == ["telescopes"]
        assert [label[:3] for element in marked for label in texts(element, "z-label")] == ["P N"]
        kernels = [element.get("aria-label") for element in marked if element.get("aria-label")]
        assert len(kernels) == changed
        assert not any("old" in kernel for kernel in kernels)
    assert {line[0] for line in str(comparison).splitlines()} == {"-", "+"}
    assert not having(shown(with_verb.compare(with_verb)), "z-differs")


def test_only_readings_of_one_sentence_are_compared():
    with pytest.raises(zellig.UsageError, match="same sentence"):
        parsed(TEACHER).best.compare(parsed(FIVE_WORDS).best)
    with pytest.raises(TypeError, match="not with a Sentence"):
        parsed(TEACHER).best.compare(parsed(TEACHER))


def test_the_analyses_show_a_rival_that_says_something_else():
    figures = having(shown(parsed(FIVE_WORDS, exhaustive=True).analyses), "z-figure")
    first, second = ([card.get("aria-label") for card in having(figure, "z-kernel")] for figure in figures)
    assert first != second


def test_each_answer_shows_what_choose_gives():
    ambiguities = parsed(TWO_QUESTIONS).ambiguities
    questions = having(shown(ambiguities), "z-questions")[0]
    assert len(questions) == len(ambiguities.questions) > 0
    for element, question in zip(questions, ambiguities.questions, strict=True):
        for answer, option in zip(element.findall("details"), question.options, strict=True):
            narrowed, outcome = ambiguities.choose(option), having(answer, "z-outcome")[0]
            assert texts(outcome, "z-caption")[0].startswith(f"{narrowed.count} analys")
            changed = differences(narrowed.best, ambiguities.best).kernels
            assert [card.get("aria-label") for card in having(outcome, "z-differs")] == [
                f"{kernel.id}. {kernel}" for kernel in narrowed.best.kernels if kernel.id in changed
            ]


def test_the_best_after_an_answer_is_the_one_that_clingo_ranks_first():
    ambiguities = parsed(TWO_QUESTIONS).ambiguities
    for narrowed in map(ambiguities.choose, ambiguities.questions[0].options):
        best, first = narrowed.best, next(narrowed.analyses())
        assert (best.cost, best.strings, best.kernels) == (first.cost, first.strings, first.kernels)


def test_rows_are_flat_and_traced_to_the_words():
    rows = zellig.parse("Light travels. The mill was not sold by the bank in May.").rows()
    assert [(row["sentence"], row["predicate"]) for row in rows] == [(1, "travel"), (2, "sell")]
    expected = {"subject": "bank", "objects": "mill", "adjuncts": "in May", "negated": True, "status": "complete"}
    assert expected.items() <= rows[1].items()
    assert rows[0]["words"] == "Light travels"
    assert parsed(TOO_LONG).rows() == []


def test_markup_and_control_characters_stay_text():
    sentence = parsed(MARKUP + " a\x01b \uffff")
    document = run("parse", "--format", "svg", "--input-format", "lines", sentence.text).out
    for picture in (shown(sentence), ElementTree.fromstring(document)):
        assert "".join(words(picture)).startswith(MARKUP.replace(" ", ""))
        assert not [element for element in picture.iter() if element.tag.endswith(("script", "img"))]


def test_the_manuals_picture_is_what_the_command_draws():
    is_current = PICTURE.read_text(encoding="utf-8") == run("kernels", "--format", "svg", PICTURED).out
    assert is_current, "draw it again: python -m tools.generate"


def test_a_text_is_one_svg_whose_panels_do_not_meet():
    picture = ElementTree.fromstring(run("kernels", "--format", "svg", THREE_SENTENCES).out)
    panels, bottom = having(picture, "z-picture"), 0
    assert " ".join(panel.get("aria-label") for panel in panels) == f"{THREE_SENTENCES} Legend"
    for panel in panels:
        assert int(panel.get("y")) > bottom
        bottom = int(panel.get("y")) + int(panel.get("height"))
    assert bottom < int(picture.get("height"))
    assert "var(" not in "".join(picture.itertext())


def test_an_svg_of_all_analyses_ends_and_says_so(monkeypatch):
    monkeypatch.setattr(svg, "MOST_ANALYSES", 2)
    panels = having(ElementTree.fromstring(run("parse", "--format", "svg", "--all", TWO_QUESTIONS).out), "z-picture")
    assert [bool(words(panel)) for panel in panels] == [True, True, False, False]
    assert "only the best 2" in panels[-2].get("aria-label")


def test_a_wrong_call_leaves_the_picture_as_it_was(tmp_path):
    path = tmp_path / "old.svg"
    run("parse", "--format", "svg", "-o", path, "Light travels.")
    before = path.read_text()
    assert run("parse", "--format", "svg", "-o", path, "-i", tmp_path / "missing.txt").status == 2
    assert path.read_text() == before
    assert "--resume needs -o" in run("parse", "--format", "svg", "--resume", "Light travels.").err


@pytest.mark.parametrize("name", ["html", "svg", "latex"])
def test_a_run_resumed_on_two_workers_gives_the_same_bytes(name, tmp_path, monkeypatch):
    path, answer = tmp_path / "out", Listing.answer
    arguments = ("kernels", "--format", name, THREE_SENTENCES)

    def interrupted(task, sentence, analyzer):
        if sentence.number == 2:
            raise KeyboardInterrupt
        return answer(task, sentence, analyzer)

    with monkeypatch.context() as patch:
        patch.setattr(Listing, "answer", interrupted)
        assert run(*arguments, "-o", path).status != 0
    assert "travels" in path.read_text(encoding="utf-8")
    assert "resuming after sentence 1" in run(*arguments, "-o", path, "--resume", "--jobs", 2).err
    assert path.read_text(encoding="utf-8") == run(*arguments).out
    assert list(tmp_path.iterdir()) == [path]


def test_the_page_keeps_the_kernels_if_the_ambiguities_fail(monkeypatch):
    def fail(_):
        raise zellig.EngineError("out of memory")

    monkeypatch.setattr(Ambiguities, "questions", property(fail))
    page = run("kernels", "--format", "html", FIVE_WORDS).out
    assert "could not be found: out of memory" in page
    assert 'class="z-kernel"' in page


@pytest.mark.parametrize("theme", [styles.LIGHT, styles.DARK])
def test_text_has_the_contrast_that_wcag_asks_for(theme):
    def luminance(name):
        channels = (byte / 255 for byte in bytes.fromhex(styles.PALETTE[name][theme][1:]))
        red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05

    grounds = ["paper", "card", *(name for name in styles.PALETTE if name.endswith("-tint"))]
    pairs = [(text, ground) for text in ("ink", "faint", "doubt", "differs") for ground in grounds] + [("ink", "glow")]
    pairs += [(kind, f"{kind}-tint") for kind in ("clause", "adjunct", "conjunct")]
    pairs += [(name, "paper") for name in styles.PALETTE if name.startswith(("hue", "fault"))]
    assert [pair for pair in pairs if max(map(luminance, pair)) / min(map(luminance, pair)) < 4.5] == []


def test_nothing_that_draws_is_imported_until_it_is_used():
    program = "import sys, zellig.api; print([name for name in sys.modules if name.startswith('zellig.output')])"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "[]\n"
