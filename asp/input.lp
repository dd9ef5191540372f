% INPUT: the sentence, and what the strings may ask of it.
%
% Tokens count from 1. Position P lies after token P. A reading is the number Token * readings_per_token + K.
% Python puts that constant at the head of each program.
%
%   length(Tokens)
%   reading(Reading, From, To, Class, Cost)    one way in which the dictionary reads a word
%   has(Reading, Property)
%   boundary(Position, Mark)                   a comma, a quote, a pause, the start, the end
%   arc(Head, Token, Cost)                     a likely head of the token; the head 0 is the root
%   label(Head, Token, Relation, Cost)         a likely relation on that arc
%   unlisted_arc(Cost), unlisted_label(Cost)   the price of any other; without these facts they are pruned
%   likely_span(From, To), any_span            where a phrase that has a head may stand
%   fragments                                  look for the grammar's fallback, not for a sentence

#defined has/2. #defined label/4. #defined unlisted_arc/1. #defined unlisted_label/1.
#defined likely_span/2. #defined any_span/0. #defined fragments/0.

spans(Reading, From, To) :- reading(Reading, From, To, _, _).
begins(Property, From) :- spans(Reading, From, _), has(Reading, Property).
offered(Reading / readings_per_token, Property) :- has(Reading, Property).

likely_span(From, To) :- any_span, spans(_, From, _), spans(_, _, To), From < To.

goal(Category) :- start(Category), not fragments.
goal(Category) :- fallback(Category), fragments.

% Links that need no head: punctuation, and one fragment after another.
free(punct; dep).
