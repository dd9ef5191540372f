% The arguments of a nominalization that stand outside its phrase.

deverbal(Noun) :- derived_noun(Noun, Class), member(Class, [nv, ingv]).

% placed(Noun, First): First has the noun's place in the sentence, as its first conjunct or as in `a series of tests`.
placed(Noun, First) :- derived_noun(Noun, _), ( conjunct(First, Noun) ; \+ conjunct(_, Noun), First = Noun ).
placed(Noun, Whole) :- derived_noun(Noun, _), partitive(Whole, Noun).

% object_of(Verb, Noun), in the active, the passive or a relative: made a decision, the decision that was made.
object_of(Verb, Noun) :-
    ( placed(Noun, First) ; property(Noun, takes(to_v)), word(Noun, noun), First = Noun ),
    (   object_part(Verb, object, First)
    ;   subject_part(Verb, First), passive(Verb)
    ;   own_part(First, Name, _, Verb), member(Name, [ven_on_noun, adjective]), passive(Verb)
    ;   relative_part(Verb, First), ( gap(Verb, object) ; gap(Verb, subject), passive(Verb) )
    ).

		 /*******************************
		 *         SUPPORT VERBS        *
		 *******************************/

% They made an attack: they attack. It underwent repair: someone repairs it.
supports(Verb, Noun) :- object_of(Verb, Noun), property(Verb, support), \+ suffers(Verb, Noun).
suffers(Verb, Noun) :-
    object_of(Verb, Noun), deverbal(Noun), property(Noun, base_takes(n)), \+ property(Noun, befalls),
    (   property(Verb, passive_support) ; property(Verb, attracting), property(Noun, addressed)
    ;   property(Verb, word(have)), phrase_on(Noun, from, _)
    ).
decomposes("The farmers had support from the council.", ["council - support farmers"]).

% A phrase that the noun governs is the noun's, though it is joined to the verb: made an attack on the enemy.
supported_phrase(Noun, Lemma, Node) :-
    supports(Verb, Noun), deverbal(Noun), own_part(Verb, pn_adjunct, _, Node), preposition(Node, Lemma),
    \+ temporal(Node),
    property(Noun, governs(Lemma)), \+ phrase_on(Noun, Lemma, _).

% understood(Noun, Role, K): the subject of K has this role in the noun's kernel.
understood(Noun, subject, Verb) :- supports(Verb, Noun).
understood(Noun, subject, Verb) :-
    deverbal(Noun), object_of(Verb, Noun), \+ passive(Verb), \+ property(Verb, passive_support), \+ looks_on(Verb),
    \+ property(Verb, causing), \+ suffers(Verb, Noun), has_actor(Verb).
understood(Noun, object, Verb) :- suffers(Verb, Noun).
understood(Noun, subject, Verb) :- object_of(Verb, Noun), property(Verb, passive_support), \+ suffers(Verb, Noun).

% The action is another's: they condemned the attack, prevented it, regretted it.
looks_on(Verb) :-
    word(Verb, verb), ( property(Verb, onlooking) ; property(Verb, factive) ; property(Verb, attitude(_)) ).

% The storm caused delays: someone is delayed through the storm.
caused(Noun, Verb) :-
    action(Noun), property(Verb, causing), word(Verb, verb),
    ( object_of(Verb, Noun) ; placed(Noun, First), own_part(Verb, _, pn, First),
      ( preposition(First, to) ; preposition(First, in) ), \+ object_part(Verb, object, _) ).

slot(Noun, adjunct, Filler, supplied(through)) :- caused(Noun, Verb), slot(Verb, subject, Filler, _).

% The time and place of the verb are those of the action: the attack occurred at dawn, was made at dawn.
stages(Verb, Noun) :- ( supports(Verb, Noun) ; suffers(Verb, Noun) ).
stages(Verb, Noun) :-
    placed(Noun, First), subject_part(Verb, First), property(Verb, occurrence), \+ object_part(Verb, object, _).

setting(Noun, Node) :-
    stages(Verb, Noun), action(Noun), part(Verb, _, Role, Node), \+ taken(Node), \+ source_of(Noun, Node),
    \+ clause(Node), \+ agent(Verb, Node),
    ( Role = pn ; Role = noun_phrase, temporal(Node)
    ; Role = adverb_phrase, ( property(Node, points) ; property(Node, place) ) ),
    \+ placed(Noun, Node).
setting(Noun, Node) :-
    action(Noun), placed(Noun, First),
    ( subject_part(Verb, First) ; object_of(Verb, Noun), \+ looks_on(Verb) ; circumstance_of(Verb, Noun) ),
    part(Verb, _, Role, Node), \+ taken(Node), Node \== First,
    ( Role = noun_phrase, temporal(Node) ; Role = pn, locates(Node), ( temporal(Node) ; \+ action(Node) ) ).

% So are the time and place of its object: the destruction of the bridge in 1944.
setting(Noun, Node) :-
    action(Noun), phrase_on(Noun, _, Inner), \+ action(Inner), own_part(Inner, pn_on_noun, _, Node),
    ( locates(Node) ; preposition(Node, Lemma), Lemma \== of,
      ( property(Noun, governs(Lemma)) ; member(Lemma, [by, from, for, to]) ) ).

% And those of its participle, or of the noun that it follows: a study published in May, the day of the vote in Ohio.
setting(Noun, Node) :-
    action(Noun), placed(Noun, First), member(Name, [ven_on_noun, ving_on_noun]), own_part(First, Name, _, Verb),
    part(Verb, _, pn, Node), \+ taken(Node), \+ clause(Node), \+ agent(Verb, Node).
setting(Noun, Node) :-
    action(Noun), placed(Noun, First), own_part(Host, pn_on_noun, _, First), own_part(Host, pn_on_noun, _, Node),
    First < Node, \+ clause(Node).

locates(Node) :-
    preposition(Node, Lemma), member(Lemma, [in, on, at, during, near, across, throughout]), \+ clause(Node).

slot(Noun, adjunct, all(Node), Node) :- setting(Noun, Node).
slot(Noun, Role, all(Node), none) :-
    supports(Verb, Noun), action(Noun), object_part(Verb, recipient, Node),
    ( \+ object_marked(Noun), Role = object ; object_marked(Noun), Role = recipient ).

mark(Verb, transformation(support_verb)) :- ( supports(Verb, Noun) ; suffers(Verb, Noun) ), nominalization(Noun).

		 /*******************************
		 *            CONTROL           *
		 *******************************/

% In response, on arrival, after long study; succeeded in the attempt; is responsible for the attack.
circumstance_of(K, Noun) :-
    placed(Noun, First), deverbal(Noun), preposition(First, Lemma), own_part(K, _, _, First), clause(K),
    \+ supported_phrase(_, _, First), \+ agent(K, First), \+ property(K, causing),
    (   member(Lemma, [in, on, upon, after, before, through, without])
    ;   member(Lemma, [as, at, by, despite, during, following, for, from, into, over, to, with]), \+ looks_on(K)
    ).
circumstance_of(K, Noun) :-
    placed(Noun, First), deverbal(Noun), own_part(Head, Name, _, First), property(Head, blames(Lemma)),
    preposition(First, Lemma),
    Name \== compound, ( object_part(K, complement, Head), word(Head, adjective) ; clause(Head), K = Head ).

% The one who is accused of the theft, or arrested for it.
blamed(Verb, Noun) :-
    circumstance_of(Verb, Noun), word(Verb, verb), placed(Noun, First), preposition(First, Lemma),
    property(Verb, blames(Lemma)),
    ( passive(Verb) ; object_part(Verb, object, _) ).

understood(Noun, subject, K) :- circumstance_of(K, Noun), \+ blamed(K, Noun), \+ passive(K), has_actor(K).

% A thing that is near an action in the sentence has seldom done it.
has_actor(K) :-
    ( subject_part(K, Subject) ; clause(K), \+ subject_part(K, _), Subject = K ),
    ( actor(Subject) ; Subject = K ; property(Subject, relative) ).

% His role in the attack; her years of research.
host_owner(Noun, Owner) :-
    placed(Noun, First), deverbal(Noun), own_part(Host, pn_on_noun, _, First), \+ derived_noun(Host, _),
    possessor(Host, Owner), \+ temporal(Owner).

slot(Noun, subject, all(Owner), none) :- host_owner(Noun, Owner), lacks(Noun, subject).

% The plan for expansion, a campaign of disobedience: who plans also expands.
understood(Noun, subject, Head) :-
    placed(Noun, First), deverbal(Noun), phrase_on(Head, _, First), property(Head, support).

% The tax was a response to it: the tax responds.
understood(Noun, subject, Be) :-
    deverbal(Noun), placed(Noun, First), own_part(Be, copula, state, First), \+ introduces(First, _),
    subject_part(Be, Subject), \+ deverbal(Subject), \+ string(Subject, gerund, _, _), \+ definite_article(First).
definite_article(Noun) :- own_part(Noun, article, _, The), property(The, definite).

% Their vote for secession: who votes also secedes.
inherits(Noun, Host) :-
    action(Noun), placed(Noun, First), phrase_on(Host, _, First), action(Host), \+ controlled(Noun),
    \+ core_argument(Noun, subject, _), \+ core_argument(Host, subject, First), \+ property(Host, attitude(denied)).

slot(Noun, subject, Filler, none) :- inherits(Noun, Host), slot(Host, subject, Filler, _).
guessed(Noun) :- inherits(Noun, Host), slot(Host, subject, _, _).

controlled(Noun) :- ( understood(Noun, _, _) ; blamed(_, Noun) ; stages(_, Noun) ; host_owner(Noun, _) ).

lacks(Noun, subject) :- controlled(Noun), nominalization(Noun), \+ core_argument(Noun, subject, _).
lacks(Noun, object) :- controlled(Noun), action(Noun), \+ core_argument(Noun, object, _).

slot(Noun, Role, Filler, none) :- understood(Noun, Role, K), lacks(Noun, Role), slot(K, subject, Filler, _).
slot(Noun, subject, Filler, none) :- blamed(Verb, Noun), lacks(Noun, subject), slot(Verb, object, Filler, _).
slot(Noun, object, Filler, none) :-
    circumstance_of(Verb, Noun), passive(Verb), \+ blamed(Verb, Noun), lacks(Noun, object), transitive(Noun),
    surface(Verb, Filler).

% Where no support verb vouches for it, an understood argument is only the likeliest.
guessed(Noun) :- understood(Noun, Role, K), lacks(Noun, Role), \+ supports(K, Noun), \+ suffers(K, Noun).
guessed(Noun) :- ( blamed(_, Noun) ; host_owner(Noun, _) ), lacks(Noun, subject).

mark(Noun, transformation(understood_argument)) :- guessed(Noun).

		 /*******************************
		 *        BEFORE A NOUN         *
		 *******************************/

% An action that is the first part of a compound supplies the appropriate verb: a treatment center, the search team.
verbal_modifier(Noun, Head) :- first_noun(Noun, Head), action(Noun), \+ taken(Noun), \+ next_conjunct(Noun, _).

slot(Noun, subject, one(Head), none) :- verbal_modifier(Noun, Head), actor(Head), \+ core_argument(Noun, subject, _).
slot(Noun, Role, all(Node), Preposition) :-
    verbal_modifier(Noun, Head), \+ opened(Head, _),
    (   own_part(Head, pn_on_noun, _, Node), Role = adjunct, Preposition = Node
    ;   first_noun(Node, Head), Node < Noun, Role = adjunct, Preposition = supplied(appropriate)
    ;   possessor(Head, Node), \+ actor(Head), \+ core_argument(Noun, subject, _), Role = subject, Preposition = none
    ).
slot(Noun, adjunct, one(Head), supplied(appropriate)) :-
    verbal_modifier(Noun, Head), ( \+ actor(Head) ; core_argument(Noun, subject, _) ).

% Before a name, an x is that name: film director Joshua Logan.
titled(Noun, Name) :-
    x_noun(Noun, _), element(Name, compound, modifier, Noun), word(Name, name), \+ next_conjunct(Noun, _).

carries(Head, Noun) :- ( verbal_modifier(Noun, Head) ; titled(Noun, Head) ).
mark(Noun, transformation(compound_noun)) :- ( verbal_modifier(Noun, _) ; titled(Noun, _) ).
spent(Noun) :- ( verbal_modifier(Noun, _) ; titled(Noun, _) ).

% The words that stay with such a noun go with its verb.
slot(Noun, adjunct, all(Node), Node) :-
    ( verbal_modifier(Noun, _) ; titled(Noun, _) ), own_part(Noun, _, _, Node), \+ spent(Node).

decomposes("They made an attack on the enemy.", ["they - attack enemy"]).
decomposes("The board made a decision to close the plant.", ["board - close plant [wished]", "board - decide S<1>"]).
decomposes("The bridge underwent an inspection in May.", ["- - inspect bridge; in May"]).
decomposes("The clerk was accused of theft.", ["clerk - steal - [reported]"]).
never_decomposes("They condemned the attack.", ["they - attack - [mentioned]"]).
decomposes("The proposal drew criticism from the unions.", ["unions - criticize proposal"]).
decomposes("The champion suffered a loss.", ["champion - lose -"]).
never_decomposes("The champion suffered a loss.", ["- - lose champion"]).
never_decomposes("They offered a choice between sugar and water.", ["sugar and water - choose -"]).
