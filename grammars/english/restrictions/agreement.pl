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
subject_and_verb([inverted(_), fronted_state, wh_state], subject, auxiliary, _,
                 [auxiliary(form(Form)), {inflection(Form, _, Number)}], Number).
subject_and_verb(fronted_place, subject, verb(predicate), _, [predicate(number=Number)], Number).
subject_and_verb(inverted_report, subject, verb_group, _, [verb_group(number=Number)], Number).
subject_and_verb(relative, host, verb(wh_string), _, [wh_string(needs=Number, word \= whose, \+ within(word(of)))],
                 Number).

disagreement(_, [number=plural, \+ (measure, left=number, shape \= conjoined), (\+ quantity ; word(lot)),
                 \+ preceded_by(quote), \+ (kind=name, shape \= conjoined, left=none)],
             [singular, was, am], Subject, Verb, ["the subject", Subject, "is plural, but", Verb, "is singular"]).
disagreement(_, [number=singular, \+ collective, \+ (quantity, shape=extended, \+ word(lot)),
                 \+ (earlier(supposes), later(form(were)))],
             [plural, are], Subject, Verb, ["the subject", Subject, "is singular, but", Verb, "is plural"]).
disagreement(_, [number=singular], [am], Subject, Verb, ["the subject", Subject, "and", Verb, "differ in person"]).
disagreement(_, [number=first, \+ (earlier(supposes), later(form(were))),
                 \+ (earlier(contracted), later(question_mark))], [singular, are], Subject, Verb,
             ["the subject", Subject, "and", Verb, "differ in person"]).

rejects('NMBR', [wh_string, wh_question, free_relative],
        [wh_phrase(number=Subject), center(gap=subject(Verb)), {clash(Subject, Verb)}],
        ["the subject", wh_phrase, "is", value(Subject), "but", verb(center), "is not"]).
rejects('NMBR', subject_question, [subject(number=Subject), predicate(number=Verb), {clash(Subject, Verb)}],
        ["the subject", subject, "is", value(Subject), "but", verb(predicate), "is not"]).
rejects('NMBR', assertion, [predicate(expects=there(Subject), number=Verb), {clash(Subject, Verb)}],
        ["the noun after", verb(predicate), "is", value(Subject), "but the verb is not"]).
rejects('NMBR', assertion, [subject(number in [singular, first], \+ collective), predicate(expects=plural)],
        ["the subject", subject, "is singular, but all, both and each need a plural"]).
rejects('NMBR', assertion,
        [ subject(person, kind=common, shape \= conjoined, \+ collective, number=Subject),
          predicate(head=copula, person, \+ collective, number(Other), \+ within(marks_case), shape=plain),
          {Subject in [singular, plural], Other in [singular, plural], Subject \= Other} ],
        ["the subject", subject, "is", value(Subject), "but", predicate, "is", value(Other)]).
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
rejects('TENS', modal, [modal_pair, host(form \= base)],
        ["after", modal_pair, "the verb", verb(host), "must be untensed"]).
rejects('TENS', modal, [modal(needs_negation), host(\+ within(negative))], [modal, "is a modal only with a negative"]).
rejects('TENS', [inverted(_), fronted_state, wh_state], [auxiliary((form(base) ; form(ing) ; form(en)))],
        [auxiliary, "has no tense"]).
rejects('TENS', [perfect, inverted(perfect)], [predicate(form \= en)],
        ["after", auxiliary, "the verb", verb(predicate), "must be a past participle"]).
rejects('TENS', [do, inverted(do)], [predicate(form \= base)],
        ["after", auxiliary, "the verb", verb(predicate), "must be untensed"]).
rejects('TENS', Where, [predicate(head in Heads)], [auxiliary, "cannot stand before", verb(predicate)]) :-
    member(Where-Heads, [ [do, inverted(do)]-[copula, zeroed, auxiliary(perfect), auxiliary(progressive),
                                              auxiliary(passive), auxiliary(do)],
                          [progressive, inverted(progressive)]-[auxiliary(perfect), auxiliary(progressive)],
                          [perfect, inverted(perfect)]-[auxiliary(perfect)] ]).
rejects('TENS', any, [Pattern, Next], [Role, "has no contraction with n't"]) :-
    member(Role, [auxiliary, modal]),
    Pattern =.. [Role, uncontracted],
    Next = negation(contracted).
rejects('TENS', any, [Pattern, Next], [Role, "has no contraction with n't"]) :-
    member(Role-Other, [modal-host, auxiliary-state, auxiliary-predicate]),
    Pattern =.. [Role, uncontracted],
    Next =.. [Other, begins_with(contracted)].
rejects('TENS', progressive, [predicate(words([know, belong, consist, contain, possess]))],
        ["the verb", predicate, "names a state, and has no progressive"]).
good('TENS', "He may go.").
bad('TENS', "He may goes.").
bad('TENS', "He will went.").

restriction('DETN', "An article or a number agrees with its noun").

rejects('DETN', article, [article(number(plural)), host(number=singular, kind=common, shape \= conjoined)],
        [article, "is plural, but", host, "is singular"]).
rejects('DETN', article,
        [article(number(singular)),
         host(number=plural, kind=common, shape \= conjoined, \+ (left in [adjective, number], within(counts)))],
        [article, "is singular, but", host, "is plural"]).
rejects('DETN', article, [article(words([both, either, neither])), host(shape=conjoined, number \= singular)],
        [article, "before conjoined nouns must match their conjunction"]).
rejects('DETN', article, [article(words([both, either, neither])), host(kind=name, one_word, \+ number(plural))],
        [article, "cannot stand before the name", host]).
rejects('DETN', article, [article(word(that)), host(kind=name, one_word, \+ month, \+ weekday)],
        [article, "cannot stand before the name", host]).
rejects('DETN', article, [article(word(all)), host(number=singular, count, kind=common, \+ time, shape \= conjoined)],
        [article, "is plural, but", host, "is singular"]).
rejects('DETN', predeterminer, [predeterminer(before_indefinite, \+ word(quite)), host(\+ begins_with(indefinite))],
        [predeterminer, "needs a or an before", host]).
rejects('DETN', predeterminer, [predeterminer(word(what), \+ preceded_by(pause), \+ later(exclaims))],
        [predeterminer, "stands before an article only in an exclamation"]).
rejects('DETN', adjective, [adjective_phrase(begins_with(word(that)))],
        ["`that` cannot grade", adjective_phrase, "before a noun"]).
rejects('DETN', quantity,
        [quantity(number=plural, vague), host(number=singular, kind=common, count, shape \= conjoined)],
        [quantity, "is plural, but", host, "is singular"]).
good('DETN', "He is selling these sketches.").
bad('DETN', "He admired this sketches.").
bad('DETN', "These committee has left.").

restriction('CASE', "A pronoun has the form that its position asks for").

rejects('CASE', [assertion, inverted(_), subjunctive, subject_question, inverted_report, wh_state],
        [subject(accusative, shape \= conjoined)],
        [subject, "cannot be a subject"]).
rejects('CASE', wh_string, [wh_phrase(accusative, one_word), center(gap=subject(_))],
        [wh_phrase, "cannot be a subject"]).
rejects('CASE', subject_question, [subject(accusative)], [subject, "cannot be a subject"]).
rejects('CASE', p_wh, [wh_phrase(word(who))], ["after", preposition, "the form is whom, not", wh_phrase]).
rejects('CASE', conjoined(noun_phrase), [first(One), second(Other)], [first, "and", second, "differ in case"]) :-
    member(One-Other, [nominative-(accusative, \+ reflexive), (accusative, \+ reflexive)-nominative]).
rejects('CASE', any, [Pattern], [Role, "can only be a subject"]) :-
    member(Role, [object, recipient]),
    Pattern =.. [Role, nominative].
good('CASE', "She hired him.").
bad('CASE', "Him hired a programmer.").
bad('CASE', "He hired she.").

restriction('SELF', "A reflexive object matches its subject, and me or us does not repeat it").

rejects('SELF', Where, [Subject, Verb|Given], [Role, "does not go with", value(Self)]) :-
    member(Where-Role-Predicate-Given,
           [ center-subject-predicate-[], object(n_to_v)-object-complement-[verb(\+ subject_control)],
             object(pn_to_v)-pn-complement-[] ]),
    mismatch(Selves, Condition),
    Subject =.. [Role, Condition],
    Verb =.. [Predicate, self=Self, self in Selves].
rejects('SELF', object(n_n),
        [recipient(word(themselves), \+ earlier(number(plural)), \+ earlier(additive), \+ earlier(collective),
                   \+ earlier(indefinite))],
        [recipient, "needs a plural before it"]).
good('SELF', "The women evaluated themselves.").
bad('SELF', "The woman evaluated himself.").
bad('SELF', "I evaluated me.").

% mismatch(Pronouns, Subject)
mismatch([himself], (feminine ; first_person ; word(you) ; number(plural), \+ quantity, \+ counts)).
mismatch([herself], (masculine ; first_person ; word(you) ; number(plural), \+ quantity, \+ counts)).
mismatch([itself], (masculine ; feminine ; first_person ; word(you))).
mismatch([themselves], (first_person ; shape=conjoined, within(first_person), within(nominative) ; word(you) ;
                        masculine, number(singular), one_word ; feminine, number(singular), one_word)).
mismatch([myself, ourselves], \+ within(first_person)).
mismatch([yourself, yourselves], (\+ within(word(you)) ; within(first_person))).
mismatch([i, we], (first_person, one_word)).

restriction('TAG', "A tag repeats the auxiliary and the subject of its sentence, and only one of the two is negative").

rejects('TAG', tagged, [tag(word(Word), \+ word(do)), center(mood=assertion, \+ within(word(Word)))],
        [tag, "repeats no auxiliary of the sentence"]).
rejects('TAG', tagged, [tag(word(do), form(Form)), center(\+ within(word(do)), \+ form(Form))],
        [tag, "does not have the form of", center]).
rejects('TAG', tagged, [tag(within(contracted)), center(within(negative))],
        ["a negative sentence cannot take the negative tag", tag]).
rejects('TAG', tagged,
        [tag(subject=Word),
         center(mood=assertion, \+ within(word(Word)),
                (\+ within(nominal), \+ within(indefinite) ; within(expletive)))],
        ["the subject of the tag", tag, "is not that of the sentence"]).
rejects('TAG', tagged, [tag(subject=Word, subject in [i, you, there]), center(mood=assertion, \+ within(word(Word)))],
        ["the subject of the tag", tag, "is not that of the sentence"]).
rejects('TAG', tagged,
        [tag(subject=they),
         center(\+ within(number(plural)), \+ within(indefinite), \+ within(additive), \+ within(collective))],
        ["the subject of the tag", tag, "is not that of the sentence"]).
rejects('TAG', tagged, [tag(subject=Word), center(begins_with(Other), \+ within(possessive_marker))],
        ["the subject of the tag", tag, "is not that of the sentence"]) :-
    member(Word-Other, [he-feminine, she-masculine]).
rejects('TAG', tagged, [tag(subject=it), center(begins_with(given_name), \+ within(possessive_marker))],
        ["the subject of the tag", tag, "is not that of the sentence"]).
rejects('TAG', tagged, [tag(\+ word(do)), center(mood=assertion, \+ auxiliary, (form(s) ; form(present) ; form(past)))],
        ["the tag after", center, "must be a form of do"]).
rejects('TAG', tagged,
        [tag(subject=there, form(Form)), center(word(be), form(Other)),
         {Form in [s, are, was, were], Other in [s, are, was, were], Form \= Other}],
        [tag, "does not have the form of", center]).
rejects('TAG', tag, [auxiliary((form(s) ; form(was))), subject(number(plural))],
        [subject, "is plural, but", auxiliary, "is singular"]).
rejects('TAG', tag, [auxiliary((form(present) ; form(are))), subject(number(singular))],
        [subject, "is singular, but", auxiliary, "is plural"]).
good('TAG', "Sara will sleep, won't she?").
bad('TAG', "Sara will sleep, can't she?").

restriction('WHO', "`Which` does not stand for a person").

rejects('WHO', relative,
        [host(person, \+ collective, \+ followed_by(comma), kind=common, shape=plain),
         wh_string(word=which, \+ within(word(of)))],
        [host, "is a person, and takes who or that"]).
rejects('WHO', relative,
        [host(kind=common, shape=plain, thing, \+ capitalized, \+ followed_by(comma)), wh_string(word in [who, whom])],
        [host, "is not a person, and takes which or that"]).
cost(relative, [host(\+ person, \+ collective, kind=common), wh_string(word in [who, whom])], 10).
good('WHO', "We hired women who have offices.").
bad('WHO', "Women which have offices arrived.").
