:- module(zellig_bridge,
          [ answer/2                    % +Request, -Json
          ]).

/** <module> What Python asks of the Prolog engine

Requests hold numbers and the grammar's own atoms, never a user's text. An
answer is one JSON string, which is far cheaper to hand over than a term.

    problem(Grammar, Sentence, Mode, Budget)

A solution is [Cost, Derivation, Results]. A derivation is a reading, or
[Step, Relation, Violations | Derivations]. Results are the grammar's result/1.
*/

:- set_prolog_flag(optimise, true).
:- use_module(library(apply)).
:- use_module(relations).
:- use_module(forest).
:- autoload(library(solution_sequences), [offset/2]).
:- autoload(edges, [forest_edges/3]).
:- autoload(folding, [folded_derivations/4]).

:- dynamic enumeration/2.

%!  answer(+Request, -Json:string) is det.
%
%     - best(Problem): [Status, Count, Solution], or [Status]
%     - folded(Problem, Limit): a list of [Solution, Others]
%     - forest(Problem): [Status, Edges]
%     - facts(Problem, Marks): [Results, Edges], for the best analysis. Edges
%       is empty if that is the only one.
%     - derived(Stage, Problem, Marks, Rank): the Results of another stage, for the analysis of that Rank, from 0
%     - concluded(Stage, Grammar, Terms): the Results of a stage that reads given/1
%     - solution(Problem, Derivation): the Solution with that derivation, at cost 0
%     - open(Key, Problem), next(Key), close(Key): every solution, best first.
%       Each enumeration is an engine of its own, so many can be open at once.

answer(Request, Json) :-
    collect_before_growing,
    reply(Request, Reply),
    format(string(Json), "~q", [Reply]).

%   By default a thread's stacks grow to several times its hardest chart, and stay so for the rest of the corpus.
%   They keep room for an ordinary chart, which is then never collected while it is in use.
collect_before_growing :-
    set_prolog_stack(global, factor(1)),
    set_prolog_stack(trail, factor(1)),
    set_prolog_stack(global, min_free(500_000)),
    set_prolog_stack(trail, min_free(100_000)).

reply(best(Problem), [Shown|Found]) :-
    problem_forest(Problem, Status, Forest),
    atom_string(Status, Shown),
    (   var(Forest)
    ->  Found = []
    ;   forest_count(Forest, Count),
        best_solution(Problem, Forest, Solution),
        Found = [Count, Solution]
    ).
reply(facts(Problem, Marks), [Results, Plain]) :-
    best_described(Problem, Forest),
    arg(1, Problem, Grammar),
    stage_results(Grammar, facts, Marks, Found),
    all_plain(Found, Results),
    ( forest_count(Forest, 1) -> Edges = [] ; forest_edges(Grammar, Forest, Edges) ),
    maplist(plain_edge, Edges, Plain).
reply(derived(Stage, Problem, Marks, Rank), Results) :-
    (   Rank =:= 0
    ->  best_described(Problem, _)
    ;   problem_forest(Problem, _, Forest),
        once(offset(Rank, forest_derivation(Forest, Cost, Derivation))),
        solution(Problem, Cost, Derivation, _)
    ),
    arg(1, Problem, Grammar),
    stage_results(Grammar, Stage, Marks, Found),
    all_plain(Found, Results).
reply(concluded(Stage, Grammar, Terms), Results) :-
    given_results(Grammar, Stage, Terms, Found),
    all_plain(Found, Results).
reply(folded(Problem, Limit), Listing) :-
    problem_forest(Problem, _, Forest),
    arg(1, Problem, Grammar),
    folded_derivations(Grammar, Forest, Limit, Folded),
    maplist(listed(Problem), Folded, Listing).
reply(forest(Problem), [Shown, Plain]) :-
    (   nb_current(zellig_latest, latest(_, Problem, Forest))
    ->  Status = kept
    ;   problem_forest(Problem, Status, Forest)
    ),
    arg(1, Problem, Grammar),
    ( var(Forest) -> Edges = [] ; forest_edges(Grammar, Forest, Edges) ),
    atom_string(Status, Shown),
    maplist(plain_edge, Edges, Plain).
reply(solution(Problem, Derivation), Solution) :-
    solution(Problem, 0, Derivation, Solution).
reply(open(Key, Problem), []) :-
    problem_forest(Problem, _, Forest),
    engine_create(Cost-Derivation, forest_derivation(Forest, Cost, Derivation), Engine),
    assertz(enumeration(Key, Engine-Problem)).
reply(next(Key), Reply) :-
    enumeration(Key, Engine-Problem),
    (   engine_next(Engine, Cost-Derivation)
    ->  solution(Problem, Cost, Derivation, Reply)
    ;   Reply = []
    ).
reply(close(Key), []) :-
    forall(( retract(enumeration(Key, Engine-_)), is_engine(Engine) ), engine_destroy(Engine)).

problem_forest(problem(Grammar, Sentence, Mode, Budget), Status, Forest) :-
    sentence_forest(Grammar, Sentence, Mode, Budget, Status, Forest).

%   Facts are mostly asked for next, and then neither the chart nor the transformations need run again.
best_solution(Problem, Forest, Solution) :-
    once(forest_derivation(Forest, Cost, Derivation)),
    solution(Problem, Cost, Derivation, Solution),
    analysis_number(Number),
    nb_setval(zellig_latest, latest(Number, Problem, Forest)).

best_described(Problem, Forest) :-
    (   analysis_number(Number), nb_current(zellig_latest, latest(Number, Problem, Forest))
    ->  true
    ;   problem_forest(Problem, _, Forest),
        best_solution(Problem, Forest, _)
    ).

listed(Problem, folded(Cost, Derivation, Others), [Solution, Others]) :-
    solution(Problem, Cost, Derivation, Solution).

solution(problem(Grammar, Sentence, _, _), Cost, Derivation, [Cost, Nested, Results]) :-
    nested(Derivation, Nested),
    analysis_results(Grammar, Sentence, Derivation, Found),
    all_plain(Found, Results).

plain_edge([Node, Step, Host, Dependent, Label, Cost, Violations],
           [Node, Step, Host, Dependent, Shown, Cost, Broken]) :-
    plain(Label, Shown),
    plain(Violations, Broken).

nested(word(Reading), Reading).
nested(step(Step, Relation, Violations, Derivations), [Step, Name, Broken|Children]) :-
    atom_string(Relation, Name),
    plain(Violations, Broken),
    (   Derivations = [Left, Right]
    ->  Children = [First, Second], nested(Left, First), nested(Right, Second)
    ;   Derivations = [Only], Children = [Child], nested(Only, Child)
    ).

%   A compound becomes [Name|Arguments], and a string ["", String], to tell it from an atom.
plain(Term, Plain) :-
    (   integer(Term) -> Plain = Term
    ;   Term == [] -> Plain = []
    ;   atom(Term) -> atom_string(Term, Plain)
    ;   string(Term) -> Plain = ["", Term]
    ;   Term = [_|_] -> all_plain(Term, Plain)
    ;   Term =.. Parts, all_plain(Parts, Plain)
    ).

all_plain([], []).
all_plain([Term|Terms], [Plain|Plains]) :-
    plain(Term, Plain),
    all_plain(Terms, Plains).
