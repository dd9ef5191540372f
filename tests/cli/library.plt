% The predicates of library(zellig). test_toplevel.py runs these: zellig prolog tests/cli/library.plt -g run_tests

:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module(library(time)).

telescope("She saw the man with the telescope.").

%   It has millions of analyses.
long(Text) :-
    findall(" with the dog", between(1, 14, _), Phrases),
    atomic_list_concat(["She saw the man"|Phrases], Start),
    string_concat(Start, ".", Text).

:- begin_tests(analyses).

test(best_first) :-
    telescope(Text),
    findall(Cost, (analysis(Text, A), analysis_property(A, cost(Cost))), Costs),
    Costs = [_, _|_],
    msort(Costs, Costs).

test(lazy, Ranks == [1, 2, 3]) :-
    long(Text),
    analysis_count(Text, Count),
    assertion(Count > 1000000),
    findall(Rank, (limit(3, analysis(Text, A)), analysis_property(A, rank(Rank))), Ranks).

test(nested, Pairs =:= Count * Count) :-
    telescope(Text),
    analysis_count(Text, Count),
    aggregate_all(count, (analysis(Text, _), decomposition(Text, _)), Pairs).

test(threads, Counts == [Count, Count, Count]) :-
    telescope(Text),
    analysis_count(Text, Count),
    concurrent_maplist([Own, N]>>aggregate_all(count, analysis(Own, _), N), [Text, Text, Text], Counts).

test(pruned, true(Pruned < Whole)) :-
    Text = "Time flies like an arrow.",
    analysis_count(Text, Whole),
    aggregate_all(count, analysis(Text, _, [exhaustive(false)]), Pruned).

test(rejected, Count == 0) :-
    \+ analysis("The men goes.", _),
    analysis_count("The men goes.", Count).

test(any_text, forall(member(Text, ['Light travels.', `Light travels.`]))) :-
    once(analysis(Text, A)),
    once(analysis("Light travels.", A)).

test(text_is_not_code, Forms == ["'", "halt", "\"", "\\", "%", "😀"]) :-
    findall(Form, (member(Word, ["'", "halt", "\"", "\\", "%", "😀"]), text_sentence(Word, Form)), Forms).

test(operators_are_words, Subject-Objects == (table)-[dynamic]) :-
    kernel("The table is dynamic.", kernel(_, Subject, be, Objects, _)).

test(several_sentences, error(zellig_error(_))) :- analysis("He left. She stayed.", _).
test(unsplit) :- once(analysis("He left. She stayed.", _, [split(false)])).
test(empty, error(zellig_error(_))) :- analysis_count(" ", _).
test(unbound, error(instantiation_error)) :- analysis(_, _).
test(misspelt_option, error(domain_error(_, exhaustiv(false)))) :- analysis("He left.", _, [exhaustiv(false)]).

test(time_limit, Verb == leave) :-
    long(Text),
    catch(call_with_time_limit(0.2, forall(analysis(Text, _), true)), time_limit_exceeded, true),
    kernel("He left.", kernel(_, _, Verb, _, _)).

test(reload_during_a_query, error(zellig_error(_))) :-
    telescope(Text),
    forall(analysis(Text, _), reload).

:- end_tests(analyses).

:- begin_tests(structure).

test(adjoins, set(Host == [man, saw])) :-
    telescope(Text),
    analysis(Text, A),
    adjoins(A, 'with the telescope', word(_, Host, _, _)).

test(structure_and_kernels_agree, forall((telescope(Text), analysis(Text, A)))) :-
    analysis_property(A, kernels(Kernels)),
    (   adjoins(A, "with the telescope", word(4, man, man, noun), ran)
    ->  constituent(A, "the man with the telescope", _, noun_phrase),
        depends(A, word(7, _, _, _), _, word(4, _, _, _)),
        Kernels = [_, _]
    ;   depends(A, word(7, _, _, _), _, word(2, saw, _, verb)),
        Kernels = [_]
    ), !.

test(tree, Forms == ['Light', travels, '.']) :-
    once(analysis("Light travels.", A)),
    analysis_property(A, tree(Tree)),
    findall(Form, (sub_term(Word, Tree), Word = word(_, Form, _, _)), Forms).

test(kernels_of_a_text, all(Verb-Negated == [teach-false, resign-true, travel-false])) :-
    kernel("The algebra teacher did not resign. Light travels.", Kernel),
    Kernel = kernel(_, _, Verb, _, _),
    kernel_property(Kernel, negated(Negated)).

test(not_an_analysis, error(type_error(analysis, "He left."))) :- adjoins("He left.", _, _).

:- end_tests(structure).

:- begin_tests(facts).

test(each_in_turn, Facts == ['Omar'-is-'a nurse', 'Omar'-treated-'the child']) :-
    findall(S-R-O, fact("Omar, a nurse, treated the child.", fact(_, S, R, O, _)), Facts).

test(no_object, Object == (-)) :-
    once(fact("The pump failed.", fact(_, _, _, Object, _))).

test(a_condition_is_not_asserted, Asserted == false) :-
    once(fact("If the pump fails, the valve closes.", Fact)),
    fact_property(Fact, asserted(Asserted)).

test(a_question_has_none, fail) :- fact("Did the pump fail?", _).

:- end_tests(facts).

:- begin_tests(answers).

test(an_answer_names_the_antecedent, Who == ['Nora']) :-
    findall(Phrase, answer("Who sang?", "Nora came. She sang.", answer(Phrase, _, _)), Who).

test(a_verdict, Verdict == no) :- verdict("Did a pump fail?", "No pump failed.", Verdict).

test(an_index, Fact == 'Nora sang.') :-
    tmp_file_stream(text, File, Out), format(Out, "Nora sang.", []), close(Out),
    tmp_file(index, Index),
    update_index([File], Index),
    answer("Who sang?", index(Index), answer(_, Fact, _)).

test(no_question, error(zellig_error(_))) :- answer("Nora sang.", "Nora sang.", _).

:- end_tests(answers).

:- begin_tests(findings).

test(with_readings, Found == [only-only-2]) :-
    findall(Rule-Place-Count,
            ( finding("The pump shall only send data at night.", finding(Rule, Place, _, Readings)),
              length(Readings, Count) ),
            Found).

test(selected, Rules == [agent]) :-
    findall(Rule, finding("The limit shall be approved.", finding(Rule, _, _, _), [select([agent])]), Rules).

:- end_tests(findings).

:- begin_tests(clauses).

test(a_string_and_its_place) :-
    once(zellig_clauses:stated_at(string(assertion, _, _), File:Line)),
    read_file_to_string(File, Text, [encoding(utf8)]),
    split_string(Text, "\n", "", Lines),
    nth1(Line, Lines, Written),
    once(sub_string(Written, _, _, _, "string(assertion")).

test(restrictions_transformations_and_examples) :-
    once(zellig_clauses:rejects('NMBR', _, [_|_], _)),
    once(( zellig_clauses:transformation(kernel(_, _), Body), Body \== true )),
    once(zellig_clauses:good(relative, Sentence)), string(Sentence),
    once(zellig_clauses:decomposes(_, [_|_])).

test(a_list_of_words_is_a_text, Verb == own) :-
    once(kernel(['Ann', owns, 2, "dogs"], kernel(_, 'Ann', Verb, _, _))).

test(no_two_analyses_print_alike) :-
    findall(Lines, ( analysis("They cut the cost.", Analysis), analysis_property(Analysis, lines(Lines)) ), All),
    All = [_, _|_],
    is_set(All).

:- end_tests(clauses).

:- begin_tests(printing).

test(why) :-
    with_output_to(string(Text), why("The men goes.")),
    string_concat("NMBR:", _, Text).

test(show_kernels) :-
    once(decomposition("Light travels.", Kernels)),
    with_output_to(string(Text), show(Kernels)),
    string_concat("1. light present travel", _, Text).

test(other_terms_print_as_ever, Text == "[kernel(1,2,3,4,[5]),[],analysis(a,b,c,d,e)]") :-
    with_output_to(string(Text), print([kernel(1, 2, 3, 4, [5]), [], analysis(a, b, c, d, e)])).

test(show_anything_else, error(type_error(_, 3))) :- show(3).

test(procedures, forall(member(Procedure, [sager, kuno, robinson, hiz_joshi]))) :-
    procedure_trace(Procedure, "The teacher wrote a book.", Trace),
    Trace.count > 0,
    Trace.steps = [_|_],
    with_output_to(string(Text), show(Trace)),
    once(sub_atom_icasechk(Text, _, teacher)).

test(kuno_s_table, Count == 3) :-
    procedure_trace(kuno, "They are flying planes.", Trace, [table(kuno1962)]),
    Count = Trace.count.

test(no_table, error(zellig_error(_))) :- procedure_trace(kuno, "He left.", _, [table(english)]).

:- end_tests(printing).
