:- module(zellig_bottom_up,
          [ bottom_up_clauses/2,        % +Stages, -Clauses
            defines/2,                  % +Stratum, +Goal
            input/1,                    % +Indicator
            later_stage/2,              % ?Folder, ?Source
            own_prefix/2,               % +Folder, -Prefix
            renamed/3                   % +Prefix, +Goal, -Renamed
          ]).

/** <module> Transformations as a Prolog program that works from the facts up

The program's derive/1 computes each relation once, stratum by stratum, as
clingo's grounder does. So both engines give the same results, and no order of
rules or goals can loop. A new fact of a recursive relation at once tries the
rules that could use it. The results are left to be asked for.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(prolog_code)).

%!  bottom_up_clauses(+Stages, -Clauses:list) is det.
%
%   Stages are as zellig_transformations describes them.

bottom_up_clauses(Stages, Clauses) :-
    maplist(stage_clauses, Stages, Lists),
    findall((Result :- fail), output(Result), Defaults),
    append([ [ (:- use_module(library(zellig/engine/relations))), (derive(Stage) :- \+ (derivation(Stage), fail)) ],
             Defaults
           | Lists ],
           Clauses).

%!  later_stage(?Folder, ?Source) is nondet.
%
%   The folders whose rules run on demand. Source is `analysis` if they read
%   one analysis and its transformations, and `given` if they read only given/1,
%   which holds what earlier stages derived from several sentences.

later_stage(facts, analysis).
later_stage(findings, analysis).
later_stage(mentions, analysis).
later_stage(pronouns, given).
later_stage(claims, analysis).
later_stage(answers, given).

%!  own_prefix(+Folder, -Prefix) is det.
%
%   What a later stage defines is renamed with Prefix.

own_prefix(Folder, Prefix) :-
    atom_concat(Folder, '_', Prefix).

stage_clauses(stage(Stage, Strata), Clauses) :-
    partition(is_static, Strata, Static, Derived),
    findall(Clause, (member(Stratum, Static), member(Rule, Stratum), plain_clause(Rule, Clause)), Plain),
    findall(Stored, (member(Stratum, Derived), relation(Stratum, Stored)), Relations),
    findall((:- dynamic(Name/Arity)), (member(Stored, Relations), functor(Stored, Name, Arity)), Declarations),
    findall((derivation(Stage) :- \+ \+ Stored, retractall(Stored)), member(Stored, Relations), Clearing),
    findall(Clause, (member(Stratum, Derived), stratum_clause(derivation(Stage), Stratum, Clause)), Deriving),
    append([Declarations, Plain, Clearing, Deriving], Clauses).

%!  defines(+Stratum, +Goal) is semidet.

defines(Stratum, Goal) :-
    functor(Goal, Name, Arity),
    functor(Head, Name, Arity),
    \+ \+ memberchk(rule(Head, _, _), Stratum).

%!  input(+Indicator) is semidet.
%
%   Indicator is one of the relations of zellig_relations.

input(Indicator) :-
    memberchk(Indicator, [word/2, property/2, string/4, element/4, adjunct/4, link/3, extent/3, omitted/3, given/1]).

%   A table of words or names is the same for every analysis, and is compiled to facts.
is_static(Stratum) :-
    ( output(Result), defines(Stratum, Result) -> true ; forall(member(rule(_, Body, _), Stratum), is_table(Body)) ).

output(result(_)).
output(Result) :- later_stage(Folder, _), own_prefix(Folder, Prefix), renamed(Prefix, result(_), Result).

is_table(Body) :-
    forall(member(Literal, Body), Literal = among(_, _)).

relation(Stratum, Stored) :-
    setof(Name/Arity, Head^Body^Place^(member(rule(Head, Body, Place), Stratum), functor(Head, Name, Arity)), Defined),
    member(Name/Arity, Defined),
    functor(General, Name, Arity),
    stored(General, Stored).

plain_clause(rule(Head, Body, _), Clause) :-
    stored(Head, Stored),
    body_goal(Body, Goal),
    ( is_table(Body) -> call(Goal), Clause = Stored ; Clause = (Stored :- Goal) ).

stratum_clause(Start, Stratum, Clause) :-
    (   member(rule(_, Some, _), Stratum), recursion(Stratum, Some, _, _)
    ->  recursive_clause(Start, Stratum, Clause)
    ;   member(rule(Head, Body, _), Stratum),
        stored(Head, Stored),
        body_goal(Body, Goal),
        Clause = (Start :- Goal, \+ Stored, assertz(Stored))
    ).

recursive_clause(Start, Stratum, (Trigger :- Goal, \+ Stored, assertz(Stored), Next)) :-
    member(rule(Head, Body, _), Stratum),
    stored(Head, Stored),
    renamed(new_, Head, Next),
    (   without_recursion(Stratum, Body, Rest),
        Trigger = Start
    ;   recursion(Stratum, Body, Used, Rest),
        renamed(new_, Used, Trigger)
    ),
    body_goal(Rest, Goal).

%   Used is a goal of Body in the rule's own stratum, and Rest is what else must then hold.
recursion(Stratum, Body, Used, Rest) :-
    append(Before, [Literal|After], Body),
    (   Literal = holds(Used),
        defines(Stratum, Used),
        Between = []
    ;   Literal = either(Alternatives),
        member(Alternative, Alternatives),
        recursion(Stratum, Alternative, Used, Between)
    ),
    append([Before, Between, After], Rest).

without_recursion(Stratum, Body, Body) :-
    \+ ( member(holds(Goal), Body), defines(Stratum, Goal) ).

body_goal([], true).
body_goal([Literal|Literals], Goal) :-
    maplist(literal_goal, [Literal|Literals], Goals),
    comma_list(Goal, Goals).

literal_goal(holds(Goal), Stored) :- stored(Goal, Stored).
literal_goal(lacks(Goal), \+ Stored) :- stored(Goal, Stored).
literal_goal(test(Op, A, B), Goal) :-
    memberchk(Op-Goal, [(=)-(A = B), (\==)-(A \== B), (<)-(A @< B), (=<)-(A @=< B)]).
literal_goal(among(Term, Values), Goal) :-
    maplist(equation(Term), Values, Equations),
    semicolon_list(Goal, Equations).
literal_goal(either(Alternatives), Goal) :-
    maplist(body_goal, Alternatives, Goals),
    semicolon_list(Goal, Goals).

equation(Term, Value, Term = Value).

%   The prefix keeps a grammar's names apart from Prolog's and the chart's.
stored(Goal, Stored) :-
    functor(Goal, Name, Arity),
    (   ( input(Name/Arity) ; output(Goal) )
    ->  Stored = Goal
    ;   renamed(has_, Goal, Stored)
    ).

%!  renamed(+Prefix, +Goal, -Renamed) is det.

renamed(Prefix, Goal, Renamed) :-
    Goal =.. [Name|Arguments],
    atom_concat(Prefix, Name, Longer),
    Renamed =.. [Longer|Arguments].
