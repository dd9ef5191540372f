:- module(zellig_sentence,
          [ set_sentence/1,             % +Sentence
            reading/5,                  % ?To, ?From, ?Reading, ?Class, ?Cost
            has/2,                      % ?Reading, ?Property
            spans/3,                    % +Reading, +From, +To
            boundary/2,                 % ?Position, ?Mark
            inside/3,                   % +Mark, +From, +To
            occurs/3,                   % +Property, +From, +To
            begins/2,                   % +Property, +Position
            link_cost/6,                % +Head, +Dependent, +Relation, +From, +To, -Cost
            loose_cost/3,               % +Dependent, +Relation, -Cost
            reading_token/2             % +Reading, -Token
          ]).

/** <module> The sentence being parsed: its readings, marks and costs

Positions lie between tokens, from 0. Tokens count from 1. A reading is the
number Token * 100 + K. No text of the user's is here.
*/

:- set_prolog_flag(optimise, true).
:- use_module(library(lists)).

:- dynamic reading/5, has/2, boundary/2, arc/6, unlisted/2.

%!  set_sentence(+Sentence) is det.
%
%   Sentence is sentence(Length, Readings, Boundaries, Links), where
%
%     - a reading is r(Reading, From, To, Class, Cost, Properties);
%     - a boundary is Position-Mark;
%     - Links is links(Arcs, UnlistedArc, UnlistedRelation);
%     - an arc is a(Head, Dependent, Cost, First, Last, RelationCosts), in tokens,
%       with 0 for the root. The dependent's phrase must reach from the position
%       First to the position Last.
%
%   The last two are the costs of what is not listed, or `none` to prune it.

set_sentence(sentence(_, Readings, Boundaries, links(Arcs, Arc, Relation))) :-
    retractall(reading(_, _, _, _, _)), retractall(has(_, _)), retractall(boundary(_, _)),
    retractall(arc(_, _, _, _, _, _)), retractall(unlisted(_, _)),
    forall(member(r(Reading, From, To, Class, Cost, Properties), Readings),
           ( assertz(reading(To, From, Reading, Class, Cost)),
             forall(member(Property, Properties), assertz(has(Reading, Property)))
           )),
    forall(member(Position-Mark, Boundaries), assertz(boundary(Position, Mark))),
    forall(member(a(Head, Dependent, Cost, First, Last, Costs), Arcs),
           ( Key is Head << 16 + Dependent, assertz(arc(Key, Dependent, Cost, First, Last, Costs)) )),
    assertz(unlisted(Arc, Relation)).

%!  reading(?To, ?From, ?Reading, ?Class, ?Cost) is nondet.
%!  has(?Reading, ?Property) is nondet.
%!  boundary(?Position, ?Mark) is nondet.

%!  reading_token(+Reading, -Token) is det.

reading_token(Reading, Token) :-
    Token is Reading // 100.

%!  spans(+Reading, +From, +To) is semidet.

spans(Reading, From, To) :-
    reading(To, From, Reading, _, _), !.

%!  inside(+Mark, +From, +To) is semidet.

inside(Mark, From, To) :-
    boundary(Position, Mark),
    From < Position, Position < To, !.

%!  occurs(+Property, +From, +To) is semidet.

occurs(Property, From, To) :-
    has(Reading, Property),
    Reading // 100 > From,
    ( To == end -> true ; Reading // 100 =< To ), !.

%!  begins(+Property, +Position) is semidet.

begins(Property, Position) :-
    reading(_, Position, Reading, _, _),
    has(Reading, Property), !.

%!  link_cost(+Head, +Dependent, +Relation, +From, +To, -Cost) is semidet.
%
%   Fails if the link is pruned. From and To are the span of Dependent's phrase.

link_cost(Head, Dependent, Relation, From, To, Cost) :-
    Key is (Head // 100) << 16 + Dependent // 100,
    (   arc(Key, _, Base, First, Last, Costs)
    ->  From =< First, To >= Last,
        relation_cost(Relation, Costs, Extra),
        Cost is Base + Extra
    ;   unlisted(Base, Extra), Base \== none,
        Cost is Base + Extra + abs(Head // 100 - Dependent // 100)
    ).

relation_cost(Relation, Costs, Cost) :-
    (   memberchk(Relation-Listed, Costs)
    ->  Cost = Listed
    ;   unlisted(_, Cost), Cost \== none
    ).

%!  loose_cost(+Dependent, +Relation, -Cost) is semidet.
%
%   The cost of a link to whichever listed head suits it best. Punctuation, and
%   a fragment (`dep`), are free.

loose_cost(_, punct, 0) :- !.
loose_cost(_, dep, 0) :- !.
loose_cost(Dependent, Relation, Cost) :-
    Token is Dependent // 100,
    findall(Sum, (arc(_, Token, Base, _, _, Costs), relation_cost(Relation, Costs, Extra), Sum is Base + Extra), Sums),
    min_list(Sums, Cost).
