"""Users' constraints on the analyses, and the kernels as facts."""

import subprocess

import pytest
from clingo import Control

import zellig
from tests.running import run
from zellig.errors import GrammarError

TELESCOPE = "I saw the man with the telescope."
NO_DRINKING_PEOPLE = ':- kernel(K, "drink"), argument(K, object, T), property(T, person).\n'


@pytest.fixture
def written(tmp_path):
    def write(text, name="mine.lp"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def derivations(analyses):
    return sorted(repr(analysis.solution.derivation) for analysis in analyses)


@pytest.mark.parametrize("engine", ["prolog", "clingo"])
def test_just_the_analyses_that_pass_remain(written, engine):
    path = written(':- adjunct(Host, _, _, T), lemma(Host, "man"), token(T, "telescope").')
    (free,) = zellig.parse(TELESCOPE, exhaustive=True)
    passing = [analysis for analysis in free.analyses if analysis.dependencies[6].head != 4]
    (sentence,) = zellig.parse(TELESCOPE, exhaustive=True, constraints=path, engine=engine)
    assert 0 < sentence.count == len(passing) < free.count
    assert derivations(sentence.analyses) == derivations(passing)


def test_the_search_widens_to_meet_a_constraint(written):
    (sentence,) = zellig.parse("They are flying planes.", constraints=written(':- not kernel(2, "be").'))
    assert sentence.status == "complete"
    assert "be" in {kernel.predicate.lemma for kernel in sentence.kernels}


def test_the_users_own_choices_add_no_analyses(written):
    counts = [zellig.parse(TELESCOPE, exhaustive=True, constraints=path)[0].count for path in (None, written("{a;b}."))]
    assert counts[0] == counts[1]


def test_a_sentence_with_no_analysis_left_says_so_and_the_run_goes_on(written):
    text = "The dog drank the waiter. The dog drank the water."
    done = run("kernels", "--format", "jsonl", "--constraints", written(NO_DRINKING_PEOPLE), text)
    assert [record["status"] for record in done.records] == ["refused", "complete"]
    assert done.records[0]["error"] == "the constraints leave no analysis of the sentence"
    assert done.status == 1


def test_constraints_settle_an_ambiguity(written):
    path = written(":- not link(4, _, 7).")
    (record,) = run("ambiguities", "--exhaustive", "--format", "jsonl", "--constraints", path, TELESCOPE).records
    assert all(7 not in choice["tokens"] for choice in record["choices"])
    assert any(kernel["subject"]["heads"] == [4] for kernel in record["certain"])


def test_every_argument_of_a_kernel_is_in_the_vocabulary(written):
    """One sentence has each kind of filler, and the constraint asks for them all."""
    text = "Many old men and women saw the algebra teacher who sings and the two red cars."
    (free,) = zellig.parse(text)
    subjects = sorted({head for kernel in free.kernels if kernel.subject for head in kernel.subject.heads})
    path = written(
        "".join(f":- not argument({k.predicate.token}, subject, _).\n" for k in free.kernels if k.predicate.token)
        + "".join(f":- not argument(_, subject, {head}).\n" for head in subjects)
    )
    (sentence,) = zellig.parse(text, constraints=path)
    assert derivations([sentence.best]) == derivations([free.best])


def test_the_program_for_stock_clingo_holds_the_constraints(written):
    path = written(":- not link(4, _, 7).\n#show extent/3.")
    control = Control(["0"])
    control.add(run("asp", "--constraints", path, TELESCOPE).out)
    control.ground()
    with control.solve(yield_=True) as models:
        shown = [str(model).split() for model in models]
    assert len(shown) == zellig.parse(TELESCOPE, exhaustive=True, constraints=path)[0].count
    assert all("extent(4,3,7)" in atoms for atoms in shown)


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        (':- lemma(T, "a") word(T, noun).', "syntax error"),
        (":- adjunt(_, _, _, _).", "neither the vocabulary nor a rule has adjunt(_,_,_,_)"),
        (":- adjunct(_, _).", "neither the vocabulary nor a rule has adjunct(_,_)"),
        (':- not lemma(T, "a").', "binds the variable T"),
        (":- lemma(_, see).", 'write "see"'),
        (":- argument(_, objekt, _).", "there is no role objekt; did you mean object?"),
        (":- string(_, (assertion; objet(n)), _, _).", "there is no string objet"),
        (":- length(3).", "length/1 is no part of the vocabulary"),
        ('kernel(1, "go").', "no rule can derive it"),
        (":~ word(T, noun). [1, T]", "a preference cannot be stated"),
        ("#const n = 3.", "#const"),
    ],
)
def test_a_mistake_is_reported_with_its_line(written, rule, cause):
    path = written(f"% Mine.\n{NO_DRINKING_PEOPLE}{rule}\n")
    done = run("parse", "--constraints", path, "He left.")
    assert (done.status, done.out) == (2, "")
    assert done.err.startswith(f"zellig: {path}:3: ")
    assert cause in done.err


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(GrammarError, match="absent.lp: No such file"):
        zellig.parse("He left.", constraints=tmp_path / "absent.lp")


AWKWARD = 'She said "a\\b is %* not *% a café\'s :- table".'
WHO_DID_NOT = "who(Verb, Noun) :- kernel(K, Verb, _), negated(K), head(K, subject, _, Noun).\n"


@pytest.fixture
def facts(written):
    lines = written(f"The algebra teacher did not resign.\n{AWKWARD}\n{'word ' * 600}\n", "text.txt")
    return run("kernels", "--format", "facts", "--input-format", "lines", "-i", lines).out


def test_clingo_loads_the_facts(facts):
    control = Control()
    control.add(facts + WHO_DID_NOT)
    control.ground()
    atoms = [atom.symbol for atom in control.symbolic_atoms]
    assert 'who("resign","teacher")' in map(str, atoms)
    sentences = sorted(atom.arguments for atom in atoms if atom.name == "sentence")
    assert (sentences[1][2].string, sentences[2][1].name) == (AWKWARD, "refused")


def test_prolog_loads_the_facts(facts, written):
    goal = "set_stream(user_output, encoding(utf8)), once(who(V, N)), writeln(V-N), sentence(2, _, T), writeln(T)"
    command = ["swipl", "--on-warning=status", "-g", goal, "-t", "halt", written(facts + WHO_DID_NOT, "facts.pl")]
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr, done.stdout) == (0, "", f"resign-teacher\n{AWKWARD}\n")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("is_included", [False, True])
def test_a_byte_order_mark_is_passed_over(written, tmp_path, encoding, is_included):
    path = tmp_path / "marked.lp"
    path.write_bytes(NO_DRINKING_PEOPLE.replace("\n", "\r\n").encode(encoding))
    given = written('#include "marked.lp".\n#include "mine.lp".') if is_included else path
    sentences = zellig.parse("The dog drank the waiter. The dog drank the water.", constraints=given)
    assert [sentence.status for sentence in sentences] == ["refused", "complete"]


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        (":- lemma(1, “he”).", "curly quote"),
        (":-\u00a0word(1, verb).", "no-break space"),
        ("café.", "U\\+00E9"),
        (':- lemma(1, "café).', "U\\+00E9"),
        (":- word(1, verb).\0", "not UTF-8"),
        (":- word(1, verbb).", "no word class verbb"),
        (":- word(1 verb).", "syntax error"),
        ('#include "missing.lp".', "no file missing.lp"),
    ],
)
def test_a_mistake_is_placed_in_an_included_file_too(written, rule, cause):
    written(f"% One.\n{rule}\n", "inner.lp")
    paths = [written("a.\nb.\n", "first.lp"), written('c.\n#include "inner.lp".\nd.\n')]
    with pytest.raises(GrammarError, match=f"inner.lp:2: .*{cause}"):
        zellig.parse("He left.", constraints=paths)


def test_any_character_may_stand_in_a_string_or_a_comment(written):
    path = written('% “So” #include "no.lp".\n%* é %* nested *% é *%\n:- token(_, "café"). % é\n')
    sentences = zellig.parse("The café closed. The shop closed.", constraints=path)
    assert [sentence.status for sentence in sentences] == ["refused", "complete"]
