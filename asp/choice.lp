% CHOICE: an answer set takes one edge for the item `top`, and one for each item that a chosen edge joins.

needed(top).
needed(Host) :- chosen(Edge), edge(Edge, _, _, Host, _, _), Host != none.
needed(Dependent) :- chosen(Edge), edge(Edge, _, _, _, Dependent, _), Dependent != none.

contested(Item) :- edge(_, Item, _, _, _, _), #count { Edge : edge(Edge, Item, _, _, _, _) } > 1.

1 { chosen(Edge) : edge(Edge, Item, _, _, _, _) } 1 :- needed(Item), contested(Item).

% Apart from the rule above, so that the grounder itself settles whatever is not in doubt.
chosen(Edge) :- needed(Item), edge(Edge, Item, _, _, _, _), not contested(Item).

:- not edge(_, top, _, _, _, _).
