"""zellig.parse."""

import itertools
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import zellig
from tests.running import PATIENCE
from zellig.engines import swipl

TEXTS = ["People wearing hats can be unusual.", "He saw the house of my friend in Philadelphia.", "Time flies."]


def listed(sentence):
    return [str(analysis) for analysis in sentence.analyses]


def test_sentences_have_a_status_a_count_analyses_and_kernels():
    first, second, third = zellig.parse(f"The algebra teacher resigned. The men goes.\n\n{'word ' * 501}")
    assert (first.status, second.status, third.status) == ("complete", "relaxed", "refused")
    assert first.count == len(list(first.analyses))
    assert len(first.kernels) == 2 and first.kernels == first.analyses[0].kernels
    assert [violation.restriction for violation in second.violations] == ["NMBR"]
    assert (third.best, third.kernels, list(third.analyses)) == (None, [], [])
    assert str(second).startswith("SENTENCE 2. The men goes.") and "relaxed" in repr(second)
    assert zellig.parse("") == []


def test_analyses_are_indexed_from_the_best():
    (sentence,) = zellig.parse(TEXTS[1], exhaustive=True)
    assert str(sentence.analyses[2]) == listed(sentence)[2] == str(sentence.analyses[1:3][1])
    for index in (sentence.count, -1):
        with pytest.raises(IndexError):
            sentence.analyses[index]


def test_two_enumerations_can_be_open_while_another_sentence_is_parsed():
    sentences = [zellig.parse(text, exhaustive=True)[0] for text in (TEXTS[0], TEXTS[1], TEXTS[0])]
    rows = []
    for analyses in zip(*(sentence.analyses for sentence in sentences), strict=False):
        zellig.parse(TEXTS[2])[0].analyses[:2]
        rows.append(tuple(map(str, analyses)))
    assert len(rows) > 2 and rows == list(zip(*map(listed, sentences), strict=False))


@pytest.mark.parametrize("engine", ["prolog", "clingo"])
def test_threads_get_what_one_thread_gets(engine):
    def work(text):
        (sentence,) = zellig.parse(text, analyses=2, engine=engine)
        return sentence.count, [str(analysis) for analysis in sentence.analyses[:4]], list(map(str, sentence.kernels))

    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(work, TEXTS * 2)) == list(map(work, TEXTS)) * 2


def test_threads_that_come_and_go_leave_nothing_behind():
    script = """
import threading, zellig
from zellig.engines import swipl
for _ in range(10):
    thread = threading.Thread(target=zellig.parse, args=["Time flies."])
    thread.start()
    thread.join()
print(swipl.call("statistics(threads, Count)")["Count"])
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "") and int(done.stdout) < 5


def test_the_masks_of_rare_terms_are_forgotten_and_no_analysis_with_them():
    text = "The engineer who had built the pump was asked to test it."
    (before,) = zellig.parse(text, exhaustive=True, engine="prolog")
    # A corpus takes minutes to fill the table, so say that it is nearly full.
    swipl.call("zellig_masks:(retractall(known(_,_,_,_,_)), assertz(known(0,rare,none,none,none)))")
    swipl.call("zellig_masks:most_known(Most), flag(zellig_known_masks, _, Most - 20)")
    (after,) = zellig.parse(text, exhaustive=True, engine="prolog")
    assert (after.count, after.best.brackets) == (before.count, before.best.brackets)
    assert swipl.call("aggregate_all(count, zellig_masks:known(_,rare,_,_,_), Count)")["Count"] == 0


def test_an_enumeration_outlives_the_thread_that_opened_it():
    (sentence,) = zellig.parse(TEXTS[0], exhaustive=True)
    analyses, found = iter(sentence.analyses), []
    for _ in range(3):
        with ThreadPoolExecutor(1) as thread:
            found += thread.submit(lambda: list(itertools.islice(analyses, 2))).result()
    assert list(map(str, found)) == listed(sentence)[:6]


def test_an_edit_to_the_users_dictionary_takes_effect(tmp_path):
    words = tmp_path / "words.txt"
    for moment, (model, status) in enumerate([("cattle", "relaxed"), ("water", "complete")]):
        words.write_text(f"glorp noun like {model}\n")
        os.utime(words, (moment, moment))
        assert zellig.parse("The glorp is here.", dictionary=words)[0].status == status


@pytest.mark.parametrize("options", [{"engine": "lisp"}, {"analyses": 0}, {"input_format": "pdf"}, {"grammar": "x"}])
def test_a_wrong_option_is_a_usage_error(options):
    with pytest.raises(zellig.UsageError):
        zellig.parse("Light travels.", **options)


def test_ctrl_c_stops_a_search_and_spoils_no_later_one():
    """The search is made to repeat without end, so only Ctrl-C can stop it."""
    script = """
import os, signal, threading, zellig
from unittest.mock import patch
from zellig.engines import swipl

def brackets():
    return zellig.parse("Time flies like an arrow.", exhaustive=True, engine="prolog")[0].best.brackets

def endlessly(goal, call=swipl.call_for_json, **options):
    threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()
    return call(f"repeat, once({goal}), fail", **options)

signal.signal(signal.SIGINT, signal.default_int_handler)
before = brackets()
try:
    with patch.object(swipl, "call_for_json", endlessly):
        brackets()
except KeyboardInterrupt:
    print(brackets() == before)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=PATIENCE)
    assert (done.stdout, done.stderr) == ("True\n", "")
