:- module(zellig_prolog_program,
          [ chart_clauses/3             % +Steps, +Bits, -Clauses
          ]).

/** <module> A grammar as the Prolog module that the chart runs

It holds the steps (prolog_steps.pl), and the tables by which the chart keeps out useless items.
*/

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(formulas).
:- use_module(lookahead).
:- use_module(neighbours).
:- use_module(ordering).
:- use_module(prolog_goals).
:- use_module(prolog_steps).
:- use_module(source).
:- use_module(steps).

%!  chart_clauses(+Steps, +Bits, -Clauses:list) is det.

chart_clauses(Steps, Bits, Clauses) :-
    symbols(Steps, Numbers),
    lookahead(Steps, Bits, Lookahead),
    step_tables(Steps, Rows),
    step_clauses(Steps, tables(Numbers, Lookahead, Rows), Combining),
    findall(Fact, symbol_fact(Steps, Numbers, Lookahead, Fact), Symbols),
    use_clauses(Steps, Lookahead, Uses),
    maplist(table_goal, Rows, Tables),
    findall(Clause, step_fact(Steps, Clause), Facts),
    neighbour_tables(Steps, Numbers, Neighbours),
    lookahead_tables(Lookahead, Steps, Masks),
    append([Combining, Symbols, Uses, Tables, Facts, Neighbours, Masks], Clauses).

step_fact(Steps, step(Id, Name, List, Roles, Role, Side, Closes)) :-
    member(step(Id, _, _, _, shape(Name, List, Roles, Role, Side, Closes)), Steps).
step_fact(_, Fact) :-
    member(Fact, [start(_), fallback(_), predictable(_), mark(_, _)]),
    grammar(Fact).

%   symbol(Term, Number, TakesLeft, TakesRight, Bears, BearsLoosely, HasStepsAlone)
symbol_fact(Steps, Numbers, Lookahead, symbol(Term, Number, Left, Right, Bears, Loosely, Alone)) :-
    findall(Name/Arity, (member(step(_, _, [item(Only, _, _, _)], _, _), Steps), functor(Only, Name, Arity)), Lone),
    findall(Symbol, symbol_uses(Lookahead, Symbol, _), All, Lone),
    sort(All, Symbols),
    member(Name/Arity, Symbols),
    functor(Term, Name, Arity),
    get_assoc(Name, Numbers, Number),
    ( symbol_uses(Lookahead, Name/Arity, Uses) -> true ; Uses = uses(0, 0, 0, 0) ),
    Uses = uses(Left, Right, Bears, Loosely),
    ( memberchk(Name/Arity, Lone) -> Alone = true ; Alone = false ).

%   use(Term, Use, Mode, Junction, Bits): as far as its own attributes tell, Term can take part in a step so.
use_clauses(Steps, Lookahead, Clauses) :-
    findall(Key-Clause, (member(Step, Steps), use_clause(Step, Lookahead, Clause), variant_sha1(Clause, Key)), Keyed),
    sort(1, @<, Keyed, Distinct),
    pairs_values(Distinct, Clauses).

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
