% A word of two classes, where the class decides what the sentence says.

rule(word, "A word with two likely classes").

% Either of two neighbours could be the verb, with the other a noun. An auxiliary would settle it.
verb_or_neighbour(Verb, Noun) :-
    main_clause(Verb, _), word(Verb, verb), \+ helper(Verb, _), property(Verb, also(noun)),
    ( property(Verb, next(Noun)) ; property(Noun, next(Verb)) ), word(Noun, noun), property(Noun, also(verb)).
either_verb(First, Second) :- ( verb_or_neighbour(First, Second) ; verb_or_neighbour(Second, First) ), First < Second.

finding(word(span(First, Second)), which_verb(First, Second)) :- either_verb(First, Second).
rests_on(word(span(First, Second)), the_verb(Word), Word, class(verb)) :-
    either_verb(First, Second), ( Word = First ; Word = Second ).
wording(which_verb, "Is the verb '{1}' or '{2}'?").
wording(the_verb, "the verb is '{1}'").

% A modal hides whether the subject is the things or the doing.
doing_or_things(Ving, Noun) :-
    main_clause(Core, Ving), word(Ving, verb), property(Ving, form(ing)), property(Ving, takes(n)),
    property(Ving, takes(zero)), property(Ving, next(Noun)), word(Noun, noun), plural(Noun),
    property(Noun, next(Modal)),
    word(Modal, modal), \+ property(Modal, obliging), \+ is_passive(Core), \+ property(Ving, begins_term).

finding(word(span(Ving, Noun)), doing_or_things(Ving, Noun)) :- doing_or_things(Ving, Noun).
reworded(word(span(Ving, Noun)), the_doing, 1, doing_of(Ving, Noun)) :- doing_or_things(Ving, Noun).
reworded(word(span(Ving, Noun)), the_things, 1, things_that(Ving, Noun)) :- doing_or_things(Ving, Noun).
wording(doing_or_things, "Is '{1}' done to the '{2}', or by them?").
wording(the_doing, "done to them").
wording(the_things, "done by them").
wording(doing_of, "the {1} of {2}").
wording(things_that, "{2} that are {1}").

finds(word, "[Rotating blades] can cause injury.").
never_finds(word, "Rotating blades are dangerous.").
never_finds(word, "The display shall signal errors.").
