"""Results pass between processes."""

import multiprocessing
import pickle
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor

import pytest

import zellig

TELESCOPE = "I saw the man with the telescope."


def seen(analysis):
    parts = (analysis.kernels, analysis.kernel_sentences, analysis.dependencies, analysis.words, analysis.violations)
    return str(analysis), analysis.brackets, analysis.cost, *parts


def all_of(sentence):
    found = [seen(analysis) for analysis in [*sentence.analyses[:3], *sentence.listing(2)]]
    return str(sentence), sentence.tokens, sentence.count, sentence.rows(), str(sentence.ambiguities), found


@pytest.mark.parametrize("engine", ["prolog", "clingo"])
@pytest.mark.parametrize("text", [TELESCOPE, "The men goes.", "Of the the.", "word " * 501], ids=lambda text: text[:9])
def test_a_sentence_survives_before_and_after_it_is_read(engine, text):
    (sentence,) = zellig.parse(text, engine=engine, analyses=3)
    fresh = pickle.dumps(sentence)
    expected = all_of(sentence)
    assert all_of(pickle.loads(fresh)) == expected == all_of(pickle.loads(pickle.dumps(sentence)))
    assert len(fresh) < 500_000, "the grammar, the dictionary and the network go by name"


def test_results_come_back_from_a_worker():
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as worker:
        sentences = worker.submit(zellig.parse, TELESCOPE, analyses=3).result()
    assert all_of(sentences[0]) == all_of(zellig.parse(TELESCOPE, analyses=3)[0])
    assert "<svg" in sentences._repr_html_()


def test_a_deep_analysis_is_read_in_a_new_process_that_starts_no_prolog():
    (sentence,) = zellig.parse("He said that " + "he said that " * 150 + "it rained.")
    script = (
        "import pickle, sys; s, a = pickle.load(sys.stdin.buffer); print(a, len(s.kernels), 'pyswip' in sys.modules)"
    )
    sent = pickle.dumps((sentence, sentence.best))
    done = subprocess.run([sys.executable, "-c", script], input=sent, capture_output=True)
    assert (done.stdout.decode(), done.stderr) == (f"{sentence.best} {len(sentence.kernels)} False\n", b"")


def test_the_users_words_and_constraints_go_with_a_result(tmp_path):
    words, rules = tmp_path / "words.txt", tmp_path / "rules.lp"
    words.write_text("glorp verb like see\n")
    rules.write_text(":- link(4, _, 7).\n")
    (sentence,) = zellig.parse(
        TELESCOPE.replace("saw", "glorped"), exhaustive=True, dictionary=words, constraints=rules
    )
    copy = pickle.loads(pickle.dumps(sentence))
    assert all_of(copy) == all_of(sentence)
    assert all(analysis.dependencies[6].head != 4 for analysis in copy.analyses)


def test_a_result_of_a_grammar_that_has_changed_is_refused(tmp_path):
    (tmp_path / "mine.pl").write_text("% Nothing yet.\n")
    sent = pickle.dumps(zellig.parse(TELESCOPE, grammar=tmp_path))
    (tmp_path / "mine.pl").write_text("cost(pn_on_noun, [], 1).\n")
    with pytest.raises(zellig.GrammarError, match="has changed since"):
        pickle.loads(sent)
