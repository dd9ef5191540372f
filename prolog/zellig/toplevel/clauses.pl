:- module(zellig_clauses,
          [ string/3,                   % ?Name, ?Category, ?Elements
            adjunct/3,                  % ?Name, ?Lists, ?Elements
            restriction/2,              % ?Name, ?Meaning
            rejects/4,                  % ?Name, ?Where, ?Tests, ?Message
            cost/3,                     % ?Where, ?Tests, ?Amount
            good/2,                     % ?Name, ?Sentence
            bad/2,                      % ?Name, ?Sentence
            transformation/2,           % ?Head, ?Body
            decomposes/2,               % ?Sentence, ?Kernels
            grammar_clause/3,           % ?Head, ?Body, ?Place
            stated_at/2                 % ?Goal, ?Place
          ]).

/** <module> The clauses of the grammar in use, to be queried

    ?- rejects('NMBR', Where, Tests, _).
    ?- stated_at(string(assertion, _, _), File:Line).

The names are everyday ones, so library(zellig) does not export them. `zellig
prolog` imports each that the user's own files leave free.
*/

:- set_prolog_flag(generate_debug_info, false).
:- use_module(library(lists)).
:- use_module('../compiler/source').
:- use_module(helper).

%   loaded(Helper): the clauses are those which that process read. written(Folder, Head, Body, Place).
:- dynamic loaded/1, written/4.

%!  string(?Name, ?Category, ?Elements) is nondet.
%!  adjunct(?Name, ?Lists, ?Elements) is nondet.
%!  restriction(?Name, ?Meaning) is nondet.
%!  rejects(?Name, ?Where, ?Tests, ?Message) is nondet.
%!  cost(?Where, ?Tests, ?Amount) is nondet.
%!  good(?Name, ?Sentence) is nondet.
%!  bad(?Name, ?Sentence) is nondet.
%
%   As the grammar states them. docs/extending.md explains each.

string(Name, Category, Elements) :- stated_at(string(Name, Category, Elements), _).
adjunct(Name, Lists, Elements) :- stated_at(adjunct(Name, Lists, Elements), _).
restriction(Name, Meaning) :- stated_at(restriction(Name, Meaning), _).
rejects(Name, Where, Tests, Message) :- stated_at(rejects(Name, Where, Tests, Message), _).
cost(Where, Tests, Amount) :- stated_at(cost(Where, Tests, Amount), _).
good(Name, Sentence) :- stated_at(good(Name, Sentence), _).
bad(Name, Sentence) :- stated_at(bad(Name, Sentence), _).

%!  transformation(?Head, ?Body) is nondet.
%!  decomposes(?Sentence, ?Kernels) is nondet.
%
%   Each rule of the transformations, as written, and each of their examples.

transformation(Head, Body) :-
    load,
    written(transformations, Head, Body, _),
    \+ memberchk(Head, [decomposes(_, _), never_decomposes(_, _)]).

decomposes(Sentence, Kernels) :- stated_at(decomposes(Sentence, Kernels), _).

%!  grammar_clause(?Head, ?Body, ?Place) is nondet.
%
%   Any clause of the grammar or its lexicon, as written at Place, which is File:Line.

grammar_clause(Head, Body, Place) :-
    load,
    written(_, Head, Body, Place).

%!  stated_at(?Goal, ?Place) is nondet.
%
%   Goal holds by the clause at Place. The bodies of strings and restrictions are run. Those of other rules need an
%   analysis, so of the other folders only the facts answer.

stated_at(Goal, Place) :-
    load,
    (   ( var(Goal) -> notation(Indicators), member(Name/Arity, Indicators), functor(Goal, Name, Arity) ; true ),
        predicate_property(zellig_grammar:Goal, dynamic),
        % A body may count on its head being unbound.
        functor(Goal, Functor, Count), functor(Stated, Functor, Count),
        grammar(Stated, Place),
        Goal = Stated
    ;   written(Folder, Goal, true, Place),
        \+ memberchk(Folder, ['.', strings, restrictions])
    ).

load :-
    ask(folders, [], folders(Helper, Directories, Folders)),
    with_mutex(zellig_clauses, ( loaded(Helper) -> true ; load(Helper, Directories, Folders) )).

load(Helper, Directories, Folders) :-
    retractall(loaded(_)),
    retractall(written(_, _, _, _)),
    load_grammar(Directories),
    forall(( member(Folder, ['.'|Folders]), grammar_files(Directories, Folder, Files), member(File, Files),
             file_clause(File, Clause, Place), Clause \= (:- _) ),
           ( Clause = (Head :- Body) -> assertz(written(Folder, Head, Body, Place))
           ; assertz(written(Folder, Clause, true, Place))
           )),
    assertz(loaded(Helper)).
