:- module(zellig_lookahead,
          [ link_bits/2,                % +Steps, -Bits
            lookahead/3,                % +Steps, +Bits, -Lookahead
            relation_bits/2,            % +Bits, -Pairs
            step_link/3,                % +Lookahead, +Step, -Bits
            symbol_uses/3,              % +Lookahead, ?Symbol, -Uses
            symbol_prospects/3,         % +Lookahead, +Symbol, -Uses
            lookahead_tables/3          % +Lookahead, +Steps, -Facts
          ]).

/** <module> The links that each symbol can take part in

An item is of use only if its core can take another dependent, or be one. The
sentence's arcs say which links are open to a word; this says which are open to
a symbol. Both are bit masks, so the chart compares them at almost no cost.

    uses(TakesLeft, TakesRight, Bears, BearsLoosely)

A link has the bit of its relation, and another where it goes on with an
unfinished rule, since those take dependents that no whole phrase does. A loose
link needs no arc to its head, so it has a bit for the category of its dependent,
and its relation goes in BearsLoosely. Rare relations share bits, to stay within
one machine word; that only lets a few more items through.
*/

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module(library(pairs)).
:- use_module(source).

bits(own, 26).
bits(shared, 19).
bits(loose, 11).

%!  lookahead(+Steps, +Bits, -Lookahead) is det.

lookahead(Steps, Bits, lookahead(Bits, Uses, Prospects)) :-
    findall(Use, (member(Step, Steps), use(Bits, Step, Use) ; root_use(Bits, Use)), Direct),
    united(Direct, Uses),
    findall(Child-Parent,
            ( member(step(_, Item, [Only], _, _), Steps), symbol(Item, Parent), symbol(Only, Child) ),
            Pairs),
    sort(Pairs, Unary),
    inherited(Unary, Uses, Prospects).

symbol(item(Term, _, _, _), Name/Arity) :-
    functor(Term, Name, Arity).

%!  link_bits(+Steps, -Bits:assoc) is det.
%
%   The bit of each relation, and of each symbol that is a loose dependent.

link_bits(Steps, Bits) :-
    findall(Relation,
            (   member(Step, Steps), link_key(Step, Relation)
            ;   Relation = root
            ),
            Relations),
    msort(Relations, Sorted),
    clumped(Sorted, Counts),
    sort(2, @>=, Counts, Ranked),
    findall(Relation-Bit, (nth0(Rank, Ranked, Relation-_), relation_bit(Rank, Bit)), Linked),
    findall(Symbol, (member(Step, Steps), loose_dependent(Step, Symbol)), Symbols),
    sort(Symbols, Distinct),
    findall(Symbol-Bit, (nth0(Rank, Distinct, Symbol), loose_bit(Rank, Bit)), Loose),
    append(Linked, Loose, Pairs),
    list_to_assoc(Pairs, Bits).

%!  relation_bits(+Bits, -Pairs) is det.
%
%   Pairs has Relation-Bit for each relation.

relation_bits(Bits, Pairs) :-
    findall(Relation-Mask,
            ( bagof(Bit, Key^(gen_assoc(Key, Bits, Bit), key_relation(Key, Relation)), Own), foldl(or, Own, 0, Mask) ),
            Pairs).

key_relation(Key, Relation) :-
    ( atom(Key) -> Relation = Key ; Key = later(Relation) ).

link_key(step(_, _, Children, Goals, _), Key) :-
    relation(Goals, Relation),
    (   memberchk(link(_, _, _), Goals), member(Item, Children), symbol(Item, Name/_), \+ is_whole(Name)
    ->  Key = later(Relation)
    ;   Key = Relation
    ).

is_whole(Name) :-
    ( grammar(word_class(Name, _)) ; grammar(category(Name, _)) ), !.

relation_bit(Rank, Bit) :-
    bits(own, Own), bits(shared, Shared),
    ( Rank < Own -> Bit is 1 << Rank ; Bit is 1 << (Own + Rank mod Shared) ).

loose_bit(Rank, Bit) :-
    bits(own, Own), bits(shared, Shared), bits(loose, Loose),
    Bit is 1 << (Own + Shared + Rank mod Loose).

all_relations(Mask) :-
    loose_bit(0, Lowest),
    Mask is Lowest - 1.

loose_dependent(step(_, _, _, Goals, _), Symbol) :-
    memberchk(loose(Item, _), Goals),
    symbol(Item, Symbol).

%   A relation may be left to a guard. Where that is in an earlier step, this fails.
relation(Goals, Relation) :-
    once(( member(link(_, _, Relation), Goals) ; member(loose(_, Relation), Goals) )),
    (   atom(Relation)
    ->  true
    ;   once(( member(test(table(Goal)), Goals), contains_var(Relation, Goal) )),
        setof(Relation, Goal^grammar(Goal), Relations),
        member(Relation, Relations)
    ).

relations_mask(Bits, Step, Mask) :-
    findall(Bit, (link_key(Step, Key), get_assoc(Key, Bits, Bit)), Found),
    ( Found == [] -> all_relations(Mask) ; foldl(or, Found, 0, Mask) ).

or(Added, Mask0, Mask) :-
    Mask is Mask0 \/ Added.

%!  step_link(+Lookahead, +Step, -Bits) is det.
%
%   Bits stand for the link that a Step of two items makes.

step_link(lookahead(Bits, _, _), Step, Mask) :-
    link_mask(Bits, Step, Mask).

link_mask(Bits, Step, Mask) :-
    (   loose_dependent(Step, Symbol)
    ->  get_assoc(Symbol, Bits, Mask)
    ;   relations_mask(Bits, Step, Mask)
    ).

use(Bits, Step, Use) :-
    Step = step(_, _, [A, B], _, shape(_, _, _, _, Side, _)),
    link_mask(Bits, Step, Mask),
    (   Side == left
    ->  symbol(A, Dependent), symbol(B, Head), Takes = uses(Mask, 0, 0, 0)
    ;   symbol(A, Head), symbol(B, Dependent), Takes = uses(0, Mask, 0, 0)
    ),
    ( loose_dependent(Step, _) -> relations_mask(Bits, Step, Loosely) ; Loosely = 0 ),
    member(Use, [Head-Takes, Dependent-uses(0, 0, Mask, Loosely)]).

root_use(Bits, Root/0-uses(0, 0, Bit, 0)) :-
    ( grammar(start(Root)) ; grammar(fallback(Root)) ),
    get_assoc(root, Bits, Bit).

united(Pairs, Assoc) :-
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Symbol-Uses, (member(Symbol-All, Groups), foldl(both, All, uses(0, 0, 0, 0), Uses)), United),
    list_to_assoc(United, Assoc).

both(uses(A, B, C, D), uses(E, F, G, H), Uses) :-
    maplist(or, [A, B, C, D], [E, F, G, H], Masks),
    Uses =.. [uses|Masks].

%   A symbol's prospects are its own uses, and those of all that it can become by steps of one item.
inherited(Unary, Known, Prospects) :-
    assoc_to_list(Known, Own),
    findall(Child-Uses, (member(Child-Parent, Unary), get_assoc(Parent, Known, Uses)), Added),
    append(Own, Added, Pairs),
    united(Pairs, Wider),
    ( assoc_to_list(Wider, Own) -> Prospects = Known ; inherited(Unary, Wider, Prospects) ).

%!  symbol_uses(+Lookahead, ?Symbol, -Uses) is nondet.

symbol_uses(lookahead(_, Direct, _), Symbol, Uses) :-
    gen_assoc(Symbol, Direct, Uses).

%!  symbol_prospects(+Lookahead, +Symbol, -Uses) is semidet.

symbol_prospects(lookahead(_, _, Prospects), Symbol, Uses) :-
    get_assoc(Symbol, Prospects, Uses).

%!  lookahead_tables(+Lookahead, +Steps, -Facts) is det.
%
%     - relation_bit(Relation, Bit)
%     - all_relations(Mask)
%     - starts_loose(Class, Mask): the loose dependents that can begin with a word of the class

lookahead_tables(lookahead(Bits, _, _), Steps, [all_relations(All)|Facts]) :-
    all_relations(All),
    relation_bits(Bits, ByRelation),
    findall(relation_bit(Relation, Mask), member(Relation-Mask, ByRelation), Relations),
    findall(Parent-First,
            ( member(step(_, Item, [Child|_], _, _), Steps), symbol(Item, Parent), symbol(Child, First) ),
            Pairs),
    findall(Symbol-uses(0, Bit, 0, 0),
            ( member(Step, Steps), Step = step(_, _, _, _, shape(_, _, _, _, right, _)),
              loose_dependent(Step, Symbol), get_assoc(Symbol, Bits, Bit)
            ),
            Loose),
    transpose_pairs(Pairs, Upward0),
    sort(Upward0, Upward),
    united(Loose, Seeds),
    inherited(Upward, Seeds, Begun),
    findall(starts_loose(Class, Mask), (grammar(word_class(Class, _)), get_assoc(Class/0, Begun, uses(_, Mask, _, _))),
            Starts),
    append(Relations, Starts, Facts).
