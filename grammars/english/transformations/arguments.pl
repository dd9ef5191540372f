% Subjects, objects and adjuncts, in active order: the passive, extraposition, clefts and `there` are undone.
%
%   surface(Clause, Filler)                     the subject as the string has it, or as it is understood
%   slot(K, Role, Filler, Preposition)
%
% Role is subject, recipient, object, complement or adjunct. A filler is all(Node), the whole phrase; each(Node), its
% conjuncts without their determiners; or one(Node), the same for that conjunct alone.
% Preposition is the node whose introducing words go before the filler, or supplied(Word), or none.

subject_part(Clause, Node) :-
    member(Role, [subject, agent, addressee, existent]), part(Clause, _, Role, Node), clause(Clause).
subject_part(Clause, Node) :- part(Clause, for_to, object, Node).

% `It` and `there` that refer to nothing.
empty(Word) :- ( link(_, expl, Word) ; word(Word, expletive) ).
empty(It) :-
    ( own_part(Clause, extraposed, _, _) ; own_part(Clause, cleft, _, _) ), subject_part(Clause, It),
    property(It, word(it)).
empty(It) :-
    own_part(Verb, Name, complement, _), member(Name, [object(that), object(bare_that)]), property(Verb, raising),
    subject_part(Verb, It), property(It, word(it)).

surface(Clause, all(Node)) :- subject_part(Clause, Node), \+ empty(Node).
surface(Clause, all(Node)) :- part(Clause, extraposed, _, Node).

has_subject(Clause) :- subject_part(Clause, Node), \+ empty(Node).
has_subject(Clause) :- part(Clause, extraposed, _, _).

spent(Node) :- ( subject_part(_, Node) ; own_part(_, extraposed, _, Node) ; empty(Node) ).

mark(Clause, transformation(extraposition)) :- part(Clause, extraposed, _, _).
mark(Clause, transformation(there)) :- word(There, expletive), part(Clause, _, _, There).
mark(Clause, transformation(cleft)) :- own_part(Clause, cleft, _, _).

		 /*******************************
		 *          THE PASSIVE         *
		 *******************************/

passive(Verb) :- string(Verb, passive(_), _, _).
passive(Verb) :-
    participle(Verb), property(Verb, form(en)), ( property(Verb, takes(n)) ; \+ property(Verb, takes(zero)) ).

agent(Verb, Agent) :-
    passive(Verb), part(Verb, _, pn, Agent), preposition(Agent, by), \+ clause(Agent), \+ no_agent(Agent).
agent(Verb, Agent) :-
    passive(Verb), element(Verb, hyphenated_adjective, first_part, Agent), actor(Agent).

% By Monday, by the due date; by hand, by default; by five percent.
no_agent(Noun) :-
    preposition(Noun, by),
    (   temporal(Noun) ; property(Noun, deadline) ; property(Noun, measure) ; word(Noun, currency)
    ;   property(Noun, margin) ; word(Noun, number), \+ own_part(Noun, pn_on_noun, _, _) ; word(Noun, adverb)
    ;   property(Noun, means), property(Noun, number(singular)), \+ own_part(Noun, article, _, _),
        \+ own_part(Noun, possessive, _, _)
    ).

temporal(Noun) :-
    member(Property, [time, year, month, weekday, decade, clock]), property(Noun, Property).

slot(Clause, subject, Filler, none) :- surface(Clause, Filler), \+ passive(Clause).
slot(Verb, subject, all(Agent), none) :- agent(Verb, Agent).
slot(Verb, Role, Filler, Preposition) :-
    passive(Verb), surface(Verb, Filler),
    (   element(Verb, passive(pn), preposition, Preposition), Role = complement
    ;   string(Verb, passive(n_n), _, _), Role = recipient, Preposition = none
    ;   \+ string(Verb, passive(pn), _, _), \+ string(Verb, passive(n_n), _, _), Role = object, Preposition = none
    ).

spent(Agent) :- agent(_, Agent).
mark(Verb, transformation(passive)) :- passive(Verb).

		 /*******************************
		 *            OBJECTS           *
		 *******************************/

% object_part(Clause, Role, Node)
object_part(Verb, Role, Node) :-
    verb_string(Verb), own_part(Verb, Name, Element, Node), ( Name = object(_) ; Name = passive(_) ; Name = lets ),
    object_role(Element, Role), \+ agent(Verb, Node), \+ empty(Node), \+ link(_, advmod, Node).
object_part(Verb, object, Node) :-
    element(Verb, hyphenated_adjective, first_part, Node), property(Verb, form(ing)), property(Verb, takes(n)),
    property(Node, nominal).
object_part(Clause, complement, State) :- own_part(Clause, _, state, State).

object_role(recipient, recipient).
object_role(object, object).
object_role(pn, complement).
object_role(second, complement).
object_role(complement, complement).
object_role(quotation, complement).
object_role(clause, object).

slot(Clause, Role, all(Node), Node) :- object_part(Clause, Role, Node).
spent(Node) :- object_part(_, _, Node).

% A hyphen goes when the part before it leaves its word.
spent(Hyphen) :-
    element(Verb, hyphenated_adjective, first_part, Part), clause(Verb), element(Part, first_part, hyphen, Hyphen).

% Whatever else a clause holds is an adjunct, so that no word is lost.
adjunct_part(Clause, Node) :- clause(Clause), part(Clause, _, _, Node), \+ spent(Node).

slot(Clause, adjunct, all(Node), Node) :- adjunct_part(Clause, Node).

		 /*******************************
		 *       INTRODUCING WORDS      *
		 *******************************/

introduces(Node, Word) :-
    member(Role, [preposition, subordinator, than, purpose]), own_part(Node, _, Role, Word), \+ link(_, stranded, Word).
introduces(Node, Word) :- own_part(Node, whether, complementizer, Word).
introduces(Word, Word) :- link(_, stranded, Word).
introduces(Core, Word) :- element(Core, wh_state, preposition, Word).

preposition(Node, Lemma) :- introduces(Node, Word), property(Word, word(Lemma)).

% What limits the introducing word: only after, two days before.
precedes(Node, Word) :-
    adjunct(Core, lap, _, Word), introduces(Node, Preposition), link(Core, _, Preposition), \+ raised_past(Word).
precedes(Node, Word) :- member(Name, [subordinate, reduced]), own_part(Node, Name, adverb_phrase, Word).
raised_past(Word) :- element(_, adverb_on_pn, negation, Word), raised_to(Word, _).

spent(Word) :- ( introduces(_, Word) ; precedes(_, Word) ).
spent(Colon) :- element(_, p_colon, colon, Colon).

decomposes("John was detained by the old woman.", ["woman - be old", "woman<1> past detain John"]).
decomposes("The children were given books by the school.", ["school past give children books"]).
decomposes("The guide was waited for.", ["- past wait for guide"]).
decomposes("We rely on coal in winter.", ["we present rely on coal; in winter"]).
decomposes("It is odd that he left.", ["he past leave", "S<1> present be odd"]).
decomposes("There are two reasons.", ["two reasons present be"]).
decomposes("It was Nora who paid the rent.", ["Nora past pay rent"]).
decomposes("The trouble is that he is late.", ["he present be late", "trouble present be S<1>"]).
never_decomposes("The bridge was finished by Monday.", ["Monday past finish bridge"]).
never_decomposes("It is odd that he left.", ["it present be odd"]).
decomposes("The invoices shall be paid by the due date.", ["- shall pay invoices; by due date"]).
decomposes("The letter was sent by email.", ["- past send letter; by email"]).
decomposes("The ship was damaged by fire.", ["fire past damage ship"]).
