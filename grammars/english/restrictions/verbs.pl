% Restrictions on verbs, their subjects and their gaps.

restriction('OBJ+', "A verb has one of its own object strings").

rejects('OBJ+', object(zero), [verb(\+ takes(zero))], ["the verb", verb, "needs an object"]).
rejects('OBJ+', object(n), [verb(\+ takes(n))], ["the verb", verb, "takes no noun object"]).
rejects('OBJ+', passive(n), [verb(\+ takes(n), \+ takes(that))], ["the verb", verb, "has no passive"]).
rejects('OBJ+', [object(particle_n), object(n_particle), passive(n_particle)], [verb(\+ takes(n), \+ takes(particle_n(_)))],
        ["the verb", verb, "takes no noun object"]).
rejects('OBJ+', participle, [verb(form(en), \+ takes(n), \+ takes(n_pn(_)), \+ words([fall, retire, escape, depart, vanish, expire]))],
        ["the verb", verb, "has no passive"]).
rejects('OBJ+', [object(that), passive(that)], [verb(\+ takes(subjunctive)), complement(mood=subjunctive)],
        ["the verb", verb, "needs a tensed sentence"]).
rejects('OBJ+', [that_on_noun, result, cleft], [that_string(mood=subjunctive), host(\+ derived(nv))], [host, "needs a tensed sentence"]).
cost([object(n), passive(n), object(zero)], [], 2).
good('OBJ+', "The actors conceal the truth.").
bad('OBJ+', "The actors resemble.").
bad('OBJ+', "The actors arrived the truth.").

restriction('EXPL', "The empty subjects `it` and `there` go with the predicates that expect them, and only with those").

rejects('EXPL', Where, Conditions, Message) :-
    member(Where-Subject-Predicate, [ any-subject-predicate, for_to-object-infinitive, object(n_to_v)-object-complement,
                                      object(n_v)-object-complement, gerund_with_subject-agent-predicate ]),
    member(Tests-Expects-Message,
           [ [kind=there]-(expects \= there(_))-[Subject, "needs be and a noun after it"],
             [kind \= there]-(expects = there(_))-[verb(Predicate), "needs `there` as its subject"],
             [\+ word(it)]-(expects = it)-[verb(Predicate), "needs `it` as its subject"] ]),
    First =.. [Subject|Tests],
    Second =.. [Predicate, Expects],
    Conditions = [First, Second].
rejects('EXPL', [inverted(copula), inverted(zeroed), inverted(omitted_state)], [subject(kind=there, \+ later(question_mark))],
        [subject, "needs be and a noun after it"]).
rejects('EXPL', inverted(copula), [subject(kind=there)], [subject, "needs be and a noun after it"]).
rejects('EXPL', [object(to_v), passive(n_to_v)], [verb(\+ raising, \+ object_raising), complement(expects in [it, there(_)])],
        ["the verb", verb, "needs a subject that refers to something"]).
rejects('EXPL', to_v_on_adjective, [host(\+ raising), infinitive(expects \= any)], [host, "needs a subject that refers to something"]).
rejects('EXPL', object(n_to_v), [verb(\+ object_raising), complement(expects in [it, there(_)])],
        ["the verb", verb, "needs an object that refers to something"]).
rejects('EXPL', any, [object(kind=there), \+ complement, \+ infinitive], [object, "cannot be an object"]).
rejects('EXPL', extraposed, [host(degree(_), \+ sentential_subject, \+ tough, \+ takes(that), \+ derived(av))],
        [host, "takes no sentence as its subject"]).
rejects('EXPL', extraposed, [host(head=verb, form \= passive, \+ sentential_subject, \+ raising, \+ takes(adjective))],
        [verb(host), "takes no sentence as its subject"]).
good('EXPL', "There seems to be a bookcase in the office.").
bad('EXPL', "There hopes to be a bookcase.").

restriction('ISLAND', "Nothing is omitted from a subject, from an adjunct before its host, or from the subject after `that`").

rejects('ISLAND', any, [Pattern], ["nothing can be taken out of", Role]) :-
    member(Role, [subject, recipient]),
    Pattern =.. [Role, gap \= none].
rejects('ISLAND', [sa_left, sa_right, lav], [pn(gap \= none)], ["nothing can be taken out of", pn]).
rejects('ISLAND', [p_ving_adjunct, p_ving_on_noun], [pn(gap \= none)], ["nothing can be taken out of", pn]).
rejects('ISLAND', stranded_pn, [host(shape=conjoined)], ["nothing can be taken out of just one conjunct of", host]).
rejects('ISLAND', center, [subject(kind=asked)], ["the question word", subject, "must come first"]).
rejects('ISLAND', [wh_string, wh_question, wh_infinitive], [wh_phrase((\+ one_word ; words([who, whom]))), Pattern],
        [wh_phrase, "cannot stand for a sentence"]) :-
    member(Pattern, [center(gap=clause), infinitive(gap=clause)]).
rejects('ISLAND', that_string, [center(gap=subject(_))], ["the subject of", verb(center), "cannot be left out after `that`"]).
good('ISLAND', "Who did the man admire a picture of?").
bad('ISLAND', "Who will a picture of resemble the man?").

restriction('VERB', "A sentence that ends in a period has a verb").

rejects('VERB', [sentence, annotated_sentence], [passage(verbal=no), end_mark(stop)], ["no tensed verb goes with", passage]).
rejects('VERB', sentence, [passage(verbal=no, followed_by(shared_period))], ["no tensed verb goes with", passage]).
good('VERB', "The growth increased.").
good('VERB', "He works for Acme Inc.").
bad('VERB', "The rapid growth of Acme Inc.").
bad('VERB', "The rapid growth of the city.").

restriction('ZERO', "A zeroed verb repeats an earlier one, or else ends its sentence").

rejects('ZERO', [zeroed_predicate, zeroed_infinitive], [whole(\+ earlier(form(_)), \+ followed_by(pause))], ["a verb or an object is missing after", whole]).
rejects('ZERO', [zeroed_predicate], [auxiliary(form(base)), whole(\+ followed_by(pause))], ["a verb or an object is missing after", whole]).
good('ZERO', "People who smoke distrust people who don't.").
bad('ZERO', "They will quickly.").

restriction('PLACE', "Some adjuncts have no place beside the verb or before the sentence").

rejects('PLACE', [rav, sa_right, rv, lav], [pn(preposition=of, kind=nominal, \+ preceded_by(pause), \+ words([course, late]))],
        ["the verb does not govern `of` before", pn]).
rejects('PLACE', [rav, sa_right, sa_left, rv], [adverb_phrase(preverbal, one_word)], [adverb_phrase, "must stand before what it modifies"]).
rejects('PLACE', adverb_before_verb, [adverb_phrase(manner, \+ sentential), host(head in [auxiliary(progressive), auxiliary(perfect), auxiliary(passive)], form \= ing, form \= base)],
        [adverb_phrase, "must follow the auxiliary", verb(host)]).
rejects('PLACE', adverb_before_verb, [adverb_phrase(ly), host(begins_with(word(not)), earlier(word(do)))], [adverb_phrase, "cannot stand between do and not"]).
rejects('PLACE', sa_left, [host(mood=inverted), whole(\+ preceded_by(pause))], ["no adjunct can stand before", verb(host)]).
rejects('PLACE', sa_left, [adverb_phrase(manner, \+ sentential), host(mood in [question, inverted])], [adverb_phrase, "cannot stand before a question"]).
rejects('PLACE', purpose, [host(degree(_), \+ followed_by(comma), \+ within(excess), \+ takes(to_v), \+ derived(av), \+ governs(_)), infinitive(\+ followed_by(comma))],
        [host, "takes no infinitive"]).
rejects('PLACE', ven_adjunct,
        [ host(\+ words([sit, stand, lie, remain, come, go, die, arrive, leave, live])),
          predicate(\+ preceded_by(pause), \+ followed_by(comma), \+ words([base, compare, give, follow, accompany, combine, couple, lead, measure])) ],
        [predicate, "needs a comma to set it off"]).
rejects('PLACE', statement, [center(mood=assertion, begins_with(interrogative), \+ contains(comma), later(question_mark))],
        ["a question that begins with a question word needs an auxiliary before the subject of", center]).
rejects('PLACE', reduced, [subordinator(word(whether)), state(\+ within(word(or)))], ["`whether` needs `or` in", state]).
rejects('PLACE', reduced, [state((kind=clause ; capitalized, one_word ; kind=noun, number(singular), \+ within(indefinite), \+ within(definite), \+ within(possessive_marker), \+ role))],
        [state, "cannot stand alone after", subordinator]).
good('PLACE', "He has merely been interviewed.").
bad('PLACE', "He has been interviewed merely.").
bad('PLACE', "He arrived of the office.").
