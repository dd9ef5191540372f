% Center strings: the assertion (N t V Ω), questions and imperatives.
%
% gap: what an omitting string has left out (see omission.pl). shape: plain or conjoined. subject: its core word.
% head, first_verb and polarity are those of the predicate. inverter: an adverb that puts the auxiliary first.

category(center, [mood=assertion, shape=plain, gap=none, subject=none, head=verb, first_verb=none, polarity=positive,
                  inverter=none]).

string(assertion, center(shape=plain, subject=Word),
       [subject:noun_phrase(kind=Kind, core(Word))/Relation, maybe(comma), predicate(form=finite, expects=Expects)/core,
        {subject_relation(Kind, Expects, Relation)}]).
% What is only supposed has `were` after a singular. Few strings take this mood.
string(assertion, center(mood=irrealis, shape=plain, subject=Word),
       [subject:noun_phrase(kind=Kind, core(Word), Singular)/Relation, maybe(comma),
        predicate(form=finite, number=are, first_verb:form(were), expects=Expects, earlier(supposes))/core,
        {subject_relation(Kind, Expects, Relation)}]) :-
    member(Singular-Expects, [ (number in [singular, first], \+ collective, \+ quantity)-_,
                               (kind=there)-there(singular) ]).
good(assertion, "If he were here, we would stay.").
good(assertion, "I wish there were a way.").
good(assertion, "Light travels.").
bad(assertion, "The men going.").

subject_relation(Kind, Expects, Relation) :-
    noun_kind(Kind),
    expectation(Expects),
    (   ( Kind == there ; Expects == it ) -> Relation = expl
    ;   memberchk(Kind, [gerund, clause]) -> Relation = csubj
    ;   Kind == pronoun -> Relation = it
    ;   Relation = nsubj
    ).

% With no tense and no agreement: (demand) they appear.
string(subjunctive, center(mood=subjunctive, shape=plain),
       [ subject:noun_phrase((earlier(takes(subjunctive)) ; earlier(word(that)) ; later(question_mark)))/nsubj,
         predicate(form=base)/core ]).
good(subjunctive, "We demand that he appear.").
bad(subjunctive, "He appear.").

% The second of two questions that share their auxiliary: (what has Ann read and) Bo written.
string(participial, center(mood=participial, shape=plain),
       [subject:noun_phrase(earlier(additive), later(question_mark))/nsubj, predicate(form in [en, ing])/core]).
good(participial, "What has Ann described and Bruce admired?").
bad(participial, "Bruce written it.").

% Inversion: the first auxiliary stands before the subject.
string(inverted(Name), center(mood=inverted, shape=plain, first_verb=First, subject=Word),
       [ auxiliary(Lemma, core(First))/Link, maybe(negation(contracted)/advmod),
         subject:noun_phrase(kind=Kind, core(Word))/Relation, maybe(comma), Rest,
         {subject_relation(Kind, any, Relation)} ]) :-
    after_auxiliary(Name, auxiliary(Lemma)/Link, Rest).
string(inverted(modal), center(mood=inverted, shape=plain, first_verb=First, subject=Word),
       [ modal(core(First))/aux, maybe(negation(contracted)/advmod),
         subject:noun_phrase(kind=Kind, core(Word))/Relation,
         maybe(comma), predicate(form=base)/core, {subject_relation(Kind, any, Relation)} ]).
string(inverted(existence), center(mood=inverted),
       [auxiliary(word(be))/core, maybe(negation(contracted)/advmod), expletive/expl, subject:noun_phrase/nsubj]).
string(inverted(zeroed), center(mood=inverted, head=zeroed),
       [Auxiliary/core, maybe(negation(contracted)/advmod), subject:noun_phrase(followed_by(pause))/nsubj,
        omitted(predicate)]) :-
    member(Auxiliary, [auxiliary, modal]).
cost(inverted(zeroed), [], 20).
good(inverted(copula), "Is the man happy?").
good(inverted(progressive), "Is the man working?").
good(inverted(passive), "Was the man hired?").
good(inverted(perfect), "Hasn't the man left?").
good(inverted(do), "Did the man leave?").
bad(inverted(do), "Did he went?").
good(inverted(modal), "Could the man have left?").
good(inverted(existence), "Is there a man there?").
good(inverted(zeroed), "Did she?").

string(question, center(mood=question, shape=plain),
       [center(mood=inverted, gap=none, (later(question_mark) ; followed_by(end)))]).
string(wh_question, center(mood=question, shape=plain),
       [wh_phrase(fills=Fills, wh=Wh)/loose(Relation), maybe(comma), center(mood=inverted, gap=Gap)/core,
        {has(Wh, interrogative), fills(Fills, Gap, Relation)}]).
string(subject_question, center(mood=question, shape=plain),
       [subject:wh_phrase(fills=noun, wh=Wh, later(question_mark))/nsubj, predicate(form=finite, gap=none)/core,
        {has(Wh, interrogative)}]).
good(question, "Will he go?").
good(wh_question, "Which samples did the lab lose?").
bad(wh_question, "Which samples did the lab resemble them?").
good(subject_question, "Who manages the project?").

% A wh-phrase that is the object of be is the core of its sentence, like any other.
string(wh_state, center(mood=Mood, shape=plain, first_verb=First, subject=Word), [wh_phrase(wh=Wh)/core|Elements]) :-
    Be = auxiliary(word(be), core(First))/copula,
    Subject = subject:noun_phrase(kind \= there, gap=none, core(Word))/it,
    member(Mood-Rest, [ question-[Be, maybe(negation(contracted)/advmod), Subject],
                        indirect-[Subject, maybe(adverb_phrase(\+ only_grades)/advmod), Be, maybe(negation/advmod)] ]),
    append(Rest, [maybe(preposition(followed_by(pause))/stranded), {has(Wh, interrogative)}], Elements).
good(wh_state, "What is it for?").
good(wh_state, "Where is the man?").
good(wh_state, "I know how old he is.").
bad(wh_state, "I know how old are he.").

string(what_if, center(mood=question, shape=plain),
       [wh_pronoun(word(what))/core, subordinate(begins_with(word(if)), later(question_mark))/advcl]).
string(why_not, center(mood=question, shape=plain),
       [wh_adverb(word(why))/advmod, predicate(form=base, expects=any, gap=none, later(question_mark))/core]).
string(what_about, center(mood=question, shape=plain),
       [Wh/core, pn(preposition=about, later(question_mark), gap=none)/on_noun]) :-
    member(Wh, [wh_pronoun(word(what)), wh_adverb(word(how))]).
string(exclamation, passage, [center(mood=indirect, begins_with(grades), later(exclaims))]).
good(what_about, "What about the others?").
good(exclamation, "How nice it is!").
bad(exclamation, "How nice it is.").
good(what_if, "What if the pump fails?").
good(why_not, "Why not sell the house?").
bad(why_not, "Why not sells the house?").

string(imperative, center(mood=imperative, shape=plain), [predicate(form=base, expects=any, gap=none)]).
string(do_imperative, center(mood=imperative, shape=plain),
       [auxiliary(word(do), form(present))/aux, predicate(form=base, expects=any, gap=none)/core]).
string(addressed_imperative, center(mood=imperative, shape=plain),
       Elements) :-
    member(Before, [[], [auxiliary(word(do), form(present))/aux, negation(contracted)/advmod]]),
    append(Before, [ addressee:pronoun((word(you) ; indefinite))/nsubj,
                     predicate(form=base, expects=any, gap=none, later(exclaims))/core ], Elements).
cost(addressed_imperative, [], 20).
good(addressed_imperative, "Don't anyone move!").
string(lets, predicate(form=base),
       [verb(word(let), form(base))/core, object:exhortation/obj, complement:predicate(form=base)/xcomp]).
cost(imperative, [], 5).
good(imperative, "Close the valve!").
bad(imperative, "Is careful!").
good(do_imperative, "Do not close the valve.").
good(lets, "Let's try to parse this one.").

% A negative or limiting phrase at the front inverts an assertion.
string(negative_inversion, center(mood=assertion, shape=plain, inverter=Word),
       [Front, center(mood=inverted, gap=none)/core]) :-
    member(Front-Word,
           [ (adverb_phrase((negative ; begins_with(negative) ; within(word(only)) ;
                             words([so, rarely, seldom, hardly, scarcely, thus, little])), core(Word))/advmod)-Word,
             (scope_marker(words([not_only, neither]), core(Word))/advmod)-Word,
             (pn((within(word(only)) ; within(word(no)) ; begins_with(word(not))))/on_verb)-none,
             (subordinate((begins_with(word(only)) ; begins_with(word(not))))/advcl)-none ]).
good(negative_inversion, "Only if the valve is closed may the pump start.").
good(negative_inversion, "Never has the pump failed.").
bad(negative_inversion, "Quickly did he arrive.").

% An element other than the subject at the front.
string(fronted, center(mood=assertion, shape=plain),
       [ front:noun_phrase(kind in [common, name, quantity, free], gap=none,
                           (followed_by(comma) ; demonstrative, preceded_by(pause)))/loose(filler),
         maybe(comma), center(mood=assertion, gap=object)/core ]).
string(negative_object, center(mood=assertion, shape=plain),
       [front:noun_phrase(within(negative), gap=none)/loose(filler), center(mood=inverted, gap=object)/core]).
good(negative_object, "Not one word did he say.").
string(fronted_state, center(mood=assertion),
       [State/core, maybe(comma), auxiliary(word(be))/copula, subject:noun_phrase(gap=none)/nsubj]) :-
    member(State, [ adjective_phrase(kind=adjective, gap=none), pn(kind=nominal, gap=none), adverb_phrase(place),
                    predicate(form in [ing, passive], expects=any, gap=none) ]).
string(fronted_place, center(mood=assertion, shape=plain),
       [Place, maybe(comma), predicate(form=finite, expects=any, gap=none)/core,
        subject:noun_phrase(kind in [common, name, quantity], gap=none)/nsubj]) :-
    member(Place, [pn(kind=nominal, gap=none, \+ reflexive)/on_verb,
                   adverb_phrase((points ; place ; words([next, first, thus, later])))/advmod]).
cost([fronted, fronted_place], [], 30).
cost(fronted, [front(followed_by(quote))], 30).
cost(fronted_state, [], 10).
good(fronted, "That office, the consultants work in.").
good(fronted_state, "Among the guests was a doctor.").
bad(fronted_state, "Among the guests were a doctor.").
good(fronted_place, "On the hill stands a church.").

% Reported speech before the verb that reports it.
category(report, []).

string(report, report, [center(mood=assertion, gap=clause)]).
string(inverted_report, report,
       [verb_group(form=finite, takes(quote))/core, subject:noun_phrase/nsubj, omitted(complement)]).
string(quotation_first, center,
       [quotation:passage(followed_by(pause))/clause_object, maybe(comma), maybe(end_mark/loose(punct)), report/core]).
adjunct(interposed_report, [lav, las], [report(preceded_by(comma))/parataxis, comma]).
cost(quotation_first, [quotation(verbal=no)], 30).
good(report, "The bridge is safe, he said.").
good(inverted_report, "\"The bridge is safe,\" said the engineer.").
good(quotation_first, "\"The bridge is safe,\" the engineer said.").
bad(quotation_first, "The bridge is safe, the engineer arrived it.").
good(interposed_report, "The bridge, he said, is safe.").

% The more he reads, the less he knows.
category(proportion, []).

string(proportion, proportion, [article(definite)/loose(det), Degree, center(mood=assertion, gap=Gap)/core]) :-
    comparative(Comparative),
    member(Degree-Gap, [ adverb_phrase((comparative ; degree(comparative)))/loose(advmod)-none,
                         adjective_phrase(Comparative)/loose(filler)-state,
                         adjective_phrase(Comparative)/loose(filler)-quality,
                         (front:noun_phrase(begins_with(comparative), gap=none)/loose(filler))-object ]).
string(verbless_proportion, proportion,
       [article(definite)/det, adjective_phrase(Comparative, gap=none)/core,
        agent:noun_phrase(left=article)/nsubj]) :-
    comparative(Comparative).
string(proportional, center, [condition:proportion/advcl, comma, proportion/core]).
good(proportion, "The more he reads, the less he sleeps.").
good(verbless_proportion, "The higher the temperature, the faster the reaction.").
good(proportion, "The more data we collect, the better the model is.").
bad(verbless_proportion, "The high the temperature, the fast the reaction.").
good(proportional, "The longer he waits, the angrier he is.").

comparative((degree(comparative) ; begins_with(comparative))).

% A tag repeats the auxiliary, and the subject as a pronoun: see TAG.
category(tag, [subject=none, polarity=positive]).

string(tag, tag(subject=Word, polarity=Polarity), [Auxiliary/core|Elements]) :-
    member(Auxiliary, [auxiliary, auxiliary:modal]),
    member(Polarity-Not, [positive-[], negative-[negation(contracted)/advmod]]),
    member(Subject, [subject:pronoun(personal, \+ accusative, word(Word)), subject:expletive(word(Word))]),
    append(Not, [Subject/it, omitted(predicate)], Elements).
string(tagged, passage, [center(mood in [assertion, imperative])/core, comma, tag(later(question_mark))/parataxis]).
good(tag, "Sara sleeps, doesn't she?").
good(tagged, "There is a meeting, isn't there?").
bad(tagged, "Sara sleeps, doesn't Sara?").

% A condition by inversion: had he left, ...
category(inverted_condition, []).

string(inverted_if, inverted_condition, [Auxiliary/aux, subject:noun_phrase/nsubj, Rest/core]) :-
    member(Auxiliary-Rest,
           [ auxiliary(word(have), form(past))-predicate(form=en), modal(word(should))-predicate(form=base),
                             auxiliary(form(were))-state, auxiliary(form(were))-infinitive ]).
good(inverted_if, "Should the pump fail, the valve closes.").
bad(inverted_if, "Shouldn't the pump fail, the valve closes.").
