:- module(zellig_prolog_program,
          [ chart_clauses/2             % +Steps, -Clauses
          ]).

/** <module> Steps as the indexed clauses that the chart runs

    found(Term, From, To, Core, Id)

tries every step of which the new item is the last child, and always fails: the
results are left in the chart by zellig_chart:add_edge/9.
*/

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(formulas).
:- use_module(neighbours).
:- use_module(source).
:- use_module(steps).

%!  chart_clauses(+Steps, -Clauses:list) is det.

chart_clauses(Steps, Clauses) :-
    findall(Category, (member(step(_, _, [Left, _], _, _), Steps), category(Left, Category)), Lefts0),
    sort(Lefts0, LeftCategories),
    symbols(Steps, Numbers),
    Lefts = LeftCategories-Numbers,
    findall(Category-Step, (member(Step, Steps), arg(3, Step, Children), last(Children, Last), category(Last, Category)),
            Keyed0),
    keysort(Keyed0, Keyed),
    group_pairs_by_key(Keyed, Groups),
    findall(Clause, found_clause(Lefts, Groups, Clause), Found),
    findall(Clause, (member(Group, Groups), group_clause(Lefts, Group, Clause)), Combining),
    step_tables(Steps, Rows),
    maplist(table_goal, Rows, Tables),
    findall(Clause, step_fact(Steps, Clause), Facts),
    neighbour_tables(Steps, Numbers, Neighbours),
    append([Found, Combining, Tables, Facts, Neighbours], Clauses).

category(item(Term, _, _, _), Name/Arity) :-
    functor(Term, Name, Arity).

step_fact(Steps, step(Id, Name, List, Roles, Role, Side, Closes)) :-
    member(step(Id, _, _, _, shape(Name, List, Roles, Role, Side, Closes)), Steps).
step_fact(_, Fact) :-
    member(Fact, [start(_), fallback(_), predictable(_)]),
    grammar(Fact).

found_clause(Lefts-Numbers, _, (found(Term, From, To, Core, Id) :- wait(Number, Term, From, To, Core, Id), fail)) :-
    member(Name/Arity, Lefts),
    get_assoc(Name, Numbers, Number),
    functor(Term, Name, Arity).
found_clause(_, Groups, (found(Term, From, To, Core, Id) :- Body)) :-
    member(Name/Arity-Steps, Groups),
    functor(Term, Name, Arity),
    (   memberchk(step(_, _, [_], _, _), Steps),
        goal([Name, ' alone'], [Term, From, To, Core, Id], Body)
    ;   memberchk(step(_, _, [_, _], _, _), Steps),
        goal([Name, ' after'], [Number, Term, From, To, Core, Id], After),
        Body = (ends_at(From, Number), After)
    ).

group_clause(_-Numbers, Name/_-Steps, (Head :- Body)) :-
    member(Step, Steps),
    Step = step(_, _, [item(Term, From, To, Core)], _, _),
    goal([Name, ' alone'], [Term, From, To, Core, Id], Head),
    step_body(Step, Numbers, Id, 0, Body).
group_clause(Lefts, Name/_-Steps, (Head :- Key is From << 16 + Number, Lookup, Pair)) :-
    left_category(Lefts, Steps, Number, Left/_),
    goal([Name, ' after'], [Number, Term, From, To, Core, Id], Head),
    Lookup = waiting(Key, LeftTerm, Start, LeftCore, LeftId),
    goal([Name, ' after ', Left], [LeftTerm, Term, Start, From, To, LeftCore, Core, LeftId, Id], Pair).
group_clause(Lefts, Name/_-Steps, (Head :- Body)) :-
    left_category(Lefts, Steps, _, Left/Arity),
    functor(LeftTerm, Left, Arity),
    member(Step, Steps),
    Step = step(_, _, [item(LeftTerm, Start, From, LeftCore), item(Term, From, To, Core)], _, _),
    goal([Name, ' after ', Left], [LeftTerm, Term, Start, From, To, LeftCore, Core, LeftId, Id], Head),
    Lefts = _-Numbers,
    step_body(Step, Numbers, LeftId, Id, Body).

left_category(_-Numbers, Steps, Number, Name/Arity) :-
    findall(Found, (member(step(_, _, [Left, _], _, _), Steps), category(Left, Found)), All),
    sort(All, Categories),
    member(Name/Arity, Categories),
    get_assoc(Name, Numbers, Number).

goal(Pieces, Arguments, Goal) :-
    atomic_list_concat(Pieces, Name),
    Goal =.. [Name|Arguments].

step_body(step(Id, item(Term, From, To, Core), Children, Goals, _), Numbers, Left, Right, Body) :-
    functor(Term, Name, _),
    get_assoc(Name, Numbers, Number),
    phrase(goals(Goals, Children, Term, state(0, none, []), state(Sum, Relation, Broken)), Calls, Last),
    Edge = add_edge(Term, From, To, Core, Id, Left, Right, Cost, Relation-Broken),
    ( integer(Sum) -> Cost = Sum, Last = [Edge, fail] ; Last = [Cost is Sum, Edge, fail] ),
    conjunction([fits(Number, From, To)|Calls], Body).

goals([], _, _, State, State) --> [].
goals([Goal|Goals], Before, After, State0, State) -->
    step_goal(Goal, Before, Goals-After, State0, State1),
    goals(Goals, Before-Goal, After, State1, State).

%   A test whose answers nothing uses must succeed once, or edges would repeat.
step_goal(test(Formula), Before, After, State, State) -->
    { formula_goal(Formula, Goal) },
    ( { Formula \= (\+ _), \+ gives_value(Formula, Before, After) } -> [(Goal -> true)] ; [Goal] ).
step_goal(link(Head, item(_, From, To, Core), Relation), _, _, state(Sum, _, Broken), state(Sum+Cost, Relation, Broken)) -->
    [link_cost(Head, Core, Relation, From, To, Cost)].
step_goal(loose(item(_, _, _, Core), Relation), _, _, state(Sum, _, Broken), state(Sum+Cost, Relation, Broken)) -->
    [loose_cost(Core, Relation, Cost)].
step_goal(cost(Amount, true), _, _, state(Sum0, Relation, Broken), state(Sum, Relation, Broken)) --> !,
    { integer(Sum0) -> Sum is Sum0 + Amount ; Sum = Sum0 + Amount }.
step_goal(cost(Amount, Formula), _, _, state(Sum, Relation, Broken), state(Sum+Cost, Relation, Broken)) -->
    { formula_goal(Formula, Goal) },
    [(Goal -> Cost = Amount ; Cost = 0)].
step_goal(reject(Name, Formula, Message, Values), _, _, state(Sum, Relation, Broken0), state(Sum, Relation, Broken)) -->
    { formula_goal(Formula, Goal) },
    [(Goal -> relaxing, Broken = [violation(Name, Message, Values)|Broken0] ; Broken = Broken0)].

gives_value(Formula, Before, After) :-
    term_variables(Before, Bound),
    term_variables(Bound-Formula, All),
    append(Bound, New, All),
    term_variables(After, Used),
    member(Variable, New),
    member(Other, Used),
    Variable == Other, !.

formula_goal((A, B), (F, G)) :- !, formula_goal(A, F), formula_goal(B, G).
formula_goal((A ; B), (F ; G)) :- !, formula_goal(A, F), formula_goal(B, G).
formula_goal(\+ X = Y, X \== Y) :- atomic(Y), !.
formula_goal(\+ A, \+ F) :- !, formula_goal(A, F).
formula_goal(table(Fact), Goal) :- !, table_goal(Fact, Goal).
formula_goal(Goal, Goal).

table_goal(Fact, Goal) :-
    Fact =.. [Name|Arguments],
    goal(['table ', Name], Arguments, Goal).
