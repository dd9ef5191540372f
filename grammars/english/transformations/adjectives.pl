% Adjectives as predicates, and the verbs inside them (the paper's aV).

said_of(State, Filler) :-
    own_part(Be, _, state, First), ( State = First ; conjunct(First, State) ), surface(Be, Filler).

% The complement of `seem` describes the subject, and that of `find it odd` the object.
predicative(Verb, State) :-
    element(Verb, Name, complement, State), ( Name = object(Kind) ; Name = passive(Kind) ),
    member(Kind, [adjective, n_adjective, n_predicate_n, n_as, it_adjective]), \+ clause(State), \+ node(State, _).

said_of(State, all(Object)) :- predicative(Verb, State), object_part(Verb, object, Object).
said_of(State, Filler) :- predicative(Verb, State), filled(Verb, object, Filler, _).
said_of(State, Filler) :-
    predicative(Verb, State), \+ object_part(Verb, object, _), \+ gap(Verb, object), surface(Verb, Filler).

small_clause(State, Verb) :-
    predicative(Verb, State), \+ string(Verb, object(adjective), _, _), \+ adjectivization(State).

kernel(restored(State), supplied(be)) :- small_clause(State, _).
slot(restored(State), subject, Filler, none) :- small_clause(State, _), said_of(State, Filler).
slot(restored(State), complement, all(State), none) :- small_clause(State, _).
carries(State, restored(State)) :- small_clause(State, _).
mark(restored(State), transformation(object_predicate)) :- small_clause(State, _).

% What follows an adjective belongs to the kernel in which the adjective is the predicate.
lifts_to(Adjective, Adjective) :- adjectivization(Adjective).
lifts_to(Adjective, restored(Adjective)) :- described_by(Adjective, _, _).
lifts_to(Adjective, Clause) :-
    object_part(Clause, complement, Adjective), word(Adjective, adjective), \+ adjectivization(Adjective),
    \+ next_conjunct(Adjective, _).

after_adjective(Adjective, Name, Node) :-
    lifts_to(Adjective, _), own_part(Adjective, Name, _, Node), adjective_complement(Name).

adjective_complement(Name) :-
    member(Name, [ pn_on_adjective, p_ving_on_adjective, that_on_adjective, assertion_on_adjective,
      question_on_adjective,
                   tough, for_to_on_adjective, worth, to_v_on_adjective, comparison ]).

circumstantial(Node) :- after_adjective(_, comparison, Node).
circumstantial(Node) :- after_adjective(Adjective, pn_on_adjective, Node), \+ governed(Adjective, Node).

governed(Head, Node) :-
    member(Name, [pn_on_adjective, pn_on_noun, p_ving_on_noun]), own_part(Head, Name, _, Node),
    preposition(Node, Lemma),
    ( property(Head, governs(Lemma)) ; property(Head, base_takes(pn(Lemma)))
    ; property(Head, base_takes(n_pn(Lemma))) ).

% The base's direct object, after its preposition: harmful to crops, an attack on the enemy.
object_after(Head, Node) :-
    member(Name, [pn_on_adjective, pn_on_noun, n_p_wh]), own_part(Head, Name, _, Node), preposition(Node, Lemma),
    property(Head, object_after(Lemma)).

slot(K, Role, all(Node), Node) :-
    after_adjective(Adjective, _, Node), lifts_to(Adjective, K), \+ verbal_argument(Node),
    ( circumstantial(Node), Role = adjunct ; \+ circumstantial(Node), Role = complement ).

spent(Node) :- after_adjective(_, _, Node).
mark(K, transformation(container_adjective)) :-
    after_adjective(Adjective, Name, Node), Name \== comparison, clause(Node), lifts_to(Adjective, K).

		 /*******************************
		 *       ADJECTIVIZATION        *
		 *******************************/

adjectivization(Adjective) :-
    opened_adjective(Adjective), \+ stays_whole(Adjective), \+ taken(Adjective), \+ classifies(Adjective),
    ( first_attribute(Adjective, _, _) ; string(Adjective, state, _, _) ; predicative(_, Adjective)
    ; conjunct(_, Adjective) ).

kernel(Adjective, adjective(Adjective)) :- adjectivization(Adjective).
mark(Adjective, transformation(adjectivization)) :- adjectivization(Adjective).
mark(Adjective, supplied_modal(can)) :- adjectivization(Adjective), property(Adjective, modal(can)).

% A helpful guide helps; one bears a bearable load.
slot(Adjective, Role, Filler, none) :-
    adjectivization(Adjective), property(Adjective, describes(Role)), said_of(Adjective, Filler).

verbal_argument(Adjective, object, Node) :-
    adjectivization(Adjective), property(Adjective, describes(subject)), object_after(Adjective, Node).
verbal_argument(Adjective, subject, Node) :-
    adjectivization(Adjective), property(Adjective, describes(object)), own_part(Adjective, pn_on_adjective, _, Node),
    ( preposition(Node, by) ; preposition(Node, to), property(Node, person) ).
verbal_argument(Node) :- verbal_argument(_, _, Node).

slot(Adjective, Role, all(Node), none) :- verbal_argument(Adjective, Role, Node).

% Beside a noun the adjective is gone, so its adverbs go with the verb. After be it remains, as Ã.
grading(Adjective, Adverb) :-
    adjectivization(Adjective), attribute(Adjective, _, _, _), own_part(Adjective, Name, _, Adverb),
    \+ adjective_complement(Name), \+ next_conjunct(Adjective, Adverb), \+ joins(Adjective, Adverb).

slot(Adjective, adjunct, all(Adverb), Adverb) :- grading(Adjective, Adverb).

carries(Adjective, Adjective) :- adjectivization(Adjective), \+ attribute(Adjective, _, _, _).
symbol(Adjective, adjectival) :- adjectivization(Adjective), \+ attribute(Adjective, _, _, _).

decomposes("The noise is unbearable.", ["- cannot bear noise", "noise present be Ã<1>"]).
decomposes("A spray harmful to bees was banned.", ["spray - harm bees"]).
decomposes("We are proud of the team.", ["we present be proud of team"]).
decomposes("We thought him wise.", ["he - be wise [reported]", "we past think him wise<1>"]).
never_decomposes("The noise is unbearable.", ["- can bear noise"]).
