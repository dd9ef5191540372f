% The facts inside nouns: an action that has happened, and what somebody has.

		 /*******************************
		 *        NOMINALIZATIONS       *
		 *******************************/

% The text takes the action for granted, and names who took part in it. A compound or a guess is not enough.
happened(Noun, Frame) :-
    action(Noun), scope(Noun, Frame), real(Noun), under_past(Noun),
    \+ modal_scope(Noun), \+ property(Noun, number(plural)), \+ first_noun(Noun, _), \+ next_conjunct(Noun, _),
    \+ conjunct(_, Noun), \+ compound_on(Noun, _), \+ noun_clause(Noun, _), \+ supports(_, Noun),
    \+ vague_modifier(Noun),
    ( definite(Noun) ; suffers(_, Noun) ), \+ governed_by_doubt(Noun), eventive(Noun), complete_event(Noun).

vague_modifier(Noun) :-
    action(Noun), own_part(Noun, adjective, _, Word), ( \+ property(Word, manner) ; stays_whole(Word) ).
vague_modifier(Noun) :- action(Noun), own_part(Noun, Name, _, _), member(Name, [quantity, focus]).
governed_by_doubt(Noun) :-
    action(Noun), preposition(Noun, Lemma),
    \+ member(Lemma, [after, following, since, during, despite, of, from, by, with, at, upon]).
governed_by_doubt(Noun) :-
    governor(Word, Noun), \+ property(Word, causing), \+ property(Word, attracting), \+ property(Word, factive),
    \+ temporal(Word).
eventive(Noun) :-
    action(Noun), \+ property(Noun, stative),
    (   property(Noun, mostly_verbal)
    ;   property(Noun, negative)
    ;   property(Noun, addressed)
    ;   property(Noun, possessive_object)
    ;   participant(Noun, subject, _), participant(Noun, object, _), \+ doubtful(Noun), \+ property(Noun, converted)
    ).

participant(Noun, Role, Node) :-
    action(Noun), slot(Noun, Role, all(Node), _), member(Role, [subject, object, complement]), \+ stands_for(Node, _),
    \+ unreal(Node), \+ clause(Node), ( core_argument(Noun, Role, Node) ; \+ guessed(Noun) ; Role = complement ).

complete_event(Noun) :-
    participant(Noun, object, _), \+ unsaid_participant(Noun),
    ( participant(Noun, subject, _) ; property(Noun, possessive_object) ).
complete_event(Noun) :-
    participant(Noun, subject, _), \+ slot(Noun, object, _, _), \+ unsaid_participant(Noun),
    ( property(Noun, intransitive_event) ; participant(Noun, complement, _), \+ property(Noun, base_takes(n))
    ; participant(Noun, complement, _), property(Noun, negative) ).
unsaid_participant(Noun) :- core_argument(Noun, Role, Node), Role \== adjunct, \+ participant(Noun, Role, Node).

% With no subject the sentence is passive.
event_subject(Noun, Node) :-
    happened(Noun, _),
    ( participant(Noun, subject, Node) ; \+ participant(Noun, subject, _), participant(Noun, object, Node) ).
passive_event(Noun) :- happened(Noun, _), \+ participant(Noun, subject, _).

fact(event(Noun), Frame) :- happened(Noun, Frame).
from_kernel(event(Noun), Noun) :- happened(Noun, _).
verb_of(event(Noun), base(Noun)) :- happened(Noun, _).
is_negated(event(Noun)) :- happened(Noun, _), with_not(Noun).

piece(event(Noun), subject, subject, phrase(Node)) :- event_subject(Noun, Node).
piece(event(Noun), object, object, phrase(Node)) :-
    happened(Noun, _), participant(Noun, object, Node), \+ event_subject(Noun, Node).
piece(event(Noun), at(Node), Role, phrase(Node)) :-
    happened(Noun, _),
    (   participant(Noun, complement, Node),
        ( participant(Noun, object, _), Role = qualifier(other) ; \+ participant(Noun, object, _), Role = object )
    ;   own_part(Noun, pn_on_noun, _, Node), slot(Noun, adjunct, all(Node), _), dated(Node), \+ preposition(Node, of),
        Role = qualifier(time)
    ).
piece(event(Noun), auxiliary, relation, verb(supplied(Verb), Form)) :-
    event_subject(Noun, Subject), agreement(Subject, Agreement), finite_spelling(past, Agreement, Form),
    ( passive_event(Noun), Verb = be ; \+ passive_event(Noun), with_not(Noun), Verb = do ).
piece(event(Noun), negation, relation, supplied(negation)) :- happened(Noun, _), with_not(Noun).
piece(event(Noun), verb, relation, verb(base(Noun), Form)) :-
    happened(Noun, _),
    (   passive_event(Noun), Form = en
    ;   \+ passive_event(Noun), ( with_not(Noun), Form = base ; \+ with_not(Noun), Form = past )
    ).

cut(event(Noun), Word) :-
    happened(Noun, _), participant(Noun, Role, Node), Role \== complement,
    ( introduces(Node, Word) ; own_part(Node, _, apostrophe, Word) ).
respelt(event(Noun), Node, case(Case)) :-
    happened(Noun, _), participant(Noun, _, Node), ( word(Node, pronoun) ; word(Node, possessive_pronoun) ),
    ( event_subject(Noun, Node), Case = subject ; \+ event_subject(Noun, Node), Case = object ).
rests_on(event(Noun), Node) :- happened(Noun, _), participant(Noun, _, Node).

		 /*******************************
		 *          POSSESSIVES         *
		 *******************************/

% Ann's sister, the firm's mill. "Her eyes" and "the plan's aim" tell nothing.
possesses(Owner, Noun, Frame) :-
    owns(Owner, Noun), scope(Noun, Frame), word(Noun, noun), \+ unreal(Owner), \+ modal_scope(Noun), real(Noun),
    \+ equates(Noun, _, _, _), \+ equates(_, Noun, _, _), \+ next_conjunct(Noun, _),
    \+ own_part(_, copula, state, Noun),
    \+ picked_out(Noun), \+ temporal(Owner), \+ stands_for(Owner, _), \+ next_conjunct(Owner, _),
    (   property(Noun, kin), ( definite(Owner) ; word(Owner, possessive_pronoun) )
    ;   property(Noun, made), \+ word(Owner, possessive_pronoun), definite(Owner), \+ property(Noun, derived(_)),
        ( property(Noun, count) ; property(Noun, number(plural)) )
    ).
picked_out(Noun) :-
    owns(_, Noun), own_part(Noun, adjective, _, Word),
    ( stays_whole(Word) ; property(Word, degree(superlative)) ; own_part(Word, _, _, _) ).

fact(possession(Owner), Frame) :- possesses(Owner, _, Frame).
from_kernel(possession(Owner), restored(Owner)) :- possesses(Owner, _, _).
verb_of(possession(Owner), supplied(have)) :- possesses(Owner, _, _).
rests_on(possession(Owner), Owner) :- possesses(Owner, _, _).

piece(possession(Owner), subject, subject, phrase(Owner)) :- possesses(Owner, _, _).
piece(possession(Owner), object, object, phrase(Noun)) :- possesses(Owner, Noun, _).
piece(possession(Owner), verb, relation, verb(supplied(have), Form)) :-
    possesses(Owner, Noun, _), ( under_past(Noun), Tense = past ; \+ under_past(Noun), Tense = present ),
    agreement(Owner, Agreement), finite_spelling(Tense, Agreement, Form).

borrows(possession(Owner), Noun, Owner, Determiner) :-
    possesses(Owner, Noun, _),
    ( property(Noun, number(singular)), Determiner = a ; \+ property(Noun, number(singular)), Determiner = own ).
cut(possession(Owner), Part) :-
    possesses(Owner, Noun, _), ( own_part(Owner, _, apostrophe, Part) ; own_part(Noun, _, _, Part), Noun < Part ).
respelt(possession(Owner), Owner, case(subject)) :- possesses(Owner, _, _), word(Owner, possessive_pronoun).

		 /*******************************
		 *          ADJECTIVES          *
		 *******************************/

% What describes the noun after `be` describes the subject: it is a highly conserved protein. A big mouse is not big, so
% only an adjective with an adverb of its own is taken, or a nationality.
describes(Word, Subject, Be, Frame) :-
    stands(Be, Frame), own_part(Be, copula, state, Noun), outright(Be), \+ introduces(Noun, _), indefinite(Noun),
    own_part(Be, _, subject, Subject), lends(Be, Subject), \+ next_conjunct(Noun, _), first_attribute(Word, Noun, left),
    \+ stays_whole(Word), \+ property(Noun, light), \+ property(Noun, classifier), \+ own_part(Word, _, first_part, _),
    (   own_part(Word, grading, _, Adverb), property(Adverb, ly), \+ property(Noun, derived(_)),
        \+ property(Noun, person)
    ;   property(Word, capitalized), property(Word, derived(an)), property(Noun, person), \+ own_part(Word, _, _, _)
    ).

fact(description(Word), Frame) :- describes(Word, _, _, Frame).
from_kernel(description(Word), Be) :- describes(Word, _, Be, _).
verb_of(description(Word), supplied(be)) :- describes(Word, _, _, _).
rests_on(description(Word), Node) :- describes(Word, Subject, _, _), ( Node = Word ; Node = Subject ).
piece(description(Word), subject, subject, phrase(Subject)) :- describes(Word, Subject, _, _).
piece(description(Word), at(Verb), relation, word(Verb)) :-
    describes(Word, _, Be, _), ( Verb = Be ; auxiliary(Be, _, Verb) ).
piece(description(Word), at(Word), object, phrase(Word)) :- describes(Word, _, _, _).

states("Lena Marsh is a Swedish chemist.", ["Lena Marsh is Swedish."]).
states("The army's destruction of the bridge delayed the convoy.", ["The army destroyed the bridge."]).
states("After the destruction of the bridge, the convoy turned back.", ["The bridge was destroyed."]).
states("The proposal drew criticism from the unions.", ["The unions criticized the proposal."]).
states("The tenant's nonpayment of the rent annoyed the landlord.", ["The tenant did not pay the rent."]).
states("Her sister lives in Leeds.", ["She has a sister."]).
never_states("They prevented the destruction of the bridge.", ["The bridge was destroyed."]).
never_states("They discussed the demolition of the mill.", ["The mill was demolished."]).
never_states("The committee assessed the safety of the vaccine.", ["The vaccine is safe.", "The vaccine was safe."]).
never_states("We closed our eyes.", ["We have eyes.", "We had eyes."]).
