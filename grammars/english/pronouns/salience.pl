% How likely each candidate is. A thing costs what its cheapest mention does, and that is the sum of its costs.
%
% The cheapest thing is the antecedent if it costs at most the ceiling, and every other costs at least the margin more.

result(margin(Cost)) :- ( personal, Cost = 25 ; \+ personal, Cost = 45 ).
result(ceiling(Cost)) :- ( personal, Cost = 70 ; own(plural), Cost = 50 ; own(neuter), Cost = 40 ).
result(cost(M, Reason, Cost)) :- candidate(M), cost(M, Reason, Cost).

% What was said last is most in mind.
distance(0, 0).
distance(1, 20).
distance(2, 50).
distance(3, 65).
distance(4, 75).
distance(5, 85).
distance(6, 95).
cost(M, distance, Cost) :- candidate(M), back(M, Sentences), distance(Sentences, Cost).

% A subject before an object, and that before any other phrase.
rank(topic, 0).
rank(subject, 10).
rank(title, 10).
rank(topic_owner, 15).
rank(topic_member, 15).
rank(whole, 15).
rank(in_subject, 25).
rank(object, 25).
rank(owner, 25).
rank(inner, 45).
rank(listed, 45).
outranked(M, Cost) :- candidate(M), trait(M, Role), rank(Role, Least), rank(_, Cost), Least < Cost.
ranked(M, Cost) :- candidate(M), trait(M, Role), rank(Role, Cost), \+ outranked(M, Cost).
cost(M, rank, Cost) :- ( ranked(M, Cost) ; candidate(M), \+ ranked(M, _), Cost = 35 ).

% What has been called by a pronoun, or mentioned twice, is what the text is about.
cost(M, pronoun, -10) :- candidate(M), trait(M, pronoun).
cost(M, repeated, -10) :- candidate(M), entity(M, Entity), entity(Other, Entity), Other \== M.
cost(M, protagonist, -10) :- personal, times(M, Count), 5 < Count.
cost(M, doubt, Cost) :- doubt(M, Cost).
cost(M, unclear, 10) :- doubt(M, _).

% The last thing that agrees, in the same sentence.
passed(M) :- candidate(M), token(M, Token), candidate(Other), tie(Other, earlier), token(Other, Later), Token < Later.
cost(M, nearest, -15) :- tie(M, earlier), \+ passed(M), ( \+ personal ; \+ trait(M, inner), \+ trait(M, pronoun) ).

% A quotation and the words around it have each their own things.
cost(M, quoted_speaker, 40) :- own(quoted), trait(M, speaker), \+ trait(M, quoted), \+ back(M, 0).
cost(M, quoted, 25) :- \+ own(quoted), trait(M, quoted).
cost(M, speaks_again, -25) :- own(speaker), trait(M, speaker).

% A possessive mostly belongs to the subject of its clause, and a subject is mostly that of the clause above.
cost(M, bound, -40) :- own(possessive), ( tie(M, own_subject) ; tie(M, partner) ).
cost(M, bound, -40) :- own(reflexive), ( tie(M, own_subject) ; tie(M, emphasized) ).
cost(M, beside, -20) :- own(possessive), tie(M, own_object).
cost(M, commanding, -15) :- tie(M, higher_subject), \+ tie(M, own_subject).
cost(M, continued, Cost) :-
    ( own(topic) ; own(topic_owner) ), trait(M, topic), back(M, 1),
    ( acts_again(M), Cost = -35 ; \+ acts_again(M), Cost = -15 ).
acts_again(M) :- own(agent), trait(M, agent).
cost(M, parallel, -10) :- own(object), trait(M, object).
cost(M, awaited, 10) :- tie(M, awaited).
cost(M, bypassed, 15) :- tie(M, bypassed).
cost(M, aside, 30) :- trait(M, aside).
cost(M, bare, 20) :- trait(M, bare).

% Where they agree only for all that is known.
cost(M, unknown_name, 20) :- personal, trait(M, name), \+ has(M, person), \+ sexed(M), \+ trait(M, personal_name).
cost(M, unknown_sex, 10) :- personal, candidate(M), \+ sexed(M).
cost(M, unnamed, 10) :- personal, trait(M, singular), \+ trait(M, name), \+ sexed(M).
cost(M, unknown_name, 15) :- own(neuter), trait(M, name), \+ trait(M, thing), \+ has(M, neuter).
cost(M, personal_name, 30) :- own(neuter), trait(M, personal_name), \+ trait(M, thing).
cost(M, called_it, 40) :- personal, has(M, neuter), \+ sexed(M).
cost(M, loosely_plural, 30) :- own(plural), loosely_plural(M).
cost(M, people, -10) :- own(plural), trait(M, plural), trait(M, person).
cost(M, state_of_affairs, 60) :- own(judged), candidate(M).

resolves("The minister sold her car to the actress.", ["the minister"]).
resolves("The pump stands beside a tank. It is old.", ["the pump"]).
resolves("The controller shall close the valve when the tank fills. It shall log each event.", ["the controller"]).
resolves("The operator shall close the valve. She shall log the event.", ["the operator"]).
resolves("The university gave Nora a laboratory. It was destroyed.", ["-"]).
resolves("Nora was born in Leeds. She studied law. Her father was a judge. She retired.", ["Nora", "Nora", "Nora"]).
resolves("Nora left. Ines and Alice came. She sang.", ["-"]).
resolves("The pump is old, and the valve is new. It leaks.", ["-"]).
