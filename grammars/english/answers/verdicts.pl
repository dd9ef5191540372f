% Yes and no. Yes needs a kernel of the text that implies the question's, and no needs one that excludes it.

other_time(A, B) :- compared(A, B), trait(A, time(One)), trait(B, time(Other)), One \== Other.
other_mood(A, B) :- compared(A, B), trait(A, modal(Word)), \+ trait(B, modal(Word)).
other_mood(A, B) :- compared(A, B), trait(B, modal(Word)), \+ trait(A, modal(Word)).
comparable(A, B) :-
    compared(A, B), trait(A, event), trait(B, event), \+ trait(A, tangled), \+ trait(B, tangled),
    ( question(open) ; \+ other_time(A, B), \+ other_mood(A, B) ).

% A denial turns the implication round. That it might not happen denies nothing.
implies(A, B) :- below(A, B), comparable(A, B), \+ trait(A, negative), \+ trait(B, negative).
implies(A, B) :- below(B, A), comparable(A, B), trait(A, negative), trait(B, negative).
excludes(A, B) :- below(A, B), comparable(A, B), \+ trait(A, negative), trait(B, negative), \+ left_open(B).
excludes(A, B) :- below(B, A), comparable(A, B), trait(A, negative), \+ trait(B, negative), \+ left_open(A).
left_open(Event) :- trait(Event, modal(Word)), member(Word, [may, might]), \+ trait(Event, denied_by(_)).

% What is said under a condition answers a question with the same condition.
premise(T) :- ( trait(T, sure) ; trait(T, frame(condition)), \+ other_frame(T) ).
other_frame(T) :- trait(T, frame(Kind)), Kind \== condition.
usable(T, Q) :- question(polar), goal(Q), paired(T, Q), premise(T).

verdict(Q, T, yes) :- usable(T, Q), implies(T, Q), \+ capped(Q, T).
verdict(Q, T, no) :- usable(T, Q), excludes(T, Q), \+ capped(Q, T).

% What one must not do, one may not.
verdict(Q, T, no) :-
    usable(T, Q), trait(T, negative), \+ trait(T, tangled), trait(T, modal(Duty)), member(Duty, [must, shall]),
    \+ trait(Q, negative), trait(Q, modal(may)), below(Q, T), \+ capped(Q, T).

% If exactly three did, five did not.
verdict(Q, T, no) :-
    usable(T, Q), comparable(T, Q), \+ trait(T, negative), \+ trait(Q, negative), capped(Q, T), covers(Q, T).
capped(Q, T) :- usable(T, Q), exceeds(Q, T, _).
exceeds(Q, T, Nth) :-
    usable(T, Q), need(T, _, Nth, Label, Own, count(exactly, value(Most))),
    need(Q, _, _, Label, Part, count(Bound, value(Count))), paired(Own, Part), Bound \== about,
    ( Most < Count ; Most = Count, Bound = above ).
meets(Q, T, Nth) :- exceeds(Q, T, Nth), need(T, _, Nth, Label, Own, _), need(Q, _, _, Label, Part, _), below(Part, Own).

% There is a thing of which something is surely said.
sought(T, Q) :-
    question(polar), goal(Be), trait(Be, existential), needs(Be, 1), need(Be, _, _, subject, Q, _), kin(Q, T).
verdict(Be, Event, Verdict) :-
    sought(T, Q), goal(Be), need(Be, _, _, subject, Q, Wanted), need(Event, _, _, _, T, Force), trait(Event, sure),
    \+ trait(Event, modal(_)), \+ trait(Event, seeking), ( Force = the ; \+ trait(Event, negative) ),
    fits(T, Force, Q, Wanted), ( trait(Be, negative), Verdict = no ; \+ trait(Be, negative), Verdict = yes ).

		 /*******************************
		 *     SEVERAL SENTENCES        *
		 *******************************/

% about(Event, Subject): it is said of whatever the subject names. "Every nurse sings", "Omar sings".
about(Event, Subject) :-
    given(linked), trait(Event, sure), \+ trait(Event, negative), \+ trait(Event, converse),
    \+ trait(Event, derived), need(Event, _, _, subject, Subject, Force), ( Force = all ; Force = the ),
    \+ trait(Subject, pronoun).
is_a(Subject, State) :- about(Be, Subject), trait(Be, equation), need(Be, _, _, complement, State, _).

% A known thing is covered by the same name only.
falls_under(A, Subject) :- below(A, Subject), about(Event, Subject), need(Event, _, _, subject, _, Force),
    ( Force = all ; trait(A, definite) ).

% Omar is a nurse, so what falls under Omar falls under whatever a nurse does.
paired(A, Subject) :- compared(A, B), shares_word(A, Subject), is_a(Subject, State), A \== State.
paired(State, B) :- compared(A, B), shares_word(A, Subject), is_a(Subject, State), A \== State.
head_below(A, B) :-
    falls_under(A, Subject), is_a(Subject, State), compared(A, B), head_below(State, B), \+ trait(B, graded).
below(A, B) :- falls_under(A, Subject), is_a(Subject, State), compared(A, B), below(State, B), \+ trait(B, graded).
shares_word(A, B) :- is_a(_, _), has_word(A, Word), has_word(B, Word), \+ trait(A, event).

% Every nurse sings, so a nurse is one who sings.
paired(Event, Clause) :- inherits(_, _, _, _, Event, Clause).
paired(A, Subject) :- inherits(A, _, _, Subject, _, _).
inherits(A, B, Nth, Subject, Event, Clause) :-
    compared(A, B), need(B, _, Nth, said(subject), Clause, _), has_word(Clause, Word), has_word(Event, Word),
    about(Event, Subject), Event \== Clause.
meets(Event, Clause, Nth) :- inherits(_, _, _, _, Event, Clause), need(Clause, _, Nth, subject, _, _).
meets(A, B, Nth) :- inherits(A, B, Nth, Subject, Event, Clause), falls_under(A, Subject), implies(Event, Clause).

result(verdict(Q, T, Verdict)) :- verdict(Q, T, Verdict).
result(witness(T, Subject)) :- verdict(_, T, _), need(T, _, _, subject, Subject, _).

% The sentences that a verdict may rest on, beside its own.
result(link(Event)) :-
    verdict(_, _, _), about(Event, Subject), falls_under(A, Subject), A \== Subject, \+ verdict(_, Event, _).

answers("No patient developed symptoms.", ["Did a patient develop symptoms?", "no"]).
answers("Every patient recovered.", ["Did every old patient recover?", "yes"]).
answers("Every old patient recovered.", ["Did every patient recover?", "unknown"]).
answers("The army did not destroy the old bridge.", ["Was the bridge destroyed by the army?", "no"]).
answers("Nora failed to pay the rent.", ["Did Nora pay the rent?", "no"]).
answers("The pump may fail.", ["Will the pump fail?", "unknown"]).
answers("The pump will fail.", ["Did the pump fail?", "unknown"]).
answers("If the pump fails, the valve closes.", ["Does the valve close?", "unknown"]).
answers("If the pump fails, the valve closes.", ["Does the valve close if the pump fails?", "yes"]).
answers("The pump failed. The pump did not fail.", ["Did the pump fail?", "unknown"]).
answers("A nurse from Leeds sang.", ["Was there a nurse who sang?", "yes"]).
answers("Nora bought two pumps.", ["Are there any pumps?", "yes"]).
answers("Omar is a nurse. Every nurse sang.", ["Did Omar sing?", "yes"]).
answers("Every nurse swims. Every nurse who swims dives.", ["Does every nurse dive?", "yes"]).
answers("A man sang. A man danced.", ["Did a man sing and dance?", "unknown"]).
answers("Nora broke the vase.", ["Did Nora break?", "unknown"]).
answers("Nobody destroyed the bridge.", ["Did the storm destroy the bridge?", "unknown"]).
answers("Nora left.", ["Didn't Nora leave?", "yes"]).
answers("Nora was writing a report.", ["Did Nora write a report?", "unknown"]).
answers("Every pupil read a book.", ["Was a book read by every pupil?", "unknown"]).
answers("Nora left without a red hat.", ["Did Nora leave without a hat?", "unknown"]).
answers("Nora saw Omar sign the lease or tear the letter.", ["Did Nora see Omar sign the lease?", "unknown"]).
answers("Every nurse wants to sing.", ["Does a nurse want to sing?", "yes"]).
answers("Nora wants Omar to sing.", ["Does Nora want Ines to sing?", "unknown"]).
answers("The operator must not open the hatch.", ["May the operator open the hatch?", "no"]).
answers("Nobody was injured.", ["Was Omar injured?", "no"]).
answers("He is a nurse. He sang.", ["Did a nurse sing?", "unknown"]).
