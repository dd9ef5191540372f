:- module(zellig_chart,
          [ fill_chart/4,               % +Grammar, +Sentence, +Strictness, +Budget
            spanning/4,                 % +Category, +Length, -Core, -Id
            edge/6,                     % ?Id, ?Step, ?Left, ?Right, ?Cost, ?Label
            add_edge/9,                 % +Term, +From, +To, +Core, +Step, +Left, +Right, +Cost, +Label
            wait/6,                     % +Number, +Term, +From, +To, +Core, +Id
            waiting/5,                  % +Key, ?Term, -From, -Core, -Id
            ends_at/2,                  % +Position, -Number
            relaxing/0
          ]).

/** <module> A bottom-up chart that records its forest as it goes

Words are read from left to right. When an item is new, the compiled grammar's
found/5 joins it to the items that end where it starts; those are all known by
then, so no agenda is needed. A second way to the same item only adds an edge,
which is Sager's "saving" (1967, 3.4.1).
*/

:- set_prolog_flag(optimise, true).
:- use_module(sentence).

:- dynamic edge/6, waiting/5, ends_at/2, relaxing/0.

%!  fill_chart(+Grammar, +Sentence, +Strictness, +Budget) is semidet.
%
%   Find every item. With the Strictness `relaxed`, a broken restriction is
%   recorded on its edge and stops nothing. Fails after Budget edges: work, not
%   time, so that every machine gives the same answer.

fill_chart(Grammar, Sentence, Strictness, Budget) :-
    retractall(edge(_, _, _, _, _, _)), retractall(waiting(_, _, _, _, _)), retractall(ends_at(_, _)),
    retractall(relaxing),
    ( Strictness == relaxed -> assertz(relaxing) ; true ),
    set_sentence(Sentence),
    ( nb_current(zellig_chart, chart(_, Old, _)) -> trie_destroy(Old) ; true ),
    trie_new(Items),
    nb_setval(zellig_chart, chart(Grammar, Items, Budget)),
    arg(1, Sentence, Length),
    catch(forall(( between(1, Length, To), reading(To, From, Reading, Class, Cost) ),
                 add_edge(Class, From, To, Reading, 0, 0, 0, Cost, Reading)),
          zellig_over_budget,
          fail).

%!  edge(?Id, ?Step, ?Left, ?Right, ?Cost, ?Label) is nondet.
%
%   Step makes the item Id from the items Left and Right; 0 stands for none.
%   Label is Relation-Violations, or for a word, whose Step is 0, its reading.

%!  add_edge(+Term, +From, +To, +Core, +Step, +Left, +Right, +Cost, +Label) is det.

add_edge(Term, From, To, Core, Step, Left, Right, Cost, Label) :-
    nb_getval(zellig_chart, Chart),
    Chart = chart(Grammar, Items, Budget),
    ( Budget > 0 -> Remaining is Budget - 1, nb_setarg(3, Chart, Remaining) ; throw(zellig_over_budget) ),
    Span is (Core << 16 + From) << 16 + To,
    (   trie_lookup(Items, Span-Term, Id)
    ->  assertz(edge(Id, Step, Left, Right, Cost, Label))
    ;   trie_insert(Items, Span-Term, Budget),
        assertz(edge(Budget, Step, Left, Right, Cost, Label)),
        \+ Grammar:found(Term, From, To, Core, Budget)
    ).

%!  wait(+Number, +Term, +From, +To, +Core, +Id) is det.
%!  waiting(+Key, ?Term, -From, -Core, -Id) is nondet.
%!  ends_at(+Position, -Number) is nondet.
%
%   Keep and find an item that can be a left child. Number stands for its
%   category, and Key is To << 16 + Number.

wait(Number, Term, From, To, Core, Id) :-
    Key is To << 16 + Number,
    ( waiting(Key, _, _, _, _) -> true ; assertz(ends_at(To, Number)) ),
    assertz(waiting(Key, Term, From, Core, Id)).

%!  relaxing is semidet.
%
%   The chart is being filled with the restrictions relaxed.

%!  spanning(+Category, +Length, -Core, -Id) is nondet.
%
%   The item Id, of a Category without attributes, covers the whole sentence.

spanning(Category, Length, Core, Id) :-
    nb_getval(zellig_chart, chart(_, Items, _)),
    reading(_, _, Core, _, _),
    Span is (Core << 16) << 16 + Length,
    trie_lookup(Items, Span-Category, Id).
