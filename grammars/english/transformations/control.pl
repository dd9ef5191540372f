% Control and raising: a clause with no subject of its own understands one.

understands(Clause) :- clause(Clause), \+ has_subject(Clause).

% The object controls, unless the verb is like `promise`; with no object, the subject does.
complement_of(Verb, Clause) :-
    object_part(Verb, complement, Clause), verb_string(Verb), understands(Clause).

controlling_object(Verb, Object) :-
    complement_of(Verb, _), \+ property(Verb, subject_control), object_part(Verb, object, Object).
controlling_object(Verb, Object) :- element(Verb, object(pn_to_v), pn, Object), \+ property(Verb, raising).

object_controls(Verb) :- controlling_object(Verb, _).
object_controls(Verb) :- complement_of(Verb, _), gap(Verb, object), \+ property(Verb, subject_control).

surface(Clause, all(Object)) :- complement_of(Verb, Clause), controlling_object(Verb, Object).
surface(Clause, Filler) :- complement_of(Verb, Clause), object_controls(Verb), filled(Verb, object, Filler, _).
surface(Clause, Filler) :-
    complement_of(Verb, Clause), \+ object_controls(Verb), ( passive(Verb) ; \+ property(Verb, uncontrolled) ),
    surface(Verb, Filler).

% What follows be, as in "he is in the office and working" and "he is to leave".
surface(Clause, Filler) :-
    own_part(Be, _, state, State), ( Clause = State ; conjunct(State, Clause) ), understands(Clause),
    \+ shape(Clause, gerund), \+ own_part(Clause, infinitive, _, _), surface(Be, Filler).

% An adjunct understands the subject; but after a passive, a purpose or a means is the agent's.
free_adjunct(Head, Clause) :- understands(Clause), part(Head, Name, _, Clause), circumstance(Name).

circumstance(Name) :-
    member(Name, [ purpose, ving_adjunct, ven_adjunct, p_ving_adjunct, subordinate_adjunct, adjective_adjunct,
                   noun_adjunct ]).

agents_doing(Clause) :-
    free_adjunct(Head, Clause), passive(Head), \+ passive(Clause),
    ( own_part(Clause, infinitive, _, _), \+ property(Head, takes(n_to_v)) ; preposition(Clause, by)
    ; preposition(Clause, during) ).

surface(Clause, Filler) :-
    free_adjunct(Head, Clause), \+ agents_doing(Clause), \+ objects_doing(Clause, _), surface(Head, Filler).

% We thanked him for mending it.
objects_doing(Clause, Object) :- reason_for(Verb, Clause), understands(Clause), object_part(Verb, object, Object).
surface(Clause, all(Object)) :- objects_doing(Clause, Object).
surface(Clause, all(Agent)) :- agents_doing(Clause), free_adjunct(Head, Clause), agent(Head, Agent).

% The complement of an adjective or of a nominalization: eager to go, his refusal to go.
surface(Clause, Filler) :-
    member(Name, [to_v_on_adjective, p_ving_on_adjective]), own_part(Adjective, Name, _, Clause), understands(Clause),
    said_of(Adjective, Filler).
surface(Clause, Filler) :-
    member(Name, [to_v_on_noun, p_ving_on_noun]), own_part(Noun, Name, _, Clause), understands(Clause),
    (   nominalization(Noun), \+ needed(Noun, _), slot(Noun, subject, Filler, _)
    ;   ( \+ nominalization(Noun) ; needed(Noun, _) ), holder(Noun, Filler)
    ).

% Whose right, chance or plan it is.
holder(Noun, all(Owner)) :- possessor(Noun, Owner).
holder(Noun, Filler) :- supports(Verb, Noun), slot(Verb, subject, Filler, _).
holder(Noun, Filler) :- needed(Noun, Verb), slot(Verb, subject, Filler, _).

% A thing is needed so that its user can act: visitors need a permit to enter.
needed(Noun, Verb) :-
    own_part(Noun, to_v_on_noun, _, _), object_part(Verb, object, Noun), property(Verb, needs),
    \+ property(Noun, person), \+ property(Noun, collective).

% Any other noun is itself the subject: the first man to walk there.
surface(Clause, one(Noun)) :-
    own_part(Noun, to_v_on_noun, _, Clause), understands(Clause), \+ property(Noun, takes(to_v)),
    \+ nominalization(Noun), \+ ranked_subject(Clause, _), \+ needed(Noun, _).

% Nora was the first to walk there.
ranked_subject(Clause, Be) :- ranked(Word, Clause), understands(Clause), own_part(Be, copula, state, Word).
surface(Clause, Filler) :- ranked_subject(Clause, Be), surface(Be, Filler).

% A later conjunct understands the subject of the first.
surface(Clause, Filler) :-
    next_conjunct(First, Clause), understands(Clause), \+ shape(Clause, imperative), surface(First, Filler).

mark(Verb, transformation(container_verb)) :- object_part(Verb, _, Clause), verb_string(Verb), clause(Clause).
mark(Verb, transformation(raising)) :-
    complement_of(Verb, _), property(Verb, raising), \+ object_controls(Verb), \+ passive(Verb).

decomposes("Nora promised Omar to pay the rent.", ["Nora - pay rent [wished]"]).
decomposes("Nora persuaded Omar to pay the rent.", ["Omar - pay rent"]).
decomposes("The roof seems to have been damaged by the storm.", ["storm - perfect damage roof [supposed]"]).
decomposes("Having read the letter, the judge left.", ["judge - perfect read letter"]).
decomposes("The valve was closed to save the town.", ["- - save town [wished]"]).
decomposes("Visitors need a key to enter the park.", ["visitors - enter park [supposed]"]).
decomposes("She is eager to swim.", ["she - swim [wished]"]).
decomposes("They accused him of stealing the car.", ["he - steal car [reported]"]).
never_decomposes("Nora promised Omar to pay the rent.", ["Omar - pay rent [wished]"]).
never_decomposes("Nora persuaded Omar to pay the rent.", ["Nora - pay rent"]).
