% The strings headed by than and as: the five options of Sager 1967, 3.3.4.

category(than_string, [word=than, kind=phrase]).

% 1. Conjunctional: a repeated part of the string before. `As` before a noun is a preposition.
string(than_phrase, than_string(word=than, kind=phrase),
       [than(word(than))/marker, object:noun_phrase(kind \= there, kind \= clause)/core]).
string(than_phrase, than_string(word=Word, kind=phrase), [than(word(Word))/marker, Phrase/core]) :-
    member(Phrase, [pn, subordinate, infinitive(expects=any)]).
string(than_phrase, than_string(word=than, kind=phrase), [than(word(than))/marker, Phrase/core]) :-
    member(Phrase, [adjective_phrase(kind=adjective), predicate(form=base, \+ word(do))]).
string(than_remnant, than_string(word=Word, kind=clause), [than(word(Word))/marker, remnant(form \= adjunct)/core]).
cost(than_remnant, [], 5).
cost(than_remnant, [remnant(form=subject_object)], 20).
good(than_phrase, "More people will buy the book than read it.").
good(than_remnant, "She likes tennis more than I.").

% 2. Like a wh-string, or its shortened passive. 3. After N is A, whole or with a zeroed predicate.
string(than_omitting, than_string(word=Word, kind=clause),
       [than(word(Word))/mark, center(mood=assertion, gap \= none)/core]).
string(than_passive, than_string(word=than, kind=clause), [than(word(than))/mark, predicate(form=passive)/core]).
string(than_assertion, than_string(word=than, kind=clause), [than(word(than))/mark, center(mood=assertion)/core]).
good(than_omitting, "More boxes than we asked for have arrived.").
good(than_passive, "More people than expected were there.").
good(than_assertion, "Someone smarter than I am patient could solve the problem.").

% 4. With the auxiliary before the subject. 5. With a lone adverb.
string(than_inverted, than_string(word=Word, kind=clause), [than(word(Word))/mark, center(mood=inverted)/core]).
string(than_adverb, than_string(word=Word, kind=phrase), [than(word(Word))/marker, adverb_phrase(\+ only_grades)/core]).
cost([than_inverted, than_adverb], [], 5).
good(than_inverted, "Mammals possess a wider range than do amphibians.").
good(than_adverb, "She is more beautiful than ever.").

adjunct(comparison, raa(shape=extended), [maybe(comma), than_string/compared]).
adjunct(comparison, [ran(shape=extended), rad(shape=extended), sa_right], [maybe(comma), Than/compared]) :-
    distant(Than).
adjunct(comparison, rav, [host(head \= auxiliary(_)), maybe(comma), Than/compared]) :- distant(Than).

% The comparative may stand anywhere before: more people came to the talk than we expected.
distant(than_string(( word=than, (earlier(comparative) ; earlier(degree(comparative)))
                    ; word=as, (kind=clause ; earlier(equative)) ))).
good(comparison, "She is prettier than I thought.").
bad(comparison, "She is pretty than I thought.").

% As is known, ...; as he said.
adjunct(as_comment, [sa_left, lav], [than_string(word=as, kind=clause, preceded_by(pause))/advcl, comma]).
good(as_comment, "As is known, light travels.").
