% PLACE, by its principles.

restriction('PLACE', "Some adjuncts have no place beside the verb or before the sentence").

principle(adverb_place, 'PLACE', "Each kind of adverb has its places").

% An adverb that limits stands before what it limits.
rejects(adverb_place, [rav, sa_right, sa_left, rv], [adverb_phrase(preverbal, one_word)],
        [adverb_phrase, "must stand before what it modifies"]).
bad(adverb_place, "He has been interviewed merely.").
good(adverb_place, "He has merely been interviewed.").

% One that adds stands after.
rejects(adverb_place, [sa_left, lav], [adverb_phrase(follows_host, preceded_by(start))],
        [adverb_phrase, "must follow what it modifies"]).
bad(adverb_place, "Too he arrived.").
good(adverb_place, "He too arrived.").

% Manner belongs to the full verb, so it follows a tensed auxiliary.
rejects(adverb_place, adverb_before_verb,
        [adverb_phrase(manner, \+ sentential),
         host((head=auxiliary(progressive) ; head in [auxiliary(perfect), auxiliary(passive)], form=finite))],
        [adverb_phrase, "must follow the auxiliary", verb(host)]).
bad(adverb_place, "He competently was hired.").
good(adverb_place, "He evidently was hired.").

% Nor does it begin a passive, unless a comma sets it off.
rejects(adverb_place, sa_left,
        [adverb_phrase(manner, one_word, \+ sentential, \+ followed_by(comma)), host(form(en), first_verb:word(be))],
        [adverb_phrase, "belongs beside", host]).
bad(adverb_place, "Competently he was hired.").
good(adverb_place, "Softly she left.").

% `Do` is there only to bear `not`, so nothing parts them.
rejects(adverb_place, do, [predicate(polarity=negative, opening \= none, \+ opening:negative)],
        ["no adverb can stand between", auxiliary, "and not"]).
bad(adverb_place, "He does always not arrive.").
good(adverb_place, "He does not always arrive.").

% A comment on the sentence does not part a verb from its object, without commas.
rejects(adverb_place, before_object, [adverb_phrase(sentential, \+ manner, \+ preceded_by(comma))],
        [adverb_phrase, "cannot stand between the verb and its object"]).
bad(adverb_place, "We hired evidently the women that he knew.").
good(adverb_place, "We hired, evidently, the women that he knew.").

principle(before_sentence, 'PLACE', "What may begin a sentence depends on its mood").

% An indirect question begins with its question word, and an inversion with its auxiliary, unless a pause is before it.
rejects(before_sentence, sa_left, Conditions, ["no adjunct can stand before", Word]) :-
    member(Conditions-Word, [ [host(mood=indirect)]-host,
                              [host(mood=inverted), whole(\+ preceded_by(pause))]-verb(host) ]).
bad(before_sentence, "Whom then yesterday did he hire?").
good(before_sentence, "Yesterday, did he arrive?").

% A question has no manner or circumstance before it, since nothing is yet known to have happened.
rejects(before_sentence, sa_left, [Pattern, host(mood in [question, inverted])],
        [Role, "cannot stand before a question"]) :-
    member(Pattern, [adverb_phrase((ly, \+ followed_by(comma) ; manner, \+ sentential)), absolute]),
    functor(Pattern, Role, _).
bad(before_sentence, "Competently, did he arrive?").
good(before_sentence, "Frankly, did he arrive?").

% Only a statement can be vouched for.
rejects(before_sentence, sa_left, [adverb_phrase(vouches), host(mood in [question, inverted, imperative])],
        [adverb_phrase, "can comment only on an assertion"]).
bad(before_sentence, "Evidently, did he arrive?").
good(before_sentence, "Evidently, he did arrive.").

% A question word goes to the very front, and not into an adjunct there.
rejects(before_sentence, [sa_left, lav], [pn(determiner:interrogative)],
        ["the question word in", pn, "must begin the question"]).
bad(before_sentence, "For who does she work?").
good(before_sentence, "For whom does she work?").

% Where the subject is omitted, what stands before the verb is the verb's.
rejects(before_sentence, sa_left, [host(gap=subject(_))],
        ["with no subject, an adjunct belongs to the verb", verb(host)]).
bad(before_sentence, "Women who alas arrive laugh.").
good(before_sentence, "Women who often arrive laugh.").

principle(set_off, 'PLACE', "An adjunct away from its usual place is set off by commas").

% Between a subject and its tensed verb, only a time or a link goes without commas.
rejects(set_off, lav, [pn(\+ followed_by(comma), \+ preceded_by(comma), determiner \= none, \+ time, \+ linking),
                       host(form=finite)],
        [pn, "needs a comma to set it off"]).
bad(set_off, "He in the cellar arrived.").
good(set_off, "He in the meantime arrived.").
cost(lav, [pn(\+ followed_by(comma)), host(begins_with(marks_case))], 20).
cost(sa_left, [pn(\+ followed_by(comma), \+ preceded_by(pause)), host(mood=imperative)], 30).

% A relative or a question puts only its own phrase before the subject, without commas.
rejects(set_off, [zero_relative, wh_string],
        [center(stage=outer, gap \= none, gap \= subject(_), \+ contains(comma), \+ preceded_by(comma))],
        ["an adjunct before the subject of", verb(center), "needs commas"]).
bad(set_off, "I know whom in Paris he hired.").
good(set_off, "I know whom he hired in Paris.").

% A participle after the verb describes the subject only after a comma, or a verb of posture.
rejects(set_off, ven_adjunct,
        [host(\+ posture), predicate(\+ preceded_by(pause), \+ followed_by(comma), \+ prepositional)],
        [predicate, "needs a comma to set it off"]).
bad(set_off, "He laughed hidden in it.").
good(set_off, "He arrived hidden in a box.").

% So does an -ing form, after a clause or a gap that it could be taken to continue.
rejects(set_off, ving_adjunct,
        [host((clausal=yes, gap=none, takes(wh) ; gap=object), \+ followed_by(comma), \+ posture, \+ takes(n_ving)),
         predicate(\+ prepositional, \+ followed_by(comma))],
        [predicate, "needs a comma before it"]).
bad(set_off, "Whom did he hire resembling her?").
good(set_off, "What did he build using wood?").

principle(not_an_adjunct, 'PLACE', "What a word governs is no adjunct of the sentence").

% `Of` follows a noun, or a verb that governs it. One who speaks may speak of anything.
rejects(not_an_adjunct, Where, [pn(preposition=of, \+ preceded_by(pause), \+ after_of)|Given],
        ["the verb does not govern `of` before", pn]) :-
    member(Where-Given, [[rav, sa_right, lav]-[], rv-[host(\+ takes(quote))]]).
bad(not_an_adjunct, "He arrived of the office.").
good(not_an_adjunct, "He said of the plan, \"It is good.\"").

% An infinitive with a reflexive, or with `there` before it, belongs to a verb that takes one.
rejects(not_an_adjunct, purpose,
        [host((takes(n_to_v) ; takes(pn_to_v(_))), \+ followed_by(comma)), infinitive(self \= none)],
        [infinitive, "belongs to the object of", host]).
bad(not_an_adjunct, "He urged her to resemble himself.").
good(not_an_adjunct, "He hired her to protect himself.").

% So does an infinitive after an adjective like `easy`.
rejects(not_an_adjunct, purpose, [host(only_tough, \+ followed_by(comma)), infinitive],
        [infinitive, "belongs to", host]).
bad(not_an_adjunct, "He is difficult to resemble her.").
good(not_an_adjunct, "He is difficult to resemble.").

% A preposition before `who` belongs inside the question, unless it names a topic.
rejects(not_an_adjunct, p_question, [preposition(\+ names_topic), wh_string(word in [who, whom])],
        [preposition, "belongs with the question word"]).
bad(not_an_adjunct, "He laughed with whom she hired.").
good(not_an_adjunct, "He wondered about whom she hired.").

% One who is promised something is not the one who does it.
rejects(not_an_adjunct, purpose, [host(subject_control, takes(n_to_v), form(en), Passive, \+ followed_by(comma))],
        [infinitive, "needs the subject of", host]) :-
    member(Passive, [form=passive, first_verb:word(be)]).
bad(not_an_adjunct, "He was promised to arrive.").
good(not_an_adjunct, "He has promised to arrive.").
cost(purpose, [host(degree(_), \+ followed_by(comma), \+ within(excess), \+ within(marks_case))], 20).
cost(ving_adjunct, [host(head=copula, nominal, \+ followed_by(comma), earlier(interrogative))], 30).

principle(shortened_clause, 'PLACE', "A clause without its verb or its auxiliary has few forms").

% What follows a conjunction without `be` describes: it is no name, clause, bare noun or phrase with `for`.
rejects(shortened_clause, reduced,
        [state((kind=clause ; free ; capitalized, (one_word ; degree(_)) ;
                kind=noun, number(singular), determiner=none, \+ indefinite, \+ role))],
        [state, "cannot stand alone after", subordinator]).
bad(shortened_clause, "While engineer, he arrived.").
good(shortened_clause, "While an engineer, he arrived.").

% A negative order has `do`.
rejects(shortened_clause, imperative, [predicate(head=copula, polarity=negative, opening=none, shape=plain)],
        ["a negative order needs do before", verb(predicate)]).
bad(shortened_clause, "Be not happy.").
good(shortened_clause, "Be sure that the valve is not open.").
