% Open questions: what stands in the text where the question has its blank. A kernel gives its cheapest answers.

matched(T, Q) :- question(open), goal(Q), paired(T, Q), below(T, Q).

% The parts through which the blank is reached. Of two ways, the direct one.
blank(Q) :- asks(Q, Kind), member(Kind, [thing, owner, amount, degree]), \+ inside_blank(Q).
inside_blank(Q) :- any_verb(Do, _), need(Do, _, _, _, Q, _).
inside_blank(Q) :- asks(Act, thing), trait(Act, event), need(Act, _, _, object, Q, _).
direct(Q) :- blank(Part), need(Q, _, _, _, Part, _).
on_path(Q) :- ( blank(Q) ; on_path(Part), need(Q, _, _, _, Part, _) ).
step(Q, Wanted, Part) :- on_path(Part), need(Q, _, _, Wanted, Part, _), \+ blank(Q), ( blank(Part) ; \+ direct(Q) ).

% reached(Event, T, Q, Cost)
reached(T, T, Q, 0) :- matched(T, Q).
reached(Event, Own, Part, Cost) :-
    reached(Event, T, Q, _), step(Q, Wanted, Part), stands_in(T, Q, Wanted, Own, Cost),
    ( blank(Part) ; below(Own, Part) ).

considered(T, Q, Wanted) :- step(Q, Wanted, _), paired(T, Q).
has(T, Label) :- paired(T, _), need(T, _, _, Label, _, _).
wants(Q, Label) :- asked(Q), need(Q, _, _, Label, _, _).

stands_in(T, Q, Wanted, Own, 0) :- considered(T, Q, Wanted), need(T, _, _, Wanted, Own, _), \+ shifted(T, Q, Wanted, _).
stands_in(T, Q, Wanted, Own, 0) :- shifted(T, Q, Wanted, Label), considered(T, Q, Wanted), need(T, _, _, Label, Own, _).
stands_in(T, Q, Wanted, Own, Cost) :-
    considered(T, Q, Wanted), place(Label, Wanted), need(T, _, _, Label, Own, _), \+ wants(Q, Label),
    ( has(T, Wanted), Cost = 4 ; \+ has(T, Wanted), Cost = 2 ).
stands_in(T, Q, Wanted, Own, 3) :- considered(T, Q, Wanted), offers(T, Wanted, Own, _), \+ has(T, Wanted).
stands_in(T, Q, Wanted, Own, 8) :- considered(T, Q, Wanted), given(guess(T, Wanted, Own)).

% Of two objects the first is the first, whatever the verb calls them: tell him the news, tell him that it rained.
shifted(T, Q, Wanted, Label) :-
    considered(T, Q, _),
    (   wants(Q, recipient), has(T, complement), \+ has(T, recipient), has(T, object), pairs_with(Wanted, Label)
    ;   wants(Q, complement), wants(Q, object), has(T, recipient), \+ has(T, complement), pairs_with(Label, Wanted)
    ).
pairs_with(recipient, object).
pairs_with(object, complement).

% A verb's complement may come with its preposition or without: ask for help, ask to leave; rank as, rank third.
stands_in(T, Q, via(Word), Own, 7) :-
    considered(T, Q, via(Word)), member(Word, [for, as, to, of, on, with]), \+ wants(Q, complement),
    ( need(T, _, _, complement, Own, _) ; Word = for, given(circumstance(T, reason, Own, cost(1), cost(0))) ).
stands_in(T, Q, object, Own, 7) :-
    considered(T, Q, object), trait(T, governs(Own)), \+ has(T, object), \+ prepositional(Q).
prepositional(Q) :- wants(Q, via(_)).

% The prices rose, and were raised: one verb may have the same thing as its subject or its object.
stands_in(T, Q, object, Own, 6) :-
    considered(T, Q, object), trait(Q, passive), \+ wants(Q, subject), part(T, subject, Own, _), \+ has(T, object).
stands_in(T, Q, subject, Own, 6) :-
    considered(T, Q, subject), \+ wants(Q, object), part(T, object, Own, _), \+ has(T, subject).

% Nora told Omar the news: either may be the one object that the question has.
stands_in(T, Q, object, Own, 1) :-
    considered(T, Q, object), \+ wants(Q, recipient), part(T, recipient, Own, _), step(Q, object, Who),
    trait(Who, wants_person).
stands_in(T, Q, recipient, Own, 3) :- considered(T, Q, recipient), part(T, object, Own, _), \+ has(T, recipient).

		 /*******************************
		 *           THE ANSWER         *
		 *******************************/

% answer(Event, Node, Form, Cost, More): the answer is given `bare`, `led` by its preposition, or as a `predicate`.
answer(Event, T, bare, Cost, More) :-
    filling(Event, T, Q, Cost), blank(Q), asks(Q, thing), \+ trait(T, void),
    (   wild(Q), ( unlike(T, Q), More = 3 ; \+ unlike(T, Q), More = 0 )
    ;   \+ wild(Q), ( ( below(T, Q) ; need(T, _, _, member, Member, _), below(Member, Q) ), More = 0 ; could_be(T, Q),
        More = 6 )
    ).
answer(Event, Owner, bare, Cost, 0) :- counted(Event, T, Q, Cost), asks(Q, owner), offers(T, via(of), Owner, _).
answer(Event, Count, bare, Cost, 0) :- counted(Event, T, Q, Cost), asks(Q, amount), offers(T, amount, Count, _).
answer(Event, T, bare, Cost, 0) :- reached(Event, T, Q, Cost), asks(Q, degree), narrower(T, Q), needs(T, _).
answer(T, T, predicate, 0, 0) :- matched(T, Q), asks(Q, act).
answer(T, T, bare, 0, 0) :- matched(T, Q), asks(Q, occurrence).
answer(T, Phrase, led, Own, Far) :-
    matched(T, Q), asks(Q, Kind), given(circumstance(T, Kind, Phrase, cost(Own), cost(Far))), \+ in_question(Q, Phrase).
counted(Event, T, Q, Cost) :- filling(Event, T, Q, Cost), below(T, Q).

% Each member of a list is an answer, if the kernel holds of each.
filling(Event, T, Q, Cost) :-
    reached(Event, Own, Q, Cost), ( parted(Own), need(Own, _, _, member, T, _) ; \+ parted(Own), T = Own ).
parted(Group) :- trait(Group, group), need(Event, _, _, _, Group, each), \+ trait(Event, negative).
parted(Group) :-
    trait(Group, group), need(Event, _, _, _, Group, either), trait(Event, negative), \+ trait(Event, denied_by(Group)).

% What the question itself says is no answer to it.
in_question(Q, Phrase) :-
    matched(T, Q), need(Q, _, _, via(Word), Part, _), wild(Part), need(T, _, _, via(Word), Phrase, _),
    \+ asks(Q, place),
    \+ asks(Q, time).
in_question(Q, Phrase) :- goal(Q), need(Q, _, _, _, Part, _), \+ wild(Part), below(Phrase, Part).

unlike(T, Q) :- filling(_, T, Q, _), trait(Q, wants_person), ( trait(T, thing) ; trait(T, event) ).
unlike(T, Q) :- filling(_, T, Q, _), \+ trait(Q, wants_person), trait(T, person).
unlike(T, Q) :-
    filling(Event, T, Q, _), matched(Event, Goal), trait(Goal, surface(_)), trait(Event, surface(_)),
    has_part(Event, T),
    ( trait(Goal, surface(Q)), \+ trait(Event, surface(T)) ; trait(Event, surface(T)), \+ trait(Goal, surface(Q)) ).
has_part(Event, T) :- matched(Event, _), need(Event, _, _, _, T, _).

% What did Nora see? Not Omar alone, but Omar sign the lease.
result(through(Event, Object, Clause)) :-
    answer(Event, Object, bare, _, _), matched(Event, Q), step(Q, object, What), wild(What),
    \+ trait(What, wants_person),
    \+ wants(Q, complement), \+ trait(Event, passive), need(Event, _, _, object, Object, _),
    need(Event, _, _, complement, Clause, _), trait(Clause, understood(Label)), need(Clause, _, _, Label, Object, _).

% "Which firm" may be answered by a name of which the text does not say what it names.
could_be(T, Q) :-
    filling(_, T, Q, _), trait(T, name), \+ itself(T, _), \+ needs(Q, _),
    ( trait(Q, person), \+ trait(T, thing) ; \+ trait(Q, person), \+ trait(T, person) ).

% Who did not sign? And "no pump" answers "what failed?", though "the pump did not fail" does not.
signed(Event, Answer) :-
    answer(Event, Answer, _, _, _), matched(Event, Q),
    (   trait(Q, negative), ( trait(Event, negative), \+ trait(Event, denied_by(Answer))
                          ; trait(Event, frame(denied)) ; trait(Event, under_denial) )
    ;   \+ trait(Q, negative), ( \+ trait(Event, negative) ; trait(Event, denied_by(Answer)) )
    ;   \+ trait(Q, negative), trait(Event, denied_by(Noun)), part(Noun, amount, Answer, _)
    ).

% "A chemist" does not say who is a chemist.
echo(Event, Answer) :-
    signed(Event, Answer), trait(Event, equation), matched(Event, Q), need(Q, _, _, _, Part, _), \+ wild(Part),
    \+ trait(Part, name), \+ trait(Answer, name), below(Answer, Part).

result(answer(Event, Answer, Form, Cost, More)) :-
    answer(Event, Answer, Form, Cost, More), signed(Event, Answer), \+ echo(Event, Answer).

% An answer that the text only suggests.
firm(Event, Answer) :- answer(Event, Answer, Form, Cost, More), More < 7, ( Form = led ; Cost < 7 ).
result(guessed(Event, Answer)) :- signed(Event, Answer), \+ firm(Event, Answer).

% Among kernels, the one that has all that the question names, and is asserted in its words.
rank(Event, derived, 3) :- matched(Event, _), trait(Event, derived).
rank(Event, mood, 2) :- matched(Event, Q), other_mood(Event, Q).
rank(Event, voice, 1) :- matched(Event, Q), trait(Q, passive), \+ trait(Event, passive).
rank(Event, voice, 1) :- matched(Event, Q), trait(Event, passive), \+ trait(Q, passive).
rank(Event, lacks(Label), 2) :- matched(Event, Q), wants(Q, Label), Label \== adjunct, \+ has(Event, Label).
rank(Event, particle, 6) :- matched(Event, Q), has(Event, particle), \+ wants(Q, particle).
result(rank(Event, Reason, Cost)) :- rank(Event, Reason, Cost).

result(frame(Event, Kind)) :- ( matched(Event, _) ; verdict(_, Event, _) ), trait(Event, frame(Kind)).
result(frame(Event, modal)) :- matched(Event, Q), trait(Event, modal(Word)), \+ trait(Q, modal(Word)).

% answers(Text, [Question, Answer, ...]): the asserted answers in order, or the verdict.
answers("The army's destruction of the old bridge delayed us.", ["Who destroyed the bridge?", "The army"]).
answers("The bridge was destroyed by the army.", ["What did the army destroy?", "The bridge"]).
answers("The army destroyed the bridge.", ["Who was the bridge destroyed by?", "The army"]).
answers("The army destroyed the old bridge and a mill.", ["Which bridge was destroyed?", "the old bridge"]).
answers("The nurse who treated Omar has retired.", ["Who treated Omar?", "The nurse"]).
answers("Lena Marsh, a chemist, won the prize.", ["Who is Marsh?", "a chemist"]).
answers("Lena Marsh, a chemist, won the prize.", ["Who is a chemist?", "Lena Marsh"]).
answers("Lena Marsh, a chemist, won the prize.", ["What did the chemist win?", "the prize"]).
answers("Nora and Omar signed the lease.", ["Who signed the lease?", "Nora", "Omar"]).
answers("Nora and Omar met.", ["Who met?", "Nora and Omar"]).
answers("Nora came. She sold the farm.", ["What did Nora sell?", "the farm"]).
answers("Nora came. She sold the farm.", ["Who sold the farm?", "Nora"]).
answers("Nora sold the farm in 1990 to pay her debts.", ["When did Nora sell the farm?", "in 1990"]).
answers("Nora sold the farm in 1990 to pay her debts.", ["Why was the farm sold?", "to pay her debts"]).
answers("Nora met Omar in Leeds on Monday.", ["Where did Nora meet Omar?", "in Leeds"]).
answers("Nora opened the door by turning the key.", ["How did Nora open the door?", "by turning the key"]).
answers("The strike lasted for three weeks.", ["How long did the strike last?", "for three weeks"]).
answers("The storm sank three ships and two boats.", ["How many ships did the storm sink?", "three"]).
answers("The firm relies on coal.", ["What does the firm rely on?", "coal"]).
answers("Omar stole the mayor's car.", ["Whose car did Omar steal?", "the mayor"]).
answers("Nora gave Omar a book.", ["Who did Nora give a book to?", "Omar"]).
answers("Nora told Omar that the pump had failed.", ["What did Nora tell Omar?", "the pump had failed"]).
answers("Nora tried to mend the pump.", ["What did Nora try to do?", "to mend the pump"]).
answers("Nora, a nurse, mended the pump.", ["What did Nora do?", "mended the pump"]).
answers("Nora saw Omar sign the lease.", ["What did Nora see?", "Omar sign the lease"]).
answers("Nora left in May. The mill burned in June.", ["What happened in June?", "The mill burned in June"]).
answers("Nora married Omar in 1895.", ["In what year did Nora marry Omar?", "in 1895"]).
answers("Acme Corp. bought Bolt Ltd for $3 million.", ["How much did Acme buy Bolt for?", "$3 million"]).
answers("Nora moved to Paris.", ["Where did Nora move to?", "Paris"]).
answers("There are 12 pumps in the cellar.", ["How many pumps are there?", "12"]).
answers("The pump is leaking.", ["What is leaking?", "The pump"]).
answers("The pump is in the cellar.", ["Where is the pump?", "in the cellar"]).
answers("Nora signed the lease, but Omar did not.", ["Who did not sign the lease?", "Omar"]).
answers("No pump failed.", ["What failed?", "No pump"]).
answers("The army did not destroy the bridge.", ["Who destroyed the bridge?"]).
answers("The army may destroy the bridge.", ["Who destroyed the bridge?"]).
answers("They say that the army destroyed the bridge.", ["Who destroyed the bridge?"]).
answers("The army destroyed the mill.", ["Who destroyed the bridge?"]).
answers("The dog bit the man.", ["Who did the man bite?"]).
answers("Nora flew from Oslo to Paris.", ["Where did Nora fly from?", "Oslo"]).
answers("The mill burned.", ["What happened?", "The mill burned"]).
answers("The controller shall log each event.", ["What shall the controller log?", "each event"]).
