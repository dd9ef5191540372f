:- module(hiz_joshi1967_requirements,
          [ barred/3,                   % +Number, +Matched, +Candidate
            refusal/3                   % +Number, +Matched, -Reason
          ]).
:- encoding(utf8).

/** <module> What words require of their subjects and objects, in Hiż and Joshi 1967

Matched is the list of the marks that string Number has matched so far.
*/

:- use_module(library(lists)).

%!  barred(+Number, +Matched, +Candidate) is semidet.
%
%   The word just matched keeps the string Candidate of the i-list from being postulated.

barred(_, Matched, Candidate) :-
    object_string(Candidate, Object),
    last(Matched, Governor),
    \+ has(Governor, takes(Object)).
barred(20, [_, _, mark('V', be, _)], 6).

%   The object strings, by their names in the main dictionary.
object_string(10, n).
object_string(11, n_pn(_)).
object_string(12, zero).
object_string(13, n_n).
object_string(14, pn(_)).
object_string(15, adjective).
object_string(16, place).
object_string(17, n_place).

%!  refusal(+Number, +Matched, -Reason:string) is nondet.
%
%   The last of the matched marks does not go with those before it.

refusal(3, [Adjective, _], "the adjective has no adverb A-ly") :-
    \+ has(Adjective, adverb(_)).
refusal(5, [_, Agent], "the verb of this erV takes no noun object") :-
    \+ has(Agent, base_takes(n)).
refusal(Number, [Subject, Tense], "the tense does not agree with the subject") :-
    between(20, 21, Number),
    (   has(Tense, third_singular)
    ->  \+ has(Subject, number(singular)),
        \+ has(Subject, number(any))
    ;   has(Tense, not_third_singular),
        has(Subject, number(singular))
    ).
refusal(_, Matched, "the verb does not take this preposition") :-
    append(_, [Governor, mark('Ω', Marks, _)], Matched),
    (   Marks = [mark('P', Preposition, _), _]
    ->  \+ has(Governor, takes(pn(Preposition)))
    ;   Marks = [_, mark('P', Preposition, _), _],
        \+ has(Governor, takes(n_pn(Preposition)))
    ).
refusal(20, [Subject, _, mark('V', be, _), mark('Ω', [Object], _)],
        "be, with a count noun as subject, requires an article of a count noun as object") :-
    \+ has(Subject, mass),
    has(Object, count),
    has(Object, number(singular)),
    \+ has(Object, aside(_)).
refusal(20, [_, _, mark('V', be, _), mark('Ω', [mark('Ñ', _, _)], _)], "be takes Ñ as object only in string 21").
refusal(21, [_, _, mark('V', Verb, _)], "the verb of this string is be") :-
    Verb \== be.

has(mark(_, _, Features), Feature) :-
    memberchk(Feature, Features).
