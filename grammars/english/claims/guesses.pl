% What a reader would likely understand, though no transformation says it. An answer from here is marked as a guess.
%
%   guess(K, Label, Phrase)

% The doer of an act that names none is the one whose aim or power it is, or else the subject of the clause above.
doerless(K) :- event(K, _), clause(K), \+ filler(K, subject, _, _), \+ tense(K, _), \+ passive(K).
climbs(K, Head) :- doerless(K), own_part(Head, _, _, K).
climbs(K, Head) :- climbs(K, Node), \+ doer(Node, _), own_part(Head, _, _, Node).

doer(Noun, Owner) :- owner_of(Noun, Owner), ( noun_clause(Noun, _) ; nominalization(Noun) ).
doer(Clause, Subject) :- subject_part(Clause, Subject), \+ empty(Subject), \+ aim(Subject, _), \+ clause(Subject).
doer(Clause, Owner) :- subject_part(Clause, Noun), aim(Noun, Owner).
aim(Noun, Owner) :- property(Noun, attitude(_)), owner_of(Noun, Owner).
owner_of(Noun, Owner) :- ( possessor(Noun, Owner) ; own_part(Noun, pn_on_noun, _, Owner), preposition(Owner, of) ).

guess(K, subject, Doer) :- climbs(K, Head), doer(Head, Doer), \+ filler(K, _, Doer, _).

guess(K, subject, Agent) :-
    passive(K), \+ agent(K, _), ( inner_phrase(K, Agent) ; deep_phrase(K, Agent) ), preposition(Agent, by),
    \+ no_agent(Agent), \+ clause(Agent).

% She does not expect that it will fail.
trait(K, under_denial) :- event(K, K), frame(K, _), higher(K, Head), negative(Head).

% A phrase further down may be the verb's: she bought it for a song from the state.
guess(K, via(Word), Phrase) :- deep_phrase(K, Phrase), preposition(Phrase, Word), Word \== of.
guess(K, via(Word), Phrase) :- inner_phrase(K, Phrase), preposition(Phrase, Word).
guess(K, via(Word), Clause) :-
    own_phrase(K, Noun), own_part(Noun, p_ving_on_noun, _, Clause), preposition(Clause, Word).

result(guess(Node, Label, Top)) :- guess(K, Label, Phrase), event(K, Node), whole(Phrase, Top).
