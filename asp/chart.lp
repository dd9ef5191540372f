% CHART: the grounder parses. Every rule here is definite, so all that it derives is a fact.
%
%   item(Category, From, To, Core)   a phrase, with its attributes as the arguments of Category, and its core reading
%
% generated/strings.lp joins items, one neighbour at a time:
%
%   step(Step, Item, Host, Dependent, Link)   Host with Dependent, or alone, makes Item
%
% Link is to(Relation), from the host's core to the dependent's; loose(Relation), to whichever head suits; or none.

#defined step/5.

% --- Words

way(word, item(Class, From, To, Reading), none, none, none) :- reading(Reading, From, To, Class, _).

% --- A step counts unless its link is pruned

way(Step, Item, Host, none, none) :- step(Step, Item, Host, none, none).

attempt(Step, Item, Host, Dependent, Relation, Head / readings_per_token, Core / readings_per_token) :-
    step(Step, Item, Host, Dependent, to(Relation)),
    Host = item(_, _, _, Head), Dependent = item(_, From, To, Core), likely_span(From, To).

way(Step, Item, Host, Dependent, to(Relation)) :-
    attempt(Step, Item, Host, Dependent, Relation, Head, Token), label(Head, Token, Relation, _).
way(Step, Item, Host, Dependent, to(Relation)) :-
    attempt(Step, Item, Host, Dependent, Relation, Head, Token), arc(Head, Token, _), unlisted_label(_).
way(Step, Item, Host, Dependent, to(Relation)) :-
    attempt(Step, Item, Host, Dependent, Relation, _, _), unlisted_arc(_).

way(Step, Item, Host, Dependent, loose(Relation)) :- step(Step, Item, Host, Dependent, loose(Relation)), free(Relation).
way(Step, Item, Host, Dependent, loose(Relation)) :-
    step(Step, Item, Host, Dependent, loose(Relation)), Dependent = item(_, _, _, Core),
    label(_, Core / readings_per_token, Relation, _).
way(Step, Item, Host, Dependent, loose(Relation)) :-
    step(Step, Item, Host, Dependent, loose(Relation)), Dependent = item(_, _, _, Core),
    arc(_, Core / readings_per_token, _), unlisted_label(_).

% A second way to an item adds no work: Sager's "saving".
item(Category, From, To, Core) :- way(_, item(Category, From, To, Core), _, _, _).

% --- The whole sentence

covers(item(Category, 0, Length, Core), Core / readings_per_token) :-
    goal(Category), length(Length), item(Category, 0, Length, Core).

rooted(Item) :- covers(Item, _), fragments.
rooted(Item) :- covers(Item, Token), label(0, Token, root, _).
rooted(Item) :- covers(Item, Token), arc(0, Token, _), unlisted_label(_).
rooted(Item) :- covers(Item, _), unlisted_arc(_).

% --- The packed forest: the ways that lead to the whole sentence
%
%   edge(Edge, Item, Step, Host, Dependent, Link)   Step is a number, `word`, or `root` for the item `top`
%   phrase(Item, From, To, Core)

edge((root, Item), top, root, Item, none, none) :- rooted(Item).
edge((Step, Item, Host, Dependent, Link), Item, Step, Host, Dependent, Link) :-
    useful(Item), way(Step, Item, Host, Dependent, Link).

useful(Host) :- edge(_, _, _, Host, _, _), Host != none.
useful(Dependent) :- edge(_, _, _, _, Dependent, _), Dependent != none.

phrase(item(Category, From, To, Core), From, To, Core) :- useful(item(Category, From, To, Core)).
used(Step) :- edge(_, _, Step, _, _, _).
