:- module(zellig_robinson,
          [ robinson_parsing/2,         % +Tokens, -Tree
            robinson_counts/3,          % +Tokens, -Parsings, -Resultants
            robinson_trace/2            % +Tokens, -Trace
          ]).

/** <module> The parsing procedure of Robinson 1962

Codes each word and combines adjacent codes by the rules in grammars/robinson1962/. Tokens are as
pybridge/zellig/procedures/lookup.py writes them:

    token(Form, LowerCaseSpelling, [entry(Class, Lemma, Properties), ...])
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(solution_sequences)).
:- use_module('../../../grammars/robinson1962/coding').
:- use_module(robinson/cocke).
:- use_module(robinson/notation).

maximum(words, 100).
maximum(steps, 20_000).
maximum(printed_steps, 300).
maximum(printed_trees, 30).

%!  robinson_parsing(+Tokens, -Tree) is nondet.
%
%   Tree is word(Code, Form) or constitute(Code, Rule, FirstTree, SecondTree). Codes are atoms such as '0300'.
%
%   @error resource_error(Message) past the limit on words or on steps.

robinson_parsing(Tokens, Tree) :-
    complete_table(Tokens, Table),
    table_tree(Table, Tree).

%!  robinson_counts(+Tokens, -Parsings, -Resultants) is det.
%
%   The two figures that Appendix C gives for a sentence.
%
%   @error resource_error(Message) past the limit on words or on steps.

robinson_counts(Tokens, Parsings, Resultants) :-
    complete_table(Tokens, Table),
    table_counts(Table, Parsings, Resultants).

complete_table(Tokens, Table) :-
    run(Tokens, _, Table, Error),
    (   Error == null
    ->  true
    ;   throw(error(resource_error(Error), _))
    ).

run(Tokens, Words, Table, Error) :-
    coded_words(Tokens, Words),
    length(Words, Length),
    maximum(words, MaxWords),
    maximum(steps, MaxSteps),
    (   Length > MaxWords
    ->  cocke_table([], 0, Table),
        format(string(Error), "the sentence has ~D words, and Robinson's procedure stops at ~D", [Length, MaxWords])
    ;   cocke_table(Words, MaxSteps, Table),
        (   table_complete(Table)
        ->  Error = null
        ;   format(string(Error), "Robinson's procedure stopped at its limit of ~D combinations of codes", [MaxSteps])
        )
    ).

%!  robinson_trace(+Tokens, -Trace:dict) is det.
%
%   Trace has the run as `text`, the `count` of parsings, the `steps`, an `error` that is null unless a limit was
%   reached, and under `extra` the `resultants`, the coded `words` and the first `trees`.

robinson_trace(Tokens, trace{text: Text, count: Parsings, steps: StepRecords, extra: Extra, error: Error}) :-
    run(Tokens, Words, Table, Error),
    table_counts(Table, Parsings, Resultants),
    table_steps(Table, Steps),
    maximum(printed_trees, MaxTrees),
    findall(Tree, limit(MaxTrees, table_tree(Table, Tree)), Trees),
    with_output_to(string(Text), print_run(Words, Steps, Trees, Parsings, Resultants, Error)),
    maplist(step_record, Steps, StepRecords),
    maplist(word_record, Words, WordRecords),
    maplist(tree_record, Trees, TreeRecords),
    Extra = _{resultants: Resultants, words: WordRecords, trees: TreeRecords}.

word_record(word(Form, Codes), _{word: Text, codes: Codes}) :-
    atom_string(Form, Text).

print_run(Words, Steps, Trees, Parsings, Resultants, Error) :-
    format("Glossary codes~n"),
    print_codes(Words),
    print_steps(Words, Steps),
    forall(nth1(Number, Trees, Tree), ( format("~nParsing ~d~n", [Number]), print_tree(Tree) )),
    (   Error == null
    ->  print_summary(Words, Trees, Parsings, Resultants)
    ;   true
    ).

print_steps(Words, Steps) :-
    maximum(printed_steps, Maximum),
    length(Steps, Total),
    (   Total > 0
    ->  format("~nResultants~n")
    ;   true
    ),
    forall(limit(Maximum, member(Step, Steps)), print_step(Words, Step)),
    (   Total > Maximum
    ->  format("  (the first ~D of ~D combinations)~n", [Maximum, Total])
    ;   true
    ).

print_summary(Words, Trees, Parsings, Resultants) :-
    length(Words, Length),
    length(Trees, Shown),
    format("~nLength in words:      ~D~nNumber of parsings:   ~D", [Length, Parsings]),
    (   Shown < Parsings
    ->  format(" (the first ~D are shown)", [Shown])
    ;   true
    ),
    format("~nNumber of resultants: ~D~n", [Resultants]).
