% Sentence adjuncts (Sager's sa), before and after a center string and between subject and verb.
% Most are right adjuncts of the verb too (rav): one of her permanent predictable ambiguities.

adjunct_list(sa_right, right, center).
adjunct_list(sa_left, left, center).

predictable(rav).
predictable(sa_right).

% circumstance(Name, Element, Comma): Comma says whether a comma must set the adjunct off.
circumstance(adverb,      adverb_phrase(\+ only_grades)/advmod,                        maybe(comma)).
circumstance(pn_adjunct,  pn(kind \= verbal)/on_verb,                                  maybe(comma)).
circumstance(p_ving_adjunct, pn(kind=verbal)/clause_on_verb,                           maybe(comma)).
circumstance(subordinate_adjunct, subordinate/advcl,                                   maybe(comma)).
circumstance(purpose,     infinitive(expects=any, gap=none)/clause_on_verb,            maybe(comma)).
circumstance(purpose,     for_to(gap=none)/clause_on_verb,                             maybe(comma)).
circumstance(ving_adjunct, predicate(form=ing, expects=any, gap=none)/clause_on_verb,  maybe(comma)).
circumstance(ven_adjunct, predicate(form=passive, expects=any, gap=none)/clause_on_verb, maybe(comma)).
circumstance(time,        noun_phrase((time ; weekday ; month ; day, kind=name), kind in [common, name],
                                      gap=none)/bare_noun,
             maybe(comma)).
circumstance(adjective_adjunct, adjective_phrase(kind=adjective, gap=none)/adjective_adjunct, comma).
circumstance(absolute_adjunct, absolute/clause_on_verb,                                comma).
circumstance(concession,  wh_string(use=concessive)/advcl,                             maybe(comma)).

adjunct(Name, sa_left, [Element, Comma]) :- circumstance(Name, Element, Comma).
% With no comma, a participle is the verb's.
adjunct(Name, sa_right, [Comma, Element]) :-
    circumstance(Name, Element, Stated),
    ( memberchk(Name, [ving_adjunct, ven_adjunct]) -> Comma = comma ; Comma = Stated ).
adjunct(Name, List, [host(head \= auxiliary(_)), Comma, Element]) :-
    circumstance(Name, Element, Comma),
    ( memberchk(Name, [p_ving_adjunct, subordinate_adjunct, ving_adjunct]) -> List = rav(clausal=yes) ; List = rav ).
adjunct(Name, lav, [Interposed/Relation, Comma]) :-
    circumstance(Name, Element/Relation, _),
    Name \== adverb,
    Element =.. Parts,
    (   Name == pn_adjunct
    ->  Comma = maybe(comma), Added = [gap=none]
    ;   Comma = comma, Added = [preceded_by(comma)]
    ),
    append(Parts, Added, Marked),
    Interposed =.. Marked.
cost(sa_right, [], 1).
cost(lav, [pn(\+ followed_by(comma))], 20).
cost([ving_adjunct, ven_adjunct], [predicate(\+ preceded_by(pause))], 10).
cost(ving_adjunct, [host(\+ posture), predicate(\+ preceded_by(pause), \+ followed_by(comma), \+ prepositional)], 15).
cost([adjective_adjunct, absolute_adjunct], [], 10).
cost(time, [], 3).
cost(sa_left, [wh_string(\+ followed_by(comma))], 40).
% What a verb governs is likelier its object than an adjunct, and a source that it does not govern is likelier a noun's.
cost(purpose, [host(takes(n_to_v), form(en), \+ followed_by(comma))], 4).
cost(pn_adjunct,
     [ host(takes(n), \+ takes(pn(from)), \+ takes(n_pn(from)), \+ one_word, within(person), \+ followed_by(comma)),
       pn(preposition=from, \+ time, \+ counts, \+ preceded_by(pause)) ],
     15).
good(adverb, "The light, moreover, is monochromatic, evidently.").
good(pn_adjunct, "At low temperatures, the effect was small.").
bad(pn_adjunct, "At, the effect was small.").
good(p_ving_adjunct, "He left after eating the cake.").
good(subordinate_adjunct, "We will write when it is finished.").
good(purpose, "To save time, we flew.").
good(ving_adjunct, "Having read the letter, the judge dismissed the case.").
good(ven_adjunct, "Hired without an interview, Devito became a manager.").
good(time, "He left last week.").
bad(time, "He arrived the table.").
good(adjective_adjunct, "Unable to sleep, he read.").
good(absolute_adjunct, "The crew left the harbour, their nets mended.").
good(concession, "Whatever you say, he will go.").

adjunct(interjection, sa_left, [interjection/discourse, maybe(comma)]).
adjunct(interjection, sa_right, [comma, interjection/discourse]).
adjunct(vocative, sa_left, [noun_phrase(kind=name, gap=none)/vocative, comma, host(mood in [imperative, question])]).
adjunct(vocative, sa_right, [host(mood in [imperative, question]), comma, noun_phrase(kind=name, gap=none)/vocative]).
adjunct(noun_adjunct, sa_left,
        [noun_phrase((kind=common, left=article ; kind=quantity, shape=extended), gap=none)/noun_adjunct, comma,
         host(mood=assertion)]).
adjunct(noun_adjunct, sa_right, [comma, noun_phrase(kind=common, shape=extended, gap=none)/noun_adjunct]).
adjunct(sentence_relative, [rav, sa_right],
        [comma, wh_string(use=relative, word in [which, whereupon, whereby])/relative]).
adjunct(distant_relative, sa_right,
        [ host((form(en), within(word(be)) ;
                words([appear, arise, arrive, come, emerge, exist, follow, occur, remain]))), maybe(comma),
          wh_string(use=relative, needs \= clause)/loose(acl_relcl) ]).
adjunct(distant_that, sa_right,
        [host(subject:(nominal, takes(that)), mood=assertion, shape=plain),
         that_string(gap=none)/loose(clause_object)]).
cost(distant_that, [], 20).
good(distant_that, "A message is sent that the tank is full.").
bad(distant_that, "A valve is sent that we resemble them.").
adjunct(result, rav, [host(head \= auxiliary(_)), maybe(comma),
                      that_string(gap=none, earlier(equative))/clause_on_verb]).
adjunct(result, sa_right,
        [host(begins_with(equative), within(word(be))), maybe(comma), that_string(gap=none)/clause_on_verb]).
good(result, "Such was his fame that crowds followed him.").
adjunct(inverted_condition, sa_left, [inverted_condition/advcl, comma]).
adjunct(inverted_condition, sa_right, [maybe(comma), inverted_condition/advcl]).
adjunct(emphatic_after, rav(self=Word),
        [host(head \= auxiliary(_), \+ one_word, self=none, clausal=no), pronoun(reflexive, word(Word))/floated]).
adjunct(distance, rav,
        [host(head=verb),
         noun_phrase(measure, \+ time, (within(counts) ; begins_with(indefinite)), gap=none)/bare_noun]).
cost([noun_adjunct, distant_relative, vocative], [], 30).
cost([sentence_relative, result, inverted_condition, emphatic_after, distance], [], 10).
good(interjection, "Please close the valve.").
good(vocative, "Nora, close the valve.").
good(noun_adjunct, "A competent programmer, Devito will be hired.").
good(sentence_relative, "The crowd dispersed quietly, which they had not expected.").
good(distant_relative, "An explanation is here offered which is adequate.").
good(result, "He hired so many people that the firm grew.").
good(inverted_condition, "Had he left, we would have stayed.").
good(emphatic_after, "He built the house himself.").
good(distance, "Prices rose 5 percent.").

% A conjunction and a sentence, whole or reduced.
category(subordinate, [shape=plain]).

string(subordinate, subordinate(shape=plain),
       [maybe(adverb_phrase((focus ; ly ; words([soon, long])))/advmod), Subordinator/introducer, maybe(comma),
        center(mood in [assertion, irrealis])/core]) :-
    member(Subordinator, [subordinator, subordinator:subordinator_pair]).
string(subordinate, subordinate(shape=plain),
       [negation(\+ contracted, (preceded_by(pause) ; later(contrastive)))/advmod, subordinator/introducer,
        center(mood=assertion)/core]).
string(no_matter, subordinate,
       [article(word(no))/det, noun(word(matter))/core, wh_string(use=interrogative)/no_matter_clause]).
string(whatever, wh_string(use=concessive),
       [wh_pronoun(concessive)/core, subject:noun_phrase(kind=common, left=article, followed_by(pause))/nsubj]).
good(subordinate, "He left not because he was tired, but because it rained.").
good(no_matter, "No matter how hard he tried, he failed.").
good(whatever, "Whatever the reason, he left.").
string(reduced, subordinate,
       [maybe(adverb_phrase(focus)/advmod), subordinator(reducing)/introducer, state(expects=any)/core]).
string(in_order_to, subordinate(shape=plain), [purpose/mark, Goal/core]) :-
    member(Goal, [infinitive(expects=any), for_to]).
string(with_absolute, subordinate, [preposition(words([with, without]))/marker, absolute/core]).
string(rather_than, subordinate,
       [preposition(word(rather_than))/contrast, predicate(form=base, expects=any, gap=none)/core]).
good(rather_than, "Rather than argue, she left the room.").
bad(rather_than, "Rather than arrive she, we left the room.").
string(if_so, subordinate, [subordinator(word(if))/mark, Rest/core]) :- member(Rest, [adverb(word(so)), negation]).
cost(reduced, [state(kind=noun)], 10).
cost(with_absolute, [], 5).
good(subordinate, "He will go, since we haven't.").
bad(subordinate, "He will go, since will we.").
good(reduced, "We changed our plans while driving.").
good(in_order_to, "He left in order to sleep.").
good(with_absolute, "With the valve closed, the pump stops.").
good(if_so, "If so, we will leave.").

% A sentence without its `is`: his presence assumed, the room free.
category(absolute, []).

string(absolute, absolute, [agent:Agent/nsubj, state:State/core]) :-
    SetOff = (preceded_by(pause) ; earlier(additive)),
    member(State-Where,
           [ predicate(form in [ing, passive], expects=any)-(SetOff ; preceded_by(with)),
             adjective_phrase(kind=adjective)-(SetOff ; preceded_by(with)),
             adverb_phrase(place)-(SetOff ; preceded_by(with)),
             % In mid-sentence, `with N P N` is taken as a noun and its adjunct.
             pn(kind=nominal)-preceded_by(pause),
             pn(kind=nominal, followed_by(comma))-preceded_by(with),
             noun_phrase(kind=common, left=article, followed_by(pause))-SetOff,
             noun_phrase(kind=common, number=plural, left \= article, followed_by(pause))-
                 (kind=quantity, shape=extended, preceded_by(comma)) ]),
    Agent = noun_phrase(kind in [common, name, quantity, pronoun], Where).
string(absolute, absolute, [subject:expletive/expl, predicate(form=ing, expects=there(_), gap=none)/core]).
good(absolute, "There being no further business, the meeting closed.").
bad(absolute, "There been no further business, the meeting closed.").
cost(absolute, [state(kind=common)], 20).
good(absolute, "The firm employs 400 people, most of them engineers.").
good(absolute, "They having done the right thing, we can trust them.").
