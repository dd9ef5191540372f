% Adjectives, adverbs and prepositions, with their adjuncts. The PDN instructions of 1960 come free: an adjunct is a
% phrase of its own kind, so ((completely) unashamedly) angrily and (completely) (unashamedly) angrily both arise.

% kind: adjective, or participle (Sager's G and S as members of Ā). grader: the adverb that says how much.
category(adjective_phrase, [kind=adjective, expects=any, shape=plain, gap=none, grader=none]).

string(lone_adjective_word, adjective_phrase, [adjective]).
string(participle, adjective_phrase(kind=participle), [verb((form(ing) ; form(en)))]).
string(phrasal_participle, adjective_phrase(kind=participle),
       [verb(form(en), takes(particle_n(P)))/core, particle(word(P))/particle]).
cost(participle, [], 2).
cost(phrasal_participle, [], 10).
good(phrasal_participle, "The car had blacked out windows.").
good(lone_adjective_word, "The grisly story ended.").
good(participle, "The planned measurements ended.").
bad(participle, "The hid measurements ended.").

adjunct_list(laa, left, adjective_phrase).
adjunct_list(raa, right, adjective_phrase).

adjunct(grading, laa(grader=Word), [adverb_phrase(Free, Degree, core(Word))/advmod]) :- grading(Free, Degree).
adjunct(grading, laa, [adverb_phrase(Free, \+ Degree)/advmod]) :- grading(Free, Degree).
adjunct(measure, laa,
        [noun_phrase((measure ; quantity ; time ; words([bit, little])), shape=plain,
                     (\+ one_word ; number(plural)), gap=none)/bare_noun]).
adjunct(not_on_adjective, laa, [negation(\+ contracted, preceded_by(pause))/advmod]).
good(not_on_adjective, "He found the silence unsettling, not peaceful.").
% With no hyphen: mission dependent, software implemented.
adjunct(compound_adjective, laa,
        [noun_phrase(kind in [common, name], left in [none, noun], shape=plain, gap=none)/bare_noun,
         host(compounding)]).
cost(compound_adjective, [], 8).
good(compound_adjective, "The delay is mission dependent.").
bad(compound_adjective, "The delay seems mission happy.").
adjunct(shade, laa, [shade:adjective/attribute_of_colour, host(color)]).
adjunct(rank, laa, [rank:adjective(ordinal)/attribute_of_colour, host((degree(superlative) ; within(superlative)))]).
cost(measure, [host(\+ measurable, \+ degree(comparative))], 20).
good(grading, "They made fully planned measurements.").
bad(grading, "They made here planned very.").
good(measure, "The tree is ten years old.").
good(shade, "The wall is dark red.").
good(rank, "It is the second largest city.").

% Only the adverbs that ask for something after the adjective are remembered.
grading((\+ trailing, \+ place, \+ connective), (comparative ; degree(comparative) ; equative ; excess ; word(that))).

adjunct(Name, raa(shape=extended), [host(kind=adjective), Adjunct]) :-
    member(Name-Adjunct,
           [ pn_on_adjective-(pn(kind=nominal)/on_verb),
             p_ving_on_adjective-(pn(kind=verbal)/clause_on_verb),
             that_on_adjective-(that_string(gap=none)/clause_on_verb),
             assertion_on_adjective-(center(mood=assertion, gap=none)/clause_on_verb),
             question_on_adjective-(wh_string(use=interrogative)/clause_on_verb),
             tough-(infinitive(expects=any, gap=object)/complement),
             tough-(for_to(gap=object)/complement),
             for_to_on_adjective-(for_to(gap=none)/complement),
             tough-(predicate(form=ing, expects=any, gap=object, earlier(word(worth)))/clause_on_verb),
             worth-(object:noun_phrase/bare_object) ]).
adjunct(to_v_on_adjective, raa(shape=extended, expects=Expects),
        [host(kind=adjective), infinitive(expects=Expects)/complement]).
% The first of two conjuncts that share the noun after the second.
string(than_or, adjective_phrase, [Degree/core, unfinished:than(word(than), later(word(equal)))/loose(marker)]) :-
    member(Degree, [adjective(degree(comparative)), quantifier(comparative)]).
good(than_or, "The value shall be greater than or equal to zero.").
good(than_or, "The delay must be less than or equal to the interval.").
bad(than_or, "The value shall be greater than.").
adjunct(enough, raa(grader=Word), [host(shape=plain), adverb(words([enough, ever, indeed]), core(Word))/advmod]).
cost(pn_on_adjective, [host(core(Adjective)), pn(preposition=P), {\+ has(Adjective, governs(P))}], 4).
good(pn_on_adjective, "We are uncertain about the equivalence.").
good(p_ving_on_adjective, "He is capable of winning.").
good(that_on_adjective, "We are certain that none will follow.").
good(assertion_on_adjective, "We are sure he left.").
good(question_on_adjective, "We are unsure whether he left.").
good(tough, "This manual is easy to read.").
bad(tough, "This manual is afraid to resemble.").
good(for_to_on_adjective, "The box is too heavy for us to move it.").
cost(worth, [], 2).
cost(compound, [modifier(word(worth), one_word)], 25).
cost(worth, [object((form(ing) ; derived(ingv)), left=none)], 15).
good(tough, "The museum is worth visiting.").
good(worth, "What is the book worth?").
good(worth, "The book is worth ten dollars.").
good(to_v_on_adjective, "He is able to swim.").
good(enough, "He is old enough to vote.").

category(adverb_phrase, [shape=plain]).

string(lone_adverb, adverb_phrase, [adverb]).
good(lone_adverb, "He left early.").

adjunct_list(lad, left, adverb_phrase).
adjunct_list(rad, right, adverb_phrase).

adjunct(adverb_on_adverb, lad,
        [adverb_phrase((intensifier ; ly ; focus ; words([far, well, right, back, once])))/advmod]).
adjunct(adverb_on_adverb, lad, [pn(kind=adjectival, words([least, most]))/approximator, host(words([once, twice]))]).
adjunct(not_on_adverb, lad, [negation(\+ contracted, preceded_by(pause))/advmod]).
adjunct(not_on_adverb, lad,
        [negation(\+ contracted, \+ preceded_by(pause), \+ preceded_by(after_be), earlier(marks_case))/advmod,
         host(words([less_than, more_than, fewer_than]))]).
good(not_on_adverb, "The log is kept for a period of not less than five years.").
bad(not_on_adverb, "The log is kept for a period of not five than years.").
adjunct(measure_on_adverb, lad,
        [noun_phrase((measure ; time ; quantity), shape \= extended, gap=none)/bare_noun,
         host((after_measure ; comparative ; degree(comparative) ; place))]).
adjunct(pn_on_adverb, rad(shape=extended), [host(\+ only_grades, \+ connective), pn(kind=nominal, gap=none)/on_verb]).
adjunct(enough_on_adverb, rad, [host(shape=plain), adverb(word(enough))/advmod]).
adjunct(else, rad, [host(place, one_word, \+ trailing), adverb(word(else))/advmod]).
good(else, "It grows nowhere else.").
cost(pn_on_adverb, [], 6).
good(adverb_on_adverb, "They made fully systematically planned measurements.").
bad(adverb_on_adverb, "He left very.").
good(not_on_adverb, "Not surprisingly, he left.").
good(measure_on_adverb, "He left two years ago.").
good(pn_on_adverb, "He lives far from the city.").
good(enough_on_adverb, "He left early enough.").

% P N. kind: nominal; verbal, before a gerund or a question; adjectival, as `in general`. asks: that question's wh-word.
category(pn, [preposition=none, kind=nominal, shape=plain, gap=none, determiner=none, left=none, asks=none]).

string(pn, pn(preposition=P, kind=nominal, shape=plain),
       [Preposition/case, object:noun_phrase(kind \= gerund, kind \= there)/core]) :-
    member(Preposition, [preposition(word(P)), preposition:preposition_pair(word(P))]).
string(pn, pn(preposition=including, kind=nominal, shape=plain),
       [preposition(word(including))/case, comma, object:noun_phrase(kind \= gerund, kind \= there)/core]).
good(pn, "We test all parts, including, but not limited to, the valves.").
string(p_ving, pn(preposition=P, kind=verbal, shape=plain),
       [preposition(word(P))/marker, gerund:noun_phrase(kind=gerund)/core]).
string(p_question, pn(preposition=P, kind=verbal, shape=plain, asks=Word),
       [preposition(word(P))/marker, wh_string(use=interrogative, word=Word)/core]).
string(p_pn, pn(preposition=P, shape=plain), [preposition(word(P), before_preposition)/marker, pn(kind=nominal)/core]).
string(p_adjective, pn(preposition=P, kind=adjectival, shape=plain),
       [preposition(word(P), before_adjective)/marker, Object/core]) :-
    member(Object, [adjective_phrase(kind=adjective, gap=none), quantifier(words([least, most]))]).
string(p_adverb, pn(preposition=P, kind=adjectival, shape=plain),
       [preposition(word(P), before_adverb)/marker,
        adverb_phrase((points ; place ; words([recently, long, far, later, ever])))/core]).
string(p_colon, pn(preposition=P, kind=nominal, shape=plain),
       [preposition(word(P))/case, colon/loose(punct), object:noun_phrase(kind in [common, name, quantity])/core]).
cost(p_pn, [], 3).
cost(p_adjective, [], 10).
good(pn, "We compared heat vs. time.").
good(pn, "We camped in the mountains.").
bad(pn, "We camped in they.").
good(p_ving, "He left without paying the bill.").
good(p_question, "We argued about whether he left.").
good(p_pn, "It came from under the bed.").
good(p_adjective, "In general, light travels.").
good(p_adverb, "It came from there.").
good(p_colon, "It consists of: sand and lime.").

adjunct_list(lap, left, pn).

adjunct(adverb_on_pn, lap, [Adjunct]) :-
    member(Adjunct, [ adverb_phrase((focus ; ly ; before_preposition ;
                                     words([right, well, long, soon, far, early, late, often, all])))/advmod,
                      negation(\+ contracted)/advmod, pn(kind=adjectival, word(least))/approximator ]).
adjunct(measure_on_pn, lap,
        [ noun_phrase((measure ; time), shape=plain, gap=none)/bare_noun,
          host(preposition in [after, before, from, above, below, behind, into, prior_to, off, outside]) ]).
cost(lap, [], 4).
good(adverb_on_pn, "He left only after the game.").
good(adverb_on_pn, "It matters, at least for us.").
good(measure_on_pn, "He left two days after the game.").

predictable(raa).
predictable(rad).
