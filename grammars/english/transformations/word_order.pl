% A kernel as a plain sentence: its voice, its auxiliaries and the order of its words.
%
%   says(Line, Place, Item)           Line is a kernel; or inner(K), the same inside another, with no subject or tense
%
% Item is argument(Role, Node), verb(Source, Form), modal or supplied(Word). An argument that no rule places follows
% the verb, in the order of the kernel.

plain_place(front, 1).
plain_place(subject, 2).
plain_place(adverbs(before), 3).
plain_place(verb(first), 4).
plain_place(adverbs(first), 5).
plain_place(verb(perfect), 6).
plain_place(adverbs(perfect), 7).
plain_place(verb(progressive), 8).
plain_place(adverbs(progressive), 9).
plain_place(verb(passive), 10).
plain_place(adverbs(passive), 11).
plain_place(verb(main), 12).
plain_place(adverbs(main), 13).
plain_place(after_verb, 14).
plain_place(arguments, 15).
plain_place(last, 16).

line(K, K) :- kernel(K, _), \+ lone_phrase(K).
line(inner(K), K) :- clause(K), moved_from(K), \+ tense(K, _), \+ modal(K, _).

% A heading has no verb to print.
lone_phrase(restored(Core)) :- heading(Core), \+ slot(restored(Core), subject, _, _).

filler(K, Role, Node) :-
    kernel(K, _), slot(K, Role, Filler, _),
    (   Filler = all(Word), ( replacement(Word, Node) ; \+ replaced_filler(Filler), Node = Word )
    ;   Filler = each(Node) ; Filler = one(Node) ; Filler = x(Node)
    ).
replacement(Word, Node) :-
    ( stands_for(Word, Filler) ; refers(Word, Filler) ),
    ( Filler = all(Node) ; Filler = each(Node) ; Filler = one(Node) ).

		 /*******************************
		 *      SUBJECT AND VOICE       *
		 *******************************/

agentless(K) :- line(K, K), \+ slot(K, subject, _, _), \+ mark(K, transformation(imperative)).

% With no subject, the first object takes its place and the sentence is passive.
promoted(K, recipient, Node) :- agentless(K), filler(K, recipient, Node).
promoted(K, object, Node) :- agentless(K), filler(K, object, Node), \+ slot(K, recipient, _, _).

dummy_subject(K, Word) :-
    agentless(K), \+ promoted(K, _, _),
    (   mark(K, blank_object), Word = blank_thing
    ;   \+ mark(K, blank_object), ( passive_clause(K), Word = anticipator ; \+ passive_clause(K), Word = blank )
    ).
passive_clause(K) :- passive(K), slot(K, complement, all(Clause), _), clause(Clause).

said_passive(K) :- ( promoted(K, _, _) ; dummy_subject(K, Word), Word \== blank ).

% There are two reasons; it is odd that he left.
displaced(K, expletive, after_verb) :- mark(K, transformation(there)), slot(K, subject, _, _).
displaced(K, anticipator, last) :- part(K, extraposed, _, Clause), slot(K, subject, all(Clause), _).

says(K, subject, supplied(Word)) :- ( dummy_subject(K, Word) ; displaced(K, Word, _) ).
says(K, subject, argument(Role, Node)) :- promoted(K, Role, Node).
says(K, Place, argument(subject, Node)) :-
    filler(K, subject, Node), ( displaced(K, _, Place) ; \+ displaced(K, _, _), Place = subject ).
says(inner(K), subject, unsaid(subject)) :- line(inner(K), K).
says(inner(K), subject, supplied(infinitive)) :- line(inner(K), K), infinitive(K).
says(K, after_verb, supplied(blank)) :- mark(K, blank_object), \+ said_passive(K), \+ property(K, base_takes(zero)).

% Where the sentence has this very subject, its verb shows what no noun does: some were, the team are.
shown_form(K, Form) :-
    clause(K), ( Word = K ; auxiliary(K, _, Word) ), property(Word, form(Form)),
    member(Form, [s, am, are, present, was, were]),
    ( passive(K), said_passive(K) ; \+ passive(K) ).

subject_agreement(K, Agreement) :-
    ( filler(K, subject, Node) ; promoted(K, _, Node) ), \+ shown_form(K, _),
    ( clause(Node), Agreement = singular ; \+ clause(Node), agreement(Node, Agreement) ).

first_form(K, Form) :- shown_form(K, Form).
first_form(K, base) :- line(K, K), mark(K, transformation(imperative)), \+ slot(K, subject, _, _).
first_form(K, Form) :-
    line(K, K), \+ shown_form(K, _), ( subject_agreement(K, Agreement) ; dummy_subject(K, _), Agreement = singular ),
    ( is_past(K), Tense = past ; \+ is_past(K), Tense = present ), finite_spelling(Tense, Agreement, Form).
first_form(inner(K), Form) :-
    line(inner(K), K), ( property(K, form(ing)), \+ infinitive(K), Form = ing ; \+ property(K, form(ing)), Form = base
    ; infinitive(K), Form = base ).
is_past(K) :- ( mark(K, tense(past)) ; past_event(K), \+ mark(K, tense(_)) ).

		 /*******************************
		 *           THE VERBS          *
		 *******************************/

% helper(Line, Place, Verb, Form): an auxiliary, and the form that it asks of the next verb.
own_helper(Line, first, modal, base) :- line(Line, K), ( mark(K, modal(_)) ; mark(K, supplied_modal(_)) ).
own_helper(Line, perfect, have, en) :- line(Line, K), mark(K, aspect(perfect)).
own_helper(Line, progressive, be, ing) :- line(Line, K), mark(K, aspect(progressive)).
own_helper(K, passive, be, en) :- said_passive(K).

helper(Line, Place, Verb, Form) :- own_helper(Line, Place, Verb, Form).
helper(K, first, do, base) :-
    line(K, K), mark(K, negation), \+ own_helper(K, _, _, _), ( \+ copular(K) ; first_form(K, base) ).

copular(K) :-
    kernel(K, Predicate), ( Predicate = supplied(be), \+ having(K) ; Predicate = verb(Be), property(Be, word(be)) ).

% A pump with a lever has a lever.
having(restored(Phrase)) :- beside_noun(Phrase, _, right_modified_noun), preposition(Phrase, with).

verb_at(Line, Place) :- ( helper(Line, Place, _, _) ; line(Line, _), Place = main ).
precedes_verb(Line, Earlier, Later) :-
    helper(Line, Earlier, _, _), verb_at(Line, Later), plain_place(verb(Earlier), A), plain_place(verb(Later), B),
    A < B.
not_nearest(Line, Earlier, Later) :- precedes_verb(Line, Earlier, Between), precedes_verb(Line, Between, Later).

form_at(Line, Place, Form) :- verb_at(Line, Place), \+ precedes_verb(Line, _, Place), first_form(Line, Form).
form_at(Line, Place, Form) :-
    precedes_verb(Line, Earlier, Place), \+ not_nearest(Line, Earlier, Place), helper(Line, Earlier, _, Form).

says(Line, verb(first), modal) :- helper(Line, first, modal, _).
says(Line, verb(Place), verb(supplied(Verb), Form)) :-
    helper(Line, Place, Verb, _), Verb \== modal, form_at(Line, Place, Form).
says(Line, verb(main), verb(Source, Form)) :-
    line(Line, K), form_at(Line, main, Form),
    (   having(K), Source = supplied(have)
    ;   same_participle(Line), Source = written
    ;   \+ having(K), \+ same_participle(Line), Source = predicate
    ).
says(K, after_verb, bare_argument(complement, Phrase)) :- having(K), K = restored(Phrase).

% One is born in a town, and a load is borne.
same_participle(K) :- said_passive(K), passive(K), kernel(K, verb(K)).

		 /*******************************
		 *     NEGATION AND ADJUNCTS    *
		 *******************************/

% These follow the first auxiliary, or a tensed `be`.
adverb_place(Line, adverbs(Place)) :-
    line(Line, K),
    (   helper(Line, Place, _, _), \+ precedes_verb(Line, _, Place)
    ;   \+ helper(Line, _, _, _),
        ( copular(K), Line = K, Place = main ; ( \+ copular(K) ; Line \== K ), Place = before )
    ).

says(Line, Place, supplied(negation)) :- mark(K, negation), line(Line, K), adverb_place(Line, Place).

% An adjunct keeps its place where it can.
says(Line, Place, argument(adjunct, Node)) :-
    adjunct_part(K, Node), word(K, _), kernel(K, verb(_)), line(Line, K), core_token(Node, Token),
    before_object(K, Token),
    (   opens_clause(K, Token), Place = front
    ;   \+ opens_clause(K, Token), word(Node, Class), Class \== noun, \+ introduces(Node, _), \+ clause(Node),
        adverb_place(Line, Place)
    ).
core_token(Node, Token) :- adjunct_part(_, Node), ( word(Node, _), Token = Node ; Node = restored(Token) ).
before_object(K, Token) :-
    adjunct_part(K, Node), core_token(Node, Token), ( Token < K ; copula(State, K), Token < State ).
opens_clause(K, Token) :- before_object(K, Token), Token < K, \+ carries(_, K), \+ after_subject(K, Token).
after_subject(K, Token) :- before_object(K, Token), subject_part(K, Subject), Subject < Token.

% A clause goes last, so that what follows is not taken for a part of it.
says(Line, last, argument(Role, Clause)) :-
    slot(K, Role, all(Clause), _), clause(Clause), member(Role, [complement, adjunct]), line(Line, K),
    \+ opening_clause(K, Clause).
opening_clause(K, Clause) :- core_token(Clause, Token), opens_clause(K, Token).
