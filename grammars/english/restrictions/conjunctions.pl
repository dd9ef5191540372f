% Restrictions on conjunctions and commas.

restriction('CC', "A conjunction matches its first part: both-and, either-or, neither-nor, -er than, as-as").

rejects('CC', [scope_marked(_), scope_marked_series(_)],
        [scope_marker(awaits(Awaited)), second(conjunction=Found), {Awaited \= Found}],
        [scope_marker, "must be followed by", value(Awaited)]).
rejects('CC', comparison, [than_string(word=than, \+ earlier(comparative), \+ earlier(degree(comparative)))],
        ["`than` before", than_string, "needs a comparative earlier in the sentence"]).
rejects('CC', comparison, [than_string(word=as, kind=phrase, \+ earlier(equative))],
        ["`as` before", than_string, "needs as, so or same earlier in the sentence"]).
rejects('CC', scope_marked(center), [scope_marker(word(both))], [scope_marker, "cannot join whole sentences"]).
rejects('CC', [conjoined(_), series_conjoined(_), echo], [second(conjunction=nor, \+ earlier(negative))],
        ["`nor` before", second, "needs an earlier negative"]).
rejects('CC', [conjoined(noun_phrase), series_conjoined(noun_phrase)],
        [second(conjunction=but, \+ earlier(negative), \+ within(negative), \+ within(focus), \+ within(counts))],
        ["`but` before", second, "needs a contrast, as with not or also"]).
rejects('CC', negative_inversion, [scope_marker(word(neither), \+ preceded_by(start), \+ earlier(negative))],
        [scope_marker, "needs an earlier negative"]).
rejects('CC', negative_inversion, [adverb_phrase(word(so), earlier(word(not)))],
        [adverb_phrase, "cannot echo a negative"]).
rejects('CC', [conjoined(center), scope_marked(center)],
        [first(mood=question, \+ followed_by(comma)), second(mood=assertion)],
        ["the question", first, "cannot run on into the assertion", second]).
rejects('CC', scope_marked(center), [first(mood=A), second(mood=B), {A \= B}],
        [first, "and", second, "differ in mood"]).
rejects('CC', [open_series(noun_phrase), open_series(quantity)], [whole(\+ followed_by(pause))],
        ["a conjunction is missing before", second]).
rejects('CC', negative_inversion, [adverb_phrase(word(so), earlier(awaits(or)))],
        [adverb_phrase, "adds a fact, and cannot follow either ... or"]).
rejects('CC', conjoined(center),
        [ first(within(contracted)),
          second(auxiliary, within(contracted), \+ within(word(either)), (conjunction=but ; later(word(too)))) ],
        ["a repeated negative such as", second, "needs either"]).
% Where a thing and a person would be conjoined before another noun, the person is the subject of a zeroed verb.
rejects('CC', Where, [Pattern], [Role, "is conjoined to a person, who belongs to another sentence"]) :-
    member(Where-Role, [object(n_n)-recipient, object(n_predicate_n)-object, compound-modifier]),
    Pattern =.. [Role, shape=conjoined, kind=common, \+ person, \+ collective, \+ capitalized, \+ contains(comma),
                 Later],
    ( Where == compound -> Later = within(given_name) ; Later = (within(person) ; within(proper)) ).
rejects('CC', [conjoined(noun_phrase), series_conjoined(noun_phrase), open_series(noun_phrase)],
        [ first(kind=quantity, counts, \+ year, \+ vague, \+ within(nominal)),
          second(kind=common, left in [noun, number], within(counts), \+ within(vague)) ],
        ["the number", first, "goes with the number before", second]).
cost(comparison, [than_string(word=as, \+ earlier(equative))], 15).
good('CC', "We added 1, 2 and 5 percent lime.").
good('CC', "I like blue better than either red or green.").
bad('CC', "She is pretty than I thought.").
bad('CC', "Neither Chiang and Devito arrived.").

restriction('NOTC', "No conjunction follows `a` or `the`").

rejects('NOTC', conjoined(article), [first(\+ stands_alone)], ["no conjunction can follow", first]).
good('NOTC', "We saw this or that book.").
bad('NOTC', "We saw a and the book.").

restriction('COMMA', "Commas stand only where a string allows them, and what one opens another closes").

rejects('COMMA', assertion,
        [subject(followed_by(comma), \+ contains(comma), shape=plain), predicate(\+ contains(comma))],
        ["no comma belongs between", subject, "and", verb(predicate)]).
rejects('COMMA', [apposition, adjective_on_noun, ven_on_noun, ving_on_noun],
        [host(followed_by(comma), \+ (kind=name, \+ person, preceded_by(after_in))), whole(\+ followed_by(pause))],
        ["the comma after", host, "needs another to close it"]).
rejects('COMMA', adjective, [adjective_phrase(followed_by(comma)), host(left in [none])],
        ["no comma belongs between", adjective_phrase, "and", host]).
rejects('COMMA', conjoined(center), [first(mood=assertion, \+ followed_by(comma)), second(mood=imperative)],
        ["a comma must stand between the assertion", first, "and the order", second]).
rejects('COMMA', [object(_), passive(_)],
        [verb(adjoined=no, followed_by(comma)), Role, \+ quotation, whole(\+ one_word)],
        ["no comma belongs between", verb, "and", Role]) :-
    member(Role, [object, recipient, pn, complement, particle]).
rejects('COMMA', lone_adverb, [adverb(parenthetic, \+ (preceded_by(pause), followed_by(pause)))],
        [adverb, "must be set off"]).
cost(assertion, [subject(followed_by(comma), \+ contains(comma)), predicate(\+ contains(comma))], 30).
cost(ran, [host(followed_by(comma)), whole(\+ followed_by(pause))], 20).
cost([pn_on_noun, p_ving_on_noun, that_on_noun], [host(followed_by(comma))], 5).
good('COMMA', "The light, moreover, is monochromatic.").
good('COMMA', "She lives in Austin, Texas and works there.").
bad('COMMA', "The, light is monochromatic.").
