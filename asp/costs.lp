% COSTS: they order the analyses, and rule none out. An analysis costs the sum over its edges of
%
%   cost(Edge, Reason, Amount)

cost(Edge, word, Cost) :- edge(Edge, item(_, _, _, Reading), word, _, _, _), reading(Reading, _, _, _, Cost).

cost(Edge, Nth, Amount) :-
    met(Condition, Edge, _), charge(Condition, Amount), edge(Edge, _, Step, _, _, _), tests(Step, Nth, Condition).

% --- A link costs its arc and its label; an unlisted arc costs more with its length

links(Edge, Head / readings_per_token, Core / readings_per_token, Relation) :-
    edge(Edge, _, _, item(_, _, _, Head), item(_, _, _, Core), to(Relation)).
links(Edge, 0, Core / readings_per_token, root) :- edge(Edge, top, _, item(_, _, _, Core), _, _), not fragments.

priced(Head, Token, Relation) :- links(_, Head, Token, Relation).
priced(Head, Token, Relation) :- loosely(_, Token, Relation), arc(Head, Token, _).

price(Head, Token, Relation, Arc + Label) :-
    priced(Head, Token, Relation), arc(Head, Token, Arc), label(Head, Token, Relation, Label).
price(Head, Token, Relation, Arc + Label) :-
    priced(Head, Token, Relation), arc(Head, Token, Arc), not label(Head, Token, Relation, _), unlisted_label(Label).
price(Head, Token, Relation, Arc + Label + |Head - Token|) :-
    priced(Head, Token, Relation), not arc(Head, Token, _), unlisted_arc(Arc), unlisted_label(Label).

cost(Edge, link, Cost) :- links(Edge, Head, Token, Relation), price(Head, Token, Relation, Cost).

% --- A loose link takes the listed head that suits it best

loosely(Edge, Core / readings_per_token, Relation) :-
    edge(Edge, _, _, _, item(_, _, _, Core), loose(Relation)), not free(Relation).

cost(Edge, link, Least) :-
    loosely(Edge, Token, Relation), Least = #min { Cost : price(Head, Token, Relation, Cost), arc(Head, Token, _) }.
