"""The page, the SVG and the notebook's output, in headless Chromium."""

import os
import shutil
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys

import zellig
from tests.output.texts import FIVE_WORDS, FORTY_WORDS, MARKUP, TEACHER, TOO_LONG, TWO_QUESTIONS, WIDE_WORDS
from tests.running import run

LINES = [TEACHER, "Light travels.", FIVE_WORDS, FORTY_WORDS, MARKUP, WIDE_WORDS, "The men goes.", TOO_LONG]
LAYOUT_FAULTS = Path(__file__).with_name("layout_faults.js").read_text()
FLAGS = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
LIT_WORDS = """
    const isLit = (word) => getComputedStyle(word).getPropertyValue("--z-light");
    return [...document.querySelectorAll(arguments[0] + " [data-token]")].filter(isLit).map((w) => +w.dataset.token);
"""


@pytest.fixture(scope="module")
def browser():
    chromium, driver = shutil.which("chromium") or shutil.which("chromium-browser"), shutil.which("chromedriver")
    if not chromium or not driver:
        pytest.skip("chromium and chromedriver are not on the PATH: on Debian, install chromium and chromium-driver")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    for flag in [*FLAGS.split(), "disable-sync", "disable-dev-shm-usage", *["no-sandbox"] * (os.geteuid() == 0)]:
        options.add_argument(f"--{flag}")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as started:
        yield started


@pytest.fixture
def visit(browser, tmp_path):
    def opened(content, name="page.html", width=1280, theme="light"):
        metrics = {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False}
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        features = [{"name": "prefers-color-scheme", "value": theme}]
        browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})
        (tmp_path / name).write_text(content, encoding="utf-8")
        browser.get((tmp_path / name).as_uri())

    yield opened
    assert browser.get_log("browser") == []
    browser.execute_cdp_cmd("Input.dispatchMouseEvent", {"type": "mouseMoved", "x": 0, "y": 0})


@pytest.fixture(scope="module")
def page():
    return written("html", LINES)


@pytest.fixture(scope="module")
def sentences():
    return zellig.parse("\n".join(LINES), input_format="lines")


def written(name, lines, *options):
    return run("kernels", "--format", name, "--input-format", "lines", *options, "\n".join(lines)).out


def notebook(*results, body=""):
    return f"<!DOCTYPE html><meta charset=utf-8><body {body}>" + "".join(result._repr_html_() for result in results)


def found(browser, selector):
    return browser.find_elements("css selector", selector)


def visible(browser, selector):
    script = "return [...document.querySelectorAll(arguments[0])].filter((element) => element.checkVisibility())"
    return browser.execute_script(script, selector)


def press(browser, *keys):
    ActionChains(browser, duration=0).send_keys(*keys).perform()


def point_at(browser, element):
    ActionChains(browser, duration=0).move_to_element(element).perform()


def lit_words(browser, within=".z-prose"):
    return tuple(browser.execute_script(LIT_WORDS, within))


def test_pointing_at_a_kernel_lights_up_its_words_and_no_others(browser, visit, page, sentences):
    visit(page)
    for card, kernel in zip(found(browser, "#s1 .z-analysis .z-card"), sentences[0].kernels, strict=True):
        point_at(browser, card)
        assert lit_words(browser) == lit_words(browser, "#s1 .z-prose") == kernel.tokens
    point_at(browser, found(browser, "h1")[0])
    assert lit_words(browser) == ()


def test_pointing_at_a_word_lights_up_its_kernels(browser, visit, page, sentences):
    visit(page)
    point_at(browser, found(browser, '#s1 .z-prose [data-token="2"]')[0])
    assert [card.get_attribute("aria-label") for card in found(browser, ".z-analysis .z-kernel.z-lit")] == [
        f"{kernel.id}. {kernel}" for kernel in sentences[0].kernels if 2 in kernel.tokens
    ]


def test_the_keyboard_reaches_sentences_kernels_and_answers(browser, visit, page, sentences):
    visit(page)
    press(browser, "jjjk")
    assert browser.switch_to.active_element.get_attribute("id") == "s2"
    press(browser, "j", Keys.TAB)
    question = sentences[2].ambiguities.questions[0]
    assert browser.switch_to.active_element.get_attribute("title") == question.text
    press(browser, Keys.ENTER, Keys.TAB, Keys.TAB, Keys.ENTER)
    [outcome] = visible(browser, ".z-outcome")
    assert outcome.text.startswith(f"{question.options[1].count} analys")
    assert lit_words(browser) == tuple(sorted({*question.tokens, *question.options[1].tokens}))

    press(browser, "kk", Keys.TAB * len(sentences[0].ambiguities.questions))
    for kernel in sentences[0].kernels:
        press(browser, Keys.TAB)
        assert lit_words(browser) == kernel.tokens


def test_the_ambiguous_places_are_marked(browser, visit, page, sentences):
    visit(page)
    script = "return [...document.querySelectorAll(arguments[0])].map((word) => +word.dataset.token)"
    for sentence in sentences[:4]:
        asked = {token for question in sentence.ambiguities.questions for token in question.tokens}
        assert browser.execute_script(script, f"#s{sentence.number} .z-open[data-token]") == sorted(asked)
    found(browser, "#only-ambiguous")[0].send_keys(Keys.SPACE)
    left = [article.get_attribute("id") for article in visible(browser, ".z-sentence")]
    assert left == [f"s{sentence.number}" for sentence in sentences if sentence.ambiguities.questions]
    assert "s3" in left
    assert "s8" not in left


def test_the_page_fetches_nothing_and_markup_stays_text(browser, visit, page):
    visit(page)
    assert browser.execute_script("return performance.getEntriesByType('resource')") == []
    assert len(found(browser, "script")) == 1
    assert found(browser, "img") == []
    words = browser.execute_script("return [...document.querySelectorAll('#s5 span')].map((w) => w.textContent)")
    assert MARKUP.replace(" ", "") in "".join(words).replace(" ", "")
    assert browser.title.startswith(TEACHER)
    assert found(browser, "#totals")[0].text.startswith(f"{len(LINES)} sentences")


def test_a_page_cut_short_still_works(browser, visit, page, sentences):
    visit(page[: page.index('id="s2"')].rpartition("<article")[0])
    point_at(browser, found(browser, ".z-card")[0])
    assert lit_words(browser) == sentences[0].kernels[0].tokens


@pytest.mark.parametrize("width", [1280, 400])
def test_nothing_on_the_page_overlaps_or_is_cut_off(browser, visit, page, width):
    visit(page, width=width)
    for box in found(browser, "[id^=all-]"):
        box.click()
    browser.execute_script("document.querySelector('#s4 details[name]:last-child').open = true")
    for view in ("strings", "tree", "arcs"):
        assert len(visible(browser, f".z-{view} svg")) == len(LINES) - 1
    assert browser.execute_script(LAYOUT_FAULTS) == []


def test_nothing_in_the_svg_overlaps_in_another_font(browser, visit):
    picture = written("svg", [FIVE_WORDS, FORTY_WORDS, WIDE_WORDS, TOO_LONG], "-n", 2)
    visit(picture.replace("font-family: Helvetica", "font-family: monospace"), "picture.svg")
    assert browser.execute_script(LAYOUT_FAULTS) == []


def test_nothing_in_the_pictures_of_ambiguities_overlaps(browser, visit):
    for name in ("svg", "html"):
        visit(run("ambiguities", "--format", name, f"{TWO_QUESTIONS} {MARKUP}").out, f"ambiguities.{name}")
        assert browser.execute_script(LAYOUT_FAULTS) == []
    found(browser, "#s1 .z-answer")[1].click()
    assert len(visible(browser, ".z-outcome .z-differs")) > 0


def test_a_wide_tree_is_scrolled_and_a_relation_lights_up_its_words(browser, visit, sentences):
    visit(notebook(sentences[3].best.picture()), width=900)
    assert browser.execute_script(LAYOUT_FAULTS) == []
    tree = found(browser, ".z-scroll")[1]
    assert tree.get_property("scrollWidth") > tree.get_property("clientWidth")
    point_at(browser, found(browser, ".z-mask")[0])
    assert set(lit_words(browser, "body")) == {1, 2}


def test_nothing_in_a_notebook_overlaps_or_is_cut_off(browser, visit, sentences):
    short, long = sentences[2:4]
    visit(notebook(short, long, short.analyses, long.analyses, short.ambiguities, sentences[5].kernels), width=900)
    assert browser.execute_script(LAYOUT_FAULTS) == []
    left, right = (figure.rect for figure in found(browser, ".z-pair .z-figure")[:2])
    assert left["y"] == right["y"]
    assert left["x"] + left["width"] <= right["x"]


def test_the_check_of_the_layout_finds_faults(browser, visit, sentences):
    visit(notebook(sentences[0]))
    browser.execute_script("document.querySelector('.z-word text').setAttribute('textLength', 2000)")
    faults = " ".join(browser.execute_script(LAYOUT_FAULTS))
    assert all(fault in faults for fault in ("cut off", "overlaps", "a line crosses"))


def test_a_notebook_lights_up_words_without_a_script(browser, visit, sentences):
    visit(notebook(sentences[0], sentences[1]))
    assert found(browser, "script") == []
    point_at(browser, found(browser, ".z-card")[1])
    assert lit_words(browser, "body") == sentences[0].kernels[1].tokens


def test_answers_in_a_notebook_narrow_step_by_step(browser, visit):
    remaining = everything = zellig.parse(TWO_QUESTIONS, exhaustive=True)[0].ambiguities
    visit(notebook(everything))
    within = ".z-figure"
    while remaining.questions:
        visible(browser, f"{within} > .z-questions > :first-child > details > summary")[-1].click()
        remaining = remaining.choose(remaining.questions[0].options[-1])
        within += " > .z-questions > * > [open] > .z-remainder"
        [outcome] = visible(browser, ".z-outcome")
        assert outcome.text.startswith(f"{remaining.count} analys")
    assert remaining.count < everything.count
    found(browser, "[open] > summary")[0].click()
    assert len(visible(browser, ".z-question")) == len(everything.questions)


def test_dark_themes_get_light_text(browser, visit, page, sentences):
    def is_light():
        fill = browser.execute_script("return getComputedStyle(document.querySelector('text.z-ink')).fill")
        return min(map(int, fill[4:-1].split(","))) > 200

    for content, name in ((page, "page.html"), (written("svg", [TEACHER]), "picture.svg")):
        for theme in ("light", "dark"):
            visit(content, name, theme=theme)
            assert is_light() == (theme == "dark")
    # A notebook has a theme of its own, whatever the system's is.
    visit(notebook(sentences[1], body='data-jp-theme-light="false"'))
    assert is_light()
    visit(notebook(sentences[1], body='data-jp-theme-light="true"'), theme="dark")
    assert not is_light()
