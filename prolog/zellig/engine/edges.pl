:- module(zellig_edges,
          [ forest_edges/3              % +Grammar, +Forest, -Edges
          ]).

/** <module> A packed forest as a flat list, for pybridge/zellig/engines/forest.py */

:- use_module(library(apply)).
:- use_module(library(assoc)).

%!  forest_edges(+Grammar, +Forest, -Edges:list) is det.
%
%   Each of Edges is [Node, Step, Host, Dependent, Label, Cost, Violations], with
%   -1 for no node. It comes after all the edges of its children.

forest_edges(Grammar, Forest, Edges) :-
    empty_assoc(Nothing),
    node_edges(Grammar, Forest, Nothing-Edges, _-[]).

node_edges(Grammar, node(Id, _, _, Own), Seen0-Edges, Seen-Rest) :-
    (   get_assoc(Id, Seen0, _)
    ->  Seen-Rest = Seen0-Edges
    ;   put_assoc(Id, Seen0, true, Seen1),
        foldl(children_edges(Grammar), Own, Seen1-Edges, Seen-Later),
        foldl(flat_edge(Grammar, Id), Own, Later, Rest)
    ).

children_edges(Grammar, edge(_, _, _, _, Children), State0, State) :-
    foldl(node_edges(Grammar), Children, State0, State).

flat_edge(Grammar, Id, edge(_, Step, Cost, Label, Children)) -->
    { maplist(arg(1), Children, Ids),
      host_and_dependent(Ids, Grammar, Step, Host, Dependent),
      ( Label = Shown-Violations -> true ; Shown = Label, Violations = [] )
    },
    [[Id, Step, Host, Dependent, Shown, Cost, Violations]].

host_and_dependent([], _, _, -1, -1) :- !.
host_and_dependent([Host], _, _, Host, -1) :- !.
host_and_dependent(Pair, Grammar, Step, Host, Dependent) :-
    Grammar:step(Step, _, _, _, _, Side, _),
    ( Side == left -> Pair = [Dependent, Host] ; Pair = [Host, Dependent] ).
