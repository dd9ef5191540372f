% Each verb heads a kernel, N t V Ω (Hiż and Joshi 1967, 1.1), which keeps its tense, modal and aspect.
%
%   kernel(K, Predicate)              K is the token of the predicate, or restored(Token)
%   mark(K, Mark)
%   spent(Node)                       a part that some transformation accounts for; all others stay where they are

verb_string(Verb) :- word(Verb, verb), string(Verb, Name, _, _), ( Name = object(_) ; Name = passive(_) ).
verb_string(Verb) :- string(Verb, Name, _, _), verb_alone(Name).
verb_string(Verb) :- word(Verb, verb), participle(Verb).
verb_string(Verb) :- zeroed_verb(Verb).

verb_alone(Name) :-
    member(Name, [ presentation, lets, inverted_report, existence, inverted(existence), state_omitted ]).

participle(Verb) :-
    ( string(Verb, participle, _, _) ; string(Verb, hyphenated_adjective, _, _), word(Verb, verb) ),
    \+ omitted(Verb, lone_adjective, _), \+ classifying_participle(Verb).

% The left engine was not left, nor does a swimming pool swim.
classifying_participle(Verb) :-
    element(Noun, adjective, adjective_phrase, Verb), word(Verb, verb), \+ always_open(Verb), \+ link(Verb, _, _),
    (   property(Verb, classifying) ; property(Verb, capitalized) ; word(Noun, name)
    ;   property(Verb, begins_term), property(Verb, form(ing))
    ).

% A one-sided coin has one side.
classifying_participle(Verb) :-
    element(Verb, hyphenated_adjective, first_part, Part), property(Verb, form(en)), \+ always_open(Verb),
    ( word(Part, number) ; word(Part, adjective) ).

clause(Verb) :- verb_string(Verb).
clause(Be) :- copula(_, Be).
clause(restored(Core)) :- node(_, restored(Core)).

kernel(Verb, verb(Verb)) :- ( verb_string(Verb), \+ repeats(Verb, _) ; copula(_, Verb) ).
kernel(restored(Core), supplied(be)) :- node(_, restored(Core)), \+ repeats(restored(Core), _).

		 /*******************************
		 *         AUXILIARIES          *
		 *******************************/

auxiliary(Clause, Name, Word) :-
    ( part(Clause, Name, auxiliary, Word) ; part(Clause, Name, modal, Word) ; part(Clause, Name, modal_pair, Word) ),
    clause(Clause).
auxiliary(Clause, get_passive, Get) :- part(Clause, get_passive, verb_group, Get).

finite_form(present, present).
finite_form(s, present).
finite_form(am, present).
finite_form(are, present).
finite_form(past, past).
finite_form(was, past).
finite_form(were, past).

tense(Clause, Tense) :-
    ( clause(Clause), Word = Clause ; auxiliary(Clause, _, Word) ),
    property(Word, form(Form)), finite_form(Form, Tense).

modal(Clause, Modal) :- auxiliary(Clause, _, Modal), word(Modal, modal).
modal(Modal, Modal) :- zeroed_verb(Modal), word(Modal, modal).

aspect(Clause, perfect) :- auxiliary(Clause, _, Have), property(Have, word(have)).
aspect(Clause, progressive) :- auxiliary(Clause, Name, _), member(Name, [progressive, inverted(progressive)]).

mark(Clause, tense(Tense)) :- tense(Clause, Tense).
mark(Clause, modal(Modal)) :- modal(Clause, Modal).
mark(Clause, aspect(Aspect)) :- aspect(Clause, Aspect).
mark(Verb, particle(Particle)) :- particle(Verb, Particle).
mark(Clause, word(Word)) :- ( auxiliary(Clause, _, Word) ; not_word(Clause, Word) ).

particle(Verb, Particle) :- element(Verb, _, particle, Particle), word(Verb, verb).
particle(Verb, Adverb) :-
    element(Verb, adverb, adverb_phrase, Adverb), property(Adverb, word(Lemma)),
    property(Verb, takes(particle_n(Lemma))),
    \+ link(Adverb, _, _), element(Verb, object(n), object, _).
particle(Verb, Adverb) :-
    element(Verb, object(n_place), complement, Adverb), property(Adverb, word(Lemma)),
    property(Verb, takes(particle_n(Lemma))), \+ link(Adverb, _, _).

spent(Word) :- auxiliary(_, _, Word).
spent(Particle) :- particle(_, Particle).
spent(To) :- element(_, Name, to, To), member(Name, [infinitive, to_after_not]).
spent(That) :- element(_, Name, complementizer, That), member(Name, [that_string, for_to]).
spent(Mark) :- link(_, punct, Mark), own_part(Clause, _, _, Mark), clause(Clause).
spent(Mark) :- mark_alone(Mark).

% The label of an item says nothing.
spent(Label) :- element(_, enumerated, label, Label).

% The first part of a hyphenated verb: double-checked.
mark(Verb, prefix(Part)) :- element(Verb, hyphenated_verb, first_part, Part).
spent(Part) :- element(_, hyphenated_verb, first_part, Part).

% Sentences that merely follow one another, or stand in parentheses, are kernels side by side.
beside(Head, Clause) :-
    member(Name, [sequel, next_sentence, spliced, fragments, parenthetical, annotated_sentence]),
    own_part(Head, Name, _, Clause), clause(Clause), \+ passive_aside(Clause).
passive_aside(Verb) :- element(_, parenthetical, _, Verb), string(Verb, heading, _, _).

spent(Clause) :- beside(_, Clause).
spent(Tag) :- element(_, tagged, tag, Tag).

decomposes("The pump has been leaking.", ["pump present perfect progressive leak"]).
decomposes("The system shall log each request.", ["system shall log each request"]).
decomposes("The clerk threw the receipts away.", ["clerk past throw away receipts"]).
decomposes("The pump failed; the valve held.", ["pump past fail", "valve past hold"]).
never_decomposes("The clerk threw the receipts away.", ["clerk past throw receipts; away"]).
