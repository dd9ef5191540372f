% Restrictions on nouns and their adjuncts.

restriction('CNTN', "A singular count noun needs an article").

rejects('CNTN', Where, [Pattern], ["the count noun", Role, "needs an article"]) :-
    member(Where-Role, [ [center, remnant, for_to]-subject,
                         [object(_), passive(_), shared_object, object_pair, remnant, for_to]-object,
                         any-recipient, existence-existent, fronted-front, absolute-agent, gerund_with_subject-agent ]),
    bare_count_noun(Conditions),
    % A headline, which has no end mark, leaves out its first article.
    Pattern =.. [Role, \+ (preceded_by(start), left \= none, \+ later(stop))|Conditions].
rejects('CNTN', time,
        [noun_phrase(one_word, number=singular, \+ weekday,
                     \+ words([today, yesterday, tomorrow, tonight, overnight]))],
        [noun_phrase, "needs an article or a preposition"]).
rejects('CNTN', conjoined(noun_phrase), [Pattern, second((kind \= common ; left=article))],
        ["the count noun", first, "needs an article"]) :-
    bare_count_noun(Conditions),
    Pattern =.. [first, \+ role, \+ title, preceded_by(start)|Conditions].
rejects('CNTN', state, [noun_phrase(one_word, kind=common, number=singular, count, begins_with(degree(positive)))],
        ["the count noun", noun_phrase, "needs an article"]).
cost(any, [Pattern], 12) :-
    bare_count_noun(Conditions),
    member(Role, [object, noun_phrase, complement, appositive]),
    Pattern =.. [Role|Conditions].
good('CNTN', "Life is short.").
good('CNTN', "Australian engineer wins the prize").
bad('CNTN', "We opened book.").

bare_count_noun([kind=common, number=singular, left in [none, noun, adjective], count, \+ capitalized,
                 \+ preceded_by(quote), shape \= conjoined,
                 \+ within(counts)]).

restriction('LFTE', "A noun has one article").

rejects('LFTE', [article, possessive, we_teachers],
        [host(left=article, \+ preceded_by(quote), \+ (kind=name, earlier(possessive_marker)))],
        [host, "has an article already"]).
good('LFTE', "The bright industrious students arrived.").
bad('LFTE', "The the students arrived.").

restriction('ORDER', "Adjuncts keep their partial order: Sager's blocking").

rejects('ORDER', Where, [host(left in Outer)], ["a left adjunct of", host, "is out of order"]) :-
    member(Where-Outer,
           [ [compound, amount_compound]-[number, article, predeterminer, closed],
             [adjective, quantity]-[article, predeterminer, closed],
             [article, possessive, we_teachers]-[predeterminer, closed] ]).
rejects('ORDER', adjective,
        [adjective_phrase(\+ ordinal, \+ degree(superlative), \+ before_number, kind=adjective),
         host(left=number, kind=common, \+ measure, \+ time)],
        [adjective_phrase, "must follow the number"]).
rejects('ORDER', [compound, adjective], [host(kind=quantity, \+ counts, number(_))], [host, "takes no left adjunct"]).
rejects('ORDER', [object(_), passive(_)],
        [verb(adjoined=yes), \+ object, \+ recipient, \+ pn, \+ complement, \+ preposition, \+ quotation, \+ particle],
        ["an adjunct stands before an object that", verb, "does not have"]).
rejects('ORDER', [object(_)], [verb(adjoined=yes), Pattern], ["an adjunct cannot stand between", verb, "and", Role]) :-
    member(Role, [object, recipient]),
    Pattern =.. [Role, shape=plain].
rejects('ORDER', object(predicate_n), [verb(adjoined=yes), complement(shape=plain, left \= article)],
        ["an adjunct cannot stand between", verb, "and", complement]).
rejects('ORDER', object(n_predicate_n), [object(demonstrative, one_word), complement(kind=common, left \= article)],
        [object, "belongs to the noun", complement]).
rejects('ORDER', Where, [Verb, Name], [Role, "is a verb here, not a description of", Named]) :-
    member(Where-Role-Named, [compound-modifier-host, close_apposition-host-appositive]),
    Verb =.. [Role, (one_word, begins_with(form(base)) ; form(ing)), kind=common, \+ capitalized, \+ title, \+ role,
              earlier(auxiliary)],
    Name =.. [Named, kind=name, one_word, \+ preceded_by(quote), followed_by(pause)].
rejects('ORDER', compound,
        [modifier(kind=name, begins_with(ly), preceded_by(start), \+ given_name), host(one_word, person)],
        [modifier, "is an adverb here, not part of a name"]).
rejects('ORDER', object(n),
        [verb(word(have)), object(kind=name, left=adjective, (begins_with(form(en)) ; begins_with(form(ing))))],
        ["the participle before", object, "belongs to", verb]).
rejects('ORDER', compound, [modifier(word(percent), left=none, earlier(counts), \+ preceded_by(open_noun))],
        ["the number before", modifier, "belongs to it"]).
rejects('ORDER', compound, [modifier(given_name, one_word, \+ preceded_by(open_noun), \+ earlier(possessive_marker)),
                            host(kind=common, \+ capitalized)],
        ["the first name", modifier, "cannot qualify", host]).
rejects('ORDER', compound, [modifier(person, kind=common, number=plural), host(person, \+ capitalized)],
        ["the plural", modifier, "cannot qualify", host]).
rejects('ORDER', passive(n_n), [object(kind=name, one_word)], [object, "cannot be the second of two objects"]).
rejects('ORDER', close_apposition, [appositive(left=article, \+ preceded_by(quote), \+ begins_with(definite))],
        ["a comma must stand between", host, "and", appositive]).
rejects('ORDER', close_apposition, [host(begins_with(indefinite), person), appositive(one_word, \+ preceded_by(quote))],
        ["a comma must stand between", host, "and", appositive]).
rejects('ORDER', zero_relative, [host(shape=extended, (within(word(who)) ; within(word(which))), \+ contains(comma))],
        ["a relative without a wh-word must be the first after", host]).
rejects('ORDER', apposition,
        [host(kind=quantity, counts, one_word), appositive(kind=quantity, counts, one_word, \+ year)],
        [host, "and", appositive, "are a series, and need a conjunction"]).
rejects('ORDER', focus, [adverb_phrase(words([merely, simply, purely])), host(kind=name, one_word)],
        [adverb_phrase, "cannot single out the name", host]).
rejects('ORDER', object(n), [object(begins_with(word(not)), (within(vague) ; within(word(every))), shape=plain)],
        ["`not` belongs before", verb]).
rejects('ORDER', object(n),
        [verb(words([figure, table, list, chart, plate, box, step, page]), \+ earlier(nominal), \+ earlier(auxiliary)),
         object(kind=quantity, counts, one_word, followed_by(pause))],
        [verb, "is the noun that", object, "numbers"]).
rejects('ORDER', object(particle_n), [object(personal)], [object, "must stand before", particle]).
rejects('ORDER', object(n_n), [object(personal)], [object, "cannot be the second of two objects"]).
rejects('ORDER', [object(n_n), object(n_predicate_n)], [Pattern], [Role, "cannot be the first of two objects"]) :-
    member(Role, [recipient]),
    Pattern =.. [Role, kind=quantity, shape=plain].
cost(object(_), [verb(adjoined=yes), object], 15).
good('ORDER', "We drew some fine lines.").
bad('ORDER', "We admired tall the trees.").
good('ORDER', "See Figure 3.").
bad('ORDER', "Figure 3.").

restriction('PRON', "A personal pronoun takes only relatives and appositives as right adjuncts").

rejects('PRON', pn_on_noun,
        [host((personal ; reflexive ; reciprocal), \+ words([we, you]), shape \= conjoined, \+ followed_by(comma))],
        ["the pronoun", host, "takes no such adjunct"]).
rejects('PRON', [p_ving_on_noun, ving_on_noun, ven_on_noun, adjective_on_noun, zero_relative, to_v_on_noun,
                 to_v_relative,
                 for_to_relative, time_on_noun, stranded_pn],
        [host((personal ; reflexive ; reciprocal), shape \= conjoined, \+ followed_by(comma))],
        ["the pronoun", host, "takes no such adjunct"]).
rejects('PRON', ran, [host(kind in [there, gerund, clause, free]), \+ parenthesis, \+ appositive],
        [host, "takes no right adjunct"]).
rejects('PRON', [ving_on_noun, ven_on_noun, adjective_on_noun, to_v_on_noun, to_v_relative],
        [host(kind=name, left=none, shape=plain, \+ followed_by(comma),
              (person ; one_word, \+ number(plural), \+ counts))],
        ["the name", host, "takes such an adjunct only after a comma"]).
rejects('PRON', relative,
        [host(kind=name, one_word),
         wh_string(begins_with(marks_case), within(word(to)), form(base), \+ preceded_by(comma))],
        ["the name", host, "takes such an adjunct only after a comma"]).
rejects('PRON', relative, [host(word(it), one_word, \+ followed_by(comma))],
        ["the pronoun", host, "takes no relative"]).
rejects('PRON', zero_relative,
        [host((kind=name, left=none ; demonstrative, number=singular ; count, number=singular, left=none))],
        [host, "takes no relative without a wh-word"]).
good('PRON', "He who thinks will go.").
bad('PRON', "They resemble him we met.").

restriction('PRDN', "Only a predicate noun or adjective (reason, fact; certain) takes a whole sentence as its adjunct").

rejects('PRDN', Where, [host(\+ Allowed)], [host, "cannot take a sentence as its adjunct"]) :-
    member(Where-Allowed,
           [ assertion_on_noun-takes(bare_that),
             that_on_noun-(takes(that) ; takes(bare_that) ; time),
             question_on_noun-takes(wh),
             that_on_adjective-(takes(that) ; within(equative) ; equative),
             assertion_on_adjective-takes(that),
             question_on_adjective-takes(wh) ]).
rejects('PRDN', p_ving_on_noun, [host(person), pn(within(interrogative), preposition=of, \+ form(ing))],
        [host, "cannot take a question as its adjunct"]).
rejects('PRDN', for_to_on_noun, [host(\+ takes(to_v), \+ takes(bare_that), \+ derived(_))],
        [host, "cannot take a sentence as its adjunct"]).
good('PRDN', "The reason it is necessary to describe this function is known.").
bad('PRDN', "The book it is necessary to describe this function is known.").

restriction('ADJN', "Only certain adjectives follow a noun alone, or take an object or an infinitive").

rejects('ADJN', adjective_on_noun,
        [host(\+ indefinite, \+ followed_by(comma)),
         adjective_phrase(shape=plain, \+ postposed, \+ predicative, (\+ measurable ; one_word), \+ derived(av),
                          \+ within(comparative))],
        [adjective_phrase, "cannot follow its noun"]).
rejects('ADJN', Where, [Pattern], [Role, "stands only before a noun"]) :-
    member(Where-Role, [[state, adjective_on_noun, adjective_adjunct]-adjective_phrase,
                        [object(_), passive(_)]-complement]),
    Pattern =.. [Role, attributive, one_word].
rejects('ADJN', lone_adjective,
        [adjective_phrase(one_word, within(nominal), \+ collects, \+ ordinal, \+ degree(superlative),
                          \+ degree(comparative))],
        [adjective_phrase, "is a noun here, not an adjective whose noun is left out"]).
rejects('ADJN', worth, [host(\+ words([worth, due, near, like, aged]))], [host, "takes no object"]).
rejects('ADJN', tough, [host(\+ tough, \+ within(excess), \+ words([ready, available, free]))],
        [host, "needs an object after its infinitive"]).
rejects('ADJN', for_to_on_adjective, [host(\+ within(excess), \+ takes(to_v))], [host, "takes no infinitive"]).
rejects('ADJN', to_v_on_adjective,
        [host(\+ takes(to_v), \+ within(excess), \+ tough, \+ postposed, \+ ordinal, \+ governs(for),
              \+ governs(to), \+ sentential_subject, \+ degree(superlative), \+ later(excess))],
        [host, "takes no infinitive"]).
rejects('ADJN', to_v_on_adjective,
        [host(words([hard, easy, difficult, tough, impossible]), \+ within(excess), \+ earlier(word(it))),
         infinitive(gap=none, within(nominal))],
        ["the infinitive after", host, "must lack its object"]).
cost(to_v_on_adjective, [host(\+ takes(to_v), \+ within(excess))], 15).
good('ADJN', "The people present agreed.").
bad('ADJN', "The people tall have agreed.").

restriction('SUBJ', "A that-string or an infinitive replaces a noun only as subject").

rejects('SUBJ', any, [Pattern], ["the clause of", Role, "can replace a noun only as subject"]) :-
    member(Role, [object, recipient]),
    Pattern =.. [Role, kind=clause].
rejects('SUBJ', [object(_), passive(_), shared_object], [Pattern], ["the verb takes no gerund such as", Role]) :-
    member(Role, [object, recipient]),
    Pattern =.. [Role, kind=gerund, \+ within(possessive_marker)].
rejects('SUBJ', state,
        [noun_phrase(kind=gerund, (begins_with(word(have)), form(en) ; begins_with(word(be)), form(ing)))],
        ["be cannot stand before the auxiliary of", noun_phrase]).
rejects('SUBJ', object(predicate_n), [complement((form(ing) ; one_word, begins_with(form(ing))), left=none)],
        [complement, "is a verb here, not a noun"]).
rejects('SUBJ', conjoined(noun_phrase),
        [first(kind \= clause, kind \= free),
         second(kind=clause, \+ within(grades), \+ within(word(what)), \+ within(word(whether)),
                (within(word(who)) ; within(word(whom))))],
        ["the clause of", second, "cannot be conjoined to the noun", first]).
good('SUBJ', "It follows from what we said.").
bad('SUBJ', "We relied on that we said it.").
