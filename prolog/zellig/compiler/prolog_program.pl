:- module(zellig_prolog_program,
          [ chart_clauses/2             % +Steps, -Clauses
          ]).

/** <module> Steps as the indexed clauses that the chart runs

    alone(Term, Id, Place, Made)
    takes_left(Head, Dependent, OpenLinks, Join, Place, Made)
    takes_right(Head, Dependent, OpenLinks, Join, Place, Made)

give, on backtracking, each Term-Edge that a step makes from one item or from
two. chart.pl describes Join and Edge, and openings.pl describes Place.
*/

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(formulas).
:- use_module(lookahead).
:- use_module(neighbours).
:- use_module(ordering).
:- use_module(source).
:- use_module(steps).

%!  chart_clauses(+Steps, -Clauses:list) is det.

chart_clauses(Steps, Clauses) :-
    symbols(Steps, Numbers),
    lookahead(Steps, Lookahead),
    findall(Key-Step, (member(Step, Steps), step_key(Step, Key)), Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    pairs_keys(Groups, Keys),
    findall(Clause, dispatch_clause(Keys, Clause), Dispatch),
    findall(Clause, (member(Key-Step, Sorted), step_clause(Key, Step, Numbers-Lookahead, Clause)), Combining),
    findall(Fact, symbol_fact(Keys, Numbers, Lookahead, Fact), Symbols),
    findall(Clause, (member(Step, Steps), use_clause(Step, Lookahead, Clause)), Uses),
    step_tables(Steps, Rows),
    maplist(table_goal, Rows, Tables),
    findall(Clause, step_fact(Steps, Clause), Facts),
    neighbour_tables(Steps, Numbers, Neighbours),
    lookahead_tables(Lookahead, Steps, Masks),
    append([Dispatch, Combining, Symbols, Uses, Tables, Facts, Neighbours, Masks], Clauses).

category(item(Term, _, _, _), Name/Arity) :-
    functor(Term, Name, Arity).

step_key(step(_, _, [Only], _, _), alone(Category)) :-
    category(Only, Category).
step_key(Step, takes(Side, Category)) :-
    head_and_dependent(Step, Side, Head, _),
    category(Head, Category).

head_and_dependent(step(_, _, [Dependent, Head], _, shape(_, _, _, _, left, _)), left, Head, Dependent).
head_and_dependent(step(_, _, [Head, Dependent], _, shape(_, _, _, _, right, _)), right, Head, Dependent).

step_fact(Steps, step(Id, Name, List, Roles, Role, Side, Closes)) :-
    member(step(Id, _, _, _, shape(Name, List, Roles, Role, Side, Closes)), Steps).
step_fact(_, Fact) :-
    member(Fact, [start(_), fallback(_), predictable(_), mark(_, _)]),
    grammar(Fact).

%   symbol(Term, Number, TakesLeft, TakesRight, Bears, BearsLoosely, HasStepsAlone)
symbol_fact(Keys, Numbers, Lookahead, symbol(Term, Number, Left, Right, Bears, Loosely, Alone)) :-
    findall(Symbol, ( symbol_uses(Lookahead, Symbol, _) ; member(alone(Symbol), Keys) ), All),
    sort(All, Symbols),
    member(Name/Arity, Symbols),
    functor(Term, Name, Arity),
    get_assoc(Name, Numbers, Number),
    ( symbol_uses(Lookahead, Name/Arity, Uses) -> true ; Uses = uses(0, 0, 0, 0) ),
    Uses = uses(Left, Right, Bears, Loosely),
    ( memberchk(alone(Name/Arity), Keys) -> Alone = true ; Alone = false ).

%   use(Term, Use, Mode, Junction, Bits): as far as its own attributes tell, Term can take part in a step so.
use_clause(Step, Lookahead, (use(Term, Use, Mode, Junction, Bits) :- Body)) :-
    head_and_dependent(Step, Side, item(Head, _, _, _), item(Dependent, _, _, _)),
    member(Term-Use, [Head-takes(Side), Dependent-bears(Side)]),
    step_link(Lookahead, Step, Bits),
    step_junction(Step, Junction),
    arg(4, Step, Goals),
    convlist(attribute_test(Term, Mode), Goals, Tests),
    conjunction(Tests, Body).

attribute_test(Term, _, test(Formula), (Goal -> true)) :-
    on_attributes(Formula, Term),
    formula_goal(Formula, Goal).
attribute_test(Term, Mode, reject(_, Formula, _, _), (Goal -> Mode == relaxed ; true)) :-
    on_attributes(Formula, Term),
    formula_goal(Formula, Goal).

%   Each category has predicates of its own, so that both items are found by first-argument indexing.
dispatch_clause(Keys, (alone(Term, Id, Place, Edge) :- Goal)) :-
    member(alone(Name/Arity), Keys),
    functor(Term, Name, Arity),
    goal([Name, ' alone'], [Term, Id, Place, Edge], Goal).
dispatch_clause(Keys, (Head :- Goal)) :-
    member(takes(Side, Name/Arity), Keys),
    functor(Term, Name, Arity),
    goal([takes_, Side], [Term, Dependent, Open, Join, Place, Edge], Head),
    goal([Name, ' takes ', Side], [Dependent, Term, Open, Join, Place, Edge], Goal).

step_clause(alone(Name/_), Step, Tables, (Head :- Body)) :-
    Step = step(_, _, [item(Term, _, _, _)], _, _),
    goal([Name, ' alone'], [Term, Id, Place, Edge], Head),
    step_body(Step, Tables, none, Id-0, Place, Edge, Body).
step_clause(takes(Side, Name/_), Step, Tables, (Head :- Open /\ Bits =\= 0, Join = Parts, Body)) :-
    head_and_dependent(Step, Side, item(Term, _, _, _), item(Dependent, _, _, Core)),
    Step = step(_, _, [item(_, _, Between, _), _], _, _),
    Tables = _-Lookahead,
    step_link(Lookahead, Step, Bits),
    goal([Name, ' takes ', Side], [Dependent, Term, Open, Join, Place, Edge], Head),
    Parts = join(Between, Core, Arc, Left, Right),
    step_body(Step, Tables, Arc, Left-Right, Place, Edge, Body).

goal(Pieces, Arguments, Goal) :-
    atomic_list_concat(Pieces, Name),
    Goal =.. [Name|Arguments].

step_body(step(Id, Parent, Children, Goals, _), Tables, Arc, Left-Right, Place, Edge, Body) :-
    Parent = item(Term, From, To, Core),
    Parts = place(From, To, Core, Mode, _, _, _, _, _, _),
    phrase(useful(Parent, Parts, Tables), Calls, Tests),
    cheapest_first(Goals, Children, Ordered),
    phrase(goals(Ordered, Arc-Mode, Children, Term, state(0, none, []), state(Sum, Relation, Broken)), Tests, Last),
    Made = (Edge = Term-e(Id, Left, Right, Cost, Relation-Broken)),
    ( integer(Sum) -> Cost = Sum, Last = [Made] ; Last = [Cost is Sum, Made] ),
    conjunction([Place = Parts|Calls], Body).

%   The item must have some link open to it, and be able to stand between its neighbours.
useful(Item, place(_, _, _, _, Starting, Ending, Left, Right, Bears, Loosely), Numbers-Lookahead) -->
    { category(Item, Name/Arity), get_assoc(Name, Numbers, Number) },
    (   { symbol_prospects(Lookahead, Name/Arity, Uses),
          Uses =.. [_|Masks],
          foldl(shared_bits, Masks, [Left, Right, Bears, Loosely], 0, Shared)
        }
    ->  [Shared =\= 0]
    ;   [fail]
    ),
    [getbit(Ending, Number) =:= 1, getbit(Starting, Number) =:= 1].

shared_bits(0, _, Shared, Shared) :- !.
shared_bits(Mask, Open, Shared0, Shared) :-
    ( Shared0 == 0 -> Shared = (Open /\ Mask) ; Shared = (Shared0 \/ (Open /\ Mask)) ).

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
