:- module(zellig_edges,
          [ forest_edges/3              % +Grammar, +Forest, -Edges
          ]).

/** <module> A packed forest as a flat list, for pybridge/zellig/engines/forest.py */

%!  forest_edges(+Grammar, +Forest, -Edges:list) is det.
%
%   Each of Edges is [Node, Step, Host, Dependent, Label, Cost, Violations], with
%   -1 for no node. It comes after all the edges of its children.

forest_edges(Grammar, Forest, Edges) :-
    trie_new(Seen),
    node_edges(Forest, Grammar, Seen, Edges, []),
    trie_destroy(Seen).

node_edges(node(Id, _, _, Own), Grammar, Seen) -->
    (   { trie_insert(Seen, Id) }
    ->  children_edges(Own, Grammar, Seen),
        flat_edges(Own, Grammar, Id)
    ;   []
    ).

children_edges([], _, _) --> [].
children_edges([edge(_, _, _, _, Children)|Edges], Grammar, Seen) -->
    nodes_edges(Children, Grammar, Seen),
    children_edges(Edges, Grammar, Seen).

nodes_edges([], _, _) --> [].
nodes_edges([Node|Nodes], Grammar, Seen) -->
    node_edges(Node, Grammar, Seen),
    nodes_edges(Nodes, Grammar, Seen).

flat_edges([], _, _) --> [].
flat_edges([edge(_, Step, Cost, Label, Children)|Edges], Grammar, Id) -->
    { host_and_dependent(Children, Grammar, Step, Host, Dependent),
      ( Label = Shown-Violations -> true ; Shown = Label, Violations = [] )
    },
    [[Id, Step, Host, Dependent, Shown, Cost, Violations]],
    flat_edges(Edges, Grammar, Id).

host_and_dependent([], _, _, -1, -1) :- !.
host_and_dependent([node(Host, _, _, _)], _, _, Host, -1) :- !.
host_and_dependent([node(Left, _, _, _), node(Right, _, _, _)], Grammar, Step, Host, Dependent) :-
    Grammar:step(Step, _, _, _, _, Side, _),
    ( Side == left -> Right-Left = Host-Dependent ; Left-Right = Host-Dependent ).
