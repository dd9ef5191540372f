% Restrictions on number and tense.
%
%   rejects(Name, Where, Conditions, Message)
%
% Where is a string, a category, an adjunct list, a list of these, or `any` string that has the elements named.
% Each clause has its meaning above it, and below it a sentence that it rejects and one that it nearly does.

restriction('NMBR', "A subject and its verb agree in number and person").

% subject_and_verb(Where, SubjectRole, VerbInMessage, Conditions, VerbNumber)
subject_and_verb(assertion, subject, verb(predicate), [predicate(number=Number), whole(mood=assertion)], Number).
subject_and_verb([inverted(_), fronted_state, wh_state], subject, auxiliary,
                 [auxiliary(form(Form)), {inflection(Form, _, Number)}], Number).
subject_and_verb(fronted_place, subject, verb(predicate), [predicate(number=Number)], Number).
subject_and_verb(inverted_report, subject, verb_group, [verb_group(number=Number)], Number).
subject_and_verb(relative, host, verb(wh_string), [wh_string(needs=Number, word \= whose, front=wh)], Number).

% disagreeing(Where, Subject, Verb, +TestsOfSubject, +VerbNumbers, Conditions)
disagreeing(Where, Subject, Verb, Tests, Clash, [Pattern|Conditions]) :-
    subject_and_verb(Where, Subject, Verb, Given, Number),
    Pattern =.. [Subject|Tests],
    append(Given, [{Number in Clash}], Conditions).

clash(plural, singular).
clash(plural, was).
clash(plural, am).
clash(singular, plural).
clash(singular, are).
clash(singular, am).

% A plural takes a plural verb, unless it names one thing: an amount, a title, or two acts that go together.
rejects('NMBR', Where, Conditions, ["the subject", Subject, "is plural, but", Verb, "is singular"]) :-
    disagreeing(Where, Subject, Verb,
                [ number=plural, \+ (measure, left=number, shape \= conjoined), (\+ quantity ; word(lot)),
                  \+ preceded_by(quote), \+ (kind=name, shape \= conjoined, left=none),
                  \+ (shape=conjoined, left \= article, (form(ing) ; mass, number(singular), derived(_), \+ person)) ],
                [singular, was, am], Conditions).
bad('NMBR', "The men goes.").
bad('NMBR', "The man and his dog seems happy.").
good('NMBR', "Ten miles is far.").
good('NMBR', "Research and development is costly.").

% A singular takes a singular verb, unless it names a group or a part of one.
rejects('NMBR', Where, Conditions, ["the subject", Subject, "is singular, but", Verb, "is plural"]) :-
    disagreeing(Where, Subject, Verb, [number=singular, \+ collective, \+ (quantity, shape=extended, \+ word(lot))],
                [plural, are], Conditions).
bad('NMBR', "If it rains, he were here.").
good('NMBR', "The committee agree.").

% `Am` goes only with `I`.
rejects('NMBR', Where, Conditions, ["the subject", Subject, "and", Verb, "differ in person"]) :-
    disagreeing(Where, Subject, Verb, [number=singular], [am], Conditions).
bad('NMBR', "He am happy.").
good('NMBR', "I am happy.").

% `I` takes no form of the third person, nor `are`, except in the question `aren't I`.
rejects('NMBR', Where, Conditions, ["the subject", Subject, "and", Verb, "differ in person"]) :-
    member(Clash-Unless, [[singular]-[], [are]-[\+ negation]]),
    disagreeing(Where, Subject, Verb, [number=first], Clash, Own),
    append(Own, Unless, Conditions).
bad('NMBR', "I are happy.").
good('NMBR', "Aren't I happy?").

% `Were` follows a singular only after a word that supposes.
rejects('NMBR', Where, [Word, Clause], [Verb, "is plural, and", Role, "supposes nothing"]) :-
    member(Where-Role-Supposed, [ subordinate-subordinator-center, [object(_), passive(_)]-verb-complement ]),
    Word =.. [Role, \+ supposes],
    Clause =.. [Supposed, mood=irrealis],
    Verb = verb(Supposed).
bad('NMBR', "If so, we know he were happy.").
good('NMBR', "If so, we wish he were happy.").

% A wh-phrase agrees with the verb whose subject it stands for.
rejects('NMBR', Where, [Phrase, Rest, {clash(Subject, Verb)}],
        ["the subject", Role, "is", value(Subject), "but", verb(Clause), "is not"]) :-
    member(Where-Role-Clause-Test, [ [wh_string, wh_question, free_relative]-wh_phrase-center-(gap=subject(Verb)),
                                     subject_question-subject-predicate-(number=Verb) ]),
    Phrase =.. [Role, number=Subject],
    Rest =.. [Clause, Test].
bad('NMBR', "Which women arrives?").
good('NMBR', "Which woman arrives?").

% After `there`, the verb agrees with the noun that follows it.
rejects('NMBR', assertion,
        [whole(mood=assertion), predicate(expects=there(Subject), number=Verb), {clash(Subject, Verb)}],
        ["the noun after", verb(predicate), "is", value(Subject), "but the verb is not"]).
bad('NMBR', "There are a reason.").
good('NMBR', "There are a table and a chair.").

% A quantifier that has left the subject still needs it to be plural.
rejects('NMBR', assertion, [subject(number in [singular, first], \+ collective), predicate(expects=plural)],
        ["the subject", subject, "is singular, but all, both and each need a plural"]).
bad('NMBR', "He will both arrive.").
good('NMBR', "They will both arrive.").

% One person is not several.
rejects('NMBR', assertion,
        [ subject(person, kind=common, shape \= conjoined, \+ collective, number=Subject),
          predicate(head=copula, person, \+ collective, predicated=Other, number(Other), shape=plain),
          {Subject in [singular, plural], Other in [singular, plural], Subject \= Other} ],
        ["the subject", subject, "is", value(Subject), "but", predicate, "is", value(Other)]).
bad('NMBR', "The women were an engineer.").
good('NMBR', "The losers were a clerk and a porter.").

% A zeroed verb agrees with its own subject too.
rejects('NMBR', shortened, [first(form(s)), second(form=subject, number(plural))],
        ["the subject", second, "is plural, but the zeroed", first, "is singular"]).
bad('NMBR', "He arrives and they too.").
good('NMBR', "He arrives and she too.").

restriction('TENS', "A modal takes an untensed verb, and a string has one tense").

% The verb after a modal or `do` has no ending.
rejects('TENS', Where, [First, Next], ["after", First, "the verb", verb(Rest), "must be untensed"]) :-
    member(Where-First-Next, [ modal-modal-host(form \= base, form \= infinitive), modal-modal_pair-host(form \= base),
                               [do, inverted(do)]-auxiliary-predicate(form \= base) ]),
    functor(Next, Rest, _).
bad('TENS', "He may goes.").
bad('TENS', "He doesn't arrives.").
good('TENS', "He may go.").

% No `to` stands between a modal and its verb.
rejects('TENS', modal, [modal(\+ word(ought)), host(form=infinitive)],
        ["no `to` belongs between", modal, "and", verb(host)]).
bad('TENS', "She must to arrive.").
good('TENS', "She ought not to arrive.").

% `Need` and `dare` are modals only before a word that denies or limits.
rejects('TENS', modal, [modal(needs_negation), host(\+ opening:(negative ; focus), polarity=positive)],
        [modal, "is a modal only with a negative"]).
bad('TENS', "He need arrive.").
good('TENS', "He need only arrive.").

% The auxiliary before a subject bears the tense.
rejects('TENS', [inverted(_), fronted_state, wh_state], [auxiliary((form(base) ; form(ing) ; form(en)))],
        [auxiliary, "has no tense"]).
bad('TENS', "Been he happy?").
good('TENS', "Was he happy?").

% The auxiliary `have` takes a past participle.
rejects('TENS', [perfect, inverted(perfect)], [predicate(form \= en)],
        ["after", auxiliary, "the verb", verb(predicate), "must be a past participle"]).
bad('TENS', "He has went.").
good('TENS', "He has gone.").

% The auxiliaries keep their order, and `do` stands before none.
rejects('TENS', Where, [predicate(head in Heads)], [auxiliary, "cannot stand before", verb(predicate)]) :-
    member(Where-Heads, [ [do, inverted(do)]-[copula, zeroed, auxiliary(perfect), auxiliary(progressive),
                                              auxiliary(passive), auxiliary(do)],
                          [progressive, inverted(progressive)]-[auxiliary(perfect), auxiliary(progressive)],
                          [perfect, inverted(perfect)]-[auxiliary(perfect)] ]).
bad('TENS', "He does be happy.").
good('TENS', "He has been being questioned.").

% Some auxiliaries take no n't, or change their form for it.
rejects('TENS', any, [Pattern, Next], [Role, "is no contraction of English"]) :-
    member(Role-Next, [ auxiliary-negation(contracted), modal-negation(contracted), modal-host(opening:contracted),
                        auxiliary-state(opening:contracted), auxiliary-predicate(opening:contracted) ]),
    Pattern =.. [Role, uncontracted].
bad('TENS', "He willn't arrive.").
good('TENS', "He won't arrive.").

% A state does not go on as an act does.
rejects('TENS', progressive, [predicate(stative)], ["the verb", predicate, "names a state, and has no progressive"]).
bad('TENS', "He is knowing it.").
good('TENS', "He is learning it.").
