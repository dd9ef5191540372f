:- module(zellig_transformations,
          [ rule_stages/2,              % +Directories, -Stages
            stage_rules/2               % +Stage, -Rules
          ]).

/** <module> A grammar's transformations and rules for facts, checked against the subset that both engines run

The subset is Horn clauses over the facts of zellig_relations, with stratified
negation. A body may hold `,` `;` `\+` `=` `==` `\==` `<` `>` `=<` `>=` and
member/2 with a written list. A checked rule is

    rule(Head, Literals, File:Line)

and a literal is one of

    holds(Goal)
    lacks(Goal)             a variable that nothing has bound occurs only here
    test(Op, A, B)          Op is =, \==, < or =<
    among(Term, Values)
    either(Alternatives)    each a list of literals
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module(library(ordsets)).
:- use_module(library(pairs)).
:- use_module(library(ugraphs)).
:- use_module(bottom_up).
:- use_module(source).

%!  rule_stages(+Directories, -Stages:list) is det.
%
%   The checked rules of each folder, as stage(Folder, Strata). Those of a later
%   stage, such as the facts, run only on demand. They may use the transformations
%   but not add to them: what they define is renamed, so it stays their own.
%
%   @error grammar_error(File:Line, Message)

rule_stages(Directories, [stage(transformations, First)|Later]) :-
    folder_rules(Directories, transformations, Transformations),
    strata(Transformations, [], First),
    maplist(check_recursion, First),
    heads(Transformations, Earlier),
    findall(Stage, demanded_stage(Directories, Earlier, Stage), Later).

demanded_stage(Directories, Transformations, stage(Folder, Strata)) :-
    later_stage(Folder, Source),
    ( Source == analysis -> Earlier = Transformations ; Earlier = [] ),
    folder_rules(Directories, Folder, Rules),
    strata(Rules, Earlier, Stated),
    maplist(check_recursion, Stated),
    heads(Rules, Own),
    own_prefix(Folder, Prefix),
    maplist(maplist(kept_apart(Prefix-Own)), Stated, Strata).

%!  stage_rules(+Stage, -Rules:list) is det.
%
%   Each rule after those that it depends on, with one rule for each
%   alternative of a disjunction.

stage_rules(stage(_, Strata), Rules) :-
    findall(rule(Head, Literals, Place),
            ( member(Stratum, Strata), member(rule(Head, Body, Place), Stratum), alternative(Body, Literals) ),
            Rules).

folder_rules(Directories, Folder, Rules) :-
    grammar_files(Directories, Folder, Files),
    findall(Rule, (member(File, Files), file_clause(File, Clause, Place), clause_rule(Clause, Place, Rule)), Rules),
    maplist(check_safety, Rules).

heads(Rules, Indicators) :-
    findall(Indicator, (member(rule(Head, _, _), Rules), indicator(Head, Indicator)), Heads),
    sort(Heads, Indicators).

kept_apart(Own, rule(Head0, Body0, Place), rule(Head, Body, Place)) :-
    goal_apart(Own, Head0, Head),
    maplist(literal_apart(Own), Body0, Body).

literal_apart(Own, holds(Goal0), holds(Goal)) :- !, goal_apart(Own, Goal0, Goal).
literal_apart(Own, lacks(Goal0), lacks(Goal)) :- !, goal_apart(Own, Goal0, Goal).
literal_apart(Own, either(Bodies0), either(Bodies)) :- !, maplist(maplist(literal_apart(Own)), Bodies0, Bodies).
literal_apart(_, Literal, Literal).

goal_apart(Prefix-Own, Goal0, Goal) :-
    indicator(Goal0, Indicator),
    ( ord_memberchk(Indicator, Own) -> renamed(Prefix, Goal0, Goal) ; Goal = Goal0 ).

alternative([], []).
alternative([Literal|Body], Literals) :-
    (   Literal = either(Alternatives)
    ->  member(Chosen, Alternatives),
        append(Chosen, Body, Rest),
        alternative(Rest, Literals)
    ;   Literals = [Literal|Rest],
        alternative(Body, Rest)
    ).

		 /*******************************
		 *            SYNTAX            *
		 *******************************/

%   Examples are for the tests, and make no rule.
clause_rule(Clause, Place, rule(Head, Literals, Place)) :-
    \+ ( compound(Clause), compound_name_arity(Clause, Name, 2),
         memberchk(Name, [decomposes, never_decomposes, states, never_states, resolves, answers]) ),
    \+ is_wording(Clause),
    ( subsumes_term((_ :- _), Clause) -> Clause = (Head :- Body) ; Head = Clause, Body = true ),
    check_goal(Head, Place),
    indicator(Head, Indicator),
    (   input(Indicator)
    ->  grammar_error(Place, "~q describes the analysis, so no transformation can add to it", [Indicator])
    ;   phrase(literals(Body, Place), Literals)
    ).

%   The texts beside the rules for findings are for Python.
is_wording(Clause) :-
    compound(Clause),
    compound_name_arguments(Clause, Name, [_, Text]),
    string(Text),
    memberchk(Name, [rule, optional_rule, wording, finds, never_finds]).

literals(Goal, Place) --> { var(Goal) }, !, { grammar_error(Place, "a goal is a variable", []) }.
literals(true, _) --> !.
literals((A, B), Place) --> !, literals(A, Place), literals(B, Place).
literals((A ; B), Place) --> !,
    { phrase(literals(A, Place), First), phrase(literals(B, Place), Second) },
    [either([First, Second])].
literals(\+ Goal, Place) --> !,
    { phrase(literals(Goal, Place), Literals) },
    (   { Literals = [holds(Held)] }
    ->  [lacks(Held)]
    ;   { Literals = [among(Term, Values)] }
    ->  foldl(differs(Term), Values)
    ;   { grammar_error(Place, "\\+ applies to one goal only: give ~p a name, in a rule of its own", [Goal]) }
    ).
literals(member(Term, Values), Place) --> !,
    (   { is_list(Values), ground(Values), Values \== [] }
    ->  { maplist(check_term(Place), [Term|Values]) },
        [among(Term, Values)]
    ;   { grammar_error(Place, "member/2 needs a list that is written out, without variables", []) }
    ).
literals(Goal, Place) --> { comparison(Goal, Op, A, B) }, !,
    { maplist(check_term(Place), [A, B]) },
    [test(Op, A, B)].
literals(Goal, Place) -->
    { check_goal(Goal, Place) },
    [holds(Goal)].

differs(Term, Value) --> [test(\==, Term, Value)].

comparison(A = B,   =,   A, B).
comparison(A == B,  =,   A, B).
comparison(A \== B, \==, A, B).
comparison(A < B,   <,   A, B).
comparison(A > B,   <,   B, A).
comparison(A =< B,  =<,  A, B).
comparison(A >= B,  =<,  B, A).

check_goal(Goal, Place) :-
    (   callable(Goal), indicator(Goal, Name/Arity)
    ->  (   ( \+ identifier(Name) ; memberchk(Name, [is, assert, asserta, assertz, retract, findall, forall]) )
        ->  grammar_error(Place, "~q is outside the subset that both engines run", [Name/Arity])
        ;   check_term(Place, Goal)
        )
    ;   grammar_error(Place, "~p is not a goal", [Goal])
    ).

check_term(Place, Term) :-
    (   ( var(Term) ; integer(Term) ; identifier(Term) )
    ->  true
    ;   compound(Term), compound_name_arguments(Term, Name, Arguments), identifier(Name)
    ->  maplist(check_term(Place), Arguments)
    ;   ( Term == [] ; Term = [_|_] )
    ->  grammar_error(Place, "a list can stand only in member/2", [])
    ;   grammar_error(Place, "~p is not a lower-case name, an integer or a term made of those", [Term])
    ).

%   `not` is a keyword of ASP.
identifier(Name) :-
    atom(Name),
    Name \== not,
    atom_codes(Name, [First|Codes]),
    between(0'a, 0'z, First),
    forall(member(Code, Codes), ( Code < 128, code_type(Code, csym) )).

indicator(Goal, Name/Arity) :-
    functor(Goal, Name, Arity).

		 /*******************************
		 *            SAFETY            *
		 *******************************/

%   Read from left to right, a body binds each variable before it is tested, and all those of the head.
check_safety(Rule) :-
    Rule = rule(Head, Body, Place),
    forall(( alternative(Body, Literals), copy_term(Head-Literals, Copy) ),
           (   Copy = Bound-Goals,
               maplist(bind(Copy, Place), Goals),
               (   ground(Bound)
               ->  true
               ;   grammar_error(Place, "no positive goal of the body binds a variable of the head ~p", [Head])
               )
           )).

bind(Rule, Place, Literal) :-
    term_variables(Literal, Free),
    (   Literal = lacks(Goal)
    ->  (   forall(member(Variable, Free), occurrences_of_var(Variable, Rule, 1))
        ->  true
        ;   indicator(Goal, Indicator),
            grammar_error(Place, "a variable of \\+ ~q must be bound by an earlier goal, or be written _", [Indicator])
        )
    ;   Literal = test(Op, A, B), Free \== [], \+ ( Op == (=), ( ground(A) ; ground(B) ) )
    ->  grammar_error(Place, "a variable is compared before a positive goal binds it", [])
    ;   maplist(=(bound), Free)
    ).

		 /*******************************
		 *            STRATA            *
		 *******************************/

%   A stratum is the rules of predicates that depend on one another. What a predicate reaches grows with its stratum.
strata(Rules, Earlier, Strata) :-
    heads(Rules, Defined),
    findall(Edge, (member(Rule, Rules), dependence(Rule, Defined, Earlier, Edge)), Edges),
    vertices_edges_to_ugraph(Defined, Edges, Graph),
    findall(Size-Reached-Own,
            ( member(Own, Defined), reachable(Own, Graph, Reached), length(Reached, Size) ),
            Ranked),
    findall(Rank-Rule,
            ( member(Rule, Rules), Rule = rule(Head, _, _), indicator(Head, Own), memberchk(Rank-Own, Ranked) ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    pairs_values(Groups, Strata).

dependence(rule(Head, Body, Place), Defined, Earlier, Own-Used) :-
    indicator(Head, Own),
    alternative(Body, Literals),
    ( member(holds(Goal), Literals) ; member(lacks(Goal), Literals) ),
    indicator(Goal, Used),
    \+ input(Used),
    (   Used == result/1
    ->  grammar_error(Place, "result/1 is for printing, so no rule can use it", [])
    ;   memberchk(Used, Defined)
    ->  true
    ;   memberchk(Used, Earlier)
    ->  fail
    ;   grammar_error(Place, "~q is neither a fact of the analysis nor defined by a transformation", [Used])
    ).

check_recursion(Stratum) :-
    forall(( member(rule(Head, Body, Place), Stratum), alternative(Body, Literals) ),
           (   member(lacks(Goal), Literals), defines(Stratum, Goal)
           ->  indicator(Head, Own), indicator(Goal, Used),
               grammar_error(Place, "~q depends on itself through \\+ ~q, so the negation is not stratified",
                 [Own, Used])
           ;   depth(Head, Variable, Depth), \+ limits(Literals, Stratum, Variable, Depth)
           ->  grammar_error(Place, "each round of this recursion would build a deeper term in ~p", [Head])
           ;   true
           )).

%   A variable takes finitely many values if a lower stratum binds it, or if it stood at least as deep before.
limits(Literals, Stratum, Variable, Depth) :-
    member(Literal, Literals),
    (   Literal = holds(Goal) ; Literal = among(Goal, _) ; Literal = test(=, Goal, Value), ground(Value) ),
    depth(Goal, Same, Before),
    Same == Variable,
    ( Literal = holds(_), defines(Stratum, Goal) -> Before >= Depth ; true ), !.
limits(Literals, Stratum, _, _) :-
    \+ ( member(holds(Goal), Literals), defines(Stratum, Goal) ).
limits(Literals, Stratum, Variable, Depth) :-
    select(test(=, A, B), Literals, Others),
    \+ \+ ( unify_with_occurs_check(A, B),
            forall(depth(Variable, Inner, Deeper),
              ( Total is Depth + Deeper, limits(Others, Stratum, Inner, Total) )) ).

depth(Term, Term, 0) :- var(Term).
depth(Term, Variable, Depth) :-
    compound(Term),
    arg(_, Term, Argument),
    depth(Argument, Variable, Inner),
    Depth is Inner + 1.
