% The sentences inside nouns (Hiż and Joshi 1967, 2.2; lexicon/derivation.pl glosses the classes).
%
% A noun for an action or a quality is carried on as Ñ, and one for its subject or object as x.
% Its arguments are sought in this order:
%
%   1. A marked phrase. The subject follows by, between, or of with a verb that mostly has no object: the growth of
%      trade. The object follows the noun's own preposition: construction of, attack on.
%   2. A possessive: the subject (his refusal), but the object if a subject is named or the noun is like arrest.
%   3. The nearest noun of a compound: the subject if it acts (government approval), else the object (house
%      construction).
%   4. The clause around it, in nominal_control.pl. The subject is that of a support verb or else, as an understood
%      argument, the likeliest. The object is the subject of a verb like undergo.
%
%   taken(Part)                       a part of the noun that is an argument of its kernel

derived_noun(Noun, Class) :- property(Noun, derived(Class)), word(Noun, noun), \+ part_of_word(Noun).
derived_noun(Verb, ingv) :- string(Verb, ving_noun, _, _).

part_of_word(Noun) :- derived_word(Noun), ( element(Noun, _, hyphen, _) ; element(Noun, _, last_part, _) ).
derived_word(Noun) :- property(Noun, derived(_)).

% Conjoined nouns share what stands around them both: the design and construction of the bridge.
noun_part(Noun, Name, Node) :- derived_noun(Noun, _), own_part(Noun, Name, _, Node).
noun_part(Noun, Name, Node) :-
    reaches(Node, Noun), derived_noun(Noun, _), own_part(First, Name, _, Node), derived_noun(First, _),
    conjunct(First, Noun).
noun_part(First, pn_on_noun, Node) :-
    next_conjunct(First, Noun), deverbal(First), deverbal(Noun), own_part(Noun, pn_on_noun, _, Node),
    \+ own_part(First, pn_on_noun, _, _), \+ own_part(Noun, article, _, _).

phrase_on(Noun, Lemma, Node) :-
    noun_part(Noun, Name, Node), member(Name, [pn_on_noun, n_p_wh, subjective_of]), preposition(Node, Lemma).
possessive_on(Noun, Owner) :- derived_noun(Noun, _), possessor(Noun, Owner).
possessive_on(Noun, Owner) :- noun_part(Noun, possessive, Owner).
compound_on(Noun, Modifier) :- noun_part(Noun, compound, Modifier), \+ word(Modifier, number).

% An adjective that names a participant or a domain: the French attack, economic growth.
adjective_on(Noun, Adjective, Kind) :-
    noun_part(Noun, adjective, Adjective), word(Adjective, adjective), \+ stays_whole(Adjective),
    \+ next_conjunct(Adjective, _),
    (   manner(Adjective), Kind = manner
    ;   \+ property(Adjective, manner), property(Adjective, derived(an)), Kind = domain
    ).

manner(Adjective) :-
    word(Adjective, adjective),
    (   property(Adjective, manner)
    ;   property(Adjective, has_adverb), \+ property(Adjective, derived(an)), \+ property(Adjective, classifying),
        \+ property(Adjective, appraising), \+ property(Adjective, negative), \+ property(Adjective, modal(can)),
        \+ property(Adjective, participial)
    ).

		 /*******************************
		 *     KERNELS AND CARRIERS     *
		 *******************************/

action(Noun) :- opened(Noun, Class), member(Class, [nv, ingv]).
quality(Noun) :- opened(Noun, Class), member(Class, [na, nn]).
nominalization(Noun) :- ( action(Noun) ; quality(Noun) ).

% x_noun(Noun, Role): the noun names the one who has this role in its kernel.
x_noun(Noun, subject) :- opened(Noun, Class), member(Class, [erv, nf]).
x_noun(Noun, object) :- opened(Noun, eev).

gerund(Clause) :- ( shape(Clause, gerund) ; shape(Clause, gerund_with_subject) ).

kernel(Noun, noun(Noun)) :- ( action(Noun) ; x_noun(Noun, _) ).
kernel(Noun, supplied(be)) :- quality(Noun).
slot(Noun, complement, base(Noun), none) :- quality(Noun).
slot(Noun, Role, x(Noun), none) :- x_noun(Noun, Role), \+ titled(Noun, _).
slot(Noun, Role, one(Name), none) :- x_noun(Noun, Role), titled(Noun, Name).

carries(Noun, Noun) :- opened(Noun, _), \+ titled(Noun, _), \+ verbal_modifier(Noun, _).
symbol(Noun, nominal) :- ( nominalization(Noun) ; gerund(Noun) ).
symbol(Noun, x) :- x_noun(Noun, _).
mark(Noun, transformation(nominalization)) :- ( nominalization(Noun) ; gerund(Noun) ).
mark(Noun, transformation(x_nominalization)) :- x_noun(Noun, _).

		 /*******************************
		 *     SUBJECTS AND OBJECTS     *
		 *******************************/

transitive(Noun) :- opened(Noun, _), ( property(Noun, base_takes(n)) ; property(Noun, takes(n)) ).

% Those who act: the army, John, they.
actor(Word) :-
    ( property(Word, person) ; property(Word, collective) ; property(Word, personal)
    ; word(Word, name), \+ temporal(Word) ).

amount(Node) :- phrase_on(_, _, Node), ( property(Node, measure) ; word(Node, number) ; word(Node, currency) ).

% The marked places are filled first: by, of, and the noun's own preposition.
named_subject(Noun, Node) :- action(Noun), phrase_on(Noun, by, Node), \+ no_agent(Node).
named_subject(Noun, Node) :-
    action(Noun), phrase_on(Noun, between, Node), ( actor(Node) ; property(Noun, mutual) ), \+ amount(Node).
named_subject(Noun, Node) :- action(Noun), source_of(Noun, Node), \+ phrase_on(Noun, by, _), \+ possessive_on(Noun, _).
named_subject(Noun, Node) :- ( quality(Noun) ; x_noun(Noun, object) ), phrase_on(Noun, of, Node).
named_subject(Noun, Node) :- subjective_of(Noun, Node).

% Criticism from the unions; but an escape from the police.
source_of(Noun, Node) :-
    deverbal(Noun), property(Noun, addressed), ( Host = Noun ; object_of(Host, Noun), property(Host, attracting) ),
    own_part(Host, _, _, Node), preposition(Node, from), \+ clause(Node), \+ temporal(Node).

% After a verb that mostly has no object, or one whose object has another preposition, `of` marks the subject.
subjective_of(Noun, Node) :-
    action(Noun), phrase_on(Noun, of, Node), \+ amount(Node), \+ temporal(Node), \+ phrase_on(Noun, by, _),
    \+ possessive_on(Noun, _),
    (   property(Noun, of_subject) ; own_part(Noun, subjective_of, _, Node)
    ;   \+ property(Noun, base_takes(pn(of))),
        ( \+ transitive(Noun) ; word(Noun, noun), \+ property(Noun, object_after(of)) )
    ).

named_object(Noun, Node) :-
    transitive(Noun), \+ quality(Noun), \+ x_noun(Noun, object), phrase_on(Noun, Lemma, Node),
    ( property(Noun, object_after(Lemma)) ; word(Noun, verb), Lemma = of ),
    \+ subjective_of(Noun, Node), \+ temporal(Node).
named_object(Noun, Node) :- supported_phrase(Noun, Lemma, Node), property(Noun, object_after(Lemma)).

% A possessive is the subject, unless another is named or the noun is like `arrest`.
possessive_role(Noun, Owner, Role) :-
    nominalization(Noun), possessive_on(Noun, Owner),
    (   temporal(Owner), Role = adjunct
    ;   \+ temporal(Owner), undergoes(Noun), Role = object
    ;   \+ temporal(Owner), \+ undergoes(Noun), \+ named_subject(Noun, _), Role = subject
    ).
possessive_role(Noun, Owner, subject) :- x_noun(Noun, object), possessive_on(Noun, Owner), \+ named_subject(Noun, _).

% Our algebra teacher teaches us algebra, and his employer employs him: see strings/decomposition_choices.pl.
possessive_role(Noun, Owner, Role) :-
    x_noun(Noun, subject), own_part(Noun, objective_possessive, _, Owner),
    (   ( named_object(Noun, _) ; compound_on(Noun, _) ), Role = recipient
    ;   \+ named_object(Noun, _), \+ compound_on(Noun, _), Role = object
    ).

undergoes(Noun) :-
    action(Noun), transitive(Noun), \+ named_object(Noun, _),
    ( named_subject(Noun, _) ; property(Noun, possessive_object) ).

% The nearest noun of a compound takes the place that is left: house construction, government approval.
object_marked(Noun) :- ( named_object(Noun, _) ; possessive_role(Noun, _, object) ; x_noun(Noun, object) ).
subject_marked(Noun) :- ( named_subject(Noun, _) ; possessive_role(Noun, _, subject) ; x_noun(Noun, subject) ).

further_noun(Modifier) :- compound_on(Noun, Modifier), compound_on(Noun, Nearer), Modifier < Nearer.
nearest_noun(Noun, Modifier) :-
    compound_on(Noun, Modifier), opened(Noun, _), \+ further_noun(Modifier), \+ temporal(Modifier).

compound_subject(Noun, Modifier) :-
    nearest_noun(Noun, Modifier), \+ subject_marked(Noun),
    ( quality(Noun) ; property(Noun, of_subject) ; actor(Modifier), \+ property(Noun, possessive_object) ).
compound_object(Noun, Modifier) :-
    nearest_noun(Noun, Modifier), transitive(Noun), \+ object_marked(Noun), \+ compound_subject(Noun, Modifier).

core_argument(Noun, subject, Node) :- ( named_subject(Noun, Node) ; compound_subject(Noun, Node) ).
core_argument(Noun, object, Node) :- ( named_object(Noun, Node) ; compound_object(Noun, Node) ).
core_argument(Noun, Role, Node) :- possessive_role(Noun, Node, Role).

slot(Noun, Role, all(Node), none) :- core_argument(Noun, Role, Node).
taken(Node) :- core_argument(_, _, Node), \+ verb_part(Node).
verb_part(Node) :- source_of(Noun, Node), \+ phrase_on(Noun, _, Node).

		 /*******************************
		 *   COMPLEMENTS AND ADJUNCTS   *
		 *******************************/

further_argument(Noun, complement, all(Node), Node) :-
    opened(Noun, _), ( governed(Noun, Node) ; nominalization(Noun), noun_clause(Noun, Node) ),
    \+ core_argument(Noun, _, Node).
further_argument(Noun, complement, all(Node), Node) :-
    supported_phrase(Noun, _, Node), action(Noun), \+ core_argument(Noun, _, Node).
further_argument(Noun, adjunct, all(Node), Node) :-
    opened(Noun, _), noun_part(Noun, Name, Node), member(Name, [pn_on_noun, n_p_wh, adverb_on_noun, time_on_noun]),
    ( nominalization(Noun) ; preposition(Node, of) ), \+ governed(Noun, Node), \+ core_argument(Noun, _, Node).
further_argument(Noun, adjunct, all(Modifier), supplied(appropriate)) :-
    compound_on(Noun, Modifier), ( action(Noun) ; x_noun(Noun, _), \+ actor(Modifier) ),
    \+ core_argument(Noun, _, Modifier).
further_argument(Noun, adjunct, all(Year), supplied(appropriate)) :-
    action(Noun), noun_part(Noun, Name, Year), member(Name, [quantity, compound]), property(Year, year).

% The paper's left modified nominal: a rapid rise, an economic arrangement, a good teller.
further_argument(Noun, adjunct, manner(Adjective), none) :- adjective_on(Noun, Adjective, manner), action(Noun).
further_argument(Noun, adjunct, manner(Adjective), none) :-
    x_noun(Noun, _), own_part(Noun, manner_adjective, _, Adjective).
further_argument(Noun, adjunct, base(Adjective), supplied(appropriate)) :-
    adjective_on(Noun, Adjective, domain), ( action(Noun) ; x_noun(Noun, _) ).

slot(Noun, Role, Filler, Preposition) :- further_argument(Noun, Role, Filler, Preposition).
taken(Node) :- further_argument(_, _, Filler, _), ( Filler = all(Node) ; Filler = manner(Node) ; Filler = base(Node) ).
mark(Noun, transformation(left_modified_nominal)) :- further_argument(Noun, _, manner(_), _).

spent(Node) :- taken(Node).

% The object that the verb needs and the noun does without.
mark(K, blank_object) :-
    ( transitive(K), \+ quality(K), \+ property(K, of_subject) ; adjectivization(K), property(K, base_takes(n)) ),
    \+ slot(K, object, _, _), \+ slot(K, complement, _, _).

decomposes("The company's acquisition of the mill angered us.", ["company - acquire mill", "Ñ<1> past anger us"]).
decomposes("The city's destruction by the army shocked us.", ["army - destroy city"]).
decomposes("The arrival of the train woke us.", ["train - arrive"]).
decomposes("Our reliance on coal has declined.", ["we - rely on coal"]).
decomposes("The rapid growth of trade surprised us.", ["trade - grow; rapidly"]).
decomposes("Mary admired John's bravery.", ["John - be brave", "Mary past admire Ñ<1>"]).
decomposes("We met a teacher of Latin.", ["x - teach Latin", "we past meet x<1> (a)"]).
decomposes("The firm's employees left.", ["firm - employ x"]).
decomposes("The school principal left.", ["x - head school", "x<1> past leave"]).
decomposes("The furniture is in the corner.", ["furniture present be in corner"]).
never_decomposes("The city's destruction by the army shocked us.", ["city - destroy army"]).
never_decomposes("The department left.", ["- - depart"]).
