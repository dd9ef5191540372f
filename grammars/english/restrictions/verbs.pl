% Restrictions on verbs, their subjects and their gaps.

restriction('OBJ+', "A verb has one of its own object strings").

% A verb goes without an object only if the dictionary says so.
rejects('OBJ+', object(zero), [verb(\+ takes(zero))], ["the verb", verb, "needs an object"]).
bad('OBJ+', "The actors resemble.").
good('OBJ+', "The actors arrive.").

% The same holds for a noun object, with a particle or without.
rejects('OBJ+', Where, [verb(\+ takes(n), Test)], ["the verb", verb, "takes no noun object"]) :-
    member(Where-Test, [ object(n)-(\+ takes(n)),
                         [object(particle_n), object(n_particle), passive(n_particle)]-(\+ takes(particle_n(_))) ]).
bad('OBJ+', "The actors arrived the truth.").
good('OBJ+', "The actors conceal the truth.").

% A passive needs an object to make its subject of.
rejects('OBJ+', Where, [verb(\+ takes(n), Test)], ["the verb", verb, "has no passive"]) :-
    member(Where-Test, [ passive(n)-(\+ takes(bare_that), \+ word(elapse)),
                         participle-(form(en), \+ takes(n_pn(_)), \+ unaccusative) ]).
bad('OBJ+', "The plan was arrived.").
good('OBJ+', "The fallen trees remain.").

% The one who will act cannot be left out of a passive.
rejects('OBJ+', passive(n_to_v), [verb(subject_control)], ["the verb", verb, "has no passive before an infinitive"]).
bad('OBJ+', "He was promised by us to arrive.").
good('OBJ+', "He was urged by us to arrive.").

% What a verb measures is an amount.
rejects('OBJ+', object(measure_n),
        [complement(kind=common, numeral=none, \+ measure, \+ time, \+ quantity, \+ extent)],
        [complement, "is no measure of", verb]).
bad('OBJ+', "It rose the valve.").
good('OBJ+', "It rose a foot.").

% What is done is a deed, and no person or place.
rejects('OBJ+', object(n), [verb(word(do)), object(kind=name, one_word, (person ; guessed))],
        ["the verb", verb, "takes no name as its object"]).
bad('OBJ+', "We did Nora.").
good('OBJ+', "We did Latin.").

% A preposition that is seldom a particle needs its noun, unless the verb lists it.
rejects('OBJ+', [object(_), passive(_)],
        [ verb(core(Verb)), particle(word(P), needs_noun),
          {\+ has(Verb, takes(particle(P))), \+ has(Verb, takes(particle_n(P)))} ],
        [particle, "needs a noun after it"]).
bad('OBJ+', "We hired them by.").
good('OBJ+', "We passed them by.").

% Something is bought or built for a person.
rejects('OBJ+', object(n_n),
        [ verb(benefactive),
          recipient((word(it) ; kind=common, shape \= conjoined, \+ person, \+ collective, \+ quantity,
                     \+ capitalized)),
          \+ object ],
        [recipient, "cannot be the one who receives"]).
bad('OBJ+', "Which house did he buy the table?").
good('OBJ+', "Which house did he buy the woman?").

% A sentence with no tense follows only a verb that demands, or a noun made from a verb.
rejects('OBJ+', Where, Conditions, [Role, "needs a tensed sentence"]) :-
    member(Where-Role-Conditions,
           [ [object(that), passive(that)]-verb-[verb(\+ takes(subjunctive)), complement(mood=subjunctive)],
             [that_on_noun, result, cleft]-host-[that_string(mood=subjunctive), host(\+ derived(nv))] ]).
bad('OBJ+', "We know that he arrive.").
good('OBJ+', "We demand that he arrive.").
cost([object(n), passive(n), object(zero)], [], 2).

restriction('EXPL', "The empty subjects `it` and `there` go with the predicates that expect them, and only with those").

% subject_of(Where, SubjectRole, PredicateRole), with tests of each.
subject_of(Where, Subject-Tests, Predicate-Expects, [First, Second]) :-
    member(Where-Subject-Predicate, [ any-subject-predicate, for_to-object-infinitive, object(n_to_v)-object-complement,
                                      object(n_v)-object-complement, gerund_with_subject-agent-predicate ]),
    First =.. [Subject, Tests],
    Second =.. [Predicate, Expects].

% `There` says that something exists.
rejects('EXPL', Where, Conditions, [Subject, "needs be and a noun after it"]) :-
    (   subject_of(Where, Subject-(kind=there), _-(expects \= there(_)), Conditions)
    ;   Where = inverted(copula), Subject = subject, Conditions = [subject(kind=there)]
    ).
bad('EXPL', "There will resemble him.").
good('EXPL', "There will be a reason.").

% A predicate that has put its own subject last needs the empty one.
rejects('EXPL', Where, Conditions, [verb(Predicate), Text]) :-
    member(Tests-Expects-Text, [ (kind \= there)-(expects = there(_))-"needs `there` as its subject",
                                 (\+ word(it))-(expects = it)-"needs `it` as its subject" ]),
    subject_of(Where, _-Tests, Predicate-Expects, Conditions).
bad('EXPL', "The dog is obvious that he arrived.").
good('EXPL', "It is obvious that he arrived.").

% A person is not an act or a fact.
rejects('EXPL', Where, Conditions, [Subject, "cannot be an act or a fact"]) :-
    (   subject_of(Where, Subject-(person ; kind=name, one_word ; personal, \+ word(it)), _-(expects = abstract),
                   Conditions)
    ;   Where = subject_question, Subject = subject, Conditions = [predicate(expects=abstract, form(ing))]
    ).
bad('EXPL', "He is that we arrived.").
good('EXPL', "The trouble is that we arrived.").

% Only a word like `seem` or `likely` passes an empty subject on to its infinitive.
rejects('EXPL', Where, Conditions, [Role, "needs a subject that refers to something"]) :-
    member(Where-Role-Conditions,
           [ [object(to_v), passive(n_to_v)]-verb-
                 [verb(\+ raising, \+ object_raising), complement(expects in [it, there(_)])],
             to_v_on_adjective-host-[host(\+ raising), infinitive(expects \= any)] ]).
bad('EXPL', "There hopes to be a bookcase.").
good('EXPL', "There seems to be a bookcase in the office.").

% Only a verb like `believe` passes on an empty object.
rejects('EXPL', object(n_to_v), [verb(\+ object_raising), complement(expects in [it, there(_)])],
        ["the verb", verb, "needs an object that refers to something"]).
bad('EXPL', "We persuaded there to be a reason.").
good('EXPL', "We believed there to be a reason.").

% The empty `there` is always the subject of something.
rejects('EXPL', any, [object(kind=there), \+ complement, \+ infinitive], [object, "cannot be an object"]).
bad('EXPL', "We resemble there.").
good('EXPL', "We live there.").

% A sentence is moved to the end only from a predicate that could have it as subject.
rejects('EXPL', extraposed, [host(\+ sentential_subject, Test)], [Word, "takes no sentence as its subject"]) :-
    member(Test-Word, [ (degree(_), \+ tough, \+ takes(that), \+ postposed)-host,
                        (head=verb, form \= passive, \+ raising, \+ takes(adjective))-verb(host) ]).
bad('EXPL', "It laughed why he resembles her.").
good('EXPL', "It matters why he resembles her.").

% Conjoined verbs share their subject, so `there` cannot serve just the later one.
rejects('EXPL', conjoined(predicate), [first(expects \= there(_)), second(expects = there(_))],
        [verb(second), "needs `there` as its subject"]).
bad('EXPL', "He laughed and exists a reason.").
good('EXPL', "There was and remains a reason.").

% What exists is news, so it does not go to the front.
rejects('EXPL', fronted, [center(subject:expletive)], [front, "cannot leave its place after `there`"]).
bad('EXPL', "The reason, there is.").
good('EXPL', "The reason, we know.").

restriction('ISLAND',
            "Nothing is omitted from a subject, from an adjunct before its host, or from the subject after `that`").

% A gap lies in the last object or in an adjunct of the verb: not in a subject, a recipient or any other adjunct.
rejects('ISLAND', Where, [Pattern], ["nothing can be taken out of", Role]) :-
    member(Where-Role, [any-subject, any-recipient, [sa_left, sa_right, lav, p_ving_adjunct, p_ving_on_noun]-pn]),
    Pattern =.. [Role, gap \= none].
bad('ISLAND', "Who will a picture of resemble the man?").
good('ISLAND', "Who did the man admire a picture of?").

% A preposition of time or concession keeps its noun, unless it ends the clause.
rejects('ISLAND', stranded_pn, [preposition(never_stranded, \+ followed_by(pause))],
        ["nothing can be taken out of the adjunct that begins with", preposition]).
bad('ISLAND', "Whom did he arrive despite in Paris?").
good('ISLAND', "Whom did he arrive with in Paris?").

% A gap is in all conjuncts or in none.
rejects('ISLAND', stranded_pn, [host(shape=conjoined)], ["nothing can be taken out of just one conjunct of", host]).
bad('ISLAND', "Whom did he arrive and depend on?").
good('ISLAND', "Whom did he admire and depend on?").

% A preposition that is left behind after a clause is that clause's, and no way round it.
rejects('ISLAND', stranded_pn, [host(clausal=yes)], ["nothing can be taken out of the clause after", host]).
bad('ISLAND', "Whom did he hire women who arrived with?").
good('ISLAND', "Whom did he hire women with?").

% After be, a gerund is as closed as a subject.
rejects('ISLAND', state, [Pattern], ["nothing can be taken out of", Role]) :-
    member(Pattern, [noun_phrase(kind=gerund, gap \= none), pn(kind=verbal, gap \= none)]),
    functor(Pattern, Role, _).
bad('ISLAND', "Whom was the plan his resembling?").
good('ISLAND', "Whom was the plan to hire?").

% Few verbs let their complement be asked for.
rejects('ISLAND', [object(predicate_n), object(measure_n), object(that)],
        [verb(\+ takes(bare_that), \+ asked_complement), \+ complement],
        ["the complement of", verb, "cannot be left out"]).
bad('ISLAND', "What did he retort?").
good('ISLAND', "What did he become?").

% A subject that is asked for begins the question.
rejects('ISLAND', center, [subject(kind=asked)], ["the question word", subject, "must come first"]).
bad('ISLAND', "Has which woman been happy?").
good('ISLAND', "Which woman has been happy?").

% Only `what` or `which` stands for a sentence.
rejects('ISLAND', [wh_string, wh_question, wh_infinitive], [wh_phrase((\+ one_word ; of_persons)), Pattern],
        [wh_phrase, "cannot stand for a sentence"]) :-
    member(Pattern, [center(gap=clause), infinitive(gap=clause)]).
bad('ISLAND', "Whom does he hope?").
good('ISLAND', "What does he hope?").

% `That` is followed by its subject.
rejects('ISLAND', that_string, [center(gap=subject(_))],
        ["the subject of", verb(center), "cannot be left out after `that`"]).
bad('ISLAND', "Who do you hope that are happy?").
good('ISLAND', "Who do you think arrives?").

restriction('VERB', "A sentence that ends in a period has a verb").

% A phrase is no sentence. A cry need not be one, nor a caption: a name, a credit, or a phrase with a label or a number.
rejects('VERB', Where, [passage(verbal=no, \+ Caption, Test), \+ label|Given], ["no tensed verb goes with", passage]) :-
    Caption = ( shape=labelled ; interrogative, one_word
              ; (proper ; capitalized ; credit, left=none), clausal=no, (shape=plain ; \+ contains(comma)) ),
    member(Where-Test-Given, [ [sentence, annotated_sentence]-(verbal=no)-[end_mark(stop, \+ exclaims)],
                               sentence-followed_by(shared_period)-[] ]).
bad('VERB', "The rapid growth of the city.").
bad('VERB', "The rapid growth of Acme Inc.").
good('VERB', "He works for Acme Inc.").
good('VERB', "Image: Nora Holt.").
good('VERB', "Photo by Nora Holt.").
good('VERB', "12 Limits of the study.").
cost(sentence, [passage(verbal=no), end_mark(stop)], 25).

restriction('ZERO', "A zeroed verb repeats an earlier one, or else ends its sentence").

% An adjunct that tells of the act itself is zeroed along with the verb.
rejects('ZERO', [rav, sa_right], [host(head=zeroed, \+ followed_by(comma)), Pattern],
        ["a verb or an object is missing after", host]) :-
    member(Pattern, [adverb_phrase(manner, \+ sentential), infinitive, for_to, predicate]).
bad('ZERO', "They will quickly.").
good('ZERO', "They will tomorrow.").

% An untensed auxiliary is left over only at the end of its clause.
rejects('ZERO', zeroed_predicate, [auxiliary(form(base)), whole(\+ followed_by(pause))],
        ["a verb or an object is missing after", whole]).
bad('ZERO', "Women who will be arrived.").
good('ZERO', "People who smoke distrust people who don't.").

% `To` alone repeats the object of a verb, and no adjunct.
rejects('ZERO', [purpose, to_v_on_noun], [infinitive(one_word)], ["a verb or a noun is missing after", infinitive]).
bad('ZERO', "He arrived to.").
good('ZERO', "He wanted to.").

% Of two conjoined sentences, the later repeats the earlier.
rejects('ZERO', conjoined(center), [first(head=zeroed, mood=assertion, preceded_by(start)), second(\+ auxiliary)],
        ["the zeroed verb after", first, "must follow the one that it repeats"]).
bad('ZERO', "He can and she arrived.").
good('ZERO', "She arrived and he can.").

% A pronoun left alone after `and` says that it does the same.
rejects('ZERO', shortened, [second(form=subject, personal, shape=plain, followed_by(pause))],
        [second, "needs too or also"]).
bad('ZERO', "He arrived and she.").
good('ZERO', "He arrived and she too.").

% A negative is repeated with `either`.
rejects('ZERO', adverb, [host(head=zeroed, polarity=negative), adverb_phrase(word(too))],
        ["after a negative, the word is either, not", adverb_phrase]).
bad('ZERO', "She can't too.").
good('ZERO', "She can't either.").
