:- module(zellig_prolog_goals,
          [ step_goals/6,               % +Step, +Given, +Tables, -Certain, -Branching, -Edge
            formula_goal/2,             % +Formula, -Goal
            table_goal/2                % +Fact, -Goal
          ]).

/** <module> One step as Prolog goals */

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(lookahead).
:- use_module(ordering).
:- use_module(variables).

%!  step_goals(+Step, +Given, +Tables, -Certain:list, -Branching:list, -Edge) is det.
%
%   Given is given(Items, Place, Arc, LeftId-RightId), in the variables of the clause that tries Step. One answer of
%   the goals in Certain is enough. Each answer of those in Branching is another Edge.

step_goals(step(Id, item(Term, _, _, _), Children, Goals, _), given(Items, Place, Arc, Left-Right), Tables,
           Certain, Branching, Term-e(Id, Left, Right, Cost, Relation-Broken)) :-
    arg(4, Place, Mode),
    term_variables(Items, Known),
    cheapest_first(Goals, Children, All),
    partition(tests_attributes(Children), All, First, Ordered),
    phrase(( matching(Known, Children, Items),
             goals(First, none, Children, none, none, _),
             useful(Term, Place, Tables)
           ),
           Certain, Tests),
    split_at_branch(Ordered, Children, Term, Tables, Plain, Others),
    phrase(goals(Plain, Arc-Mode, Children, Others-Term, state(0, none, []), Between), Tests, Rest),
    phrase(goals(Others, Arc-Mode, Children-Plain, Term, Between, state(Sum, Relation, Broken)), Later, Last),
    without_zero(Sum, Total),
    ( compound(Total) -> Last = [Cost is Total] ; Cost = Total, Last = [] ),
    ( Others == [] -> Rest = Later, Branching = [] ; Rest = [], Branching = Later ).

without_zero(Sum, Total) :-
    (   nonvar(Sum), Sum = Earlier + Last
    ->  ( Earlier == 0 -> Total = Last ; without_zero(Earlier, Shorter), Total = Shorter + Last )
    ;   Total = Sum
    ).

tests_attributes(Items, test(Formula)) :-
    on_attributes(Formula, Items).

%   A variable of the step that is new takes the name of the argument. Anything else is tested.
matching(Known, Pattern, Actual) -->
    (   { nonvar(Actual) }
    ->  { Pattern =.. [Name|Patterns], Actual =.. [Name|Actuals] },
        foldl(matching(Known), Patterns, Actuals)
    ;   { var(Pattern), ( Pattern == Actual ; \+ is_among(Known, Pattern) ) }
    ->  { Pattern = Actual }
    ;   { atomic(Pattern) }
    ->  [Actual == Pattern]
    ;   [Actual = Pattern]
    ).

%   The item must have some link open to it, and be able to stand between its neighbours.
useful(Term, place(_, _, _, _, Starting, Ending, Left, Right, Bears, Loosely, _, _), tables(Numbers, Lookahead, _)) -->
    { functor(Term, Name, Arity), get_assoc(Name, Numbers, Number) },
    [getbit(Ending, Number) =:= 1, getbit(Starting, Number) =:= 1],
    {   symbol_prospects(Lookahead, Name/Arity, uses(TakesLeft, TakesRight, MayBear, MayBearLoosely))
    ->  foldl(or_shares, [MayBearLoosely, TakesLeft, TakesRight, MayBear], [Loosely, Left, Right, Bears], fail, Shares)
    ;   Shares = fail
    },
    [Shares].

or_shares(0, _, Test, Test) :- !.
or_shares(Mask, Open, Others, Test) :-
    ( Others == fail -> Test = (Open /\ Mask =\= 0) ; Test = (Open /\ Mask =\= 0 -> true ; Others) ).

%   Others begins with the first test that may give several values, unless no such value matters to the edge.
split_at_branch(Goals, Children, Term, tables(_, _, Rows), Plain, Others) :-
    (   append(Plain, Others, Goals),
        Others = [test(Formula)|Later],
        gives_value(Formula, Children-Plain, Later-Term),
        \+ is_function(Formula, Children-Plain, Rows),
        partition(is_test, Others, Tests, Judgments),
        gives_value(Tests, Children-Plain, Judgments-Term)
    ->  true
    ;   Plain = Goals, Others = []
    ).

is_test(test(_)).

%   No two rows of the table agree on all that is known.
is_function(table(Goal), Before, Rows) :-
    shared_variables(Goal, Before, Inputs),
    findall(Inputs, member(Goal, Rows), All),
    is_set(All).

goals([], _, _, _, State, State) --> [].
goals([Goal|Goals], Given, Before, After, State0, State) -->
    step_goal(Goal, Given, Before, Goals-After, State0, State1),
    goals(Goals, Given, Before-Goal, After, State1, State).

%   A test whose answers nothing uses must succeed once, or edges would repeat.
step_goal(test(Formula), _, Before, After, State, State) -->
    { formula_goal(Formula, Goal) },
    ( { Formula \= (\+ _), \+ gives_value(Formula, Before, After) } -> [(Goal -> true)] ; [Goal] ).
step_goal(link(_, _, Relation), Arc-_, _, _, state(Sum, _, Broken), state(Sum+Cost, Relation, Broken)) -->
    [arc_cost(Arc, Relation, Cost)].
step_goal(loose(item(_, _, _, Core), Relation), _, _, _, state(Sum, _, Broken), state(Sum+Cost, Relation, Broken)) -->
    [loose_cost(Core, Relation, Cost)].
step_goal(cost(Amount, true), _, _, _, state(Sum0, Relation, Broken), state(Sum, Relation, Broken)) --> !,
    { integer(Sum0) -> Sum is Sum0 + Amount ; Sum = Sum0 + Amount }.
step_goal(cost(Amount, Formula), _, _, _, state(Sum, Relation, Broken), state(Sum+Cost, Relation, Broken)) -->
    { formula_goal(Formula, Goal) },
    [(Goal -> Cost = Amount ; Cost = 0)].
step_goal(reject(Name, Formula, Message, Values), _-Mode, _, _,
          state(Sum, Relation, Broken0), state(Sum, Relation, Broken)) -->
    { formula_goal(Formula, Goal) },
    [(Goal -> Mode == relaxed, Broken = [violation(Name, Message, Values)|Broken0] ; Broken = Broken0)].

gives_value(Formula, Before, After) :-
    term_variables(Before, Bound),
    shared_variables(Formula, After, Used),
    \+ all_among(Used, Bound).

%!  formula_goal(+Formula, -Goal) is det.

formula_goal((A, B), (F, G)) :- !, formula_goal(A, F), formula_goal(B, G).
formula_goal((A ; B), (F ; G)) :- !, formula_goal(A, F), formula_goal(B, G).
formula_goal(\+ X = Y, X \== Y) :- atomic(Y), !.
formula_goal(\+ A, \+ F) :- !, formula_goal(A, F).
formula_goal(table(Fact), Goal) :- !, table_goal(Fact, Goal).
formula_goal(Goal, Goal).

%!  table_goal(+Fact, -Goal) is det.

table_goal(Fact, Goal) :-
    Fact =.. [Name|Arguments],
    atom_concat('table ', Name, Stored),
    Goal =.. [Stored|Arguments].
