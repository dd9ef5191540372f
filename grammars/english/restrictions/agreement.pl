% Restrictions on number, tense and case.
%
%   rejects(Name, Where, Conditions, Message)
%
% Where is a string, a category, an adjunct list, a list of these, or `any` string that has the elements named.

restriction('NMBR', "A subject and its verb agree in number and person").

rejects('NMBR', Where, Conditions, Message) :-
    subject_and_verb(Where, Subject, Verb, Number, Given, Agreeing),
    disagreement(Number, Tests, Clash, Subject, Verb, Message),
    Pattern =.. [Subject|Tests],
    append([[Pattern], Given, [{Agreeing in Clash}]], Conditions).

% subject_and_verb(Where, SubjectRole, VerbInMessage, Number, Conditions, VerbNumber)
subject_and_verb(assertion, subject, verb(predicate), _, [predicate(number=Number)], Number).
subject_and_verb([inverted(_), fronted_state], subject, auxiliary, _, [auxiliary(form(Form)), {inflection(Form, _, Number)}], Number).
subject_and_verb(fronted_place, subject, verb(predicate), _, [predicate(number=Number)], Number).
subject_and_verb(inverted_report, subject, verb_group, _, [verb_group(number=Number)], Number).
subject_and_verb(relative, host, verb(wh_string), _, [wh_string(needs=Number, word \= whose, \+ within(word(of)))], Number).

disagreement(_, [number=plural, \+ (measure, shape \= conjoined), \+ quantity, \+ preceded_by(quote), (kind \= name ; shape \= conjoined ; \+ earlier(pause), shape=conjoined)],
             [singular, was, am], Subject, Verb, ["the subject", Subject, "is plural, but", Verb, "is singular"]).
disagreement(_, [number=singular, \+ collective, \+ (quantity, shape=extended), \+ (earlier(supposes), later(form(were)))],
             [plural, are], Subject, Verb, ["the subject", Subject, "is singular, but", Verb, "is plural"]).
disagreement(_, [number=singular], [am], Subject, Verb, ["the subject", Subject, "and", Verb, "differ in person"]).
disagreement(_, [number=first, \+ (earlier(supposes), later(form(were)))], [singular, are], Subject, Verb, ["the subject", Subject, "and", Verb, "differ in person"]).

rejects('NMBR', [wh_string, wh_question, free_relative], [wh_phrase(number=Subject), center(gap=subject(Verb)), {clash(Subject, Verb)}],
        ["the subject", wh_phrase, "is", value(Subject), "but", verb(center), "is not"]).
rejects('NMBR', subject_question, [subject(number=Subject), predicate(number=Verb), {clash(Subject, Verb)}],
        ["the subject", subject, "is", value(Subject), "but", verb(predicate), "is not"]).
rejects('NMBR', assertion, [predicate(expects=there(Subject), number=Verb), {clash(Subject, Verb)}],
        ["the noun after", verb(predicate), "is", value(Subject), "but the verb is not"]).
rejects('NMBR', assertion, [subject(number in [singular, first], \+ collective), predicate(expects=plural)],
        ["the subject", subject, "is singular, but all, both and each need a plural"]).
good('NMBR', "The men go.").
good('NMBR', "The man will go.").
bad('NMBR', "The men goes.").
bad('NMBR', "The man and his dog seems happy.").

clash(plural, singular).
clash(plural, was).
clash(plural, am).
clash(singular, plural).
clash(singular, are).
clash(singular, am).

restriction('TENS', "A modal takes an untensed verb, and a string has one tense").

rejects('TENS', modal, [modal, host(form \= base)], ["after", modal, "the verb", verb(host), "must be untensed"]).
rejects('TENS', modal, [modal_pair, host(form \= base)], ["after", modal_pair, "the verb", verb(host), "must be untensed"]).
rejects('TENS', modal, [modal(needs_negation), host(\+ within(negative))], [modal, "is a modal only with a negative"]).
rejects('TENS', [inverted(_), fronted_state], [auxiliary((form(base) ; form(ing) ; form(en)))], [auxiliary, "has no tense"]).
rejects('TENS', [do, inverted(do)], [predicate(head \= verb)], ["do cannot stand before", verb(predicate)]).
good('TENS', "He may go.").
bad('TENS', "He may goes.").
bad('TENS', "He will went.").

restriction('DETN', "An article or a number agrees with its noun").

rejects('DETN', article, [article(number(plural)), host(number=singular, kind=common, shape \= conjoined)],
        [article, "is plural, but", host, "is singular"]).
rejects('DETN', article, [article(number(singular)), host(number=plural, kind=common, shape \= conjoined, \+ (left in [adjective, number], within(counts)))],
        [article, "is singular, but", host, "is plural"]).
rejects('DETN', article, [article(words([both, either, neither])), host(shape=conjoined, number \= singular)],
        [article, "before conjoined nouns must match their conjunction"]).
rejects('DETN', quantity, [quantity(number=plural, vague), host(number=singular, kind=common, count, shape \= conjoined)],
        [quantity, "is plural, but", host, "is singular"]).
good('DETN', "He is selling these sketches.").
bad('DETN', "He admired this sketches.").
bad('DETN', "These committee has left.").

restriction('CASE', "A pronoun has the form that its position asks for").

rejects('CASE', [assertion, inverted(_), subjunctive, subject_question, inverted_report], [subject(accusative, shape \= conjoined)],
        [subject, "cannot be a subject"]).
rejects('CASE', wh_string, [wh_phrase(accusative, one_word), center(gap=subject(_))], [wh_phrase, "cannot be a subject"]).
rejects('CASE', any, [Pattern], [Role, "can only be a subject"]) :-
    member(Role, [object, recipient]),
    Pattern =.. [Role, nominative, shape \= conjoined].
good('CASE', "She hired him.").
bad('CASE', "Him hired a programmer.").
bad('CASE', "He hired she.").
