% Restrictions on what follows a noun or an adjective, and on what may replace a noun.

restriction('PRON', "A personal pronoun takes only relatives and appositives as right adjuncts").

% A personal pronoun is known already, so nothing narrows it; only `we` and `you` take a preposition.
rejects('PRON', Where, [host((personal ; reflexive ; reciprocal), shape \= conjoined, \+ followed_by(comma), Test)],
        ["the pronoun", host, "takes no such adjunct"]) :-
    member(Where-Test,
           [ pn_on_noun-(\+ takes_pn),
             relative-(word(it), one_word),
             [ p_ving_on_noun, ving_on_noun, ven_on_noun, adjective_on_noun, zero_relative, to_v_on_noun, to_v_relative,
               for_to_relative, time_on_noun, stranded_pn ]-(kind=pronoun) ]).
bad('PRON', "They resemble him we met.").
good('PRON', "He who thinks will go.").

% What only stands in a noun's place has no adjuncts of a noun.
rejects('PRON', ran, [host(kind in [there, gerund, clause, free]), \+ parenthesis, \+ appositive],
        [host, "takes no right adjunct"]).
bad('PRON', "We hired what he hired who arrived.").
good('PRON', "We hired those he hired who arrived.").

% A bare name is known already too, so an untensed clause or an adjective after it is an aside.
rejects('PRON', Where, [host(kind=name, left=none, shape=plain, \+ followed_by(comma), Name)|Given],
        ["the name", host, "takes such an adjunct only after a comma"]) :-
    member(Where-Name-Given,
           [ [ving_on_noun, ven_on_noun, adjective_on_noun, to_v_on_noun, to_v_relative]-
                 (person ; one_word, \+ number(plural), \+ counts)-[],
             relative-one_word-[wh_string(first_verb=none)] ]).
bad('PRON', "Nora hired by us arrived.").
good('PRON', "Nora, hired by us, arrived.").

% A relative with no wh-word follows only a noun that it helps to pick out.
rejects('PRON', zero_relative,
        [host((kind=name, left=none ; demonstrative, number=singular ; count, number=singular, left=none))],
        [host, "takes no relative without a wh-word"]).
bad('PRON', "Nora we hired arrived.").
good('PRON', "The Nora we hired arrived.").

% A verb that is whole without an object is not taken for a passive, where it stands alone after a noun.
rejects('PRON', ven_on_noun, [predicate(one_word, self_sufficient, raising)],
        [predicate, "cannot stand alone after", host]).
bad('PRON', "The pump failed arrived.").
good('PRON', "The pump tested arrived.").

restriction('PRDN', "Only a predicate noun or adjective (reason, fact; certain) takes a whole sentence as its adjunct").

% The dictionary says which kind of sentence a noun or an adjective takes.
rejects('PRDN', Where, [host(\+ Allowed)], [host, "cannot take a sentence as its adjunct"]) :-
    member(Where-Allowed,
           [ assertion_on_noun-takes(bare_that),
             that_on_noun-(takes(that) ; takes(bare_that) ; time),
             question_on_noun-takes(wh),
             for_to_on_noun-(takes(to_v) ; takes(bare_that) ; derived(_)),
             that_on_adjective-(takes(that) ; grader:(equative ; excess) ; equative),
             assertion_on_adjective-(takes(that) ; grader:word(so)),
             question_on_adjective-takes(wh) ]).
bad('PRDN', "The book it is necessary to describe this function is known.").
good('PRDN', "The reason it is necessary to describe this function is known.").

% A question is about a matter, and says nothing of a person.
rejects('PRDN', p_ving_on_noun, [host(person), pn(preposition=of, asks \= none)],
        [host, "cannot take a question as its adjunct"]).
bad('PRDN', "The woman of whether he left arrived.").
good('PRDN', "The question of whether he left remains.").

restriction('ADJN', "Only certain adjectives follow a noun alone, or take an object or an infinitive").

% An adjective follows its noun only if it is of the kinds that do, or is measured or compared.
rejects('ADJN', adjective_on_noun,
        [host(\+ indefinite, \+ followed_by(comma)),
         adjective_phrase(shape=plain, \+ postposed, \+ predicative, (\+ measurable ; one_word), \+ derived(av),
                          \+ comparative, \+ grader:comparative)],
        [adjective_phrase, "cannot follow its noun"]).
bad('ADJN', "The people tall have agreed.").
good('ADJN', "The people present agreed.").

% Some adjectives are never predicates.
rejects('ADJN', Where, [Pattern], [Role, "stands only before a noun"]) :-
    member(Where-Role, [[state, adjective_on_noun, adjective_adjunct]-adjective_phrase,
                        [object(_), passive(_)]-complement]),
    Pattern =.. [Role, attributive, one_word].
bad('ADJN', "The reason seems utter.").
good('ADJN', "The reason seems complete.").

% An adjective stands for a left-out noun only if it is no noun itself, or ranks, or names all who are so.
rejects('ADJN', lone_adjective,
        [adjective_phrase(one_word, also_noun, \+ collects, \+ ordinal, \+ degree(superlative),
                          \+ degree(comparative))],
        [adjective_phrase, "is a noun here, not an adjective whose noun is left out"]).
bad('ADJN', "The chemical are toxic.").
good('ADJN', "The wealthy pay more.").

% Few adjectives take a noun with no preposition.
rejects('ADJN', worth, [host(\+ takes_noun)], [host, "takes no object"]).
bad('ADJN', "He seems proud them.").
good('ADJN', "It seems worth them.").

% An infinitive lacks its object only after an adjective like `easy`, or after `too` or `enough`.
rejects('ADJN', tough, [host(\+ tough, \+ grader:excess, \+ usable, \+ word(worth))],
        [host, "needs an object after its infinitive"]).
bad('ADJN', "He is proud to resemble.").
good('ADJN', "He is too proud to resemble.").

% A whole infinitive needs an adjective that takes one, or `too` or `enough`.
rejects('ADJN', Where, [host(\+ takes(to_v), \+ grader:excess, Test)], [host, "takes no infinitive"]) :-
    member(Where-Test,
           [ for_to_on_adjective-(kind=adjective),
             to_v_on_adjective-(\+ tough, \+ postposed, \+ ordinal, \+ governs(for), \+ governs(to),
                                \+ sentential_subject, \+ degree(superlative)) ]).
bad('ADJN', "Wooden to see it, he arrived.").
good('ADJN', "Too tall to see it, he arrived.").

% What is easy is the object of the act, and not the one who does it.
rejects('ADJN', to_v_on_adjective, [host(only_tough, \+ grader:excess), infinitive(gap=none)],
        ["the infinitive after", host, "must lack its object"]).
bad('ADJN', "Women easy to hire him arrived.").
good('ADJN', "It is easy to hire him.").
cost(to_v_on_adjective, [host(\+ takes(to_v), \+ grader:excess)], 15).

restriction('SUBJ', "A that-string or an infinitive replaces a noun only as subject").

% Elsewhere a clause is an object string of its own, which the verb must take.
rejects('SUBJ', any, [Pattern], ["the clause of", Role, "can replace a noun only as subject"]) :-
    member(Role, [object, recipient]),
    Pattern =.. [Role, kind=clause].
bad('SUBJ', "We relied on that we said it.").
good('SUBJ', "It follows from what we said.").

% So is a gerund, unless a possessive makes a noun of it.
rejects('SUBJ', [object(_), passive(_), shared_object], [Pattern], ["the verb takes no gerund such as", Role]) :-
    member(Role, [object, recipient]),
    Pattern =.. [Role, kind=gerund, determiner=none].
bad('SUBJ', "We devoured hiring them.").
good('SUBJ', "We admired his hiring them.").

% `Be` before `having` or `being` is an auxiliary out of order, and no link to a gerund.
rejects('SUBJ', state,
        [noun_phrase(kind=gerund, (first_verb:word(have), form(en) ; first_verb:word(be), form(ing)))],
        ["be cannot stand before the auxiliary of", noun_phrase]).
bad('SUBJ', "This is having arrived.").
good('SUBJ', "The trouble is arriving.").

% A clause does not follow the auxiliary of a question, nor is it conjoined to a person.
rejects('SUBJ', Where, Conditions, ["the clause of", Role, "cannot stand in a noun's place here"]) :-
    member(Where-Role-Conditions, [ inverted(_)-subject-[subject(kind=clause)],
                                    conjoined(noun_phrase)-second-[first((person ; kind=name)), second(kind=clause)] ]).
bad('SUBJ', "Does whether he arrived matter?").
good('SUBJ', "Whether he arrived does matter.").

% After a verb like `become`, a bare -ing form is a verb.
rejects('SUBJ', object(predicate_n), [complement(form(ing), left=none)], [complement, "is a verb here, not a noun"]).
bad('SUBJ', "He became arriving.").
good('SUBJ', "It became a beginning.").
