% The sentences inside nouns (Hiż and Joshi 1967, 2.2; lexicon/derivation.pl glosses the classes).
%
% A noun for an action or a quality is carried on as Ñ, and one for its subject or object as x.
%
%   taken(Part)                       a part of the noun that is an argument of its kernel

derived_noun(Noun, Class) :- property(Noun, derived(Class)), word(Noun, noun), \+ part_of_word(Noun).
derived_noun(Verb, ingv) :- string(Verb, ving_noun, _, _).

part_of_word(Noun) :- ( element(Noun, first_part, hyphen, _) ; element(Noun, last_part, hyphen, _) ).

% Some are opened only where an argument shows the verb in them: a building, but the building of the dam.
doubtful(Noun) :- derived_noun(Noun, Class), ( property(Noun, often_plain) ; Class = nf ; Class = nn ).
shows_verb(Noun) :- doubtful(Noun), ( object_after(Noun, _) ; governed(Noun, _) ; phrase_on(Noun, by, _) ; noun_clause(Noun, _) ).
shows_verb(Noun) :- derived_noun(Noun, nf), first_noun(_, Noun).
shows_verb(Noun) :- derived_noun(Noun, nn), ( possessor(Noun, _) ; phrase_on(Noun, of, _) ).

opened(Noun, Class) :- derived_noun(Noun, Class), ( \+ doubtful(Noun) ; shows_verb(Noun) ).

action(Noun) :- opened(Noun, Class), member(Class, [nv, ingv]).
quality(Noun) :- opened(Noun, Class), member(Class, [na, nn]).
nominalization(Noun) :- ( action(Noun) ; quality(Noun) ).

% x_noun(Noun, Role): the noun names the one who has this role in its kernel.
x_noun(Noun, subject) :- opened(Noun, Class), member(Class, [erv, nf]).
x_noun(Noun, object) :- opened(Noun, eev).

kernel(Noun, noun(Noun)) :- ( action(Noun) ; x_noun(Noun, _) ).
kernel(Noun, supplied(be)) :- quality(Noun).
slot(Noun, complement, base(Noun), none) :- quality(Noun).
slot(Noun, Role, x(Noun), none) :- x_noun(Noun, Role).

carries(Noun, Noun) :- opened(Noun, _).
symbol(Noun, nominal) :- nominalization(Noun).
symbol(Noun, x) :- x_noun(Noun, _).
symbol(Gerund, nominal) :- gerund(Gerund).
mark(Noun, transformation(nominalization)) :- ( nominalization(Noun) ; gerund(Noun) ).
mark(Noun, transformation(x_nominalization)) :- x_noun(Noun, _).

gerund(Clause) :- ( shape(Clause, gerund) ; shape(Clause, gerund_with_subject) ).

		 /*******************************
		 *     SUBJECTS AND OBJECTS     *
		 *******************************/

phrase_on(Noun, Lemma, Node) :-
    derived_noun(Noun, _), own_part(Noun, Name, _, Node), member(Name, [pn_on_noun, n_p_wh]), preposition(Node, Lemma).

transitive(Noun) :- opened(Noun, _), ( property(Noun, base_takes(n)) ; property(Noun, takes(n)) ).

% Those who act: the army's, the government, John.
actor(Node) :- ( possessor(_, Node) ; first_noun(Node, _) ; phrase_on(_, of, Node) ), actor_word(Node).
actor_word(Word) :- ( property(Word, person) ; property(Word, collective) ; word(Word, name) ; word(Word, possessive_pronoun) ).

% The marked places are filled first: by, of, and the noun's own preposition.
named_subject(Noun, Node) :- action(Noun), ( phrase_on(Noun, by, Node), \+ temporal(Node), \+ amount(Node) ; phrase_on(Noun, between, Node) ).
named_subject(Noun, Node) :- quality(Noun), phrase_on(Noun, of, Node).
named_subject(Noun, Node) :- x_noun(Noun, object), phrase_on(Noun, of, Node).
named_subject(Noun, Node) :- action(Noun), subjective_of(Noun, Node).

amount(Node) :- phrase_on(_, _, Node), ( property(Node, measure) ; word(Node, number) ; word(Node, currency) ).

% After a verb that mostly has no object, or one whose object has another preposition, `of` marks the subject.
subjective_of(Noun, Node) :-
    action(Noun), phrase_on(Noun, of, Node), \+ amount(Node), \+ phrase_on(Noun, by, _), \+ possessor(Noun, _),
    \+ property(Noun, base_takes(pn(of))),
    ( \+ transitive(Noun) ; property(Noun, of_subject) ; \+ property(Noun, object_after(of)), word(Noun, noun) ).

named_object(Noun, Node) :-
    transitive(Noun), \+ quality(Noun), \+ x_noun(Noun, object),
    ( object_after(Noun, Node) ; word(Noun, verb), phrase_on(Noun, of, Node) ),
    \+ subjective_of(Noun, Node), \+ temporal(Node).

% A possessive is the subject, unless another is named or the noun is like `arrest`.
possessive_role(Noun, Owner, Role) :-
    nominalization(Noun), possessor(Noun, Owner),
    (   temporal(Owner), Role = adjunct
    ;   \+ temporal(Owner), undergoes(Noun), Role = object
    ;   \+ temporal(Owner), \+ undergoes(Noun), \+ named_subject(Noun, _), Role = subject
    ).
possessive_role(Noun, Owner, subject) :- x_noun(Noun, object), possessor(Noun, Owner), \+ named_subject(Noun, _).

% Our algebra teacher teaches us algebra, and his employer employs him: see strings/decomposition_choices.pl.
possessive_role(Noun, Owner, Role) :-
    own_part(Noun, objective_possessive, _, Owner), x_noun(Noun, subject),
    (   ( named_object(Noun, _) ; first_noun(_, Noun) ), Role = recipient
    ;   \+ named_object(Noun, _), \+ first_noun(_, Noun), Role = object
    ).

undergoes(Noun) :-
    action(Noun), transitive(Noun), \+ named_object(Noun, _), ( named_subject(Noun, _) ; property(Noun, possessive_object) ).

% The first noun of a compound takes the place that is left: house construction, government approval.
has_object(Noun) :- ( named_object(Noun, _) ; possessive_role(Noun, _, object) ).
has_agent(Noun) :- ( named_subject(Noun, _) ; possessive_role(Noun, _, subject) ; x_noun(Noun, subject) ).

further_noun(Modifier) :- first_noun(Modifier, Noun), first_noun(Nearer, Noun), Modifier < Nearer.
candidate(Modifier, Noun) :- first_noun(Modifier, Noun), opened(Noun, _), \+ further_noun(Modifier), \+ temporal(Modifier).

compound_subject(Noun, Modifier) :-
    candidate(Modifier, Noun), \+ has_agent(Noun),
    ( quality(Noun) ; property(Noun, of_subject) ; actor(Modifier), \+ property(Noun, possessive_object) ).
compound_object(Noun, Modifier) :-
    candidate(Modifier, Noun), transitive(Noun), \+ has_object(Noun), \+ x_noun(Noun, object), \+ compound_subject(Noun, Modifier).

% argument_of(Noun, Role, Part, Preposition)
core_argument(Noun, subject, Node) :- ( named_subject(Noun, Node) ; compound_subject(Noun, Node) ).
core_argument(Noun, object, Node) :- ( named_object(Noun, Node) ; compound_object(Noun, Node) ).
core_argument(Noun, Role, Node) :- possessive_role(Noun, Node, Role).

slot(Noun, Role, all(Node), none) :- core_argument(Noun, Role, Node).
taken(Node) :- core_argument(_, _, Node).

		 /*******************************
		 *   COMPLEMENTS AND ADJUNCTS   *
		 *******************************/

further_argument(Noun, complement, all(Node), Node) :- opened(Noun, _), governed(Noun, Node), \+ core_argument(Noun, _, Node).
further_argument(Noun, complement, all(Node), Node) :- nominalization(Noun), noun_clause(Noun, Node).
further_argument(Noun, adjunct, all(Node), Node) :-
    action(Noun), ( phrase_on(Noun, _, Node) ; own_part(Noun, adverb_on_noun, _, Node) ; own_part(Noun, time_on_noun, _, Node) ),
    \+ governed(Noun, Node), \+ core_argument(Noun, _, Node).
further_argument(Noun, adjunct, all(Modifier), supplied(appropriate)) :-
    action(Noun), first_noun(Modifier, Noun), \+ core_argument(Noun, _, Modifier).

% The paper's left modified nominal: a rapid rise, an economic arrangement, a good teller.
further_argument(Noun, adjunct, manner(Adjective), none) :-
    action(Noun), first_attribute(Adjective, Noun, left), property(Adjective, manner), \+ next_conjunct(Adjective, _).
further_argument(Noun, adjunct, manner(Adjective), none) :- own_part(Noun, manner_adjective, _, Adjective), x_noun(Noun, _).
further_argument(Noun, adjunct, base(Adjective), supplied(appropriate)) :-
    action(Noun), first_attribute(Adjective, Noun, left), property(Adjective, derived(an)), \+ property(Adjective, manner),
    \+ next_conjunct(Adjective, _).

slot(Noun, Role, Filler, Preposition) :- further_argument(Noun, Role, Filler, Preposition).
taken(Node) :- further_argument(_, _, Filler, _), ( Filler = all(Node) ; Filler = manner(Node) ; Filler = base(Node) ).
mark(Noun, transformation(left_modified_nominal)) :- further_argument(Noun, _, manner(_), _).

spent(Node) :- taken(Node).

% The object that the verb needs and the noun does without.
mark(K, blank_object) :-
    ( transitive(K), \+ quality(K), \+ property(K, of_subject) ; adjectivization(K), property(K, base_takes(n)) ),
    \+ slot(K, object, _, _), \+ slot(K, complement, _, _).

		 /*******************************
		 *         SUPPORT VERBS        *
		 *******************************/

% They made an attack: they attack. It underwent repair: someone repairs it.
object_noun(Verb, Noun) :- object_part(Verb, object, First), ( Noun = First ; conjunct(First, Noun) ).

supports(Verb, Noun) :- property(Verb, support), object_noun(Verb, Noun), \+ passive(Verb).
suffers(Verb, Noun) :- property(Verb, passive_support), object_noun(Verb, Noun), \+ passive(Verb), action(Noun).

slot(Noun, subject, Filler, none) :- supports(Verb, Noun), nominalization(Noun), \+ has_agent(Noun), surface(Verb, Filler).
slot(Noun, subject, all(Agent), none) :-
    agent(Verb, Agent), property(Verb, support), subject_part(Verb, Noun), nominalization(Noun), \+ has_agent(Noun).
slot(Noun, object, Filler, none) :- suffers(Verb, Noun), \+ has_object(Noun), surface(Verb, Filler).

mark(Verb, transformation(support_verb)) :- ( supports(Verb, Noun), nominalization(Noun) ; suffers(Verb, _) ).

decomposes("The company's acquisition of the mill angered us.", ["company - acquire mill", "Ñ<1> past anger us"]).
decomposes("The city's destruction by the army shocked us.", ["army - destroy city"]).
decomposes("The arrival of the train woke us.", ["train - arrive"]).
decomposes("Our reliance on coal has declined.", ["we - rely on coal"]).
decomposes("They made an attack on the enemy.", ["they - attack enemy"]).
decomposes("Mary admired John's bravery.", ["John - be brave", "Mary past admire Ñ<1>"]).
decomposes("We met a teacher of Latin.", ["x - teach Latin", "we past meet x<1> (a)"]).
decomposes("The school principal left.", ["x - head school", "x<1> past leave"]).
decomposes("The furniture is in the corner.", ["furniture present be in corner"]).
