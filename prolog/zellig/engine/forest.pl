:- module(zellig_forest,
          [ sentence_forest/6,          % +Grammar, +Sentence, +Mode, +Budget, -Status, -Forest
            forest_count/2,             % +Forest, -Count
            forest_derivation/3         % +Forest, -Cost, -Derivation
          ]).

/** <module> The packed forest: an exact count, and derivations best first

A forest is a term that shares its nodes, and owes nothing to the chart that it
came from:

    node(Id, Count, Best, Edges)
    edge(Best, Step, Cost, Label, Children)

Edges are sorted by Best, the cost of their best derivation. A derivation is
word(Reading) or step(Step, Relation, Violations, Derivations).
*/

:- set_prolog_flag(optimise, true).
:- use_module(library(apply)).
:- use_module(library(heaps)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(chart).
:- use_module(numbers).
:- use_module(sentence).

%!  sentence_forest(+Grammar, +Sentence, +Mode, +Budget, -Status, -Forest) is det.
%
%   Status is `complete`, `none` or `over_budget`. In the Mode `relaxed` it may
%   be that, and Forest holds the analyses with the fewest violations. In the
%   Mode `fragments` it is that, and Forest holds the covers by partial analyses.

sentence_forest(Grammar, Sentence, Mode, Budget, Status, Forest) :-
    with_mutex(zellig_chart, chart_forest(Grammar, Sentence, Mode, Budget, Status, Forest)).

chart_forest(Grammar, Sentence, Mode, Budget, Status, Forest) :-
    (   catch(sentence_chart(Grammar, Sentence, Mode, Budget, Roots, Edges), error(resource_error(_), _), fail)
    ->  arg(1, Sentence, Length),
        findall(e(0, Id, 0, Cost, root), (member(Core-Id, Roots), root_cost(Mode, Core, Length, Cost)), Top),
        (   Top == []
        ->  Status = none
        ;   by_item(Edges, Items),
            packed(0, Top, Items, Forest),
            forest_status(Mode, Forest, Status)
        )
    ;   Status = over_budget
    ).

forest_status(fragments, _, fragments) :- !.
forest_status(_, node(_, _, Best, _), Status) :-
    violation_cost(Limit),
    ( Best < Limit -> Status = complete ; Status = relaxed ).

root_cost(fragments, _, _, 0) :- !.
root_cost(_, Core, Length, Cost) :-
    link_cost(0, Core, root, 0, Length, Cost).

%   Each argument of Items is the list of an item's edges, until node/3 replaces it by its node.
by_item(Edges, Items) :-
    length(Edges, Size),
    functor(Items, items, Size),
    file_edges(Edges, Items).

file_edges([], _).
file_edges([Id-Edge|Edges], Items) :-
    arg(Id, Items, Known),
    ( var(Known) -> Known = [Edge] ; setarg(Id, Items, [Edge|Known]) ),
    file_edges(Edges, Items).

node(Id, Items, Node) :-
    arg(Id, Items, Found),
    (   Found = [_|_]
    ->  packed(Id, Found, Items, Node),
        setarg(Id, Items, Node)
    ;   Node = Found
    ).

packed(Id, Found, Items, node(Id, Count, Best, Edges)) :-
    edges(Found, Items, Unsorted),
    sort(1, @=<, Unsorted, ByCost),
    ties_broken(ByCost, Sorted),
    Sorted = [edge(Best, _, _, _, _)|_],
    violation_cost(Unit),
    Limit is (Best // Unit + 1) * Unit,
    counted(Sorted, Limit, Edges, 0, Count).

%   A tie for the best is broken by structure, not by the chart's order, so that both engines break it alike.
ties_broken([First, Second|Others], Sorted) :-
    arg(1, First, Best), arg(1, Second, Best), !,
    partition(costs(Best), [First, Second|Others], Tied, Dearer),
    map_list_to_pairs(own_order, Tied, Shallow),
    (   sort(1, @<, Shallow, InOrder), same_length(InOrder, Tied)
    ->  true
    ;   map_list_to_pairs(tie_order, Tied, Deep), keysort(Deep, InOrder)
    ),
    pairs_values(InOrder, Edges),
    append(Edges, Dearer, Sorted).
ties_broken(Sorted, Sorted).

costs(Best, edge(Best, _, _, _, _)).

own_order(edge(_, Step, _, Label, Children), order(Size, Step, Shown)) :-
    length(Children, Size),
    ( Label = Shown-_ -> true ; Shown = Label ).

tie_order(Edge, [Own|Parts]) :-
    own_order(Edge, Own),
    arg(5, Edge, Children),
    maplist(node_order, Children, Parts).

node_order(node(_, _, _, [Edge|_]), Order) :-
    tie_order(Edge, Order).

edges([], _, []).
edges([e(Step, Left, Right, Cost0, Label)|Found], Items, [edge(Best, Step, Cost, Label, Children)|Edges]) :-
    (   Label = _-[Violation|Violations]
    ->  length([Violation|Violations], Broken), violation_cost(Unit), Cost is Cost0 + Broken * Unit
    ;   Cost = Cost0
    ),
    (   Left =:= 0
    ->  Children = [], Best = Cost
    ;   node(Left, Items, A), A = node(_, _, BestA, _),
        (   Right =:= 0
        ->  Children = [A], Best is Cost + BestA
        ;   node(Right, Items, B), B = node(_, _, BestB, _),
            Children = [A, B], Best is Cost + BestA + BestB
        )
    ),
    edges(Found, Items, Edges).

counted([Edge|Sorted], Limit, [Edge|Edges], Count0, Count) :-
    Edge = edge(Best, _, _, _, Children),
    Best < Limit, !,
    (   Children = [node(_, A, _, _), node(_, B, _, _)] -> Count1 is Count0 + A * B
    ;   Children = [node(_, A, _, _)] -> Count1 is Count0 + A
    ;   Count1 is Count0 + 1
    ),
    counted(Sorted, Limit, Edges, Count1, Count).
counted(_, _, [], Count, Count).

%!  forest_count(+Forest, -Count) is det.

forest_count(node(_, Count, _, _), Count).

%!  forest_derivation(+Forest, -Cost, -Derivation) is multi.
%
%   Each derivation once, cheapest first. A candidate fixes the edges chosen so
%   far and leaves a stack of open nodes. Completing it by best edges gives the
%   next answer, and each second-best edge passed on the way a new candidate.

forest_derivation(node(_, _, Best, Edges), Cost, Derivation) :-
    empty_heap(Heap),
    derivations(Best, candidate([], [Edges]), Heap, Cost, Derivation).

derivations(Cost0, candidate(Chosen0, Open), Heap0, Cost, Derivation) :-
    complete(Open, Cost0, Chosen0, Chosen, Candidates),
    (   Cost = Cost0,
        reverse(Chosen, [_Root|Edges]),
        phrase(derivation(Derivation), Edges)
    ;   add_candidates(Candidates, Heap0, Heap1),
        get_from_heap(Heap1, Cost1, Candidate, Heap),
        derivations(Cost1, Candidate, Heap, Cost, Derivation)
    ).

complete([], _, Chosen, Chosen, []).
complete([[Edge|Others]|Open0], Cost, Chosen0, Chosen, Candidates) :-
    Edge = edge(Best, _, _, _, Children),
    (   Others = [edge(Next, _, _, _, _)|_]
    ->  Dearer is Cost - Best + Next,
        Candidates = [Dearer-candidate(Chosen0, [Others|Open0])|More]
    ;   Candidates = More
    ),
    opened(Children, Open0, Open),
    complete(Open, Cost, [Edge|Chosen0], Chosen, More).

opened([], Open, Open).
opened([node(_, _, _, Edges)|Nodes], Open0, [Edges|Open]) :-
    opened(Nodes, Open0, Open).

add_candidates([], Heap, Heap).
add_candidates([Cost-Candidate|Candidates], Heap0, Heap) :-
    add_to_heap(Heap0, Cost, Candidate, Heap1),
    add_candidates(Candidates, Heap1, Heap).

derivation(Derivation) -->
    [edge(_, Step, _, Label, Children)],
    (   { Step =:= 0 }
    ->  { Derivation = word(Label) }
    ;   { Label = Relation-Violations, Derivation = step(Step, Relation, Violations, Derivations) },
        derivations(Children, Derivations)
    ).

derivations([], []) --> [].
derivations([_|Children], [Derivation|Derivations]) -->
    derivation(Derivation),
    derivations(Children, Derivations).
