% Which words are opened into kernels: those that have the sense of their base here, and for whose kernel the text
% supplies something. Terms, names and classifying adjectives stay whole. lexicon/senses.pl has the word lists.
%
%   opened(Noun, Class)               lexicon/derivation.pl glosses the classes

opened(Noun, Class) :-
    derived_noun(Noun, Class), ( always_open(Noun) ; shows_verb(Noun), \+ property(Noun, drifted), \+ in_term(Noun) ).

% The option to open all gives each derived word this property.
always_open(Word) :- property(Word, always_open).

% Heart attack, control group, Traffic Management. A bus driver still drives.
in_term(Noun) :-
    deverbal(Noun), ( compound_on(Noun, Word) ; noun_part(Noun, adjective, Word), \+ property(Word, manner) ),
    property(Word, begins_term), \+ has_argument(Noun).
in_term(Noun) :-
    derived_noun(Noun, _), ( property(Noun, capitalized) ; property(Noun, begins_term), first_noun(Noun, _) ).

		 /*******************************
		 *           ACTIONS            *
		 *******************************/

% The less often a noun names its verb's action, the more the text must show: a building, the building of the dam.
doubtful(Noun) :- deverbal(Noun), ( property(Noun, often_plain) ; property(Noun, seldom_verbal) ).

has_complement(Noun) :-
    deverbal(Noun),
    ( phrase_on(Noun, by, _) ; noun_clause(Noun, _) ; governed(Noun, Node), \+ preposition(Node, of) ).
has_argument(Noun) :- deverbal(Noun), ( has_complement(Noun) ; phrase_on(Noun, of, _) ; possessive_on(Noun, _) ).

shows_verb(Noun) :- has_complement(Noun).
shows_verb(Noun) :-
    deverbal(Noun), supports(Verb, Noun), \+ passive(Verb), ( \+ property(Noun, seldom_verbal) ; has_actor(Verb) ).
shows_verb(Noun) :-
    deverbal(Noun), possessive_on(Noun, Owner),
    ( actor(Owner) ; personal_owner(Owner) ; \+ property(Noun, seldom_verbal) ).
shows_verb(Noun) :-
    deverbal(Noun), \+ property(Noun, seldom_verbal),
    ( phrase_on(Noun, _, _) ; compound_on(Noun, _) ; adjective_on(Noun, _, manner) ; blamed(_, Noun) ; suffers(_, Noun)
    ; stages(Verb, Noun), own_part(Verb, pn_adjunct, _, _) ).
shows_verb(Noun) :-
    deverbal(Noun), \+ doubtful(Noun),
    (   adjective_on(Noun, _, _) ; understood(Noun, _, K), \+ passive(K) ; host_owner(Noun, _)
    ;   first_noun(Noun, Head), actor(Head) ; caused(Noun, _)
    ).

		 /*******************************
		 *    QUALITIES AND PERSONS     *
		 *******************************/

% John's bravery says that John is brave. The density of a gas and the guilt of the driver may well be nil.
shows_verb(Noun) :-
    derived_noun(Noun, Class), member(Class, [na, nn]), \+ property(Noun, dimension),
    ( possessive_on(Noun, Bearer) ; phrase_on(Noun, of, Bearer) ),
    ( property(Noun, holding) ; property(Bearer, person) ; word(Bearer, name) ; personal_owner(Bearer) ).

personal_owner(Word) :- word(Word, possessive_pronoun), \+ property(Word, word(its)), \+ property(Word, word(their)).

% A teacher of Latin, an algebra teacher, his employer, organized labor; but "the driver" says only that one drives.
shows_verb(Noun) :-
    derived_noun(Noun, Class), member(Class, [erv, nf]), \+ property(Noun, often_plain),
    (   object_after(Noun, Object), \+ works_at(Noun, Object)
    ;   compound_on(Noun, Object), \+ works_at(Noun, Object), \+ property(Object, person), \+ word(Object, name)
    ;   own_part(Noun, manner_adjective, _, _)
    ;   governed(Noun, _)
    ;   adjective_on(Noun, _, domain), property(Noun, in_charge)
    ;   Class = erv, possessive_on(Noun, _), property(Noun, base_takes(n))
    ;   Class = erv, \+ property(Noun, person), own_part(Noun, adjective, _, Verb), property(Verb, participial)
    ;   Class = erv, \+ property(Noun, person), own_part(Noun, adjective, _, Verb), participle(Verb)
    ).

% An employee is one only while somebody employs him.
shows_verb(Noun) :- derived_noun(Noun, eev).

works_at(Noun, Place) :-
    derived_noun(Noun, _), own_part(Noun, _, _, Place), \+ property(Noun, in_charge),
    ( property(Place, workplace) ; property(Place, located) ; temporal(Place) ).

		 /*******************************
		 *   ADJECTIVES AND COMPOUNDS   *
		 *******************************/

% A bearable load can be borne, and a spray harmful to bees harms them. A harmful spray is only harmful.
opened_adjective(Adjective) :-
    property(Adjective, derived(av)), word(Adjective, adjective),
    (   always_open(Adjective)
    ;   \+ property(Adjective, drifted),
        (   property(Adjective, modal(can)) ; object_after(Adjective, _)
        ;   property(Adjective, participial), property(Adjective, describes(object))
        )
    ).

% Folic acid is not folic, nor a hot dog hot, nor the Irish Sea Irish.
classifies(Word) :-
    first_attribute(Word, Noun, left), \+ always_open(Word), word(Word, adjective),
    (   property(Word, classifying) ; property(Word, guessed) ; property(Word, derived(an))
    ;   property(Word, capitalized) ; word(Noun, name)
    ;   property(Word, begins_term), \+ property(Word, participial), \+ property(Word, manner)
    ).
classifies(Verb) :- classifying_participle(Verb).

% A compound is the name of a kind, unless both its nouns name the one person: a woman candidate.
opened_compound(Modifier, Noun) :-
    first_noun(Modifier, Noun),
    ( property(Modifier, person), property(Noun, person), \+ word(Modifier, name) ; always_open(Noun) ).

decomposes("The nurse recorded his blood pressure.", ["nurse past record blood pressure<1>"]).
decomposes("The committee assessed the safety of the vaccine.", ["committee past assess safety of vaccine"]).
decomposes("The university professors left.", ["university professors past leave"]).
decomposes("The bus driver left.", ["x - drive bus"]).
decomposes("The server failed.", ["server past fail"]).
decomposes("The doctor prescribed folic acid.", ["doctor past prescribe folic acid"]).
decomposes("The left engine failed.", ["left engine past fail"]).
decomposes("The world champion left.", ["world champion past leave"]).
decomposes("We met a woman candidate.", ["woman - V P candidate"]).
decomposes("The tenant's nonpayment of the rent annoyed us.", ["tenant - not pay rent"]).
decomposes("The absence of oxygen killed them.", ["oxygen - be absent"]).
never_decomposes("The nurse recorded his blood pressure.", ["he - press blood"]).
never_decomposes("The jury must decide the guilt of the driver.",
                 ["driver - be guilty", "driver - be guilty [supposed]"]).
never_decomposes("He bought a hot dog.", ["dog - be hot"]).
