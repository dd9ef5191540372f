% ORDER, by its principles. A broken principle is reported under the name of its restriction.

restriction('ORDER', "Adjuncts keep their partial order: Sager's blocking").

principle(left_of_noun, 'ORDER', "Before a noun come its article, number, adjectives and nouns, in that order").

% No left adjunct stands outside one of a later kind.
rejects(left_of_noun, Where, [host(left in Outer)], ["a left adjunct of", host, "is out of order"]) :-
    member(Where-Outer,
           [ [compound, amount_compound]-[number, article, predeterminer, closed],
             [adjective, quantity]-[article, predeterminer, closed],
             [article, possessive, we_teachers]-[predeterminer, closed] ]).
bad(left_of_noun, "We admired tall the trees.").
good(left_of_noun, "We drew some fine lines.").

% Only an adjective that ranks or picks out stands before the number, unless the whole is a measure.
rejects(left_of_noun, adjective,
        [adjective_phrase(\+ ordinal, \+ degree(superlative), \+ before_number, kind=adjective),
         host(left=number, kind=common, \+ measure, \+ time)],
        [adjective_phrase, "must follow the number"]).
bad(left_of_noun, "The happy three women arrived.").
good(left_of_noun, "The first three women arrived.").

% `Merely` belittles a kind of thing, and a name is of no kind.
rejects(left_of_noun, focus, [adverb_phrase(belittles), host(kind=name, one_word)],
        [adverb_phrase, "cannot single out the name", host]).
bad(left_of_noun, "We relied on merely Nora.").
good(left_of_noun, "We relied on merely a guess.").

% A person's name qualifies a noun, but no act, and stands inside its adjectives.
rejects(left_of_noun, compound,
        [modifier(given_name, one_word, \+ located),
         host((left=adjective ; form(ing) ; kind=common, person), \+ capitalized)],
        ["the first name", modifier, "cannot qualify", host]).
bad(left_of_noun, "Nora happy women arrived.").
good(left_of_noun, "They interviewed Charlotte voters.").

% A word for persons that qualifies another is singular, unless its plural is irregular.
rejects(left_of_noun, compound,
        [modifier(person, kind=common, number(plural), \+ qualifies_as_plural),
         host(person, kind=common, \+ capitalized)],
        ["the plural", modifier, "cannot qualify", host]).
bad(left_of_noun, "The engineers managers laughed.").
good(left_of_noun, "Women doctors earn less.").

% What describes a named person is a word for persons, and not one for an act.
rejects(left_of_noun, Where, [Act, Name], [Role, "is a verb here, not a description of", Named]) :-
    member(Where-Role-Named, [compound-modifier-host, close_apposition-host-appositive]),
    Act =.. [Role, (converted ; form(ing)), kind=common, \+ capitalized, \+ person, \+ title, \+ bears_name,
             determiner=none],
    Name =.. [Named, kind=name, one_word, \+ preceded_by(quote), \+ code, \+ letter, \+ guessed, \+ located,
              \+ month, \+ weekday].
bad(left_of_noun, "They are attack Nora.").
good(left_of_noun, "They saw engineer Nora.").
cost(compound, [modifier(given_name, one_word, \+ located), host(kind=common, \+ capitalized)], 30).

principle(right_of_noun, 'ORDER', "A second noun is set off by a comma, unless it tells which one the first is").

% A name needs no comma only where it picks one out.
rejects(right_of_noun, close_apposition, [Host, appositive(\+ preceded_by(quote), Name)],
        ["a comma must stand between", host, "and", appositive]) :-
    member(Host-Name, [host-(left=article, \+ determiner:definite), host(determiner:indefinite, person)-one_word]).
bad(right_of_noun, "The engineer a Nora arrived.").
good(right_of_noun, "The engineer Nora arrived.").

% One number does not rename another.
rejects(right_of_noun, apposition,
        [host(kind=quantity, counts, one_word, \+ year),
         appositive((kind=quantity, counts, one_word, \+ year ; numeral:counts, left=number, measure))],
        [host, "and", appositive, "are a series, and need a conjunction"]).
bad(right_of_noun, "Three, four, arrived.").
good(right_of_noun, "Three or four arrived.").

% A relative with no wh-word comes before any other clause.
rejects(right_of_noun, zero_relative, [host(clausal=yes)],
        ["a relative without a wh-word must be the first after", host]).
bad(right_of_noun, "Women who laughed we hired arrived.").
good(right_of_noun, "Women we hired who laughed arrived.").

principle(after_verb, 'ORDER', "An object follows its verb at once, the lighter before the heavier").

% The place between a verb and its object exists only where there is an object.
rejects(after_verb, [object(_), passive(_)],
        [verb(adjoined \= no), \+ object, \+ recipient, \+ pn, \+ complement, \+ preposition, \+ quotation,
         \+ particle],
        ["an adjunct stands before an object that", verb, "does not have"]).
bad(after_verb, "He replied of the plan.").
good(after_verb, "He relied heavily on us.").

% Only a long noun phrase lets an adjunct come before it.
rejects(after_verb, Where, [verb(adjoined=yes), Pattern], ["an adjunct cannot stand between", verb, "and", Role]) :-
    member(Where-Pattern, [ object(_)-object(shape=plain), object(_)-recipient(shape=plain),
                            object(predicate_n)-complement(shape=plain, left \= article) ]),
    functor(Pattern, Role, _).
bad(after_verb, "We admired quietly the trees.").
good(after_verb, "We admired quietly the trees that he grew.").
cost(object(_), [verb(adjoined=yes), object], 15).

% A personal pronoun comes before a particle.
rejects(after_verb, object(particle_n), [object(personal)], [object, "must stand before", particle]).
bad(after_verb, "They threw away it.").
good(after_verb, "They threw it away.").

% The second of two objects is news, so it is no pronoun, nor in a passive the bare name of a person.
rejects(after_verb, Where, [object(Known)], [object, "cannot be the second of two objects"]) :-
    member(Where-Known, [object(n_n)-personal, passive(n_n)-(kind=name, one_word, (person ; guessed))]).
bad(after_verb, "We sent the woman them.").
good(after_verb, "The recruits were taught Spanish.").

% An article or a number belongs to the noun after it, and is no object by itself.
rejects(after_verb, Where, [Pattern|Given], [Role, "cannot be the first of two objects"]) :-
    member(Where-Pattern-Given,
           [ object(n_n)-recipient(kind=quantity, shape=plain)-[],
             object(n_predicate_n)-object(demonstrative, one_word)-[complement(kind=common, left \= article)] ]),
    functor(Pattern, Role, _).
bad(after_verb, "We considered this sketches.").
good(after_verb, "We considered this a sketch.").
cost(object(n), [verb(caption_word, preceded_by(start)), object(kind=quantity, counts, one_word, followed_by(pause))],
     30).
