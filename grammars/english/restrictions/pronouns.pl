% Restrictions on the forms of pronouns, and on what they repeat.

restriction('CASE', "A pronoun has the form that its position asks for").

% A subject is not accusative, even where its verb is zeroed.
rejects('CASE', Where, [Pattern|Given], [Role, "cannot be a subject"]) :-
    member(Where-Role-Test-Given,
           [ [assertion, inverted(_), subjunctive, subject_question, inverted_report, wh_state]-subject-
                 (\+ shape=conjoined)-[],
             subject_question-subject-one_word-[],
             wh_string-wh_phrase-one_word-[center(gap=subject(_))],
             shortened-second-(form \= adjunct)-[] ]),
    Pattern =.. [Role, accusative, Test].
bad('CASE', "Him hired a programmer.").
good('CASE', "She hired him.").

% A preposition takes `whom`.
rejects('CASE', p_wh, [wh_phrase(word(who))], ["after", preposition, "the form is whom, not", wh_phrase]).
bad('CASE', "I know of who he spoke badly to her.").
good('CASE', "I know of whom he spoke.").

% Conjoined pronouns have one case.
rejects('CASE', conjoined(noun_phrase), [first(One), second(Other)], [first, "and", second, "differ in case"]) :-
    member(One-Other, [nominative-(accusative, \+ reflexive), (accusative, \+ reflexive)-nominative]).
bad('CASE', "He and them arrived.").
good('CASE', "He and they arrived.").

% An object is not nominative.
rejects('CASE', any, [Pattern], [Role, "can only be a subject"]) :-
    member(Role, [object, recipient]),
    Pattern =.. [Role, nominative].
bad('CASE', "He hired she.").
good('CASE', "He hired her.").

restriction('SELF', "A reflexive object matches its subject, and me or us does not repeat it").

% The subject, or the object that stands for it before an infinitive, has the pronoun's person, number and sex.
rejects('SELF', Where, [Subject, Verb|Given], [Role, "does not go with", value(Self)]) :-
    member(Where-Role-Predicate-Given,
           [ center-subject-predicate-[], object(n_to_v)-object-complement-[verb(\+ subject_control)],
             object(pn_to_v)-pn-complement-[] ]),
    mismatch(Selves, Condition),
    Subject =.. [Role, Condition],
    Verb =.. [Predicate, self=Self, self in Selves].
bad('SELF', "The woman evaluated himself.").
bad('SELF', "The man who saw me hurt myself.").
bad('SELF', "I evaluated me.").
good('SELF', "The women evaluated themselves.").
good('SELF', "Nora and I hurt ourselves.").

% The subject of an order is `you`.
rejects('SELF', imperative, [predicate(self=you, \+ speakers_own)],
        ["after the order", predicate, "the form is yourself"]).
bad('SELF', "Evaluate you!").
good('SELF', "Thank you!").

% mismatch(Pronouns, Subject). A conjoined subject, or one such as `all of us`, may hold a person that its core is not.
mismatch([himself], (feminine ; first_person ; word(you) ; number(plural), \+ quantity, \+ counts)).
mismatch([herself], (masculine ; first_person ; word(you) ; number(plural), \+ quantity, \+ counts)).
mismatch([itself], (masculine ; feminine ; first_person ; word(you))).
mismatch([themselves], (first_person ; word(you) ; (masculine ; feminine), number(singular), one_word)).
mismatch([myself], (\+ word(i), shape \= conjoined)).
mismatch([ourselves], (\+ word(we), \+ Several)) :- several(Several).
mismatch([yourself, yourselves], (first_person ; \+ word(you), \+ Several)) :- several(Several).
mismatch([i, we], (word(i), one_word)).
mismatch([we], (word(we), one_word)).

several((shape=conjoined ; shape=extended, (kind=quantity ; quantity ; indefinite) ; left=article, determiner=none)).

restriction('TAG', "A tag repeats the auxiliary and the subject of its sentence, and only one of the two is negative").

% A tag has the sentence's first auxiliary.
rejects('TAG', tagged,
        [tag(word(Word), \+ word(do)),
         center(mood=assertion, shape=plain, first_verb:auxiliary, \+ first_verb:word(Word))],
        [tag, "repeats no auxiliary of the sentence"]).
bad('TAG', "Sara will sleep, can't she?").
good('TAG', "Sara will sleep, won't she?").

% `Do` repeats only itself, or a full verb in the same form.
rejects('TAG', tagged,
        [ tag(word(do), form(Form)),
          center(mood=assertion, shape=plain, first_verb \= none,
                 (\+ first_verb:form(Form) ; first_verb:(auxiliary, \+ word(do)))) ],
        [tag, "does not have the form of", verb(center)]).
bad('TAG', "Sara slept, doesn't she?").
good('TAG', "You know that it isn't true, don't you?").

% A full verb is repeated by `do`, unless it is `have`.
rejects('TAG', tagged,
        [tag(word(Word), \+ word(do)),
         center(mood=assertion, shape=plain, first_verb:(form(_), \+ auxiliary), \+ word(Word))],
        ["the tag after", center, "must be a form of do"]).
bad('TAG', "Sara sleeps, isn't she?").
good('TAG', "Sara has a car, hasn't she?").

% Two negatives do not go together.
rejects('TAG', tagged, [tag(polarity=negative), center((polarity=negative ; subject:negative ; first_verb:negative))],
        ["a negative sentence cannot take the negative tag", tag]).
bad('TAG', "Sara won't sleep, won't she?").
good('TAG', "Sara won't sleep, will she?").

% The pronoun of the tag can stand for the subject.
rejects('TAG', tagged, [tag(subject=Word), center(mood=assertion, shape=plain, subject \= none, Other)],
        ["the subject of the tag", tag, "is not that of the sentence"]) :-
    member(Word-Other,
           [ _-(subject:(personal ; expletive), \+ subject:word(Word), \+ subject:word(i)),
             i-(\+ subject:word(i)), there-(\+ subject:expletive), you-(\+ subject:word(you)),
             he-(subject:(feminine ; number(plural) ; word(i))), she-(subject:(masculine ; number(plural) ; word(i))),
             it-(subject:(given_name ; number(plural) ; word(i))) ]).
bad('TAG', "Sara will sleep, won't he?").
good('TAG', "Sara and Nora will sleep, won't they?").

% After `there`, the tag has the number of the first verb.
rejects('TAG', tagged,
        [tag(subject=there, word(be), form(Form)), center(first_verb:word(be), \+ first_verb:form(Form))],
        [tag, "does not have the number of", verb(center)]).
bad('TAG', "There isn't a meeting, are there?").
good('TAG', "There are meetings, aren't there?").

% The two words of a tag agree.
rejects('TAG', tag, [auxiliary(Forms), subject(number(Number))],
        [subject, "is", value(Number), "but", auxiliary, "is not"]) :-
    member(Forms-Number, [(form(s) ; form(was))-plural, (form(present) ; form(are))-singular]).
bad('TAG', "Sara is happy, aren't she?").
good('TAG', "I am happy, aren't I?").

restriction('WHO', "`Which` does not stand for a person").

% A relative that picks out a person has `who` or `that`.
rejects('WHO', relative,
        [host(person, \+ collective, \+ followed_by(comma), kind=common, shape=plain),
         wh_string(word=which, front \= noun)],
        [host, "is a person, and takes who or that"]).
bad('WHO', "Women which have offices arrived.").
good('WHO', "We hired women who have offices.").

% One that picks out a made thing has `which` or `that`.
rejects('WHO', relative,
        [host(kind=common, shape=plain, made, \+ person, \+ collective, \+ workplace, \+ capitalized,
              \+ followed_by(comma)),
         wh_string(word in [who, whom])],
        [host, "is not a person, and takes which or that"]).
bad('WHO', "We mended the kettle who leaked.").
good('WHO', "We mended the kettle whose lid leaked.").
cost(relative, [host(\+ person, \+ collective, kind=common), wh_string(word in [who, whom])], 10).
