% Comparatives: the second term has a kernel of its own, which is compared and not asserted.

% Taller than Mary: Mary be tall.
second_term(Term, Adjective) :-
    own_part(Adjective, comparison, _, Term), word(Adjective, adjective), element(Term, than_phrase, than, _),
    ( property(Term, nominal) ; word(Term, pronoun) ), \+ temporal(Term), \+ property(Term, measure),
    \+ property(Adjective, comparative).

kernel(restored(Term), supplied(be)) :- second_term(Term, _).
slot(restored(Term), subject, all(Term), none) :- second_term(Term, _).
slot(restored(Term), complement, lemma(Adjective), none) :- second_term(Term, Adjective).
carries(Term, restored(Term)) :- second_term(Term, _).
mark(restored(Term), transformation(comparative)) :- second_term(Term, _).
unasserted(restored(Term), compared) :- second_term(Term, _).

compared(Clause) :- own_part(_, comparison, _, Clause), clause(Clause).

mark(Clause, transformation(comparative)) :- compared(Clause).
doubted(Clause, compared) :- compared(Clause).

decomposes("John is taller than Mary.", ["Mary - be tall [compared]", "John present be taller; than Mary<1>"]).
decomposes("He runs faster than she does.", ["she present run [compared]"]).
never_decomposes("John is taller than Mary.", ["Mary - be tall"]).
