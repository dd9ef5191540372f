% Restrictions on articles and numbers.

restriction('DETN', "An article or a number agrees with its noun").

% A plural article or quantifier takes a plural. `All` asks that only of what is counted.
rejects('DETN', Where, [Pattern, host(number=singular, kind=common, shape \= conjoined, Counted)],
        [Role, "is plural, but", host, "is singular"]) :-
    member(Where-Pattern-Counted, [ article-article(number(plural))-(kind=common),
                                    article-article(word(all))-(count, \+ time),
                                    quantity-quantity(number=plural, vague)-(\+ collective) ]),
    functor(Pattern, Role, _).
bad('DETN', "These committee has left.").
good('DETN', "All water is wet.").

% A singular article takes a singular, or a number of things seen as one.
rejects('DETN', article, [article(number(singular)),
                          host(number=plural, kind=common, shape \= conjoined, numeral=none)],
        [article, "is singular, but", host, "is plural"]).
bad('DETN', "He admired this sketches.").
good('DETN', "He waited another three weeks.").

% Before conjoined nouns, `both`, `either` and `neither` are the first half of the conjunction.
rejects('DETN', article, [article(scope_word), host(shape=conjoined, number \= singular)],
        [article, "before conjoined nouns must match their conjunction"]).
bad('DETN', "Either women and children arrived.").
good('DETN', "Both women and children arrived.").

% A word that picks among several does not take the name of one.
rejects('DETN', article, [article(Picks), host(kind=name, one_word, Single)],
        [article, "cannot stand before the name", host]) :-
    member(Picks-Single, [scope_word-(\+ number(plural)), word(that)-(\+ month, \+ weekday)]).
bad('DETN', "We hired either Nora.").
good('DETN', "We arrived that Monday.").

% A part is taken of something known.
rejects('DETN', pn_on_noun,
        [host(kind=quantity, shape=plain, (stands_alone, \+ demonstrative ; vague)),
         pn(preposition=of, left=none, nominal, number(plural), \+ proper, \+ capitalized)],
        [pn, "needs an article after", host]).
bad('DETN', "Neither of students arrived.").
good('DETN', "Neither of the students arrived.").

% Such a, many a, what a.
rejects('DETN', predeterminer, [predeterminer(before_indefinite, \+ word(quite)), host(\+ determiner:indefinite)],
        [predeterminer, "needs a or an before", host]).
bad('DETN', "We hired many the student.").
good('DETN', "We hired many a student.").

% `What a` begins its sentence.
rejects('DETN', predeterminer, [predeterminer(word(what), \+ preceded_by(pause))],
        [predeterminer, "stands before an article only in an exclamation"]).
bad('DETN', "We hired what a student.").
good('DETN', "What a student we hired!").

% `That` grades an adjective only after be.
rejects('DETN', adjective, [adjective_phrase(grader:word(that))],
        ["`that` cannot grade", adjective_phrase, "before a noun"]).
bad('DETN', "The that tall women arrived.").
good('DETN', "The women are not that tall.").

restriction('CNTN', "A singular count noun needs an article").

% A name for an act or a quality is used as a mass once it is qualified: dependency on imports.
bare_count_noun((kind=common, number=singular, left in [none, noun, adjective], count, \+ capitalized,
                 \+ preceded_by(quote), shape \= conjoined, numeral=none)).
used_as_mass(((derived(nv) ; derived(na)), \+ person, \+ concrete, \+ one_word)).

% A subject has its article. A headline may begin without, and so may a contract's term or a requirement.
rejects('CNTN', Where, [subject(Bare, \+ Mass, \+ bare_subject, \+ (preceded_by(start), Telegraphic))|Given],
        ["the count noun", subject, "needs an article"]) :-
    bare_count_noun(Bare),
    used_as_mass(Mass),
    member(Where-Telegraphic-Given,
           [ assertion-party-[predicate(\+ first_verb:obliges, \+ followed_by(end))],
             assertion-(party ; left \= none)-[predicate(\+ first_verb:obliges, followed_by(end))],
             assertion-(kind=common)-[predicate(first_verb:obliges)],
             [center, remnant]-party-[\+ predicate],
             [inverted(_), subjunctive, fronted_place]-party-[predicate] ]).
bad('CNTN', "Engineer arrived.").
good('CNTN', "Buyer pays the tax.").
good('CNTN', "Valve shall close.").
good('CNTN', "Australian engineer wins the prize").

% So has the object of a verb, and any other noun that a verb is said of.
rejects('CNTN', Where, [Pattern], ["the count noun", Role, "needs an article"]) :-
    member(Where-Role, [ [object(_), passive(_), shared_object, object_pair, remnant, for_to]-object,
                         any-recipient, existence-existent, fronted-front, absolute-agent, gerund_with_subject-agent ]),
    bare_count_noun(Bare),
    used_as_mass(Mass),
    Pattern =.. [Role, Bare, \+ Mass].
bad('CNTN', "We opened book.").
good('CNTN', "The policy reduces dependency on imports.").

% A noun of time is no adverb by itself, unless it names a day.
rejects('CNTN', time, [noun_phrase(one_word, number=singular, \+ weekday, \+ bare_time)],
        [noun_phrase, "needs an article or a preposition"]).
bad('CNTN', "We arrived week.").
good('CNTN', "We arrived Monday.").

% Two bare nouns may make a pair, but one cannot borrow the article after it.
rejects('CNTN', conjoined(noun_phrase),
        [first(Bare, \+ role, \+ title, \+ party, preceded_by(start)), second((kind \= common ; left=article))],
        ["the count noun", first, "needs an article"]) :-
    bare_count_noun(Bare).
bad('CNTN', "Valve and the sensor arrived.").
good('CNTN', "Valve and sensor arrived.").

cost(any, [Pattern], 12) :-
    bare_count_noun(Bare),
    member(Role, [subject, object, noun_phrase, complement, appositive]),
    Pattern =.. [Role, Bare].

restriction('LFTE', "A noun has one article").

% A second article belongs to a title, which is quoted or follows its author.
rejects('LFTE', Where, [host(left=article, \+ preceded_by(quote), Untitled)], [host, "has an article already"]) :-
    member(Where-Untitled, [[article, we_teachers]-(left=article), possessive-(kind \= name)]).
bad('LFTE', "The the students arrived.").
good('LFTE', "We saw Shakespeare's The Tempest.").
