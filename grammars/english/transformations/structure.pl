% The tree on which the other transformations work. docs/kernels.md describes the notation.
%
% The strings hang a sentence with `be` on its predicate: `happy` is the core of "he is happy". Here the verb heads
% every clause. So a node is a token, or restored(Core) where the verb of a clause has been zeroed.
%
%   part(Head, Name, Role, Node)      Node is an element of Head's string Name, or of one that Head shares
%   shape(Node, Name)                 the clause Node forms the string Name
%   conjunct(First, Node)             Node is a later conjunct of First

copula(Core, Be) :- element(Core, copula, auxiliary, Be).
copula(Core, Be) :- element(Core, inverted(copula), auxiliary, Be).
copula(Core, Be) :- element(Core, wh_state, auxiliary, Be).
copula(Core, Be) :- element(Core, fronted_state, auxiliary, Be), \+ word(Core, verb).
copula(Core, Be) :- element(Core, inverted_if, auxiliary, Be), property(Be, word(be)), \+ word(Core, verb).

% Strings on one core nest. An element is around a copula or a conjunct if its own string takes that in.
landmark(Core, Be) :- copula(Core, Be).
landmark(Core, Conjunct) :- link(Core, conj, Conjunct).

short_of(Token, Landmark) :-
    landmark(Core, Landmark), element(Core, Name, _, Token), string(Core, Name, First, Last),
    First =< Token, Token =< Last, ( Landmark < First ; Landmark > Last ).

around(Token, Landmark) :-
    landmark(Core, Landmark), link(Core, _, Token), Token \== Landmark, \+ short_of(Token, Landmark).
around(Token, Be) :- copula(Core, Be), element(Core, Name, Role, Token), before_state(Name, Role), Be < Token.

% What stands between `be` and its object belongs to the clause.
before_state(before_state, negation).
before_state(before_state, adverb_phrase).
before_state(before_state, floating_quantifier).
before_state(before_state, pn).
before_state(adverb_on_pn, negation).
before_state(not_on_adjective, negation).
before_state(interposed_report, report).

% "The trouble is that he is late" has two copulas on one core.
outer(Be, Inner) :- copula(Core, Be), copula(Core, Inner), around(Be, Inner).
further_out(Token, Be) :- outer(Outer, Be), around(Token, Outer).

		 /*******************************
		 *     CLAUSES WITHOUT A VERB   *
		 *******************************/

% verbless(Core, Role): the core is itself an element, of a clause whose verb must be restored.
verbless(Core, state) :-
    ( element(Core, absolute, agent, _) ; element(Core, reduced, subordinator, _) ), \+ word(Core, verb).
verbless(Core, state) :- element(Core, verbless_proportion, agent, _).
verbless(Core, state) :- ( element(_, adjective_adjunct, _, Core) ; element(_, noun_adjunct, _, Core) ).
verbless(Core, state) :- heading(Core).
verbless(Core, subject) :- ( omitted(Core, subject_remnant, _) ; omitted(Core, subject_object_remnant, _) ).
verbless(Core, object) :- omitted(Core, object_pair, _).
verbless(Core, adjunct) :- omitted(Core, adjunct_remnant, subject), \+ word(Core, verb), \+ copula(Core, _).

% A phrase that stands for a sentence.
alone(Core) :- word(Core, _), \+ link(_, _, Core).
alone(Core) :- element(_, fragments, fragment, Core).
heading(Core) :- alone(Core), \+ verb_string(Core), \+ copula(Core, _), \+ mark_alone(Core).
mark_alone(Core) :- element(_, fragments, fragment, Core), word(Core, Class), punctuation(Class).

punctuation(Class) :-
    member(Class, [comma_sign, quote, end_mark, colon, semicolon, dash, hyphen, slash, opening, closing]).

% The elements of these strings belong to the restored clause, and not to its core.
clause_string(Name) :-
    member(Name, [ absolute, with_absolute, reduced, before_state, conjunct(absolute), conjoined(absolute),
                   conjunct(subordinate), conjoined(subordinate), subject_object_remnant, conjunct(remnant),
                   than_remnant, verbless_proportion, proportional,
                   object_pair, sentence, open_sentence, annotated_sentence, introduced_phrase, sequel, next_sentence,
                   fragments ]).

		 /*******************************
		 *            NODES             *
		 *******************************/

raised_to(Token, Be) :- copula(Core, Be), around(Token, Be), \+ copula(Core, Token), \+ further_out(Token, Be).
raised_to(Token, restored(Core)) :-
    verbless(Core, _), \+ copula(Core, _), element(Core, Name, _, Token), clause_string(Name).

% node(Core, Node): the node that stands for the whole phrase, where that is not its core.
node(Core, Be) :- copula(Core, Be), \+ outer(_, Be).
node(Core, restored(Core)) :- verbless(Core, _), \+ copula(Core, _).

own_part(Head, Name, Role, Node) :-
    element(Core, Name, Role, Token), \+ copula(Core, Token),
    ( raised_to(Token, Head) ; \+ raised_to(Token, _), Head = Core ),
    ( node(Token, Node) ; \+ node(Token, _), Node = Token ).
own_part(Be, copula, state, Core) :- copula(Core, Be), \+ outer(Be, _).
own_part(Be, copula, state, Inner) :- outer(Be, Inner), \+ further_out(Be, Inner).
own_part(restored(Core), verbless, Role, Core) :- verbless(Core, Role), \+ copula(Core, _).

top(Node) :- alone(Core), ( node(Core, Node) ; \+ node(Core, _), Node = Core ).

takes_in(Core, First, Last, Be) :-
    copula(Core, Be), string(Core, Name, First, Last), telling(Name), First =< Be, Be =< Last.
takes_in_more(First, Last, Be) :- outer(Outer, Be), takes_in(_, First, Last, Outer).

shape(Node, Name) :-
    telling(Name), string(Core, Name, First, Last),
    (   takes_in(Core, First, Last, Node), \+ takes_in_more(First, Last, Node)
    ;   \+ takes_in(Core, First, Last, _), Node = Core
    ).

% The strings that leave no element to be known by.
telling(Name) :-
    member(Name, [subject_omitted, question, imperative, gerund, gerund_with_subject, free_relative]).

		 /*******************************
		 *          CONJUNCTS           *
		 *******************************/

next_conjunct(First, Node) :-
    link(Core, conj, Token),
    ( raised_to(Token, First) ; \+ raised_to(Token, _), First = Core ),
    ( node(Token, Node) ; \+ node(Token, _), Node = Token ).

conjunct(First, Node) :- next_conjunct(First, Node).
conjunct(First, Node) :- conjunct(First, Middle), next_conjunct(Middle, Node).

% reaches(Node, Conjunct): a part of the first conjunct stands around a later one too.
reaches(Node, Conjunct) :-
    link(Core, conj, Token), around(Element, Token), \+ link(Core, conj, Element),
    ( node(Element, Node) ; \+ node(Element, _), Node = Element ),
    ( node(Token, Later) ; \+ node(Token, _), Later = Token ),
    ( Conjunct = Later ; conjunct(Later, Conjunct) ).

% A conjoined clause shares what stands around it: "will [log it and notify him] at once".
shared_part(Conjunct, Name, Role, Node) :-
    reaches(Node, Conjunct), clause(Conjunct), own_part(First, Name, Role, Node), conjunct(First, Conjunct),
    \+ member(Role, [conjunction, scope_marker, passage, center, fragment, label, preposition, subordinator, than]).

% A condition at the front holds for all that is conjoined after it.
shared_part(Conjunct, Name, Role, Node) :-
    conjunct(First, Conjunct), clause(Conjunct), condition(First, Node), Node < First,
    own_part(First, Name, Role, Node).

condition(Clause, Node) :- own_part(Clause, inverted_condition, _, Node).
condition(Clause, Node) :-
    own_part(Clause, subordinate_adjunct, _, Node), own_part(Node, _, subordinator, Word), property(Word, conditional).

part(Head, Name, Role, Node) :- own_part(Head, Name, Role, Node).
part(Head, Name, Role, Node) :- shared_part(Head, Name, Role, Node).
