:- module(zellig_sentence_lookahead,
          [ sentence_lookahead/4,       % +Grammar, +Sentence, +Mode, -Lookahead
            junction/3,                 % +Lookahead, +Position, -Junction
            allowed_arc/5,              % +Lookahead, +Head, +Dependent, -Mask, -Arc
            span_place/7,               % +Lookahead, +From, +To, +Core, +Starting, +LooseBefore, -Place
            root_category/3             % +Grammar, +Mode, -Category
          ]).

/** <module> What a sentence leaves open to a phrase

The sentence's side of compiler/lookahead.pl and compiler/neighbours.pl. A place
describes one core over one span, for the compiled steps to test:

    place(From, To, Core, Mode, Starting, Ending, Left, Right, Bears, Loosely, Before, After)

Starting and Ending are the symbols that may start and end there. Then come
masks of the links by which the core may take a dependent on either side, be
one, or be a loose one; and the junctions at the span's two ends.
*/

:- set_prolog_flag(optimise, true).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(numbers).
:- use_module(sentence).

%!  root_category(+Grammar, +Mode, -Category) is det.

root_category(Grammar, Mode, Category) :-
    ( Mode == fragments -> once(Grammar:fallback(Category)) ; once(Grammar:start(Category)) ).

%!  sentence_lookahead(+Grammar, +Sentence, +Mode, -Lookahead) is det.
%
%   Sentence must have been given to set_sentence/1.

sentence_lookahead(Grammar, sentence(Length, _, _, links(_, Arcs, Phrases, UnlistedArc, UnlistedRelation)), Mode,
                  lookahead(Mode, Length, Relations, Matrix, Tokens, Phrases, Ends, Junctions)) :-
    Grammar:all_relations(Relations),
    Size is Length * Length,
    functor(Matrix, arcs, Size),
    relations_mask([punct, dep], Grammar, 0, Loosely),
    findall(token([], [], Loosely), between(1, Length, _), Empty),
    Tokens =.. [tokens|Empty],
    add_arcs(Arcs, Relations, UnlistedRelation, Length, Matrix, Tokens),
    ( UnlistedArc == none -> true ; open_all(Length, Relations, Matrix, Tokens) ),
    root_category(Grammar, Mode, Root),
    Grammar:at_edges(Root, _, Last),
    findall(End, (between(1, Length, Position), ending(Grammar, Position, Length, Last, End)), All),
    Ends =.. [ends|All],
    findall(Junction, (between(0, Length, Position), marks(Grammar, Position, Junction)), Each),
    Junctions =.. [junctions|Each].

marks(Grammar, Position, Junction) :-
    ( boundary(Position, Mark), Grammar:mark(Mark, _) -> Junction = marked ; Junction = plain ).

%!  junction(+Lookahead, +Position, -Junction) is det.
%
%   Junction is `marked` where one of the marks that strings ask for, such as a comma, stands; and else `plain`.

junction(lookahead(_, _, _, _, _, _, _, Junctions), Position, Junction) :-
    Index is Position + 1,
    arg(Index, Junctions, Junction).

%   A token is token(Dependents, Heads, Loosely), with Token-Mask for each arc.
add_arcs([], _, _, _, _, _).
add_arcs([a(Head, Dependent, Base, Costs, Listed)|Arcs], Relations, Otherwise, Length, Matrix, Tokens) :-
    ( Otherwise == none -> Mask = Listed ; Mask = Relations ),
    arg(Dependent, Tokens, token(Own, Heads, Loosely0)),
    Loosely is Loosely0 \/ Mask,
    (   Head =:= 0
    ->  setarg(Dependent, Tokens, token(Own, Heads, Loosely))
    ;   setarg(Dependent, Tokens, token(Own, [Head-Mask|Heads], Loosely)),
        arg(Head, Tokens, Token),
        arg(1, Token, Dependents),
        setarg(1, Token, [Dependent-Mask|Dependents]),
        Index is (Head - 1) * Length + Dependent,
        arg(Index, Matrix, Mask-arc(Base, Costs, Otherwise))
    ),
    add_arcs(Arcs, Relations, Otherwise, Length, Matrix, Tokens).

relations_mask([], _, Mask, Mask).
relations_mask([Relation|Relations], Grammar, Mask0, Mask) :-
    ( Grammar:relation_bit(Relation, Bit) -> Mask1 is Mask0 \/ Bit ; Mask1 = Mask0 ),
    relations_mask(Relations, Grammar, Mask1, Mask).

%   Where every arc is open, the first and last tokens stand for all on their side.
open_all(Length, Relations, Matrix, Tokens) :-
    numlist(1, Length, Numbers),
    maplist(open_token(Length, Relations, Tokens), Numbers),
    findall(Head-Dependent, (member(Head, Numbers), member(Dependent, Numbers)), Pairs),
    maplist(open_arc(Length, Relations, Matrix), Pairs).

open_token(Length, Relations, Tokens, Number) :-
    Any = [1-Relations, Length-Relations],
    arg(Number, Tokens, token(_, _, Loosely)),
    setarg(Number, Tokens, token(Any, Any, Loosely)).

open_arc(Length, Relations, Matrix, Head-Dependent) :-
    Index is (Head - 1) * Length + Dependent,
    arg(Index, Matrix, Entry),
    ( var(Entry) -> unlisted_arc(Head, Dependent, Arc), Entry = Relations-Arc ; true ).

ending(_, Length, Length, Last, end(Last, 0)) :- !.
ending(Grammar, Position, _, _, End) :-
    findall(Class, reading(_, Position, _, Class, _), Classes),
    foldl(before_class(Grammar), Classes, end(0, 0), End).

before_class(Grammar, Class, end(Set0, Loose0), end(Set, Loose)) :-
    Grammar:may_precede(Class, Added),
    Set is Set0 \/ Added,
    ( Grammar:starts_loose(Class, Bits) -> Loose is Loose0 \/ Bits ; Loose = Loose0 ).

%!  allowed_arc(+Lookahead, +Head, +Dependent, -Mask, -Arc) is det.
%
%   Mask has the links that can join the two tokens, and Arc prices them. Loose links are always among them.

allowed_arc(lookahead(_, Length, Relations, Matrix, _, _, _, _), Head, Dependent, Mask, Arc) :-
    Index is (Head - 1) * Length + Dependent,
    arg(Index, Matrix, Entry),
    (   var(Entry)
    ->  Mask is \ Relations, Arc = none
    ;   Entry = Listed-Arc, Mask is \ Relations \/ Listed
    ).

%!  span_place(+Lookahead, +From, +To, +Core, +Starting, +LooseBefore, -Place) is det.
%
%   LooseBefore has the loose dependents that end at From.

span_place(lookahead(Mode, Length, Relations, _, Tokens, Phrases, Ends, Junctions), From, To, Core, Starting,
           LooseBefore, place(From, To, Core, Mode, Starting, Ending, Left, Right, Bears, Loosely, Before, After)) :-
    reading_token(Core, Number),
    % arg/3 is inlined only where it binds a new variable.
    arg(Number, Tokens, Token), Token = token(Dependents, Heads, Loosely),
    arg(To, Ends, End), End = end(Ending, LooseAfter),
    First is From + 1, arg(First, Junctions, Junction), Before = Junction,
    Next is To + 1, arg(Next, Junctions, Following), After = Following,
    beyond(Dependents, From, To, LooseBefore, Left, LooseAfter, Right),
    (   From == 0, To == Length
    ->  Bears = Relations
    ;   may_be_phrase(Phrases, From, To)
    ->  beyond(Heads, From, To, 0, Earlier, 0, Later),
        Bears is Earlier \/ Later
    ;   Bears = 0
    ).

beyond([], _, _, Left, Left, Right, Right).
beyond([Token-Mask|Arcs], From, To, Left0, Left, Right0, Right) :-
    (   Token =< From -> Left1 is Left0 \/ Mask, Right1 = Right0
    ;   Token > To -> Left1 = Left0, Right1 is Right0 \/ Mask
    ;   Left1 = Left0, Right1 = Right0
    ),
    beyond(Arcs, From, To, Left1, Left, Right1, Right).
