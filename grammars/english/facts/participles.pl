% A participle, gerund or infinitive that tells of something real is recast with a subject and a tense.
%
%   recast(Clause, Frame, Tense)
%   lent(Clause, Subject)

recast(Clause, Frame, Tense) :- first_recast(Clause, Frame, Tense), recastable(Clause).
recast(Later, Frame, Tense) :- recast(First, Frame, Tense), parted(First, Later), recastable(Later).

recastable(Clause) :-
    clause(Clause), \+ finite(Clause), understands(Clause), \+ zeroed(Clause), \+ bound_together(Clause),
    \+ with_not(Clause), \+ gap(Clause, _), word(Clause, _), \+ idiom(Clause), \+ hedged(Clause, _),
    ( \+ modifier_clause(Clause, _) ; has_complement_or_adjunct(Clause) ).
has_complement_or_adjunct(Verb) :-
    own_part(Verb, _, _, Node), Verb < Node, \+ next_conjunct(Verb, Node), \+ particle(Verb, Node).

% These participles work as prepositions: compared with last year, using a microscope.
idiom(Verb) :-
    property(Verb, prepositional(Form)), property(Verb, form(Form)), \+ gerund(Verb), \+ contains(_, Verb),
    \+ agent(Verb, _).

		 /*******************************
		 *         AFTER A NOUN         *
		 *******************************/

first_recast(Clause, Frame, Tense) :-
    modifier_clause(Clause, Host), scope(Host, Frame), about(Clause, _, _), participle_tense(Clause, Tense).

% What was done to a thing is past; how it stands goes with the clause around it.
participle_tense(Clause, Tense) :-
    ( modifier_clause(Clause, _) ; circumstantial_participle(_, Clause) ), \+ finite(Clause),
    ( bygone(Clause), Tense = past ; \+ bygone(Clause), Tense = present ).
bygone(Clause) :- clause(Clause), ( under_past(Clause) ; in_past(Clause), passive(Clause) ).
bygone(Clause) :- passive(Clause), ( property(Clause, once_only) ; own_part(Clause, _, _, Year), dated(Year) ).
dated(Node) :- ( property(Node, year) ; property(Node, month) ; string(Node, date, _, _) ).

lent(Clause, Noun) :- recast(Clause, _, _), about(Clause, Noun, _).

		 /*******************************
		 *        BESIDE A CLAUSE       *
		 *******************************/

% Founded in 1880, the school moved. He left, slamming the door. What follows a thing is mostly its result.
circumstantial_participle(Head, Clause) :-
    own_part(Head, Name, _, Clause), member(Name, [ven_adjunct, ving_adjunct]), outright(Head), lends(Head, Subject),
    (   core(Clause, Earlier), Earlier < Subject
    ;   set_off(Clause), Name = ving_adjunct, actor(Subject), \+ property(Clause, resulting), \+ passive(Head),
        \+ acting_object(Head)
    ;   set_off(Clause), Name = ven_adjunct, copula(_, Head)
    ).

acting_object(Verb) :- object_part(Verb, object, Object), ( property(Object, person) ; property(Object, personal) ).

lends(Head, Subject) :-
    clause(Head), subject_part(Head, Subject), \+ empty(Subject), \+ clause(Subject), \+ unreal(Subject),
    \+ downward(Subject),
    \+ part(Head, _, existent, _), \+ property(Subject, demonstrative).

first_recast(Clause, Frame, Tense) :-
    stands(Head, Frame), circumstantial_participle(Head, Clause), participle_tense(Clause, Tense).
first_lent(Clause, Subject) :- circumstantial_participle(Head, Clause), lends(Head, Subject).
detachable(Clause) :- circumstantial_participle(_, Clause).

% After reading the file, the lawyer called.
preceding_act(Head, Clause) :-
    own_part(Head, p_ving_adjunct, _, Clause), gerund(Clause), preposition(Clause, Lemma), tense(Head, past),
    member(Lemma, [after, by, despite, upon]), outright(Head), lends(Head, _), ( \+ passive(Head) ; passive(Clause) ).
first_recast(Clause, Frame, past) :- stands(Head, Frame), preceding_act(Head, Clause).
first_lent(Clause, Subject) :- preceding_act(Head, Clause), lends(Head, Subject).

% An absolute has a subject of its own: he sat there, his feet dangling; it fell, with exports rising.
absolute(Head, Clause, Subject) :-
    own_part(Head, _, _, Clause), own_part(Clause, absolute, agent, Subject), outright(Head), finite(Head),
    Head < Clause, set_off(Clause), word(Clause, _), property(Clause, form(ing)), \+ unreal(Subject),
    \+ preposition(Clause, without), \+ next_conjunct(Clause, _), has_complement_or_adjunct(Clause),
    ( own_part(Clause, with_absolute, _, With), property(With, word(with)) ; possessor(Subject, _) ).
recast(Clause, Frame, Tense) :-
    stands(Head, Frame), absolute(Head, Clause, _),
    ( in_past(Head), Tense = past ; \+ in_past(Head), Tense = present ).
first_lent(Clause, Subject) :- absolute(_, Clause, Subject).
detachable(Clause) :- absolute(_, Clause, _).
ties(Clause, Node) :-
    root(Clause, _), absolute(_, Clause, _), own_part(Clause, Name, _, Node), member(Name, [absolute, with_absolute]).

		 /*******************************
		 *    WHAT A CONTAINER SETTLES  *
		 *******************************/

% He managed to land, was fined for speeding, was the first to arrive; he failed to pay. To begin adds nothing.
settled(Head, Clause) :-
    (   contains(Word, Clause), ( vouched(Clause) ; refuted(Clause) ), \+ property(Word, phasal)
    ;   reason_for(Word, Clause), real(Clause), \+ property(Word, accusing)
    ;   ranked(Word, Clause), vouched(Clause)
    ),
    ( Head = Word ; own_part(Head, copula, state, Word) ), tense(Head, _), in_past(Head), \+ conditional(Head, _),
    \+ surface(Head, all(Clause)), \+ hedged(Head, _), \+ still_to_do(Head).

% Who has chosen to leave may not have left yet.
still_to_do(Verb) :- property(Verb, implicative_in_past), word(Verb, verb), aspect(Verb, perfect), tense(Verb, present).

first_lent(Clause, Subject) :-
    settled(Head, Clause), surface(Clause, all(Subject)), \+ clause(Subject), \+ unreal(Subject), \+ downward(Subject),
    \+ stands_for(Subject, _), \+ property(Subject, reflexive),
    ( lends(Head, Subject) ; object_part(Head, object, Subject) ).
first_recast(Clause, Frame, past) :- stands(Head, Frame), settled(Head, Clause), first_lent(Clause, _).

lent(Clause, Subject) :- recast(Clause, _, _), ( First = Clause ; parted(First, Clause) ), first_lent(First, Subject).

		 /*******************************
		 *       SUBJECT AND TENSE      *
		 *******************************/

piece(told(Root, Leaf), subject, subject, phrase(Subject)) :- told(Root, Leaf), lent(Root, Subject).
respelt(told(Root, Leaf), Subject, case(subject)) :- told(Root, Leaf), lent(Root, Subject), word(Subject, pronoun).
rests_on(told(Root, Leaf), Subject) :- told(Root, Leaf), first_lent(Root, Subject).

recast_form(Clause, Form) :-
    recast(Clause, _, Tense), lent(Clause, Subject), agreement(Subject, Agreement),
    finite_spelling(Tense, Agreement, Form).

% The first verb takes the tense: `having read` becomes `had read`. A passive or a negation needs an auxiliary.
first_verb(Clause, Verb) :-
    recast(Clause, _, _), ( auxiliary(Clause, _, Verb) ; Verb = Clause ), \+ earlier_auxiliary(Clause, Verb).
earlier_auxiliary(Clause, Verb) :-
    recast(Clause, _, _), ( auxiliary(Clause, _, Verb) ; Verb = Clause ), auxiliary(Clause, _, Earlier), Earlier < Verb.

needs(Clause, be) :- first_verb(Clause, Clause), ( passive(Clause) ; ongoing(Clause) ).
needs(Clause, do) :- first_verb(Clause, Verb), false_in_full(Clause), \+ property(Verb, word(be)).
false_in_full(Clause) :- ( refuted(Clause) ; parted(First, Clause), refuted(First) ).

% The man standing there was standing there.
ongoing(Clause) :-
    circumstantial_participle(Head, Clause), aspect(Head, progressive), property(Clause, form(ing)),
    \+ tense(Head, past).
ongoing(Clause) :-
    modifier_clause(Clause, Host), property(Clause, form(ing)), restrictive(Clause), property(Host, person).

piece(told(Root, Leaf), auxiliary, relation, verb(supplied(Verb), Form)) :-
    told(Root, Leaf), needs(Root, Verb), recast_form(Root, Form).
respelt(told(Root, Leaf), Verb, verb(lemma(Verb), Form)) :-
    told(Root, Leaf), first_verb(Root, Verb), \+ needs(Root, _), recast_form(Root, Form).
piece(told(Root, Leaf), Place, relation, supplied(negation)) :-
    told(Root, Leaf), recast(Root, _, _), false_in_full(Root),
    ( needs(Root, do), Place = negation ; \+ needs(Root, do), first_verb(Root, Be), Place = after(Be) ).
is_negated(told(Root, Leaf)) :- told(Root, Leaf), recast(Root, _, _), false_in_full(Root).

% The agent comes first: founded by Ana Holt in 1880.
follows_verb(Clause, Agent) :-
    recast(Clause, _, _), agent(Clause, Agent), \+ object_part(Clause, _, _), \+ particle(Clause, _),
    \+ own_part(Agent, pn_on_noun, _, _), \+ own_part(Agent, relative, _, _).

states("Founded in 1880 by Ana Holt, the school moved to Leeds.",
       ["The school was founded by Ana Holt in 1880.", "The school moved to Leeds."]).
states("He sat there, his feet dangling off the floor.", ["His feet dangled off the floor."]).
never_states("He would sit there, his feet dangling off the floor.", ["His feet dangled off the floor."]).
states("Having read the letter, the judge left.", ["The judge had read the letter."]).
states("The pilot managed to land the plane.", ["The pilot landed the plane."]).
states("The tenant failed to pay the rent.", ["The tenant did not pay the rent."]).
states("They forced him to resign.", ["He resigned."]).
states("The driver was fined for ignoring the signal.", ["The driver ignored the signal."]).
states("Nora was the first to climb the tower.", ["Nora climbed the tower."]).
never_states("The pilot did not manage to land the plane.", ["The pilot landed the plane."]).
never_states("The pilot has chosen to land the plane.", ["The pilot landed the plane."]).
never_states("The pilot hoped to land the plane.", ["The pilot landed the plane."]).
never_states("The dam burst, flooding the town.", ["The dam flooded the town."]).
never_states("The technician examined the samples using a microscope.", ["The samples used a microscope."]).
