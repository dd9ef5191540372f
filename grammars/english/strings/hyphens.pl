% Compounds written with hyphens. Most end in their core; a few begin with it.

% What stands before the hyphen: 15-(year), well-(known), light-(emitting).
category(first_part, []).

string(first_part, first_part, [Part/core, hyphen/loose(punct)]) :-
    member(Part, [noun, name, adjective, adverb, quantity, verb, preposition, article, symbol, hyphenated_noun]).
string(first_part, first_part, [first_part/loose(hyphenated), Part/core, hyphen/loose(punct)]) :-
    member(Part, [adjective, verb, number, adverb(superlative)]).
string(first_part, first_part,
       [first_part((marks_case ; place))/loose(hyphenated), preposition/core, hyphen/loose(punct)]).
good(first_part, "They keep an up-to-date list.").
good(first_part, "They signed a 15-year lease.").

% What follows it: (loss)-in-weight, (state)-of-the-art, (follow)-up.
category(last_part, []).

string(last_part, last_part, [hyphen/loose(punct), Part/core]) :-
    member(Part, [particle, number, preposition(word(like)), auxiliary(form(base)), adverb(superlative)]).
string(last_part, last_part,
       [ hyphen/loose(punct), Link/loose(hyphenated), second:hyphen/loose(punct),
         maybe(first_part(word(the))/loose(hyphenated)),
         Part/core ]) :-
    member(Link-Parts, [ preposition-[noun, name, number], conjunction-[noun, name, adjective, verb(\+ form(past))],
                         to-[verb(form(base))], article-[noun, name, number], pronoun-[particle] ]),
    member(Part, Parts).
good(last_part, "They used a loss-in-weight furnace.").

category(hyphenated_noun, [number=singular]).

string(hyphenated_noun, hyphenated_noun(number=Number), [first_part/loose(hyphenated), Noun/core]) :-
    member(Noun-Number, [noun(number(Number))-Number, name(number(Number))-Number, verb(form(ing))-singular]).
string(hyphenated_noun, hyphenated_noun(number=any), [Part/core, last_part/loose(hyphenated)]) :-
    member(Part, [noun, name, verb, adjective, adverb, modal]).
string(hyphenated, noun_phrase(kind=name), [hyphenated_noun]).
cost(hyphenated_noun, [verb], 5).
good(hyphenated_noun, "The would-be leader left.").
good(hyphenated_noun, "The follow-up failed.").
bad(hyphenated_noun, "The follow-the failed.").
good(hyphenated, "They have a long-term plan.").

string(hyphenated_adjective, adjective_phrase, [first_part/loose(hyphenated), Word/core]) :-
    member(Word, [adjective, verb((form(ing) ; form(en)))]).
good(hyphenated_adjective, "The light-emitting diode failed.").

string(hyphenated_verb, verb_group(form=Form, number=Number, first_verb=Word),
       [first_part/loose(hyphenated), verb(form(Inflection), core(Word))/core, {inflection(Inflection, Form, Number)}]).
cost(hyphenated_verb, [], 15).
good(hyphenated_verb, "We double-checked the figures.").
