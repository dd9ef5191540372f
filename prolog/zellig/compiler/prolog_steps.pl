:- module(zellig_prolog_steps,
          [ step_clauses/3,             % +Steps, +Tables, -Clauses
            head_and_dependent/4        % +Step, -Side, -Head, -Dependent
          ]).

/** <module> Steps as the clauses that the chart runs

    alone(Term, Id, Place, Found0, Found)
    takes_left(Head, Dependent, LeftId, RightId, OpenLinks, Join, Place, Found0, Found)
    takes_right(Head, Dependent, LeftId, RightId, OpenLinks, Join, Place, Found0, Found)

add to Found0 each Term-Edge that a step makes from one item or from two.
chart.pl describes Join and Edge, and sentence_lookahead.pl describes Place.

One clause tries all the steps of a pair of categories, and leaves no choice:
collecting answers costs more than most steps do. Only a step that may give
several edges, as a verb does for each of its forms, needs findall/4.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(formulas).
:- use_module(lookahead).
:- use_module(prolog_goals).
:- use_module(variables).

%!  step_clauses(+Steps, +Tables, -Clauses:list) is det.
%
%   Tables is tables(Numbers, Lookahead, Rows): the symbols' numbers, their masks, and the rows that guards call.

step_clauses(Steps, Tables, Clauses) :-
    map_list_to_pairs(step_key, Steps, Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Group-Helpers, (member(Key-Own, Groups), phrase(group_clause(Key, Own, Tables, Group), Helpers)), Pairs),
    pairs_keys_values(Pairs, Grouped, Lists),
    findall(Side-Head, member(takes(Side, Head, _)-_, Groups), All),
    sort(All, Takers),
    maplist(dispatch_clauses, Takers, Dispatch, Defaults),
    append([Dispatch, Grouped, Defaults|Lists], Clauses).

category(item(Term, _, _, _), Name/Arity) :-
    functor(Term, Name, Arity).

step_key(step(_, _, [Only], _, _), alone(Category)) :- !,
    category(Only, Category).
step_key(Step, takes(Side, Taker, Taken)) :-
    head_and_dependent(Step, Side, Head, Dependent),
    category(Head, Taker),
    category(Dependent, Taken).

%!  head_and_dependent(+Step, -Side, -Head, -Dependent) is semidet.

head_and_dependent(step(_, _, [First, Second], _, shape(_, _, _, _, Side, _)), Side, Head, Dependent) :-
    ( Side == left -> First-Second = Dependent-Head ; First-Second = Head-Dependent ).

%   Each category has a predicate of its own, so that both items are found by first-argument indexing.
dispatch_clauses(Side-Name/Arity, (Head :- Goal), Default) :-
    functor(Term, Name, Arity),
    goal([takes_, Side], [Term, Dependent, Left, Right, Open, Join, Place, Found0, Found], Head),
    goal([Name, ' takes ', Side], [Dependent, Term, Left, Right, Open, Join, Place, Found0, Found], Goal),
    goal([Name, ' takes ', Side], [_, _, _, _, _, _, _, Same, Same], Default).

goal(Pieces, Arguments, Goal) :-
    atomic_list_concat(Pieces, Name),
    Goal =.. [Name|Arguments].

%   The list described is the helpers that the clause calls.
group_clause(alone(Name/Arity), Steps, Tables, (alone(Term, Id, Place, Found0, Found) :- Body)) -->
    { functor(Term, Name, Arity), place(Place, From, To, Core) },
    attempts(Steps, given([item(Term, From, To, Core)], Place, none, Id-0), Tables, Found0, Found, Attempts),
    { conjunction(Attempts, Body) }.
group_clause(takes(Side, Name/Arity, Taken/Size), Steps, Tables, (Head :- !, Body)) -->
    { functor(Term, Name, Arity), functor(Dependent, Taken, Size), place(Place, From, To, Core),
      Join = join(Between, DependentCore, Arc),
      (   Side == left
      ->  Items = [item(Dependent, From, Between, DependentCore), item(Term, Between, To, Core)]
      ;   Items = [item(Term, From, Between, Core), item(Dependent, Between, To, DependentCore)]
      ),
      goal([Name, ' takes ', Side], [Dependent, Term, Left, Right, Open, Join, Place, Found0, Found], Head),
      Tables = tables(_, Lookahead, _),
      map_list_to_pairs(step_link(Lookahead), Steps, Keyed),
      keysort(Keyed, Sorted),
      group_pairs_by_key(Sorted, ByLink)
    },
    by_link(ByLink, Open, given(Items, Place, Arc, Left-Right), Tables, Found0, Found, Goals),
    { conjunction(Goals, Body) }.

place(place(From, To, Core, _, _, _, _, _, _, _, _, _), From, To, Core).

by_link([], _, _, _, Found, Found, []) --> [].
by_link([Bits-Steps|Links], Open, Given, Tables, Found0, Found, [Goal|Goals]) -->
    attempts(Steps, Given, Tables, Found0, Found1, Attempts),
    { conjunction(Attempts, Body), Goal = (Open /\ Bits =:= 0 -> Found1 = Found0 ; Body) },
    by_link(Links, Open, Given, Tables, Found1, Found, Goals).

attempts([], _, _, Found, Found, []) --> [].
attempts([Step|Steps], Given, Tables, Found0, Found, [(Condition -> Adding ; Found1 = Found0)|Attempts]) -->
    { step_goals(Step, Given, Tables, Certain, Branching, Edge) },
    (   { Branching == [] }
    ->  { Adding = (Found1 = [Edge|Found0]) }
    ;   { arg(1, Step, Id),
          shared_variables(Given-Certain, Branching-Edge, Arguments),
          goal(['step ', Id], [Made|Arguments], Helper),
          append(Branching, [Made = Edge], Goals),
          conjunction(Goals, Body),
          Adding = findall(Made, Helper, Found1, Found0)
        },
        [(Helper :- Body)]
    ),
    { conjunction(Certain, Condition) },
    attempts(Steps, Given, Tables, Found1, Found, Attempts).
