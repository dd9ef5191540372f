% Agreement, and the form of a tensed verb. The plain sentences and the facts both use them.

% own_agreement(Word, Agreement): singular, plural or first, apart from any conjuncts.
own_agreement(Word, Agreement) :-
    word(Word, _),
    (   speaks(Word), Agreement = first
    ;   several(Word), Agreement = plural
    ;   \+ speaks(Word), \+ several(Word), Agreement = singular
    ).
speaks(Word) :- ( property(Word, number(first)) ; property(Word, word(my)) ).
several(Word) :- ( property(Word, number(plural)) ; member(Lemma, [our, your, their]), property(Word, word(Lemma)) ).

agreement(Word, plural) :- summed(Word).
agreement(Word, Agreement) :- own_agreement(Word, Agreement), \+ summed(Word).
summed(First) :- conjunct(First, Later), \+ clause(First), joins(Later, And), property(And, additive).

% finite_spelling(Tense, Agreement, Form): only `be` has all these forms; any other verb uses the nearest.
finite_spelling(present, singular, s).
finite_spelling(present, plural, are).
finite_spelling(present, first, am).
finite_spelling(past, singular, was).
finite_spelling(past, plural, were).
finite_spelling(past, first, was).
