:- module(zellig_machine,
          [ run_machine/4,              % +Table, +Sentence, +Limit, -Run
            run_table/2,                % +Run, -Table
            run_word/3,                 % +Run, ?Position, -Word
            run_status/2,               % +Run, -Status
            run_count/2,                % +Run, -Count
            run_forest/2,               % +Run, -Forest
            run_pool/3,                 % +Run, ?Position, -Pool
            pool_predicts/2             % +Pool, +Category
          ]).

/** <module> The left-to-right machine of Sager 1960 and of Kuno and Oettinger 1962

Both papers keep a pushdown of predictions for each path through the sentence,
and match each word against the top. Here all paths advance together, a word at
a time, and share their pushdowns. A string in progress is kept once, with the
position where it began; beneath it lies whatever was waiting there for it. A
second way to the same string only adds an edge.

Nothing is built that was not predicted, so the machine knows at each word what
may come next. machine/table.pl makes its table, and machine/paths.pl traces
the paths back:

    ?- load_table(subrules('grammars/kuno1962'), kuno),
       coded_sentence(kuno, 2, [w(0, 1, they, []), w(1, 2, are, [])], Sentence),
       run_machine(kuno, Sentence, 1000, Run),
       subpool(Run, 2, Subpool).
    Subpool = [adverbial_phrase, period] ;
    ...
*/

:- set_prolog_flag(optimise, true).
:- use_module(library(apply)).
:- use_module(library(lists)).

:- dynamic predicted/3,                 % Position, Category, Pattern
           waiting/5,                   % Position, Category, State, Origin, Id
           whole/3,                     % Position, Id, Cost
           edge/6.                      % Id, Rule, Before, Element, Cost, Label

%!  run_machine(+Table, +Sentence, +Limit, -Run) is det.
%
%   Run the machine for at most Limit moves: work, not time, so that every
%   computer stops at the same word. Sentence is a term for set_sentence/1, or
%   for a table of subrules one from coded_sentence/4.

run_machine(Table, Sentence, Limit, Run) :-
    with_mutex(zellig_chart,            % it guards the sentence
               setup_call_cleanup(trie_new(Items),
                                  run(machine(Table, Items, Limit, 0), Sentence, Run),
                                  forget(Items))).

forget(Items) :-
    trie_destroy(Items),
    retractall(predicted(_, _, _)), retractall(waiting(_, _, _, _, _)),
    retractall(whole(_, _, _)), retractall(edge(_, _, _, _, _, _)).

run(Machine, Sentence, run(Table, Readings, Status, Pools)) :-
    Machine = machine(Table, _, _, _),
    Table:prepare(Sentence),
    arg(1, Sentence, Length),
    arg(2, Sentence, Readings),
    Table:start(Start),
    assertz(waiting(0, Start, start, 0, 0)),
    predict(Table, 0, Start),
    (   between(1, Length, Position),
        catch(( read_words(Machine, Readings, Position), fail ), zellig_machine_limit, true)
    ->  Last is Position - 1, Status = limit(Position)
    ;   Last = Length
    ),
    pools(Machine, Last, All),
    (   nonvar(Status)
    ->  Pools = All
    ;   last(All, Length-pool(_, _, Whole)), Whole \== none
    ->  Pools = All, Status = accepted
    ;   before_end_mark(Table, Readings, Length, All, Pools),
        last(Pools, Reached-_),
        Status = stopped(Reached)
    ).

%   An end mark can stand within a sentence too, but a path that takes the last one so explains nothing.
before_end_mark(Table, Readings, Length, All, Pools) :-
    member(r(_, _, Length, Class, _, _), Readings),
    Table:setting(closes_center, [Class]),
    append(Pools, [Length-_], All), !.
before_end_mark(_, _, _, Pools, Pools).

read_words(Machine, Readings, To) :-
    forall(( member(r(Reading, From, To, Class, Cost, Properties), Readings), is_predicted(From, Class) ),
           add(Machine, done(Class, Reading), From, To,
               edge(0, 0, 0, Cost, word(Class, Reading, From, To, Properties)))),
    arg(1, Machine, Table),
    forall(( waiting(To, _, State, Origin, _), continues(Table, State, Origin, Next) ),
           predict(Table, To, Next)).

%   The string in State began at Origin as something predicted there, and so wants Next.
continues(Table, State, Origin, Next) :-
    Table:expects(State, _, _, Parent, Next),
    functor(Parent, Category, _),
    predicted(Origin, Category, Parent).

predict(Table, Position, Pattern) :-
    functor(Pattern, Category, _),
    (   predicted(Position, Category, Known), subsumes_term(Known, Pattern)
    ->  true
    ;   assertz(predicted(Position, Category, Pattern)),
        forall(Table:corner(Pattern, First, _), predict(Table, Position, First))
    ).

is_predicted(Position, Term) :-
    functor(Term, Category, _),
    \+ \+ predicted(Position, Category, Term).

%   Record a move. If its result is new and finished, it is in turn the next element of other strings.
add(Machine, Result, From, To, edge(Rule, Before, Element, Cost, Label)) :-
    Machine = machine(Table, Items, Limit, Moves0),
    Moves is Moves0 + 1,
    ( Moves > Limit -> throw(zellig_machine_limit) ; nb_setarg(4, Machine, Moves) ),
    (   trie_lookup(Items, item(Result, From, To), Id)
    ->  assertz(edge(Id, Rule, Before, Element, Cost, Label))
    ;   trie_insert(Items, item(Result, From, To), Moves),
        assertz(edge(Moves, Rule, Before, Element, Cost, Label)),
        (   Result = done(Term, Core)
        ->  fulfil(Machine, Term, From, To, Core, Moves)
        ;   Table:expects(Result, _, _, _, Next),
            functor(Next, Category, _),
            assertz(waiting(To, Category, Result, From, Moves))
        )
    ).

fulfil(Machine, Term, From, To, Core, Id) :-
    arg(1, Machine, Table),
    findall(Move, move(Table, Term, From, To, Core, Move), Found),
    sort(Found, Moves),                 % a test may hold in several ways that come to the same
    forall(member(move(Rule, Before, Origin, Result, Cost, _), Moves),
           add(Machine, Result, Origin, To, edge(Rule, Before, Id, Cost, Origin-Result))),
    (   From =:= 0, Table:start(Term), Table:root_cost(Core, To, RootCost)
    ->  assertz(whole(To, Id, RootCost))
    ;   true
    ).

move(Table, Term, From, To, Core, move(Rule, Before, Origin, Result, Cost, Links)) :-
    (   Table:first_move(Term, From, To, Core, Rule, Result, Cost, Links),
        Before = 0, Origin = From
    ;   functor(Term, Category, _),
        waiting(From, Category, State, Origin, Before),
        Table:next_move(State, Term, From, To, Core, Rule, Result, Cost, Links)
    ),
    ( Result = done(Whole, _) -> is_predicted(Origin, Whole) ; \+ \+ continues(Table, Result, Origin, _) ).

		 /*******************************
		 *       THE RUN AS A TERM      *
		 *******************************/

pools(machine(Table, _, _, Moves), Last, Pools) :-
    functor(Nodes, nodes, Moves),
    numlist(0, Last, Positions),
    convlist(pool(Table, Nodes), Positions, Pools).

pool(Table, Nodes, Position, Position-pool(Strings, Predicted, Whole)) :-
    findall(Id-string(Rule, Taken, Origin, Category, Next, _),
            ( waiting(Position, Next, State, Origin, Id),
              Table:expects(State, Rule, Taken, Parent, _),
              functor(Parent, Category, _)
            ),
            Found),
    maplist(with_node(Nodes), Found, Strings),
    findall(edge(0, 0, Id, Cost, root), whole(Position, Id, Cost), Roots),
    ( Roots == [] -> Strings \== [], Whole = none ; packed(Nodes, 0, Roots, Whole) ),
    findall(Pattern, predicted(Position, _, Pattern), Predicted).

with_node(Nodes, Id-String, String) :-
    arg(6, String, Node),
    ( Id =:= 0 -> Node = node(0, 1, 0, []) ; node(Nodes, Id, Node) ).

node(Nodes, Id, Node) :-
    arg(Id, Nodes, Node),
    (   var(Node)
    ->  findall(edge(Rule, Before, Element, Cost, Label), edge(Id, Rule, Before, Element, Cost, Label), Edges),
        packed(Nodes, Id, Edges, Node)
    ;   true
    ).

%   The nodes have the form of forest.pl, which enumerates them.
packed(Nodes, Id, Found, node(Id, Count, Best, Edges)) :-
    foldl(weighed(Nodes), Found, Unsorted, 0, Count),
    sort(1, @=<, Unsorted, Edges),
    Edges = [edge(Best, _, _, _, _)|_].

weighed(Nodes, edge(Rule, Before, Element, Cost, Label), edge(Best, Rule, Cost, Label-[], Children), Count0, Count) :-
    ( Element =:= 0 -> Ids = [] ; Before =:= 0 -> Ids = [Element] ; Ids = [Before, Element] ),
    maplist(node(Nodes), Ids, Children),
    foldl(with_child, Children, 1-Cost, Ways-Best),
    Count is Count0 + Ways.

with_child(node(_, Count, Cost, _), Ways0-Best0, Ways-Best) :-
    Ways is Ways0 * Count,
    Best is Best0 + Cost.

%!  run_table(+Run, -Table) is det.

run_table(run(Table, _, _, _), Table).

%!  run_word(+Run, ?Position, -Word) is nondet.
%
%   Word is word(Class, Reading, From, To, Properties): a reading that starts at Position, whether matched or not.

run_word(run(_, Readings, _, _), From, word(Class, Reading, From, To, Properties)) :-
    member(r(Reading, From, To, Class, _, Properties), Readings).

%!  run_status(+Run, -Status) is det.
%
%     - accepted
%     - stopped(Position): no path takes the word after Position, or none may end there
%     - limit(Token): the moves ran out at this token

run_status(run(_, _, Status, _), Status).

%!  run_forest(+Run, -Forest) is semidet.
%
%   The analyses of an accepted sentence.

run_forest(run(_, _, accepted, Pools), Forest) :-
    last(Pools, _-pool(_, _, Forest)).

%!  run_count(+Run, -Count) is det.
%
%   The exact number of analyses.

run_count(Run, Count) :-
    ( run_forest(Run, node(_, Found, _, _)) -> Count = Found ; Count = 0 ).

%!  run_pool(+Run, ?Position, -Pool) is nondet.
%
%   Some path reaches Position, from left to right. Pool is pool(Strings, Predicted, Whole):
%
%     - each of Strings is string(Rule, Taken, Origin, Category, Next, Node). Since Origin it has found Taken
%       elements, in the ways that Node holds, and it waits for the category Next. The Rule 0 waits for the sentence.
%     - Predicted has the patterns of the categories and word classes that may begin here;
%     - Whole is the forest of the sentences that could end here, or `none`.

run_pool(run(_, _, _, Pools), Position, Pool) :-
    ( integer(Position) -> memberchk(Position-Pool, Pools) ; member(Position-Pool, Pools) ).

%!  pool_predicts(+Pool, +Category) is semidet.

pool_predicts(pool(_, Predicted, _), Category) :-
    member(Pattern, Predicted),
    functor(Pattern, Category, _), !.
