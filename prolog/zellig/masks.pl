:- module(zellig_masks,
          [ term_masks/4                % +Grammar, +Term, +Mode, -Masks
          ]).

/** <module> The links that an item's attributes leave open to it

A symbol's masks (compiler/lookahead.pl) hold for all its items. One item's are
far narrower: only a center with a gap takes a fronted noun, and only after a
comma does a noun bear an apposition. Attributes are finite, so the masks of
each term are worked out once.

    masks(TakesLeft, TakesRight, BearsOnLeft, BearsOnRight)

Each is Plain-Marked: where no mark stands on the side of the link, and where one does.
*/

:- use_module(library(apply)).

:- dynamic known/5.

%!  term_masks(+Grammar, +Term, +Mode, -Masks) is det.

term_masks(Grammar, Term, Mode, Masks) :-
    term_hash(Term, Key),
    (   known(Key, Term, Grammar, Mode, Known)
    ->  Masks = Known
    ;   maplist(mask(Grammar, Term, Mode), [takes(left), takes(right), bears(left), bears(right)], Pairs),
        Masks =.. [masks|Pairs],
        assertz(known(Key, Term, Grammar, Mode, Masks))
    ).

mask(Grammar, Term, Mode, Use, Plain-Marked) :-
    findall(Junction-Bits, Grammar:use(Term, Use, Mode, Junction, Bits), Found),
    foldl(added, Found, 0-0, Plain-Marked).

added(Junction-Bits, Plain0-Marked0, Plain-Marked) :-
    Marked is Marked0 \/ Bits,
    ( Junction == marked -> Plain = Plain0 ; Plain is Plain0 \/ Bits ).
