:- module(zellig_chart,
          [ fill_chart/4,               % +Grammar, +Sentence, +Mode, +Budget
            root_category/3,            % +Grammar, +Mode, -Category
            spanning/4,                 % +Category, +Length, -Core, -Id
            edge/6,                     % ?Id, ?Step, ?Left, ?Right, ?Cost, ?Label
            add_edge/9,                 % +Term, +From, +To, +Core, +Step, +Left, +Right, +Cost, +Label
            wait/6,                     % +Number, +Term, +From, +To, +Core, +Id
            waiting/5,                  % +Key, ?Term, -From, -Core, -Id
            ends_at/2,                  % +Position, -Number
            fits/3,                     % +Number, +From, +To
            relaxing/0
          ]).

/** <module> A bottom-up chart that records its forest as it goes

Words are read from left to right. When an item is new, the compiled grammar's
found/5 joins it to the items that end where it starts; those are all known by
then, so no agenda is needed. A second way to the same item only adds an edge,
which is Sager's "saving" (1967, 3.4.1).
*/

:- set_prolog_flag(optimise, true).
:- use_module(library(apply)).
:- use_module(sentence).

:- dynamic edge/6, waiting/5, ends_at/2, relaxing/0.

%!  fill_chart(+Grammar, +Sentence, +Mode, +Budget) is semidet.
%
%   Find the items that can be part of a sentence or, in the Mode `fragments`,
%   of the fallback. In the Mode `relaxed`, a broken restriction is recorded on
%   its edge and stops nothing. Fails after Budget edges: work, not time, so
%   that every machine gives the same answer.

fill_chart(Grammar, Sentence, Mode, Budget) :-
    retractall(edge(_, _, _, _, _, _)), retractall(waiting(_, _, _, _, _)), retractall(ends_at(_, _)),
    retractall(relaxing),
    ( Mode == relaxed -> assertz(relaxing) ; true ),
    set_sentence(Sentence),
    ( nb_current(zellig_chart, chart(_, Old, _)) -> trie_destroy(Old) ; true ),
    trie_new(Items),
    nb_setval(zellig_chart, chart(Grammar, Items, Budget)),
    arg(1, Sentence, Length),
    start_neighbours(Grammar, Mode, Length),
    catch(forall(( between(1, Length, To), reading(To, From, Reading, Class, Cost) ),
                 add_edge(Class, From, To, Reading, 0, 0, 0, Cost, Reading)),
          zellig_over_budget,
          fail).

%!  root_category(+Grammar, +Mode, -Category) is det.

root_category(Grammar, Mode, Category) :-
    ( Mode == fragments -> once(Grammar:fallback(Category)) ; once(Grammar:start(Category)) ).

%   For each position, the symbols that may start there (so far), and those that may end there.
start_neighbours(Grammar, Mode, Length) :-
    root_category(Grammar, Mode, Root),
    Grammar:at_edges(Root, First, Last),
    findall(0, between(1, Length, _), Nothing),
    findall(Set,
            ( between(1, Length, Position),
              (   Position =:= Length
              ->  Set = Last
              ;   findall(Own, (reading(_, Position, _, Class, _), Grammar:may_precede(Class, Own)), Sets),
                  foldl(united, Sets, 0, Set)
              )
            ),
            Ending),
    Starts =.. [starts, First|Nothing],
    Ends =.. [ends|Ending],
    nb_setval(zellig_neighbours, Starts-Ends).

united(Added, Set0, Set) :-
    Set is Set0 \/ Added.

%!  fits(+Number, +From, +To) is semidet.
%
%   The symbol Number can stand between what is before From and after To.

fits(Number, From, To) :-
    nb_getval(zellig_neighbours, Starts-Ends),
    arg(To, Ends, Ending),
    getbit(Ending, Number) =:= 1,
    Index is From + 1,
    arg(Index, Starts, Starting),
    getbit(Starting, Number) =:= 1.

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
    ( waiting(Key, _, _, _, _) -> true ; first_of_its_kind(To, Number) ),
    assertz(waiting(Key, Term, From, Core, Id)).

first_of_its_kind(To, Number) :-
    assertz(ends_at(To, Number)),
    nb_getval(zellig_chart, chart(Grammar, _, _)),
    Grammar:may_follow(Number, Plain, Marked),
    nb_getval(zellig_neighbours, Starts-_),
    Index is To + 1,
    arg(Index, Starts, Old),
    ( boundary(To, _) -> New is Old \/ Marked ; New is Old \/ Plain ),
    ( New =:= Old -> true ; nb_setarg(Index, Starts, New) ).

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
