% Restrictions on verbs, their subjects and their gaps.

restriction('OBJ+', "A verb has one of its own object strings").

rejects('OBJ+', object(zero), [verb(\+ takes(zero))], ["the verb", verb, "needs an object"]).
rejects('OBJ+', object(n), [verb(\+ takes(n))], ["the verb", verb, "takes no noun object"]).
rejects('OBJ+', passive(n), [verb(\+ takes(n), \+ takes(bare_that), \+ word(elapse))],
        ["the verb", verb, "has no passive"]).
rejects('OBJ+', object(v), [verb(word(dare), \+ earlier(negative), \+ later(question_mark), \+ earlier(relative))],
        [verb, "takes a bare verb only after a negative"]).
rejects('OBJ+', passive(n_to_v), [verb(word(promise))], ["the verb", verb, "has no passive before an infinitive"]).
rejects('OBJ+', object(n), [verb(word(do)), object(kind=name, one_word)],
        ["the verb", verb, "takes no name as its object"]).
rejects('OBJ+', [object(_), passive(_)],
        [ verb(core(Verb)), particle(word(P), words([about, by, across])),
          {\+ has(Verb, takes(particle(P))), \+ has(Verb, takes(particle_n(P)))} ],
        [particle, "needs a noun after it"]).
rejects('OBJ+', object(n_n),
        [ verb(words([buy, find, sell, pass, fix, cook, build, play, read, take, leave, write])),
          recipient(kind=common, shape \= conjoined, \+ person, \+ collective, \+ quantity, \+ capitalized),
          \+ object ],
        [recipient, "cannot be the one who receives"]).
rejects('OBJ+', [object(particle_n), object(n_particle), passive(n_particle)],
        [verb(\+ takes(n), \+ takes(particle_n(_)))],
        ["the verb", verb, "takes no noun object"]).
rejects('OBJ+', participle,
        [verb(form(en), \+ takes(n), \+ takes(n_pn(_)),
              \+ words([fall, retire, escape, depart, vanish, expire, elapse]))],
        ["the verb", verb, "has no passive"]).
rejects('OBJ+', [object(that), passive(that)], [verb(\+ takes(subjunctive)), complement(mood=subjunctive)],
        ["the verb", verb, "needs a tensed sentence"]).
rejects('OBJ+', [that_on_noun, result, cleft], [that_string(mood=subjunctive), host(\+ derived(nv))],
        [host, "needs a tensed sentence"]).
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
             [(person ; kind=name, one_word ;
               personal, \+ word(it))]-(expects = abstract)-[Subject, "cannot be an act or a fact"],
             [\+ word(it)]-(expects = it)-[verb(Predicate), "needs `it` as its subject"] ]),
    First =.. [Subject|Tests],
    Second =.. [Predicate, Expects],
    Conditions = [First, Second].
rejects('EXPL', [inverted(copula), inverted(zeroed)],
        [subject(kind=there, \+ later(question_mark))],
        [subject, "needs be and a noun after it"]).
rejects('EXPL', inverted(copula), [subject(kind=there)], [subject, "needs be and a noun after it"]).
rejects('EXPL', [object(to_v), passive(n_to_v)],
        [verb(\+ raising, \+ object_raising), complement(expects in [it, there(_)])],
        ["the verb", verb, "needs a subject that refers to something"]).
rejects('EXPL', to_v_on_adjective, [host(\+ raising), infinitive(expects \= any)],
        [host, "needs a subject that refers to something"]).
rejects('EXPL', object(n_to_v), [verb(\+ object_raising), complement(expects in [it, there(_)])],
        ["the verb", verb, "needs an object that refers to something"]).
rejects('EXPL', any, [object(kind=there), \+ complement, \+ infinitive], [object, "cannot be an object"]).
rejects('EXPL', extraposed, [host(degree(_), \+ sentential_subject, \+ tough, \+ takes(that), \+ postposed)],
        [host, "takes no sentence as its subject"]).
rejects('EXPL', subject_question, [predicate(expects=abstract, form(ing))], [subject, "cannot be an act or a fact"]).
rejects('EXPL', fronted, [center(begins_with(expletive))], [front, "cannot leave its place after `there`"]).
rejects('EXPL', extraposed, [host(head=verb, form \= passive, \+ sentential_subject, \+ raising, \+ takes(adjective))],
        [verb(host), "takes no sentence as its subject"]).
good('EXPL', "There seems to be a bookcase in the office.").
bad('EXPL', "There hopes to be a bookcase.").

restriction('ISLAND',
            "Nothing is omitted from a subject, from an adjunct before its host, or from the subject after `that`").

rejects('ISLAND', any, [Pattern], ["nothing can be taken out of", Role]) :-
    member(Role, [subject, recipient]),
    Pattern =.. [Role, gap \= none].
rejects('ISLAND', [sa_left, sa_right, lav], [pn(gap \= none)], ["nothing can be taken out of", pn]).
rejects('ISLAND', [p_ving_adjunct, p_ving_on_noun], [pn(gap \= none)], ["nothing can be taken out of", pn]).
rejects('ISLAND', stranded_pn,
        [preposition(words([after, before, despite, since, until, without]), \+ followed_by(pause))],
        ["nothing can be taken out of the adjunct that begins with", preposition]).
rejects('ISLAND', stranded_pn, [host(shape=conjoined)], ["nothing can be taken out of just one conjunct of", host]).
rejects('ISLAND', stranded_pn, [host((within(relative) ; within(interrogative)))],
        ["nothing can be taken out of the clause after", host]).
rejects('ISLAND', [sa_left, lav],
        [pn(within(interrogative), \+ within(form(_)), later(question_mark), \+ contains(comma))],
        ["the question word in", pn, "must begin the question"]).
rejects('ISLAND', [object(predicate_n), object(measure_n), object(that)],
        [verb(\+ takes(bare_that), \+ words([become, remain, cost, weigh, measure, gain, last])), \+ complement],
        ["the complement of", verb, "cannot be left out"]).
rejects('ISLAND', center, [subject(kind=asked)], ["the question word", subject, "must come first"]).
rejects('ISLAND', [wh_string, wh_question, wh_infinitive], [wh_phrase((\+ one_word ; words([who, whom]))), Pattern],
        [wh_phrase, "cannot stand for a sentence"]) :-
    member(Pattern, [center(gap=clause), infinitive(gap=clause)]).
rejects('ISLAND', that_string, [center(gap=subject(_))],
        ["the subject of", verb(center), "cannot be left out after `that`"]).
good('ISLAND', "Who did the man admire a picture of?").
bad('ISLAND', "Who will a picture of resemble the man?").

restriction('VERB', "A sentence that ends in a period has a verb").

rejects('VERB', [sentence, annotated_sentence], [passage(verbal=no), end_mark(stop)],
        ["no tensed verb goes with", passage]).
rejects('VERB', sentence, [passage(verbal=no, followed_by(shared_period))], ["no tensed verb goes with", passage]).
good('VERB', "The growth increased.").
good('VERB', "He works for Acme Inc.").
bad('VERB', "The rapid growth of Acme Inc.").
bad('VERB', "The rapid growth of the city.").

restriction('ZERO', "A zeroed verb repeats an earlier one, or else ends its sentence").

rejects('ZERO', [zeroed_predicate, zeroed_infinitive], [whole(\+ earlier(form(_)), \+ followed_by(pause))],
        ["a verb or an object is missing after", whole]).
rejects('ZERO', [zeroed_predicate], [auxiliary(form(base)), whole(\+ followed_by(pause))],
        ["a verb or an object is missing after", whole]).
rejects('ZERO', zeroed_predicate, [auxiliary(form(en), \+ earlier(word(be)), \+ later(word(be)))],
        [auxiliary, "repeats no form of be"]).
rejects('ZERO', [purpose, to_v_on_noun], [infinitive(one_word)], ["a verb or a noun is missing after", infinitive]).
rejects('ZERO', conjoined(center),
        [first(auxiliary, preceded_by(start), \+ within(expletive), \+ within(interrogative)), second(\+ auxiliary)],
        ["the zeroed verb after", first, "must follow the one that it repeats"]).
rejects('ZERO', shortened,
        [second(form=subject, personal, followed_by(pause), \+ within(focus), \+ within(after_noun))],
        [second, "needs too or also"]).
rejects('ZERO', adverb, [host(auxiliary, within(contracted)), adverb_phrase(word(too))],
        ["after a negative, the word is either, not", adverb_phrase]).
good('ZERO', "People who smoke distrust people who don't.").
bad('ZERO', "They will quickly.").

restriction('PLACE', "Some adjuncts have no place beside the verb or before the sentence").

rejects('PLACE', [rav, sa_right, rv, lav], [pn(preposition=of, \+ preceded_by(pause), \+ words([course, late]))],
        ["the verb does not govern `of` before", pn]).
rejects('PLACE', [rav, sa_right, sa_left, rv], [adverb_phrase(preverbal, one_word)],
        [adverb_phrase, "must stand before what it modifies"]).
rejects('PLACE', adverb_before_verb,
        [adverb_phrase(manner, \+ sentential),
         host(head in [auxiliary(progressive), auxiliary(perfect), auxiliary(passive)], form \= ing, form \= en,
              form \= base)],
        [adverb_phrase, "must follow the auxiliary", verb(host)]).
rejects('PLACE', adverb_before_verb, [adverb_phrase(ly), host(begins_with(word(not)), earlier(word(do)))],
        [adverb_phrase, "cannot stand between do and not"]).
rejects('PLACE', sa_left, [host(mood=indirect)], ["no adjunct can stand before the question word", host]).
rejects('PLACE', sa_left, [host(gap=subject(_))], ["with no subject, an adjunct belongs to the verb", verb(host)]).
rejects('PLACE', sa_left, [pn(\+ followed_by(comma), \+ preceded_by(pause)), host(mood=imperative)],
        [pn, "needs a comma to set it off"]).
rejects('PLACE', lav,
        [pn(\+ followed_by(comma)), host((stage=outer ; form in [base, finite]), begins_with(marks_case))],
        [pn, "needs a comma to set it off"]).
rejects('PLACE', sa_left, [host(mood=inverted), whole(\+ preceded_by(pause))],
        ["no adjunct can stand before", verb(host)]).
rejects('PLACE', sa_left,
        [adverb_phrase((ly, \+ followed_by(comma) ; manner, \+ sentential)), host(mood in [question, inverted])],
        [adverb_phrase, "cannot stand before a question"]).
rejects('PLACE', sa_left, [adverb_phrase(vouches), host(mood in [question, inverted, imperative])],
        [adverb_phrase, "can comment only on an assertion"]).
rejects('PLACE', sa_left,
        [adverb_phrase(manner, one_word, \+ sentential, \+ followed_by(comma)), host(form(en), within(word(be)))],
        [adverb_phrase, "belongs beside", host]).
rejects('PLACE', reduced, [subordinator(\+ word(whether)), state(begins_with(word(for)))],
        [state, "cannot stand alone after", subordinator]).
rejects('PLACE', sa_left, [absolute, host(mood in [inverted, question])], [absolute, "cannot stand before a question"]).
rejects('PLACE', [sa_left, lav],
        [adverb_phrase(words([either, too, enough]), \+ preceded_by(comma), \+ earlier(nominal))],
        [adverb_phrase, "must follow what it modifies"]).
rejects('PLACE', adverb_before_verb,
        [adverb_phrase(word(so), one_word), host(form=finite, head \= verb, earlier(additive))],
        ["after", adverb_phrase, "the subject follows", verb(host)]).
rejects('PLACE', [zero_relative, wh_string],
        [center((stage=outer, gap \= none ; begins_with(word(to)), gap \= subject(_), \+ within(form(ing))),
                \+ contains(comma), \+ preceded_by(comma))],
        ["an adjunct before the subject of", verb(center), "needs commas"]).
rejects('PLACE', before_object, [adverb_phrase(sentential, \+ manner, \+ preceded_by(comma))],
        [adverb_phrase, "cannot stand between the verb and its object"]).
rejects('PLACE', purpose,
        [ host(degree(_), \+ followed_by(comma), \+ within(excess), \+ takes(to_v), \+ postposed,
               \+ within(marks_case)),
          infinitive(\+ followed_by(comma)) ],
        [host, "takes no infinitive"]).
rejects('PLACE', purpose, [host((takes(n_to_v) ; takes(pn_to_v(_))), \+ followed_by(comma)), infinitive(self \= none)],
        [infinitive, "belongs to the object of", host]).
rejects('PLACE', purpose,
        [host(subject_control, form(en), (within(word(be)) ; earlier(word(be))), \+ followed_by(comma))],
        [infinitive, "needs the subject of", host]).
rejects('PLACE', ving_adjunct, [host(head=copula, nominal, \+ followed_by(comma), earlier(interrogative))],
        ["the subject", host, "leaves no place for the question word"]).
rejects('PLACE', ving_adjunct, [host(\+ followed_by(comma), followed_by(after_be)), predicate(\+ followed_by(comma))],
        [predicate, "goes with the be before it"]).
rejects('PLACE', emphatic_after, [host((takes(n_to_v) ; takes(pn_to_v(_))), within(word(to)), within(form(base)))],
        [pronoun, "belongs to the infinitive after", host]).
rejects('PLACE', purpose,
        [ host((takes(n_to_v) ; takes(pn_to_v(_))), within(expletive), \+ followed_by(comma)),
          infinitive(within(word(be)), nominal) ],
        [infinitive, "belongs to the object of", host]).
rejects('PLACE', purpose,
        [host(degree(_), \+ followed_by(comma), \+ within(excess), \+ within(marks_case)),
         for_to(\+ followed_by(comma))],
        [host, "takes no infinitive"]).
rejects('PLACE', sa_left, [infinitive(takes(n), \+ within(nominal), \+ followed_by(pause)), host(begins_with(proper))],
        [infinitive, "needs a comma to set it off"]).
rejects('PLACE', p_question, [wh_string(begins_with(word(whom)))], [preposition, "belongs with whom"]).
rejects('PLACE', imperative,
        [predicate(head=copula, begins_with(word(be)), within(word(not)), \+ within(additive), \+ within(contrastive),
                   degree(_))],
        ["a negative order needs do before", verb(predicate)]).
rejects('PLACE', ven_adjunct,
        [ host(\+ words([sit, stand, lie, remain, come, go, die, arrive, leave, live])),
          predicate(\+ preceded_by(pause), \+ followed_by(comma),
                    \+ words([base, compare, give, follow, accompany, combine, couple, lead, measure])) ],
        [predicate, "needs a comma to set it off"]).
rejects('PLACE', statement,
        [center(mood=assertion, begins_with(interrogative), \+ contains(comma), later(question_mark))],
        ["a question that begins with a question word needs an auxiliary before the subject of", center]).
rejects('PLACE', reduced, [subordinator(word(whether)), state(\+ within(word(or)))],
        ["`whether` needs `or` in", state]).
rejects('PLACE', reduced,
        [state((kind=clause ; capitalized, (one_word ; degree(_)) ; kind=noun, number(singular), \+ within(indefinite),
                \+ within(definite), \+ within(possessive_marker), \+ role))],
        [state, "cannot stand alone after", subordinator]).
good('PLACE', "He has merely been interviewed.").
bad('PLACE', "He has been interviewed merely.").
bad('PLACE', "He arrived of the office.").
