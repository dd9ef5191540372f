% Two names for one thing: Omar, a nurse; my friend Omar; film director Joshua Logan.
%
%   apposed(Host, Node, Frame)        Node stands beside Host, and the two make a fact

common(Noun) :- word(Noun, noun), \+ temporal(Noun), \+ property(Noun, measure), \+ property(Noun, quantity).
proper(Name) :- word(Name, name), \+ temporal(Name), \+ property(Name, letter).
proper(Title) :- quotes_anew(Host, Title), beside_host(Host, Title), property(Host, bears_name).

beside_host(Host, Node) :-
    (   own_part(Host, apposition, appositive, Node) ; own_part(Host, qualified_apposition, appositive, Node)
    ;   own_part(Host, parenthetical, _, Node), determined(Node), \+ limiting_aside(Node)
    ),
    \+ own_part(Node, focus, _, _), \+ introduces(Node, _), \+ next_conjunct(Host, _), \+ in_series(Host),
    \+ unreal(Host), \+ unreal(Node), \+ second_appositive(Node), \+ own_part(Node, _, conjunction, _).

% What looks like an apposition may be a list that lacks its `and`.
in_series(Host) :- conjunct(_, Host), \+ joins(Host, _).
in_series(Host) :- own_part(_, apposition, appositive, Host).
in_series(Host) :-
    own_part(Host, apposition, appositive, Node), own_part(Node, apposition, appositive, Next),
    \+ property(Next, located).
second_appositive(Node) :-
    own_part(Host, apposition, appositive, Node), own_part(Host, apposition, appositive, Other), Other \== Node.

% equates(Host, Node, Subject, Description)
equates(Host, Node, Host, Node) :-
    beside_host(Host, Node), proper(Host), describes_one(Node), alike(Host, Node).
equates(Host, Node, Node, Host) :-
    beside_host(Host, Node), describes_one(Host), proper(Node), \+ describes_one(Node), alike(Node, Host),
    \+ plural(Host), \+ next_conjunct(Node, _), ( definite(Host) ; real(Host) ), \+ own_part(Node, pn_on_noun, _, _),
    \+ placed_in(Host, Node).

% The old mill, Leeds.
placed_in(Host, Name) :- beside_host(Host, Name), property(Name, located), \+ property(Host, bears_name).
equates(Host, Node, Host, Node) :-
    beside_host(Host, Node), common(Host), common(Node), determined(Node), \+ next_conjunct(Node, _),
    ( definite(Host) ; real(Host) ), alike(Host, Node),
    ( plural(Host), plural(Node) ; \+ plural(Host), \+ plural(Node) ),
    ( \+ definite(Node) ; \+ definite(Host) ; own_part(Node, pn_on_noun, _, _) ), \+ inside_phrase(Host).

% Close beside the name, only a person or a kind of thing describes it: the poet Keats, the novel Emma.
equates(Host, Node, Node, Host) :-
    own_part(Host, close_apposition, appositive, Node), ( common(Host) ; property(Host, office) ), proper(Node),
    \+ plural(Host), \+ unreal(Host),
    \+ next_conjunct(Node, _), \+ next_conjunct(Host, _),
    ( property(Host, person) ; property(Host, bears_name), determined(Host) ).
equates(Host, Node, Host, Node) :-
    own_part(Host, compound, modifier, Node), proper(Host), \+ plural(Node), \+ indefinite(Host),
    \+ property(Host, number(plural)), \+ next_conjunct(Host, _), \+ own_part(Host, quantity, _, _),
    (   common(Node), property(Node, person), \+ property(Node, title)
    ;   property(Node, office), \+ determined(Host), \+ own_part(Host, adjective, _, _)
    ),
    \+ next_conjunct(Node, _), \+ first_noun(Host, _), \+ other_modifier(Host, Node).

% The strings hang all that precedes the description on the name: his | old | friend Omar.
describes_with(Node, Word) :-
    equates(Host, Node, Host, Node), own_part(Host, compound, _, Node), own_part(Host, Name, _, Word), Word < Node,
    member(Name, [adjective, article, possessive]).
cut(apposition(Node), Word) :- describes_with(Node, Word).
piece(apposition(Node), at(Word), object, phrase(Word)) :- apposed(_, Node, _), describes_with(Node, Word).
other_modifier(Host, Node) :- own_part(Host, compound, _, Node), own_part(Host, compound, _, Other), Other \== Node.

describes_one(Noun) :-
    common(Noun), ( determined(Noun) ; property(Noun, person) ; property(Noun, role) ),
    \+ property(Noun, number(plural)).
describes_one(Title) :-
    word(Title, name), property(Title, office), ( determined(Title) ; own_part(Title, pn_on_noun, _, _) ).
describes_one(One) :- property(One, word(one)), own_part(One, pn_on_noun, _, _).

% "The mayor of Bath, a lawyer" does not make Bath a lawyer.
alike(Name, Noun) :-
    ( beside_host(Name, Noun) ; beside_host(Noun, Name) ),
    (   property(Noun, person), \+ property(Name, located), ( word(Name, name) ; property(Name, person) ),
        \+ of_a_person(Name)
    ;   \+ property(Noun, person), \+ personal_name(Name)
    ;   property(Noun, word(one)) ; property(Noun, collective), \+ property(Name, given_name), indefinite(Noun)
    ;   property(Noun, office), \+ property(Name, located)
    ).
personal_name(Name) :- ( property(Name, given_name) ; word(Name, noun), property(Name, person) ).
of_a_person(Name) :- own_part(Above, pn_on_noun, _, Name), word(Above, name).
inside_phrase(Noun) :- own_part(_, pn_on_noun, _, Noun).

apposed(Host, Node, Frame) :- scope(Host, Frame), equates(Host, Node, _, _).

% The name says which one is meant, or is all that tells the reader who.
identifying(Host, Node) :-
    equates(Host, Node, Node, Host), ( own_part(Host, close_apposition, _, Node) ; \+ definite(Host) ).
identifying(Host, Node) :- equates(Host, Node, _, _), own_part(Host, compound, _, Node).

fact(apposition(Node), Frame) :- apposed(_, Node, Frame).
from_kernel(apposition(Node), Kernel) :-
    apposed(_, Node, _), ( Kernel = restored(Node) ; Kernel = Node ), kernel(Kernel, _).
rests_on(apposition(Node), Node) :- apposed(_, Node, _).
verb_of(apposition(Node), supplied(be)) :- apposed(_, Node, _).

equation(apposition(Node), Host, Subject, Description) :-
    apposed(Host, Node, _), equates(Host, Node, Subject, Description).

piece(Fact, subject, subject, phrase(Subject)) :- equation(Fact, _, Subject, _).
piece(Fact, at(Description), object, phrase(Description)) :- equation(Fact, _, _, Description).
piece(Fact, auxiliary, relation, verb(supplied(be), Form)) :-
    equation(Fact, Host, Subject, _), ( historic(Host), Tense = past ; \+ historic(Host), Tense = present ),
    agreement(Subject, Agreement), finite_spelling(Tense, Agreement, Form).

% Where a story gives its year, what somebody is may be long over.
historic(Host) :- apposed(Host, _, _), in_past(Host), property(_, year).

borrows(apposition(Node), Host, Node, Determiner) :-
    equation(apposition(Node), Host, Subject, _),
    (   Host = Subject, ( known_now(Host), Determiner = the ; \+ known_now(Host), Determiner = own )
    ;   Host \== Subject, ( one_of_many(Host), Determiner = a ; \+ one_of_many(Host), Determiner = own )
    ).
one_of_many(Noun) :-
    equation(_, _, _, Noun), \+ possessor(Noun, _), \+ unique(Noun), common(Noun), \+ property(Noun, capitalized),
    ( bare(Noun) ; own_part(Noun, close_apposition, _, _) ).
unique(Noun) :-
    equation(_, _, _, Noun),
    (   own_part(Noun, pn_on_noun, _, Whole), preposition(Whole, of), property(Noun, role)
    ;   own_part(Noun, adjective, _, Word), ( property(Word, degree(superlative)) ; property(Word, ordinal) )
    ).

determiner(Fact, First, a) :-
    equation(Fact, Host, Host, Noun), one_of_many(Noun), \+ determined_with(Noun),
    ( First = Noun ; describes_with(Noun, First) ), \+ described_before(Noun, First).
determined_with(Noun) :- equates(Host, Noun, _, _), own_part(Host, compound, _, Noun), determined(Host).
described_before(Noun, Word) :-
    describes_with(Noun, Earlier), ( Word = Noun ; describes_with(Noun, Word) ), Earlier < Word.
cut(apposition(Node), Mark) :-
    apposed(_, Node, _), own_part(Node, Name, _, Mark), member(Name, [parenthesis, between_dashes]).

		 /*******************************
		 *      PLACES AND EXAMPLES     *
		 *******************************/

% Dearborn, Michigan; sultans such as Yusuf; some metals, including lead.
relates(Host, Node, Frame, place) :-
    scope(Host, Frame), own_part(Host, apposition, appositive, Node), property(Node, located), proper(Host),
    introduces(Host, Word), property(Word, locating), \+ property(Host, given_name), \+ conjunct(_, Host),
    \+ next_conjunct(Host, _),
    \+ next_conjunct(Node, _), \+ second_appositive(Node), \+ in_series(Host), property(Node, region).
relates(Host, Node, Frame, example) :-
    scope(Host, Frame), own_part(Host, pn_on_noun, _, Node), common(Host), property(Host, number(plural)),
    \+ clause(Node),
    \+ next_conjunct(Host, _), \+ inside_phrase(Host), \+ property(Host, light), \+ unreal(Host), \+ alternatives(Node),
    (   preposition(Node, including), real(Host), \+ modal_scope(Host), set_off(Node)
    ;   preposition(Node, such_as), bare(Host), \+ limited_kind(Host)
    ).
limited_kind(Noun) :- own_part(Noun, adjective, _, Word), ( stays_whole(Word) ; classifying_participle(Word) ).
relates(Host, Node, Frame, site) :-
    scope(Host, Frame), own_part(Host, pn_on_noun, _, Node), proper(Host), \+ property(Host, given_name),
    \+ property(Host, person),
    ( introduces(Host, Word), property(Word, locating) ; subject_part(_, Host) ), preposition(Node, Lemma),
    member(Lemma, [at, in, near]),
    ( property(Node, located) ; proper(Node), \+ property(Node, given_name), \+ determined(Node) ),
    \+ next_conjunct(Node, _), \+ next_conjunct(Host, _), \+ property(Host, number(plural)).

% The World Health Organization (WHO).
relates(Host, Node, none, initials) :-
    property(Node, initials_from(_)), own_part(Host, parenthetical, _, Node), own_part(Node, parenthesis, opening, _).

fact(relation(Node), Frame) :- relates(_, Node, Frame, _).
from_kernel(relation(Node), restored(Node)) :- relates(_, Node, _, _), kernel(restored(Node), _).
rests_on(relation(Node), Node) :- relates(_, Node, _, Kind), Kind \== initials.
piece(relation(Node), subject, subject, phrase(Host)) :- relates(Host, Node, _, Kind), Kind \== initials.
piece(relation(Node), object, object, phrase(Node)) :- relates(_, Node, _, Kind), Kind \== initials.
borrows(relation(Node), Host, Node, Determiner) :-
    relates(Host, Node, _, Kind), Kind \== initials,
    (   known_now(Host), \+ preposition(Node, such_as), Determiner = the
    ;   ( \+ known_now(Host) ; preposition(Node, such_as) ), Determiner = own
    ).

verb_of(relation(Node), supplied(stand)) :- relates(_, Node, _, initials).
piece(relation(Node), Place, Role, Item) :-
    relates(_, Node, _, initials), property(Node, initials_from(First)), own_part(Node, parenthesis, opening, Bracket),
    (   Place = subject, Role = subject, Item = word(Node)
    ;   Place = auxiliary, Role = relation, Item = verb(supplied(stand), s)
    ;   Place = verb, Role = relation, Item = supplied(for)
    ;   word(Token, _), First =< Token, Token < Bracket, Place = at(Token), Role = object, Item = word(Token)
    ).

verb_of(relation(Node), supplied(be)) :- relates(_, Node, _, Kind), member(Kind, [place, site]).
piece(relation(Node), auxiliary, relation, verb(supplied(be), Form)) :-
    relates(Host, Node, _, Kind), member(Kind, [place, site]), agreement(Host, Agreement),
    finite_spelling(present, Agreement, Form).
piece(relation(Node), verb, relation, supplied(in)) :- relates(_, Node, _, place).

verb_of(relation(Node), supplied(include)) :- relates(_, Node, _, example).
piece(relation(Node), verb, relation, verb(supplied(include), Tense)) :-
    relates(Host, Node, _, example),
    (   in_past(Host), preposition(Node, including), Tense = past
    ;   ( \+ in_past(Host) ; preposition(Node, such_as) ), Tense = present
    ).
cut(relation(Node), Word) :- relates(_, Node, _, example), introduces(Node, Word).
aside(Node) :- relates(_, Node, _, example), set_off(Node), \+ preposition(Node, such_as).

states("Lena Marsh, a chemist from Leeds, won the prize.",
       ["Lena Marsh is a chemist from Leeds.", "Lena Marsh won the prize."]).
states("The chairman, Tom Reed, opened the meeting.", ["Tom Reed is the chairman."]).
states("My friend Omar left.", ["Omar is my friend."]).
states("In 1880, Ana Holt, a teacher, founded the school.", ["Ana Holt was a teacher."]).
states("She was born in Dayton, Ohio.", ["Dayton is in Ohio.", "She was born in Dayton, Ohio."]).
states("Six metals, including lead, were tested.", ["Six metals were tested.", "The six metals included lead."]).
states("The World Health Organization (WHO) met in Geneva.", ["WHO stands for World Health Organization."]).
states("The poet's biographer Andrew Boyle left London.", ["Andrew Boyle is the poet's biographer."]).
states("They met American painter William Jones.", ["William Jones is an American painter."]).
never_states("It was bought by General Motors and Ford.", ["Motors and Ford are General.", "Motors is General."]).
states("President Bush left.", ["Bush is President."]).
never_states("The court fined the owner, not the driver.",
             ["The owner is not the driver.", "The owner is the driver."]).
