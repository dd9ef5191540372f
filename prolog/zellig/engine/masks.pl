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

:- set_prolog_flag(optimise, true).
:- use_module(numbers).

:- dynamic known/5.

%   A long text never stops bringing rare terms, so past this many they are all forgotten.
most_known(6000).

%!  term_masks(+Grammar, +Term, +Mode, -Masks) is det.

term_masks(Grammar, Item, Mode, Masks) :-
    Item =.. [Category|Values],
    any_reading(Values, Alike),
    Term =.. [Category|Alike],
    term_hash(Term, Key),
    (   known(Key, Term, Grammar, Mode, Known)
    ->  Masks = Known
    ;   Masks = masks(TakesLeft, TakesRight, BearsOnLeft, BearsOnRight),
        findall(use(Use, Junction, Bits), Grammar:use(Term, Use, Mode, Junction, Bits), Uses),
        mask(Uses, takes(left), 0, 0, TakesLeft),
        mask(Uses, takes(right), 0, 0, TakesRight),
        mask(Uses, bears(left), 0, 0, BearsOnLeft),
        mask(Uses, bears(right), 0, 0, BearsOnRight),
        remember(known(Key, Term, Grammar, Mode, Masks))
    ).

%   An attribute may name a word of the sentence. The masks look at no word, so one reading stands for all.
any_reading([], []).
any_reading([Value|Values], [Alike|Others]) :-
    ( integer(Value), reading_token(Value, Token), Token > 0 -> Alike = -1 ; Alike = Value ),
    any_reading(Values, Others).

mask([], _, Plain, Marked, Plain-Marked).
mask([use(Own, Junction, Bits)|Uses], Use, Plain0, Marked0, Mask) :-
    (   Own \== Use
    ->  Plain = Plain0, Marked = Marked0
    ;   Marked is Marked0 \/ Bits,
        ( Junction == marked -> Plain = Plain0 ; Plain is Plain0 \/ Bits )
    ),
    mask(Uses, Use, Plain, Marked, Mask).

remember(Fact) :-
    most_known(Most),
    flag(zellig_known_masks, Count, (Count + 1) mod Most),
    ( Count =:= 0 -> retractall(known(_, _, _, _, _)), garbage_collect_clauses ; true ),
    assertz(Fact).
