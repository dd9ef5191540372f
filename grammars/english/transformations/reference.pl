% A possessive pronoun that can only be the subject of its clause is replaced by it, as Hiż and Joshi propose after
% Example 3. Every other pronoun stays a pronoun.

owned_in(Pronoun, Head) :- possessor(Noun, Pronoun), word(Pronoun, possessive_pronoun), own_part(Head, _, _, Noun).
owned_in(Pronoun, Head) :- owned_in(Pronoun, Node), \+ clause(Node), own_part(Head, _, _, Node).

% fits(Pronoun, Noun): they agree. A given name of unknown sex fits only where the verb leaves no choice.
fits(Pronoun, Noun) :-
    word(Pronoun, possessive_pronoun), property(Pronoun, word(Lemma)),
    (   owner(Lemma, Personal), property(Noun, word(Personal)), word(Noun, pronoun)
    ;   Lemma = their, ( property(Noun, number(plural)) ; property(Noun, collective) ), \+ word(Noun, pronoun)
    ;   Lemma = its, property(Noun, number(singular)), \+ property(Noun, person), \+ word(Noun, pronoun)
    ;   member(Lemma, [his, her]), property(Noun, number(singular)), ( property(Noun, person) ; word(Noun, name) ),
        ( Lemma = his, \+ property(Noun, feminine) ; Lemma = her, \+ property(Noun, masculine) )
    ),
    Noun < Pronoun.

owner(my, i).
owner(your, you).
owner(his, he).
owner(her, she).
owner(its, it).
owner(our, we).
owner(their, they).

candidate(Pronoun, Clause, Filler, Subject) :-
    owned_in(Pronoun, Clause), surface(Clause, Filler), ( Filler = all(Subject) ; Filler = each(Subject) ),
    fits(Pronoun, Subject), \+ stands_for_antecedent(Subject).
stands_for_antecedent(Word) :- property(Word, relative).

% John told Bill of his plan.
rivalled(Pronoun) :-
    candidate(Pronoun, Clause, _, Subject), object_part(Clause, _, Other), fits(Pronoun, Other), Subject < Other.

refers(Pronoun, Filler) :-
    candidate(Pronoun, Clause, Filler, Subject), \+ rivalled(Pronoun),
    (   word(Subject, pronoun)
    ;   \+ property(Clause, onlooking), \+ property(Clause, factive),
        ( \+ property(Subject, given_name) ; property(Subject, masculine) ; property(Subject, feminine) )
    ;   possessor(Noun, Pronoun), supports(Clause, Noun)
    ).

decomposes("The firm doubled its revenue.", ["firm - have revenue"]).
decomposes("The minister announced his resignation.", ["minister - resign"]).
decomposes("Mary admired his bravery.", ["he - be brave"]).
never_decomposes("Mary admired his bravery.", ["Mary - be brave"]).
