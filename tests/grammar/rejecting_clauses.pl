% Prints English's `rejects` clauses as JSON: each with its place, its messages, the tests of nearby words that it
% makes,
% and the examples that stand between it and the next.

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module(library(zellig/compiler/source)).
:- use_module(library(zellig/json_library)).

print_clauses :-
    current_prolog_flag(argv, [English]),
    load_grammar([English]),
    setof(Place, Name^Where^Tests^Message^grammar(rejects(Name, Where, Tests, Message), Place), Places),
    maplist(described(Places), Places, Clauses),
    json_write(current_output, Clauses).

described(Places, File:Line,
          json([file=File, line=Line, name=Name, messages=Messages, tests=Names, examples=Examples])) :-
    once(grammar(rejects(Stated, _, _, _), File:Line)),
    reported_as(Stated, Name),
    findall(Texts, (grammar(rejects(_, _, _, Message), File:Line), include(string, Message, Texts)), All),
    sort(All, Messages),
    findall(Test,
            (   grammar(rejects(_, _, Tests, _), File:Line), sub_term(Term, Tests), compound(Term),
                ( Term =.. [_, Mark], memberchk(Term, [preceded_by(_), followed_by(_), contains(_)])
                ->  Test = Mark
                ;   functor(Term, Test, _)
                )
            ),
            Found),
    sort(Found, Names),
    findall([Kind, Text],
            (   member(Kind, [good, bad]), Example =.. [Kind, Stated, Text], grammar(Example, File:At),
                At > Line, \+ ( member(File:Next, Places), Line < Next, Next < At )
            ),
            Examples).
