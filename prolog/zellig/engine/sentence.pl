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
            arc_cost/3,                 % +Arc, +Relation, -Cost
            unlisted_arc/3,             % +Head, +Dependent, -Arc
            may_be_phrase/3             % +Phrases, +From, +To
          ]).

/** <module> The sentence being parsed: its readings, marks and costs

Positions lie between tokens, from 0. Tokens count from 1. A reading is a
number, as numbers.pl says. No text of the user's is here.
*/

:- set_prolog_flag(optimise, true).
:- use_module(library(lists)).
:- use_module(numbers).

:- dynamic reading/5, has/2, boundary/2, arc/3, pruning/3, relations/1, column/2.

%!  set_sentence(+Sentence) is det.
%
%   Sentence is sentence(Length, Readings, Boundaries, Links), where
%
%     - a reading is r(Reading, From, To, Class, Cost, Properties);
%     - a boundary is Position-Mark;
%     - Links is links(Relations, Arcs, Phrases, UnlistedArc, UnlistedRelation). The
%       last two are the costs of what is not listed, or `none` to prune it;
%     - an arc is a(Head, Dependent, Cost, RelationCosts, Mask), in tokens, with 0
%       for the root. RelationCosts is a string with a character for each of
%       Relations, as pybridge/zellig/ranking/arcs.py packs it;
%     - Phrases is as in may_be_phrase/3.

set_sentence(sentence(_, Readings, Boundaries, links(Relations, Arcs, Phrases, Arc, Relation))) :-
    set_relations(Relations),
    retractall(reading(_, _, _, _, _)), retractall(has(_, _)), retractall(boundary(_, _)),
    retractall(arc(_, _, _)), retractall(pruning(_, _, _)),
    assert_readings(Readings),
    forall(member(Position-Mark, Boundaries), assertz(boundary(Position, Mark))),
    assert_arcs(Arcs, Relation),
    assertz(pruning(Phrases, Arc, Relation)).

assert_readings([]).
assert_readings([r(Reading, From, To, Class, Cost, Properties)|Readings]) :-
    assertz(reading(To, From, Reading, Class, Cost)),
    assert_properties(Properties, Reading),
    assert_readings(Readings).

assert_properties([], _).
assert_properties([Property|Properties], Reading) :-
    assertz(has(Reading, Property)),
    assert_properties(Properties, Reading).

assert_arcs([], _).
assert_arcs([a(Head, Dependent, Cost, Costs, _)|Arcs], Unlisted) :-
    assertz(arc(Dependent, Head, arc(Cost, Costs, Unlisted))),
    assert_arcs(Arcs, Unlisted).

set_relations(Relations) :-
    (   relations(Relations)
    ->  true
    ;   retractall(relations(_)), retractall(column(_, _)),
        forall(nth1(Column, Relations, Relation), assertz(column(Relation, Column))),
        assertz(relations(Relations))
    ).

%!  reading(?To, ?From, ?Reading, ?Class, ?Cost) is nondet.
%!  has(?Reading, ?Property) is nondet.
%!  boundary(?Position, ?Mark) is nondet.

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
    reading_token(Reading, Token),
    Token > From,
    ( To == end -> true ; Token =< To ), !.

%!  begins(+Property, +Position) is semidet.

begins(Property, Position) :-
    reading(_, Position, Reading, _, _),
    has(Reading, Property), !.

%!  link_cost(+Head, +Dependent, +Relation, +From, +To, -Cost) is semidet.
%
%   Fails if the link is pruned. From and To are the span of Dependent's phrase.

link_cost(Head, Dependent, Relation, From, To, Cost) :-
    reading_token(Head, HeadToken),
    reading_token(Dependent, Token),
    ( arc(Token, HeadToken, Arc) -> true ; unlisted_arc(HeadToken, Token, Arc) ),
    pruning(Phrases, _, _),
    ( Head =:= 0 -> true ; may_be_phrase(Phrases, From, To) ),
    arc_cost(Arc, Relation, Cost).

%!  arc_cost(+Arc, +Relation, -Cost) is semidet.
%
%   Arc is arc(Cost, RelationCosts, UnlistedRelation).

arc_cost(arc(Base, Costs, Otherwise), Relation, Cost) :-
    (   column(Relation, Column), string_code(Column, Costs, Code), Code > 0x20
    ->  Cost is Base + Code - 0'# - Code // 0']
    ;   Otherwise \== none, Cost is Base + Otherwise
    ).

%!  unlisted_arc(+Head, +Dependent, -Arc) is semidet.
%
%   Among the links that the scores give no chance, the shorter is the cheaper.

unlisted_arc(Head, Dependent, arc(Cost, "", Otherwise)) :-
    pruning(_, Base, Otherwise),
    Base \== none,
    Cost is Base + abs(Head - Dependent).

%!  may_be_phrase(+Phrases, +From, +To) is semidet.
%
%   A dependent's phrase may have this span. Phrases is `all`, or a term with an
%   integer for each From, in which each To has a bit.

may_be_phrase(all, _, _) :- !.
may_be_phrase(Phrases, From, To) :-
    Index is From + 1,
    arg(Index, Phrases, Ends),
    getbit(Ends, To) =:= 1.

%!  loose_cost(+Dependent, +Relation, -Cost) is semidet.
%
%   The cost of a link to whichever listed head suits it best. Punctuation, and
%   a fragment or a piece of notation (`dep`), are free.

loose_cost(_, punct, 0) :- !.
loose_cost(_, dep, 0) :- !.
loose_cost(Dependent, Relation, Cost) :-
    reading_token(Dependent, Token),
    findall(Listed, (arc(Token, _, Arc), arc_cost(Arc, Relation, Listed)), Costs),
    min_list(Costs, Cost).
