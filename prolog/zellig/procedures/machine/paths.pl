:- module(zellig_machine_paths,
          [ run_analysis/3,             % +Run, -Cost, -Tree
            furthest_path/2,            % +Run, -Tree
            subpool_counts/2,           % +Run, -Counts
            subpool/3,                  % +Run, +Position, -Predictions
            may_come_next/3             % +Run, +Position, -Next
          ]).

/** <module> Single paths and pushdowns, traced back through a run of the machine

A path is a tree of

    word(Class, Reading, From, To, Properties)
    string(Rule, Term, From, Trees)     one tree for each element; Term is `open` if the string is unfinished
    wanted(Category)                    an element still to come

Which strings lie between a prediction and the string that begins it is decided
only by later words (Sager's relative depth). Until then the one stands directly
on the other, so a pool has finitely many subpools.
*/

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../../engine/forest', [forest_derivation/3]).
:- use_module('../machine').
:- use_module(table).

%!  run_analysis(+Run, -Cost, -Tree) is nondet.
%
%   Each analysis once, cheapest first.

run_analysis(Run, Cost, Tree) :-
    run_forest(Run, Forest),
    forest_derivation(Forest, Cost, Derivation),
    tree(Derivation, Tree).

tree(word(Word-_), Word).
tree(step(Rule, From-done(Term, _), _, Derivations), string(Rule, Term, From, Trees)) :-
    elements(Derivations, Trees, []).

elements([Only], [Tree|Later], Later) :- !,
    tree(Only, Tree).
elements([step(_, _, _, Before), Last], Trees, Later) :-
    tree(Last, Tree),
    elements(Before, Trees, [Tree|Later]).

%!  furthest_path(+Run, -Tree) is det.
%
%   The cheapest of the paths that read the most words, finished or not.

furthest_path(Run, Tree) :-
    layers(Run, Layers),
    max_assoc(Layers, Position, Tops-_),
    run_pool(Run, Position, pool(_, _, Whole)),
    (   Whole \== none
    ->  once(forest_derivation(Whole, _, Derivation)),
        tree(Derivation, Tree)
    ;   pairs_values(Tops, Stacks),
        merged(Stacks, stacks(_, _, Strings)),
        Strings = [string(_, _, _, _, Next, _)|_],
        run_table(Run, Table),
        foldl(around(Table), Strings, wanted(Next), Tree)
    ).

around(_, string(0, _, _, _, _, _), Tree, Tree) :- !.
around(Table, string(Rule, Taken, Origin, _, _, Node), Inner, string(Rule, open, Origin, Trees)) :-
    once(forest_derivation(node(0, 1, 0, [edge(0, 0, 0, root, [Node])]), _, step(_, _, _, Derivations))),
    after_next(Table, Rule, Taken, Later),
    findall(wanted(Category), member(Category, Later), Wanted),
    elements(Derivations, Trees, [Inner|Wanted]).

after_next(_, 0, _, []) :- !.
after_next(Table, Rule, Taken, Later) :-
    Table:string(Rule, _, _, _, Elements),
    findall(Category, ( nth0(Index, Elements, element(_, Category, _)), Index > Taken ), Later).

%!  subpool_counts(+Run, -Counts:list) is det.
%
%   Counts has Position-Tops for each pool, and Tops has Prediction-Count: how many
%   subpools have that topmost prediction. The prediction of an empty subpool is [].

subpool_counts(Run, Counts) :-
    layers(Run, Layers),
    findall(Position-Tops,
            ( gen_assoc(Position, Layers, Stacks-_),
              findall(Next-Count,
                      (   member(Next-stacks(Count, _, _), Stacks)
                      ;   run_pool(Run, Position, pool(_, _, node(_, Count, _, _))), Next = []
                      ),
                      Tops)
            ),
            Counts).

%   For each position, the pushdowns by their topmost prediction, and by each category that can stand on them.
%   A set of pushdowns is stacks(Count, Cost, Strings), with the cheapest of them, topmost string first.
layers(Run, Layers) :-
    run_table(Run, Table),
    findall(Position, run_pool(Run, Position, _), Positions),
    empty_assoc(Empty),
    foldl(layer(Run, Table), Positions, Empty, Layers).

layer(Run, Table, Position, Layers0, Layers) :-
    run_pool(Run, Position, pool(Strings, _, _)),
    maplist(pushed(Table, Layers0), Strings, Pushed),
    merged_by_key(Pushed, Tops),
    foldl(bases(Table), Tops, Keyed, []),
    merged_by_key(Keyed, Bases),
    put_assoc(Position, Layers0, Tops-Bases, Layers).

pushed(Table, Layers, String, Next-stacks(Count, Cost, [String|Below])) :-
    String = string(Rule, Taken, Origin, Category, Next, node(_, Ways, Best, _)),
    (   Rule =:= 0
    ->  Base = stacks(1, 0, [])
    ;   get_assoc(Origin, Layers, _-Bases),
        memberchk(Category-Base, Bases)
    ),
    Base = stacks(Count0, Cost0, Below),
    open_cost(Table, Rule, Taken, Next, Open),
    Count is Count0 * Ways,
    Cost is Cost0 + Best + Open.

%   An unfinished string has not yet paid for its links. It is charged its weight, and for each element
%   that it lacks: more for a single word, which is less likely to come than some phrase of a category.
open_cost(_, 0, _, _, 0) :- !.
open_cost(Table, Rule, Taken, Next, Cost) :-
    Table:weight(Rule, Weight),
    after_next(Table, Rule, Taken, Later),
    length(Later, Lacking),
    ( Table:word_class(Next, _) -> Single = 4 ; Single = 0 ),
    Cost is Weight + 3 * Lacking + Single.

bases(Table, Next-Stacks, Keyed, Rest) :-
    findall(Corner-Distance, Table:may_begin(Next, Corner, Distance), Corners),
    foldl(base(Stacks), Corners, Keyed, Rest).

base(stacks(Count, Cost0, Strings), Corner-Distance, [Corner-stacks(Count, Cost, Strings)|Rest], Rest) :-
    Cost is Cost0 + Distance.

merged_by_key(Pairs, Merged) :-
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    pairs_keys_values(Groups, Keys, Lists),
    maplist(merged, Lists, Values),
    pairs_keys_values(Merged, Keys, Values).

merged([First|Others], Merged) :-
    foldl(merged, Others, First, Merged).

merged(stacks(Count1, Cost1, Strings1), stacks(Count0, Cost0, Strings0), stacks(Count, Cost, Strings)) :-
    Count is Count0 + Count1,
    ( Cost1 < Cost0 -> Cost = Cost1, Strings = Strings1 ; Cost = Cost0, Strings = Strings0 ).

%!  subpool(+Run, +Position, -Predictions:list) is nondet.
%
%   The subpool of each path at Position, topmost prediction first. Category/Begun
%   is the rest of a Category whose beginning, Begun, is predicted above it.

subpool(Run, Position, Predictions) :-
    run_pool(Run, Position, pool(Strings, _, Whole)),
    (   member(String, Strings),
        arg(5, String, Next),
        Predictions = [Next|Below],
        below(Run, String, Below)
    ;   Whole = node(_, Count, _, _),
        between(1, Count, _),
        Predictions = []
    ).

below(_, string(0, _, _, _, _, _), []) :- !.
below(Run, string(Rule, Taken, Origin, Category, _, node(_, Ways, _, _)), Predictions) :-
    run_table(Run, Table),
    after_next(Table, Rule, Taken, Later),
    run_pool(Run, Origin, pool(Strings, _, _)),
    member(String, Strings),
    arg(5, String, Next),
    once(Table:may_begin(Next, Category, _)),
    between(1, Ways, _),
    ( Next == Category -> append(Later, Below, Predictions) ; append(Later, [Next/Category|Below], Predictions) ),
    below(Run, String, Below).

%!  may_come_next(+Run, +Position, -Next) is semidet.
%
%   Next is next(Predictions, Classes, MayEnd): the topmost predictions at Position,
%   the cheapest path's first; the word classes that may begin them, those that most
%   directly begin the first one first; and whether a sentence could end there.

may_come_next(Run, Position, next(Predictions, Classes, MayEnd)) :-
    run_table(Run, Table),
    run_pool(Run, Position, pool(_, Predicted, Whole)),
    ( Whole == none -> MayEnd = false ; MayEnd = true ),
    layers(Run, Layers),
    get_assoc(Position, Layers, Tops-_),
    findall(Cost-Next, member(Next-stacks(_, Cost, _), Tops), Costed),
    keysort(Costed, Sorted),
    pairs_values(Sorted, Predictions),
    findall(corner(Parent, First, Weight), ( member(Parent, Predicted), Table:corner(Parent, First, Weight) ), Corners),
    corner_graph(Corners, Graph),
    findall(Class,
            ( member(Next, Predictions),
              corner_distances(Graph, Next, Reached),
              findall(Rank-Own, class_rank(Table, Reached, Own, Rank), Near),
              keysort(Near, NearestFirst),
              member(_-Class, NearestFirst),
              memberchk(Class, Predicted)
            ),
            All),
    list_to_set(All, Classes).

class_rank(Table, Reached, Class, Uncommon-Distance) :-
    Table:word_class(Class, _),
    memberchk(Class-Distance, Reached),
    ( Table:setting(common_class, [Class]) -> Uncommon = 0 ; Uncommon = 1 ).
