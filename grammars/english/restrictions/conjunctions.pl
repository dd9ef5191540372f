% Restrictions on conjunctions and commas.

restriction('CC', "A conjunction matches its first part: both-and, either-or, neither-nor, -er than, as-as").

% Each first part awaits its own conjunction.
rejects('CC', [scope_marked(_), scope_marked_series(_)],
        [scope_marker(awaits(Awaited)), second(conjunction=Found), {Awaited \= Found}],
        [scope_marker, "must be followed by", value(Awaited)]).
bad('CC', "Neither Chiang and Devito arrived.").
good('CC', "I like blue better than either red or green.").

% An adjective before `than` is a comparative, and one before `as` is graded by `as` or `so`.
rejects('CC', raa, [host(\+ Degree, \+ grader:Degree), Than], [Text, than_string, Wanted]) :-
    member(Than-Degree-Text-Wanted,
           [ than_string(word=than)-(comparative ; degree(comparative))-"`than` before"-
                 "needs a comparative earlier in the sentence",
             than_string(word=as, kind=phrase)-equative-"`as` before"-"needs as, so or same earlier in the sentence" ]).
bad('CC', "She is pretty than I thought.").
good('CC', "She is more careful than I thought.").
cost(comparison, [than_string(word=as, \+ earlier(equative))], 15).

% `Both` joins parts of a sentence.
rejects('CC', scope_marked(center), [scope_marker(word(both))], [scope_marker, "cannot join whole sentences"]).
bad('CC', "Both he arrived and she laughed.").
good('CC', "Either he arrived or she laughed.").

% `Nor` carries on a negative. Only a sentence or its subject can show that there is none.
rejects('CC', Where, [first(Positive), second(conjunction=nor)],
        ["`nor` before", second, "needs an earlier negative"]) :-
    member(Where-Positive,
           [ [conjoined(noun_phrase), series_conjoined(noun_phrase)]-
                 (preceded_by(start), \+ negative, \+ determiner:negative),
             conjoined(center)-(mood=assertion, polarity=positive, \+ subject:negative),
             echo-(head=zeroed, polarity=positive, \+ subject:negative) ]).
bad('CC', "Nora nor Omar arrived.").
good('CC', "No woman nor child arrived.").

% `But` sets one subject against another only with a word like `not` or `also`.
rejects('CC', [conjoined(noun_phrase), series_conjoined(noun_phrase)],
        [first(preceded_by(start), kind=name, left \= closed), second(conjunction=but, left \= closed)],
        ["`but` before", second, "needs a contrast, as with not or also"]).
bad('CC', "Nora but Omar arrive.").
good('CC', "Nora but not Omar arrived.").

% Sentences joined under one first part have one mood.
rejects('CC', scope_marked(center), [first(mood=A), second(mood=B), {A \= B}],
        [first, "and", second, "differ in mood"]).
bad('CC', "Either he arrived or did she laugh?").
good('CC', "Either he arrived or she did laugh.").

% A question is closed before a statement begins.
rejects('CC', [conjoined(center), scope_marked(center)],
        [first(mood=question, \+ followed_by(comma)), second(mood=assertion)],
        ["the question", first, "cannot run on into the assertion", second]).
bad('CC', "Did he arrive and she is happy?").
good('CC', "Did he arrive and she laugh?").

% `So` repeats a positive sentence.
rejects('CC', conjoined(center), [first((polarity=negative ; first_verb:negative)), second(inverter:word(so))],
        ["`so` before", second, "cannot echo a negative"]).
bad('CC', "He didn't arrive, and so did she.").
good('CC', "He didn't arrive, and neither did she.").

% A series with no conjunction ends at a pause.
rejects('CC', [open_series(noun_phrase), open_series(quantity)], [whole(\+ followed_by(pause))],
        ["a conjunction is missing before", second]).
bad('CC', "We, you, they arrived.").
good('CC', "We need sand, lime, water.").

% Numbers in a series count the same noun.
rejects('CC', [conjoined(noun_phrase), series_conjoined(noun_phrase), open_series(noun_phrase)],
        [first(kind=quantity, counts, \+ year, \+ vague, shape \= extended),
         second(numeral:(counts, \+ vague), left=number)],
        ["the number", first, "goes with the number before", second]).
bad('CC', "We added 1, 2, 5 percent.").
good('CC', "We added 1, 2 and 5 percent lime.").

restriction('NOTC', "No conjunction follows `a` or `the`").

% Only an article that could stand alone is conjoined.
rejects('NOTC', conjoined(article), [first(\+ stands_alone)], ["no conjunction can follow", first]).
bad('NOTC', "We saw a and the book.").
good('NOTC', "We saw this or that book.").

restriction('COMMA', "Commas stand only where a string allows them, and what one opens another closes").

bad('COMMA', "The, light is monochromatic.").

% One comma alone does not part a subject from its verb.
rejects('COMMA', assertion,
        [subject(followed_by(comma), \+ contains(comma), shape=plain), predicate(\+ contains(comma))],
        ["no comma belongs between", subject, "and", verb(predicate)]).
bad('COMMA', "He, arrived.").
good('COMMA', "The light, moreover, is monochromatic.").
cost(assertion, [subject(followed_by(comma), \+ contains(comma)), predicate(\+ contains(comma))], 30).

% An aside on a noun is closed again, unless it is the region after the name of a place.
rejects('COMMA', Where, [host(followed_by(comma)), whole(\+ followed_by(pause))|Given],
        ["the comma after", host, "needs another to close it"]) :-
    member(Where-Given, [ [adjective_on_noun, ven_on_noun, ving_on_noun]-[],
                          apposition-[host((kind \= name ; person))],
                          apposition-[host(kind=name, \+ person), appositive(kind \= name, \+ counts)],
                          apposition-[host(kind=name, \+ person, \+ located),
                                      appositive(kind=name, \+ located, \+ code)] ]).
bad('COMMA', "Omar, a nurse arrived.").
good('COMMA', "She lives in Austin, Texas and works there.").
cost(ran, [host(followed_by(comma)), whole(\+ followed_by(pause))], 20).
cost([pn_on_noun, p_ving_on_noun, that_on_noun], [host(followed_by(comma))], 5).

% A comma parts two adjectives, but not the last from its noun.
rejects('COMMA', adjective, [adjective_phrase(followed_by(comma)), host(left=none)],
        ["no comma belongs between", adjective_phrase, "and", host]).
bad('COMMA', "We hired a happy, woman.").
good('COMMA', "We hired a happy, tall woman.").

% An order does not run on from a statement.
rejects('COMMA', conjoined(center), [first(mood=assertion, \+ followed_by(comma)), second(mood=imperative)],
        ["a comma must stand between the assertion", first, "and the order", second]).
bad('COMMA', "He arrives and resemble them.").
good('COMMA', "He arrives, but ignore him.").

% One comma alone does not part a verb from its object.
rejects('COMMA', [object(_), passive(_)],
        [verb(adjoined=no, followed_by(comma)), Role, \+ quotation, whole(\+ one_word)],
        ["no comma belongs between", verb, "and", Role]) :-
    member(Role, [object, recipient, pn, complement, particle]).
bad('COMMA', "We resemble, them.").
good('COMMA', "We rely, evidently, on them.").

% `That is` is an adverb only between pauses.
rejects('COMMA', lone_adverb, [adverb(parenthetic, \+ (preceded_by(pause), followed_by(pause)))],
        [adverb, "must be set off"]).
bad('COMMA', "He laughed that is.").
good('COMMA', "He resigned, that is, he left.").
