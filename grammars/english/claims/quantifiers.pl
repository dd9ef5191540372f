% Of how many of its things a phrase says something, and whether its kernel is denied.
%
% A force is the, some, several, many, most, all, kind (of a bare generic), count(Bound, Value), plain (where the phrase
% names no things), or each, either and jointly for a list. A negative quantifier is the denial of a positive one:
%
%   no pump failed                    not: some pump failed
%   few pumps failed                  not: many pumps failed
%   at most two pumps failed          not: more than two pumps failed
%   some pump did not fail            not: every pump failed
%
% Any other subject that stands outside `not` has the force outside(Force).

determiner(Noun, Word) :- noun_part(Noun, Name, _, Word), member(Name, [article, predeterminer, quantity]).
determiner(Noun, Word) :-
    noun_part(Noun, adjective, _, Word), property(Word, word(Lemma)), vague(Lemma, _, _), Lemma \== little.
determiner(Word, Word) :- portion(Word, _).
determiner(Word, Word) :- string(Word, lone_article, _, _).
determiner(Noun, Word) :- subject_part(Clause, Noun), part(Clause, _, _, Word), word(Word, floating_quantifier).

numeral(one, 1).          numeral(two, 2).          numeral(three, 3).        numeral(four, 4).
numeral(five, 5).         numeral(six, 6).          numeral(seven, 7).        numeral(eight, 8).
numeral(nine, 9).         numeral(ten, 10).         numeral(eleven, 11).      numeral(twelve, 12).
numeral(thirteen, 13).    numeral(fourteen, 14).    numeral(fifteen, 15).     numeral(sixteen, 16).
numeral(seventeen, 17).   numeral(eighteen, 18).    numeral(nineteen, 19).    numeral(twenty, 20).
numeral(thirty, 30).      numeral(forty, 40).       numeral(fifty, 50).       numeral(sixty, 60).
numeral(seventy, 70).     numeral(eighty, 80).      numeral(ninety, 90).      numeral(zero, 0).

valued(Number, Value) :-
    word(Number, number), \+ property(Number, year), \+ composite(Number),
    ( property(Number, value(Value)) ; property(Number, word(Lemma)), numeral(Lemma, Value) ).
composite(Number) :- element(Number, Name, _, _), member(Name, [multiple, compound_number, range]).

bound(least, least, positive).
bound(more_than, above, positive).
bound(over, above, positive).
bound(most, above, negative).
bound(up_to, above, negative).
bound(fewer_than, least, negative).
bound(less_than, least, negative).
bound(under, least, negative).
bound(exactly, exactly, positive).
bound(only, exactly, positive).
bound(just, exactly, positive).

limit(Noun, Word) :-
    determiner(Noun, Number), word(Number, number),
    ( own_part(Number, approximation, _, Word) ; own_part(Noun, focus, _, Word), \+ word(Word, negation) ).
bounded(Noun, Bound, Sign) :- limit(Noun, Word), property(Word, word(Lemma)), bound(Lemma, Bound, Sign).

% worded(Noun, Force, Sign): what its own words say.
worded(Noun, count(Bound, Value), Sign) :-
    determiner(Noun, Number), word(Number, number), \+ property(Number, year), \+ universal(Noun), \+ none(Noun),
    ( valued(Number, Count), Value = value(Count) ; \+ valued(Number, _), Value = unknown ),
    (   bounded(Noun, Bound, Sign)
    ;   \+ bounded(Noun, _, _), Sign = positive, ( limit(Noun, _), Bound = about ; \+ limit(Noun, _), Bound = bare )
    ).
worded(Noun, all, positive) :- universal(Noun), \+ nearly(Noun).
worded(Noun, most, positive) :- universal(Noun), nearly(Noun).
worded(Noun, some, negative) :- none(Noun), \+ universal(Noun).
worded(Noun, Force, Sign) :-
    determiner(Noun, Word), property(Word, word(Lemma)), \+ definite(Noun), \+ own_part(Word, a_few, _, _),
    \+ own_part(Noun, article, _, _), vague(Lemma, Force, Sign).
worded(Noun, several, positive) :- determiner(Noun, Few), own_part(Few, a_few, _, _).
worded(Noun, all, positive) :- free_choice(Noun), subject_part(Clause, Noun), modal(Clause, _), \+ question(Clause).

vague(several, several, positive).
vague(many, many, positive).
vague(much, many, positive).
vague(most, most, positive).
vague(few, many, negative).
vague(little, many, negative).
vague(more, more, positive).
vague(fewer, fewer, positive).
vague(less, fewer, positive).
vague(half, half, positive).

universal(Noun) :- determiner(Noun, Word), property(Word, word(Lemma)), member(Lemma, [all, every, each, both]).
universal(Word) :- property(Word, universal).
nearly(Noun) :- own_part(Noun, focus, _, Word), property(Word, hedges(denied)).
free_choice(Noun) :- ( property(Noun, free_choice) ; determiner(Noun, Word), property(Word, word(any)) ).
none(Noun) :- determiner(Noun, Word), property(Word, negative).
none(Word) :- property(Word, stands_for(_)), property(Word, negative).

% Not all, not many, not one.
denied(Noun) :-
    ( own_part(Noun, focus, negation, _) ; determiner(Noun, Word), own_part(Word, _, negation, _) ),
    \+ contrasted(Noun, _).
negative_noun(Noun) :- ( worded(Noun, _, negative), \+ denied(Noun) ; denied(Noun), \+ worded(Noun, _, negative) ).

thing(Word) :-
    word(Word, Class), member(Class, [noun, name, pronoun, possessive_pronoun, currency, wh_pronoun, symbol]).
thing(Word) :- ( string(Word, ving_noun, _, _) ; property(Word, stands_for(_)) ; determiner(Word, Word) ).
bare(Noun) :- word(Noun, noun), \+ determiner(Noun, _), \+ possessor(Noun, _).

own_force(Word, Force) :-
    word(Word, _),
    (   worded(Word, Force, _)
    ;   \+ worded(Word, _, _),
        ( known(Word), Force = the ; \+ known(Word), ( thing(Word), Force = some ; \+ thing(Word), Force = plain ) )
    ).
own_force(restored(Core), plain) :- node(Core, restored(Core)).

		 /*******************************
		 *             LISTS            *
		 *******************************/

% Neither Nora nor Omar, and no pump and no valve, deny that either does.
negative_list(First) :- listed(First), ( joins(First, Word), property(Word, negative) ; negative_noun(First) ).
disjoined(First) :- listed(First), ( alternatives(First) ; negative_list(First) ).

% A list of which only some members are denied has no one force.
mixed(First) :-
    member_of(First, Later), \+ negative_noun(First), ( negative_noun(Later) ; own_part(Later, _, negation, _) ).
mixed(First) :-
    member_of(First, Later), negative_noun(First), \+ negative_noun(Later), \+ alternatives(First).

own_force(group(First), Force) :-
    listed(First),
    (   mixed(First), Force = mixed
    ;   \+ mixed(First), ( disjoined(First), Force = either ; \+ disjoined(First), Force = each )
    ).

negative_top(Noun) :- negative_noun(Noun), \+ listed(Noun).
negative_top(group(First)) :- negative_list(First), \+ mixed(First).

% Inside a phrase a negative quantifier denies no kernel, and is matched only by its like.
inner_force(Top, Force) :-
    own_force(Top, Own),
    (   negative_top(Top), Force = denied(Own)
    ;   \+ negative_top(Top), ( whole_kind(Top), Force = kind ; \+ whole_kind(Top), Force = Own )
    ).

% The residents of large towns are not the residents of towns.
whole_kind(Noun) :-
    own_part(Head, pn_on_noun, _, Noun), bare(Noun), property(Noun, number(plural)), definite(Head),
    property(Head, number(plural)).

% Nora and Omar met; they mixed sand and lime.
joint(K, Label, group(First)) :-
    filler(K, Label, group(First), _), own_force(group(First), each),
    (   property(K, joining), Label = object, \+ property(K, word(meet))
    ;   property(K, joining), Label = subject, \+ filler(K, object, _, _)
    ;   filler(K, _, Word, _), property(Word, joining), \+ property(Word, nominal), \+ clause(Word)
    ;   preposition(First, between) ; preposition(First, among)
    ;   Label = subject, copula(_, K), filler(K, complement, Noun, _), property(Noun, nominal),
        ( property(Noun, number(singular)) ; own_part(Noun, quantity, _, _) )
    ).

		 /*******************************
		 *      THE FORCE IN A KERNEL   *
		 *******************************/

force(K, Label, Top, Force) :-
    filler(K, Label, Top, all), own_force(Top, Own),
    (   joint(K, Label, Top), Force = jointly
    ;   \+ joint(K, Label, Top), outside_not(K, Top), ( dual(Own, Force) ; \+ dual(Own, _), Force = outside(Own) )
    ;   \+ joint(K, Label, Top), \+ outside_not(K, Top),
        ( generic_subject(K, Top), Force = kind ; \+ generic_subject(K, Top), Force = Own )
    ).

% The noun of a relative is only said to be such.
force(K, Label, Top, Force) :-
    filler(K, Label, Top, host),
    (   Top = group(_), own_force(Top, Force)
    ;   known(Top), Force = the
    ;   word(Top, _), \+ known(Top), ( thing(Top), Force = some ; \+ thing(Top), Force = plain )
    ).

outside_not(K, Top) :-
    verb_denied(K), surface(K, all(Word)), whole(Word, Top), \+ bare(Top), \+ free_choice(Top), \+ existential(K),
    \+ promoted(K, _).
dual(the, the).
dual(plain, plain).
dual(some, all).
dual(each, either).
dual(either, each).

generic_subject(K, Noun) :-
    surface(K, all(Noun)), bare(Noun), \+ listed(Noun), clause(K), \+ in_past(K), \+ existential(K), \+ promoted(K, _),
    \+ verb_denied(K), \+ aspect(K, _).

		 /*******************************
		 *            DENIAL            *
		 *******************************/

% "Didn't she leave?" asks whether she did.
said_not(K) :- mark(K, negation), \+ expecting_yes(K).
expecting_yes(K) :- question(K), \+ fronted(K, _), not_word(K, Not), subject_part(K, Subject), Not < Subject.

verb_denied(K) :- said_not(K).
verb_denied(K) :- ( falsified(K) ; adverb_denied(K) ).

% She failed to pay; it is false that she paid; the rain stopped her from paying.
falsified(K) :- refuted(K).
falsified(K) :-
    contains(Word, K), property(Word, refuting), \+ unsure(Word), ( tense(K, _) ; modal(K, _) ; preposition(K, from) ).
adverb_denied(K) :- slot(K, adjunct, all(Word), _), never(Word).
never(Word) :- word(Word, adverb), negative_phrase(Word), \+ property(Word, stands_for(_)).

denial(K, verb) :- said_not(K).
denial(K, container) :- falsified(K).
denial(K, adverb) :- adverb_denied(K).
denial(K, phrase(Top)) :- filler(K, _, Top, all), negative_top(Top).
negative(K) :- denial(K, _).

% Of two denials no one sign can be told.
tangled(K) :- denial(K, One), denial(K, Other), One \== Other.
