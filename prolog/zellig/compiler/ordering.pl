:- module(zellig_ordering,
          [ cheapest_first/3,           % +Goals, +Items, -Ordered
            on_attributes/2             % +Formula, +Term
          ]).

/** <module> The order in which Prolog tries a step's goals

A grammar states conditions in the order that reads best. Those that need only
what the step's items supply can be tried in any order, and so the cheapest go
first: attributes, then words and marks, then searches of a span.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(formulas).

%!  cheapest_first(+Goals:list, +Items, -Ordered:list) is det.
%
%   Goals are those of a step. Its link goes last, since the chart's masks have all but decided it.

cheapest_first(Goals, Items, Ordered) :-
    term_variables(Items, Known),
    maplist(ordered_goal(Known), Goals, Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Ordered).

ordered_goal(Known, test(Formula0), Rank-test(Formula)) :- !,
    ranked(Known, Formula0, Rank-Formula).
ordered_goal(Known, reject(Name, Formula0, Message, Values), 4-reject(Name, Formula, Message, Values)) :- !,
    ordered(Known, Formula0, Formula).
ordered_goal(Known, cost(Amount, Formula0), 4-cost(Amount, Formula)) :- !,
    ordered(Known, Formula0, Formula).
ordered_goal(_, Link, 5-Link).

ordered(Known, (A, B), Formula) :- !,
    conjuncts((A, B), Conjuncts),
    maplist(ranked(Known), Conjuncts, Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Formulas),
    conjunction(Formulas, Formula).
ordered(Known, (A ; B), (F ; G)) :- !, ordered(Known, A, F), ordered(Known, B, G).
ordered(Known, \+ A, \+ F) :- !, ordered(Known, A, F).
ordered(_, Formula, Formula).

%   A formula with a variable of its own may give it a value, so those keep their order, after the rest.
ranked(Known, Formula0, Rank-Formula) :-
    ordered(Known, Formula0, Formula),
    term_variables(Known-Formula, All),
    ( same_length(All, Known) -> expense(Formula, Rank) ; Rank = 3 ).

%!  on_attributes(+Formula, +Term) is semidet.
%
%   The attributes in Term decide Formula.

on_attributes(Formula, Term) :-
    term_variables(Term, Known),
    ranked(Known, Formula, 0-_).

expense(Formula, Rank) :-
    (   ( Formula = (A, B) ; Formula = (A ; B) )
    ->  expense(A, First), expense(B, Second), Rank is max(First, Second)
    ;   Formula = (\+ A) -> expense(A, Rank)
    ;   Formula = (_ = _) -> Rank = 0
    ;   ( Formula = occurs(_, _, _) ; Formula = inside(_, _, _) ; Formula = begins(_, _) ) -> Rank = 2
    ;   Rank = 1
    ).
