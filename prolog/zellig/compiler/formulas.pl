:- module(zellig_formulas,
          [ condition_formula/3,        % +Condition, +Subject, -Formula
            guard_formula/2,            % +Goal, -Formula
            simplified/2,               % +Formula, -Simpler
            conjuncts/2,                % +Formula, -Formulas
            conjunction/2               % +Formulas, -Formula
          ]).

/** <module> Conditions on elements, as formulas that either engine can test

A formula is built by `,`, `;` and `\+` from

    true, false, X = Y
    has(Reading, Property)          the dictionary gives the reading that property
    spans(Reading, From, To)        the reading alone fills the span
    boundary(Position, Mark)        a mark stands between two words
    inside(Mark, From, To)          a mark stands strictly within the span
    occurs(Property, From, To)      some reading in the span has the property; To may be `end`
    begins(Property, Position)      some reading that starts there has the property
    table(Goal)                     a finite relation that the grammar defines
*/

:- use_module(library(apply)).
:- use_module(source).

%!  condition_formula(+Condition, +Subject, -Formula) is semidet.
%
%   Subject is subject(Attributes, From, To, Core), with Name=Value in
%   Attributes. Fails if Condition names an attribute that Subject lacks.

condition_formula(Property, subject(_, _, _, Core), has(Core, Property)) :- var(Property), !.
condition_formula((A, B), Subject, (F, G)) :- !, condition_formula(A, Subject, F), condition_formula(B, Subject, G).
condition_formula((A ; B), Subject, (F ; G)) :- !, condition_formula(A, Subject, F), condition_formula(B, Subject, G).
condition_formula(\+ A, Subject, \+ F) :- !, condition_formula(A, Subject, F).
condition_formula(Name = Value, subject(Attributes, _, _, _), Actual = Value) :- !, memberchk(Name=Actual, Attributes).
condition_formula(Name \= Value, Subject, \+ F) :- !, condition_formula(Name = Value, Subject, F).
condition_formula(Name in Values, subject(Attributes, _, _, _), F) :- !,
    memberchk(Name=Actual, Attributes),
    guard_formula(Actual in Values, F).
condition_formula(Name:Condition, subject(Attributes, _, _, _), F) :- !,
    memberchk(Name=Word, Attributes),
    word_formula(Condition, Word, F).
condition_formula(core(Reading), subject(_, _, _, Core), Core = Reading) :- !.
condition_formula(words(Words), subject(_, _, _, Core), (has(Core, word(Word)), F)) :-
    !, guard_formula(Word in Words, F).
condition_formula(one_word, subject(_, From, To, Core), spans(Core, From, To)) :- !.
condition_formula(preceded_by(Mark), subject(_, From, _, _), boundary(From, Mark)) :- !.
condition_formula(followed_by(Mark), subject(_, _, To, _), boundary(To, Mark)) :- !.
condition_formula(contains(Mark), subject(_, From, To, _), inside(Mark, From, To)) :- !.
condition_formula(earlier(Property), subject(_, From, _, _), occurs(Property, 0, From)) :- !.
condition_formula(within(Property), subject(_, From, To, _), occurs(Property, From, To)) :- !.
condition_formula(begins_with(Property), subject(_, From, _, _), begins(Property, From)) :- !.
condition_formula(later(Property), subject(_, _, To, _), occurs(Property, To, end)) :- !.
condition_formula(Property, subject(_, _, _, Core), has(Core, Property)).

%   What is asked of a word that an attribute names. No property holds of `none`.
word_formula(Property, Word, has(Word, Property)) :- var(Property), !.
word_formula((A, B), Word, (F, G)) :- !, word_formula(A, Word, F), word_formula(B, Word, G).
word_formula((A ; B), Word, (F ; G)) :- !, word_formula(A, Word, F), word_formula(B, Word, G).
word_formula(\+ A, Word, \+ F) :- !, word_formula(A, Word, F).
word_formula(words(Words), Word, F) :- !, condition_formula(words(Words), subject(_, _, _, Word), F).
word_formula(Property, Word, has(Word, Property)).

%!  guard_formula(+Goal, -Formula) is det.
%
%   Goal is what a grammar writes between braces.

guard_formula((A, B), (F, G)) :- !, guard_formula(A, F), guard_formula(B, G).
guard_formula((A ; B), (F ; G)) :- !, guard_formula(A, F), guard_formula(B, G).
guard_formula(\+ A, \+ F) :- !, guard_formula(A, F).
guard_formula(X = Y, X = Y) :- !.
guard_formula(X \= Y, \+ X = Y) :- !.
guard_formula(X in Values, F) :- !, foldl(or_equal(X), Values, false, F).
guard_formula(has(Reading, Property), has(Reading, Property)) :- !.
guard_formula(Goal, table(Goal)).

or_equal(X, Value, Others, (Others ; X = Value)).

%!  simplified(+Formula, -Simpler) is det.
%
%   Decide the parts of Formula that do not depend on the sentence.

simplified(X = Y, true) :- X == Y, !.
simplified(X = Y, false) :- X \= Y, !.
simplified(\+ A, Simpler) :- !,
    simplified(A, F),
    ( F == true -> Simpler = false ; F == false -> Simpler = true ; F = (\+ G), G = (_ = Y), atomic(Y) -> Simpler = G
    ; Simpler = (\+ F)
    ).
simplified((A, B), Simpler) :- !, joined(',', true, false, A, B, Simpler).
simplified((A ; B), Simpler) :- !, joined(;, false, true, A, B, Simpler).
simplified(Formula, Formula).

joined(Connective, Neutral, Deciding, A, B, Simpler) :-
    simplified(A, F),
    simplified(B, G),
    (   ( F == Deciding ; G == Deciding ) -> Simpler = Deciding
    ;   F == Neutral -> Simpler = G
    ;   G == Neutral -> Simpler = F
    ;   Simpler =.. [Connective, F, G]
    ).

%!  conjuncts(+Formula, -Formulas:list) is det.
%!  conjunction(+Formulas:list, -Formula) is det.

conjuncts(Formula, Formulas) :-
    phrase(conjuncts(Formula), Formulas).

conjuncts(true) --> !.
conjuncts((A, B)) --> !, conjuncts(A), conjuncts(B).
conjuncts(Formula) --> [Formula].

conjunction([], true).
conjunction([Formula|Formulas], Conjunction) :-
    (   Formulas == []
    ->  Conjunction = Formula
    ;   Conjunction = (Formula, Rest),
        conjunction(Formulas, Rest)
    ).
