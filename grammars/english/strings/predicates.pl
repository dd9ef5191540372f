% The verb with its auxiliaries and object: Sager's V+.
%
% form:       finite, base, ing, en (after have), passive, or infinitive (after ought)
% number:     what the finite form asks of the subject (see NMBR)
% expects:    the subject must be `it`, `there`, plural, or abstract (no person); or may be `any` that refers
% head:       a verb, the copula, or an auxiliary, whose right adjuncts belong to the verb after it
% self:       the pronoun of the object, where the subject must match it or must not (see SELF)
% first_verb: the modal, auxiliary or verb that comes first, and so bears any tense
% polarity:   negative, where `not` or `never` goes with the verb
% opening:    the adverb or `not` that stands first, if one does
% predicated: the number of the noun after be
% clausal:    whether a clause closes its object, or is among its right adjuncts

category(predicate, [form=finite, number=any, expects=any, head=verb, shape=plain, self=none, gap=none, first_verb=none,
                     polarity=positive, opening=none, predicated=any, clausal=no]).
category(verb_group, [form=finite, number=any, adjoined=no, first_verb=none]).

expectation(Expects) :-
    member(Expects, [any, it, plural, abstract, there(singular), there(plural), there(any)]).

%          dictionary  form    number
inflection(base,       base,   any).
inflection(present,    finite, plural).
inflection(s,          finite, singular).
inflection(past,       finite, any).
inflection(am,         finite, am).
inflection(are,        finite, are).
inflection(was,        finite, was).
inflection(were,       finite, are).
inflection(ing,        ing,    any).
inflection(en,         en,     any).

% A verb, with any adjuncts that stand between it and its object.
string(verb, verb_group(form=Form, number=Number, first_verb=Word),
       [verb(form(Inflection), (\+ preceded_by(open_noun) ; form(ing)), core(Word)),
        {inflection(Inflection, Form, Number)}]).
good(verb, "He left.").

adjunct_list(rv, right, verb_group).

adjunct(before_object, rv(adjoined=yes), [maybe(comma), Adjunct]) :-
    member(Adjunct, [adverb_phrase(\+ only_grades)/advmod, pn(kind=nominal)/on_verb,
                     noun_phrase(time, kind=common)/bare_noun]).
% The items of a list may follow a colon: shall provide: sand; lime; and water.
adjunct(before_items, rv(adjoined=colon), [host(adjoined=no), colon/loose(punct)]).
adjunct(before_items, lav(opening=Word), [colon(core(Word), earlier(auxiliary))/loose(punct), host(form=base)]).
cost(before_items, [], 5).
good(before_items, "The kit shall comprise: a pump and a valve.").
good(before_items, "The pump shall: stop; drain; and restart.").
cost(before_object, [], 3).
good(before_object, "We rely heavily on their results.").
bad(before_object, "He hired evidently them.").

% Be, have and do before another verb are not its governors: the later verb stays the core, and an omission
% passes through (Sager's OBJB and OBJE).
after_auxiliary(perfect,     auxiliary(word(have))/aux,
                predicate(form \= passive)/core).          % TENS checks the form
after_auxiliary(progressive, auxiliary(word(be))/aux,               predicate(form=ing)/core).
after_auxiliary(passive,     auxiliary(word(be))/passive_auxiliary, predicate(form=passive)/core).
after_auxiliary(do,          auxiliary(word(do))/aux,               predicate(form \= passive)/core).
after_auxiliary(copula,      auxiliary(word(be))/copula,            state(kind \= verbal)/core).

string(Name, predicate(form=Form, number=Number, head=Head, shape=plain, first_verb=Word, opening=none),
       [Inflected/Relation, maybe(comma), Rest, {inflection(Inflection, Form, Number)}]) :-
    after_auxiliary(Name, auxiliary(Lemma)/Relation, Rest),
    Inflected = auxiliary(Lemma, form(Inflection), core(Word)),
    ( Name == copula -> Head = copula ; Head = auxiliary(Name) ).
string(get_passive, predicate(form=Form, number=Number, head=auxiliary(get), shape=plain, first_verb=Word,
                              opening=none),
       [verb_group(takes(ven), form=Form, number=Number, adjoined=no, core(Word))/passive_auxiliary,
        predicate(form=passive)/core]).
good(perfect, "We have picked berries.").
bad(perfect, "We have pick the berry.").
good(progressive, "We are reading poetry.").
good(passive, "The plan was rejected.").
bad(passive, "The plan was arrived.").
good(do, "They do not accept checks.").
bad(do, "They do not accepted the checks.").
good(copula, "The light is monochromatic.").
bad(copula, "The spectrum is quickly.").
good(get_passive, "He got hired.").

% negated(Polarity, Elements): `not`, where it is an element of a string.
negated(positive, []).
negated(negative, [negation/advmod]).

string(existence,
       predicate(form=Form, number=Number, expects=there(Agreeing), head=copula, shape=plain, first_verb=Word,
                 polarity=Polarity),
       [auxiliary(word(be), form(Inflection), core(Word))/core|Elements]) :-
    negated(Polarity, Not),
    append(Not, [ maybe(adverb_phrase(\+ only_grades)/advmod),
                  existent:noun_phrase(kind in [common, name, pronoun, quantity], number=Own, shape=Shape)/nsubj,
                  {inflection(Inflection, Form, Number), existent_number(Own, Shape, Agreeing)} ], Elements).
string(presentation, predicate(expects=there(any), shape=plain),
       [verb_group(words([exist, remain, come, follow, appear, arise, stand, lie, live]))/core,
        existent:noun_phrase(kind in [common, quantity])/nsubj]).
good(existence, "There are two reasons.").
bad(existence, "There are a reason.").
good(presentation, "There remains one problem.").

existent_number(Own, Shape, Agreeing) :-
    member(Own, [singular, plural, first, any]),
    member(Shape, [plain, extended, conjoined]),
    ( Shape \== conjoined, memberchk(Own, [singular, plural]) -> Agreeing = Own ; Agreeing = any ).

% An auxiliary whose verb and object are zeroed: the forms Σ t and t of Sager 1967, 2.2.
string(zeroed_predicate, predicate(form=Form, number=Number, head=zeroed, first_verb=Word, polarity=Polarity),
       Elements) :-
    negated(Polarity, Not),
    member(First-Guards, [ auxiliary(form(Inflection),
                                     core(Word))-[{inflection(Inflection, Form, Number), Form \= ing}],
                           modal(\+ needs_negation, core(Word))-[] ]),
    ( Guards == [] -> Form = finite, Number = any ; true ),
    append([[First/core], Not, [omitted(predicate)], Guards], Elements).
cost(zeroed_predicate, [], 20).
cost([zeroed_predicate, zeroed_infinitive], [whole(\+ earlier(form(_)), \+ followed_by(pause))], 30).
good(zeroed_predicate, "She has been practicing but I haven't.").
bad(zeroed_predicate, "She has been practicing but I hasn't.").

% The objects of be (Sager's O_B), which also follow `while`, and the noun of an absolute.
category(state, [kind=adjective, expects=any, gap=none, polarity=positive, opening=none, predicated=any,
                 determiner=none]).

string(state, State, [Object]) :-
    state_object(Settings, Stated),
    State =.. [state|Settings],
    with([earlier(introduces_state)], Stated, Object).

state_object([kind=adjective], adjective_phrase(kind \= participle)).
state_object([kind=noun, predicated=Number], noun_phrase(kind \= there, kind \= clause, number=Number, \+ Act)) :-
    act(Act).
state_object([kind=noun, expects=abstract], noun_phrase(Act)) :- act(Act).
state_object([kind=clause], noun_phrase(kind=clause, first_verb=none, earlier(word(be)))).
state_object([kind=clause, expects=abstract], noun_phrase(kind=clause, first_verb \= none, earlier(word(be)))).
state_object([kind=clause, expects=abstract], Clause) :-
    member(Clause, [ subordinate(begins_with(word(because)), earlier(word(be))),
                     center(mood=assertion, gap=none, preceded_by(after_be), earlier(takes(that)), followed_by(pause)),
                     predicate(form=base, expects=any, gap=none, preceded_by(after_be), earlier(word(do))) ]).
state_object([kind=noun], interjection(words([yes, no]), followed_by(pause))).
state_object([kind=pn], pn).
state_object([kind=pn], subordinate(begins_with(word(as)), form(en), earlier(word(be)))).
state_object([kind=place], adverb_phrase(place)).
state_object([kind=verbal], predicate(form in [ing, passive])).
cost(state, [noun_phrase(kind in [gerund, clause])], 15).
cost(state, [center], 30).
cost(state, [predicate(form=base)], 15).
good(state, "The answer is no.").
good(state, "This is because it rained.").
good(state, "The problem is we do not know.").
good(state, "All you have to do is ask.").
bad(state, "The engineers are he arrived.").
good(state, "The issue shall be as cited in the index.").
good(state, "The painters are out.").

act((kind=gerund ; kind=common, form(ing), left=none)).

adjunct_list(las, left, state).

adjunct(before_state, las(polarity=negative, opening=Word), [negation(core(Word))/advmod, host(kind \= verbal)]).
adjunct(before_state, las, [Adjunct, host(kind \= verbal)]) :-
    member(Adjunct, [adverb_phrase(\+ only_grades, \+ trailing)/advmod, floating_quantifier/floated]).
adjunct(before_state, las, [Adjunct, maybe(comma), host(kind \= verbal)]) :-
    member(Adjunct, [pn(kind=nominal, gap=none)/on_verb, adverb_phrase(followed_by(comma), \+ only_grades)/advmod]).
adjunct(before_items, las, [colon/loose(punct), host(kind \= verbal)]).
cost(before_state, [pn(\+ followed_by(comma))], 10).
cost(before_state, [adverb_phrase, host(kind=adjective)], 2).
good(before_state, "He is not a doctor.").
bad(before_state, "He is very a doctor.").

% Left adjuncts of the verb (lav), after its right ones (rav; see sentence_adjuncts.pl).
adjunct_list(rav, right, predicate).
adjunct_list(lav, left, predicate).

% Sager computes the modal (W) as an adjunct; TENS says which form may follow it.
adjunct(modal, lav(form=finite, number=any, head=auxiliary(modal), first_verb=Word, opening=none),
        [Modal/aux, maybe(comma)]) :-
    member(Modal, [modal(core(Word)), modal_pair(core(Word))]).
adjunct(to_after_not, lav(form=infinitive), [to(preceded_by(after_modal))/mark, host(form=base)]).
good(to_after_not, "You ought not to open the valve.").
bad(to_after_not, "You ought not to opened the valve.").
adjunct(not, lav(polarity=negative, opening=Word), [negation(core(Word))/advmod, maybe(comma), host(form \= finite)]).
% No sentence has a tensed verb after `not`, but TENS can name the slip only if the words come together.
adjunct(not, lav(form=tensed), [negation(earlier(auxiliary))/advmod, host(form=finite, head=verb)]).
adjunct(adverb_before_verb, lav(opening=Word),
        [adverb_phrase((\+ only_grades ; grades_verb), \+ trailing, \+ negative, core(Word))/advmod, maybe(comma)]).
adjunct(adverb_before_verb, lav(polarity=negative, opening=Word),
        [adverb_phrase(negative, core(Word))/advmod, maybe(comma)]).
adjunct(floating, lav(expects=plural), [floating_quantifier/floated, host(expects=any)]).
adjunct(time, lav,
        [noun_phrase(time, kind=common, left \= none, shape=plain, \+ followed_by(comma), gap=none)/bare_noun,
         host(form=base, earlier(auxiliary))]).
cost(time, [host(form=base), noun_phrase(\+ followed_by(pause))], 12).
good(time, "They could one day enable such networks.").
adjunct(emphatic, lav, [pronoun(reflexive)/floated, host(form \= finite)]).
cost(emphatic, [], 20).
% What is graded is an adjective, and no passive: more pronounced.
cost(adverb_before_verb,
     [adverb_phrase((comparative ; superlative)), host(form=passive, begins_with(degree(positive)))], 25).
good(modal, "The growth may begin.").
good(not, "He will not go.").
bad(not, "He not goes.").
good(adverb_before_verb, "Light always travels.").
good(adverb_before_verb, "Exports have more than tripled.").
good(floating, "They have all left.").
bad(floating, "He will all arrive.").
good(emphatic, "He has himself written a book.").

category(infinitive, [expects=any, shape=plain, self=none, gap=none]).

string(infinitive, infinitive(shape=plain), [maybe(negation/advmod), to/mark, predicate(form=base)/core]).
string(zeroed_infinitive, infinitive, [to(followed_by(pause))/core, omitted(predicate)]).
cost(zeroed_infinitive, [], 30).
good(infinitive, "We want to swim.").
bad(infinitive, "We want to arrives.").
good(zeroed_infinitive, "He swims because he wants to.").

category(for_to, [gap=none]).

string(for_to, for_to, [complementizer(word(for))/mark, object:noun_phrase(gap=none)/nsubj, infinitive/core]).
good(for_to, "It is possible for him to speak.").
bad(for_to, "It is possible for he to speak.").

category(that_string, [mood=assertion, gap=none, first_verb=none]).

string(that_string, that_string,
       [complementizer(word(that))/mark, maybe(comma), center(mood in [assertion, subjunctive, irrealis])/core]).
% Only the later of two conjuncts needs its `that`.
string(conjoined(that_string), that_string(gap=none),
       [first:center(mood=assertion, gap=none, earlier(takes(bare_that)), \+ preceded_by(start))/core, maybe(comma),
        second:that_string_conjunct(gap=none)/conj]).
cost(conjoined(that_string), [first(shape=_)], 10).
good(conjoined(that_string), "He said he would come and that he would bring wine.").
good(that_string, "We hoped that it would work.").
bad(that_string, "We hoped that it to arrive.").

% A sentential subject moved to the end leaves `it` behind: Sager's objects A H N V+, A to V+ and A for N to V+.
adjunct(extraposed, rav(expects=it), [host(expects=any, head \= auxiliary(_)), Subject/csubj]) :-
    member(Subject, [ that_string(gap=none), infinitive(expects=any), for_to(gap=none), wh_string(use=interrogative),
                      center(mood=assertion, gap=none), predicate(form=ing, gap=none) ]).
adjunct(extraposed, sa_right,
        [host(mood in [inverted, indirect], first_verb:word(be), subject:word(it), \+ form(_)), Subject/csubj]) :-
    member(Subject, [that_string(gap=none), infinitive(expects=any, gap=none), for_to(gap=none)]).
good(extraposed, "We know how hard it is to decide.").
good(extraposed, "Is it true that he left?").
cost(extraposed, [center], 25).
cost(extraposed, [predicate], 25).
good(extraposed, "It is surprising that he was there.").
bad(extraposed, "The dog is obvious that he arrived.").

adjunct(cleft, rav(expects=it), [host(expects in [any, abstract], head=copula), Rest/relative]) :-
    member(Rest, [wh_string(use=relative), that_string(gap=none)]).
cost(cleft, [], 10).
good(cleft, "It is not because he is rich that we hired him.").
good(cleft, "It was Browne who managed the project.").
