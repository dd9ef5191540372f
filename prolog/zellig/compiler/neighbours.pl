:- module(zellig_neighbours,
          [ symbols/2,                  % +Steps, -Numbers
            step_junction/2,            % +Step, -Junction
            neighbour_tables/3          % +Steps, +Numbers, -Facts
          ]).

/** <module> What can stand next to what

Sager's position lists (1960, II.2), worked out once for the whole grammar. The
chart builds no item that could not follow what ends before it, or could not
precede the word after it. That loses no analysis, and saves most of the work.

A symbol is a word class, a category or an unfinished rule. A set of symbols is
an integer with one bit for each.
*/

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(source).

%!  symbols(+Steps, -Numbers) is det.
%
%   Numbers is an assoc from each symbol's name to its number.

symbols(Steps, Numbers) :-
    findall(Name,
            (   grammar(word_class(Name, _))
            ;   member(step(_, Parent, Children, _, _), Steps), member(Item, [Parent|Children]), symbol(Item, Name)
            ),
            All),
    sort(All, Names),
    findall(Name-Number, nth1(Number, Names, Name), Pairs),
    list_to_assoc(Pairs, Numbers).

symbol(item(Term, _, _, _), Name) :-
    functor(Term, Name, _).

%!  neighbour_tables(+Steps, +Numbers, -Facts) is det.
%
%     - may_follow(Number, Plain, Marked): the symbols that can start where that symbol ends, where no mark
%       stands and where one does
%     - may_precede(Class, Symbols): those that can end where a word of the class starts
%     - at_edges(Category, First, Last): those that can start and end the start or fallback category

neighbour_tables(Steps, Numbers, Facts) :-
    maplist(numbered(Numbers), Steps, All),
    sort(All, Shapes),
    findall(Parent-Child, member(shape(Parent, [Child|_], _), Shapes), Leftmost),
    findall(Parent-Child, (member(shape(Parent, Children, _), Shapes), last(Children, Child)), Rightmost),
    assoc_to_values(Numbers, Symbols),
    corners(Symbols, Leftmost, Firsts),
    corners(Symbols, Rightmost, Lasts),
    findall(Fact, neighbour_fact(Shapes, Numbers, Firsts, Lasts, Fact), Facts).

numbered(Numbers, Step, shape(Number, ChildNumbers, Junction)) :-
    Step = step(_, Parent, Children, _, _),
    maplist(item_number(Numbers), [Parent|Children], [Number|ChildNumbers]),
    step_junction(Step, Junction).

%!  step_junction(+Step, -Junction) is det.
%
%   Junction is `marked` if a mark must stand between the two items of Step, and else `any`.

step_junction(step(_, _, Children, Goals, _), Junction) :-
    (   Children = [item(_, _, Between, _), _],
        member(test(boundary(Position, Mark)), Goals), Position == Between, grammar(mark(Mark, _))
    ->  Junction = marked
    ;   Junction = any
    ).

item_number(Numbers, Item, Number) :-
    symbol(Item, Name),
    get_assoc(Name, Numbers, Number).

%   The N-th argument of Sets is the symbol N with all that it can begin (or end) with.
corners(Symbols, Pairs, Sets) :-
    maplist(singleton, Symbols, Own),
    Sets =.. [sets|Own],
    sort(Pairs, Distinct),
    close_sets(Distinct, Sets).

singleton(Number, Set) :-
    Set is 1 << Number.

close_sets(Pairs, Sets) :-
    foldl(inherit(Sets), Pairs, closed, State),
    ( State == closed -> true ; close_sets(Pairs, Sets) ).

inherit(Sets, Parent-Child, State0, State) :-
    arg(Parent, Sets, Old),
    arg(Child, Sets, Added),
    New is Old \/ Added,
    ( New =:= Old -> State = State0 ; setarg(Parent, Sets, New), State = grown ).

neighbour_fact(Shapes, _, Firsts, _, may_follow(Left, Plain, Marked)) :-
    findall(Number-(Junction-Right), member(shape(_, [Number, Right], Junction), Shapes), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(Left-Followers, Groups),
    findall(Right, member(any-Right, Followers), Always),
    pairs_values(Followers, Ever),
    foldl(united(Firsts), Always, 0, Plain),
    foldl(united(Firsts), Ever, 0, Marked).
neighbour_fact(Shapes, Numbers, Firsts, Lasts, may_precede(Class, Set)) :-
    grammar(word_class(Class, _)),
    get_assoc(Class, Numbers, Number),
    findall(Left, (member(shape(_, [Left, Right], _), Shapes), arg(Right, Firsts, Starts),
                   getbit(Starts, Number) =:= 1), Lefts),
    foldl(united(Lasts), Lefts, 0, Set).
neighbour_fact(_, Numbers, Firsts, Lasts, at_edges(Category, First, Last)) :-
    ( grammar(start(Category)) ; grammar(fallback(Category)) ),
    get_assoc(Category, Numbers, Number),
    arg(Number, Firsts, First),
    arg(Number, Lasts, Last).

united(Sets, Number, Set0, Set) :-
    arg(Number, Sets, Added),
    Set is Set0 \/ Added.
