% The fact of a clause is its own words, less what has a fact of its own and what only ties it to its neighbours.
%
%   told(Root, Leaf)                  a fact: the clause Root, down its chain of verbs to Leaf ("wants to sell")
%   piece(Fact, Place, Role, Item)    results.pl lists the places, roles and items

root(Clause, Frame) :- stands(Clause, Frame), ( \+ framing(Clause) ; speaker(Clause, _) ), \+ mere_pointer(Clause).

% "Note that" and "it is clear that" add nothing to the sentence that they lead to.
mere_pointer(Verb) :- taken_as_true(Verb, Clause), imperative(Verb), stands(Clause, _).
mere_pointer(Be) :-
    own_part(Be, extraposed, _, Clause), stands(Clause, _), own_part(Be, copula, state, Word),
    property(Word, implicative).
root(Clause, Frame) :- recast(Clause, Frame, _).

		 /*******************************
		 *        CHAINS OF VERBS       *
		 *******************************/

% continues(Word, Next): Next completes the relation that Word begins.
first_step(Verb, Next) :-
    object_part(Verb, complement, Next), clause(Next), understands(Next), \+ finite(Next), \+ indirect_question(Next),
    \+ object_part(Verb, object, _), \+ gap(Verb, object), Verb < Next, \+ equated(Next), \+ zeroed(Next).
first_step(Be, Adjective) :-
    object_part(Be, complement, Adjective), word(Adjective, adjective), \+ object_part(Be, object, _),
    \+ next_conjunct(Adjective, _), \+ introduces(Adjective, _), Be < Adjective,
    own_part(Adjective, Name, _, _), member(Name, [pn_on_adjective, to_v_on_adjective, p_ving_on_adjective]).
first_step(Adjective, Next) :- own_part(Adjective, to_v_on_adjective, _, Next), understands(Next), \+ zeroed(Next).

% The aim is to win.
equated(Clause) :- own_part(Be, copula, state, Clause), \+ passive(Clause), copula(_, Be).

continues(Word, Next) :- first_step(Word, Next).
continues(Word, Next) :- first_step(Word, First), shares_out(Word), parted(First, Next).

% To refuse to eat and drink is not to refuse each.
shares_out(Word) :- first_step(Word, _), \+ negative_above(Word).
negative_above(Word) :-
    first_step(Word, _), ( negated(Word) ; property(Word, attitude(denied)) ; doubted(Word, denied) ).
negative_above(Next) :- negative_above(Word), first_step(Word, Next).

reached(Root, Root) :- root(Root, _).
reached(Root, Next) :- reached(Root, Word), continues(Word, Next).

told(Root, Leaf) :-
    reached(Root, Leaf), \+ continues(Leaf, _), \+ empty_of_sense(Root, Leaf),
    ( subject_of(Root, _) ; lent(Root, _) ; imperative(Root) ).

link_of(Root, Leaf, Leaf) :- told(Root, Leaf).
link_of(Root, Leaf, Word) :- link_of(Root, Leaf, Next), Next \== Root, continues(Word, Next).

% "I think" and "it seems" are no facts, nor is a relative whose gap lies beyond the chain.
empty_of_sense(Root, Root) :-
    root(Root, _), property(Root, needs_more), \+ passive(Root), \+ has_more(Root), \+ gap(Root, _).
has_more(Verb) :- part(Verb, _, _, Node), Verb < Node, \+ dropped(Node).

fact(told(Root, Leaf), Frame) :- told(Root, Leaf), root(Root, Frame).
from_kernel(told(Root, Leaf), Root) :- told(Root, Leaf).

		 /*******************************
		 *        WHAT IS SAID          *
		 *******************************/

% said(Root, Leaf, Word, Node): Node is a part of the link Word, and is said in the fact.
said(Root, Leaf, Word, Node) :-
    link_of(Root, Leaf, Word), part(Word, _, _, Node), \+ dropped(Node), \+ first_step(Word, Node),
    \+ unshared(Word, Node), \+ split_off(Root, Word, Node), ( Word \== Root ; \+ ties(Root, Node) ).

split_off(Root, Word, Node) :-
    reached(Root, Word), ( parted(Word, Node) ; joins(Word, Node), ( parted(Word, _) ; parted(_, Word) ) ),
    ( Word = Root ; continues(Above, Word), shares_out(Above) ).

% These tie a clause to the sentence around it.
ties(Clause, Node) :-
    root(Clause, _), part(Clause, Name, Role, Node),
    (   member(Role, [subordinator, complementizer, preposition, purpose, to, than]), \+ link(_, stranded, Node),
        Name \== passive(pn), \+ own_part(Clause, to_after_not, _, Node)
    ;   member(Name, [introduced, introduced_phrase]), \+ property(Node, word(nor)), \+ property(Node, negative)
    ;   precedes(Clause, Node)
    ).
ties(Clause, Source) :- stands(Clause, Source), attributed(Clause, Source).

% What follows a comma at the end was said of the last conjunct.
unshared(First, Node) :-
    parted(First, Later), reaches(Node, Later), own_part(First, _, _, Node), Later < Node, set_off(Node),
    \+ conditional(First, Node),
    \+ attributed(First, Node).

% In 1990 he moved to Rome and later died there.
unshared(Later, Node) :-
    parted(First, Later), shared_part(Later, _, _, Node), Node < First, qualifies(Node, time),
    \+ conditional(Later, Node),
    own_part(Later, _, _, Own), qualifies(Own, time).

		 /*******************************
		 *            ROLES             *
		 *******************************/

subject_of(Clause, Node) :- root(Clause, _), subject_part(Clause, Node), \+ part(Clause, _, existent, Node).
subject_of(Clause, Phrase) :- root(Clause, _), wh_subject(Clause, Phrase).
subject_of(restored(Core), Core) :- remnant(restored(Core), _).

wh_subject(Clause, Phrase) :- fronted(Clause, Phrase), gap(Clause, subject).
wh_subject(Later, Phrase) :- wh_subject(First, Phrase), next_conjunct(First, Later), understands(Later).

% The auxiliaries, the negation, the particle, and any adverb among them.
in_verb(Word, Node) :-
    reached(_, Word), part(Word, Name, Role, Node),
    (   auxiliary(Word, _, Node) ; particle(Word, Node) ; word(Node, negation) ; Role = to ; Role = first_part
    ;   member(Name, [adverb_before_verb, before_state, before_object, floating, grading]), \+ introduces(Node, _),
        ( word(Node, adverb) ; word(Node, floating_quantifier) ), \+ set_off(Node)
    ;   link(_, stranded, Node), Name = passive(pn)
    ;   introduces(Word, Node) ; joins(Word, Node)
    ;   next_conjunct(Word, Node), clause(Node), \+ object_part(Word, _, _), \+ object_part(Node, _, _),
        shared_object(Word, _)
    ).

% The object of the fact is the verb's own; or else its agent, or the first phrase after it.
rank(Leaf, Node, Rank) :-
    told(_, Leaf), ( part(Leaf, _, Role, Node) ; moved_to(Leaf, Node), Role = moved ), \+ dropped(Node),
    \+ in_verb(Leaf, Node), \+ subject_of(Leaf, Node), \+ conditional(Leaf, Node), \+ wh_front(Leaf, Node, Role),
    (   ( object_part(Leaf, object, Node) ; Role = existent ; shared_object(Leaf, Node) ), Rank = 1
    ;   Role = moved, \+ with_preposition(Node), \+ word(Node, wh_adverb), Rank = 1
    ;   ( object_part(Leaf, complement, Node) ; agent(Leaf, Node) ; Role = moved ), Rank = 2
    ;   Leaf < Node, own_part(Leaf, sequel, _, Node), \+ idle_mark(Node), Rank = 3
    ;   Leaf < Node, ( introduces(Node, _), \+ finite(Node) ; after_adjective(Leaf, _, Node) ), \+ set_off(Node),
        Rank = 3
    ).
wh_front(Clause, Node, Role) :- part(Clause, _, Role, Node), Role = wh_phrase.
outranked(Leaf, Node) :-
    rank(Leaf, Node, Rank), rank(Leaf, Other, Better), Other \== Node, \+ better_rank(Leaf, Node, Rank),
    ( Better < Rank ; Better = Rank, Other < Node ).
better_rank(Leaf, Node, Rank) :- rank(Leaf, Node, Rank), rank(Leaf, Node, Better), Better < Rank.
object_of_fact(Leaf, Node) :- rank(Leaf, Node, _), \+ outranked(Leaf, Node).

role(Root, Leaf, Node, Role) :-
    ( said(Root, Leaf, Word, Node) ; link_of(Root, Leaf, Word), moved_to(Word, Node) ),
    (   subject_of(Root, Node), Role = subject
    ;   \+ subject_of(Root, Node),
        (   in_verb(Word, Node), Role = relation
        ;   conditional(Word, Node), Role = frame(condition)
        ;   idle_mark(Node), said(Root, Leaf, _, Next), core(Next, Later), Node < Later, Role = none
        ;   object_of_fact(Leaf, Node), Role = object
        ;   \+ in_verb(Word, Node), \+ conditional(Word, Node), \+ object_of_fact(Leaf, Node), \+ idle_mark(Node),
            ( qualifies(Node, Kind) ; \+ qualifies(Node, _), Kind = other ), Role = qualifier(Kind)
        )
    ).

		 /*******************************
		 *            PIECES            *
		 *******************************/

piece(told(Root, Leaf), Place, Role, phrase(Node)) :-
    role(Root, Leaf, Node, Role), \+ moved_in(Root, Node),
    ( follows_verb(Root, Node), Place = after(Root) ; \+ follows_verb(Root, Node), Place = at(Node) ).
piece(told(Root, Leaf), Place, Role, phrase(Node)) :-
    role(Root, Leaf, Node, Role), link_of(Root, Leaf, Word), moved_to(Word, Node), moved_place(Word, Node, Place).
piece(told(Root, Leaf), at(Word), relation, word(Word)) :- link_of(Root, Leaf, Word), word(Word, _).
piece(told(Root, Leaf), subject, subject, phrase(Phrase)) :-
    told(Root, Leaf), wh_subject(Root, Phrase), \+ part(Root, _, _, Phrase).

% A later conjunct may really belong to some clause inside the first. That matters only where less does not follow from
% more, or where the first is bound by a modal.
piece(told(Root, Leaf), at(Node), spare, phrase(Node)) :- told(Root, Leaf), parted(Root, Node), guarded(Root).
guarded(Root) :- parted(Root, _), ( \+ outright(Root), \+ own_subjects(Root) ; trails(Root, Node), narrowing(Node) ).
own_subjects(Root) :- parted(Root, Later), own_subject(Later).
narrowing(Node) :-
    trails(_, Node),
    (   property(Node, downward) ; property(Node, conditional) ; property(Node, negative) ; property(Node, excepting)
    ;   property(Node, quantifies) ; property(Node, word(all)) ; property(Node, word(or))
    ;   property(Node, attitude(denied))
    ).

moved_in(Root, Node) :- reached(Root, Word), moved_to(Word, Node).

% A phrase at the front keeps its comma, whatever is left out after it.
piece(told(Root, Leaf), after(Node), none, supplied(comma)) :-
    role(Root, Leaf, Node, _), subject_of(Root, Subject), core(Subject, Later), core(Node, Earlier), Earlier < Later,
    span(Node, _, Last), property(Last, before_comma), \+ moved_in(Root, Node).

piece(told(Root, Leaf), before(Node), none, supplied(comma)) :-
    role(Root, Leaf, Node, qualifier(_)), subject_of(Root, Subject), core(Node, Token), Subject < Token, Token < Root,
    span(Node, _, Last), property(Last, before_comma).

% A remnant borrows the verb of its model.
piece(told(Remnant, Remnant), after(Core), relation, word(Word)) :-
    told(Remnant, Remnant), remnant(Remnant, Model), Remnant = restored(Core),
    ( Word = Model ; auxiliary(Model, _, Word) ; not_word(Model, Word) ; particle(Model, Word) ).

is_negated(told(Root, Leaf)) :- link_of(Root, Leaf, Word), negated(Word).
has_modal(told(Root, Leaf), Modal) :- told(Root, Leaf), modal(Root, Modal).
verb_of(told(Root, Leaf), Verb) :-
    told(Root, Leaf), ( word(Leaf, _), \+ word(Leaf, adjective), Verb = lemma(Leaf)
    ; word(Leaf, adjective), continues(Be, Leaf), Verb = lemma(Be) ; remnant(Leaf, Model), Verb = lemma(Model) ).

rests_on(told(Root, Leaf), Node) :-
    told(Root, Leaf),
    (   subject_of(Root, Node), \+ wh_subject(Root, Node)
    ;   Node = Root, \+ has_own_words(Root)
    ;   Node = Leaf, Leaf \== Root
    ).

% What another analysis hangs on an earlier conjunct is said of this one too.
also_on(told(Root, Leaf), Other) :-
    told(Root, Leaf), parted(First, Root), \+ own_subject(Root),
    ( Other = First ; parted(First, Other), Other < Root, \+ own_subject(Other) ).

% The fact is still true without this qualifier, should it belong elsewhere.
sheds(told(Root, Leaf), Node) :-
    role(Root, Leaf, Node, qualifier(_)), object_of_fact(Leaf, Object), core(Object, Earlier), core(Node, Later),
    Earlier < Later, \+ top(Root), \+ fragile(Root, Leaf), \+ moved_in(Root, Node), \+ object_part(Leaf, _, Node).
fragile(Root, Leaf) :-
    link_of(Root, Leaf, Word),
    (   unsure(Word) ; imperative(Word) ; property(Word, attitude(_)) ; false_in_full(Word)
    ;   part(Word, _, _, Node), ( unreal(Node) ; downward(Node) ; singled_out(Node) )
    ).

has_own_words(Clause) :- own_subject(Clause), \+ wh_subject(Clause, _), \+ relative_part(Clause, _).

		 /*******************************
		 *          QUALIFIERS          *
		 *******************************/

qualifies(Node, Kind) :- kind_of(Node, Kind, Rank), \+ surer_kind(Node, Rank).
surer_kind(Node, Rank) :- kind_of(Node, _, Rank), kind_of(Node, _, Better), Better < Rank.

kind_of(Node, cause, 1) :-
    introduces(Node, Word), property(Word, causal), ( clause(Node) ; \+ property(Word, word(since)) ).
kind_of(Clause, cause, 1) :- reason_for(_, Clause).
kind_of(Clause, purpose, 2) :-
    ( own_part(_, purpose, _, Clause) ; introduces(Clause, Word), clause(Clause), property(Word, opens(wished)) ).
kind_of(Clause, purpose, 2) :- own_part(Clause, in_order_to, _, _).
kind_of(Node, time, 3) :- ( temporal(Node) ; property(Node, deadline), no_agent(Node) ; property(Node, tells_time) ).
kind_of(Node, time, 3) :- ( introduces(Node, Word), property(Word, dating) ; string(Node, date, _, _) ).
kind_of(Node, place, 4) :- word(Node, adverb), property(Node, place).
kind_of(Node, place, 4) :-
    introduces(Node, Word), property(Word, locating),
    ( property(Node, concrete) ; word(Node, name), \+ property(Node, person) ).
kind_of(Node, manner, 5) :- word(Node, adverb), property(Node, manner), \+ property(Node, sentential).
kind_of(Node, manner, 5) :-
    (   preposition(Node, by), ( gerund(Node) ; no_agent(Node), property(Node, means) )
    ;   clause(Node), property(Node, word(use)), \+ finite(Node)
    ).

states("The firm agreed to sell its mills to a rival.", ["The firm agreed to sell its mills to a rival."]).
states("They promised to mend the roof and to paint the door.",
       ["They promised to mend the roof.", "They promised to paint the door."]).
states("However, in 1880, the school moved.", ["In 1880, the school moved."]).
states("Marie Dupont was born in Lyon in 1931.", ["Marie Dupont was born in Lyon in 1931."]).
states("Never has the pump failed.", ["Never has the pump failed."]).
states("Nor is it possible to lock the file.", ["Nor is it possible to lock the file."]).
never_states("They refused to eat and drink.", ["They refused to eat."]).
never_states("The scan showed a benign tumour.", ["The scan showed a tumour."]).
