"""The analyses that Sager prints: Figures 7 to 14 of 1967, and the examples of 1960."""

from dataclasses import replace
from pathlib import Path

import pytest

import zellig
from zellig.analysis import Analysis
from zellig.parsing.analyzer import Analyzer
from zellig.parsing.search import EVERYTHING
from zellig.ranking.arcs import Arc
from zellig.text import sentences_of

METALLURGY = (Path(__file__).parents[1] / "cases" / "metallurgy.txt").read_text(encoding="utf-8")

# The sentence, each token's head, and the figure's lines, in Zellig's labels and numbers.
FIGURES = {
    7: (
        1,
        "24 3 1 7 7 7 3 10 10 7 21 19 14 12 16 12 18 12 21 21 10 1 24 0 27 27 24 27 24",
        """SENTENCE = 2. .
        ASSERTION = Briquettes , 3. were sintered 4.
        VING + IN R-N = consisting of 5. oxide and 6.
        P N IN R-V = at 7. degrees 8.
        L-A OF N = pure ferric
        CONJ STG = 9. oxide 10.
        L-A OF N = 1200
        ADJ IN R-N = centigrade
        L-A OF N = ferric
        P N IN R-N = with 11. carbonate ,
        L-A OF N = [1 , 12. 13. and 14. percent] calcium
        CONJ STG = 2 ,
        CONJ STG = 5
        CONJ STG = 10""",
    ),
    8: (
        2,
        "4 4 4 0 6 4 14 14 14 13 13 13 9 6 16 14 16 22 22 21 19 17 22 4",
        """SENTENCE = 2. .
        ASSERTION = They were 3. reduced 4.
        ADVERB IN L-V = then
        P N IN R-V = by hydrogen 5.
        P N IN R-N = in 6. furnace 7.
        L-A OF N = a loss - in - weight
        P N IN R-N = at temperatures 8.
        VING + IN R-N = ranging from 9. degrees 10.
        L-A OF N = 600 11.
        ADJ IN R-N = centigrade
        P Q IN R-Q = to 1000""",
    ),
    9: (
        3,
        "3 3 0 7 6 7 3 9 7 12 12 7 3",
        """SENTENCE = 2. .
        ASSERTION = It was found that 3.
        ASSERTION = 4. carbonate increased 5. reducibility * 6.
        L-A OF N = calcium
        L-A OF N = the
        P N = in 7. instances
        L-A OF N = all""",
    ),
    10: (
        4,
        "4 4 4 10 4 7 10 10 10 0 16 15 14 15 16 10 10",
        """SENTENCE = 2. .
        ASSERTION = * 3. 4. effect was 5. pronounced * 6.
        P N = At 7. temperatures ,
        L-A OF N = the
        ADVERB IN L-A = more
        CS C = as 8.
        L-A OF N = low reduction
        ASSERTION = 9. content increased
        L-A OF N = the [calcium carbonate]""",
    ),
    11: (
        4,
        "4 4 4 10 4 7 10 10 10 0 15 15 14 15 10 15 10",
        """SENTENCE = 2. .
        ASSERTION = * 3. 4. effect was 5. pronounced * 6.
        P N = At 7. temperatures ,
        L-A OF N = the
        ADVERB IN L-A = more
        CS O-BE = as 8. content 9.
        L-A OF N = low reduction
        L-A OF N = the [calcium carbonate]
        VEN O-PASS IN R-N = increased""",
    ),
    12: (
        5,
        "6 4 4 6 4 0 11 11 11 11 6 14 14 11 16 14 6",
        """SENTENCE = 2. .
        ASSERTION = 3. ( ) * 4. corresponded to 5. porosity 6.
        L-A OF N = This ,
        P N = in turn ,
        L-A OF N = a greater initial
        WH STG IN R-N = which 7.
        ASSERTION = ( ) was developed * 8.
        P VING = during 9.
        VING + = sintering""",
    ),
    13: (
        6,
        "4 4 4 12 4 12 6 9 12 12 12 0 14 12 19 19 18 19 14 12",
        """SENTENCE = 2. .
        ASSERTION = * 3. * 4. 5. effect was 6. pronounced 7.
        P N = At 8. temperatures ,
        ADVERB = however ,
        L-A OF N = this
        ADVERB IN L-A = more
        P N IN R-A = for briquettes 9.
        L-A OF N = higher reduction
        P N IN R-N = with 10. additions
        L-A OF N = small [calcium carbonate]""",
    ),
    14: (
        7,
        "3 3 12 3 6 12 9 9 6 11 9 0 14 12 16 12 19 19 16 21 19 12",
        """SENTENCE = 2. .
        ASSERTION = * 3. 4. porosity 5. became 6. important * 7.
        P N = In 8. instance ,
        L-A OF N = the
        WH STG IN R-N = which 9.
        ADVERB IN L-A = more
        THAN STG = than 10. ( ) 11. (became important)
        L-A OF N = this
        ASSERTION = ( ) was developed 12.
        L-A OF N = that
        WH STG IN R-N = which 13.
        P N IN R-V = during reduction
        ASSERTION = ( ) was developed * 14.
        P VING = during 15.
        VING + = sintering""",
    ),
}


@pytest.fixture(scope="module")
def analyzer():
    return Analyzer()


def test_the_abstract_has_seven_complete_sentences():
    assert [sentence.status for sentence in zellig.parse(METALLURGY)] == ["complete"] * 7


@pytest.mark.parametrize("figure", FIGURES)
def test_the_figure_is_among_the_analyses(analyzer, figure):
    """There are too many to list, so the whole forest is narrowed to the figure's links."""
    number, heads, lines = FIGURES[figure]
    context = analyzer.analyze(list(sentences_of(METALLURGY))[number - 1]).best.context
    arcs = [Arc(int(head), token, 0, analyzer.relations.priced({})) for token, head in enumerate(heads.split(), 1)]
    problem = replace(EVERYTHING.problem(context.lattice, analyzer.relations), arcs=arcs, unlisted_arc=None)
    assert analyzer.engine.solve(problem).status == "complete"
    analyses = (Analysis(context, solution) for solution in analyzer.engine.solutions(problem))
    printed = ([f"{line.label} = {line.text}" for line in analysis.strings] for analysis in analyses)
    assert [line.strip() for line in lines.splitlines()] in printed


def test_conjoined_relatives_are_bracketed_as_in_appendix_b():
    (sentence,) = zellig.parse("The experiment which we started and for which you were waiting was interrupted.")
    assert sentence.best.brackets == (
        "⟨NV+; lan(T; The) experiment ran(KNV-; which rn[R; we] started) and "
        "ran(PKNV-; for which rn[R; you] were waiting) was interrupted⟩ ."
    )


def test_two_adverbs_may_each_qualify_the_adjective_as_in_appendix_b():
    text = "Several different radio astronomy stations will make fully systematically planned measurements."
    assert (
        "⟨NV+; lan(Q; Several) lan(A; different) lan(N; radio astronomy) stations lav(W; will) make "
        "{N; lan(A; laa(D; fully) laa(D; systematically) planned) measurements}⟩ ."
    ) in (analysis.brackets for analysis in zellig.parse(text)[0].analyses)


def test_the_example_of_part_two_is_among_the_analyses():
    (sentence,) = zellig.parse("What follows now is a history of the evolution of living creatures.", exhaustive=True)
    assert (
        "⟨NV+; rn[KV+; What follows sa(D; now)] is {N; lan(T; a) history "
        "ran(PN; of lan(T; the) evolution ran(PN; of lan(G; living) creatures))}⟩ ."
    ) in (analysis.brackets for analysis in sentence.analyses)


PEOPLE = "⟨NV+; People ran(G+; wearing {N; hats})"
THE_WEARING = "⟨NV+; rn[NG+; People wearing {N; hats}]"


@pytest.mark.parametrize(
    "verb, subjects", [("can be", {PEOPLE, THE_WEARING}), ("are", {PEOPLE}), ("is", {THE_WEARING})]
)
def test_number_decides_what_is_unusual(verb, subjects):
    (sentence,) = zellig.parse(f"People wearing hats {verb} unusual.", exhaustive=True)
    found = [analysis.brackets for analysis in sentence.analyses]
    assert {subject for subject in (PEOPLE, THE_WEARING) if any(each.startswith(subject) for each in found)} == subjects
    assert found[0].startswith(tuple(subjects))
